#include "common/lv-lines.h"

GtkTextIter
lv_line_start (GtkTextIter place)
{
  gtk_text_iter_set_line_offset (&place, 0);
  return place;
}

GtkTextIter
lv_line_text_start (GtkTextIter place)
{
  place = lv_line_start (place);
  while (gtk_text_iter_get_char (&place) == ' ' || gtk_text_iter_get_char (&place) == '\t')
    gtk_text_iter_forward_char (&place);
  return place;
}

GtkTextIter
lv_line_end (GtkTextIter place)
{
  if (!gtk_text_iter_ends_line (&place))
    gtk_text_iter_forward_to_line_end (&place);
  return place;
}

gboolean
lv_line_is_blank (GtkTextIter place)
{
  place = lv_line_text_start (place);
  return gtk_text_iter_ends_line (&place);
}

GtkTextIter
lv_line_at (GtkTextBuffer *buffer, int line)
{
  GtkTextIter start;

  gtk_text_buffer_get_iter_at_line (buffer, &start, line);
  return start;
}

GtkTextIter
lv_cursor_of (GtkTextBuffer *buffer)
{
  GtkTextIter cursor;

  gtk_text_buffer_get_iter_at_mark (buffer, &cursor, gtk_text_buffer_get_insert (buffer));
  return cursor;
}

void
lv_visible_lines (GtkTextView *view, GtkTextIter *start, GtkTextIter *end)
{
  GdkRectangle visible;

  gtk_text_view_get_visible_rect (view, &visible);
  gtk_text_view_get_line_at_y (view, start, visible.y, NULL);
  gtk_text_view_get_line_at_y (view, end, visible.y + visible.height, NULL);
  *end = lv_line_end (*end);
}
