/* Breakpoints. Each is a mark at the start of its line. A buffer leaves a mark behind when its
 * line is pushed down, and keeps the marks of deleted lines, so both cases are mended here. */
#include "common/lv-lines.h"
#include "document/lv-document-private.h"

static gboolean
has_breakpoint (LvDocument *self, int line)
{
  g_autoptr (GSList) marks =
      gtk_source_buffer_get_source_marks_at_line (self->buffer, line, LV_BREAKPOINT_CATEGORY);

  return marks != NULL;
}

/* Lines count from 0 here, as the buffer's do. */
static void
set_breakpoint (LvDocument *self, int line, gboolean wanted)
{
  g_autoptr (GSList) marks =
      gtk_source_buffer_get_source_marks_at_line (self->buffer, line, LV_BREAKPOINT_CATEGORY);
  GtkTextIter start;

  if (marks == NULL && !wanted)
    return;
  for (GSList *mark = marks; mark != NULL; mark = mark->next)
    gtk_text_buffer_delete_mark (GTK_TEXT_BUFFER (self->buffer), mark->data);
  gtk_text_buffer_get_iter_at_line (GTK_TEXT_BUFFER (self->buffer), &start, line);
  if (wanted)
    gtk_source_buffer_create_source_mark (self->buffer, NULL, LV_BREAKPOINT_CATEGORY, &start);
  g_signal_emit_by_name (self, "breakpoints-changed");
}

void
lv_document_toggle_breakpoint (LvDocument *self, guint line)
{
  if (line >= 1 && (int)line <= gtk_text_buffer_get_line_count (GTK_TEXT_BUFFER (self->buffer)))
    set_breakpoint (self, line - 1, !has_breakpoint (self, line - 1));
}

static gboolean
to_next_breakpoint (LvDocument *self, GtkTextIter *iter)
{
  return gtk_source_buffer_forward_iter_to_source_mark (self->buffer, iter, LV_BREAKPOINT_CATEGORY);
}

/* A buffer also breaks lines where a source does not, and a run goes by the source's. */
static guint
line_of (LvDocument *self, const GtkTextIter *iter)
{
  if (!self->is_current)
    return gtk_text_iter_get_line (iter) + 1;
  return lv_source_line_at (self->analysis->source, lv_document_get_offset (self, iter));
}

guint
lv_document_get_cursor_line (LvDocument *self)
{
  GtkTextIter cursor = lv_cursor_of (GTK_TEXT_BUFFER (self->buffer));

  return line_of (self, &cursor);
}

GArray *
lv_document_list_breakpoints (LvDocument *self)
{
  GArray *lines = g_array_new (FALSE, FALSE, sizeof (guint));
  GtkTextIter iter;

  gtk_text_buffer_get_start_iter (GTK_TEXT_BUFFER (self->buffer), &iter);
  for (gboolean found = has_breakpoint (self, 0) || to_next_breakpoint (self, &iter); found;
       found = to_next_breakpoint (self, &iter))
    {
      guint line = line_of (self, &iter);

      g_array_append_val (lines, line);
    }
  return lines;
}

static gboolean
is_in_indentation (GtkTextIter iter)
{
  while (!gtk_text_iter_starts_line (&iter))
    if (gtk_text_iter_backward_char (&iter) && !g_unichar_isspace (gtk_text_iter_get_char (&iter)))
      return FALSE;
  return TRUE;
}

static void
after_insert (LvDocument *self, const GtkTextIter *end, const char *text, int length)
{
  GtkTextIter start = *end;

  if (memchr (text, '\n', length) == NULL || gtk_text_iter_ends_line (end))
    return;
  gtk_text_iter_backward_chars (&start, g_utf8_strlen (text, length));
  if (has_breakpoint (self, gtk_text_iter_get_line (&start)) && is_in_indentation (start))
    {
      set_breakpoint (self, gtk_text_iter_get_line (&start), FALSE);
      set_breakpoint (self, gtk_text_iter_get_line (end), TRUE);
    }
}

/* Removes the breakpoints of the lines of which nothing will be left. */
static void
before_delete (LvDocument *self, const GtkTextIter *start, const GtkTextIter *end)
{
  int last = gtk_text_iter_get_line (end);
  GtkTextIter iter = *start;

  if (gtk_text_iter_get_line (start) == last)
    return;
  if (!gtk_text_iter_ends_line (end))
    last--;
  if (gtk_text_iter_starts_line (start))
    set_breakpoint (self, gtk_text_iter_get_line (start), FALSE);
  while (to_next_breakpoint (self, &iter) && gtk_text_iter_get_line (&iter) <= last)
    set_breakpoint (self, gtk_text_iter_get_line (&iter), FALSE);
}

/* Two lines that were joined have one breakpoint, at their start. */
static void
after_delete (LvDocument *self, const GtkTextIter *place)
{
  g_autoptr (GSList) marks = gtk_source_buffer_get_source_marks_at_iter (
      self->buffer, (GtkTextIter *)place, LV_BREAKPOINT_CATEGORY);

  if (marks != NULL && !gtk_text_iter_starts_line (place))
    set_breakpoint (self, gtk_text_iter_get_line (place), TRUE);
}

void
lv_document_init_breakpoints (LvDocument *self)
{
  g_signal_connect_object (self->buffer, "insert-text", G_CALLBACK (after_insert), self,
                           G_CONNECT_SWAPPED | G_CONNECT_AFTER);
  g_signal_connect_object (self->buffer, "delete-range", G_CALLBACK (before_delete), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->buffer, "delete-range", G_CALLBACK (after_delete), self,
                           G_CONNECT_SWAPPED | G_CONNECT_AFTER);
}
