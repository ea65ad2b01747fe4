/* The document's text: what may enter its buffer, and the copy that other threads read. */
#include "document/lv-document-private.h"

#include <glib/gi18n-lib.h>

#include "text/lv-limits.h"

/* Takes a terminated text. */
static GBytes *
bytes_of (char *text)
{
  return g_bytes_new_take (text, strlen (text));
}

static gboolean
has_long_line (const char *text, gsize length)
{
  for (const char *line = text, *last = text + length; line < last;)
    {
      const char *end = memchr (line, '\n', last - line) ?: last;

      if (end - line > LV_MAX_SHOWN_LINE && g_utf8_strlen (line, end - line) > LV_MAX_SHOWN_LINE)
        return TRUE;
      line = end + 1;
    }
  return FALSE;
}

/* Returns a new copy of `text` whose lines end in LF alone. */
static char *
without_returns (const char *text, gsize length)
{
  GString *result = g_string_sized_new (length);

  for (gsize i = 0; i < length; i++)
    if (text[i] != '\r')
      g_string_append_c (result, text[i]);
    else if (i + 1 == length || text[i + 1] != '\n')
      g_string_append_c (result, '\n');
  return g_string_free (result, FALSE);
}

static void
refresh_text (LvDocument *self)
{
  GtkTextBuffer *buffer = GTK_TEXT_BUFFER (self->buffer);
  gsize length;
  const char *old = g_bytes_get_data (self->text, &length);
  const char *head_end = g_utf8_offset_to_pointer (old, self->unchanged_head);
  const char *tail = g_utf8_offset_to_pointer (old + length, -self->unchanged_tail);
  GString *text = g_string_sized_new (self->n_bytes);
  g_autofree char *middle = NULL;
  GtkTextIter start, end;

  gtk_text_buffer_get_iter_at_offset (buffer, &start, self->unchanged_head);
  gtk_text_buffer_get_iter_at_offset (
      buffer, &end, gtk_text_buffer_get_char_count (buffer) - self->unchanged_tail);
  middle = gtk_text_iter_get_slice (&start, &end);
  g_string_append_len (text, old, head_end - old);
  g_string_append (text, middle);
  g_string_append (text, tail);
  g_bytes_unref (self->text);
  self->text = g_string_free_to_bytes (text);
  self->text_is_stale = FALSE;
}

GBytes *
lv_document_ref_text (LvDocument *self)
{
  if (self->text_is_stale)
    refresh_text (self);
  return g_bytes_ref (self->text);
}

/* Notes that what lies between two places is about to be replaced. */
static void
note_change (LvDocument *self, const GtkTextIter *start, const GtkTextIter *end)
{
  int head = gtk_text_iter_get_offset (start);
  int tail = gtk_text_buffer_get_char_count (GTK_TEXT_BUFFER (self->buffer))
             - gtk_text_iter_get_offset (end);

  self->unchanged_head = self->text_is_stale ? MIN (head, self->unchanged_head) : head;
  self->unchanged_tail = self->text_is_stale ? MIN (tail, self->unchanged_tail) : tail;
  self->text_is_stale = TRUE;
}

/* Why some text may not be inserted, or NULL if it may. */
static const char *
objection_to (LvDocument *self, const char *text, gsize length)
{
  /* What was once in the buffer must be able to come back. */
  if (self->is_undoing)
    return NULL;
  if (!lv_document_is_editable (self))
    return _ ("This program cannot be edited");
  if (self->n_bytes + length > (gsize)LV_MAX_SOURCE_BYTES)
    return _ ("The text was not inserted: a program can be 16 MiB long at most");
  if (has_long_line (text, length))
    return _ ("The text was not inserted: it has a line that is too long to edit");
  return NULL;
}

