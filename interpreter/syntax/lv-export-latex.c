/* A tree as a LaTeX document, whose `forest` environment can also be pasted into another. */
#include "syntax/lv-export.h"
#include "text/lv-escape.h"
#include "text/lv-spelling.h"

/* TeX cannot measure more than 5.7 metres, nor nest without end. `…` stands for what is beyond. */
#define MOST_LEAVES 250
#define MOST_LEVELS 80
#define LONGEST_LABEL 24

typedef struct
{
  GString *out;
  const LvTree *tree;
  guint n_leaves;
} Writer;

static void
write_label (Writer *writer, const LvNode *node)
{
  g_autofree char *label = lv_abbreviate (node->label, LONGEST_LABEL);
  const char *type = lv_tree_type_of (writer->tree, node);

  if (node->kind == LV_NODE_RULE)
    {
      lv_escape_latex_notation (g_string_append (writer->out, "\\textit{"), label);
      g_string_append_c (writer->out, '}');
    }
  else
    lv_escape_latex (writer->out, label);
  if (type != NULL)
    {
      g_autofree char *name = lv_abbreviate (type, LONGEST_LABEL);

      lv_escape_latex_notation (g_string_append (writer->out, " \\scriptsize: "), name);
    }
}

static void
write_node (Writer *writer, const LvNode *node, guint depth)
{
  lv_export_indent (writer->out, depth, LV_TREE_LATEX);
  g_string_append (writer->out, "[{");
  write_label (writer, node);
  g_string_append_c (writer->out, '}');
  writer->n_leaves += node->first_child == NULL;
  LV_FOR_EACH_CHILD (child, node)
    {
      if (writer->n_leaves >= MOST_LEAVES || depth == MOST_LEVELS)
        {
          g_string_append (writer->out, " [{\\ldots}]");
          writer->n_leaves++;
          break;
        }
      g_string_append_c (writer->out, '\n');
      write_node (writer, child, depth + 1);
    }
  g_string_append_c (writer->out, ']');
}

char *
lv_export_forest (const LvTree *tree)
{
  Writer writer = { g_string_new ("\\documentclass[border=6pt]{standalone}\n"
                                  "\\usepackage{amssymb,forest}\n"
                                  "\\begin{document}\n"
                                  "\\begin{forest}\n"
                                  "for tree={parent anchor=south, child anchor=north}\n"),
                    tree };

  write_node (&writer, tree->root, 0);
  return g_string_free (g_string_append (writer.out, "\n\\end{forest}\n\\end{document}\n"), FALSE);
}
