/* The dictionaries of 2023-24. Each is a rope of pairs (key, value), sorted by key. */
#include "engine/values/lv-rope.h"
#include "languages/lpo/lpo2024/lv-lpo2024.h"

/* The pieces are a key and a value in turn. */
static LvPiece
print (gconstpointer dictionary, gsize index)
{
  if (index / 2 == ((const LvCollection *)dictionary)->length)
    return (LvPiece){ index == 0 ? "[]" : "]" };
  return (LvPiece){ index == 0       ? "["
                    : index % 2 == 0 ? ","
                                     : ":",
                    lv_rope_item (dictionary, index / 2).pair->parts[index % 2] };
}

const LvKind lv_lpo2024_kind = {
  LV_ROPE_KIND,
  .name = N_ ("dictionary"),
  .described = N_ ("a dictionary"),
  .cells = LV_CELLS_KEYED,
  .print = print,
};

static LvValue
make_entry (LvContext *context, const LvValue *operands, gsize position)
{
  return lv_context_new_pair (context, operands[0], lv_value_retain (operands[1]));
}

static LvValue
make_dictionary (LvContext *context, const LvValue *operands)
{
  return lv_rope_build (context, &lv_lpo2024_kind, 1, make_entry, operands);
}

const LvBuiltin lv_lpo2024_dictionary = {
  .signature = { "dictionary", { N_ ("key"), N_ ("value") } },
  .operands = { { LV_TYPE_INTEGER }, { LV_TYPES_VALUE } },
  .result = LV_TYPE_COLLECTION,
  .apply = make_dictionary,
};

/* Finds the entry for the key of an access, or fails. */
static gboolean
find_key (LvContext *context, const LvValue *operands, gsize *position)
{
  long long key = operands[1].integer;

  if (lv_rope_find (context, operands[0], operands[1], position))
    return TRUE;
  lv_diagnostic_quote (
      lv_context_fail (context, 1,
                       _ ("the dictionary has no key %lld; `d[k:v]` makes one that has"), key),
      "Missing key %lld", key);
  return FALSE;
}

static LvValue
look_up (LvContext *context, const LvValue *operands)
{
  gsize position;

  if (!find_key (context, operands, &position))
    return LV_NO_VALUE;
  return lv_value_retain (lv_rope_item (operands[0].object, position).pair->parts[1]);
}

const LvBuiltin lv_lpo2024_lookup = {
  .signature = { "lookup", { N_ ("dictionary"), N_ ("key") } },
  .operands = { { LV_TYPE_COLLECTION }, { LV_TYPE_INTEGER } },
  .result = LV_TYPES_VALUE,
  .apply = look_up,
};

static LvValue
remove_key (LvContext *context, const LvValue *operands)
{
  gsize position;

  return find_key (context, operands, &position) ? lv_rope_remove (context, operands[0], position)
                                                 : LV_NO_VALUE;
}

const LvBuiltin lv_lpo2024_remove = {
  .signature = { "remove", { N_ ("dictionary"), N_ ("key") } },
  .operands = { { LV_TYPE_COLLECTION }, { LV_TYPE_INTEGER } },
  .result = LV_TYPE_COLLECTION,
  .apply = remove_key,
};

static LvValue
update (LvContext *context, const LvValue *operands)
{
  gsize position;
  gboolean has_key = lv_rope_find (context, operands[0], operands[1], &position);
  LvValue entry = make_entry (context, operands + 1, 0);

  if (entry.type == 0)
    return LV_NO_VALUE;

  LvValue result =
      (has_key ? lv_rope_replace : lv_rope_insert) (context, operands[0], position, entry);

  lv_context_release (context, entry);
  return result;
}

const LvBuiltin lv_lpo2024_update = {
  .signature = { "update", { N_ ("dictionary"), N_ ("key"), N_ ("value") } },
  .operands = { { LV_TYPE_COLLECTION }, { LV_TYPE_INTEGER }, { LV_TYPES_VALUE } },
  .result = LV_TYPE_COLLECTION,
  .apply = update,
};
