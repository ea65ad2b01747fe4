#include "syntax/lv-derivation.h"

#include "text/lv-limits.h"

static gboolean
append_step (gpointer data, const LvParser *parser, const LvParseStep *step)
{
  GArray *derivation = data;

  if (step->action != LV_PARSE_WRAP && step->action != LV_PARSE_FAIL)
    g_array_append_vals (derivation, step, 1);
  return derivation->len < LV_MAX_PARSE_STEPS;
}

LvParseRecorder
lv_derivation_recorder (GArray *derivation)
{
  return (LvParseRecorder){ append_step, derivation };
}

typedef struct
{
  LvTree *tree;
  const LvTokens *tokens;
  LvNode *open;       /* the innermost rule in progress */
  guint32 read_up_to; /* the end of the last token that has any text */
  guint depth;        /* of the rules in progress */
} Builder;

static LvNode *
add_node (Builder *builder, LvNodeKind kind, const char *label, LvSpan span)
{
  LvNode *node = lv_tree_new_node (builder->tree, kind, label, span);

  if (builder->open != NULL)
    lv_node_add (builder->open, node);
  else
    builder->tree->root = node;
  return node;
}

static LvNode *
add_token (Builder *builder, const LvToken *token)
{
  gboolean has_text = token->span.start < token->span.end;
  const char *label = (has_text ? lv_tokens_text : lv_tokens_name) (builder->tokens, token);
  LvNode *leaf = add_node (builder, LV_NODE_TOKEN, label, token->span);

  leaf->integer = token->category;
  if (has_text)
    builder->read_up_to = token->span.end;
  return leaf;
}

static LvNode *
close_rule (Builder *builder)
{
  LvNode *rule = builder->open;

  rule->span.end = MAX (rule->span.start, builder->read_up_to);
  builder->open = rule->parent;
  if (rule->parent != NULL)
    rule->parent->height = MAX (rule->parent->height, rule->height + 1);
  return rule;
}

/* Views recurse on a tree, so the rules that are nested beyond LV_MAX_DEPTH get no nodes. */
LvTree *
lv_derivation_to_tree (const GArray *derivation, const LvTokens *tokens, const LvNode **latest)
{
  Builder builder = { lv_tree_new (tokens->symbols), tokens };
  const LvNode *node = NULL;

  for (guint i = 0; i < derivation->len; i++)
    {
      const LvParseStep *step = &g_array_index (derivation, LvParseStep, i);

      if (step->action == LV_PARSE_ENTER && ++builder.depth <= LV_MAX_DEPTH)
        node = builder.open = add_node (&builder, LV_NODE_RULE, step->rule, step->token->span);
      else if (step->action == LV_PARSE_LEAVE && builder.depth-- <= LV_MAX_DEPTH)
        node = close_rule (&builder);
      else if (step->action == LV_PARSE_TAKE || step->action == LV_PARSE_TOLERATE)
        node = add_token (&builder, step->token);
    }
  while (builder.open != NULL)
    close_rule (&builder);
  if (latest != NULL)
    *latest = node;
  return builder.tree;
}
