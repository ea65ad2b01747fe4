/* The vectors of 2022-23: their kind, and the three operations on them. */
#include "languages/lpo/lpo2023/lv-lpo2023.h"

#include "system/lv-system-processor.h"

#define NUMERIC (LV_TYPE_INTEGER | LV_TYPE_COLLECTION)

/* Its items are 32-bit integers, which wrap. */
typedef LvPacked Vector;

/* The kind */

static guint64
size_for (guint64 length)
{
  return sizeof (Vector) + length * sizeof (gint32);
}

static gsize
size (gconstpointer object)
{
  return size_for (((const Vector *)object)->length);
}

static int
compare (LvContext *context, gconstpointer left, gconstpointer right)
{
  const Vector *first = left;
  const Vector *second = right;

  return lv_context_compare_bytes (context, first->items, first->length * sizeof (gint32),
                                   second->items, second->length * sizeof (gint32));
}

static LvValue
cell (gconstpointer object, gsize position)
{
  return lv_integer (((const Vector *)object)->items[position]);
}

/* No vector is empty. */
static LvPiece
print (gconstpointer object, gsize index)
{
  if (index == ((const Vector *)object)->length)
    return (LvPiece){ "]" };
  return (LvPiece){ index == 0 ? "[" : ";", cell (object, index) };
}

const LvKind lv_lpo_vector_kind = {
  .type = LV_TYPE_COLLECTION,
  .name = N_ ("vector"),
  .described = N_ ("a vector"),
  .size = size,
  .compare = compare,
  .print = print,
  .cell = cell,
  .items = LV_TYPE_INTEGER,
  .is_packed = TRUE,
};

static Vector *
new_vector (LvContext *context, gsize length, gboolean zeroed)
{
  return lv_context_new_collection (context, &lv_lpo_vector_kind, length, size_for (length),
                                    zeroed);
}

/* [i;n] */

static LvValue
fail_on_index (LvContext *context, long long index, long long length)
{
  LvDiagnostic *error = lv_context_fail (
      context, 0, _ ("index %lld is outside a vector of length %lld"), index, length);

  if (length > 0)
    lv_diagnostic_hint (error, _ ("indexes run from %lld to %lld"), 0LL, length - 1);
  else
    lv_diagnostic_hint (error, _ ("it is empty, so no index is valid"));
  return LV_NO_VALUE;
}

static LvValue
make_unit (LvContext *context, const LvValue *operands)
{
  long long index = operands[0].integer;
  long long length = operands[1].integer;

  if (length < 0)
    {
      lv_context_fail (context, 1, _ ("a size cannot be negative, but this one is %lld"), length);
      return LV_NO_VALUE;
    }
  if (index < 0 || index >= length)
    return fail_on_index (context, index, length);

  Vector *vector = new_vector (context, length, TRUE);

  if (vector == NULL || !lv_context_spend (context, length))
    return LV_NO_VALUE;
  vector->items[index] = 1;
  return lv_object_value (vector);
}

const LvBuiltin lv_lpo_unit_vector = {
  .signature = { "vector", { N_ ("index"), N_ ("length") } },
  .operands = { { LV_TYPE_INTEGER }, { LV_TYPE_INTEGER } },
  .need = N_ ("the index and the length of a vector must be integers"),
  .result = LV_TYPE_COLLECTION,
  .apply = make_unit,
};

/* Arithmetic */

/* The three loops below are plain enough for the C compiler to work on many items at once. The
 * result may be one of the operands. On x86-64 they are also compiled for AVX2, since the baseline
 * has no instruction that multiplies these. */

LV_WIDE static void
add_items (gint32 *result, const gint32 *left, const gint32 *right, gsize count)
{
  for (gsize i = 0; i < count; i++)
    result[i] = (gint32)((guint32)left[i] + (guint32)right[i]);
}

LV_WIDE static void
scale_items (gint32 *result, const gint32 *items, guint32 factor, gsize count)
{
  for (gsize i = 0; i < count; i++)
    result[i] = (gint32)((guint32)items[i] * factor);
}

