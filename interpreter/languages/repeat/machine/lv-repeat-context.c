/* The moves that cost no step, from a command that has finished to the next one that a rule fits:
 *
 *   •; c = c          loop⟦• ↻ c⟧ = loop⟦c ↻ c⟧          scope⟦•⟧ = call⟦•⟧ = •
 *
 * Brackets that declare nothing are free to enter too. */
#include "languages/repeat/machine/lv-repeat-machine.h"

gboolean
lv_repeat_opens_scope (const LvNode *command)
{
  if (command->kind != LV_NODE_BLOCK)
    return command->kind == LV_NODE_CALL;
  return command->first_child->kind == LV_NODE_DECLARE
         || command->first_child->kind == LV_NODE_DECLARE_ARRAY;
}

const LvNode *
lv_repeat_successor (const LvNode *command)
{
  return command->parent->kind != LV_NODE_IF ? command->next : NULL;
}

const LvNode *
lv_repeat_around (const LvRepeatMachine *machine, const LvNode *command, guint n_scopes)
{
  if (command->parent->kind == LV_NODE_PROCEDURE)
    return g_array_index (machine->scopes, LvOpenScope, n_scopes - 1).opener;
  return command->parent;
}

const LvNode *
lv_repeat_leave (LvRepeatMachine *machine, const LvNode *command)
{
  const LvNode *around = lv_repeat_around (machine, command, machine->scopes->len);

  if (lv_repeat_opens_scope (around))
    lv_repeat_close_scope (machine);
  return around;
}

void
lv_repeat_continue_with (LvRepeatMachine *machine, const LvNode *command)
{
  while (command->kind == LV_NODE_BLOCK && !lv_repeat_opens_scope (command))
    command = command->first_child;
  machine->focus = command;
}

void
lv_repeat_continue_after (LvRepeatMachine *machine, const LvNode *command)
{
  while (command->kind != LV_NODE_PROGRAM && command->parent->kind != LV_NODE_LOOP
         && lv_repeat_successor (command) == NULL)
    command = lv_repeat_leave (machine, command);
  if (command->kind == LV_NODE_PROGRAM)
    machine->focus = NULL;
  else
    lv_repeat_continue_with (machine,
                             command->parent->kind == LV_NODE_LOOP ? command : command->next);
}
