/* Compiles labels and the jumps to them. */
#include "engine/compiler/lv-compiler.h"

typedef struct
{
  const LvNode *node; /* the first LABEL with its number */
  gint32 anchor;
} Label;

static GHashTable *
labels_of (LvCompiler *compiler)
{
  if (compiler->labels != NULL)
    return compiler->labels;
  compiler->labels = g_hash_table_new_full (g_int64_hash, g_int64_equal, NULL, g_free);
  for (const LvNode *node = compiler->program->tree->root; node; node = lv_node_walk (node))
    if (node->kind == LV_NODE_LABEL && !g_hash_table_contains (compiler->labels, &node->integer))
      {
        Label label = { node, lv_emit_new_anchor (compiler) };

        g_hash_table_insert (compiler->labels, (gpointer)&node->integer,
                             g_memdup2 (&label, sizeof label));
      }
  return compiler->labels;
}

gboolean
lv_compile_has_labels (LvCompiler *compiler)
{
  return g_hash_table_size (labels_of (compiler)) > 0;
}

void
lv_compile_label (LvCompiler *compiler, const LvNode *node)
{
  const Label *label = g_hash_table_lookup (labels_of (compiler), &node->integer);

  if (label->node == node)
    lv_emit_place (compiler, label->anchor);
}

/* Whether a jump would land in a FOR or a FOREACH that has not been started. */
static gboolean
enters_loop (const LvNode *jump, const LvNode *label)
{
  const LvNode *loop = label;

  while (loop != NULL && loop->kind != LV_NODE_FOR && loop->kind != LV_NODE_FOREACH)
    loop = loop->parent;
  return loop != NULL && !lv_span_contains (loop->span, jump->span);
}

void
lv_compile_jump_to_label (LvCompiler *compiler, const LvNode *node)
{
  const Label *label = g_hash_table_lookup (labels_of (compiler), &node->integer);

  if (lv_traits_bind_names (compiler->traits))
    lv_emit_fault (compiler, node, LV_FAULT_UNSUPPORTED);
  else if (label == NULL)
    lv_emit_fault (compiler, node, LV_FAULT_MISSING_LABEL);
  else if (enters_loop (node, label->node))
    lv_emit_fault (compiler, node, LV_FAULT_JUMP_INTO_LOOP);
  else if (node->kind == LV_NODE_GOTO)
    lv_emit_goto (compiler, node, label->anchor);
  else
    lv_compile_call_site (compiler, node, label->anchor, LV_NONE, 0);
}
