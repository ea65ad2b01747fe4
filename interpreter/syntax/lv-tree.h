/* A syntax tree: its nodes, and the memory and names that they share. */
#pragma once

#include "syntax/lv-node.h"
#include "text/lv-arena.h"

typedef struct
{
  LvNode *root; /* a PROGRAM */
  guint n_nodes;
  LvSymbols *symbols;
  const char **types; /* by node id, where a static check gave any: see lv_tree_type_of() */
  LvArena arena;
} LvTree;

/* Makes a tree without nodes, which keeps a reference to `symbols`. The caller owns it. */
LvTree *lv_tree_new (LvSymbols *symbols);
void lv_tree_free (LvTree *tree);

/* Makes a node that has no parent yet. `label` must live as long as the tree. */
static inline LvNode *
lv_tree_new_node (LvTree *tree, LvNodeKind kind, const char *label, LvSpan span)
{
  LvNode *node = lv_arena_allocate (&tree->arena, sizeof (LvNode));

  *node =
      (LvNode){ .kind = kind, .height = 1, .id = tree->n_nodes++, .span = span, .label = label };
  return node;
}

/* Formats a text that lives as long as the tree, such as a label. */
const char *lv_tree_format (LvTree *tree, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* Records an expression's static type, once the tree is whole. `type` must live as long as it. */
void lv_tree_set_type (LvTree *tree, const LvNode *node, const char *type);

/* The static type of a node, which the tree owns, or NULL. */
const char *lv_tree_type_of (const LvTree *tree, const LvNode *node);

/* The deepest node whose span holds all of `span`; the root if none does. An empty span between
 * two nodes goes to the one that starts there. */
const LvNode *lv_tree_node_at (const LvTree *tree, LvSpan span);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LvTree, lv_tree_free)
