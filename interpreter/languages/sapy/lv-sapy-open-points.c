/* What the course of Sapy leaves open. */
#include "languages/sapy/lv-sapy.h"

static gboolean
compares_two_types (const LvAnalysis *analysis, const char *input, const LvObservation *step)
{
  return step->fault != NULL && step->fault->kind == LV_FAULT_MISMATCH;
}

static gboolean
adds_a_string (const LvAnalysis *analysis, const char *input, const LvObservation *step)
{
  return step->fault != NULL && step->fault->found == LV_TYPE_STRING
         && step->node->parent->kind == LV_NODE_ADD;
}

static gboolean
is_jump (const LvNode *node)
{
  return node->kind == LV_NODE_GOTO || node->kind == LV_NODE_GOSUB;
}

static const LvNode *
find_label (const LvAnalysis *analysis, const LvNode *jump)
{
  const LvNode *node = analysis->tree->root;

  while (node != NULL && (node->kind != LV_NODE_LABEL || node->integer != jump->integer))
    node = lv_node_walk (node);
  return node;
}

static gboolean
lacks_its_label (const LvAnalysis *analysis, const LvNode *node)
{
  return is_jump (node) && find_label (analysis, node) == NULL;
}

static gboolean
enters_a_construct (const LvAnalysis *analysis, const LvNode *node)
{
  const LvNode *label = is_jump (node) ? find_label (analysis, node) : NULL;

  return label != NULL && !lv_span_contains (label->parent->span, node->span);
}

/* A subroutine that starts before the loop that calls it may run that loop again. */
static gboolean
may_restart_its_loop (const LvAnalysis *analysis, const LvNode *node)
{
  const LvNode *label = node->kind == LV_NODE_GOSUB ? find_label (analysis, node) : NULL;

  for (; label != NULL && node != NULL; node = node->parent)
    if (node->kind == LV_NODE_FOR && label->span.start < node->span.start)
      return TRUE;
  return FALSE;
}

const LvOpenPoint lv_sapy_open_points[] = {
  LV_OPEN_OVERFLOW,
  LV_OPEN_SHORT_CIRCUITS,
  LV_OPEN_END_OF_INPUT,
  { N_ ("`=` and `<>` on values of different types"), .is_at_step = compares_two_types },
  { N_ ("whether `+` joins strings"), .is_at_step = adds_a_string },
  { N_ ("when a missing label is an error"), .is_at_node = lacks_its_label },
  { N_ ("a jump into an `IF` or a loop"), .is_at_node = enters_a_construct },
  { N_ ("a `FOR` that is run again from within itself"), .is_at_node = may_restart_its_loop },
  { N_ ("`PRINT` with no value"), "\\bPRINT(?=\\h*($|:|(ELSE|ENDIF|NEXT)\\b))",
    .replacement = "PRINT \"\"" },
  { 0 },
};
