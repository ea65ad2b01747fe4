/* A kind of object on the heap: all that shared code knows of it, as one table.
 *
 * Strings, pairs and lists are the engine's own kinds. A language adds its *collections*, lists
 * them in its traits, and works on them with builtins (lv-builtin.h). A collection never changes
 * once a program can see it.
 *
 * A kind deals with one object at a time, and only points out the values inside it. Shared code
 * follows those, so that values may nest millions deep and nothing recurses. */
#pragma once

#include "engine/values/lv-value.h"

typedef struct LvContext LvContext;
typedef struct LvHeap LvHeap;

/* The values that an object holds in its own block, each with a reference. */
typedef struct
{
  LvValue *values;
  gsize count;
} LvHeld;

/* An object is written in pieces. Each is some text and then a borrowed value, and the piece that
 * has no value is the last. A pair has three: "(" and one part, "," and the other, and ")". */
typedef struct
{
  const char *text;
  LvValue value;
} LvPiece;

/* What tells one cell of a collection from another. */
typedef enum
{
  LV_CELLS_INDEXED,
  LV_CELLS_UNORDERED, /* nothing but its value */
  LV_CELLS_KEYED,     /* each item is a pair of an integer key and a value */
} LvCellNaming;

struct LvKind
{
  LvType type;           /* LV_TYPE_COLLECTION for all that languages add */
  const char *name;      /* in Variables, such as "pair"; marked with N_ () */
  const char *described; /* in a message, such as "a pair"; the same */

  /* The bytes that the object's block was allocated with. */
  gsize (*size) (gconstpointer object);

  /* What is released, copied and compared along with the object. NULL if it holds nothing. */
  LvHeld (*held) (gpointer object);

  /* Orders two objects, as strcmp() does, by what they have besides their held values. Where that
   * is 0, or this is NULL, those are compared in turn; or its cells, if it has both. So a kind in
   * which order does not matter keeps them sorted by lv_context_compare(). */
  int (*compare) (LvContext *context, gconstpointer left, gconstpointer right);

  /* The piece at `index` as a program prints it; and as Variables, steps and messages show it, or
   * NULL if that is the same. */
  LvPiece (*print) (gconstpointer object, gsize index);
  LvPiece (*show) (gconstpointer object, gsize index);

  /* A collection has as many items as its length, and one of these two to give them to a FOREACH.
   * The first lends an item, and also lets Variables show them all as a strip of cells. The second
   * makes one, and returns its reference or LV_NO_VALUE on failure. */
  LvValue (*cell) (gconstpointer object, gsize position);
  LvValue (*make_item) (LvContext *context, gconstpointer object, gsize position);
  LvCellNaming cells;
  LvTypeSet items;    /* the types that they may have */
  gboolean is_packed; /* the object is an LvPacked, which a FOREACH reads without a call */

  /* Only for a kind that owns memory outside its block. `copy` gives a bytewise copy its own; if it
   * fails, the copy can still be freed. `free` is given no heap when all objects go at once. */
  gboolean (*copy) (gpointer copy);
  void (*free) (gpointer object, LvHeap *heap);
};

extern const LvKind lv_string_kind;
extern const LvKind lv_pair_kind;
extern const LvKind lv_list_kind;

/* The value that refers to `object`. It takes over the caller's reference. */
static inline LvValue
lv_object_value (gpointer object)
{
  return (LvValue){ .object = object, .type = ((LvObject *)object)->kind->type };
}

/* The kind of a value, or NULL if it is not on the heap. */
static inline const LvKind *
lv_value_kind (LvValue value)
{
  return (value.type & LV_TYPES_HEAP) ? value.object->kind : NULL;
}

/* The values that an object holds, if any. */
static inline LvHeld
lv_object_held (LvObject *object)
{
  return object->kind->held != NULL ? object->kind->held (object) : (LvHeld){ 0 };
}
