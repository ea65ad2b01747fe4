/* Dynamic scope at run time. It is all inline, because a call does little else.
 *
 * A variable lives in its name's register, where a later declaration displaces it to the stack of
 * bindings. So the first time it is passed by reference it moves to a *box*, a cell of a list that
 * the state keeps for the purpose, and its own name becomes an alias too. An alias never outlives
 * the declaration of what it stands for, so it needs no reference count. */
#pragma once

#include "engine/machine/lv-state.h"

/* Saves what `name` means in `binding`, and gives it `value`. That is a temporary or not on the
 * heap, so its reference simply moves. */
static inline void
lv_bind (LvBinding *binding, LvValue *name, LvValue *value, gint32 offset, gint32 declaration)
{
  LvValue bound;

  lv_value_copy (&bound, value);
  if (G_UNLIKELY (bound.tag & lv_tag (LV_TYPE_LIST)))
    value->tag = lv_tag (LV_TYPE_UNASSIGNED);
  lv_value_copy (&binding->saved, name);
  binding->offset = offset;
  binding->declaration = declaration;
  binding->first_tag = bound.tag;
  lv_value_copy (name, &bound);
}

/* Each free box holds the position of the next. */
static inline void
lv_state_free_box (LvState *state, guint32 position)
{
  state->boxes.list->items[position] = state->free_box;
  state->free_box = position;
}

/* Ends the latest binding, whose name is in `name`. The caller releases any array that it holds. */
static inline void
lv_state_unbind (LvState *state, LvValue *name, const LvBinding *binding)
{
  if (name->type == LV_TYPE_ALIAS && name->tag != binding->first_tag)
    lv_state_free_box (state, name->position);
  lv_value_copy (name, &binding->saved);
}

/* Makes the temporary `alias` another name for a variable or an array. Returns FALSE if that takes
 * a box and none is free. */
static inline gboolean
lv_state_alias (LvState *state, LvValue *alias, LvValue *variable)
{
  if (variable->type & (LV_TYPE_UNASSIGNED | LV_TYPE_INTEGER))
    {
      if (state->free_box == LV_NONE)
        return FALSE;

      LvValue box = { .list = state->boxes.list,
                      .type = LV_TYPE_ALIAS,
                      .position = state->free_box };

      state->free_box = box.list->items[box.position];
      lv_list_set (box.list, box.position, *variable);
      lv_value_copy (variable, &box);
    }
  lv_value_copy (alias, variable);
  lv_value_retain (*alias);
  return TRUE;
}
