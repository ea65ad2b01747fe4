/* Repeat's tokens, and the lexer that reads them. */
#include <glib/gi18n-lib.h>
#include <string.h>

#include "languages/repeat/lv-repeat-private.h"

const LvTokenInfo lv_repeat_tokens[N_TOKENS] = {
  [TOKEN_INT] = { "INT", "int", LV_CATEGORY_KEYWORD },
  [TOKEN_ARRAY] = { "ARRAY", "array", LV_CATEGORY_KEYWORD },
  [TOKEN_PROC] = { "PROC", "proc", LV_CATEGORY_KEYWORD },
  [TOKEN_VAL] = { "VAL", "val", LV_CATEGORY_KEYWORD },
  [TOKEN_REF] = { "REF", "ref", LV_CATEGORY_KEYWORD },
  [TOKEN_SKIP] = { "SKIP", "skip", LV_CATEGORY_KEYWORD },
  [TOKEN_BREAK] = { "BREAK", "break", LV_CATEGORY_KEYWORD },
  [TOKEN_IF] = { "IF", "if", LV_CATEGORY_KEYWORD },
  [TOKEN_THEN] = { "THEN", "then", LV_CATEGORY_KEYWORD },
  [TOKEN_ELSE] = { "ELSE", "else", LV_CATEGORY_KEYWORD },
  [TOKEN_REPEAT] = { "REPEAT", "repeat", LV_CATEGORY_KEYWORD },
  [TOKEN_FOREVER] = { "FOREVER", "forever", LV_CATEGORY_KEYWORD },
  [TOKEN_TRUE] = { "TRUE", "true", LV_CATEGORY_BOOLEAN },
  [TOKEN_FALSE] = { "FALSE", "false", LV_CATEGORY_BOOLEAN },
  [TOKEN_NOT] = { "NOT", "not", LV_CATEGORY_OPERATOR },
  [TOKEN_AND] = { "AND", "and", LV_CATEGORY_OPERATOR },
  [TOKEN_OR] = { "OR", "or", LV_CATEGORY_OPERATOR },
  [TOKEN_ID] = { "ID", NULL, LV_CATEGORY_NAME, N_ ("a name") },
  [TOKEN_NUM] = { "NUM", NULL, LV_CATEGORY_NUMBER, N_ ("a number") },
  [TOKEN_ASSIGN] = { "ASSIGN", ":=", LV_CATEGORY_OPERATOR },
  [TOKEN_PLUS] = { "PLUS", "+", LV_CATEGORY_OPERATOR },
  [TOKEN_MINUS] = { "MINUS", "-", LV_CATEGORY_OPERATOR },
  [TOKEN_TIMES] = { "TIMES", "*", LV_CATEGORY_OPERATOR },
  [TOKEN_EQUAL] = { "EQUAL", "=", LV_CATEGORY_OPERATOR },
  [TOKEN_LESS_EQUAL] = { "LESS_EQUAL", "<=", LV_CATEGORY_OPERATOR },
  [TOKEN_SEMICOLON] = { "SEMICOLON", ";", LV_CATEGORY_PUNCTUATION },
  [TOKEN_OPEN_PARENTHESIS] = { "OPEN_PAREN", "(", LV_CATEGORY_PUNCTUATION },
  [TOKEN_CLOSE_PARENTHESIS] = { "CLOSE_PAREN", ")", LV_CATEGORY_PUNCTUATION },
  [TOKEN_OPEN_BRACKET] = { "OPEN_BRACKET", "[", LV_CATEGORY_PUNCTUATION },
  [TOKEN_CLOSE_BRACKET] = { "CLOSE_BRACKET", "]", LV_CATEGORY_PUNCTUATION },
  [TOKEN_OPEN_BRACE] = { "OPEN_BRACE", "{", LV_CATEGORY_PUNCTUATION },
  [TOKEN_CLOSE_BRACE] = { "CLOSE_BRACE", "}", LV_CATEGORY_PUNCTUATION },
};

#define NO_COMMENTS N_ ("there are no comments: remove this one")
#define NO_STRINGS N_ ("there are no strings: variables hold integers")
#define NO_DIVISION N_ ("there is no division or remainder: subtract in a loop")
#define NO_UNEQUAL N_ ("for \"not equal\" write `not a = b`")
#define NO_AT_LEAST N_ ("the only order is `<=`: for `a >= b` write `b <= a`")

