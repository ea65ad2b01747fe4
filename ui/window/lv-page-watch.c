/* Loads a page's file, and follows what other programs do to it. */
#include "window/lv-page-private.h"

/* Other editors save in several steps, some of which leave no file, or half of one. */
#define SETTLING_MS 150

static void
check_now (gpointer data)
{
  LvPage *self = data;

  self->check_source = 0;
  lv_page_check_file (self);
}

static void
check_soon (LvPage *self)
{
  g_clear_handle_id (&self->check_source, g_source_remove);
  self->check_source = g_timeout_add_once (SETTLING_MS, check_now, self);
}

void
lv_page_watch_file (LvPage *self, const char *real_path)
{
  g_autoptr (GFile) file = g_file_new_for_path (real_path ?: self->path);

  g_clear_object (&self->monitor);
  self->monitor = g_file_monitor_file (file, G_FILE_MONITOR_NONE, NULL, NULL);
  if (self->monitor != NULL)
    g_signal_connect_object (self->monitor, "changed", G_CALLBACK (check_soon), self,
                             G_CONNECT_SWAPPED);
}

/* Notes what the file holds, without a word on what the text has to do with it. */
static void
know_contents (LvPage *self, LvContents *contents)
{
  G_GNUC_UNUSED g_autoptr (LvContents) old = self->contents;

  self->contents = lv_contents_ref (contents);
  if (old == NULL || !g_str_equal (old->real_path, contents->real_path))
    lv_page_watch_file (self, contents->real_path);
}

void
lv_page_use_contents (LvPage *self, LvContents *contents)
{
  g_autofree char *title = g_filename_display_basename (contents->path);

  know_contents (self, contents);
  g_free (self->path);
  g_free (self->checksum);
  self->path = g_strdup (contents->path);
  self->checksum = g_strdup (contents->checksum);
  self->format = contents->format;
  lv_document_set_title (self->document, title);
  lv_page_set_status (self, LV_FILE_IN_STEP);
}

void
lv_page_load (LvPage *self, LvContents *contents)
{
  GtkTextBuffer *buffer = lv_page_get_buffer (self);
  g_autoptr (GArray) breakpoints = lv_breakpoint_list_from_document (self->document);
  GtkTextIter cursor;
  int line;

  gtk_text_buffer_get_iter_at_mark (buffer, &cursor, gtk_text_buffer_get_insert (buffer));
  line = gtk_text_iter_get_line (&cursor);
  if (contents->saved != NULL)
    lv_document_set_saved (self->document, contents->saved);
  else
    lv_document_set_text (self->document, contents->text);
  lv_breakpoint_list_apply (breakpoints, self->document);
  gtk_text_buffer_get_iter_at_line (buffer, &cursor, line);
  gtk_text_buffer_place_cursor (buffer, &cursor);
  lv_page_use_contents (self, contents);
}

void
lv_page_reload (LvPage *self)
{
  lv_page_load (self, self->contents);
  lv_document_focus_editor (self->document);
}

void
lv_page_keep_edits (LvPage *self)
{
  lv_page_use_contents (self, self->contents);
  gtk_text_buffer_set_modified (lv_page_get_buffer (self), TRUE);
  lv_document_focus_editor (self->document);
}

static void
follow (LvPage *self, LvContents *contents)
{
  know_contents (self, contents);
  if (g_strcmp0 (contents->checksum, self->checksum) == 0)
    lv_page_use_contents (self, contents);
  else if (gtk_text_buffer_get_modified (lv_page_get_buffer (self)))
    lv_page_set_status (self, LV_FILE_CHANGED);
  else
    lv_page_load (self, contents);
}

static void
on_checked (GObject *source, GAsyncResult *result, gpointer data)
{
  g_autoptr (LvPage) self = data;
  g_autoptr (GError) error = NULL;
  g_autoptr (LvContents) contents = lv_contents_finish (result, &error);
  gboolean is_wanted = self->is_checking;

  self->is_checking = FALSE;
  if (!is_wanted || lv_page_is_gone (self))
    return;
  if (contents != NULL && (contents != self->contents || lv_page_is_deleted (self)))
    follow (self, contents);
  else if (g_error_matches (error, G_FILE_ERROR, G_FILE_ERROR_NOENT))
    lv_page_set_status (self, LV_FILE_DELETED);
}

void
lv_page_check_file (LvPage *self)
{
  if (self->path == NULL)
    return;
  if (self->is_checking || self->destination != NULL)
    {
      check_soon (self);
      return;
    }
  self->is_checking = TRUE;
  lv_contents_read (self->path, self->contents, lv_document_get_extensions (self->document),
                    on_checked, g_object_ref (self));
}
