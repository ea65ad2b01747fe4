/* Mini-Python's lexer. It reads a line at a time, and turns changes of indentation into INDENT and
 * DEDENT tokens, so that the parser can treat them like brackets. */
#include <glib/gi18n-lib.h>
#include <string.h>

#include "languages/minipy/lv-minipy-private.h"
#include "text/lv-spelling.h"

#define TAB_WIDTH 4

/* The indentation of an open block. */
typedef struct
{
  guint width;
  guint excused; /* another width, already reported, that is now taken to mean this level */
} Level;

typedef struct
{
  LvLexer *lexer;
  GArray *levels;   /* of Level; the first, of width 0, is never closed */
  guint line_start; /* the index of the current line's first token with text */
  gboolean line_has_error;
  gboolean has_open_brace;
} Scanner;

/* Indentation */

static Level *
level_from_top (const Scanner *scanner, guint distance)
{
  return &g_array_index (scanner->levels, Level, scanner->levels->len - 1 - distance);
}

static gboolean
level_has_width (const Level *level, guint width)
{
  return width == level->width || width == level->excused;
}

static void
close_level (Scanner *scanner)
{
  g_array_set_size (scanner->levels, scanner->levels->len - 1);
  lv_lexer_emit (scanner->lexer, TOKEN_DEDENT);
}

/* Reports a line whose `width` lies between the two innermost levels, and goes on as if it had the
 * likelier one. */
static void
reject_indentation (Scanner *scanner, const char *line, guint width)
{
  LvLexer *lexer = scanner->lexer;
  guint inner = level_from_top (scanner, 0)->width;
  guint outer = level_from_top (scanner, 1)->width;
  gboolean is_clause =
      strncmp (lexer->cursor, "else", 4) == 0 || strncmp (lexer->cursor, "elif", 4) == 0;
  LvSpan indentation;

  lexer->start = line;
  indentation = lv_lexer_span (lexer);
  lv_lexer_discard (lexer);
  if (is_clause || width - outer < inner - width)
    close_level (scanner);
  level_from_top (scanner, 0)->excused = width;
  lv_diagnostic_hint (
      lv_diagnostics_error (lexer->diagnostics, LV_PHASE_LEXICAL, indentation,
                            _ ("this line is indented by %u, which matches no open block"), width),
      _ ("indent it by %u to stay in the block, or by %u to leave it; a tab counts as %d spaces"),
      inner, outer, TAB_WIDTH);
}

/* Opens or closes levels until the innermost has the `width` of the `line` being read. */
static void
match_indentation (Scanner *scanner, const char *line, guint width)
{
  while (!level_has_width (level_from_top (scanner, 0), width))
    if (width > level_from_top (scanner, 0)->width)
      {
        Level level = { width, width };

        g_array_append_val (scanner->levels, level);
        lv_lexer_emit (scanner->lexer, TOKEN_INDENT);
      }
    else if (width <= level_from_top (scanner, 1)->width
             || level_has_width (level_from_top (scanner, 1), width))
      close_level (scanner);
    else
      reject_indentation (scanner, line, width);
}

static guint
read_indentation (LvLexer *lexer)
{
  guint width = 0;

  for (; lv_is_blank (*lexer->cursor); lexer->cursor++)
    width += *lexer->cursor == '\t' ? TAB_WIDTH : *lexer->cursor == ' ';
  lv_lexer_discard (lexer);
  return width;
}

/* Mistakes */

static char *
quote_read_text (const LvLexer *lexer)
{
  g_autofree char *text = g_strndup (lexer->start, lexer->cursor - lexer->start);

  return lv_abbreviate (text, LV_QUOTED_CHARACTERS);
}

static gboolean
at_name_character (const LvLexer *lexer)
{
  return *lexer->cursor == '_' || g_unichar_isalnum (g_utf8_get_char (lexer->cursor));
}

/* Takes the whole of a name that has an underscore or an accent, so that it is one mistake. */
static void
reject_name (LvLexer *lexer)
{
  const char *culprit = lexer->cursor;

  while (at_name_character (lexer))
    lexer->cursor = g_utf8_next_char (lexer->cursor);

  g_autofree char *name = quote_read_text (lexer);
  LvDiagnostic *error = lv_lexer_error (lexer, _ ("the name `%s` cannot contain `%.*s`"), name,
                                        (int)(g_utf8_next_char (culprit) - culprit), culprit);

  lv_diagnostic_hint (error, _ ("in this subset of Python a name has only plain letters and "
                                "digits, as in `maxValue2`"));
}

