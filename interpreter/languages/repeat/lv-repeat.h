/* What the files of Repeat's front end share. */
#pragma once

#include "languages/lv-front-end.h"

/* clang-format off */
enum
{
  TOKEN_INT = LV_TOKEN_FIRST, TOKEN_ARRAY, TOKEN_PROC, TOKEN_VAL, TOKEN_REF, TOKEN_SKIP,
  TOKEN_BREAK, TOKEN_IF, TOKEN_THEN, TOKEN_ELSE, TOKEN_REPEAT, TOKEN_FOREVER, TOKEN_TRUE,
  TOKEN_FALSE, TOKEN_NOT, TOKEN_AND, TOKEN_OR, TOKEN_ID, TOKEN_NUM,
  TOKEN_ASSIGN, TOKEN_PLUS, TOKEN_MINUS, TOKEN_TIMES, TOKEN_EQUAL, TOKEN_LESS_EQUAL,
  TOKEN_SEMICOLON, TOKEN_OPEN_PAREN, TOKEN_CLOSE_PAREN, TOKEN_OPEN_BRACKET, TOKEN_CLOSE_BRACKET,
  TOKEN_OPEN_BRACE, TOKEN_CLOSE_BRACE,
  N_TOKENS
};
/* clang-format on */

#define INTEGER_BITS 64

extern const LvLanguage lv_repeat;
extern const LvClue lv_repeat_clues[];
extern const LvProduction lv_repeat_generator[];

/* lv-repeat-lexer.c */
extern const LvTokenInfo lv_repeat_tokens[N_TOKENS];
void lv_repeat_lex (LvLexer *lexer);

/* lv-repeat-parser.c */
#define LV_REPEAT_EXTRA_SEMICOLON N_ ("a `;` goes only between two commands: remove it")
LvNode *lv_repeat_parse (LvParser *parser);
LvNode *lv_repeat_parse_declaration (LvParser *parser);
LvNode *lv_repeat_parse_procedure (LvParser *parser);
LvNode *lv_repeat_parse_block (LvParser *parser);

/* lv-repeat-mistakes.c */
extern const LvMistakes lv_repeat_mistakes;
void lv_repeat_explain_fault (const LvProgram *program, const LvFault *fault, LvDiagnostic *error);

/* lv-repeat-open-points.c */
extern const LvOpenPoint lv_repeat_open_points[];

/* lv-repeat-probes.c */
extern const LvProbe lv_repeat_probes[];
