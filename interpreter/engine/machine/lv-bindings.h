/* Bound names at run time. The common cases are inline, because a call does little else.
 *
 * A variable lives in its name's register, where a later declaration displaces it to the stack of
 * bindings. So the first time it is passed by reference it moves to a *box*, and its own name
 * becomes an alias too. The boxes are the cells of a list that the state keeps, one for each
 * binding. An alias never outlives the declaration of what it stands for, so a box needs neither a
 * reference count nor freeing. */
#pragma once

#include "engine/machine/lv-machine.h"

/* A variable that is passed by reference is nearly always among the last few that were bound. */
#define LV_NEARBY_BINDINGS 16

/* Gives a name that has been saved `value`, which is in the register at `offset`. An array or an
 * alias comes in a temporary, and moves: left there, it could outlive what it points to. */
static inline void
lv_name_take (LvMachine *machine, LvValue *name, LvValue *value, gint32 offset)
{
  LvValue taken;

  lv_value_copy (&taken, value);
  if (taken.tag & lv_tag (LV_TYPE_LIST | LV_TYPE_ALIAS))
    value->tag = lv_tag (LV_TYPE_UNASSIGNED);
  else if (taken.type & LV_TYPES_HEAP)
    taken = lv_machine_take (machine, offset);
  lv_value_copy (name, &taken);
}

/* Whether a name's register holds the variable itself, rather than an alias or an array. */
static inline gboolean
lv_name_needs_box (const LvValue *name)
{
  return (name->type & (LV_TYPE_UNASSIGNED | LV_TYPES_VALUE)) != 0;
}

/* The latest binding of the name in the register at `offset`, or NULL if it is not near `top`. The
 * state's index finds one that is not. */
static inline const LvBinding *
lv_binding_find (const LvBinding *top, gint32 offset)
{
  for (guint count = 0; count < LV_NEARBY_BINDINGS; count++)
    if ((--top)->offset == offset)
      return top;
  return NULL;
}

/* Moves a variable to the box at `position`. */
static inline void
lv_name_box (LvValue *name, LvList *boxes, guint32 position)
{
  LvValue alias = { .list = boxes, .type = LV_TYPE_ALIAS, .position = position };

  lv_list_set (boxes, position, *name);
  lv_value_copy (name, &alias);
}