static void
reject_leading_zero (LvLexer *lexer)
{
  g_autofree char *digits = quote_read_text (lexer);
  const char *significant = lexer->start + strspn (lexer->start, "0");
  g_autofree char *clean = significant < lexer->cursor
                               ? g_strndup (significant, lexer->cursor - significant)
                               : g_strdup ("0");
  const LvToken *previous = lv_lexer_previous (lexer);
  gboolean is_fraction = previous != NULL && previous->kind == TOKEN_DOT;
  LvSpan span = lv_lexer_span (lexer);
  LvDiagnostic *error = lv_lexer_error (lexer, _ ("the number `%s` starts with a zero"), digits);

  lv_diagnostic_hint (error, "%s",
                      is_fraction ? lv_minipy_subset_hint (".")
                                  : _ ("write it without the leading zeros"));
  if (!is_fraction)
    lv_diagnostic_mend (error, span, clean);
}

/* Takes the whole of a string, so that what it holds is not mistaken for code. */
static void
reject_string (LvLexer *lexer)
{
  const char *triple = *lexer->cursor == '"' ? "\"\"\"" : "'''";
  const char *end = lv_lexer_accept (lexer, triple) ? strstr (lexer->cursor, triple) : NULL;

  if (end != NULL)
    lexer->cursor = end + strlen (triple);
  else if (lexer->cursor == lexer->start)
    {
      lexer->cursor += 1 + strcspn (lexer->cursor + 1, *triple == '"' ? "\"\n" : "'\n");
      lexer->cursor += *lexer->cursor == *triple;
    }
  lv_lexer_keep_verbatim (lexer, lv_lexer_span (lexer));
  lv_diagnostic_hint (lv_lexer_error (lexer, _ ("quotes are not part of this language")), "%s",
                      lv_minipy_subset_hint ("\""));
}

