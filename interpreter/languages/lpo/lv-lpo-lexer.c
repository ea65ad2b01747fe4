/* LPO's lexer. It serves every edition, since keywords and signs come from the table of tokens. */
#include "languages/lpo/lv-lpo.h"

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
