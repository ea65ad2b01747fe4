#include "languages/lv-grammar.h"

#include <string.h>

#define NODES_START " (* "

/* Cuts the list of nodes off a line, and returns it. */
static const char *
cut_nodes (char *line)
{
  char *start = strstr (line, NODES_START);

  if (start == NULL)
    return "";
  *start = '\0';
  g_strchomp (line);
  *strrchr (start + 1, ' ') = '\0';
  return start + strlen (NODES_START);
}

char *
lv_grammar_text (const LvLanguage *language)
{
  g_auto (GStrv) lines = g_strsplit (language->grammar, "\n", -1);

  for (GStrv line = lines; *line != NULL; line++)
    cut_nodes (*line);
  return g_strjoinv ("\n", lines);
}

/* Where the text of the rules has the first line that lists `node`. */
static LvSpan
find_line (const LvLanguage *language, const char *node)
{
  g_auto (GStrv) lines = g_strsplit (language->grammar, "\n", -1);
  guint32 start = 0;

  for (GStrv line = lines; *line != NULL; start += strlen (*line++) + 1)
    {
      g_auto (GStrv) nodes = g_strsplit (cut_nodes (*line), ", ", -1);

      if (g_strv_contains ((const char *const *)nodes, node))
        return (LvSpan){ start, start + strlen (*line) };
    }
  return lv_span_at (0);
}

static LvSpan
find_named_rule (const LvLanguage *language, const char *name)
{
  g_autofree char *text = lv_grammar_text (language);
  g_autofree char *pattern = g_strdup_printf ("^\\Q%s\\E = .*(\n +\\|.*)*", name);
  g_autoptr (GRegex) rule = g_regex_new (pattern, G_REGEX_MULTILINE, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;
  int start = 0, end = 0;

  if (g_regex_match (rule, text, 0, &match))
    g_match_info_fetch_pos (match, 0, &start, &end);
  return (LvSpan){ start, end };
}

LvSpan
lv_grammar_span_of (const LvLanguage *language, const LvNode *node)
{
  if (node->kind == LV_NODE_RULE || node->kind == LV_NODE_TOKEN)
    return find_named_rule (language, (node->kind == LV_NODE_RULE ? node : node->parent)->label);

  g_autofree char *labelled = g_strdup_printf ("%s \"%s\"", lv_node_name (node), node->label);
  LvSpan line = find_line (language, labelled);

  return line.end > 0 ? line : find_line (language, lv_node_name (node));
}

char *
lv_grammar_rule_of (const LvLanguage *language, const LvNode *node)
{
  g_autofree char *text = lv_grammar_text (language);
  LvSpan span = lv_grammar_span_of (language, node);
  const char *head = text + span.start;
  const char *body = strpbrk (head, "=|") + 1;

  if (span.end == 0)
    return NULL;
  while (head > text && (head[-1] != '\n' || !g_ascii_isalpha (*head)))
    head--;
  return g_strdup_printf ("%.*s =%.*s", (int)strcspn (head, " "), head,
                          (int)(text + span.end - body), body);
}

gboolean
lv_grammar_makes (const LvLanguage *language, LvNodeKind kind)
{
  return find_line (language, lv_node_kind_name (kind)).end > 0;
}
