#include "engine/values/lv-heap.h"

#include <string.h>

#include "text/lv-huge-pages.h"

#define CELL_SIZE (sizeof (gint64) + sizeof (guint8))

/* An alias holds a cell's position in 32 bits. */
#define MOST_CELLS ((guint64)G_MAXUINT32)

#define MOST_SPARE_BYTES ((gsize)128 * 1024 * 1024)
#define MOST_SPARE_BLOCKS 64
#define FIRST_CAPACITY 16

/* The size of an object's own block, which leaves out the cells of a list. */
static gsize
block_size (const LvObject *object)
{
  switch (object->type)
    {
    case LV_TYPE_STRING:
      return sizeof (LvString) + ((const LvString *)object)->length + 1;
    case LV_TYPE_PAIR:
      return sizeof (LvPair);
    case LV_TYPE_VECTOR:
      return lv_vector_size (((const LvVector *)object)->length);
    default:
      return sizeof (LvList);
    }
}

static void
link_object (LvHeap *heap, LvObject *object)
{
  object->previous = NULL;
  object->next = heap->objects;
  if (heap->objects != NULL)
    heap->objects->previous = object;
  heap->objects = object;
}

static void
unlink_object (LvHeap *heap, LvObject *object)
{
  if (object->previous != NULL)
    object->previous->next = object->next;
  else
    heap->objects = object->next;
  if (object->next != NULL)
    object->next->previous = object->previous;
}

static void
free_spares (LvSpares *spares)
{
  for (LvObject *block = spares->first, *next; block != NULL; block = next)
    {
      next = block->next;
      g_free (block);
    }
  *spares = (LvSpares){ 0 };
}

static LvSpares *
spares_for (LvHeap *heap, LvType type)
{
  return type == LV_TYPE_VECTOR ? &heap->spare_vectors : NULL;
}

static LvObject *
get_block (LvSpares *spares, gsize size, gboolean zeroed)
{
  LvObject *block;

  if (spares == NULL || spares->first == NULL || spares->size != size)
    {
      block = zeroed ? g_try_malloc0 (size) : g_try_malloc (size);
      if (block != NULL)
        lv_prefer_huge_pages (block, size);
      return block;
    }
  block = spares->first;
  spares->first = block->next;
  spares->total -= size;
  return zeroed ? memset (block, 0, size) : block;
}

static void
put_block (LvSpares *spares, LvObject *block, gsize size)
{
  if (spares != NULL && spares->size != size)
    free_spares (spares);
  if (spares == NULL || spares->total + size > MIN (MOST_SPARE_BYTES, MOST_SPARE_BLOCKS * size))
    {
      g_free (block);
      return;
    }
  block->next = spares->first;
  *spares = (LvSpares){ block, size, spares->total + size };
}

static gpointer
allocate (LvHeap *heap, LvType type, guint64 size, gboolean zeroed)
{
  LvObject *object =
      lv_heap_has_room (heap, size) ? get_block (spares_for (heap, type), size, zeroed) : NULL;

  if (object == NULL)
    return NULL;
  heap->used += size;
  object->references = 1;
  object->type = type;
  link_object (heap, object);
  return object;
}

LvString *
lv_heap_new_string (LvHeap *heap, const char *text, gsize length)
{
  LvString *string = allocate (heap, LV_TYPE_STRING, sizeof (LvString) + length + 1, FALSE);

  if (string == NULL)
    return NULL;
  string->length = length;
  string->literal = 0;
  memcpy (string->text, text, length);
  string->text[length] = '\0';
  return string;
}

LvPair *
lv_heap_new_pair (LvHeap *heap, LvValue first, LvValue second)
{
  LvPair *pair = allocate (heap, LV_TYPE_PAIR, sizeof (LvPair), FALSE);

  if (pair == NULL)
    return NULL;
  pair->first = first;
  pair->second = second;
  return pair;
}

LvVector *
lv_heap_new_vector (LvHeap *heap, gsize length, gboolean zeroed)
{
  LvVector *vector = allocate (heap, LV_TYPE_VECTOR, lv_vector_size (length), zeroed);

  if (vector != NULL)
    vector->length = length;
  return vector;
}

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
  LvList *list = allocate (heap, LV_TYPE_LIST, sizeof (LvList), FALSE);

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

gpointer
lv_heap_grow_stack (LvHeap *heap, gpointer items, guint *capacity, gsize item_size)
{
  guint64 more = MAX (*capacity, FIRST_CAPACITY);

  if (*capacity > G_MAXINT / 2 || !lv_heap_has_room (heap, more * item_size))
    return NULL;
  items = g_try_realloc_n (items, *capacity + more, item_size);
  if (items != NULL)
    {
      heap->used += more * item_size;
      *capacity += more;
    }
  return items;
}

