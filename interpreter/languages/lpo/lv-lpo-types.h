/* LPO's static types. Each exists once, so two types are the same exactly if they are one pointer.
 * That keeps the check linear even if each line of a program doubles the size of a type. */
#pragma once

#include "syntax/lv-tree.h"

typedef struct LvLpoType LvLpoType;

struct LvLpoType
{
  const char *name;       /* such as "(INT*BOOL)"; in a very long one, `…` stands for a part */
  guint64 length;         /* of the whole name, up to LV_LPO_HUGE_TYPE */
  const LvLpoType *first; /* both are NULL unless it is a pair */
  const LvLpoType *second;
  const LvLpoType *item; /* NULL unless it is a collection */
  guint64 size;
};

/* No program is long enough for a name of this length, unless its types keep doubling. */
#define LV_LPO_HUGE_TYPE (G_GUINT64_CONSTANT (1) << 27)

extern const LvLpoType lv_lpo_int;
extern const LvLpoType lv_lpo_bool;

/* The types of one program, which its tree owns. `known` is the caller's to free. */
typedef struct
{
  LvTree *tree;
  const char *collection_format; /* with the name of the items' type, and the size */
  GHashTable *known;
} LvLpoTypes;

LvLpoTypes lv_lpo_types_start (LvTree *tree, const char *collection_format);

/* The one type that has the parts of `parts`. */
const LvLpoType *lv_lpo_types_find (LvLpoTypes *types, LvLpoType parts);

/* Returns the new name of a type for a message: in full, unless that would fill pages. */
char *lv_lpo_types_spell (const LvLpoTypes *types, const LvLpoType *type);
