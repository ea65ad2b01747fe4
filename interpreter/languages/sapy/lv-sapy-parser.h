/* Sapy's parser. Statements and expressions have a file each, which reads like the grammar; what
 * happens after a mistake is kept apart from them, in the files named below. */
#pragma once

#include "languages/lv-extensions.h"
#include "languages/sapy/lv-sapy-lexer.h"
#include "syntax/lv-parser.h"

#define SEPARATORS (ONLY (EOL) | ONLY (DUEPUNTI))
#define BODY_OPENERS (ONLY (THEN) | ONLY (DO))
#define BODY_CLOSERS (ONLY (ELSE) | ONLY (ENDIF) | ONLY (NEXT))
#define STATEMENT_ENDS (SEPARATORS | BODY_CLOSERS | LV_TOKEN_BIT (LV_TOKEN_END))
#define STATEMENT_KEYWORDS (ONLY (REM) | ONLY (IF) | ONLY (FOR) | RANGE (WHILE, DIM))
#define COMPARISONS RANGE (UGUALE, MAGGIOREUGUALE)
#define ARITHMETIC RANGE (PIU, MODULO)
#define OPERAND_STARTS (RANGE (INTERO, FUNZIONE) | ONLY (LEFT_PAR) | ONLY (MENO) | ONLY (NOT))

/* The parser's `data`. */
typedef struct
{
  LvTokenSet awaited;       /* the closers that some construct in progress can take */
  const LvToken *statement; /* the first token of the latest statement */

  /* The rest is for recovery. */
  const LvToken *line_end;  /* the last token of the line that `line_is_spoiled` is about */
  gboolean line_is_spoiled; /* by a lexical error, which makes its other tokens doubtful */
  gboolean excuses_missing; /* an earlier error may be why a closer is missing */
  gboolean excuses_stray;   /* or why there is one too many */
} LvSapyState;

static inline LvSapyState *
lv_sapy_state (const LvParser *parser)
{
  return parser->data;
}

/* Whether `token` is a label: an integer that starts a line. */
static inline gboolean
lv_sapy_is_label (const LvParser *parser, const LvToken *token)
{
  return token->kind == TOKEN_INTERO
         && (token == parser->tokens->items || token[-1].kind == TOKEN_EOL);
}

/* lv-sapy-parser.c and lv-sapy-expressions.c: each reads the rule that it is named after. */

LvNode *lv_sapy_parse_program (LvParser *parser);
LvNode *lv_sapy_parse_expression (LvParser *parser);
LvNode *lv_sapy_parse_place (LvParser *parser);
LvNode *lv_sapy_parse_variable (LvParser *parser);

/* Reads `"(" expr ")"`, and adds the expression to `parent`. */
void lv_sapy_parse_subscript (LvParser *parser, LvNode *parent);

/* lv-sapy-words.c: the words that are not keywords. */

/* If the current word is an extension that makes a `kind`, which is LV_NODE_FUNCTION or
 * LV_NODE_COMMAND, opens that node. Otherwise returns NULL. */
LvNode *lv_sapy_open_extension (LvParser *parser, LvNodeKind kind);

/* TOKEN_ENDIF or TOKEN_NEXT if the current word is a slip for one, such as `WEND`; else 0. */
LvTokenKind lv_sapy_closer_meant (const LvParser *parser);

/* Explains an error at a word. Returns FALSE if the word is not what is wrong. */
gboolean lv_sapy_explain_word (LvParser *parser, LvDiagnostic *error, LvTokenKind expected);

/* lv-sapy-hints.c */

void lv_sapy_explain_syntax (LvParser *parser, LvDiagnostic *error, LvTokenKind expected);

/* Hints that `clean` is what to write over `span`, and offers that as the mend. */
void lv_sapy_suggest (LvDiagnostic *error, LvSpan span, const char *clean);

/* lv-sapy-recovery.c */

/* Ends recovery, unless the current line has a lexical error. */
void lv_sapy_resume (LvParser *parser);

/* Whether the current token ends the body being read, or is a slip for one that does. */
gboolean lv_sapy_at_body_end (const LvParser *parser);

/* Moves to where the next statement can start. */
void lv_sapy_skip_statement (LvParser *parser);

/* Reports and skips what starts no statement, and returns an ERROR node for it. */
LvNode *lv_sapy_reject_statement (LvParser *parser);

/* Moves past the rest of a broken head of an IF or a loop, to where its body starts. */
void lv_sapy_skip_head (LvParser *parser);

/* Deals with the absence of the `closer` that `opener` needs. */
void lv_sapy_miss_closer (LvParser *parser, LvTokenKind closer, const LvToken *opener);

/* Whether the line after the current EOL looks like the rest of an expression. */
gboolean lv_sapy_next_line_continues (const LvParser *parser);
