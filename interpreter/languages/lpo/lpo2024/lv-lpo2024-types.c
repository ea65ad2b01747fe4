/* The type rules of 2023-24. A dictionary's type names only that of its values. */
#include "languages/lpo/lpo2024/lv-lpo2024.h"

#define ACCESS N_ ("only a dictionary takes `[…]` after it, and its keys are integers")

static const LvLpoType *
infer_dictionary (LvLpoChecker *checker, const LvNode *literal)
{
  lv_lpo_require (checker, literal->first_child, &lv_lpo_int);
  return lv_lpo_collection (checker, lv_lpo_infer (checker, literal->last_child), 0);
}

static const LvLpoType *
infer_access (LvLpoChecker *checker, const LvNode *access)
{
  const LvLpoType *dictionary = lv_lpo_require_collection (checker, access->first_child);

  lv_lpo_require (checker, access->first_child->next, &lv_lpo_int);
  if (access->builtin == &lv_lpo2024_update)
    lv_lpo_require (checker, access->last_child, lv_lpo_item (dictionary));
  return access->builtin == &lv_lpo2024_lookup ? lv_lpo_item (dictionary) : dictionary;
}

static const LvLpoType *
infer_entry (LvLpoChecker *checker, const LvNode *loop)
{
  return lv_lpo_pair (checker, &lv_lpo_int, lv_lpo_infer_item (checker, loop));
}

const LvLpoTypeRule lv_lpo2024_type_rules[] = {
  { LV_NODE_BUILTIN, &lv_lpo2024_dictionary, infer_dictionary, N_ ("a key is an integer") },
  { LV_NODE_BUILTIN, &lv_lpo2024_lookup, infer_access, ACCESS },
  { LV_NODE_BUILTIN, &lv_lpo2024_remove, infer_access, ACCESS },
  { LV_NODE_BUILTIN, &lv_lpo2024_update, infer_access,
    N_ ("in `d[k:v]`, `d` is a dictionary, `k` an integer, and `v` of the type of its other "
        "values") },
  { LV_NODE_FOREACH, NULL, infer_entry, N_ ("`for` goes through the entries of a dictionary") },
  { 0 },
};
