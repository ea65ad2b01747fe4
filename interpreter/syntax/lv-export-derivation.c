/* The parse tree as text. Its inner nodes are rules, and its leaves are all the tokens. */
#include "syntax/lv-derivation.h"
#include "syntax/lv-export.h"
#include "text/lv-escape.h"

typedef struct
{
  GString *out;
  const LvTokens *tokens;
  const LvSource *source;
  GArray *open; /* for each rule in progress, the index of the step that entered it */
} Writer;

/* Each of these three writes a step that makes a node; `text` is NULL for a rule. */

static void
write_text (const Writer *writer, const LvParseStep *step, guint index, const char *text)
{
  lv_export_indent (writer->out, writer->open->len, LV_TREE_TEXT);
  g_string_append (writer->out, step->rule ?: lv_tokens_name (writer->tokens, step->token));
  if (text != NULL && *text != '\0')
    lv_escape_controls (g_string_append_c (writer->out, ' '), text);
  g_string_append (writer->out, step->action == LV_PARSE_TOLERATE ? " (tolerated)\n" : "\n");
}

static void
write_json (const Writer *writer, const LvParseStep *step, guint index, const char *text)
{
  GString *out = writer->out;

  if (out->len > 0)
    g_string_append (out, out->str[out->len - 1] == '[' ? "\n" : ",\n");
  lv_export_indent (out, writer->open->len, LV_TREE_JSON);
  if (text == NULL)
    {
      g_string_append_printf (out, "{\"rule\": \"%s\", \"children\": [", step->rule);
      return;
    }
  g_string_append_printf (
      out, "{\"token\": \"%s\", \"text\": ", lv_tokens_name (writer->tokens, step->token));
  lv_escape_json (out, text);
  g_string_append (out, step->action == LV_PARSE_TOLERATE ? ", \"tolerated\": true, " : ", ");
  lv_export_span (out, writer->source, step->token->span);
  g_string_append_c (out, '}');
}

static void
write_dot (const Writer *writer, const LvParseStep *step, guint index, const char *text)
{
  GString *out = writer->out;

  g_string_append_printf (out, "  n%u [label=\"%s", index,
                          step->rule ?: lv_tokens_name (writer->tokens, step->token));
  if (text != NULL && *text != '\0')
    lv_escape_dot (g_string_append (out, "\\n"), text);
  g_string_append (out, text != NULL ? "\", shape=box];\n" : "\"];\n");
  if (writer->open->len > 0)
    g_string_append_printf (out, "  n%u -> n%u;\n",
                            g_array_index (writer->open, guint, writer->open->len - 1), index);
}

char *
lv_export_derivation (const GArray *derivation, const LvTokens *tokens, const LvSource *source,
                      LvTreeFormat format)
{
  if (format == LV_TREE_LATEX)
    {
      g_autoptr (LvTree) tree = lv_derivation_to_tree (derivation, tokens, NULL);

      return lv_export_forest (tree);
    }

  static const struct
  {
    const char *before;
    void (*write) (const Writer *, const LvParseStep *, guint, const char *);
    const char *leaving, *after;
  } formats[] = {
    [LV_TREE_TEXT] = { "", write_text, "", "" },
    [LV_TREE_JSON] = { "", write_json, "]}", "\n" },
    [LV_TREE_DOT] = { "digraph parse {\n  ordering=out;\n  node [shape=plaintext];\n", write_dot,
                      "", "}\n" },
  };
  g_autoptr (GArray) open = g_array_new (FALSE, FALSE, sizeof (guint));
  Writer writer = { g_string_new (formats[format].before), tokens, source, open };

  for (guint i = 0; i < derivation->len; i++)
    {
      const LvParseStep *step = &g_array_index (derivation, LvParseStep, i);
      g_autofree char *text =
          step->rule == NULL ? lv_source_slice (source, step->token->span) : NULL;

      if (step->action == LV_PARSE_LEAVE)
        {
          g_string_append (writer.out, formats[format].leaving);
          g_array_set_size (open, open->len - 1);
        }
      else if (step->action != LV_PARSE_EXCUSE)
        formats[format].write (&writer, step, i, text);
      if (step->action == LV_PARSE_ENTER)
        g_array_append_val (open, i);
    }
  return g_string_free (g_string_append (writer.out, formats[format].after), FALSE);
}