LV_WIDE static guint32
multiply_items (const gint32 *left, const gint32 *right, gsize count)
{
  guint32 sum = 0;

  for (gsize i = 0; i < count; i++)
    sum += (guint32)left[i] * (guint32)right[i];
  return sum;
}

/* Adds `other` to `vector` if it is a vector too, and else scales `vector` by it. */
static LvValue
combine (LvContext *context, LvValue vector, LvValue other)
{
  const gint32 *items = vector.packed->items;
  Vector *result = lv_context_reuse (context, vector);

  if (result == NULL)
    result = lv_context_reuse (context, other);
  if (result == NULL)
    result = new_vector (context, vector.packed->length, FALSE);
  if (result == NULL)
    return LV_NO_VALUE;
  for (gsize done = 0; done < result->length; done += LV_CHUNK)
    {
      gsize part = MIN (LV_CHUNK, result->length - done);

      if (other.type == LV_TYPE_INTEGER)
        scale_items (result->items + done, items + done, other.integer, part);
      else
        add_items (result->items + done, items + done, other.packed->items + done, part);
      if (!lv_context_spend (context, part))
        return LV_NO_VALUE;
    }
  return lv_object_value (result);
}

static LvValue
dot_product (LvContext *context, const Vector *left, const Vector *right)
{
  guint32 sum = 0;

  for (gsize done = 0; done < left->length; done += LV_CHUNK)
    {
      gsize part = MIN (LV_CHUNK, left->length - done);

      sum += multiply_items (left->items + done, right->items + done, part);
      if (!lv_context_spend (context, part))
        return LV_NO_VALUE;
    }
  return lv_integer ((gint32)sum);
}

static gboolean
check_lengths (LvContext *context, const Vector *left, const Vector *right)
{
  if (left->length == right->length)
    return TRUE;
  lv_diagnostic_quote (
      lv_context_fail (context, LV_WHOLE_OPERATION,
                       _ ("the left vector has length %lld, and the right one %lld"),
                       (long long)left->length, (long long)right->length),
      "Vectors must have the same dimension");
  return FALSE;
}

static LvValue
add (LvContext *context, const LvValue *operands)
{
  LvValue left = operands[0];
  LvValue right = operands[1];

  if (left.type != right.type)
    return lv_context_mismatch (context, left, right);
  return check_lengths (context, left.packed, right.packed) ? combine (context, left, right)
                                                            : LV_NO_VALUE;
}

static LvTypeSet
infer_sum (const LvTypeSet *operands)
{
  return operands[0] & operands[1];
}

/* What the right side must be depends on the left, so it is add() that checks it. */
const LvBuiltin lv_lpo_vector_sum = {
  .operands = { { NUMERIC }, { LV_TYPES_VALUE } },
  .result = NUMERIC,
  .infer = infer_sum,
  .apply = add,
};

static LvValue
multiply (LvContext *context, const LvValue *operands)
{
  LvValue left = operands[0];
  LvValue right = operands[1];

  if (left.type == LV_TYPE_INTEGER)
    return combine (context, right, left);
  if (right.type == LV_TYPE_INTEGER)
    return combine (context, left, right);
  return check_lengths (context, left.packed, right.packed)
             ? dot_product (context, left.packed, right.packed)
             : LV_NO_VALUE;
}

/* Two integers or two vectors give an integer, and one of each gives a vector. */
static LvTypeSet
infer_product (const LvTypeSet *operands)
{
  return ((operands[0] & operands[1]) ? LV_TYPE_INTEGER : 0)
         | ((operands[0] | operands[1]) == NUMERIC ? LV_TYPE_COLLECTION : 0);
}

const LvBuiltin lv_lpo_vector_product = {
  .operands = { { NUMERIC }, { NUMERIC } },
  .result = NUMERIC,
  .infer = infer_product,
  .apply = multiply,
};
