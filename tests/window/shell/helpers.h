/* What the tests of the window's own parts share. */
#pragma once

#include "lv-harness.h"

static inline GtkTextBuffer *
buffer_of (LvDocument *document)
{
  return GTK_TEXT_BUFFER (lv_document_get_buffer (document));
}

static inline LvPage *
page_of (LvWindow *window)
{
  return lv_tabs_get_current (lv_window_get_tabs (window));
}

static inline int
count_tabs (LvWindow *window)
{
  return adw_tab_view_get_n_pages (lv_tabs_get_view (lv_window_get_tabs (window)));
}

static inline gboolean
has_text (LvDocument *document, const char *expected)
{
  g_autofree char *text = NULL;

  g_object_get (buffer_of (document), "text", &text, NULL);
  return g_str_equal (text, expected);
}

static inline int
cursor_of (LvDocument *document)
{
  int offset;

  g_object_get (buffer_of (document), "cursor-position", &offset, NULL);
  return offset;
}

static inline void
move_cursor (LvDocument *document, int offset)
{
  GtkTextIter place;

  gtk_text_buffer_get_iter_at_offset (buffer_of (document), &place, offset);
  gtk_text_buffer_place_cursor (buffer_of (document), &place);
}

/* Deletes the characters between two offsets. */
static inline void
delete_range (LvDocument *document, int from, int to)
{
  GtkTextIter start, end;

  gtk_text_buffer_get_iter_at_offset (buffer_of (document), &start, from);
  gtk_text_buffer_get_iter_at_offset (buffer_of (document), &end, to);
  gtk_text_buffer_delete_interactive (buffer_of (document), &start, &end, TRUE);
}

static inline gboolean
has_focus (LvWindow *window, GtkWidget *widget)
{
  GtkWidget *focus = gtk_root_get_focus (GTK_ROOT (window));

  return focus != NULL && (focus == widget || gtk_widget_is_ancestor (focus, widget));
}

static inline gboolean
file_holds (const char *path, const char *expected)
{
  g_autofree char *contents = NULL;

  return g_file_get_contents (path, &contents, NULL, NULL) && g_str_equal (contents, expected);
}

/* Whether the path bar has a button for each level of the folder. GTK 4.18 logs a critical if a
 * chooser is closed before that. */
static inline gboolean
shows_its_folder (GtkWidget *chooser)
{
  GtkWidget *bar = lv_test_find_type (chooser, g_type_from_name ("GtkPathBar"));
  GtkWidget *button = lv_test_find_type (bar, GTK_TYPE_TOGGLE_BUTTON);
  g_autoptr (GFile) folder = gtk_file_chooser_get_current_folder (GTK_FILE_CHOOSER (chooser));

  if (button == NULL)
    return FALSE;
  for (; button != NULL && folder != NULL; button = gtk_widget_get_next_sibling (button))
    {
      g_autoptr (GFile) child = folder;

      folder = g_file_get_parent (child);
    }
  return folder == NULL;
}

/* Accepts the file chooser, and returns the new path of `name`, which it was given. */
static inline char *
choose (const char *name)
{
  char *path = lv_test_file (name, NULL, 0);
  GtkWidget *dialog;

  LV_WAIT_UNTIL ((dialog = lv_test_find_window (GTK_TYPE_FILE_CHOOSER)) != NULL
                 && shows_its_folder (dialog));
  gtk_file_chooser_set_current_name (GTK_FILE_CHOOSER (dialog), path);
  g_signal_emit_by_name (dialog, "response", GTK_RESPONSE_ACCEPT);
  return path;
}