static void
free_object (LvHeap *heap, LvObject *object)
{
  LvList *list = object->type == LV_TYPE_LIST ? (LvList *)object : NULL;

  heap->used -= block_size (object);
  if (list != NULL)
    {
      heap->used -= list->capacity * CELL_SIZE;
      g_free (list->items);
      g_free (list->types);
    }
  put_block (spares_for (heap, object->type), object, block_size (object));
}

/* The position of the next cell from `from` on that holds a string, or the list's length. */
static gsize
find_string (const LvList *list, gsize from)
{
  if (from == list->length)
    return from;

  const guint8 *found = memchr (list->types + from, LV_TYPE_STRING, list->length - from);

  return found != NULL ? (gsize)(found - list->types) : list->length;
}

/* Drops a reference; an object that loses its last joins the `doomed` ones. */
static void
doom (LvHeap *heap, LvValue value, LvObject **doomed)
{
  if (!lv_value_is_counted (value) || --value.object->references > 0)
    return;
  unlink_object (heap, value.object);
  value.object->next = *doomed;
  *doomed = value.object;
}

/* A pair can be millions deep, so this keeps a list of what is left to free and does not recurse.
 */
void
lv_heap_destroy (LvHeap *heap, LvObject *object)
{
  unlink_object (heap, object);
  for (LvObject *doomed = NULL; object != NULL; doomed = object != NULL ? object->next : NULL)
    {
      LvValue value = lv_object_value (object);

      if (value.type == LV_TYPE_PAIR)
        {
          doom (heap, value.pair->first, &doomed);
          doom (heap, value.pair->second, &doomed);
        }
      else if (value.type == LV_TYPE_LIST)
        for (gsize i = 0; (i = find_string (value.list, i)) < value.list->length; i++)
          doom (heap, lv_list_get (value.list, i), &doomed);
      free_object (heap, object);
      object = doomed;
    }
}

void
lv_object_make_immortal (LvObject *object)
{
  object->references = LV_IMMORTAL;
  object->copy = object;
}

LvValue
lv_value_in_copy (LvValue value)
{
  if (value.type & (LV_TYPES_HEAP | LV_TYPE_ALIAS))
    value.object = value.object->copy;
  return value;
}

static gboolean
copy_cells (LvList *copy, const LvList *list)
{
  *copy = (LvList){ copy->object, list->length };
  if (list->capacity == 0)
    return TRUE;
  if (!resize_cells (copy, list->capacity))
    return FALSE;
  memcpy (copy->items, list->items, list->length * sizeof (gint64));
  memcpy (copy->types, list->types, list->length);
  return TRUE;
}

static gboolean
copy_object (LvHeap *heap, LvObject *object)
{
  gsize size = block_size (object);

  object->copy = g_try_malloc (size);
  if (object->copy == NULL)
    return FALSE;
  lv_prefer_huge_pages (object->copy, size);
  link_object (heap, memcpy (object->copy, object, size));
  return object->type != LV_TYPE_LIST || copy_cells ((LvList *)object->copy, (LvList *)object);
}

static void
redirect_references (LvValue copy)
{
  if (copy.type == LV_TYPE_PAIR)
    {
      copy.pair->first = lv_value_in_copy (copy.pair->first);
      copy.pair->second = lv_value_in_copy (copy.pair->second);
    }
  else if (copy.type == LV_TYPE_LIST)
    for (gsize i = 0; (i = find_string (copy.list, i)) < copy.list->length; i++)
      lv_list_set (copy.list, i, lv_value_in_copy (lv_list_get (copy.list, i)));
}

gboolean
lv_heap_copy (LvHeap *copy, const LvHeap *heap)
{
  *copy = (LvHeap){ .used = heap->used, .limit = heap->limit };
  for (LvObject *object = heap->objects; object != NULL; object = object->next)
    if (!copy_object (copy, object))
      return FALSE;
  for (LvObject *object = copy->objects; object != NULL; object = object->next)
    redirect_references (lv_object_value (object));
  return TRUE;
}

void
lv_heap_clear (LvHeap *heap)
{
  for (LvObject *object = heap->objects, *next; object != NULL; object = next)
    {
      next = object->next;
      free_object (heap, object);
    }
  free_spares (&heap->spare_vectors);
  *heap = (LvHeap){ 0 };
}
