#include "syntax/lv-tree.h"

#include <string.h>

LvTree *
lv_tree_new (LvSymbols *symbols)
{
  LvTree *tree = g_new0 (LvTree, 1);

  tree->symbols = lv_symbols_ref (symbols);
  return tree;
}

void
lv_tree_free (LvTree *tree)
{
  lv_symbols_unref (tree->symbols);
  lv_arena_clear (&tree->arena);
  g_free (tree);
}

const char *
lv_tree_format (LvTree *tree, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_autofree char *text = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  return lv_arena_copy (&tree->arena, text, strlen (text));
}

void
lv_tree_set_type (LvTree *tree, const LvNode *node, const char *type)
{
  if (tree->types == NULL)
    tree->types = lv_arena_allocate (&tree->arena, tree->n_nodes * sizeof (char *));
  tree->types[node->id] = type;
}

const char *
lv_tree_type_of (const LvTree *tree, const LvNode *node)
{
  return tree->types != NULL ? tree->types[node->id] : NULL;
}

const LvNode *
lv_tree_node_at (const LvTree *tree, LvSpan span)
{
  const LvNode *node = tree->root;

  for (;;)
    {
      const LvNode *holder = NULL;

      for (const LvNode *child = node->first_child;
           child != NULL && child->span.start <= span.start; child = child->next)
        if (lv_span_contains (child->span, span))
          holder = child;
      if (holder == NULL)
        return node;
      node = holder;
    }
}
