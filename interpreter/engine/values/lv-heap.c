#include "engine/values/lv-heap.h"

#include <string.h>

#include "text/lv-huge-pages.h"

#define MOST_SPARE_BYTES ((gsize)128 * 1024 * 1024)
#define MOST_SPARE_BLOCKS 64
#define FIRST_CAPACITY 16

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
spares_for (LvHeap *heap, const LvKind *kind)
{
  return kind->type == LV_TYPE_COLLECTION ? &heap->spares : NULL;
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

gpointer
lv_heap_allocate (LvHeap *heap, const LvKind *kind, guint64 size, gboolean zeroed)
{
  LvObject *object =
      lv_heap_has_room (heap, size) ? get_block (spares_for (heap, kind), size, zeroed) : NULL;

  if (object == NULL)
    return NULL;
  heap->used += size;
  object->references = 1;
  object->kind = kind;
  link_object (heap, object);
  return object;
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
  const LvKind *kind = object->kind;
  gsize size = kind->size (object);

  if (kind->free != NULL)
    kind->free (object, heap);
  heap->used -= size;
  put_block (spares_for (heap, kind), object, size);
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

/* Values can nest millions deep, so this keeps a list of what is left and does not recurse. */
void
lv_heap_destroy (LvHeap *heap, LvObject *object)
{
  unlink_object (heap, object);
  for (LvObject *doomed = NULL; object != NULL; doomed = object != NULL ? object->next : NULL)
    {
      LvHeld held = lv_object_held (object);

      for (gsize i = 0; i < held.count; i++)
        doom (heap, held.values[i], &doomed);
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

static void
free_blocks (LvHeap *heap)
{
  for (LvObject *object = heap->objects, *next; object != NULL; object = next)
    {
      next = object->next;
      g_free (object);
    }
  heap->objects = NULL;
}

static gboolean
copy_block (LvHeap *heap, LvObject *object)
{
  gsize size = object->kind->size (object);

  object->copy = get_block (NULL, size, FALSE);
  if (object->copy != NULL)
    link_object (heap, memcpy (object->copy, object, size));
  return object->copy != NULL;
}

/* Cuts the ties of a bytewise copy to the heap that it came from. */
static gboolean
detach (LvObject *copy)
{
  LvHeld held = lv_object_held (copy);

  for (gsize i = 0; i < held.count; i++)
    held.values[i] = lv_value_in_copy (held.values[i]);
  return copy->kind->copy == NULL || copy->kind->copy (copy);
}

gboolean
lv_heap_copy (LvHeap *copy, const LvHeap *heap)
{
  gboolean succeeded = TRUE;

  *copy = (LvHeap){ .used = heap->used, .limit = heap->limit };
  for (LvObject *object = heap->objects; object != NULL; object = object->next)
    if (!copy_block (copy, object))
      {
        free_blocks (copy);
        return FALSE;
      }
  for (LvObject *object = copy->objects; object != NULL; object = object->next)
    succeeded &= detach (object);
  return succeeded;
}

void
lv_heap_clear (LvHeap *heap)
{
  for (LvObject *object = heap->objects; object != NULL; object = object->next)
    if (object->kind->free != NULL)
      object->kind->free (object, NULL);
  free_blocks (heap);
  free_spares (&heap->spares);
  *heap = (LvHeap){ 0 };
}
