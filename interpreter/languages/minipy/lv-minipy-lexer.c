/* Mini-Python's lexer. It reads a line at a time, and turns changes of indentation into INDENT and
 * DEDENT tokens, so that the parser can treat them like brackets. */
#include "languages/minipy/lv-minipy.h"

const LvTokenInfo lv_minipy_tokens[N_TOKENS] = {
  DESCRIBED (ID, N_ ("a name"), NAME),
  DESCRIBED (NUM, N_ ("a number"), NUMBER),
  SPELT (IF, "if", KEYWORD),
  SPELT (ELIF, "elif", KEYWORD),
  SPELT (ELSE, "else", KEYWORD),
  SPELT (WHILE, "while", KEYWORD),
  SPELT (BREAK, "break", KEYWORD),
  SPELT (CONTINUE, "continue", KEYWORD),
  SPELT (PRINT, "print", KEYWORD),
  SPELT (LIST, "list", KEYWORD),
  SPELT (APPEND, "append", KEYWORD),
  SPELT (AND, "and", OPERATOR),
  SPELT (OR, "or", OPERATOR),
  SPELT (NOT, "not", OPERATOR),
  SPELT (TRUE, "True", BOOLEAN),
  SPELT (FALSE, "False", BOOLEAN),
  SPELT (PLUS, "+", OPERATOR),
  SPELT (MINUS, "-", OPERATOR),
  SPELT (STAR, "*", OPERATOR),
  SPELT (DOUBLESLASH, "//", OPERATOR),
  SPELT (LESS, "<", OPERATOR),
  SPELT (LESSEQUAL, "<=", OPERATOR),
  SPELT (GREATER, ">", OPERATOR),
  SPELT (GREATEREQUAL, ">=", OPERATOR),
  SPELT (EQEQUAL, "==", OPERATOR),
  SPELT (NOTEQUAL, "!=", OPERATOR),
  SPELT (EQUAL, "=", OPERATOR),
  SPELT (LPAR, "(", PUNCTUATION),
  SPELT (RPAR, ")", PUNCTUATION),
  SPELT (LSQB, "[", PUNCTUATION),
  SPELT (RSQB, "]", PUNCTUATION),
  SPELT (COLON, ":", PUNCTUATION),
  SPELT (DOT, ".", PUNCTUATION),
  SPELT (SEMI, ";", PUNCTUATION),
  DESCRIBED (NEWLINE, N_ ("the end of the line"), LAYOUT),
  DESCRIBED (INDENT, N_ ("an indented line"), LAYOUT),
  DESCRIBED (DEDENT, N_ ("the end of the block"), LAYOUT),
  DESCRIBED (ENDMARKER, N_ ("the end of the file"), LAYOUT),
};

/* Indentation */

#define STACK_TITLE N_ ("Indentation stack")

/* An open block. The first, of width 0, is never closed. */
typedef struct
{
  guint width;
  guint alias; /* a wrong width that was taken to mean this one, so that it is reported once */
} Level;

static Level *
level_from_top (const GArray *levels, guint distance)
{
  return &g_array_index (levels, Level, levels->len - 1 - distance);
}

static gboolean
has_width (const Level *level, guint width)
{
  return width == level->width || width == level->alias;
}

static void
push_level (LvLexer *lexer, GArray *levels, guint width)
{
  Level level = { width, width };

  LV_EXPLAIN (lexer, _ ("%u is more than the %u on top of the stack, so it is pushed: INDENT."),
              width, level_from_top (levels, 0)->width);
  lv_lexer_log_push (lexer->log, STACK_TITLE, width);
  g_array_append_val (levels, level);
  lv_lexer_emit (lexer, TOKEN_INDENT);
}

static void
pop_level (LvLexer *lexer, GArray *levels, guint width)
{
  LV_EXPLAIN (lexer, _ ("%u is less than the %u on top of the stack, which is popped: DEDENT."),
              width, level_from_top (levels, 0)->width);
  lv_lexer_log_pop (lexer->log);
  g_array_set_size (levels, levels->len - 1);
  lv_lexer_emit (lexer, TOKEN_DEDENT);
}

