#include "engine/native/lv-convention.h"

#include "system/lv-system-processor.h"

typedef struct
{
  LvX86Register arguments[2];
  guint n_preserved;
  LvX86Register preserved[8]; /* those that a function must give back as it found them */
  gint32 home_space;          /* the bytes of stack that a caller lends to the function */
} Convention;

enum
{
  SYSTEM_V,
  WINDOWS,
};

/* Both want the stack at a multiple of 16 at each call. It is so in the routine that calls C, which
 * is two return addresses and an even number of registers further down. */
static const Convention conventions[] = {
  [SYSTEM_V] = { { LV_RDI, LV_RSI }, 6, { LV_RBX, LV_RBP, LV_R12, LV_R13, LV_R14, LV_R15 }, 0 },
  [WINDOWS] = { { LV_RCX, LV_RDX },
                8,
                { LV_RBX, LV_RBP, LV_RSI, LV_RDI, LV_R12, LV_R13, LV_R14, LV_R15 },
                32 },
};

static const Convention *const convention = &conventions[LV_CALLS_AS_WINDOWS ? WINDOWS : SYSTEM_V];

static LvX86Operand
argument (guint index)
{
  return lv_x86_register (convention->arguments[index]);
}

void
lv_convention_emit_enter (LvAssembler *out, const LvAllocation *allocation)
{
  for (guint i = 0; i < convention->n_preserved; i++)
    lv_x86_unary (out, LV_X86_PUSH, lv_x86_register (convention->preserved[i]));
  lv_x86_emit (out, LV_X86_MOV, SLOTS, argument (0));
  lv_x86_emit (out, LV_X86_MOV, RAX, argument (1));
  lv_allocation_load (allocation, out);
  lv_x86_unary (out, LV_X86_JMP, RAX);
}

void
lv_convention_emit_leave (LvAssembler *out, const LvAllocation *allocation)
{
  lv_allocation_store (allocation, out);
  for (guint i = convention->n_preserved; i-- > 0;)
    lv_x86_unary (out, LV_X86_POP, lv_x86_register (convention->preserved[i]));
  lv_x86_return (out);
}

void
lv_convention_emit_perform (LvAssembler *out, const LvAllocation *allocation, LvPerformFunc perform)
{
  LvX86Operand stack = lv_x86_register (LV_RSP);

  lv_allocation_store (allocation, out);
  lv_x86_emit (out, LV_X86_MOV, argument (0),
               lv_allocation_find_spare (allocation, LV_SPARE_MACHINE));
  lv_x86_emit (out, LV_X86_MOV, argument (1), RAX);
  lv_x86_load_wide (out, RAX, (guintptr)perform);
  if (convention->home_space > 0)
    lv_x86_emit (out, LV_X86_SUB, stack, lv_x86_immediate (convention->home_space));
  lv_x86_unary (out, LV_X86_CALL, RAX);
  if (convention->home_space > 0)
    lv_x86_emit (out, LV_X86_ADD, stack, lv_x86_immediate (convention->home_space));
  lv_allocation_load (allocation, out);
  lv_x86_emit_32 (out, LV_X86_TEST, RAX, RAX);
  lv_x86_return (out);
}
