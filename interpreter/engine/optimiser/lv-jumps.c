/* The passes over jumps.
 *
 * Fast code has no marks, yet it counts steps. Every instruction knows how many steps come before
 * it in the code, so a run has taken that many, plus a correction that changes only when it
 * jumps: a jump's weight is the steps before it less the steps before its target. The machine
 * takes each weight from its fuel, which is also how it knows when to look up from its work. */
#include "engine/optimiser/lv-passes.h"

/* Longer chains are rare, and following them all could take quadratic time. */
#define MOST_HOPS 8

void
lv_weigh_jumps (LvCode *code)
{
  for (guint address = 0; address < code->length; address++)
    {
      const LvOrigin *origin = &code->origins[address];

      if (origin->label != LV_NONE)
        code->instructions[address].weight +=
            (gint32)origin->steps - (gint32)lv_code_label (code, origin->label)->steps;
      /* Where a RETURN goes is known only when it runs, so the machine subtracts the rest. */
      else if (code->instructions[address].opcode == LV_OP_RETURN
               || code->instructions[address].opcode == LV_OP_RETURN_BREAKING)
        code->instructions[address].weight = (gint32)origin->steps;
    }
}

static void
thread_jump (LvCode *code, guint address)
{
  for (guint hops = 0; hops < MOST_HOPS; hops++)
    {
      const LvLabel *label = lv_code_label (code, code->origins[address].label);
      const LvInstruction *landing = &code->instructions[label->address];

      if (landing->opcode != LV_OP_JUMP)
        return;
      code->instructions[address].weight += landing->weight;
      code->origins[address].label = code->origins[label->address].label;
    }
}

void
lv_thread_jumps (LvCode *code)
{
  for (guint address = 0; address < code->length; address++)
    if (code->origins[address].label != LV_NONE)
      thread_jump (code, address);
}