/* Opens or closes levels until the innermost has the `width` of the `line` being read. */
static void
match_indentation (LvLexer *lexer, GArray *levels, const char *line, guint width)
{
  for (Level *inner; !has_width (inner = level_from_top (levels, 0), width);)
    if (width > inner->width)
      push_level (lexer, levels, width);
    else if (width < inner[-1].width || has_width (inner - 1, width))
      pop_level (lexer, levels, width);
    else if (lv_minipy_reject_indentation (lexer, line, width, inner[-1].width, inner->width))
      inner[-1].alias = width;
    else
      inner->alias = width;
}

static gboolean
at_end_of_code (const LvLexer *lexer)
{
  return *lexer->cursor == '\n' || *lexer->cursor == '#' || *lexer->cursor == '\0';
}

static guint
read_indentation (LvLexer *lexer)
{
  guint width = 0;

  for (; lv_is_blank (*lexer->cursor); lexer->cursor++)
    width += *lexer->cursor == '\t' ? TAB_WIDTH : *lexer->cursor == ' ';
  if (!at_end_of_code (lexer))
    LV_EXPLAIN (lexer, _ ("The indentation of this line is %u, to compare with the stack."), width);
  lv_lexer_discard (lexer);
  return width;
}

/* Tokens */

/* ID = letter {letter | digit} */
static void
lex_word (LvLexer *lexer)
{
  while (g_ascii_isalnum (*lexer->cursor))
    lexer->cursor++;
  if (lv_lexer_at_any_letter (lexer))
    lv_lexer_reject (lexer);
  else
    lv_lexer_emit_word (lexer, TOKEN_ID);
}

/* NUM = "0" | nonzero {digit} */
static void
lex_number (LvLexer *lexer)
{
  while (g_ascii_isdigit (*lexer->cursor))
    lexer->cursor++;
  if (lexer->start[0] == '0' && lexer->cursor - lexer->start > 1)
    lv_lexer_reject_leading_zero (lexer);
  else
    lv_lexer_emit_integer (lexer, TOKEN_NUM, INTEGER_BITS);
}

static void
lex_token (LvLexer *lexer)
{
  if (g_ascii_isalpha (*lexer->cursor))
    lex_word (lexer);
  else if (g_ascii_isdigit (*lexer->cursor))
    lex_number (lexer);
  else if (lv_lexer_sign (lexer))
    return;
  else if (lv_lexer_accept (lexer, "/"))
    lv_lexer_emit_tolerated (lexer, TOKEN_DOUBLESLASH, "//");
  else
    lv_lexer_reject (lexer);
}

/* Lines */

static void
tolerate_comment (LvLexer *lexer)
{
  LvSpan comment = lv_lexer_skip_comment (lexer);

  lv_advise (lv_diagnostics_tolerate (lexer->diagnostics, LV_PHASE_LEXICAL, comment,
                                      _ ("the course's grammar has no comments")),
             lexer->source, comment, _ ("remove the comment"), "");
}

/* Reads a line, short of its ending. One with no code gives no token at all. */
static void
lex_line (LvLexer *lexer, GArray *levels)
{
  const char *line = lexer->cursor;
  guint width = read_indentation (lexer);

  if (!at_end_of_code (lexer))
    {
      match_indentation (lexer, levels, line, width);
      for (; !at_end_of_code (lexer); lv_lexer_skip_blanks (lexer))
        lex_token (lexer);
      lv_lexer_emit (lexer, TOKEN_NEWLINE);
    }
  if (*lexer->cursor == '#')
    tolerate_comment (lexer);
}

void
lv_minipy_lex (LvLexer *lexer)
{
  g_autoptr (GArray) levels = g_array_set_size (g_array_new (FALSE, TRUE, sizeof (Level)), 1);

  lv_lexer_log_push (lexer->log, STACK_TITLE, 0);
  do
    lex_line (lexer, levels);
  while (lv_lexer_accept (lexer, "\n"));
  while (levels->len > 1)
    pop_level (lexer, levels, 0);
  lv_lexer_emit (lexer, TOKEN_ENDMARKER);
}