static const LvAdvice foreign_signs[] = {
  { "//", NO_COMMENTS, NULL, "\n" },
  { "#", NO_COMMENTS, NULL, "\n" },
  { "/*", NO_COMMENTS, NULL, "*/" },
  { "\"", NO_STRINGS, NULL, "\"" },
  { "'", NO_STRINGS, NULL, "'" },
  { "/", NO_DIVISION },
  { "%", NO_DIVISION },
  { "!=", NO_UNEQUAL },
  { "<>", NO_UNEQUAL },
  { "≠", NO_UNEQUAL },
  { ">=", NO_AT_LEAST },
  { "≥", NO_AT_LEAST },
  { "<", N_ ("the only order is `<=`: for `a < b` write `not b <= a`") },
  { ">", N_ ("the only order is `<=`: for `a > b` write `not a <= b`") },
  { "&&", N_ ("write `and`"), "and" },
  { "||", N_ ("write `or`"), "or" },
  { "!", N_ ("write `not`"), "not" },
  { ",",
    N_ ("write `int x; int y;`; a procedure takes one argument, and finds others in variables") },
  { ":", N_ ("assignment is written `:=`, and a condition is followed by `then`") },
  { ".", N_ ("numbers are whole") },
  { "_", N_ ("a name has only letters and digits: write `myName`") },
  { NULL },
};

/* The signs of the course's abstract syntax. */
static const struct
{
  const char *text;
  LvTokenKind kind;
} abstract_signs[] = {
  { "×", TOKEN_TIMES }, { "∧", TOKEN_AND },        { "∨", TOKEN_OR },
  { "¬", TOKEN_NOT },   { "≤", TOKEN_LESS_EQUAL },
};

/* Whether the word just read is a `var` that opens a declaration. Anywhere else it is a name. */
static gboolean
is_abstract_int (const LvLexer *lexer)
{
  const LvTokenSet before = ONE (SEMICOLON) | ONE (OPEN_BRACE) | LV_TOKEN_BIT (LV_TOKEN_ERROR);

  if (lexer->cursor - lexer->start != 3 || strncmp (lexer->start, "var", 3) != 0)
    return FALSE;

  const LvToken *previous = lv_lexer_previous (lexer);

  return (previous == NULL || (LV_TOKEN_BIT (previous->kind) & before) != 0)
         && g_ascii_isalpha (lexer->cursor[strspn (lexer->cursor, " \t\f\v\n")]);
}

/* ID = letter {letter | digit} */
static void
lex_word (LvLexer *lexer)
{
  while (g_ascii_isalnum (*lexer->cursor))
    lexer->cursor++;
  if (is_abstract_int (lexer))
    lv_lexer_emit_tolerated (lexer, TOKEN_INT, "int");
  else
    lv_lexer_emit_word (lexer, TOKEN_ID);
}

/* NUM = digit {digit} */
static void
lex_number (LvLexer *lexer)
{
  while (g_ascii_isdigit (*lexer->cursor))
    lexer->cursor++;
  lv_lexer_emit_integer (lexer, TOKEN_NUM, 64);
}

static void
lex_other (LvLexer *lexer)
{
  for (gsize i = 0; i < G_N_ELEMENTS (abstract_signs); i++)
    if (lv_lexer_accept (lexer, abstract_signs[i].text))
      {
        LvTokenKind kind = abstract_signs[i].kind;

        lv_lexer_emit_tolerated (lexer, kind, lv_repeat_tokens[kind].spelling);
        return;
      }
  lv_advise_on_sign (lexer, foreign_signs);
}

/* A mend that puts a word in place of a sign must keep it apart from its neighbours, or else
 * `a∧b` would become `aandb`. */
static void
space_out (LvDiagnostic *diagnostic, const char *text)
{
  LvSpan span = diagnostic->replaced;

  if (diagnostic->replacement == NULL || !g_ascii_isalpha (diagnostic->replacement[0]))
    return;

  g_autofree char *spaced =
      g_strconcat (span.start > 0 && g_ascii_isalnum (text[span.start - 1]) ? " " : "",
                   diagnostic->replacement, g_ascii_isalnum (text[span.end]) ? " " : "", NULL);

  lv_diagnostic_mend (diagnostic, span, spaced);
}

void
lv_repeat_lex (LvLexer *lexer)
{
  GPtrArray *reported = lexer->diagnostics->items;

  for (lv_lexer_skip_space (lexer); *lexer->cursor != '\0'; lv_lexer_skip_space (lexer))
    if (g_ascii_isdigit (*lexer->cursor))
      lex_number (lexer);
    else if (g_ascii_isalpha (*lexer->cursor))
      lex_word (lexer);
    else if (!lv_lexer_sign (lexer))
      lex_other (lexer);
  for (guint i = 0; i < reported->len; i++)
    space_out (reported->pdata[i], lv_source_text (lexer->source));
}
