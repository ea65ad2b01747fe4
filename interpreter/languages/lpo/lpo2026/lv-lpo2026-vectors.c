/* The vectors of 2025-26, as ropes. Without the static check their elements may be of any kinds, so
 * each operation checks those that it uses, in the course's order. */
#include "engine/values/lv-rope.h"
#include "languages/lpo/lpo2026/lv-lpo2026.h"

#define NUMERIC (LV_TYPE_INTEGER | LV_TYPE_COLLECTION)

static LvPiece
print (gconstpointer vector, gsize index)
{
  return index == 0
             ? (LvPiece){ "VectorValue[", lv_integer (((const LvCollection *)vector)->length) }
             : (LvPiece){ "]" };
}

static LvPiece
show (gconstpointer vector, gsize index)
{
  return lv_rope_list (vector, index, "[", "]");
}

const LvKind lv_lpo2026_kind = {
  LV_ROPE_KIND, .name = N_ ("vector"), .described = N_ ("a vector"), .print = print, .show = show,
};

/* Lends an element of an operand if it is of the `expected` type, and else fails. */
static gboolean
get (LvContext *context, const LvValue *operands, guint operand, gsize position, LvType expected,
     LvValue *element)
{
  *element = lv_rope_item (operands[operand].object, position);
  if (element->type == expected)
    return lv_context_spend (context, 1);

  g_autofree char *text =
      lv_lpo_describe_wrong_kind (&lv_lpo2026_edition.words, element->type, expected);

  lv_diagnostic_quote (
      lv_context_fail (context, operand,
                       _ ("that is the element at position %lld of this vector, counting from 0"),
                       (long long)position),
      "%s", text);
  return FALSE;
}

/* Makes a vector as long as the first operand. */
static LvValue
map (LvContext *context, const LvValue *operands, LvMakeItemFunc make)
{
  return lv_rope_build (context, &lv_lpo2026_kind, operands[0].collection->length, make, operands);
}

/* The same from two vectors, which must be of one size. */
static LvValue
map_both (LvContext *context, const LvValue *operands, LvMakeItemFunc make)
{
  long long left = operands[0].collection->length;
  long long right = operands[1].collection->length;

  if (left == right)
    return map (context, operands, make);
  lv_diagnostic_quote (
      lv_context_fail (context, LV_WHOLE_OPERATION,
                       _ ("the left vector has length %lld, and the right one %lld"), left, right),
      "vectors must have the same size");
  return LV_NO_VALUE;
}

/* The edition's own operators */

static LvValue
make_vector (LvContext *context, const LvValue *operands)
{
  return lv_rope_single (context, &lv_lpo2026_kind, operands[0]);
}

const LvBuiltin lv_lpo2026_vector = {
  .signature = { "vector" },
  .operands = { { LV_TYPES_VALUE } },
  .result = LV_TYPE_COLLECTION,
  .apply = make_vector,
};

static LvValue
concatenate (LvContext *context, const LvValue *operands)
{
  return lv_rope_concatenate (context, operands[0], operands[1]);
}

const LvBuiltin lv_lpo2026_concatenate = {
  .signature = { "concatenate" },
  .operands = { { LV_TYPE_COLLECTION }, { LV_TYPE_COLLECTION } },
  .result = LV_TYPE_COLLECTION,
  .apply = concatenate,
};

static LvValue
pair_elements (LvContext *context, const LvValue *operands, gsize position)
{
  return lv_context_new_pair (context,
                              lv_value_retain (lv_rope_item (operands[0].object, position)),
                              lv_value_retain (lv_rope_item (operands[1].object, position)));
}

static LvValue
zip (LvContext *context, const LvValue *operands)
{
  return map_both (context, operands, pair_elements);
}

const LvBuiltin lv_lpo2026_zip = {
  .signature = { "zip" },
  .operands = { { LV_TYPE_COLLECTION }, { LV_TYPE_COLLECTION } },
  .result = LV_TYPE_COLLECTION,
  .apply = zip,
};

/* Joins the elements from `first` up to `end`. Halving makes few nodes, and goes at most 31 deep.
 */
