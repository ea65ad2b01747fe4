/* An operation that a language adds to the engine's own, usually on its collections.
 *
 * A BUILTIN node names one. So does an ACTION, which drops the result; and a GATHER, which gives it
 * one operand, a list of the values that it has gathered. Or the language's traits name one that
 * *overloads* a plain kind of node, and it gets just the operands that the plain one refuses. */
#pragma once

#include "engine/lv-program.h"
#include "engine/values/lv-context.h"

typedef struct
{
  LvTypeSet types; /* any other is an error, as soon as the operand has its value */

  /* A closer check at that same moment, before the next operand is evaluated; or NULL. It returns
   * FALSE if it failed. */
  gboolean (*check) (LvContext *context, guint operand, LvValue value);
} LvOperand;

typedef struct LvBuiltin
{
  LvSignature signature; /* first, since it is all that the tree knows of a builtin */
  LvOperand operands[LV_MOST_OPERANDS];
  const char *need; /* what an error about their types starts with, marked with N_ (); or NULL */

  /* The types that the result may have; and, unless it is NULL, a function that narrows them, given
   * those that each operand may have. Both cover the plain operation too, if it is overloaded. */
  LvTypeSet result;
  LvTypeSet (*infer) (const LvTypeSet *operands);

  /* Borrows the operands, and returns a reference to the result, or LV_NO_VALUE if it failed. An
   * operand that the node does not have is unassigned. */
  LvValue (*apply) (LvContext *context, const LvValue *operands);
} LvBuiltin;

/* The builtin that a node applies, or NULL. */
static inline const LvBuiltin *
lv_builtin_of (const LvTraits *traits, const LvNode *node)
{
  return lv_node_has_builtin (node) ? node->builtin : traits->overloads[node->kind];
}
