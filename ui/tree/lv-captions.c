#include "tree/lv-captions.h"

#include <glib/gi18n-lib.h>

#include "common/lv-snippet.h"

/* In characters. A 64-bit number must fit as a label and as a value. */
#define LONGEST_LABEL 22
#define LONGEST_SUMMARY 28
#define LONGEST_IN_FULL 80

/* As many as anyone would listen to; the outline has the rest. */
#define MOST_NODES_TOLD 200

static char *
summarise (const LvAnalysis *analysis, const LvNode *node)
{
  const LvSource *source = analysis->source;
  LvSpan line = lv_source_line_span (source, lv_source_line_at (source, node->span.start));
  LvSpan first = { node->span.start, MIN (node->span.end, line.end) };
  g_autofree char *text = lv_snippet_of_span (source, first, LONGEST_SUMMARY);

  /* A saved program has no source. */
  if (g_strchomp (text)[0] == '\0')
    return lv_snippet (node->label, LONGEST_LABEL);
  if (first.end < node->span.end && !g_str_has_suffix (text, "…"))
    return g_strconcat (text, " …", NULL);
  return g_steal_pointer (&text);
}

char *
lv_caption_of (const LvAnalysis *analysis, const LvNode *node, gboolean folded)
{
  if (folded && lv_node_category (node) != LV_CATEGORY_LAYOUT)
    return summarise (analysis, node);
  return lv_snippet (node->label, LONGEST_LABEL);
}

char *
lv_caption_of_type (const LvAnalysis *analysis, const LvNode *node)
{
  const char *type = lv_tree_type_of (analysis->tree, node);

  return type != NULL ? lv_snippet (type, LONGEST_LABEL) : NULL;
}

char *
lv_caption_of_evaluation (const LvEvaluation *evaluation)
{
  if (evaluation->text == NULL)
    return g_strdup (C_ ("operand", "skipped"));

  g_autofree char *value = lv_snippet (evaluation->text, LONGEST_LABEL);

  return evaluation->wrapped ? g_strdup_printf (_ ("%s (wrapped)"), value)
                             : g_steal_pointer (&value);
}

char *
lv_caption_of_progress (const LvMoment *moment, const LvNode *node)
{
  if (moment == NULL)
    return NULL;
  if (moment->node == node && moment->kind == LV_MOMENT_FAILED)
    return g_strdup (_ ("fails here"));
  if (moment->node == node && moment->kind == LV_MOMENT_STATEMENT)
    return g_strdup (_ ("runs next"));

  const LvEvaluation *evaluation = lv_moment_evaluation_of (moment, node);

  return evaluation != NULL ? lv_caption_of_evaluation (evaluation) : NULL;
}

char *
lv_caption_in_full (const LvAnalysis *analysis, const LvMoment *moment, const LvNode *node)
{
  g_autofree char *label = lv_snippet (node->label, LONGEST_IN_FULL);
  g_autofree char *type = lv_caption_of_type (analysis, node);
  g_autofree char *progress = lv_caption_of_progress (moment, node);
  const char *role = lv_node_role (node);
  GString *text = g_string_new (label);

  if (type != NULL)
    g_string_append_printf (text, " : %s", type);
  if (role != NULL)
    g_string_append_printf (text, " · %s", _ (role));
  g_string_append (text, " · ");
  g_string_append_printf (text, _ ("line %u"),
                          lv_source_line_at (analysis->source, node->span.start));
  if (progress != NULL)
    g_string_append_printf (text, " · %s", progress);
  return g_string_free (text, FALSE);
}

static void
tell (GString *text, const LvNode *node, guint *budget)
{
  g_autofree char *label = lv_snippet (node->label, LONGEST_IN_FULL);

  g_string_append (text, label);
  LV_FOR_EACH_CHILD (child, node)
    {
      g_string_append (text, child == node->first_child ? " (" : ", ");
      if (*budget == 0)
        {
          g_string_append (text, "…");
          break;
        }
      (*budget)--;
      tell (text, child, budget);
    }
  if (node->first_child != NULL)
    g_string_append_c (text, ')');
}

char *
lv_caption_of_tree (const LvAnalysis *analysis)
{
  GString *text = g_string_new (NULL);
  guint budget = MOST_NODES_TOLD;

  tell (text, analysis->tree->root, &budget);
  return g_string_free (text, FALSE);
}
