/* What the parts of Repeat's front end share. */
#pragma once

#include "engine/lv-fault.h"
#include "languages/lv-advice.h"

enum
{
  TOKEN_INT = LV_TOKEN_FIRST,
  TOKEN_ARRAY,
  TOKEN_PROC,
  TOKEN_VAL,
  TOKEN_REF,
  TOKEN_SKIP,
  TOKEN_BREAK,
  TOKEN_IF,
  TOKEN_THEN,
  TOKEN_ELSE,
  TOKEN_REPEAT,
  TOKEN_FOREVER,
  TOKEN_TRUE,
  TOKEN_FALSE,
  TOKEN_NOT,
  TOKEN_AND,
  TOKEN_OR,
  TOKEN_ID,
  TOKEN_NUM,
  TOKEN_ASSIGN,
  TOKEN_PLUS,
  TOKEN_MINUS,
  TOKEN_TIMES,
  TOKEN_EQUAL,
  TOKEN_LESS_EQUAL,
  TOKEN_SEMICOLON,
  TOKEN_OPEN_PARENTHESIS,
  TOKEN_CLOSE_PARENTHESIS,
  TOKEN_OPEN_BRACKET,
  TOKEN_CLOSE_BRACKET,
  TOKEN_OPEN_BRACE,
  TOKEN_CLOSE_BRACE,
  N_TOKENS
};

/* The set that holds just one kind of token. */
#define ONE(name) LV_TOKEN_BIT (TOKEN_##name)
#define DECLARATION_KEYWORDS (ONE (INT) | ONE (ARRAY) | ONE (PROC))
#define COMMAND_KEYWORDS (ONE (SKIP) | ONE (BREAK) | ONE (IF) | ONE (REPEAT))

/* What follows the name that starts a command, and what ends a sequence of commands. */
#define AFTER_NAME (ONE (ASSIGN) | ONE (OPEN_BRACKET) | ONE (OPEN_PARENTHESIS))
#define CLOSERS                                                                                    \
  (ONE (ELSE) | ONE (FOREVER) | ONE (CLOSE_BRACE) | ONE (CLOSE_PARENTHESIS)                        \
   | LV_TOKEN_BIT (LV_TOKEN_END))

extern const LvTokenInfo lv_repeat_tokens[N_TOKENS];

/* The phases, as the language's descriptor describes them. */
void lv_repeat_lex (LvLexer *lexer);
LvNode *lv_repeat_parse (LvParser *parser);

/* These read `e`, `ID`, `ID ["[" e "]"]`, and an `inner` between the current bracket and `closing`.
 */
LvNode *lv_repeat_parse_expression (LvParser *parser);
LvNode *lv_repeat_parse_name (LvParser *parser);
LvNode *lv_repeat_parse_place (LvParser *parser);
LvNode *lv_repeat_parse_enclosed (LvParser *parser, LvParseFunc inner, LvTokenKind closing);

/* Recovery. This is the parser's `data`. */
typedef struct
{
  LvTokenSet awaited; /* what would end one of the sequences that are being read */
  int unclosed;       /* how many more `{` than `}` the program has */
  int lone_ifs;       /* how many more `if` than `else` */
} LvRepeatRecovery;

/* The kind of the current token; or, for a name that makes no sense where a command starts or
 * ends, the keyword that was probably meant. */
LvTokenKind lv_repeat_meant (const LvParser *parser);

/* Reports the current token if it is such a name. */
void lv_repeat_report_slip (LvParser *parser);

/* Whether the current token ends one of the sequences that are being read. */
gboolean lv_repeat_at_awaited (const LvParser *parser);

/* Whether what is missing before the current token, after a command in a `then`, is an `else`
 * rather than a `;`. */
gboolean lv_repeat_lacks_else (LvParser *parser);

/* After a mistake, skips to where a command or a declaration starts, or else to the end of a
 * sequence and returns FALSE. Where there was no mistake it does nothing. */
gboolean lv_repeat_recover (LvParser *parser);

/* After a mistake between brackets, skips past the `closing` one, if it is there. */
void lv_repeat_skip_enclosed (LvParser *parser, LvTokenKind closing);

/* Look for the mistake behind a syntax error and a runtime error, and explain it in the hint. */
void lv_repeat_explain_syntax (LvParser *parser, LvDiagnostic *error, LvTokenKind expected);
void lv_repeat_explain_fault (const LvProgram *program, const LvFault *fault, LvDiagnostic *error);

/* Does the same for a name that is a foreign or misspelt keyword, and returns whether it is one. */
gboolean lv_repeat_explain_word (const LvParser *parser, LvDiagnostic *error, const LvToken *word);