/* Reports one of C's logical operators, if one comes next. */
static gboolean
reject_logical_sign (LvLexer *lexer)
{
  static const char *const signs[][2] = {
    { "&&", "and" }, { "&", "and" }, { "||", "or" }, { "|", "or" }, { "!", "not" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (signs); i++)
    if (lv_lexer_accept (lexer, signs[i][0]))
      {
        LvSpan span = lv_lexer_span (lexer);
        gboolean touches_word =
            lv_lexer_previous (lexer) != NULL && g_ascii_isalnum (lexer->start[-1]);
        g_autofree char *spaced = g_strconcat (touches_word ? " " : "", signs[i][1],
                                               *lexer->cursor == ' ' ? "" : " ", NULL);
        LvDiagnostic *error =
            lv_lexer_error (lexer, _ ("`%s` is not part of this language"), signs[i][0]);

        lv_diagnostic_hint (error, _ ("write `%s`"), signs[i][1]);
        lv_diagnostic_mend (error, span, spaced);
        return TRUE;
      }
  return FALSE;
}

/* A comma is usually a symptom: the cause is a `def`, a `range` or a list earlier in its line. */
static const char *
hint_for_comma (const Scanner *scanner)
{
  const LvTokens *tokens = &scanner->lexer->tokens;

  for (guint i = scanner->line_start; i + 1 < tokens->length; i++)
    {
      const LvToken *token = &tokens->items[i];
      const char *hint = lv_minipy_subset_hint (lv_tokens_text (tokens, token));

      if (token->kind == TOKEN_EQUAL && token[1].kind == TOKEN_LSQB)
        return lv_minipy_subset_hint ("[");
      if (token->kind == TOKEN_ID && hint != NULL
          && (token[1].kind == TOKEN_LPAR || token[1].kind == TOKEN_ID))
        return hint;
    }
  return lv_minipy_subset_hint (",");
}

static void
reject_character (Scanner *scanner)
{
  LvLexer *lexer = scanner->lexer;
  char character[8] = "";

  g_utf8_strncpy (character, lexer->cursor, 1);
  scanner->has_open_brace |= character[0] == '{';

  /* These only go on with a mistake that has been reported. */
  if ((character[0] == ',' && scanner->line_has_error)
      || (character[0] == '}' && scanner->has_open_brace))
    {
      lexer->cursor++;
      lv_lexer_emit (lexer, LV_TOKEN_ERROR);
      return;
    }

  LvDiagnostic *error = lv_lexer_stray (lexer);
  const char *hint =
      character[0] == ',' ? hint_for_comma (scanner) : lv_minipy_subset_hint (character);

  if (hint != NULL)
    lv_diagnostic_hint (error, "%s", hint);
}

static void
reject (Scanner *scanner)
{
  LvLexer *lexer = scanner->lexer;

  if (*lexer->cursor == '"' || *lexer->cursor == '\'')
    reject_string (lexer);
  else if (at_name_character (lexer))
    reject_name (lexer);
  else if (!reject_logical_sign (lexer))
    reject_character (scanner);
  scanner->line_has_error = TRUE;
}

/* Tokens */

/* id = letter {letter | digit} */
static void
lex_word (LvLexer *lexer)
{
  while (g_ascii_isalnum (*lexer->cursor))
    lexer->cursor++;
  if (*lexer->cursor == '_' || ((guchar)*lexer->cursor > 0x7F && at_name_character (lexer)))
    reject_name (lexer);
  else
    lv_lexer_emit_word (lexer, TOKEN_ID);
}

/* num = "0" | nonzero {digit} */
static void
lex_number (LvLexer *lexer)
{
  while (g_ascii_isdigit (*lexer->cursor))
    lexer->cursor++;
  if (lexer->start[0] == '0' && lexer->cursor - lexer->start > 1)
    reject_leading_zero (lexer);
  else
    lv_lexer_emit_integer (lexer, TOKEN_NUM, lv_minipy.traits.integer_bits);
}

static void
lex_token (Scanner *scanner)
{
  LvLexer *lexer = scanner->lexer;

  if (g_ascii_isalpha (*lexer->cursor))
    lex_word (lexer);
  else if (g_ascii_isdigit (*lexer->cursor))
    lex_number (lexer);
  else if (lv_lexer_sign (lexer))
    return;
  else if (lv_lexer_accept (lexer, "/"))
    lv_lexer_emit_tolerated (lexer, TOKEN_DOUBLESLASH, "//");
  else
    reject (scanner);
}

/* Lines */

/* Drops a comment that comes after the text from `blanks`, and offers to remove both. */
static void
skip_comment (LvLexer *lexer, const char *blanks, gboolean is_whole_line)
{
  lexer->start = blanks;

  guint32 start = lv_lexer_span (lexer).start;

  lv_lexer_discard (lexer);

  LvSpan comment = lv_lexer_skip_comment (lexer);
  LvDiagnostic *warning = lv_diagnostics_tolerate (lexer->diagnostics, LV_PHASE_LEXICAL, comment,
                                                   _ ("the course's grammar has no comments"));

  lv_diagnostic_hint (warning, _ ("remove the comment"));
  lv_diagnostic_mend (
      warning, (LvSpan){ start, comment.end + (is_whole_line && *lexer->cursor == '\n') }, "");
}

static gboolean
at_end_of_code (const LvLexer *lexer)
{
  return *lexer->cursor == '\n' || *lexer->cursor == '#' || *lexer->cursor == '\0';
}

/* Reads a line, short of its ending. One with no code gives no token at all. */
static void
lex_line (Scanner *scanner)
{
  LvLexer *lexer = scanner->lexer;
  const char *blanks = lexer->cursor;
  guint width = read_indentation (lexer);
  gboolean has_code = !at_end_of_code (lexer);

  if (has_code)
    match_indentation (scanner, blanks, width);
  scanner->line_start = lexer->tokens.length;
  scanner->line_has_error = FALSE;
  while (!at_end_of_code (lexer))
    {
      lex_token (scanner);
      blanks = lexer->cursor;
      lv_lexer_skip_blanks (lexer);
    }
  if (has_code)
    lv_lexer_emit (lexer, TOKEN_NEWLINE);
  if (*lexer->cursor == '#')
    skip_comment (lexer, blanks, !has_code);
}

void
lv_minipy_lex (LvLexer *lexer)
{
  g_autoptr (GArray) levels = g_array_new (FALSE, TRUE, sizeof (Level));
  Scanner scanner = { lexer, g_array_set_size (levels, 1) };

  do
    lex_line (&scanner);
  while (lv_lexer_accept (lexer, "\n"));
  while (levels->len > 1)
    close_level (&scanner);
  lv_lexer_emit (lexer, TOKEN_ENDMARKER);
}
