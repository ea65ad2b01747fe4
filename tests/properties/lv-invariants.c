#include "lv-invariants.h"

#include <string.h>

#include "languages/lv-grammar.h"
#include "text/lv-limits.h"

#define REQUIRE(condition)                                                                         \
  if (!(condition))                                                                                \
  g_error ("`%s` does not hold for:\n%s", #condition, lv_source_text (analysis->source))

static gboolean
is_in_text (const LvAnalysis *analysis, LvSpan span)
{
  const char *text = lv_source_text (analysis->source);

  return span.start <= span.end && span.end <= lv_source_length (analysis->source)
         && (text[span.start] & 0xC0) != 0x80 && (text[span.end] & 0xC0) != 0x80;
}

static void
check_tokens (const LvAnalysis *analysis)
{
  const LvToken *tokens = analysis->tokens.items;

  for (guint i = 0; i < analysis->tokens.length; i++)
    {
      REQUIRE (is_in_text (analysis, tokens[i].span));
      REQUIRE (tokens[i].span.start <= tokens[i + 1].span.start);
    }
}

static gboolean
is_one_line (const char *text)
{
  return g_utf8_validate (text, -1, NULL) && *text != '\0' && strchr (text, '\n') == NULL;
}

static void
check_diagnostics (const LvAnalysis *analysis)
{
  for (guint i = 0; i < analysis->diagnostics.items->len; i++)
    {
      const LvDiagnostic *diagnostic = g_ptr_array_index (analysis->diagnostics.items, i);

      REQUIRE (is_in_text (analysis, diagnostic->span));
      REQUIRE (is_in_text (analysis, diagnostic->opener));
      REQUIRE (is_in_text (analysis, diagnostic->replaced));
      REQUIRE (is_one_line (diagnostic->message));
      REQUIRE (diagnostic->hint == NULL || is_one_line (diagnostic->hint));
    }
}

static gboolean
fits (const LvNode *node, char letter)
{
  switch (letter)
    {
    case 'e':
      return lv_node_is_expression (node);
    case 's':
      return lv_node_is_statement (node);
    case 'a':
      return node->kind == LV_NODE_VALUE_PARAMETER || node->kind == LV_NODE_REF_PARAMETER;
    default:
      return node->kind == LV_NODE_VARIABLE || (letter == 'p' && node->kind == LV_NODE_INDEX);
    }
}

static gboolean
has_its_shape (const LvNode *node)
{
  g_autoptr (GString) letters = g_string_new (lv_node_kind_shape (node->kind));
  const LvNode *child = node->first_child;

  for (const char *letter = letters->str; *letter != '\0';
       letter += 1 + g_ascii_ispunct (letter[1]))
    {
      guint count = 0;

      for (; child != NULL && fits (child, *letter) && (count == 0 || letter[1] == '*'); count++)
        child = child->next;
      if (count == 0 && !g_ascii_ispunct (letter[1]))
        return FALSE;
    }
  return child == NULL && node->kind != LV_NODE_ERROR;
}

void
lv_assert_invariants (const LvAnalysis *analysis)
{
  gboolean can_run = lv_analysis_first_error (analysis) == NULL;
  g_autoptr (GHashTable) kinds = g_hash_table_new (NULL, NULL);

  check_tokens (analysis);
  check_diagnostics (analysis);
  REQUIRE (!can_run || analysis->tree->root->height <= LV_MAX_DEPTH);
  for (const LvNode *node = analysis->tree->root; node != NULL; node = lv_node_walk (node))
    {
      REQUIRE (is_in_text (analysis, node->span));
      REQUIRE (node->parent == NULL || lv_span_contains (node->parent->span, node->span));
      REQUIRE (node->next == NULL || node->span.start <= node->next->span.start);
      REQUIRE (g_utf8_validate (node->label, -1, NULL));
      REQUIRE (!can_run || has_its_shape (node));
      if (can_run && g_hash_table_add (kinds, (gpointer)lv_node_name (node)))
        {
          g_autofree char *rule = lv_grammar_rule_of (analysis->language, node);

          REQUIRE (rule != NULL);
        }
    }
}
