/* What the files of LPO share. */
#pragma once

#include "languages/lpo/lv-lpo-vectors.h"
#include "languages/lv-front-end.h"

/* clang-format off */
enum
{
  TOKEN_ASSIGN = LV_TOKEN_FIRST, TOKEN_MINUS, TOKEN_PLUS, TOKEN_TIMES, TOKEN_NOT, TOKEN_AND,
  TOKEN_EQ, TOKEN_SEPARATOR, TOKEN_PAIR_OP, TOKEN_OPEN_PAR, TOKEN_CLOSE_PAR, TOKEN_OPEN_BLOCK,
  TOKEN_CLOSE_BLOCK, TOKEN_OPEN_VECT, TOKEN_CLOSE_VECT,
  TOKEN_PRINT, TOKEN_VAR, TOKEN_TRUE, TOKEN_FALSE, TOKEN_IF, TOKEN_ELSE, TOKEN_FST, TOKEN_SND,
  TOKEN_FOREACH, TOKEN_IN, TOKEN_IDENT, TOKEN_NUM, TOKEN_EOF,
  N_TOKENS
};
/* clang-format on */

#define INTEGER_BITS 32

/* The course's tests quote this message, which is therefore never translated. */
#define LV_LPO_WRONG_TYPE "Found "

extern const LvLanguage lv_lpo;
extern const LvClue lv_lpo_clues[];
extern const LvProduction lv_lpo_generator[];

/* lv-lpo-lexer.c */
extern const LvTokenInfo lv_lpo_tokens[N_TOKENS];
void lv_lpo_lex (LvLexer *lexer);

/* lv-lpo-parser.c */
LvNode *lv_lpo_parse (LvParser *parser);
LvNode *lv_lpo_parse_block (LvParser *parser);

/* lv-lpo-checker.c */
void lv_lpo_check (const LvSource *source, LvTree *tree, LvDiagnostics *diagnostics);

/* lv-lpo-mistakes.c */
#define LV_LPO_DECLARE_IT N_ ("declare it first, in this block or one around it: `var %s = …`")
extern const LvMistakes lv_lpo_mistakes;
void lv_lpo_explain_fault (const LvProgram *program, const LvFault *fault, LvDiagnostic *error);
