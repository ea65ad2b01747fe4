/* What the files of Tally share. It is a toy that joins traits as no course does: procedures under
 * lexical scope, and a counting loop over 64-bit integers that divide downwards. */
#pragma once

#include "languages/lv-front-end.h"

/* clang-format off */
enum
{
  TOKEN_NAME = LV_TOKEN_FIRST, TOKEN_NUMBER, TOKEN_LET, TOKEN_SHOW, TOKEN_FOR, TOKEN_UPTO,
  TOKEN_DEFINE, TOKEN_CALL, TOKEN_IS, TOKEN_PLUS, TOKEN_MINUS, TOKEN_OVER, TOKEN_THEN, TOKEN_OPEN,
  TOKEN_CLOSE, TOKEN_BEGIN, TOKEN_FINISH,
  N_TOKENS
};
/* clang-format on */

extern const LvLanguage lv_tally;
extern const LvTokenInfo lv_tally_tokens[N_TOKENS];

void lv_tally_lex (LvLexer *lexer);
LvNode *lv_tally_parse (LvParser *parser);
