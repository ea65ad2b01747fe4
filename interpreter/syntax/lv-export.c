#include "syntax/lv-export.h"

#include "text/lv-escape.h"

/* Deeper nodes are indented no further, or the text would grow as the square of the tree. */
#define MOST_INDENTS 40

void
lv_export_span (GString *out, const LvSource *source, LvSpan span)
{
  LvPosition start = lv_source_locate (source, span.start);
  LvPosition end = lv_source_locate (source, span.end);

  g_string_append_printf (out, "\"line\": %u, \"column\": %u, \"end_line\": %u, \"end_column\": %u",
                          start.line, start.column, end.line, end.column);
}

static void
write_table_row (GString *out, const char *name, const char *text, LvPosition position)
{
  char place[32];

  g_snprintf (place, sizeof place, "%u:%u", position.line, position.column);
  g_string_append_printf (out, *text != '\0' ? "%-8s %-16s " : "%-8s %s", place, name);
  lv_escape_controls (out, text);
  g_string_append_c (out, '\n');
}

static void
write_csv_row (GString *out, const char *name, const char *text, LvPosition position)
{
  g_string_append_printf (out, "%s,", name);
  lv_escape_csv (out, text);
  g_string_append_printf (out, ",%u,%u\n", position.line, position.column);
}

static void
write_json_token (GString *out, const char *name, const char *text, const LvSource *source,
                  const LvToken *token)
{
  g_string_append_printf (out, "\n  {\"name\": \"%s\", \"category\": \"%s\", \"text\": ", name,
                          lv_category_name (token->category));
  lv_escape_json (out, text);
  g_string_append (out, ", ");
  lv_export_span (out, source, token->span);
  g_string_append_c (out, '}');
}

static void
write_token (GString *out, const char *name, const LvToken *token, const LvSource *source,
             LvTokensFormat format)
{
  g_autofree char *text = lv_source_slice (source, token->span);

  if (format == LV_TOKENS_JSON)
    write_json_token (out, name, text, source, token);
  else if (format == LV_TOKENS_CSV)
    write_csv_row (out, name, text, lv_source_locate (source, token->span.start));
  else
    write_table_row (out, name, text, lv_source_locate (source, token->span.start));
}

char *
lv_export_tokens (const LvTokens *tokens, const LvSource *source, LvTokensFormat format)
{
  static const struct
  {
    const char *before, *between, *after;
  } frames[] = {
    [LV_TOKENS_NAMES] = { "", ",", "\n" },
    [LV_TOKENS_TABLE] = { "position name             text\n", "", "" },
    [LV_TOKENS_CSV] = { "name,text,line,column\n", "", "" },
    [LV_TOKENS_JSON] = { "[", ",", "\n]\n" },
  };
  GString *out = g_string_new (frames[format].before);

  for (guint i = 0; i < tokens->length; i++)
    {
      const char *name = lv_tokens_name (tokens, &tokens->items[i]);

      if (i > 0)
        g_string_append (out, frames[format].between);
      if (format == LV_TOKENS_NAMES)
        g_string_append (out, name);
      else
        write_token (out, name, &tokens->items[i], source, format);
    }
  return g_string_free (g_string_append (out, frames[format].after), FALSE);
}

void
lv_export_indent (GString *out, guint depth, LvTreeFormat format)
{
  for (guint i = 0; i < MIN (depth, MOST_INDENTS); i++)
    g_string_append (out, "  ");
  if (depth > MOST_INDENTS && format == LV_TREE_TEXT)
    g_string_append_printf (out, "[%u] ", depth);
}

static void
write_text_node (GString *out, const LvTree *tree, const LvNode *node, guint depth)
{
  const char *role = lv_node_role (node);
  const char *type = lv_tree_type_of (tree, node);

  lv_export_indent (out, depth, LV_TREE_TEXT);
  if (role != NULL)
    g_string_append_printf (out, "%s: ", role);
  lv_escape_controls (out, node->label);
  if (type != NULL)
    g_string_append_printf (out, " : %s", type);
  g_string_append_c (out, '\n');
  LV_FOR_EACH_CHILD (child, node)
    write_text_node (out, tree, child, depth + 1);
}

static void
write_json_member (GString *out, const char *key, const char *value)
{
  if (value == NULL)
    return;
  g_string_append_printf (out, "\"%s\": ", key);
  lv_escape_json (out, value);
  g_string_append (out, ", ");
}

static void
write_json_node (GString *out, const LvTree *tree, const LvSource *source, const LvNode *node,
                 guint depth)
{
  lv_export_indent (out, depth, LV_TREE_JSON);
  g_string_append_c (out, '{');
  write_json_member (out, "kind", lv_node_name (node));
  write_json_member (out, "label", node->label);
  write_json_member (out, "role", lv_node_role (node));
  write_json_member (out, "type", lv_tree_type_of (tree, node));
  lv_export_span (out, source, node->span);
  g_string_append (out, ", \"children\": [");
  LV_FOR_EACH_CHILD (child, node)
    {
      g_string_append (out, child == node->first_child ? "\n" : ",\n");
      write_json_node (out, tree, source, child, depth + 1);
    }
  g_string_append (out, node->parent != NULL ? "]}" : "]}\n");
}

static void
write_dot_edge (GString *out, const LvNode *node)
{
  const char *role = lv_node_role (node);

  g_string_append_printf (out, "  n%u -> n%u", node->parent->id, node->id);
  if (role != NULL)
    g_string_append_printf (out, " [label=\"%s\"]", role);
  g_string_append (out, ";\n");
}

static void
write_dot (GString *out, const LvTree *tree)
{
  g_string_append (out, "digraph syntax {\n  ordering=out;\n  node [shape=box, style=rounded];\n");
  for (const LvNode *node = tree->root; node != NULL; node = lv_node_walk (node))
    {
      const char *type = lv_tree_type_of (tree, node);

      g_string_append_printf (out, "  n%u [label=\"", node->id);
      lv_escape_dot (out, node->label);
      if (type != NULL)
        lv_escape_dot (g_string_append (out, "\\n"), type);
      g_string_append (out, "\"];\n");
      if (node->parent != NULL)
        write_dot_edge (out, node);
    }
  g_string_append (out, "}\n");
}

char *
lv_export_tree (const LvTree *tree, const LvSource *source, LvTreeFormat format)
{
  if (format == LV_TREE_LATEX)
    return lv_export_forest (tree);

  GString *out = g_string_new (NULL);

  if (format == LV_TREE_TEXT)
    write_text_node (out, tree, tree->root, 0);
  else if (format == LV_TREE_JSON)
    write_json_node (out, tree, source, tree->root, 0);
  else
    write_dot (out, tree);
  return g_string_free (out, FALSE);
}
