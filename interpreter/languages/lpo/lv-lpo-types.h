/* LPO's static types. Each exists once, so two types are the same exactly if they are one pointer.
 * That keeps the check linear even if each line of a program doubles the size of a type. */
#pragma once

#include "syntax/lv-tree.h"

typedef struct LvLpoType LvLpoType;

struct LvLpoType
{
  const char *name;       /* such as "(INT*BOOL)"; in a very long one, `…` stands for a part */
  const LvLpoType *first; /* both are NULL unless it is a pair */
  const LvLpoType *second;
};

extern const LvLpoType lv_lpo_int;
extern const LvLpoType lv_lpo_bool;
extern const LvLpoType lv_lpo_vect;

/* Makes the set in which lv_lpo_pair() keeps the pair types. The caller owns it. */
GHashTable *lv_lpo_pairs_new (void);

/* The type of the pairs of `first` and `second`, which `tree` owns. */
const LvLpoType *lv_lpo_pair (GHashTable *pairs, LvTree *tree, const LvLpoType *first,
                              const LvLpoType *second);
