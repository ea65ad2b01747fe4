/* The memory of a running program. Allocation fails, rather than aborts, at the limit or when the
 * system has no more. */
#pragma once

#include "engine/values/lv-kind.h"

/* Freed blocks of one size, kept for the next objects of that size. */
typedef struct
{
  LvObject *first;
  gsize size; /* of each */
  gsize total;
} LvSpares;

struct LvHeap
{
  LvObject *objects;
  guint64 used; /* in bytes */
  guint64 limit;

  /* Getting a large collection from the system again costs several times the work on it. */
  LvSpares spares;
};

/* Whether `size` more bytes are within the limit. */
static inline gboolean
lv_heap_has_room (const LvHeap *heap, guint64 size)
{
  return size <= heap->limit - heap->used;
}

/* Each returns a new object with one reference, or NULL. A pair takes over the references of its
 * parts. The types of a list's cells are left for the caller to fill, and so is all that follows
 * the first one's LvObject unless it is `zeroed`. */
gpointer lv_heap_allocate (LvHeap *heap, const LvKind *kind, guint64 size, gboolean zeroed);
LvString *lv_heap_new_string (LvHeap *heap, const char *text, gsize length);
LvPair *lv_heap_new_pair (LvHeap *heap, LvValue first, LvValue second);
LvList *lv_heap_new_list (LvHeap *heap, guint64 length);

/* Makes room for at least one more cell. */
gboolean lv_heap_grow_list (LvHeap *heap, LvList *list);

/* Doubles a stack of the machine's, which counts as the program's memory too. Returns the new
 * block, or NULL, leaving the old one. */
gpointer lv_heap_grow_stack (LvHeap *heap, gpointer items, guint *capacity, gsize item_size);

/* Frees an object that has lost its last reference, and all that only it referred to. */
void lv_heap_destroy (LvHeap *heap, LvObject *object);

/* Drops a reference to the value's object, if it has one. */
static inline void
lv_value_release (LvHeap *heap, LvValue value)
{
  if (lv_value_is_counted (value) && --value.object->references == 0)
    lv_heap_destroy (heap, value.object);
}

/* Gives a cell `value`, with its reference, and releases what it held. */
static inline void
lv_list_replace (LvHeap *heap, LvList *list, gsize position, LvValue value)
{
  LvValue old = lv_list_get (list, position);

  lv_list_set (list, position, value);
  lv_value_release (heap, old);
}

/* Makes an object of one heap safe to use in any other: no count frees it, and no copy is made. */
void lv_object_make_immortal (LvObject *object);

/* Fills the uninitialised `copy` with copies of all objects. Until the next copy is made,
 * lv_value_in_copy() then gives the counterpart of each value. Even after a failure, `copy` must
 * be cleared. */
gboolean lv_heap_copy (LvHeap *copy, const LvHeap *heap);
LvValue lv_value_in_copy (LvValue value);

/* Frees every object, whatever refers to it. */
void lv_heap_clear (LvHeap *heap);
