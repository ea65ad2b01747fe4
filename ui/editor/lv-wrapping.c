#include "editor/lv-wrapping.h"

/* Wrapping makes the view measure every line again, which for a longer text would be felt. */
#define MOST_CHARACTERS_WRAPPED 50000

/* In pixels: how far the rest of a wrapped line is set in. */
#define HANGING_INDENT 110

/* All but the first two of many spaces within a line, such as line up a comment; and their size. */
#define GAP "(?<=\\S  ) {6,}"
#define GAP_SCALE 0.01

/* Pango takes spaces as part of the word before them, which would get a row of its own. */
static void
close_gaps (GtkTextBuffer *buffer, const GtkTextIter *start, const GtkTextIter *end)
{
  GtkTextTag *tag = gtk_text_buffer_create_tag (buffer, "gap", "scale", GAP_SCALE, NULL);
  g_autofree char *text = gtk_text_iter_get_slice (start, end);
  g_autoptr (GRegex) pattern = g_regex_new (GAP, 0, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;
  int from, to;

  for (g_regex_match (pattern, text, 0, &match); g_match_info_matches (match);
       g_match_info_next (match, NULL))
    {
      GtkTextIter first = *start, last = *start;

      g_match_info_fetch_pos (match, 0, &from, &to);
      gtk_text_iter_set_offset (&first, g_utf8_strlen (text, from));
      gtk_text_iter_set_offset (&last, g_utf8_strlen (text, to));
      gtk_text_buffer_apply_tag (buffer, tag, &first, &last);
    }
}

/* A hyphen at the end of a row would read as a minus. */
static void
add_tags (GtkTextBuffer *buffer)
{
  GtkTextTag *tag =
      gtk_text_buffer_create_tag (buffer, "unhyphenated", "insert-hyphens", FALSE, NULL);
  GtkTextIter start, end;

  gtk_text_buffer_get_bounds (buffer, &start, &end);
  gtk_text_buffer_apply_tag (buffer, tag, &start, &end);
  close_gaps (buffer, &start, &end);
}

static void
remove_tags (GtkTextBuffer *buffer)
{
  GtkTextTagTable *table = gtk_text_buffer_get_tag_table (buffer);

  gtk_text_tag_table_remove (table, gtk_text_tag_table_lookup (table, "unhyphenated"));
  gtk_text_tag_table_remove (table, gtk_text_tag_table_lookup (table, "gap"));
}

void
lv_wrapping_set (GtkTextView *view, gboolean is_wanted)
{
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (view);
  gboolean wraps = is_wanted && gtk_text_buffer_get_char_count (buffer) <= MOST_CHARACTERS_WRAPPED;

  if (wraps == (gtk_text_view_get_wrap_mode (view) != GTK_WRAP_NONE))
    return;
  if (wraps)
    add_tags (buffer);
  else
    remove_tags (buffer);
  gtk_text_view_set_wrap_mode (view, wraps ? GTK_WRAP_WORD_CHAR : GTK_WRAP_NONE);
  gtk_text_view_set_indent (view, wraps ? -HANGING_INDENT : 0);
}
