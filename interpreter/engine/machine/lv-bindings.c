/* The general case of assigning to a bound name, and of passing one by reference. */
#include "engine/machine/lv-bindings.h"

gboolean
lv_machine_assign (LvMachine *machine, const LvNode *name, gint32 offset, LvValue value)
{
  LvValue old = *lv_machine_register (machine, offset);

  if (old.type == LV_TYPE_ALIAS && value.type != LV_TYPE_LIST)
    lv_list_replace (&machine->state.heap, old.list, old.position, value);
  else if (!(old.type & (LV_TYPE_ALIAS | LV_TYPE_PROCEDURE | LV_TYPE_UNDECLARED)))
    lv_machine_put (machine, offset, value);
  else if (old.type == LV_TYPE_ALIAS)
    return lv_machine_fail (machine, (LvFault){ LV_FAULT_LIST_IN_ALIAS, name });
  else
    return lv_machine_fail_on_value (
        machine,
        (LvFault){ LV_FAULT_WRONG_TYPE, name, .expected = LV_TYPE_UNASSIGNED | LV_TYPES_VALUE },
        old);
  return TRUE;
}

/* Sees that there is a box for every binding. */
static gboolean
add_boxes (LvState *state)
{
  LvList *boxes =
      state->boxes.list != NULL ? state->boxes.list : lv_heap_new_list (&state->heap, 0);

  if (boxes == NULL)
    return FALSE;
  state->boxes = lv_object_value (boxes);
  while (boxes->length < state->n_bindings)
    {
      if (boxes->length == boxes->capacity && !lv_heap_grow_list (&state->heap, boxes))
        return FALSE;
      lv_list_set (boxes, boxes->length++, (LvValue){ .type = LV_TYPE_UNASSIGNED });
    }
  return TRUE;
}

static gboolean
reserve_index (LvState *state)
{
  LvBindingIndex *index = &state->index;

  if (index->latest == NULL)
    index->latest = g_new0 (guint, state->code->n_registers);
  if (index->capacity >= state->n_bindings)
    return TRUE;

  LvIndexEntry *entries = g_try_renew (LvIndexEntry, index->entries, state->bindings_capacity);

  if (entries == NULL)
    return FALSE;
  index->entries = entries;
  index->capacity = state->bindings_capacity;
  return TRUE;
}

/* Brings the index up to date, and returns how many bindings that took. A binding is marked as it
 * is added, and a new one in its place is not, so each is added only once. */
static guint
update_index (LvState *state)
{
  LvBindingIndex *index = &state->index;

  while (index->length > 0
         && (index->length > state->n_bindings
             || !lv_binding_is_indexed (&state->bindings[index->length - 1])))
    {
      LvIndexEntry ended = index->entries[--index->length];

      index->latest[ended.slot] = ended.hidden;
    }

  guint added = state->n_bindings - index->length;

  for (; index->length < state->n_bindings; index->length++)
    {
      LvBinding *binding = &state->bindings[index->length];
      guint slot = binding->offset / sizeof (LvValue);

      index->entries[index->length] = (LvIndexEntry){ slot, index->latest[slot] };
      index->latest[slot] = index->length;
      binding->declaration = ~lv_binding_declaration (binding);
    }
  return added;
}

/* Moves the variable in operand b to its box. That may still hold the last value of a variable that
 * has ended. */
static gboolean
box_variable (LvMachine *machine, const LvInstruction *instruction)
{
  LvState *state = &machine->state;

  if (!reserve_index (state))
    return lv_machine_fail_on_memory (machine, instruction);
  machine->effort += update_index (state);

  guint position = state->index.latest[instruction->b / sizeof (LvValue)];

  if ((state->boxes.list == NULL || position >= state->boxes.list->length) && !add_boxes (state))
    return lv_machine_fail_on_memory (machine, instruction);
  lv_value_release (&state->heap, lv_list_get (state->boxes.list, position));
  lv_name_box (lv_machine_register (machine, instruction->b), state->boxes.list, position);
  return TRUE;
}

gboolean
lv_machine_alias (LvMachine *machine, const LvInstruction *instruction)
{
  const LvValue *name = lv_machine_register (machine, instruction->b);

  if (lv_name_needs_box (name) && !box_variable (machine, instruction))
    return FALSE;
  lv_machine_put (machine, instruction->a, lv_value_retain (*name));
  return TRUE;
}
