#include "languages/lpo/lv-lpo-types.h"

#include <string.h>

/* The tree has room for a pair of some twenty parts, which is more than anyone reads. A message has
 * room for more, so that it is the course's own for any type that a test would have. */
#define LONGEST_NAME 120
#define LONGEST_SPELLING 1000

const LvLpoType lv_lpo_int = { "INT", 3 };
const LvLpoType lv_lpo_bool = { "BOOL", 4 };

static guint
hash_parts (gconstpointer key)
{
  const LvLpoType *type = key;

  return 31 * g_direct_hash (type->first ?: type->item) + g_direct_hash (type->second) + type->size;
}

static gboolean
same_parts (gconstpointer one, gconstpointer other)
{
  const LvLpoType *left = one;
  const LvLpoType *right = other;

  return left->first == right->first && left->second == right->second && left->item == right->item
         && left->size == right->size;
}

LvLpoTypes
lv_lpo_types_start (LvTree *tree, const char *collection_format)
{
  return (LvLpoTypes){ tree, collection_format, g_hash_table_new (hash_parts, same_parts) };
}

/* Returns the new name of `type`, given those of its one or two parts. */
static char *
combine (const LvLpoTypes *types, const LvLpoType *type, const char *first, const char *second)
{
  if (type->item != NULL)
    return g_strdup_printf (types->collection_format, first, (guint)type->size);
  return g_strdup_printf ("(%s*%s)", first, second);
}

/* A name is made from those of the parts, so nothing walks down a type of any depth. */
static void
give_name (const LvLpoTypes *types, LvLpoType *type)
{
  const LvLpoType *part = type->first ?: type->item;
  const char *first = part->name;
  const char *second = type->second != NULL ? type->second->name : "";

  while (strlen (first) + strlen (second) > LONGEST_NAME)
    if (strlen (first) > strlen (second))
      first = "…";
    else
      second = "…";

  g_autofree char *name = combine (types, type, first, second);

  type->name = lv_arena_copy (&types->tree->arena, name, strlen (name));
  type->length = strlen (name) - strlen (first) - strlen (second) + part->length
                 + (type->second != NULL ? type->second->length : 0);
  type->length = MIN (type->length, LV_LPO_HUGE_TYPE);
}

const LvLpoType *
lv_lpo_types_find (LvLpoTypes *types, LvLpoType parts)
{
  LvLpoType *type = g_hash_table_lookup (types->known, &parts);

  if (type == NULL)
    {
      type = lv_arena_allocate (&types->tree->arena, sizeof *type);
      *type = parts;
      give_name (types, type);
      g_hash_table_add (types->known, type);
    }
  return type;
}

char *
lv_lpo_types_spell (const LvLpoTypes *types, const LvLpoType *type)
{
  if (type->length <= LONGEST_NAME || type->length > LONGEST_SPELLING)
    return g_strdup (type->name);

  g_autofree char *first = lv_lpo_types_spell (types, type->first ?: type->item);
  g_autofree char *second = type->second != NULL ? lv_lpo_types_spell (types, type->second) : NULL;

  return combine (types, type, first, second);
}
