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

/* Returns the new rule of the first line that lists `node`, or NULL. */
static char *
find_rule (const LvLanguage *language, const char *node)
{
  g_auto (GStrv) lines = g_strsplit (language->grammar, "\n", -1);
  const char *head = "";

  for (GStrv line = lines; *line != NULL; line++)
    {
      g_auto (GStrv) nodes = g_strsplit (cut_nodes (*line), ", ", -1);
      const char *sign = strpbrk (*line, "=|");

      if (g_ascii_isalpha (**line))
        head = *line;
      if (g_strv_contains ((const char *const *)nodes, node))
        return g_strdup_printf ("%.*s =%s", (int)strcspn (head, " "), head, sign + 1);
    }
  return NULL;
}

char *
lv_grammar_rule_of (const LvLanguage *language, const LvNode *node)
{
  g_autofree char *labelled = g_strdup_printf ("%s \"%s\"", lv_node_name (node), node->label);

  return find_rule (language, labelled) ?: find_rule (language, lv_node_name (node));
}

gboolean
lv_grammar_makes (const LvLanguage *language, LvNodeKind kind)
{
  g_autofree char *rule = find_rule (language, lv_node_kind_name (kind));

  return rule != NULL;
}
