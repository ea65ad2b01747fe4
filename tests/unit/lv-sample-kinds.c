#include "lv-sample-kinds.h"

/* A set holds its elements in order. A table holds a key and then its value, in order of keys. */
typedef struct
{
  LvCollection collection;
  LvValue values[];
} Sample;

static const LvKind set_kind;
static const LvKind table_kind;

static gsize
count_values (const LvKind *kind, gsize length)
{
  return kind == &table_kind ? 2 * length : length;
}

static LvHeld
held (gpointer object)
{
  Sample *sample = object;

  return (LvHeld){ sample->values,
                   count_values (sample->collection.object.kind, sample->collection.length) };
}

static gsize
size (gconstpointer object)
{
  return sizeof (Sample) + held ((gpointer)object).count * sizeof (LvValue);
}

/* Returns a new set or table of `length` items, made of the borrowed `values`. */
static LvValue
new_sample (LvContext *context, const LvKind *kind, gsize length, gconstpointer values)
{
  gsize count = count_values (kind, length);
  Sample *sample = lv_context_new_collection (context, kind, length,
                                              sizeof (Sample) + count * sizeof (LvValue), FALSE);

  if (sample == NULL)
    return LV_NO_VALUE;
  for (gsize i = 0; i < count; i++)
    sample->values[i] = lv_value_retain (((const LvValue *)values)[i]);
  return lv_object_value (sample);
}

/* Sets */

static LvPiece
print_set (gconstpointer object, gsize index)
{
  const LvCollection *set = object;

  return index == 0 ? (LvPiece){ "setOfSize(", lv_integer (set->length) } : (LvPiece){ ")" };
}

static LvPiece
show_set (gconstpointer object, gsize index)
{
  const Sample *set = object;

  if (index == set->collection.length)
    return (LvPiece){ index == 0 ? "{}" : "}" };
  return (LvPiece){ index == 0 ? "{" : ",", set->values[index] };
}

static LvValue
element (gconstpointer object, gsize position)
{
  return ((const Sample *)object)->values[position];
}

static const LvKind set_kind = {
  .type = LV_TYPE_COLLECTION,
  .name = "set",
  .described = "a set",
  .size = size,
  .held = held,
  .print = print_set,
  .show = show_set,
  .cell = element,
  .items = LV_TYPES_VALUE,
};

static int
order (gconstpointer left, gconstpointer right, gpointer context)
{
  return lv_context_compare (context, *(const LvValue *)left, *(const LvValue *)right);
}

static LvValue
new_set (LvContext *context, GArray *elements)
{
  gsize length = 0;

  g_array_sort_with_data (elements, order, context);

  LvValue *values = (LvValue *)elements->data;

  for (guint i = 0; i < elements->len; i++)
    if (length == 0 || order (&values[length - 1], &values[i], context) != 0)
      values[length++] = values[i];
  return new_sample (context, &set_kind, length, values);
}

static LvValue
make_singleton (LvContext *context, const LvValue *operands)
{
  return new_sample (context, &set_kind, 1, operands);
}

static LvValue
make_set_of_list (LvContext *context, const LvValue *operands)
{
  g_autoptr (GArray) elements = g_array_new (FALSE, FALSE, sizeof (LvValue));

  g_array_set_size (elements, operands[0].list->length);
  for (guint i = 0; i < elements->len; i++)
    g_array_index (elements, LvValue, i) = lv_list_get (operands[0].list, i);
  return new_set (context, elements);
}

static LvValue
unite (LvContext *context, const LvValue *operands)
{
  g_autoptr (GArray) elements = g_array_new (FALSE, FALSE, sizeof (LvValue));

  if (operands[0].type != operands[1].type)
    return lv_context_mismatch (context, operands[0], operands[1]);
  for (guint i = 0; i < 2; i++)
    {
      LvHeld side = held (operands[i].object);

      if (lv_value_kind (operands[i]) != &set_kind)
        return lv_context_reject (context, i, operands[i], &set_kind);
      g_array_append_vals (elements, side.values, side.count);
    }
  return new_set (context, elements);
}

static LvTypeSet
infer_sum (const LvTypeSet *operands)
{
  return operands[0] & operands[1];
}

/* Tables */

static LvPiece
print_table (gconstpointer object, gsize index)
{
  LvHeld table = held ((gpointer)object);

  if (index == table.count)
    return (LvPiece){ index == 0 ? "[]" : "]" };
  return (LvPiece){ index == 0 ? "[" : index % 2 ? ":" : ",", table.values[index] };
}

static LvValue
make_entry (LvContext *context, gconstpointer object, gsize position)
{
  const LvValue *entry = &((const Sample *)object)->values[2 * position];

  return lv_context_new_pair (context, entry[0], lv_value_retain (entry[1]));
}

