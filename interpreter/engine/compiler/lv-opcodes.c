#include "engine/compiler/lv-opcodes.h"

const LvOpcodeInfo lv_opcodes[LV_N_OPCODES] = {
#define X(name, operands, flow) { #name, operands, LV_FLOW_##flow },
  LV_OPCODES (X)
#undef X
};

static const struct
{
  guint8 opposite;
  guint8 jump;
} comparisons[LV_N_OPCODES] = {
  [LV_OP_LESS] = { LV_OP_LESS_EQUAL, LV_OP_JUMP_LESS },
  [LV_OP_LESS_EQUAL] = { LV_OP_LESS, LV_OP_JUMP_LESS_EQUAL },
  [LV_OP_EQUAL] = { LV_OP_NOT_EQUAL, LV_OP_JUMP_EQUAL },
  [LV_OP_NOT_EQUAL] = { LV_OP_EQUAL, LV_OP_JUMP_NOT_EQUAL },
  [LV_OP_SAME] = { LV_OP_DIFFERENT, LV_OP_JUMP_SAME },
  [LV_OP_DIFFERENT] = { LV_OP_SAME, LV_OP_JUMP_DIFFERENT },
};

void
lv_comparison_negate (guint16 *opcode, gint32 *left, gint32 *right)
{
  if (*opcode == LV_OP_LESS || *opcode == LV_OP_LESS_EQUAL)
    {
      gint32 was_left = *left;

      *left = *right;
      *right = was_left;
    }
  *opcode = comparisons[*opcode].opposite;
}

LvOpcode
lv_comparison_jump (LvOpcode comparison)
{
  return comparisons[comparison].jump;
}
