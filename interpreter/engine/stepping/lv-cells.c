/* A moment's copy of the cells of a list or a vector. They are copied raw, which is quick, and
 * turned into text only when one is shown. */
#include <string.h>

#include "engine/stepping/lv-picture.h"

/* No one list takes the whole allowance, and each gets at least a screenful. */
#define MOST_CELLS ((gsize)1 << 20)
#define FEWEST_CELLS ((gsize)64)

struct LvCellCopy
{
  const LvTraits *traits;
  gsize first; /* the position of the first that is held */
  gsize count;
  gint64 *items;       /* for a string, its place in `texts` */
  const guint8 *types; /* NULL for a vector's, which are all integers */
  const char **texts;
};

static void
copy_strings (LvPicture *picture, struct LvCellCopy *copy)
{
  g_autoptr (GHashTable) places = g_hash_table_new (NULL, NULL);

  copy->texts = lv_arena_allocate (&picture->arena, copy->count * sizeof (char *));
  for (gsize i = 0; i < copy->count; i++)
    if (copy->types[i] == LV_TYPE_STRING)
      {
        LvValue value = { .integer = copy->items[i], .type = LV_TYPE_STRING };
        gpointer place;

        if (!g_hash_table_lookup_extended (places, value.string, NULL, &place))
          {
            place = GSIZE_TO_POINTER (i);
            g_hash_table_insert (places, value.string, place);
            copy->texts[i] = lv_picture_keep (picture, lv_value_abbreviate (value, copy->traits));
          }
        copy->items[i] = GPOINTER_TO_SIZE (place);
      }
}

static void
copy_list (LvPicture *picture, struct LvCellCopy *copy, const LvList *list)
{
  memcpy (copy->items, list->items + copy->first, copy->count * sizeof (gint64));
  copy->types = (const guint8 *)lv_arena_copy (
      &picture->arena, (const char *)list->types + copy->first, copy->count);
  if (memchr (copy->types, LV_TYPE_STRING, copy->count) != NULL)
    copy_strings (picture, copy);
}

LvCells *
lv_picture_copy_cells (LvPicture *picture, LvValue holder, gint64 touched, const LvTraits *traits,
                       gsize *allowance)
{
  LvCells *cells = lv_arena_allocate (&picture->arena, sizeof *cells);
  struct LvCellCopy *copy = lv_arena_allocate (&picture->arena, sizeof *copy);
  gboolean is_list = holder.type == LV_TYPE_LIST;
  gsize length = is_list ? holder.list->length : holder.vector->length;
  gsize count = MIN (length, CLAMP (*allowance, FEWEST_CELLS, MOST_CELLS));

  *allowance -= MIN (*allowance, count);
  *cells = (LvCells){ length, is_list ? traits->first_index : 0, touched, .copy = copy };
  *copy = (struct LvCellCopy){
    .traits = traits,
    .first = CLAMP (touched - (gint64)count / 2, 0, (gint64)(length - count)),
    .count = count,
    .items = lv_arena_allocate (&picture->arena, count * sizeof (gint64)),
  };
  if (is_list && count > 0)
    copy_list (picture, copy, holder.list);
  else
    for (gsize i = 0; i < count; i++)
      copy->items[i] = holder.vector->items[copy->first + i];
  return cells;
}

char *
lv_cells_format (const LvCells *cells, guint64 position)
{
  const struct LvCellCopy *copy = cells->copy;
  guint64 held = position - copy->first;

  if (held >= copy->count)
    return g_strdup ("…");

  LvValue value = { .integer = copy->items[held],
                    .type = copy->types != NULL ? copy->types[held] : LV_TYPE_INTEGER };

  return value.type == LV_TYPE_STRING ? g_strdup (copy->texts[value.integer])
                                      : lv_value_abbreviate (value, copy->traits);
}
