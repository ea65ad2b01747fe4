/* What the recursive-descent parsers share: a cursor over the tokens, the building of nodes with
 * their spans, the depth limit, and recovery from errors.
 *
 * After an error the parser is `recovering`, and reports nothing more. Parser functions carry on
 * and return ERROR nodes, until one that reads a sequence skips to where a statement starts and
 * calls lv_parser_resume(). That is how one mistake gives one error. */
#pragma once

#include "syntax/lv-tree.h"
#include "text/lv-diagnostic.h"
#include "text/lv-source.h"

typedef struct LvParser LvParser;

/* Lets a language reword, move or add a hint to the error just reported at the current token.
 * `expected` is the kind that was wanted there, or LV_TOKEN_ERROR if it was no single kind. */
typedef void (*LvExplainFunc) (LvParser *parser, LvDiagnostic *error, LvTokenKind expected);

struct LvParser
{
  const LvToken *token; /* the current token: the first that has not been read */
  const LvTokens *tokens;
  const LvSource *source;
  LvTree *tree;
  LvDiagnostics *diagnostics;
  struct LvExtensions *extensions; /* NULL if none are available */
  gboolean recovering;
  LvExplainFunc explain; /* a language's parser may set these two as it starts */
  gpointer data;

  /* The rest belongs to lv-parser.c. */
  guint32 read_up_to; /* the end of the last token read that has any text */
  guint open_nodes;
  guint open_brackets;
  gboolean too_deep;
};

/* Reads a whole program, and returns its PROGRAM node. */
typedef LvNode *(*LvParseFunc) (LvParser *parser);

/* Runs a language's parser over `tokens`. The caller owns the tree, which is never NULL. */
LvTree *lv_parse (const LvSource *source, const LvTokens *tokens, LvParseFunc parse,
                  struct LvExtensions *extensions, LvDiagnostics *diagnostics);

/* Reading tokens */

static inline gboolean
lv_parser_at (const LvParser *parser, LvTokenKind kind)
{
  return parser->token->kind == kind;
}

static inline gboolean
lv_parser_at_any (const LvParser *parser, LvTokenSet kinds)
{
  return (LV_TOKEN_BIT (parser->token->kind) & kinds) != 0;
}

/* The token `distance` places after the current one, or before it if that is negative. Beyond
 * either end of the list it is the LV_TOKEN_END. */
const LvToken *lv_parser_peek (const LvParser *parser, int distance);

/* The clean text of a token, which lives as long as the tree. */
const char *lv_parser_text (const LvParser *parser, const LvToken *token);

/* Moves past the current token, unless it is the end, and returns it. */
const LvToken *lv_parser_advance (LvParser *parser);

/* Moves past the current token if it is a `kind`. */
static inline gboolean
lv_parser_accept (LvParser *parser, LvTokenKind kind)
{
  return lv_parser_at (parser, kind) && lv_parser_advance (parser) != NULL;
}

/* Moves past a `kind`, or reports "expected … <context>, but found …". The context is marked with
 * N_ (), and translated only when it is needed. */
gboolean lv_parser_expect (LvParser *parser, LvTokenKind kind, const char *context);

/* The same for the bracket or keyword that closes `opener`, to which the error points. */
gboolean lv_parser_expect_closing (LvParser *parser, LvTokenKind kind, const LvToken *opener);

/* Moves past an opening bracket, and past the `kind` that closes it, counting them against the
 * depth limit. */
const LvToken *lv_parser_open_bracket (LvParser *parser);
gboolean lv_parser_close_bracket (LvParser *parser, LvTokenKind kind, const LvToken *opener);

/* Building nodes. Each node that is opened must be closed. */

/* Starts a node at the current token, and moves past that token, whose text is its label. */
LvNode *lv_parser_open (LvParser *parser, LvNodeKind kind);

/* Starts a node at the current token without reading it. */
LvNode *lv_parser_open_labelled (LvParser *parser, LvNodeKind kind, const char *label);

/* Starts a node around `first`, its first child, and moves past the operator that is its label. */
LvNode *lv_parser_open_after (LvParser *parser, LvNodeKind kind, LvNode *first);

/* Ends a node at the last token read, and returns it. */
LvNode *lv_parser_close (LvParser *parser, LvNode *node);

/* Makes a node of the current token alone. An INTEGER gets its value from the token's text, and
 * any other kind gets the token's symbol. */
LvNode *lv_parser_leaf (LvParser *parser, LvNodeKind kind);

/* Makes a BOOLEAN of the current token. */
LvNode *lv_parser_boolean (LvParser *parser, gboolean value);

/* Reads `"(" inner ")"`, where `closing` is the kind of the second bracket. The parentheses make
 * no node: they widen the span of the one inside. */
LvNode *lv_parser_parenthesized (LvParser *parser, LvParseFunc inner, LvTokenKind closing);

/* One level of precedence: each operator's token and the node that it makes, then a zero entry. */
typedef struct
{
  LvTokenKind token;
  LvNodeKind node;
} LvOperator;

/* Reads `operand {operator operand}`, associating to the left; or `operand [operator operand]`. */
LvNode *lv_parser_chain (LvParser *parser, const LvOperator *operators, LvParseFunc operand);
LvNode *lv_parser_single (LvParser *parser, const LvOperator *operators, LvParseFunc operand);

/* Errors */

/* Reports a syntax error and starts recovering. Returns NULL, having reported nothing, if the
 * parser was already recovering or stands at text that the lexer has reported. */
LvDiagnostic *lv_parser_error (LvParser *parser, LvSpan span, const char *format, ...)
    G_GNUC_PRINTF (3, 4);

/* Reports "expected <what>, but found …", and returns an ERROR node to stand in its place. `what`
 * is marked with N_ (). No token is read. */
LvNode *lv_parser_missing (LvParser *parser, const char *what);

/* Where an error about the current token belongs: on it, or on the last token with any text if
 * it has none. */
LvSpan lv_parser_error_span (const LvParser *parser);

/* Returns a new description of a token for a message, such as "`x`" or "the end of the line". */
char *lv_parser_describe (const LvParser *parser, const LvToken *token);

/* Moves on to the next token that is one of `kinds`, or to the end. */
void lv_parser_skip_to (LvParser *parser, LvTokenSet kinds);

/* Ends recovery: the next mistake is reported as a new one. */
void lv_parser_resume (LvParser *parser);
