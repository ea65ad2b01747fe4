/* What the parts of LPO's front end share. */
#pragma once

#include "engine/lv-fault.h"
#include "languages/lpo/lv-lpo-vectors.h"
#include "languages/lv-advice.h"

enum
{
  TOKEN_ASSIGN = LV_TOKEN_FIRST,
  TOKEN_MINUS,
  TOKEN_PLUS,
  TOKEN_TIMES,
  TOKEN_NOT,
  TOKEN_AND,
  TOKEN_EQ,
  TOKEN_SEPARATOR,
  TOKEN_PAIR_OP,
  TOKEN_OPEN_PAR,
  TOKEN_CLOSE_PAR,
  TOKEN_OPEN_BLOCK,
  TOKEN_CLOSE_BLOCK,
  TOKEN_OPEN_VECT,
  TOKEN_CLOSE_VECT,
  TOKEN_PRINT,
  TOKEN_VAR,
  TOKEN_TRUE,
  TOKEN_FALSE,
  TOKEN_IF,
  TOKEN_ELSE,
  TOKEN_FST,
  TOKEN_SND,
  TOKEN_FOREACH,
  TOKEN_IN,
  TOKEN_IDENT,
  TOKEN_NUM,
  TOKEN_EOF,
  N_TOKENS
};

/* The set that holds just one kind of token. */
#define ONE(name) LV_TOKEN_BIT (TOKEN_##name)
#define STATEMENT_KEYWORDS (ONE (VAR) | ONE (PRINT) | ONE (IF) | ONE (FOREACH))

/* The course's tests quote this message, which is therefore never translated. */
#define LV_LPO_WRONG_TYPE "Found "

extern const LvTokenInfo lv_lpo_tokens[N_TOKENS];

/* The phases, as the language's descriptor describes them. */
void lv_lpo_lex (LvLexer *lexer);
LvNode *lv_lpo_parse (LvParser *parser);
void lv_lpo_check (const LvSource *source, LvTree *tree, LvDiagnostics *diagnostics);

/* Put a syntax error and a runtime error in the course's words, and explain them in the hint. */
void lv_lpo_explain_syntax (LvParser *parser, LvDiagnostic *error, LvTokenKind expected);
void lv_lpo_explain_fault (const LvProgram *program, const LvFault *fault, LvDiagnostic *error);

/* Gives a hint to the error about a VARIABLE that has no declaration. */
void lv_lpo_explain_undeclared (const LvNode *variable, LvDiagnostic *error);
