/* The instructions on lists and arrays, and on aliases of their cells. */
#include <string.h>

#include "engine/machine/lv-machine.h"

gboolean
lv_machine_new_list (LvMachine *machine, const LvInstruction *instruction)
{
  gint64 length = lv_machine_register (machine, instruction->b)->integer;

  if (length < 0)
    return lv_machine_fail (machine, (LvFault){ LV_FAULT_NEGATIVE_SIZE,
                                                lv_machine_node (machine, instruction)->last_child,
                                                .length = length });

  LvList *list = lv_heap_new_list (&machine->state.heap, length);

  for (gint64 done = 0; list != NULL && done < length; done += LV_CHUNK)
    {
      gsize part = MIN (LV_CHUNK, length - done);

      memset (list->types + done, instruction->types, part);
      if (!lv_machine_spend (machine, instruction, part))
        return FALSE;
    }
  return lv_machine_put_object (machine, instruction, list);
}

/* Turns the index in a register, with its displacement, into a position in `list`, if it is in
 * range. */
static gboolean
find_cell (LvMachine *machine, const LvInstruction *instruction, const LvList *list, gint32 operand,
           gsize *position)
{
  const LvTraits *traits = machine->program->traits;
  guint64 sum = (guint64)lv_machine_register (machine, operand)->integer + instruction->displacement
                + traits->first_index;
  gint64 index = traits->integer_bits == 32 ? (gint32)sum : (gint64)sum;

  *position = (guint64)index - traits->first_index;
  return *position < list->length
         || lv_machine_fail (machine, (LvFault){ LV_FAULT_BAD_INDEX,
                                                 lv_machine_node (machine, instruction)->last_child,
                                                 .index = index, .length = list->length });
}

gboolean
lv_machine_load (LvMachine *machine, const LvInstruction *instruction)
{
  const LvList *list = lv_machine_register (machine, instruction->b)->list;
  gsize position;

  if (!find_cell (machine, instruction, list, instruction->c, &position))
    return FALSE;
  lv_machine_touch (machine, list, position, FALSE);
  if (list->types[position] == LV_TYPE_UNASSIGNED)
    return lv_machine_fail (
        machine, (LvFault){ LV_FAULT_WRONG_TYPE, lv_machine_node (machine, instruction),
                            LV_TYPE_UNASSIGNED, LV_TYPES_VALUE,
                            .index = (gint64)position + machine->program->traits->first_index });
  lv_machine_put (machine, instruction->a, lv_value_retain (lv_list_get (list, position)));
  return TRUE;
}

gboolean
lv_machine_store (LvMachine *machine, const LvInstruction *instruction)
{
  LvList *list = lv_machine_register (machine, instruction->a)->list;
  gsize position;

  if (!find_cell (machine, instruction, list, instruction->b, &position))
    return FALSE;
  lv_list_replace (&machine->state.heap, list, position, lv_machine_take (machine, instruction->c));
  lv_machine_touch (machine, list, position, TRUE);
  return TRUE;
}

gboolean
lv_machine_append (LvMachine *machine, const LvInstruction *instruction)
{
  LvList *list = lv_machine_register (machine, instruction->a)->list;

  if (list->length == list->capacity && !lv_heap_grow_list (&machine->state.heap, list))
    return lv_machine_fail_on_memory (machine, instruction);
  lv_machine_touch (machine, list, list->length, TRUE);
  lv_list_set (list, list->length++, lv_machine_take (machine, instruction->b));
  return TRUE;
}

gboolean
lv_machine_alias_cell (LvMachine *machine, const LvInstruction *instruction)
{
  LvList *list = lv_machine_register (machine, instruction->b)->list;
  gsize position;

  if (!find_cell (machine, instruction, list, instruction->c, &position))
    return FALSE;
  lv_machine_put (machine, instruction->a,
                  (LvValue){ .list = list, .type = LV_TYPE_ALIAS, .position = position });
  return TRUE;
}
