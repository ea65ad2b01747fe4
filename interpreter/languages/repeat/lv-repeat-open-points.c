/* What the course of Repeat leaves open. */
#include "languages/repeat/lv-repeat.h"

static gboolean
is_parenthesized (const LvAnalysis *analysis, const LvNode *node)
{
  const char *text = lv_source_text (analysis->source);

  return text[node->span.start] == '('
         && (node->first_child == NULL || node->first_child->span.start > node->span.start);
}

static gboolean
has_wide_number (const LvAnalysis *analysis, const LvNode *node)
{
  return lv_has_wider_number (analysis, node, 32);
}

static gboolean
has_wide_value (const LvAnalysis *analysis, const char *input, const LvObservation *step)
{
  return step->integer < G_MININT32 || step->integer > G_MAXINT32;
}

/* The other reading gives an `else` all the commands that follow it. */
static char *
widen_each_else (const LvAnalysis *analysis)
{
  const char *text = lv_source_text (analysis->source);
  guint32 length = lv_source_length (analysis->source);
  g_autofree guint8 *opens = g_new0 (guint8, length + 1);
  g_autofree guint *closes = g_new0 (guint, length + 1);
  GString *widened = g_string_new (NULL);

  for (const LvNode *node = analysis->tree->root; node != NULL; node = lv_node_walk (node))
    if (node->kind == LV_NODE_IF && node->next != NULL && node->parent->kind != LV_NODE_IF)
      {
        opens[node->last_child->span.start] = TRUE;
        closes[node->parent->last_child->span.end]++;
      }
  for (guint32 at = 0; at <= length; at++)
    {
      for (guint i = 0; i < closes[at]; i++)
        g_string_append_c (widened, ')');
      g_string_append_len (g_string_append (widened, opens[at] ? "(" : ""), text + at, at < length);
    }
  return g_string_free (widened, FALSE);
}

static gboolean
is_logic (const LvNode *node)
{
  return node->kind >= LV_NODE_NOT && node->kind <= LV_NODE_OR;
}

static gboolean
is_comparison (const LvNode *node)
{
  return node->kind == LV_NODE_EQUAL || node->kind == LV_NODE_LESS_EQUAL;
}

/* That arithmetic binds tighter than a comparison, and that tighter than `and`, goes without
 * saying. */
static gboolean
leans_on_precedence (const LvAnalysis *analysis, const LvNode *node)
{
  if (!(is_logic (node) || is_comparison (node)) || !lv_node_is_expression (node->parent)
      || is_parenthesized (analysis, node))
    return FALSE;
  if (node->parent->kind == LV_NODE_AND || node->parent->kind == LV_NODE_OR)
    return is_logic (node) && node->kind != node->parent->kind
           && (node->kind != LV_NODE_NOT || node->next != NULL);
  return node->kind != LV_NODE_NOT || node->parent->kind != LV_NODE_NOT;
}

static gboolean
declares (const LvNode *node, LvSymbol name)
{
  return (node->kind == LV_NODE_DECLARE || node->kind == LV_NODE_DECLARE_ARRAY
          || node->kind == LV_NODE_PROCEDURE)
         && node->first_child->symbol == name;
}

static gboolean
is_declared_again (const LvAnalysis *analysis, const LvNode *node)
{
  gboolean is_declaration = node->first_child != NULL && declares (node, node->first_child->symbol);

  for (const LvNode *later = node->next; is_declaration && later != NULL; later = later->next)
    if (declares (later, node->first_child->symbol))
      return TRUE;
  return FALSE;
}

static gboolean
passes_more_than_a_name (const LvAnalysis *analysis, const LvNode *node)
{
  const LvNode *argument = node->last_child;
  gboolean is_by_reference = FALSE;
  gboolean is_array = FALSE;

  if (node->kind != LV_NODE_CALL
      || (argument->kind != LV_NODE_VARIABLE && argument->kind != LV_NODE_INDEX))
    return FALSE;
  for (const LvNode *other = analysis->tree->root; other != NULL; other = lv_node_walk (other))
    {
      is_by_reference |= other->kind == LV_NODE_REF_PARAMETER
                         && declares (other->parent, node->first_child->symbol);
      is_array |= other->kind == LV_NODE_DECLARE_ARRAY && declares (other, argument->symbol);
    }
  return is_by_reference
         && (is_array || argument->kind == LV_NODE_INDEX || is_parenthesized (analysis, argument));
}

static gboolean
breaks_out_of_a_call (const LvAnalysis *analysis, const char *input, const LvObservation *step)
{
  const LvNode *outermost = step->node;

  if (!lv_is_stray_break (analysis, step->node))
    return FALSE;
  while (outermost->parent->kind != LV_NODE_PROGRAM)
    outermost = outermost->parent;
  return outermost->kind == LV_NODE_PROCEDURE;
}

const LvOpenPoint lv_repeat_open_points[] = {
  { N_ ("integers of more than 32 bits"), .is_at_node = has_wide_number,
    .is_at_step = has_wide_value },
  LV_OPEN_SHORT_CIRCUITS,
  { N_ ("how much an `else` takes"), .reread = widen_each_else },
  { N_ ("the precedence of `not`, `and` and `or`"), .is_at_node = leans_on_precedence },
  { N_ ("a name that is declared twice"), .is_at_node = is_declared_again },
  { N_ ("`ref` with a cell, an array or parentheses"), .is_at_node = passes_more_than_a_name },
  { N_ ("`break` inside a procedure"), .is_at_step = breaks_out_of_a_call },
  { N_ ("an array without cells"), "\\barray\\s+\\w+\\s*\\[\\s*0+\\s*\\]" },
  { 0 },
};
