/* Cutting the start of a text into pieces, and matching patterns against them. */
#include <string.h>

#include "languages/lv-detect-private.h"

/* Comments give few pieces, so without this bound a file of them would be read to its end. */
#define MOST_BYTES 65536

/* Accented letters count, so that a word of prose is one piece. */
static gboolean
is_word_character (const char *text)
{
  if ((guchar)*text <= 0x7F)
    return g_ascii_isalnum (*text) || *text == '_';
  return g_unichar_isalpha (g_utf8_get_char (text));
}

static const char *
skip_word (const char *text)
{
  while (is_word_character (text))
    text = g_utf8_next_char (text);
  return text;
}

static gsize
comment_start_length (const char *text)
{
  for (const LvLanguage *const *language = lv_languages (); *language != NULL; language++)
    {
      const char *start = (*language)->line_comment;
      gsize length = start != NULL ? strlen (start) : 0;

      if (length > 0 && g_ascii_strncasecmp (text, start, length) == 0
          && (!is_word_character (text) || !g_ascii_isgraph (text[length])))
        return length;
    }
  return 0;
}

static const char *
skip_string (const char *text)
{
  for (text = g_utf8_next_char (text); *text != '\0' && *text != '\n'; text++)
    if (*text == '"' || strncmp (text, "”", strlen ("”")) == 0)
      return g_utf8_next_char (text);
  return text;
}

static LvPiece
read_piece (const char *text)
{
  gsize comment = comment_start_length (text);

  if (comment > 0)
    return (LvPiece){ LV_PIECE_COMMENT, text, comment };
  if (g_ascii_isdigit (*text))
    return (LvPiece){ LV_PIECE_NUMBER, text, strspn (text, "0123456789") };
  if (is_word_character (text))
    return (LvPiece){ LV_PIECE_WORD, text, skip_word (text) - text };
  if (*text == '$' && is_word_character (text + 1))
    return (LvPiece){ LV_PIECE_DOLLAR_WORD, text, skip_word (text + 1) - text };
  if (*text == '"' || strncmp (text, "“", strlen ("“")) == 0)
    return (LvPiece){ LV_PIECE_STRING, text, skip_string (text) - text };
  return (LvPiece){ LV_PIECE_SIGN, text, g_utf8_next_char (text) - text };
}

/* Adds the pieces of the line at `text`, and returns where the next line starts. */
static const char *
read_line (LvSample *sample, const char *text)
{
  guint first = sample->length;

  for (text += strspn (text, " \t\f\v");
       *text != '\n' && *text != '\0' && sample->length < LV_SAMPLE_PIECES;
       text += strspn (text, " \t\f\v"))
    {
      LvPiece *piece = &sample->pieces[sample->length];

      *piece = read_piece (text);
      piece->starts_line = sample->length++ == first;
      piece->ends_line = TRUE;
      if (!piece->starts_line)
        piece[-1].ends_line = piece->kind == LV_PIECE_COMMENT;
      text += piece->kind == LV_PIECE_COMMENT ? strcspn (text, "\n") : piece->length;
    }
  return text + (*text == '\n');
}

/* A run of comment lines counts as one, so that a long heading leaves room for the code. */
static void
merge_comment_lines (LvSample *sample)
{
  if (sample->length < 2)
    return;

  const LvPiece *last = &sample->pieces[sample->length - 1];

  if (last->kind == LV_PIECE_COMMENT && last->starts_line && last[-1].kind == LV_PIECE_COMMENT)
    sample->length--;
}

void
lv_sample_read (LvSample *sample, const char *text)
{
  sample->length = 0;
  for (const char *line = text;
       *line != '\0' && sample->length < LV_SAMPLE_PIECES && line - text < MOST_BYTES;)
    {
      line = read_line (sample, line);
      merge_comment_lines (sample);
    }
}

static gboolean
ends_choice (char character)
{
  return character == '|' || character == ' ' || character == '\0';
}

static gboolean
choice_matches (const LvPiece *piece, const char *choice)
{
  static const char *const classes[] = { "<word>", "<$word>", "<number>", "<string>" };

  if (choice[0] == '<' && !ends_choice (choice[1]))
    return piece->kind < G_N_ELEMENTS (classes) && g_str_has_prefix (choice, classes[piece->kind]);
  for (gsize i = 0; i < piece->length; i++)
    if (choice[i] != piece->text[i] && choice[i] != g_ascii_tolower (piece->text[i]))
      return FALSE;
  return ends_choice (choice[piece->length]);
}

static gboolean
item_matches (const LvPiece *piece, const char *item)
{
  while (!choice_matches (piece, item))
    {
      do
        item++;
      while (!ends_choice (*item));
      if (*item++ != '|')
        return FALSE;
    }
  return TRUE;
}

static const char *
next_item (const char *pattern)
{
  pattern += strcspn (pattern, " ");
  return pattern + (*pattern == ' ');
}

gboolean
lv_sample_matches (const LvSample *sample, guint index, const char *pattern)
{
  const LvPiece *piece = &sample->pieces[index];

  if (*pattern == '\0')
    return TRUE;
  if (pattern[0] == '<' && pattern[1] == 'e')
    return piece[-1].ends_line && lv_sample_matches (sample, index, next_item (pattern));
  if (index == sample->length)
    return FALSE;
  if (*pattern == '^')
    return piece->starts_line && lv_sample_matches (sample, index, next_item (pattern));
  if (pattern[0] == '.' && pattern[1] == '.')
    return !piece->starts_line
           && (lv_sample_matches (sample, index, next_item (pattern))
               || lv_sample_matches (sample, index + 1, pattern));
  return item_matches (piece, pattern)
         && lv_sample_matches (sample, index + 1, next_item (pattern));
}
