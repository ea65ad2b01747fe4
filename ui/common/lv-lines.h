/* Small questions about the line of a text buffer in which a place lies. */
#pragma once

#include <gtk/gtk.h>

/* Where the line starts; where its text does, after any indentation; and where it ends. */
GtkTextIter lv_line_start (GtkTextIter place);
GtkTextIter lv_line_text_start (GtkTextIter place);
GtkTextIter lv_line_end (GtkTextIter place);

/* Whether the line has nothing but indentation. */
gboolean lv_line_is_blank (GtkTextIter place);

/* The start of the line with this index, which counts from 0; or the end of the buffer. */
GtkTextIter lv_line_at (GtkTextBuffer *buffer, int line);

/* Where the buffer's cursor is. */
GtkTextIter lv_cursor_of (GtkTextBuffer *buffer);

/* The start of the first line that `view` shows, and the end of the last. */
void lv_visible_lines (GtkTextView *view, GtkTextIter *start, GtkTextIter *end);
