#include "languages/lpo/lv-lpo-types.h"

#include <string.h>

/* Room for a pair of some twenty parts, which is more than anyone reads. */
#define LONGEST_NAME 120

const LvLpoType lv_lpo_int = { "INT" };
const LvLpoType lv_lpo_bool = { "BOOL" };
const LvLpoType lv_lpo_vect = { "VECT" };

static guint
hash_pair (gconstpointer key)
{
  const LvLpoType *pair = key;

  return 31 * g_direct_hash (pair->first) + g_direct_hash (pair->second);
}

static gboolean
same_pair (gconstpointer one, gconstpointer other)
{
  const LvLpoType *left = one;
  const LvLpoType *right = other;

  return left->first == right->first && left->second == right->second;
}

GHashTable *
lv_lpo_pairs_new (void)
{
  return g_hash_table_new (hash_pair, same_pair);
}

/* A name is made from those of the two parts, so nothing ever walks down a type. */
static const char *
name_pair (LvTree *tree, const char *first, const char *second)
{
  while (strlen (first) + strlen (second) > LONGEST_NAME)
    if (strlen (first) > strlen (second))
      first = "…";
    else
      second = "…";
  return lv_tree_format (tree, "(%s*%s)", first, second);
}

const LvLpoType *
lv_lpo_pair (GHashTable *pairs, LvTree *tree, const LvLpoType *first, const LvLpoType *second)
{
  LvLpoType *pair = g_hash_table_lookup (pairs, &(LvLpoType){ NULL, first, second });

  if (pair == NULL)
    {
      pair = lv_arena_allocate (&tree->arena, sizeof *pair);
      *pair = (LvLpoType){ name_pair (tree, first->name, second->name), first, second };
      g_hash_table_add (pairs, pair);
    }
  return pair;
}
