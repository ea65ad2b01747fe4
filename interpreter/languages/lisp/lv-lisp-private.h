/* What the files of the LISP-like language share. */
#pragma once

#include "engine/lv-fault.h"
#include "languages/lisp/lv-lisp.h"

enum
{
  /* The keywords that start a form. */
  TOKEN_BLOCK = LV_TOKEN_FIRST,
  TOKEN_SET,
  TOKEN_PRINT,
  TOKEN_INPUT,
  TOKEN_IF,
  TOKEN_WHILE,
  TOKEN_ADD,
  TOKEN_SUB,
  TOKEN_MUL,
  TOKEN_DIV,
  TOKEN_LT,
  TOKEN_GT,
  TOKEN_EQ,
  TOKEN_AND,
  TOKEN_OR,
  TOKEN_NOT,
  /* The atoms, which stand alone. */
  TOKEN_TRUE,
  TOKEN_FALSE,
  TOKEN_NUMBER,
  TOKEN_VARIABLE,

  TOKEN_LP,
  TOKEN_RP,
  N_TOKENS
};

/* What the grammar wants in some place, and what a form is. */
typedef enum
{
  SORT_NONE,
  SORT_STATEMENT, /* or a BLOCK */
  SORT_NUMBER,
  SORT_BOOLEAN,
  SORT_VARIABLE,
} LvSort;

/* A form is a keyword and its operands, in parentheses. */
typedef struct
{
  LvSort sort;
  LvNodeKind node;
  LvSort operands[4]; /* then SORT_NONE; a BLOCK repeats its one */
  const char *example;
} LvForm;

/* Indexed by token kind; all zeros for a kind that starts no form. */
extern const LvForm lv_lisp_forms[N_TOKENS];

/* A word that runs into a number, or the reverse, stays one token, which the lexer marks thus and
 * the parser rejects. */
static inline gboolean
lv_lisp_is_run_together (const LvToken *token)
{
  return token->category == LV_CATEGORY_ERROR && token->kind != LV_TOKEN_ERROR;
}

void lv_lisp_lex (LvLexer *lexer);
LvNode *lv_lisp_parse (LvParser *parser);

/* lv-lisp-hints.c */

/* Gives `error` the hint for `word`, a word or a sign from another language. Returns the keyword
 * that plainly replaces it, which is static, or NULL. */
const char *lv_lisp_explain_foreign (LvDiagnostic *error, const char *word);

/* Reports that the current token is no operand of the `wanted` sort for `form`, which is NULL
 * outside any. Returns an ERROR node, and reads nothing. */
LvNode *lv_lisp_reject_operand (LvParser *parser, const LvForm *form, LvSort wanted);

/* Reports that the current token, which follows a `(`, starts no form. Returns the keyword that it
 * stands for, or LV_TOKEN_ERROR. */
LvTokenKind lv_lisp_reject_keyword (LvParser *parser, LvSort wanted);

/* Reports that the current token is one operand too many for the `form` of `opener`. */
void lv_lisp_reject_excess (LvParser *parser, const LvForm *form, const LvToken *opener);

void lv_lisp_explain_fault (const LvProgram *program, const LvFault *fault, LvDiagnostic *error);

/* lv-lisp-parentheses.c. The functions find this state in the parser's `data`. */

typedef struct
{
  int unclosed;    /* opening less closing parentheses, not counting those already reported */
  guint misplaced; /* closing ones reported as missing, that stand at the end instead */
  const LvToken *after_run; /* the token after the last run of `)` that was looked along */
  LvDiagnostic *missing;    /* the last report of a missing one, or NULL */
} LvBalance;

LvBalance lv_lisp_count_parentheses (const LvTokens *tokens);

/* Reports that the current token, a keyword, has no `(` before it. Returns whether the form has a
 * `)` all the same. */
gboolean lv_lisp_reject_unopened (LvParser *parser);

/* Reports and reads a `(` that is typed twice, if one comes next. */
void lv_lisp_skip_doubled (LvParser *parser);

/* Reports and reads each `)` that comes too early to be meant for `opener`. */
void lv_lisp_skip_surplus (LvParser *parser, const LvToken *opener);

/* Whether the BLOCK of `opener` should have been closed before the current token. */
gboolean lv_lisp_block_is_over (LvParser *parser, const LvToken *opener);

/* Gets past the end of the form of `opener`, whatever stands in the way. `form` may be NULL. */
void lv_lisp_close_form (LvParser *parser, const LvToken *opener, const LvForm *form);

/* Reports and reads each `)` that comes outside any form. */
void lv_lisp_skip_unmatched (LvParser *parser);
