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

/* The handler for `first` and the next instruction together, or 0. */
static gint32
pair_handler (const LvHandlers *handlers, LvFusion fusion, const LvInstruction *first)
{
  return handlers->fused[fusion][first[0].opcode][first[1].opcode];
}

static gint32
single_handler (const LvHandlers *handlers, const LvInstruction *instruction)
{
  return instruction->opcode == LV_OP_BUILTIN ? handlers->overloaded[instruction->plain]
                                              : handlers->single[instruction->opcode];
}

void
lv_fuse (LvCode *code)
{
  LvHandlers handlers = lv_machine_handlers ();
  LvInstruction *last = &code->instructions[code->length - 1];
  gboolean next_hands_over = FALSE;

  last->handler = handlers.base + single_handler (&handlers, last);
  for (guint address = code->length - 1; address-- > 0;)
    {
      LvInstruction *at = &code->instructions[address];
      LvFusion fusion = fusion_at (code, at);
      gint32 fused = fusion != LV_FUSION_SEQUENCE ? pair_handler (&handlers, fusion, at) : 0;
      gboolean hands_over = fused != 0;

      /* Handing a value over saves more than a mere sequence does, so it gets the first pick. */
      if (!hands_over && !next_hands_over)
        fused = pair_handler (&handlers, LV_FUSION_SEQUENCE, at);
      next_hands_over = hands_over;
      at->handler = handlers.base + (fused != 0 ? fused : single_handler (&handlers, at));
    }
}