static LvValue
join_elements (LvContext *context, const LvValue *operands, gsize first, gsize end)
{
  LvValue left;

  if (end - first == 1)
    return get (context, operands, 0, first, LV_TYPE_COLLECTION, &left) ? lv_value_retain (left)
                                                                        : LV_NO_VALUE;
  left = join_elements (context, operands, first, (first + end) / 2);

  LvValue right =
      left.type != 0 ? join_elements (context, operands, (first + end) / 2, end) : LV_NO_VALUE;
  LvValue both = right.type != 0 ? lv_rope_concatenate (context, left, right) : LV_NO_VALUE;

  lv_context_release (context, left);
  lv_context_release (context, right);
  return both;
}

static LvValue
flatten (LvContext *context, const LvValue *operands)
{
  gsize count = operands[0].collection->length;

  return lv_rope_has_room (context, count) ? join_elements (context, operands, 0, count)
                                           : LV_NO_VALUE;
}

const LvBuiltin lv_lpo2026_flatten = {
  .signature = { "flatten" },
  .operands = { { LV_TYPE_COLLECTION } },
  .result = LV_TYPE_COLLECTION,
  .apply = flatten,
};

/* The core's operators, on vectors */

static LvValue
wrap (gint64 integer)
{
  return lv_integer ((gint32)(guint32)integer);
}

static LvValue
add_elements (LvContext *context, const LvValue *operands, gsize position)
{
  LvValue left;
  LvValue right;

  return get (context, operands, 0, position, LV_TYPE_INTEGER, &left)
                 && get (context, operands, 1, position, LV_TYPE_INTEGER, &right)
             ? wrap (left.integer + right.integer)
             : LV_NO_VALUE;
}

static LvValue
add (LvContext *context, const LvValue *operands)
{
  if (operands[0].type != operands[1].type)
    return lv_context_mismatch (context, operands[0], operands[1]);
  return map_both (context, operands, add_elements);
}

/* Here the second operand is one element of the right side. */
static LvValue
scale_element (LvContext *context, const LvValue *operands, gsize position)
{
  LvValue element;

  return get (context, operands, 0, position, LV_TYPE_INTEGER, &element)
             ? wrap (element.integer * operands[1].integer)
             : LV_NO_VALUE;
}

static LvValue
make_row (LvContext *context, const LvValue *operands, gsize position)
{
  LvValue row[2] = { operands[0] };

  return get (context, operands, 1, position, LV_TYPE_INTEGER, &row[1])
             ? map (context, row, scale_element)
             : LV_NO_VALUE;
}

static LvValue
multiply (LvContext *context, const LvValue *operands)
{
  if (operands[0].type != operands[1].type)
    return lv_context_mismatch (context, operands[0], operands[1]);

  guint64 rows = operands[1].collection->length;

  if (!lv_rope_has_room (context, rows * operands[0].collection->length))
    return LV_NO_VALUE;
  return lv_rope_build (context, &lv_lpo2026_kind, rows, make_row, operands);
}

/* Both sides are of one kind, and so is the result. */
static LvTypeSet
infer_arithmetic (const LvTypeSet *operands)
{
  return operands[0] & operands[1];
}

const LvBuiltin lv_lpo2026_sum = {
  .operands = { { NUMERIC }, { LV_TYPES_VALUE } },
  .result = NUMERIC,
  .infer = infer_arithmetic,
  .apply = add,
};

const LvBuiltin lv_lpo2026_product = {
  .operands = { { NUMERIC }, { LV_TYPES_VALUE } },
  .result = NUMERIC,
  .infer = infer_arithmetic,
  .apply = multiply,
};

/* Here the second operand is which part to take. */
static LvValue
take_part (LvContext *context, const LvValue *operands, gsize position)
{
  LvValue element;

  return get (context, operands, 0, position, LV_TYPE_PAIR, &element)
             ? lv_value_retain (element.pair->parts[operands[1].integer])
             : LV_NO_VALUE;
}

static LvValue
take_firsts (LvContext *context, const LvValue *operands)
{
  return map (context, (LvValue[]){ operands[0], lv_integer (0) }, take_part);
}

static LvValue
take_seconds (LvContext *context, const LvValue *operands)
{
  return map (context, (LvValue[]){ operands[0], lv_integer (1) }, take_part);
}

const LvBuiltin lv_lpo2026_firsts = {
  .operands = { { LV_TYPE_PAIR | LV_TYPE_COLLECTION } },
  .result = LV_TYPES_VALUE,
  .apply = take_firsts,
};

const LvBuiltin lv_lpo2026_seconds = {
  .operands = { { LV_TYPE_PAIR | LV_TYPE_COLLECTION } },
  .result = LV_TYPES_VALUE,
  .apply = take_seconds,
};
