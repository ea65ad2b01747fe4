/* What the recursive-descent parsers share: a cursor over the tokens, the building of nodes with
 * their spans, and the depth limit. A parser says what its grammar expects, and goes on whether or
 * not that was there: what becomes of a mistake is up to the mistake layer. */
#pragma once

#include "syntax/lv-derivation.h"
#include "syntax/lv-tree.h"
#include "syntax/mistakes/lv-recovery.h"
#include "text/lv-diagnostic.h"

typedef struct LvMistakes LvMistakes;

struct LvParser
{
  const LvToken *token; /* the current token: the first that has not been read */
  const LvTokens *tokens;
  const LvSource *source;
  const LvMistakes *mistakes;
  gconstpointer dialect; /* that of the language's traits */
  LvDiagnostics *diagnostics;
  struct LvExtensions *extensions; /* NULL if none are available */
  const LvParseRecorder *recorder; /* NULL if its steps are not recorded */
  LvTree *tree;

  /* The rest belongs to lv-parser.c and the mistake layer. */
  LvSequence *sequence;     /* the innermost one in progress */
  const LvToken *statement; /* the first token of its latest item */
  guint32 read_up_to;       /* the end of the last token read that has any text */
  guint open_nodes;
  guint open_brackets;
  gboolean too_deep;
  gboolean recovering;
  LvRecovery recovery;
};

typedef LvNode *(*LvParseFunc) (LvParser *parser);

/* Runs a language's parser, which returns a PROGRAM node. The caller fills in `parser` from
 * `tokens` to `recorder`, and owns the tree, which is never NULL. */
LvTree *lv_parse (LvParser *parser, LvParseFunc parse);

/* Rules */

/* Tells a step to the recorder, which must not be NULL. */
void lv_parser_record (LvParser *parser, LvParseAction action, const char *rule);

typedef struct
{
  LvParser *parser;
  const char *name;
} LvRule;

static inline LvRule
lv_rule_enter (LvParser *parser, const char *name)
{
  if (G_UNLIKELY (parser->recorder != NULL))
    lv_parser_record (parser, LV_PARSE_ENTER, name);
  return (LvRule){ parser, name };
}

static inline void
lv_rule_leave (LvRule *rule)
{
  if (G_UNLIKELY (rule->parser->recorder != NULL))
    lv_parser_record (rule->parser, LV_PARSE_LEAVE, rule->name);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LvRule, lv_rule_leave)

/* Says that the function which starts with this reads the grammar's rule `name`. */
#define LV_RULE(parser, name) g_auto (LvRule) G_GNUC_UNUSED rule = lv_rule_enter (parser, name)

/* Reading tokens */

static inline gboolean
lv_parser_at (const LvParser *parser, LvTokenKind kind)
{
  return parser->token->kind == kind;
}

static inline gboolean
lv_parser_at_any (const LvParser *parser, LvTokenSet kinds)
{
  return lv_token_is_any (parser->token, kinds);
}

/* The token `distance` places after the current one, or before it if that is negative. Beyond
 * either end of the list it is the LV_TOKEN_END. */
static inline const LvToken *
lv_parser_peek (const LvParser *parser, int distance)
{
  return lv_tokens_beside (parser->tokens, parser->token, distance);
}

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

/* The same for an opening bracket, which it returns, or else what stands in its place; and for the
 * bracket or keyword that closes `opener`, to which the error points. */
const LvToken *lv_parser_expect_opening (LvParser *parser, LvTokenKind kind, const char *context);
gboolean lv_parser_expect_closing (LvParser *parser, LvTokenKind kind, const LvToken *opener);

/* The same two for a pair of brackets that counts against the depth limit. */
const LvToken *lv_parser_open_bracket (LvParser *parser, LvTokenKind kind, const char *context);
gboolean lv_parser_close_bracket (LvParser *parser, LvTokenKind kind, const LvToken *opener);

/* Building nodes. Each node that is opened must be closed. */

