/* Flattens a tree into the payload of a saved program. */

#include <string.h>

#include "languages/lv-saved-format.h"

/* A symbol table suits the words, since it stores each once and numbers them in order. */
static guint32
index_of (LvSymbols *words, const char *word)
{
  return lv_symbols_intern (words, word, strlen (word));
}

static guint32
value_of (const LvTree *tree, const LvNode *node, LvSymbols *words)
{
  switch (lv_saved_value_of (node->kind))
    {
    case LV_SAVED_INTEGER:
    case LV_SAVED_BOOLEAN:
      return (guint32)node->integer;
    case LV_SAVED_SYMBOL:
      return index_of (words, lv_symbols_text (tree->symbols, node->symbol));
    case LV_SAVED_EXTENSION:
      return index_of (words, node->extension->name);
    default:
      return 0;
    }
}

static LvSavedNode
flatten_node (const LvTree *tree, const LvNode *node, LvSymbols *words)
{
  guint32 kind = index_of (words, lv_node_kind_name (node->kind));
  guint32 label = index_of (words, node->label);
  guint32 value = value_of (tree, node, words);

  return (LvSavedNode){
    GUINT32_TO_LE (kind),           GUINT32_TO_LE (label),
    GUINT32_TO_LE (value),          GUINT32_TO_LE (node->span.start),
    GUINT32_TO_LE (node->span.end), GUINT32_TO_LE (lv_node_n_children (node)),
  };
}

static GVariant *
flatten_tree (const LvTree *tree, LvSymbols *words)
{
  LvSavedNode *nodes = g_new (LvSavedNode, tree->n_nodes);
  gsize count = 0;

  for (const LvNode *node = tree->root; node != NULL; node = lv_node_walk (node))
    nodes[count++] = flatten_node (tree, node, words);
  return g_variant_new_from_data (G_VARIANT_TYPE (LV_SAVED_NODES), nodes, count * sizeof *nodes,
                                  TRUE, g_free, nodes);
}

static GVariant *
list_words (const LvSymbols *words)
{
  GString *list = g_string_new (NULL);

  for (LvSymbol word = 0; word < lv_symbols_count (words); word++)
    g_string_append_c (g_string_append (list, lv_symbols_text (words, word)), '\n');
  return g_variant_new_take_string (g_string_free (list, FALSE));
}

GBytes *
lv_saved_write (const LvAnalysis *analysis)
{
  g_autoptr (LvSymbols) words = lv_symbols_new ();
  GVariant *nodes = flatten_tree (analysis->tree, words);
  g_autoptr (GVariant) payload = g_variant_ref_sink (
      g_variant_new ("(ss@*@*)", analysis->language->id, lv_source_text (analysis->source),
                     list_words (words), nodes));
  g_autoptr (GBytes) bytes = g_variant_get_data_as_bytes (payload);

  return lv_saved_seal (bytes);
}