static void
on_insert_text (LvDocument *self, GtkTextIter *place, const char *text, int length,
                GtkTextBuffer *buffer)
{
  const char *objection;

  if (self->is_loading)
    return;
  if (memchr (text, '\r', length) != NULL)
    {
      g_autofree char *clean = without_returns (text, length);

      g_signal_stop_emission_by_name (buffer, "insert-text");
      gtk_text_buffer_insert (buffer, place, clean, -1);
    }
  else if ((objection = objection_to (self, text, length)) != NULL)
    {
      g_signal_stop_emission_by_name (buffer, "insert-text");
      g_signal_emit_by_name (self, "refused", objection);
    }
  else
    {
      note_change (self, place, place);
      self->n_bytes += length;
    }
}

static void
on_delete_range (LvDocument *self, GtkTextIter *start, GtkTextIter *end, GtkTextBuffer *buffer)
{
  g_autofree char *deleted = NULL;

  if (self->is_loading)
    return;
  if (!lv_document_is_editable (self))
    {
      g_signal_stop_emission_by_name (buffer, "delete-range");
      return;
    }
  deleted = gtk_text_iter_get_slice (start, end);
  note_change (self, start, end);
  self->n_bytes -= strlen (deleted);
}

static void
on_changed (LvDocument *self)
{
  if (!self->is_loading)
    lv_document_invalidate (self);
}

static void
toggle_undoing (LvDocument *self)
{
  self->is_undoing = !self->is_undoing;
}

/* Sets `is_undoing` for as long as the buffer emits `signal`. */
static void
watch_history (LvDocument *self, const char *signal)
{
  g_signal_connect_object (self->buffer, signal, G_CALLBACK (toggle_undoing), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->buffer, signal, G_CALLBACK (toggle_undoing), self,
                           G_CONNECT_SWAPPED | G_CONNECT_AFTER);
}

/* Makes `text`, which it takes, the whole of the document. */
static void
load (LvDocument *self, char *text, LvAnalysis *saved)
{
  GtkTextBuffer *buffer = GTK_TEXT_BUFFER (self->buffer);
  GtkTextIter start;

  g_clear_pointer (&self->saved, lv_analysis_unref);
  self->saved = saved != NULL ? lv_analysis_ref (saved) : NULL;
  g_bytes_unref (self->text);
  self->text = bytes_of (text);
  self->text_is_stale = FALSE;
  self->n_bytes = g_bytes_get_size (self->text);
  self->is_withheld = has_long_line (text, self->n_bytes);
  lv_document_invalidate (self);

  self->is_loading = TRUE;
  gtk_text_buffer_begin_irreversible_action (buffer);
  gtk_text_buffer_set_text (buffer, self->is_withheld ? "" : text, -1);
  gtk_text_buffer_end_irreversible_action (buffer);
  self->is_loading = FALSE;

  gtk_text_buffer_get_start_iter (buffer, &start);
  gtk_text_buffer_place_cursor (buffer, &start);
  gtk_text_buffer_set_modified (buffer, FALSE);
  g_object_notify (G_OBJECT (self), "editable");
}

void
lv_document_set_text (LvDocument *self, const char *text)
{
  load (self, without_returns (text, strlen (text)), NULL);
}

void
lv_document_set_saved (LvDocument *self, LvAnalysis *saved)
{
  load (self, g_strdup (lv_source_text (saved->source)), saved);
}

gboolean
lv_document_is_saved (LvDocument *self)
{
  return self->saved != NULL;
}

gboolean
lv_document_is_withheld (LvDocument *self)
{
  return self->is_withheld;
}

gboolean
lv_document_is_editable (LvDocument *self)
{
  return self->saved == NULL && !self->is_withheld;
}

void
lv_document_init_text (LvDocument *self)
{
  self->text = bytes_of (g_strdup (""));
  watch_history (self, "undo");
  watch_history (self, "redo");
  g_signal_connect_object (self->buffer, "insert-text", G_CALLBACK (on_insert_text), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->buffer, "delete-range", G_CALLBACK (on_delete_range), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->buffer, "changed", G_CALLBACK (on_changed), self,
                           G_CONNECT_SWAPPED);
}
