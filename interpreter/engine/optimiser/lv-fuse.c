/* Chooses each instruction's handler, which does the next instruction too where the machine has one
 * for that pair. The next keeps a handler of its own, so a jump may still land on it. */
#include "engine/machine/lv-machine.h"
#include "engine/optimiser/lv-passes.h"

/* How the instruction after `first` depends on it. */
static LvFusion
fusion_at (const LvCode *code, const LvInstruction *first)
{
  const char *operands = lv_opcodes[first[1].opcode].operands;
  gboolean fills_temporary =
      lv_opcodes[first->opcode].operands[0] == 'w' && lv_code_is_temporary (code, first->a);

  if (!fills_temporary && first->opcode != LV_OP_INCREASE && first->opcode != LV_OP_INCREASE_32)
    return LV_FUSION_SEQUENCE;
  if (operands[1] == 'r' && first[1].b == first->a)
    return LV_FUSION_INTO_B;
  return operands[2] == 'r' && first[1].c == first->a ? LV_FUSION_INTO_C : LV_FUSION_SEQUENCE;
}

void
lv_fuse (LvCode *code)
{
  LvHandlers handlers = lv_machine_handlers ();
  gboolean next_hands_over = FALSE;

  for (guint address = code->length; address-- > 0;)
    {
      LvInstruction *at = &code->instructions[address];
      gboolean is_last = address + 1 == code->length;
      LvFusion fusion = is_last ? LV_FUSION_SEQUENCE : fusion_at (code, at);
      gint32 fused = is_last ? 0 : handlers.fused[fusion][at[0].opcode][at[1].opcode];

      if (fused == 0 && !is_last)
        fused = handlers.fused[fusion = LV_FUSION_SEQUENCE][at[0].opcode][at[1].opcode];

      /* Handing a value over saves more than a mere sequence does, so it gets the first pick. */
      if (fusion == LV_FUSION_SEQUENCE && next_hands_over)
        fused = 0;
      next_hands_over = fused != 0 && fusion != LV_FUSION_SEQUENCE;
      at->handler = handlers.base + (fused != 0 ? fused : handlers.single[at->opcode]);
    }
}
