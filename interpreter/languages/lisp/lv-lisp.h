/* What the files of the LISP-like language share. */
#pragma once

#include "languages/lv-front-end.h"

/* clang-format off */
enum
{
  TOKEN_BLOCK = LV_TOKEN_FIRST, TOKEN_SET, TOKEN_PRINT, TOKEN_INPUT, TOKEN_IF, TOKEN_WHILE,
  TOKEN_ADD, TOKEN_SUB, TOKEN_MUL, TOKEN_DIV, TOKEN_LT, TOKEN_GT, TOKEN_EQ, TOKEN_AND, TOKEN_OR,
  TOKEN_NOT, TOKEN_TRUE, TOKEN_FALSE, TOKEN_NUMBER, TOKEN_VARIABLE, TOKEN_LP, TOKEN_RP,
  TOKEN_NUMBER_AND_WORD, TOKEN_WORD_AND_NUMBER,
  N_TOKENS
};
/* clang-format on */

#define INTEGER_BITS 64

/* The rule of the grammar that is wanted in some place, or that a form belongs to. */
typedef enum
{
  SORT_NONE,
  SORT_BLOCK,
  SORT_STATEMENT,
  SORT_NUM,
  SORT_BOOL,
  SORT_VARIABLE,
} LvSort;

/* A form is a keyword and its operands, in parentheses. */
typedef struct
{
  LvSort sort;
  LvNodeKind node;
  guint n_operands; /* 0 for one or more, all of the first sort */
  LvSort operands[3];
} LvForm;

extern const LvLanguage lv_lisp;
extern const LvClue lv_lisp_clues[];
extern const LvProduction lv_lisp_generator[];

/* lv-lisp-lexer.c */
extern const LvTokenInfo lv_lisp_tokens[N_TOKENS];
void lv_lisp_lex (LvLexer *lexer);

static inline gboolean
lv_lisp_ends_atom (char character)
{
  return character == '(' || character == ')' || character == '\n' || character == '\0'
         || lv_is_blank (character);
}

/* lv-lisp-parser.c. The table is all zeros for a kind of token that starts no form. */
extern const LvForm lv_lisp_forms[N_TOKENS];
LvNode *lv_lisp_parse (LvParser *parser);
LvNode *lv_lisp_parse_operand (LvParser *parser, LvSort sort);
void lv_lisp_parse_operands (LvParser *parser, const LvForm *form, LvSequence *operands);

/* lv-lisp-parentheses.c */
gboolean lv_lisp_resynchronise (LvParser *parser, LvSequence *sequence, gboolean goes_on);

/* Read a form that lacks its `(`, and the rest of one whose keyword is unknown. */
LvNode *lv_lisp_read_unopened (LvParser *parser, const char *example);
void lv_lisp_skip_form (LvParser *parser, const LvToken *opener);

/* The keyword of the form that starts at `opener`, which may lack its `(`. */
static inline const LvToken *
lv_lisp_keyword (const LvToken *opener)
{
  return opener + (opener->kind == TOKEN_LP);
}

/* lv-lisp-mistakes.c */
extern const LvMistakes lv_lisp_mistakes;
void lv_lisp_explain_fault (const LvProgram *program, const LvFault *fault, LvDiagnostic *error);

/* lv-lisp-open-points.c */
extern const LvOpenPoint lv_lisp_open_points[];

/* lv-lisp-probes.c */
extern const LvProbe lv_lisp_probes[];
