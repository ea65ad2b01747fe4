/* Pairs: the smallest kind that holds other values. */
#include <glib/gi18n-lib.h>

#include "engine/values/lv-heap.h"

static gsize
size (gconstpointer object)
{
  return sizeof (LvPair);
}

static LvHeld
held (gpointer object)
{
  return (LvHeld){ ((LvPair *)object)->parts, 2 };
}

static LvPiece
print (gconstpointer object, gsize index)
{
  const LvPair *pair = object;

  return index < 2 ? (LvPiece){ index == 0 ? "(" : ",", pair->parts[index] } : (LvPiece){ ")" };
}

const LvKind lv_pair_kind = {
  .type = LV_TYPE_PAIR,
  .name = N_ ("pair"),
  .described = N_ ("a pair"),
  .size = size,
  .held = held,
  .print = print,
};

LvPair *
lv_heap_new_pair (LvHeap *heap, LvValue first, LvValue second)
{
  LvPair *pair = lv_heap_allocate (heap, &lv_pair_kind, sizeof *pair, FALSE);

  if (pair == NULL)
    return NULL;
  pair->parts[0] = first;
  pair->parts[1] = second;
  return pair;
}
