/* Lists and arrays. Their cells are outside their own block, so that they can grow. No value holds
 * a list, so a list can release its cells without the risk of recursing. */
#include <glib/gi18n-lib.h>
#include <string.h>

#include "engine/values/lv-heap.h"
#include "text/lv-huge-pages.h"

#define CELL_SIZE (sizeof (gint64) + sizeof (guint8))
#define FIRST_CAPACITY 16

/* An alias holds a cell's position in 32 bits. */
#define MOST_CELLS ((guint64)G_MAXUINT32)

/* The first cells of a list are zeros. */
static gboolean
resize_cells (LvList *list, gsize capacity)
{
  gint64 *items = list->items == NULL ? g_try_new0 (gint64, capacity)
                                      : g_try_renew (gint64, list->items, capacity);

  if (items == NULL)
    return FALSE;
  lv_prefer_huge_pages (items, capacity * sizeof (gint64));
  list->items = items;

  guint8 *types = g_try_realloc (list->types, capacity);

  if (types == NULL)
    return FALSE;
  lv_prefer_huge_pages (types, capacity);
  list->types = types;
  list->capacity = capacity;
  return TRUE;
}

static gboolean
reserve_cells (LvHeap *heap, LvList *list, guint64 capacity)
{
  guint64 size = (capacity - list->capacity) * CELL_SIZE;

  if (capacity > MOST_CELLS || !lv_heap_has_room (heap, size)
      || (size > 0 && !resize_cells (list, capacity)))
    return FALSE;
  heap->used += size;
  return TRUE;
}

LvList *
lv_heap_new_list (LvHeap *heap, guint64 length)
{
  LvList *list = lv_heap_allocate (heap, &lv_list_kind, sizeof *list, FALSE);

  if (list == NULL)
    return NULL;
  *list = (LvList){ list->object };
  if (!reserve_cells (heap, list, length))
    return NULL;
  list->length = length;
  return list;
}

gboolean
lv_heap_grow_list (LvHeap *heap, LvList *list)
{
  /* Near the limit a list takes only half of what is left, so that it does not starve the rest. */
  guint64 affordable = (heap->limit - heap->used) / CELL_SIZE / 2;
  guint64 more = MIN (MAX (list->capacity, FIRST_CAPACITY), MAX (affordable, 1));

  return reserve_cells (heap, list, list->capacity + more);
}

/* The position of the next cell from `from` on that is on the heap, or the list's length. Most
 * lists have none, which is quicker to find for a whole stretch than a cell at a time. */
static gsize
find_object (const LvList *list, gsize from)
{
  const guint64 in_any_byte = LV_TYPES_HEAP * G_GUINT64_CONSTANT (0x0101010101010101);

  for (guint64 types; from + sizeof types <= list->length; from += sizeof types)
    {
      memcpy (&types, list->types + from, sizeof types);
      if (types & in_any_byte)
        break;
    }
  while (from < list->length && !(list->types[from] & LV_TYPES_HEAP))
    from++;
  return from;
}

static gboolean
copy_cells (gpointer object)
{
  LvList *copy = object;
  const LvList original = *copy;

  *copy = (LvList){ copy->object, original.length };
  if (original.capacity == 0)
    return TRUE;
  if (!resize_cells (copy, original.capacity))
    return FALSE;
  memcpy (copy->items, original.items, copy->length * sizeof (gint64));
  memcpy (copy->types, original.types, copy->length);
  for (gsize i = 0; (i = find_object (copy, i)) < copy->length; i++)
    lv_list_set (copy, i, lv_value_in_copy (lv_list_get (copy, i)));
  return TRUE;
}

static void
free_cells (gpointer object, LvHeap *heap)
{
  LvList *list = object;

  if (heap != NULL)
    {
      for (gsize i = 0; (i = find_object (list, i)) < list->length; i++)
        lv_value_release (heap, lv_list_get (list, i));
      heap->used -= list->capacity * CELL_SIZE;
    }
  g_free (list->items);
  g_free (list->types);
}

static gsize
size (gconstpointer object)
{
  return sizeof (LvList);
}

static LvPiece
print (gconstpointer object, gsize index)
{
  const LvList *list = object;

  if (index == list->length)
    return (LvPiece){ index == 0 ? "[]" : "]" };
  return (LvPiece){ index == 0 ? "[" : ", ", lv_list_get (list, index) };
}

static LvValue
cell (gconstpointer object, gsize position)
{
  return lv_list_get (object, position);
}

const LvKind lv_list_kind = {
  .type = LV_TYPE_LIST,
  .name = N_ ("list"),
  .described = N_ ("a list"),
  .size = size,
  .print = print,
  .cell = cell,
  .copy = copy_cells,
  .free = free_cells,
};
