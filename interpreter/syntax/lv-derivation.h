/* What a parser did: the rules that it entered and left, and the tokens that it took. Read with
 * each ENTER and its LEAVE as a pair of brackets, that is the parse tree. */
#pragma once

#include "syntax/lv-tree.h"

typedef struct LvParser LvParser;

typedef enum
{
  LV_PARSE_ENTER,
  LV_PARSE_LEAVE,
  LV_PARSE_TAKE,
  LV_PARSE_TOLERATE, /* takes a token that the grammar does not allow there */
  LV_PARSE_EXCUSE,   /* does without a token that the grammar asks for */
  LV_PARSE_WRAP,     /* has made a node around the one that it had just finished */
  LV_PARSE_FAIL,     /* has met its first error, after which nothing is recorded */
} LvParseAction;

typedef struct
{
  LvParseAction action : 8;
  LvTokenKind excused;  /* for an EXCUSE */
  guint n_nodes;        /* how many it has made so far, which are those with a lower id */
  const char *rule;     /* for an ENTER or a LEAVE; static */
  const LvToken *token; /* the current one */
} LvParseStep;

/* What a parser tells its steps to, for as long as `record` returns TRUE. */
typedef struct
{
  gboolean (*record) (gpointer data, const LvParser *parser, const LvParseStep *step);
  gpointer data;
} LvParseRecorder;

/* A derivation is a GArray of LvParseStep, which borrows the tokens. It has no WRAP and no FAIL. It
 * ends early at a syntax error, or at LV_MAX_PARSE_STEPS. */
static inline GArray *
lv_derivation_new (void)
{
  return g_array_new (FALSE, FALSE, sizeof (LvParseStep));
}

/* The recorder that fills a derivation. */
LvParseRecorder lv_derivation_recorder (GArray *derivation);

/* Returns the new parse tree, of RULE and TOKEN nodes, of a derivation that is not empty. `latest`
 * may be NULL, or else gets the node of its last step. */
LvTree *lv_derivation_to_tree (const GArray *derivation, const LvTokens *tokens,
                               const LvNode **latest);
