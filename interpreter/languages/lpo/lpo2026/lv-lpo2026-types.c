/* The type rules of 2025-26. The course's texts with `or` have one space after `Found`, and the
 * others two. */
#include "languages/lpo/lpo2026/lv-lpo2026.h"

#define PROJECTION N_ ("`fst` and `snd` take a pair, or a vector of pairs")

static const LvLpoType *
infer_vector (LvLpoChecker *checker, const LvNode *vector)
{
  return lv_lpo_collection (checker, lv_lpo_infer (checker, vector->first_child), 1);
}

static const LvLpoType *
infer_concatenation (LvLpoChecker *checker, const LvNode *operation)
{
  const LvLpoType *left = lv_lpo_require_collection (checker, operation->first_child);
  const LvLpoType *right = lv_lpo_require_collection (checker, operation->last_child);

  if (left == NULL || right == NULL)
    return NULL;
  if (right->item != left->item)
    return lv_lpo_reject_as (checker, operation->last_child, "Found  %s[], expected %s[]",
                             right->item, left->item);
  return lv_lpo_collection (checker, left->item, left->size + right->size);
}

static const LvLpoType *
infer_zip (LvLpoChecker *checker, const LvNode *zip)
{
  const LvLpoType *left = lv_lpo_require_collection (checker, zip->first_child);
  const LvLpoType *right = lv_lpo_require_collection (checker, zip->last_child);

  if (left == NULL || right == NULL)
    return NULL;
  if (right->size == left->size)
    return lv_lpo_collection (checker, lv_lpo_pair (checker, left->item, right->item), left->size);

  g_autofree char *text = g_strdup_printf ("Found  VectorType[%u], expected VectorType[%u]",
                                           (guint)right->size, (guint)left->size);

  return lv_lpo_reject_as (checker, zip->last_child, text, NULL, NULL);
}

static const LvLpoType *
infer_flattening (LvLpoChecker *checker, const LvNode *operation)
{
  const LvLpoType *outer = lv_lpo_require_collection (checker, operation->first_child);

  if (outer == NULL)
    return NULL;
  if (outer->item->item == NULL)
    return lv_lpo_reject_as (checker, operation->first_child, "Found  %s[], expected VectorType[]",
                             outer->item, NULL);
  return lv_lpo_collection (checker, outer->item->item, outer->item->size * outer->size);
}

static const LvLpoType *
require_numeric (LvLpoChecker *checker, const LvNode *operand)
{
  const LvLpoType *found = lv_lpo_infer (checker, operand);

  if (found == NULL || found == &lv_lpo_int || found->item == &lv_lpo_int)
    return found;
  return lv_lpo_reject_as (checker, operand, "Found %s, expected INT or INT[]", found, NULL);
}

static const LvLpoType *
infer_sum (LvLpoChecker *checker, const LvNode *sum)
{
  return lv_lpo_require (checker, sum->last_child, require_numeric (checker, sum->first_child));
}

static const LvLpoType *
infer_product (LvLpoChecker *checker, const LvNode *product)
{
  const LvLpoType *left = require_numeric (checker, product->first_child);

  if (lv_lpo_item (left) == NULL)
    return lv_lpo_require (checker, product->last_child, left);

  const LvLpoType *right = lv_lpo_infer (checker, product->last_child);

  if (lv_lpo_item (right) != &lv_lpo_int)
    return lv_lpo_reject (checker, product->last_child, right, "INT[]");
  return lv_lpo_collection (checker, left, right->size);
}

static const LvLpoType *
infer_projection (LvLpoChecker *checker, const LvNode *projection)
{
  const LvNode *operand = projection->first_child;
  const LvLpoType *found = lv_lpo_infer (checker, operand);
  const LvLpoType *pair = lv_lpo_item (found) ?: found;

  if (found == NULL)
    return NULL;
  if (pair->first == NULL)
    return lv_lpo_reject_as (checker, operand,
                             pair == found ? "Found %s, expected PairType or PairType[]"
                                           : "Found  %s[], expected PairType[]",
                             pair, NULL);

  const LvLpoType *part = projection->kind == LV_NODE_FIRST ? pair->first : pair->second;

  return pair == found ? part : lv_lpo_collection (checker, part, found->size);
}

const LvLpoTypeRule lv_lpo2026_type_rules[] = {
  { LV_NODE_BUILTIN, &lv_lpo2026_vector, infer_vector },
  { LV_NODE_BUILTIN, &lv_lpo2026_concatenate, infer_concatenation,
    N_ ("`@` joins two vectors whose elements have one type; `[x]` makes a vector of `x`") },
  { LV_NODE_BUILTIN, &lv_lpo2026_zip, infer_zip,
    N_ ("`++` pairs up two vectors of one size; to join them, write `@`") },
  { LV_NODE_BUILTIN, &lv_lpo2026_flatten, infer_flattening,
    N_ ("`!!` flattens a vector of vectors; a double negation is `! !b`") },
  { LV_NODE_ADD, NULL, infer_sum,
    N_ ("`+` adds two integers, or two vectors of integers of one size") },
  { LV_NODE_MULTIPLY, NULL, infer_product,
    N_ ("`*` takes two integers or two vectors of integers, never one of each") },
  { LV_NODE_FIRST, NULL, infer_projection, PROJECTION },
  { LV_NODE_SECOND, NULL, infer_projection, PROJECTION },
  { LV_NODE_FOREACH, NULL, lv_lpo_infer_item, N_ ("`for` goes through the elements of a vector") },
  { 0 },
};

void
lv_lpo2026_explain_type_error (const LvNode *operand, LvDiagnostic *error)
{
  const LvBuiltin *builtin = operand->kind == LV_NODE_BUILTIN ? operand->builtin : NULL;

  if (builtin == &lv_lpo2026_zip)
    lv_diagnostic_hint (error,
                        _ ("`++` pairs up two vectors of one size; to join them, write `@`"));
  else if (lv_lpo_lists_items (operand, error, &lv_lpo2026_vector))
    lv_diagnostic_hint (error,
                        _ ("`[1,2]` is a vector of one pair; for two elements write `[1]@[2]`"));
  else if (builtin == &lv_lpo2026_concatenate && operand->parent->kind == LV_NODE_ASSIGN)
    lv_diagnostic_hint (error,
                        _ ("the size is part of the type, so a longer vector needs a new `var`"));
}