/* Starts a node at the current token, and moves past that token, whose text is its label. */
LvNode *lv_parser_open (LvParser *parser, LvNodeKind kind);

/* Starts a node at the current token without reading it. */
LvNode *lv_parser_open_labelled (LvParser *parser, LvNodeKind kind, const char *label);

/* Starts a node around `first`, its first child, which has just been read. */
LvNode *lv_parser_open_around (LvParser *parser, LvNodeKind kind, const char *label, LvNode *first);

/* Ends a node at the last token read, and returns it. */
LvNode *lv_parser_close (LvParser *parser, LvNode *node);

/* Makes a node of the current token alone. An INTEGER gets its value from the token's text, and
 * any other kind gets the token's symbol. */
LvNode *lv_parser_leaf (LvParser *parser, LvNodeKind kind);

/* Makes a VARIABLE of the current token, which is expected to be a `kind`. */
LvNode *lv_parser_variable (LvParser *parser, LvTokenKind kind, const char *context);

/* Makes a BOOLEAN of the current token. */
LvNode *lv_parser_boolean (LvParser *parser, gboolean value);

/* Reads the current token as an operator, and then its `operand`. */
LvNode *lv_parser_prefix (LvParser *parser, LvNodeKind kind, LvParseFunc operand);

/* Reads `inner` between the current token, a bracket, and the `closing` one. The brackets make no
 * node. In the second function they widen the span of the one inside. */
LvNode *lv_parser_enclosed (LvParser *parser, LvParseFunc inner, LvTokenKind closing);
LvNode *lv_parser_parenthesized (LvParser *parser, LvParseFunc inner, LvTokenKind closing);

/* One level of precedence: each operator's token and the node that it makes, then a zero entry. */
typedef struct
{
  LvTokenKind token;
  LvNodeKind node;
  const struct LvBuiltin *builtin; /* for an LV_NODE_BUILTIN */
} LvOperator;

/* Reads `operand {operator operand}`, associating to the left; or `operand [operator operand]`. */
LvNode *lv_parser_chain (LvParser *parser, const LvOperator *operators, LvParseFunc operand);
LvNode *lv_parser_single (LvParser *parser, const LvOperator *operators, LvParseFunc operand);

/* A run of statements, or of other items, which is where a parser finds its place after a mistake.
 * Fields that do not apply are left out. */
struct LvSequence
{
  LvNode *node;          /* what holds the items */
  const LvToken *opener; /* the bracket before them */
  LvTokenSet closers;    /* what comes after them */
  LvTokenKind separator; /* for `item {separator item}` */
  LvTokenSet starts;     /* for `{item}` that no closer ends: what an item starts with */
  guint least;           /* how many items there must be */
  guint most;            /* how many there may be */

  /* The rest belongs to lv-parser.c and the mistake layer. */
  guint count;
  const LvToken *start; /* of the latest item */
  LvTokenKind start_kind;
  LvSequence *outer;
  LvTokenSet outer_awaited;
};

/* Moves to the next item, past its separator, and returns whether there is one. It must be called
 * until it returns FALSE. */
gboolean lv_parser_next (LvParser *parser, LvSequence *sequence);

/* Whether the latest item has read nothing, so that it would fail at `token` again. */
static inline gboolean
lv_sequence_is_stuck (const LvSequence *sequence, const LvToken *token)
{
  return token == sequence->start && token->kind == sequence->start_kind;
}

/* Tolerated forms, which get a warning, or under --strict an error */

/* Moves past the current token, which the grammar does not allow there, and offers to remove it.
 * Both texts are marked with N_ (). */
void lv_parser_tolerate (LvParser *parser, const char *message, const char *hint);

/* Records that the parser does without the `kind` that the grammar asks for. */
void lv_parser_excuse (LvParser *parser, LvTokenKind kind);

/* Errors, which the mistake layer words */

/* Reports "expected <phrase>, but found …", and returns an ERROR node to stand in its place. The
 * phrase is marked with N_ (). */
LvNode *lv_parser_missing (LvParser *parser, const char *phrase);