static const LvKind table_kind = {
  .type = LV_TYPE_COLLECTION,
  .name = "table",
  .described = "a table",
  .size = size,
  .held = held,
  .print = print_table,
  .make_item = make_entry,
  .items = LV_TYPE_PAIR,
};

static gboolean
check_table (LvContext *context, guint operand, LvValue value)
{
  if (value.type != LV_TYPE_COLLECTION || lv_value_kind (value) == &table_kind)
    return TRUE;
  lv_context_reject (context, operand, value, &table_kind);
  return FALSE;
}

/* Sets `*position` to where `key` is or belongs among a table's values, and returns which. */
static gboolean
find_key (LvHeld table, gint64 key, gsize *position)
{
  for (*position = 0; *position < table.count; *position += 2)
    if (table.values[*position].integer >= key)
      return table.values[*position].integer == key;
  return FALSE;
}

static LvValue
make_table (LvContext *context, const LvValue *operands)
{
  return new_sample (context, &table_kind, 0, NULL);
}

static LvValue
put (LvContext *context, const LvValue *operands)
{
  g_autoptr (GArray) values = g_array_new (FALSE, FALSE, sizeof (LvValue));
  LvHeld table = held (operands[0].object);
  gsize position;

  g_array_append_vals (values, table.values, table.count);
  if (find_key (table, operands[1].integer, &position))
    g_array_remove_range (values, position, 2);
  g_array_insert_vals (values, position, operands + 1, 2);
  return new_sample (context, &table_kind, values->len / 2, values->data);
}

static LvValue
get (LvContext *context, const LvValue *operands)
{
  LvHeld table = held (operands[0].object);
  gsize position;

  if (find_key (table, operands[1].integer, &position))
    return lv_value_retain (table.values[position + 1]);
  lv_context_fail (context, 1, "Missing key %lld", (long long)operands[1].integer);
  return LV_NO_VALUE;
}

static LvValue
first_entry (LvContext *context, const LvValue *operands)
{
  if (operands[0].collection->length > 0)
    return make_entry (context, operands[0].object, 0);
  lv_context_fail (context, LV_WHOLE_OPERATION, "Empty table");
  return LV_NO_VALUE;
}

static LvValue
assert_truth (LvContext *context, const LvValue *operands)
{
  if (!operands[0].integer)
    lv_context_fail (context, LV_WHOLE_OPERATION, "Assertion error");
  return operands[0];
}

/* clang-format off */
#define TABLE { LV_TYPE_COLLECTION, check_table }
#define SUMMAND { LV_TYPE_INTEGER | LV_TYPE_COLLECTION }

const LvSampleBuiltin lv_sample_builtins[] = {
  { LV_NODE_BUILTIN, &(const LvBuiltin){ { "set" }, { { LV_TYPES_VALUE } },
                                         .result = LV_TYPE_COLLECTION, .apply = make_singleton } },
  { LV_NODE_GATHER,  &(const LvBuiltin){ { "map" },
                                         .result = LV_TYPE_COLLECTION, .apply = make_set_of_list } },
  { LV_NODE_BUILTIN, &(const LvBuiltin){ { "table" },
                                         .result = LV_TYPE_COLLECTION, .apply = make_table } },
  { LV_NODE_BUILTIN, &(const LvBuiltin){ { "put", { NULL, "key", "value" } },
                                         { TABLE, { LV_TYPE_INTEGER }, { LV_TYPES_VALUE } },
                                         .result = LV_TYPE_COLLECTION, .apply = put } },
  { LV_NODE_BUILTIN, &(const LvBuiltin){ { "get" }, { TABLE, { LV_TYPE_INTEGER } },
                                         .result = LV_TYPES_VALUE, .apply = get } },
  { LV_NODE_ACTION,  &(const LvBuiltin){ { "assert" }, { { LV_TYPE_BOOLEAN } },
                                         .result = LV_TYPE_BOOLEAN, .apply = assert_truth } },
  { 0 },
};
/* clang-format on */

void
lv_sample_kinds_add (LvTraits *traits)
{
  static const LvKind *const kinds[] = { &set_kind, &table_kind, NULL };
  static const LvBuiltin sum = {
    .operands = { SUMMAND, SUMMAND },
    .result = LV_TYPE_INTEGER | LV_TYPE_COLLECTION,
    .infer = infer_sum,
    .apply = unite,
  };
  static const LvBuiltin first = {
    .operands = { { LV_TYPE_PAIR | LV_TYPE_COLLECTION, check_table } },
    .result = LV_TYPES_VALUE,
    .apply = first_entry,
  };

  traits->kinds = kinds;
  traits->overloads[LV_NODE_ADD] = &sum;
  traits->overloads[LV_NODE_FIRST] = &first;
}
