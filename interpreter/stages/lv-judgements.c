/* An expression's judgement is `Γ ⊢ e : T`, a declaration's `Γ ⊢ var x = e ⇒ Γ, x : T`, and any
 * other statement's `Γ ⊢ s ok`. */
#include "stages/lv-judgements.h"

#include "text/lv-spelling.h"

/* A derivation with more judgements than this is too wide for a page. The rest are only stated. */
#define MOST_DERIVED 40

/* Of a block's statements, this many are premises, and `…` stands for the others. */
#define MOST_STATEMENTS 2

#define LONGEST_TYPE 40

typedef struct
{
  LvScene *scene;
  const LvTypeLog *log;
  const LvTree *typed;
  const LvJudgement *step;
  guint budget;
} Writer;

static gboolean
is_concluded (const Writer *writer, const LvNode *node)
{
  guint32 step = writer->log->concluded[node->id];

  return step != 0 && step <= writer->scene->step;
}

static gboolean
fails (const Writer *writer, const LvNode *node)
{
  return writer->step->action == LV_JUDGEMENT_FAIL && writer->step->node == node;
}

static const char *
type_of (const Writer *writer, const LvNode *node)
{
  const char *type = is_concluded (writer, node) ? lv_tree_type_of (writer->typed, node) : NULL;
  g_autofree char *quoted = lv_abbreviate (type ?: "?", LONGEST_TYPE);

  return lv_scene_format (writer->scene, "%s", quoted);
}

static const char *
term_of (const Writer *writer, const LvNode *node)
{
  return lv_scene_quote (writer->scene, node->span);
}

/* Whether the node's first child is a name that it declares, rather than an operand. */
static gboolean
binds (const LvNode *node)
{
  return lv_node_kind_shape (node->kind)[0] == 'v';
}

static void
state_judgement (const Writer *writer, LvInference *claim, const char *context, const LvNode *node)
{
  const char *term = term_of (writer, node);

  if (lv_node_is_expression (node))
    lv_inference_conclude (claim, "%s ⊢ `%s` : %s", context, term, type_of (writer, node));
  else if (node->kind == LV_NODE_DECLARE)
    lv_inference_conclude (claim, "%s ⊢ `%s` ⇒ %s, `%s` : %s", context, term, context,
                           term_of (writer, node->first_child),
                           type_of (writer, node->first_child));
  else
    lv_inference_conclude (claim, "%s ⊢ `%s` ok", context, term);
}

static void derive (Writer *writer, LvInference *inference, const char *context,
                    const LvNode *node);

static void
add_premise (Writer *writer, LvInference *inference, const char *context, const LvNode *child)
{
  LvClaimState state = is_concluded (writer, child) ? LV_CLAIM_HOLDS : LV_CLAIM_PENDING;

  if (inference->premises->len == 0 && writer->step->action == LV_JUDGEMENT_OPEN)
    state = LV_CLAIM_CURRENT;

  LvInference *premise = lv_inference_assume (inference, state, "…");

  state_judgement (writer, premise, context, child);
  if (state == LV_CLAIM_HOLDS && lv_node_is_expression (child) && writer->budget > 0)
    derive (writer, premise, context, child);
  if (!fails (writer, child->parent) || child != writer->log->culprit)
    return;
  premise->state = LV_CLAIM_FAILS;
  if (writer->log->required != NULL)
    lv_inference_conclude (premise, "%s ⊢ `%s` : %s ≠ %s", context, term_of (writer, child),
                           type_of (writer, child), writer->log->required);
}

/* Each statement has the Γ that the one before it leaves. */
static void
add_statements (Writer *writer, LvInference *inference, const LvNode *block)
{
  static const char *const contexts[MOST_STATEMENTS] = { "Γ′", "Γ′′" };
  const LvNode *statement = block->first_child;

  for (guint i = 0; statement != NULL && i < MOST_STATEMENTS; i++, statement = statement->next)
    add_premise (writer, inference, contexts[i], statement);
  if (statement != NULL)
    lv_inference_assume (inference,
                         is_concluded (writer, block) ? LV_CLAIM_HOLDS : LV_CLAIM_PENDING, "…");
}

/* What a node declares is in scope in its last child, unless it is a declaration. */
static void
add_operands (Writer *writer, LvInference *inference, const char *context, const LvNode *node)
{
  const LvNode *bound = binds (node) ? node->first_child : NULL;

  for (const LvNode *child = bound != NULL ? bound->next : node->first_child; child != NULL;
       child = child->next)
    if (bound != NULL && child->next == NULL && node->kind != LV_NODE_DECLARE)
      add_premise (writer, inference,
                   lv_scene_format (writer->scene, "%s, `%s` : %s", context,
                                    term_of (writer, bound), type_of (writer, bound)),
                   child);
    else
      add_premise (writer, inference, context, child);
}

static void
add_side_condition (const Writer *writer, LvInference *inference, const char *context,
                    const LvNode *node)
{
  LvClaimState state = is_concluded (writer, node) ? LV_CLAIM_HOLDS : LV_CLAIM_PENDING;

  if (fails (writer, node) && writer->log->culprit == NULL)
    state = LV_CLAIM_FAILS;
  if (node->kind == LV_NODE_VARIABLE)
    {
      g_autofree char *name = lv_abbreviate (node->label, LV_QUOTED_CHARACTERS);
      gboolean is_extended = strchr (context, ',') != NULL;

      lv_inference_assume (inference, state, is_extended ? "(%s)(`%s`) = %s" : "%s(`%s`) = %s",
                           context, name, type_of (writer, node));
    }
  else if (node->kind == LV_NODE_DECLARE)
    lv_inference_assume (inference, state, "`%s` ∉ top(Γ)", term_of (writer, node->first_child));
}

static void
derive (Writer *writer, LvInference *inference, const char *context, const LvNode *node)
{
  writer->budget--;
  lv_inference_name (inference, lv_node_name (node));
  if (lv_node_category (node) == LV_CATEGORY_LAYOUT)
    add_statements (writer, inference, node);
  else
    add_operands (writer, inference, context, node);
  add_side_condition (writer, inference, context, node);
}

LvInference *
lv_judgement_infer (LvScene *scene, const LvTypeLog *log, const LvTree *typed,
                    const LvJudgement *step)
{
  static const LvClaimState states[] = { [LV_JUDGEMENT_OPEN] = LV_CLAIM_PENDING,
                                         [LV_JUDGEMENT_CLOSE] = LV_CLAIM_HOLDS,
                                         [LV_JUDGEMENT_FAIL] = LV_CLAIM_FAILS };
  Writer writer = { scene, log, typed, step, MOST_DERIVED };
  LvInference *inference = lv_inference_make ();

  inference->state = states[step->action];
  state_judgement (&writer, inference, "Γ", step->node);
  derive (&writer, inference, "Γ", step->node);
  return inference;
}
