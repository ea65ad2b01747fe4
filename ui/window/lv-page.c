/* The page as a widget, and its state. */
#include "window/lv-page-private.h"

#include <glib/gi18n-lib.h>

#include "common/lv-dialogs.h"
#include "editor/lv-editor.h"
#include "run/lv-runner.h"
#include "window/lv-settings.h"

G_DEFINE_FINAL_TYPE (LvPage, lv_page, ADW_TYPE_BIN)

static void
emit_changed (LvPage *self)
{
  g_signal_emit_by_name (self, "changed");
}

static GtkTextBuffer *
get_input (LvPage *self)
{
  return lv_runner_get_input (lv_runner_of (self->document));
}

static const char *
banner_text (LvPage *self)
{
  if (self->status == LV_FILE_CHANGED)
    return _ ("Another program has changed this file, and you have unsaved edits.");
  if (self->status == LV_FILE_DELETED)
    return _ ("This file has been deleted or moved. Save to write it again.");
  if (lv_document_is_saved (self->document))
    return _ ("This is a compiled program. It can be run, but not edited.");
  return NULL;
}

void
lv_page_set_status (LvPage *self, LvFileStatus status)
{
  gboolean is_withheld = lv_document_is_withheld (self->document);

  self->status = status;
  gtk_label_set_text (self->banner_label, banner_text (self) ?: "");
  gtk_widget_set_visible (self->banner, banner_text (self) != NULL);
  gtk_widget_set_visible (self->banner_buttons, status == LV_FILE_CHANGED);
  gtk_widget_set_visible (self->editor, !is_withheld);
  gtk_widget_set_visible (self->withheld_notice, is_withheld);
  emit_changed (self);
}

static void
on_edited (LvPage *self)
{
  self->is_discarded = FALSE;
  emit_changed (self);
}

