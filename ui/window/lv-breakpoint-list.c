#include "window/lv-breakpoint-list.h"

/* A line that is further off than this is more likely another that reads the same. */
#define MOST_DISTANCE 1000

static void
clear_breakpoint (gpointer data)
{
  g_free (((LvBreakpoint *)data)->text);
}

GArray *
lv_breakpoint_list_new (void)
{
  GArray *list = g_array_new (FALSE, FALSE, sizeof (LvBreakpoint));

  g_array_set_clear_func (list, clear_breakpoint);
  return list;
}

static char *
read_line (GtkTextBuffer *buffer, guint line)
{
  GtkTextIter start, end;

  gtk_text_buffer_get_iter_at_line (buffer, &start, (int)line - 1);
  end = start;
  gtk_text_iter_forward_line (&end);
  return g_strstrip (gtk_text_iter_get_text (&start, &end));
}

GArray *
lv_breakpoint_list_from_document (LvDocument *document)
{
  GtkTextBuffer *buffer = GTK_TEXT_BUFFER (lv_document_get_buffer (document));
  g_autoptr (GArray) lines = lv_document_list_breakpoints (document);
  GArray *list = lv_breakpoint_list_new ();

  for (guint i = 0; i < lines->len; i++)
    {
      guint line = g_array_index (lines, guint, i);
      LvBreakpoint breakpoint = { line, read_line (buffer, line) };

      g_array_append_val (list, breakpoint);
    }
  return list;
}

static gboolean
says (GtkTextBuffer *buffer, int line, const char *text)
{
  if (line < 1 || line > gtk_text_buffer_get_line_count (buffer))
    return FALSE;

  g_autofree char *found = read_line (buffer, line);

  return g_str_equal (found, text);
}

/* The line nearest to `guess` that has `text`, or else `guess`. */
static int
find_line (GtkTextBuffer *buffer, int guess, const char *text)
{
  for (int distance = 0; text != NULL && distance <= MOST_DISTANCE; distance++)
    if (says (buffer, guess + distance, text))
      return guess + distance;
    else if (says (buffer, guess - distance, text))
      return guess - distance;
  return guess;
}

void
lv_breakpoint_list_apply (const GArray *list, LvDocument *document)
{
  GtkTextBuffer *buffer = GTK_TEXT_BUFFER (lv_document_get_buffer (document));
  g_autoptr (GHashTable) taken = g_hash_table_new (NULL, NULL);
  int shift = 0;

  /* A line has most likely moved as far as the breakpoint before it has. */
  for (guint i = 0; i < list->len; i++)
    {
      const LvBreakpoint *breakpoint = &g_array_index (list, LvBreakpoint, i);
      int line = find_line (buffer, (int)breakpoint->line + shift, breakpoint->text);

      shift = line - (int)breakpoint->line;
      if (g_hash_table_add (taken, GINT_TO_POINTER (line)))
        lv_document_toggle_breakpoint (document, line);
    }
}
