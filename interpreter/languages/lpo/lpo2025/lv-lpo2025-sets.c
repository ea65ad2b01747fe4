/* The sets of 2024-25. Each is a rope of its elements, sorted, so equal sets have equal cells. */
#include "engine/values/lv-rope.h"
#include "languages/lpo/lpo2025/lv-lpo2025.h"

static LvPiece
print (gconstpointer set, gsize index)
{
  return index == 0 ? (LvPiece){ "setOfSize(", lv_integer (((const LvCollection *)set)->length) }
                    : (LvPiece){ ")" };
}

static LvPiece
show (gconstpointer set, gsize index)
{
  return lv_rope_list (set, index, "{", ((const LvCollection *)set)->length > 0 ? "}" : "{}");
}

const LvKind lv_lpo2025_kind = {
  LV_ROPE_KIND,   .name = N_ ("set"), .described = N_ ("a set"), .cells = LV_CELLS_UNORDERED,
  .print = print, .show = show,
};

static gboolean
has (LvContext *context, LvValue set, LvValue element)
{
  gsize position;

  return lv_rope_find (context, set, element, &position);
}

/* Makes `*set` one that has `element` if it `belongs`, and else one that lacks it. Returns whether
 * the run goes on. */
static gboolean
settle (LvContext *context, LvValue *set, LvValue element, gboolean belongs)
{
  LvValue old = *set;
  gsize position;

  if (lv_rope_find (context, old, element, &position) != belongs)
    {
      *set = belongs ? lv_rope_insert (context, old, position, element)
                     : lv_rope_remove (context, old, position);
      lv_context_release (context, old);
    }
  return lv_context_spend (context, 1);
}

static LvValue
make_set (LvContext *context, const LvValue *operands)
{
  return lv_rope_single (context, &lv_lpo2025_kind, operands[0]);
}

const LvBuiltin lv_lpo2025_set = {
  .signature = { "set" },
  .operands = { { LV_TYPES_VALUE } },
  .result = LV_TYPE_COLLECTION,
  .apply = make_set,
};

static LvValue
collect (LvContext *context, const LvValue *operands)
{
  const LvList *values = operands[0].list;
  LvValue set = lv_rope_build (context, &lv_lpo2025_kind, 0, NULL, NULL);

  for (gsize i = 0; set.type != 0 && i < values->length; i++)
    if (!settle (context, &set, lv_list_get (values, i), TRUE))
      return LV_NO_VALUE;
  return set;
}

const LvBuiltin lv_lpo2025_comprehension = {
  .signature = { "comprehension", { N_ ("variable"), N_ ("set"), N_ ("element") } },
  .result = LV_TYPE_COLLECTION,
  .apply = collect,
};

/* Both operations go through the smaller set only, which keeps `s = s ++ {x}` quick. */

static LvValue
unite (LvContext *context, const LvValue *operands)
{
  guint smaller = operands[1].collection->length < operands[0].collection->length;
  LvValue set = lv_value_retain (operands[!smaller]);

  for (gsize i = 0; i < operands[smaller].collection->length; i++)
    if (!settle (context, &set, lv_rope_item (operands[smaller].object, i), TRUE))
      return LV_NO_VALUE;
  return set;
}

const LvBuiltin lv_lpo2025_union = {
  .signature = { "union" },
  .operands = { { LV_TYPE_COLLECTION }, { LV_TYPE_COLLECTION } },
  .result = LV_TYPE_COLLECTION,
  .apply = unite,
};

static LvValue
subtract (LvContext *context, const LvValue *operands)
{
  const LvCollection *smaller =
      operands[operands[1].collection->length < operands[0].collection->length].collection;
  LvValue set = lv_value_retain (operands[0]);

  for (gsize i = 0; i < smaller->length; i++)
    {
      LvValue element = lv_rope_item (smaller, i);

      if (!settle (context, &set, element, !has (context, operands[1], element)))
        return LV_NO_VALUE;
    }
  return set;
}

const LvBuiltin lv_lpo2025_difference = {
  .signature = { "difference" },
  .operands = { { LV_TYPE_COLLECTION }, { LV_TYPE_COLLECTION } },
  .result = LV_TYPE_COLLECTION,
  .apply = subtract,
};

static LvValue
test_membership (LvContext *context, const LvValue *operands)
{
  return lv_boolean (has (context, operands[1], operands[0]));
}

const LvBuiltin lv_lpo2025_member = {
  .signature = { "member", { N_ ("element"), N_ ("set") } },
  .operands = { { LV_TYPES_VALUE }, { LV_TYPE_COLLECTION } },
  .result = LV_TYPE_BOOLEAN,
  .apply = test_membership,
};

static LvValue
count (LvContext *context, const LvValue *operands)
{
  return lv_integer (operands[0].collection->length);
}

const LvBuiltin lv_lpo2025_size = {
  .signature = { "size" },
  .operands = { { LV_TYPE_COLLECTION } },
  .result = LV_TYPE_INTEGER,
  .apply = count,
};
