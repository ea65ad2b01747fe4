/* Repeat's tokens, and the lexer that reads them. */
#include "languages/repeat/lv-repeat.h"

const LvTokenInfo lv_repeat_tokens[N_TOKENS] = {
  SPELT (INT, "int", KEYWORD),
  SPELT (ARRAY, "array", KEYWORD),
  SPELT (PROC, "proc", KEYWORD),
  SPELT (VAL, "val", KEYWORD),
  SPELT (REF, "ref", KEYWORD),
  SPELT (SKIP, "skip", KEYWORD),
  SPELT (BREAK, "break", KEYWORD),
  SPELT (IF, "if", KEYWORD),
  SPELT (THEN, "then", KEYWORD),
  SPELT (ELSE, "else", KEYWORD),
  SPELT (REPEAT, "repeat", KEYWORD),
  SPELT (FOREVER, "forever", KEYWORD),
  SPELT (TRUE, "true", BOOLEAN),
  SPELT (FALSE, "false", BOOLEAN),
  SPELT (NOT, "not", OPERATOR),
  SPELT (AND, "and", OPERATOR),
  SPELT (OR, "or", OPERATOR),
  DESCRIBED (ID, N_ ("a name"), NAME),
  DESCRIBED (NUM, N_ ("a number"), NUMBER),
  SPELT (ASSIGN, ":=", OPERATOR),
  SPELT (PLUS, "+", OPERATOR),
  SPELT (MINUS, "-", OPERATOR),
  SPELT (TIMES, "*", OPERATOR),
  SPELT (EQUAL, "=", OPERATOR),
  SPELT (LESS_EQUAL, "<=", OPERATOR),
  SPELT (SEMICOLON, ";", PUNCTUATION),
  SPELT (OPEN_PAREN, "(", PUNCTUATION),
  SPELT (CLOSE_PAREN, ")", PUNCTUATION),
  SPELT (OPEN_BRACKET, "[", PUNCTUATION),
  SPELT (CLOSE_BRACKET, "]", PUNCTUATION),
  SPELT (OPEN_BRACE, "{", PUNCTUATION),
  SPELT (CLOSE_BRACE, "}", PUNCTUATION),
};

/* The signs of the course's abstract syntax, which are tolerated. */
static const struct
{
  const char *text;
  LvTokenKind kind;
} abstract_signs[] = {
  { "×", TOKEN_TIMES }, { "∧", TOKEN_AND },        { "∨", TOKEN_OR },
  { "¬", TOKEN_NOT },   { "≤", TOKEN_LESS_EQUAL },
};

/* Whether the word just read is a `var` that opens a declaration, which is tolerated too. Anywhere
 * else it is a name. */
static gboolean
is_abstract_int (const LvLexer *lexer)
{
  const LvTokenSet before = ONE (SEMICOLON) | ONE (OPEN_BRACE) | LV_TOKEN_BIT (LV_TOKEN_ERROR);

  if (lexer->cursor - lexer->start != 3 || strncmp (lexer->start, "var", 3) != 0)
    return FALSE;

  const LvToken *previous = lv_lexer_previous (lexer);

  return (previous == NULL || lv_token_is_any (previous, before))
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
  lv_lexer_emit_integer (lexer, TOKEN_NUM, INTEGER_BITS);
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
  lv_lexer_reject (lexer);
}

void
lv_repeat_lex (LvLexer *lexer)
{
  for (lv_lexer_skip_space (lexer); *lexer->cursor != '\0'; lv_lexer_skip_space (lexer))
    if (g_ascii_isdigit (*lexer->cursor))
      lex_number (lexer);
    else if (g_ascii_isalpha (*lexer->cursor))
      lex_word (lexer);
    else if (!lv_lexer_sign (lexer))
      lex_other (lexer);
}
