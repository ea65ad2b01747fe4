/* LPO's tokens, and the lexer that reads them. */
#include "languages/lpo/lv-lpo.h"

const LvTokenInfo lv_lpo_tokens[N_TOKENS] = {
  SPELT (ASSIGN, "=", OPERATOR),
  SPELT (MINUS, "-", OPERATOR),
  SPELT (PLUS, "+", OPERATOR),
  SPELT (TIMES, "*", OPERATOR),
  SPELT (NOT, "!", OPERATOR),
  SPELT (AND, "&&", OPERATOR),
  SPELT (EQ, "==", OPERATOR),
  SPELT (SEPARATOR, ";", PUNCTUATION),
  SPELT (PAIR_OP, ",", OPERATOR),
  SPELT (OPEN_PAR, "(", PUNCTUATION),
  SPELT (CLOSE_PAR, ")", PUNCTUATION),
  SPELT (OPEN_BLOCK, "{", PUNCTUATION),
  SPELT (CLOSE_BLOCK, "}", PUNCTUATION),
  SPELT (OPEN_VECT, "[", PUNCTUATION),
  SPELT (CLOSE_VECT, "]", PUNCTUATION),
  SPELT (PRINT, "print", KEYWORD),
  SPELT (VAR, "var", KEYWORD),
  [TOKEN_TRUE] = { "BOOL", "true", LV_CATEGORY_BOOLEAN },
  [TOKEN_FALSE] = { "BOOL", "false", LV_CATEGORY_BOOLEAN },
  SPELT (IF, "if", KEYWORD),
  SPELT (ELSE, "else", KEYWORD),
  SPELT (FST, "fst", OPERATOR),
  SPELT (SND, "snd", OPERATOR),
  SPELT (FOREACH, "foreach", KEYWORD),
  SPELT (IN, "in", KEYWORD),
  DESCRIBED (IDENT, N_ ("a name"), NAME),
  DESCRIBED (NUM, N_ ("a number"), NUMBER),
  DESCRIBED (EOF, N_ ("the end of the file"), LAYOUT),
};

/* IDENT = letter {letter | digit | "_"}
 * BOOL = "true" | "false" */
static void
lex_word (LvLexer *lexer)
{
  while (g_ascii_isalnum (*lexer->cursor) || *lexer->cursor == '_')
    lexer->cursor++;
  lv_lexer_emit_word (lexer, TOKEN_IDENT);
}

/* NUM = "0" | nonzero {digit} */
static void
lex_number (LvLexer *lexer)
{
  if (*lexer->cursor++ != '0')
    while (g_ascii_isdigit (*lexer->cursor))
      lexer->cursor++;
  lv_lexer_emit_integer (lexer, TOKEN_NUM, INTEGER_BITS);
}

void
lv_lpo_lex (LvLexer *lexer)
{
  for (lv_lexer_skip_space (lexer); *lexer->cursor != '\0'; lv_lexer_skip_space (lexer))
    if (g_ascii_isalpha (*lexer->cursor))
      lex_word (lexer);
    else if (g_ascii_isdigit (*lexer->cursor))
      lex_number (lexer);
    else if (lexer->cursor[0] == '/' && lexer->cursor[1] == '/')
      lv_lexer_skip_comment (lexer);
    else if (!lv_lexer_sign (lexer))
      lv_lexer_reject (lexer);
  lv_lexer_emit (lexer, TOKEN_EOF);
}
