#include "languages/lv-open-points.h"

#include <string.h>

/* The lexer has made an error of a number that is too large for the language itself. */
gboolean
lv_has_wider_number (const LvAnalysis *analysis, const LvNode *node, guint bits)
{
  gint64 most = G_MAXINT64 >> (64 - bits);

  for (const LvToken *token = analysis->tokens.items;
       node->parent == NULL && token->kind != LV_TOKEN_END; token++)
    if (token->category == LV_CATEGORY_NUMBER || token->kind == LV_TOKEN_ERROR)
      {
        g_autofree char *text = lv_source_slice (analysis->source, token->span);
        g_autoptr (GError) error = NULL;

        g_ascii_string_to_signed (text, 10, -most - 1, most, NULL, &error);
        if (g_error_matches (error, G_NUMBER_PARSER_ERROR, G_NUMBER_PARSER_ERROR_OUT_OF_BOUNDS))
          return TRUE;
      }
  return FALSE;
}

gboolean
lv_has_oversized_number (const LvAnalysis *analysis, const LvNode *node)
{
  return lv_has_wider_number (analysis, node, analysis->language->traits.integer_bits);
}

gboolean
lv_is_stray_break (const LvAnalysis *analysis, const LvNode *node)
{
  if (node->kind != LV_NODE_BREAK && node->kind != LV_NODE_CONTINUE)
    return FALSE;
  while (node != NULL && (node->kind < LV_NODE_WHILE || node->kind > LV_NODE_FOREACH))
    node = node->parent;
  return node == NULL;
}

/* A FOR counts and an extension computes out of sight, so for them it is enough to come near the
 * end of the range. */
gboolean
lv_step_overflows (const LvAnalysis *analysis, const char *input, const LvObservation *step)
{
  gint64 half = (gint64)1 << (analysis->language->traits.integer_bits - 2);
  gboolean is_near = FALSE;

  if (step->node->kind == LV_NODE_FOR)
    LV_FOR_EACH_CHILD (child, step->node)
      is_near |=
          child->kind == LV_NODE_INTEGER && (child->integer > half || child->integer < -half);
  else if (step->node->kind == LV_NODE_FUNCTION
           || (step->node->parent != NULL && step->node->parent->kind == LV_NODE_FOR))
    is_near = step->integer > half || step->integer < -half;
  return step->wrapped || is_near;
}

gboolean
lv_step_lacks_input (const LvAnalysis *analysis, const char *input, const LvObservation *step)
{
  return step->fault != NULL && step->fault->kind == LV_FAULT_END_OF_INPUT;
}

void
lv_choose_other_rounding (LvTraits *traits)
{
  traits->floors_division = !traits->floors_division;
}

void
lv_choose_other_short_circuits (LvTraits *traits)
{
  traits->evaluates_both_sides = !traits->evaluates_both_sides;
}
