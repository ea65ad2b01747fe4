/* A moment's copy of the cells of a list or a collection. Integers and booleans are copied raw,
 * which is quick, and turned into text only when one is shown. */
#include <string.h>

#include "engine/stepping/lv-picture.h"

/* No one list takes the whole allowance, and each gets at least a screenful. */
#define MOST_CELLS ((gsize)1 << 20)
#define FEWEST_CELLS ((gsize)64)

/* Items that may be on the heap are turned into text at once, which is far slower. */
#define MOST_NESTED_CELLS ((gsize)4096)

struct LvCellCopy
{
  const LvTraits *traits;
  gsize first; /* the position of the first that is held */
  gsize count;
  gint64 *items; /* for one on the heap, its place in `texts` */
  guint8 *types;
  LvCellNaming naming;
  gint64 *keys; /* NULL unless they are keyed */
  const char **texts;
};

static void
describe_objects (LvPicture *picture, struct LvCellCopy *copy)
{
  g_autoptr (GHashTable) places = g_hash_table_new (NULL, NULL);

  copy->texts = lv_arena_allocate (&picture->arena, copy->count * sizeof (char *));
  for (gsize i = 0; i < copy->count; i++)
    if (copy->types[i] & LV_TYPES_HEAP)
      {
        LvValue value = { .integer = copy->items[i], .type = copy->types[i] };
        gpointer place;

        if (!g_hash_table_lookup_extended (places, value.object, NULL, &place))
          {
            place = GSIZE_TO_POINTER (i);
            g_hash_table_insert (places, value.object, place);
            copy->texts[i] = lv_picture_keep (picture, lv_value_abbreviate (value, copy->traits));
          }
        copy->items[i] = GPOINTER_TO_SIZE (place);
      }
}

static void
copy_items (struct LvCellCopy *copy, LvValue holder)
{
  const LvKind *kind = holder.object->kind;

  if (holder.type == LV_TYPE_LIST)
    {
      memcpy (copy->items, holder.list->items + copy->first, copy->count * sizeof (gint64));
      memcpy (copy->types, holder.list->types + copy->first, copy->count);
      return;
    }
  for (gsize i = 0; i < copy->count; i++)
    {
      LvValue item = kind->cell (holder.object, copy->first + i);

      if (copy->keys != NULL)
        {
          copy->keys[i] = item.pair->parts[0].integer;
          item = item.pair->parts[1];
        }
      copy->items[i] = item.integer;
      copy->types[i] = item.type;
    }
}

static gboolean
has_objects (const struct LvCellCopy *copy)
{
  guint8 types = 0;

  for (gsize i = 0; i < copy->count; i++)
    types |= copy->types[i];
  return (types & LV_TYPES_HEAP) != 0;
}

LvCells *
lv_picture_copy_cells (LvPicture *picture, LvValue holder, gint64 touched, const LvTraits *traits,
                       gsize *allowance)
{
  LvCells *cells = lv_arena_allocate (&picture->arena, sizeof *cells);
  struct LvCellCopy *copy = lv_arena_allocate (&picture->arena, sizeof *copy);
  gboolean is_list = holder.type == LV_TYPE_LIST;
  gsize length = holder.collection->length;
  gsize most = (holder.object->kind->items & LV_TYPES_HEAP) ? MOST_NESTED_CELLS : MOST_CELLS;
  gsize count = MIN (length, CLAMP (*allowance, FEWEST_CELLS, most));

  *allowance -= MIN (*allowance, count);
  *cells = (LvCells){ length, is_list ? traits->first_index : 0, touched, .copy = copy };
  *copy = (struct LvCellCopy){
    .traits = traits,
    .first = CLAMP (touched - (gint64)count / 2, 0, (gint64)(length - count)),
    .count = count,
    .items = lv_arena_allocate (&picture->arena, count * sizeof (gint64)),
    .types = lv_arena_allocate (&picture->arena, count),
    .naming = holder.object->kind->cells,
  };
  if (copy->naming == LV_CELLS_KEYED)
    copy->keys = lv_arena_allocate (&picture->arena, count * sizeof (gint64));
  if (count > 0)
    copy_items (copy, holder);
  if (has_objects (copy))
    describe_objects (picture, copy);
  return cells;
}

char *
lv_cells_format (const LvCells *cells, guint64 position)
{
  const struct LvCellCopy *copy = cells->copy;
  guint64 held = position - copy->first;

  if (held >= copy->count)
    return g_strdup ("…");

  LvValue value = { .integer = copy->items[held], .type = copy->types[held] };

  return (value.type & LV_TYPES_HEAP) ? g_strdup (copy->texts[value.integer])
                                      : lv_value_abbreviate (value, copy->traits);
}

char *
lv_cells_label (const LvCells *cells, guint64 position)
{
  const struct LvCellCopy *copy = cells->copy;
  guint64 held = position - copy->first;

  if (copy->naming == LV_CELLS_INDEXED)
    return g_strdup_printf ("%" G_GUINT64_FORMAT, position + cells->first_index);
  if (copy->naming == LV_CELLS_KEYED && held < copy->count)
    return g_strdup_printf ("%" G_GINT64_FORMAT, copy->keys[held]);
  return g_strdup ("");
}
