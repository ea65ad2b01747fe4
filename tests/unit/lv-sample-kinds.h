/* Two kinds that hold other values, and builtins on them, which no language has. */
#pragma once

#include "engine/lv-builtin.h"

typedef struct
{
  LvNodeKind node;
  const LvBuiltin *builtin;
} LvSampleBuiltin;

/* Those that sketches can name, and then a zero entry:
 *
 *   (set e)           the set of one value         (table)       the empty table
 *   (map x s e)       the set of e for x in s      (put t k v)   t with v at the integer k
 *   (assert e)        a statement                  (get t k)     the value there
 *
 * A set prints as its size, and a FOREACH over a table gives pairs. */
extern const LvSampleBuiltin lv_sample_builtins[];

/* Gives `traits` both kinds; `add` for the union of sets; and `first` for a table's first pair. */
void lv_sample_kinds_add (LvTraits *traits);
