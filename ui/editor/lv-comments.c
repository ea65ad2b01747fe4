#include "editor/lv-comments.h"

#include "common/lv-lines.h"

/* Moves `place` past the marker and a space after it, if the marker is what comes next. One that is
 * a word must not be just the start of a longer word. */
static gboolean
skip_marker (GtkTextIter *place, const char *marker)
{
  for (const char *letter = marker; *letter != '\0'; letter++, gtk_text_iter_forward_char (place))
    if (gtk_text_iter_get_char (place) != (gunichar)*letter)
      return FALSE;
  if (g_ascii_isalpha (marker[0]) && g_unichar_isalnum (gtk_text_iter_get_char (place)))
    return FALSE;
  if (gtk_text_iter_get_char (place) == ' ')
    gtk_text_iter_forward_char (place);
  return TRUE;
}

/* Returns whether all the lines that have text are comments, and finds their least indentation. */
static gboolean
survey (GtkTextBuffer *buffer, int first, int last, const char *marker, int *indentation)
{
  gboolean are_comments = TRUE;

  *indentation = G_MAXINT;
  for (int line = first; line <= last; line++)
    {
      GtkTextIter text = lv_line_text_start (lv_line_at (buffer, line));

      if (gtk_text_iter_ends_line (&text) && first < last)
        continue;
      *indentation = MIN (*indentation, gtk_text_iter_get_line_offset (&text));
      are_comments = are_comments && skip_marker (&text, marker);
    }
  return are_comments;
}

static void
uncomment (GtkTextBuffer *buffer, int line, const char *marker)
{
  GtkTextIter start = lv_line_text_start (lv_line_at (buffer, line));
  GtkTextIter end = start;

  if (skip_marker (&end, marker))
    gtk_text_buffer_delete (buffer, &start, &end);
}

static void
comment (GtkTextBuffer *buffer, int line, int indentation, const char *marker)
{
  g_autofree char *text = g_strconcat (marker, " ", NULL);
  GtkTextIter place;

  gtk_text_buffer_get_iter_at_line_offset (buffer, &place, line, indentation);
  gtk_text_buffer_insert (buffer, &place, text, -1);
}

void
lv_comments_toggle (GtkTextBuffer *buffer, const char *marker)
{
  GtkTextIter start, end;
  int first, last, indentation;
  gboolean are_comments;

  /* A selection that ends at the start of a line does not take that line in. */
  if (gtk_text_buffer_get_selection_bounds (buffer, &start, &end))
    gtk_text_iter_backward_char (&end);
  first = gtk_text_iter_get_line (&start);
  last = gtk_text_iter_get_line (&end);
  are_comments = survey (buffer, first, last, marker, &indentation);

  gtk_text_buffer_begin_user_action (buffer);
  for (int line = first; line <= last; line++)
    if (are_comments)
      uncomment (buffer, line, marker);
    else if (first == last || !lv_line_is_blank (lv_line_at (buffer, line)))
      comment (buffer, line, indentation, marker);
  gtk_text_buffer_end_user_action (buffer);
}
