#include "languages/tally/lv-tally.h"

const LvTokenInfo lv_tally_tokens[N_TOKENS] = {
  DESCRIBED (NAME, N_ ("a name"), NAME),
  DESCRIBED (NUMBER, N_ ("a number"), NUMBER),
  SPELT (LET, "let", KEYWORD),
  SPELT (SHOW, "show", KEYWORD),
  SPELT (FOR, "for", KEYWORD),
  SPELT (UPTO, "upto", KEYWORD),
  SPELT (DEFINE, "define", KEYWORD),
  SPELT (CALL, "call", KEYWORD),
  SPELT (IS, "=", OPERATOR),
  SPELT (PLUS, "+", OPERATOR),
  SPELT (MINUS, "-", OPERATOR),
  SPELT (OVER, "/", OPERATOR),
  SPELT (THEN, ";", PUNCTUATION),
  SPELT (OPEN, "(", PUNCTUATION),
  SPELT (CLOSE, ")", PUNCTUATION),
  SPELT (BEGIN, "{", PUNCTUATION),
  SPELT (FINISH, "}", PUNCTUATION),
};

/* NAME = letter {letter | digit} */
static void
lex_word (LvLexer *lexer)
{
  while (g_ascii_isalnum (*lexer->cursor))
    lexer->cursor++;
  lv_lexer_emit_word (lexer, TOKEN_NAME);
}

/* NUMBER = digit {digit} */
static void
lex_number (LvLexer *lexer)
{
  while (g_ascii_isdigit (*lexer->cursor))
    lexer->cursor++;
  lv_lexer_emit_integer (lexer, TOKEN_NUMBER, 64);
}

void
lv_tally_lex (LvLexer *lexer)
{
  for (lv_lexer_skip_space (lexer); *lexer->cursor != '\0'; lv_lexer_skip_space (lexer))
    if (g_ascii_isalpha (*lexer->cursor))
      lex_word (lexer);
    else if (g_ascii_isdigit (*lexer->cursor))
      lex_number (lexer);
    else if (!lv_lexer_sign (lexer))
      lv_lexer_reject (lexer);
}
