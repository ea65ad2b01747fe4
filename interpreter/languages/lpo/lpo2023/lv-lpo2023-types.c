/* The type rules of 2022-23. All its vectors have one type, whatever their length. */
#include "languages/lpo/lpo2023/lv-lpo2023.h"

static const LvLpoType vect = { "VECT", 4 };

static const LvLpoType *
require_numeric (LvLpoChecker *checker, const LvNode *operand)
{
  const LvLpoType *found = lv_lpo_infer (checker, operand);

  return found == &lv_lpo_int || found == &vect
             ? found
             : lv_lpo_reject (checker, operand, found, "INT or VECT");
}

static const LvLpoType *
infer_vector (LvLpoChecker *checker, const LvNode *vector)
{
  lv_lpo_require (checker, vector->first_child, &lv_lpo_int);
  lv_lpo_require (checker, vector->last_child, &lv_lpo_int);
  return &vect;
}

static const LvLpoType *
infer_sum (LvLpoChecker *checker, const LvNode *sum)
{
  const LvLpoType *left = require_numeric (checker, sum->first_child);

  lv_lpo_require (checker, sum->last_child, left);
  return left;
}

/* Two integers or two vectors give an integer, and one of each a vector. */
static const LvLpoType *
infer_product (LvLpoChecker *checker, const LvNode *product)
{
  const LvLpoType *left = require_numeric (checker, product->first_child);
  const LvLpoType *right = require_numeric (checker, product->last_child);

  if (left == NULL || right == NULL)
    return NULL;
  return left == right ? &lv_lpo_int : &vect;
}

static const LvLpoType *
infer_negation (LvLpoChecker *checker, const LvNode *negation)
{
  lv_lpo_require (checker, negation->first_child, &lv_lpo_int);
  return &lv_lpo_int;
}

static const LvLpoType *
infer_loop_variable (LvLpoChecker *checker, const LvNode *loop)
{
  lv_lpo_require (checker, loop->first_child->next, &vect);
  return &lv_lpo_int;
}

const LvLpoTypeRule lv_lpo2023_type_rules[] = {
  { LV_NODE_BUILTIN, &lv_lpo_unit_vector, infer_vector,
    N_ ("in `[i;n]`, the index and the length are integers") },
  { LV_NODE_ADD, NULL, infer_sum, N_ ("`+` adds two integers or two vectors") },
  { LV_NODE_MULTIPLY, NULL, infer_product, N_ ("`*` multiplies integers and vectors") },
  { LV_NODE_NEGATE, NULL, infer_negation,
    N_ ("`-` takes an integer; to negate a vector write `-1 * v`") },
  { LV_NODE_FOREACH, NULL, infer_loop_variable,
    N_ ("`foreach` goes through a vector; `[0;n]` makes it run `n` times") },
  { 0 },
};