static void
set_document (LvPage *self, LvDocument *document)
{
  self->document = document;
  lv_pane_set_document (LV_PANE (self->editor), document);
  g_signal_connect_object (document, "edited", G_CALLBACK (on_edited), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "refused", G_CALLBACK (lv_show_toast), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "notify", G_CALLBACK (emit_changed), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "breakpoints-changed", G_CALLBACK (emit_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (get_input (self), "changed", G_CALLBACK (emit_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (lv_page_get_buffer (self), "modified-changed", G_CALLBACK (emit_changed),
                           self, G_CONNECT_SWAPPED);
  g_signal_connect_object (lv_page_get_buffer (self), "cursor-moved", G_CALLBACK (emit_changed),
                           self, G_CONNECT_SWAPPED);
}

/* Puts in a text that is not its file's, and sees what has become of the file meanwhile. */
static void
restore_text (LvPage *self, const LvTabState *state, LvContents *contents)
{
  const char *text = g_bytes_get_data (state->text, NULL) ?: "";
  LvFileStatus status = LV_FILE_IN_STEP;

  if (contents != NULL)
    {
      lv_page_use_contents (self, contents);
      if (g_strcmp0 (state->checksum, contents->checksum) != 0)
        status = LV_FILE_CHANGED;
    }
  else if (state->path != NULL)
    {
      self->path = g_strdup (state->path);
      lv_page_watch_file (self, NULL);
      status = LV_FILE_DELETED;
    }
  if (contents == NULL)
    lv_document_set_title (self->document, state->title ?: _ ("Untitled"));
  g_free (self->checksum);
  self->checksum = g_strdup (state->checksum);
  lv_document_set_text (self->document, text);
  gtk_text_buffer_set_modified (lv_page_get_buffer (self), state->is_modified);
  lv_page_set_status (self, status);
}

LvPage *
lv_page_new (LvExtensions *extensions, const LvTabState *state, LvContents *contents)
{
  LvPage *self = g_object_new (LV_TYPE_PAGE, NULL);
  GtkTextIter cursor;

  set_document (self, lv_document_new (extensions));
  lv_document_choose_language (self->document, state->language);
  if (state->path == NULL && state->title == NULL)
    lv_document_set_usual_edition (self->document, lv_settings_get_edition ());
  g_object_set (self->document, "strict", state->strict, "skip-check", state->skip_check, NULL);
  if (state->text != NULL
      && (contents == NULL
          || g_strcmp0 (g_bytes_get_data (state->text, NULL), contents->text) != 0))
    restore_text (self, state, contents);
  else
    lv_page_load (self, contents);
  gtk_text_buffer_get_iter_at_offset (lv_page_get_buffer (self), &cursor, state->cursor);
  gtk_text_buffer_place_cursor (lv_page_get_buffer (self), &cursor);
  if (state->input != NULL)
    gtk_text_buffer_set_text (get_input (self), g_bytes_get_data (state->input, NULL) ?: "", -1);
  if (state->breakpoints != NULL)
    lv_breakpoint_list_apply (state->breakpoints, self->document);
  return self;
}

/* Returns the new prepared input, or NULL if it is empty. */
static GBytes *
copy_input (LvPage *self)
{
  char *text;

  if (gtk_text_buffer_get_char_count (get_input (self)) == 0)
    return NULL;
  g_object_get (get_input (self), "text", &text, NULL);
  return g_bytes_new_take (text, strlen (text));
}

LvTabState *
lv_page_get_state (LvPage *self)
{
  g_autoptr (LvTabState) state = g_new0 (LvTabState, 1);

  state->path = g_strdup (self->path);
  state->title = g_strdup (lv_document_get_title (self->document));
  state->language = lv_document_get_chosen_language (self->document);
  g_object_get (self->document, "strict", &state->strict, "skip-check", &state->skip_check, NULL);
  g_object_get (lv_page_get_buffer (self), "cursor-position", &state->cursor, NULL);
  state->input = copy_input (self);
  state->breakpoints = lv_breakpoint_list_from_document (self->document);
  if (self->is_discarded)
    return self->path != NULL ? g_steal_pointer (&state) : NULL;
  state->is_modified = lv_page_is_unsaved (self);
  if (self->path == NULL || state->is_modified)
    {
      state->text = lv_document_ref_text (self->document);
      state->checksum = g_strdup (self->checksum);
    }
  if (self->path == NULL && g_bytes_get_size (state->text) == 0 && state->input == NULL)
    return NULL;
  return g_steal_pointer (&state);
}

LvDocument *
lv_page_get_document (LvPage *self)
{
  return self->document;
}

GtkWidget *
lv_page_get_editor (LvPage *self)
{
  return self->editor;
}

const char *
lv_page_get_path (LvPage *self)
{
  return self->path;
}

const char *
lv_page_get_name (LvPage *self)
{
  return self->name ?: lv_document_get_title (self->document);
}

void
lv_page_set_name (LvPage *self, const char *name)
{
  g_free (self->name);
  self->name = g_strdup (name);
}

const LvTextFormat *
lv_page_get_format (LvPage *self)
{
  return &self->format;
}

gboolean
lv_page_has_file (LvPage *self, const LvContents *contents)
{
  return g_strcmp0 (self->path, contents->path) == 0
         || (self->contents != NULL
             && g_str_equal (self->contents->real_path, contents->real_path));
}

gboolean
lv_page_is_unsaved (LvPage *self)
{
  if (self->path == NULL && gtk_text_buffer_get_char_count (lv_page_get_buffer (self)) == 0
      && !lv_document_is_withheld (self->document))
    return FALSE;
  return gtk_text_buffer_get_modified (lv_page_get_buffer (self))
         || (lv_page_is_deleted (self) && !lv_document_is_saved (self->document));
}

gboolean
lv_page_is_deleted (LvPage *self)
{
  return self->status == LV_FILE_DELETED;
}

gboolean
lv_page_is_disposable (LvPage *self)
{
  g_autoptr (GArray) breakpoints = lv_document_list_breakpoints (self->document);

  return self->path == NULL && self->destination == NULL && !lv_page_is_unsaved (self)
         && breakpoints->len == 0 && gtk_text_buffer_get_char_count (get_input (self)) == 0
         && !gtk_text_buffer_get_can_undo (lv_page_get_buffer (self))
         && !gtk_text_buffer_get_can_redo (lv_page_get_buffer (self));
}

gboolean
lv_page_is_gone (LvPage *self)
{
  return gtk_widget_get_root (GTK_WIDGET (self)) == NULL;
}

static void
lv_page_dispose (GObject *object)
{
  LvPage *self = LV_PAGE (object);

  g_clear_handle_id (&self->check_source, g_source_remove);
  g_clear_object (&self->monitor);
  G_OBJECT_CLASS (lv_page_parent_class)->dispose (object);
}

static gboolean
finish_at_once (gpointer data)
{
  return G_SOURCE_REMOVE;
}

static void
lv_page_finalize (GObject *object)
{
  LvPage *self = LV_PAGE (object);

  /* A completion that has just been cancelled ends in a low-priority idle, where it still takes
   * its marks out of the buffer. */
  g_idle_add_full (G_PRIORITY_LOW + 1, finish_at_once, self->document, g_object_unref);
  g_clear_pointer (&self->contents, lv_contents_unref);
  g_clear_pointer (&self->text_being_saved, g_bytes_unref);
  g_free (self->path);
  g_free (self->name);
  g_free (self->checksum);
  g_free (self->destination);
  G_OBJECT_CLASS (lv_page_parent_class)->finalize (object);
}

static void
lv_page_class_init (LvPageClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = lv_page_dispose;
  G_OBJECT_CLASS (class)->finalize = lv_page_finalize;
  g_signal_new ("changed", LV_TYPE_PAGE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);

  g_type_ensure (LV_TYPE_EDITOR);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/lavagna/Lavagna/window/lv-page.ui");
  gtk_widget_class_bind_template_child (widget_class, LvPage, editor);
  gtk_widget_class_bind_template_child (widget_class, LvPage, withheld_notice);
  gtk_widget_class_bind_template_child (widget_class, LvPage, banner);
  gtk_widget_class_bind_template_child (widget_class, LvPage, banner_label);
  gtk_widget_class_bind_template_child (widget_class, LvPage, banner_buttons);
  gtk_widget_class_bind_template_callback (widget_class, lv_page_keep_edits);
  gtk_widget_class_bind_template_callback (widget_class, lv_page_reload);
}

static void
lv_page_init (LvPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  /* An editor that comes back may find that it needs a scrollbar only as it is allocated. GTK 4.8
   * warns of that, unless all around it is being allocated too. */
  g_signal_connect (self, "map", G_CALLBACK (gtk_widget_queue_resize), NULL);
}
