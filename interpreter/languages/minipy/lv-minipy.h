/* What the files of Mini-Python share. */
#pragma once

#include "languages/lv-front-end.h"

/* clang-format off */
enum
{
  TOKEN_ID = LV_TOKEN_FIRST, TOKEN_NUM,
  TOKEN_IF, TOKEN_ELIF, TOKEN_ELSE, TOKEN_WHILE, TOKEN_BREAK, TOKEN_CONTINUE, TOKEN_PRINT,
  TOKEN_LIST, TOKEN_APPEND, TOKEN_AND, TOKEN_OR, TOKEN_NOT, TOKEN_TRUE, TOKEN_FALSE,
  TOKEN_PLUS, TOKEN_MINUS, TOKEN_STAR, TOKEN_DOUBLESLASH, TOKEN_LESS, TOKEN_LESSEQUAL,
  TOKEN_GREATER, TOKEN_GREATEREQUAL, TOKEN_EQEQUAL, TOKEN_NOTEQUAL, TOKEN_EQUAL,
  TOKEN_LPAR, TOKEN_RPAR, TOKEN_LSQB, TOKEN_RSQB, TOKEN_COLON, TOKEN_DOT, TOKEN_SEMI,
  TOKEN_NEWLINE, TOKEN_INDENT, TOKEN_DEDENT, TOKEN_ENDMARKER,
  N_TOKENS
};
/* clang-format on */

#define INTEGER_BITS 64
#define TAB_WIDTH 4

extern const LvLanguage lv_minipy;
extern const LvClue lv_minipy_clues[];
extern const LvProduction lv_minipy_generator[];

/* lv-minipy-lexer.c */
extern const LvTokenInfo lv_minipy_tokens[N_TOKENS];
void lv_minipy_lex (LvLexer *lexer);

/* lv-minipy-parser.c */
LvNode *lv_minipy_parse (LvParser *parser);
LvNode *lv_minipy_parse_indented (LvParser *parser);

/* lv-minipy-mistakes.c */
extern const LvMistakes lv_minipy_mistakes;
void lv_minipy_explain_fault (const LvProgram *program, const LvFault *fault, LvDiagnostic *error);

/* Reports the `line` whose `width` lies between two levels. Returns whether it meant the outer. */
gboolean lv_minipy_reject_indentation (LvLexer *lexer, const char *line, guint width, guint outer,
                                       guint inner);

/* lv-minipy-open-points.c */
extern const LvOpenPoint lv_minipy_open_points[];

/* lv-minipy-probes.c */
extern const LvProbe lv_minipy_probes[];
