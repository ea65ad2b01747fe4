/* Strings, which never change. */
#include <glib/gi18n-lib.h>
#include <string.h>

#include "engine/values/lv-context.h"
#include "engine/values/lv-heap.h"

static gsize
size (gconstpointer object)
{
  return sizeof (LvString) + ((const LvString *)object)->length + 1;
}

static int
compare (LvContext *context, gconstpointer left, gconstpointer right)
{
  const LvString *first = left;
  const LvString *second = right;

  return lv_context_compare_bytes (context, first->text, first->length, second->text,
                                   second->length);
}

static LvPiece
print (gconstpointer object, gsize index)
{
  return (LvPiece){ ((const LvString *)object)->text };
}

const LvKind lv_string_kind = {
  .type = LV_TYPE_STRING,
  .name = N_ ("string"),
  .described = N_ ("a string"),
  .size = size,
  .compare = compare,
  .print = print,
};

LvString *
lv_heap_new_string (LvHeap *heap, const char *text, gsize length)
{
  LvString *string = lv_heap_allocate (heap, &lv_string_kind, sizeof *string + length + 1, FALSE);

  if (string == NULL)
    return NULL;
  string->length = length;
  string->literal = 0;
  memcpy (string->text, text, length);
  string->text[length] = '\0';
  return string;
}
