/* What the files of Mini-Python share. */
#pragma once

#include "engine/lv-fault.h"
#include "languages/minipy/lv-minipy.h"

enum
{
  TOKEN_ID = LV_TOKEN_FIRST,
  TOKEN_NUM,
  /* The keywords. */
  TOKEN_IF,
  TOKEN_ELIF,
  TOKEN_ELSE,
  TOKEN_WHILE,
  TOKEN_BREAK,
  TOKEN_CONTINUE,
  TOKEN_PRINT,
  TOKEN_LIST,
  TOKEN_APPEND,
  TOKEN_AND,
  TOKEN_OR,
  TOKEN_NOT,
  TOKEN_TRUE,
  TOKEN_FALSE,
  /* The signs. */
  TOKEN_PLUS,
  TOKEN_MINUS,
  TOKEN_STAR,
  TOKEN_DOUBLESLASH,
  TOKEN_LESS,
  TOKEN_LESSEQUAL,
  TOKEN_GREATER,
  TOKEN_GREATEREQUAL,
  TOKEN_EQEQUAL,
  TOKEN_NOTEQUAL,
  TOKEN_EQUAL,
  TOKEN_LPAR,
  TOKEN_RPAR,
  TOKEN_LSQB,
  TOKEN_RSQB,
  TOKEN_COLON,
  TOKEN_DOT,
  TOKEN_SEMI,
  /* The tokens that have no text. */
  TOKEN_NEWLINE,
  TOKEN_INDENT,
  TOKEN_DEDENT,
  TOKEN_ENDMARKER,
  N_TOKENS
};

void lv_minipy_lex (LvLexer *lexer);
LvNode *lv_minipy_parse (LvParser *parser);

/* Give a syntax error, and a runtime error, the hint that fits it. */
void lv_minipy_explain_syntax (LvParser *parser, LvDiagnostic *error, LvTokenKind expected);
void lv_minipy_explain_fault (const LvProgram *program, const LvFault *fault, LvDiagnostic *error);

/* Whether `word` is a function in real Python, which leaves it free to name a variable. */
gboolean lv_minipy_is_builtin (const char *word);

/* What to tell someone who uses `text`, a word or a sign of real Python that this subset lacks.
 * The result is static and translated; NULL if `text` is no such thing. */
const char *lv_minipy_subset_hint (const char *text);
