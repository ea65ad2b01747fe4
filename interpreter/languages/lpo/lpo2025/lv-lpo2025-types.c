/* The type rules of 2024-25. */
#include "languages/lpo/lpo2025/lv-lpo2025.h"

#define TWO_SETS N_ ("`++` and `\\` take two sets of one type; `{x}` makes a set of `x`")

static const LvLpoType *
infer_set (LvLpoChecker *checker, const LvNode *set)
{
  return lv_lpo_collection (checker, lv_lpo_infer (checker, set->first_child), 0);
}

static const LvLpoType *
infer_comprehension (LvLpoChecker *checker, const LvNode *set)
{
  const LvLpoType *item = lv_lpo_infer_item (checker, set);

  return lv_lpo_collection (
      checker, lv_lpo_infer_with (checker, set->first_child, item, set->last_child), 0);
}

static const LvLpoType *
infer_operation (LvLpoChecker *checker, const LvNode *operation)
{
  return lv_lpo_require (checker, operation->last_child,
                         lv_lpo_require_collection (checker, operation->first_child));
}

static const LvLpoType *
infer_member (LvLpoChecker *checker, const LvNode *test)
{
  lv_lpo_require (checker, test->last_child, infer_set (checker, test));
  return &lv_lpo_bool;
}

static const LvLpoType *
infer_size (LvLpoChecker *checker, const LvNode *size)
{
  lv_lpo_require_collection (checker, size->first_child);
  return &lv_lpo_int;
}

const LvLpoTypeRule lv_lpo2025_type_rules[] = {
  { LV_NODE_BUILTIN, &lv_lpo2025_set, infer_set },
  { LV_NODE_GATHER, NULL, infer_comprehension, N_ ("`{for x in s | e}` goes through a set `s`") },
  { LV_NODE_BUILTIN, &lv_lpo2025_union, infer_operation, TWO_SETS },
  { LV_NODE_BUILTIN, &lv_lpo2025_difference, infer_operation, TWO_SETS },
  { LV_NODE_BUILTIN, &lv_lpo2025_member, infer_member,
    N_ ("in `e in s`, the elements of the set `s` have the type of `e`") },
  { LV_NODE_BUILTIN, &lv_lpo2025_size, infer_size, N_ ("`#` counts the elements of a set") },
  { 0 },
};

void
lv_lpo2025_explain_type_error (const LvNode *operand, LvDiagnostic *error)
{
  if (lv_lpo_lists_items (operand, error, &lv_lpo2025_set))
    lv_diagnostic_hint (error,
                        _ ("`{1,2}` is a set of one pair; for two elements write `{1}++{2}`"));
  else if (operand->parent->kind == LV_NODE_NOT)
    lv_diagnostic_hint (error, _ ("`!` takes one boolean atom: write `!(x in s)` or `!(a == b)`"));
}
