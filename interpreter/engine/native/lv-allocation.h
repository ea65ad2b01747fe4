/* The register allocator. To tell them apart, a register of the machine is a *slot* here.
 *
 * The slots that a unit uses most keep their contents in processor registers, the same ones all
 * through the unit, so a jump never has to move anything. Their types stay in memory. */
#pragma once

#include "engine/native/lv-unit.h"

/* Any instruction's code may use these three as it likes. */
#define RAX lv_x86_register (LV_RAX)
#define RCX lv_x86_register (LV_RCX)
#define RDX lv_x86_register (LV_RDX)

/* The address of slot 0, and the machine's fuel. */
#define SLOTS lv_x86_register (LV_RBX)
#define FUEL lv_x86_register (LV_RBP)

/* That leaves these many, RSP aside. */
#define LV_N_FREE_REGISTERS 10

/* What native code needs of the machine. It has each in a spare slot, after the variables. */
typedef enum
{
  LV_SPARE_MACHINE,
  LV_SPARE_FUEL,
  LV_SPARE_FIRST_BINDING,
  LV_SPARE_NEXT_BINDING,
  LV_SPARE_BINDINGS_END,
  LV_SPARE_LOWEST_CALL, /* a RETURN from here is left to the machine */
  LV_SPARE_NEXT_CALL,
  LV_SPARE_CALLS_END,
  LV_SPARE_BOXES,
  LV_N_SPARES
} LvSpare;

typedef struct
{
  const LvCode *code;
  guint n_held;
  gint32 held[LV_N_FREE_REGISTERS]; /* the slot in each register */
} LvAllocation;

LvAllocation lv_allocate (const LvCode *code, const LvUnit *unit);

/* Where the contents of a slot are, and those of a spare one. */
LvX86Operand lv_allocation_find (const LvAllocation *self, gint32 slot);
LvX86Operand lv_allocation_find_spare (const LvAllocation *self, LvSpare spare);

/* Emit the code that fills the registers from memory, and that puts them back. It keeps the flags.
 */
void lv_allocation_load (const LvAllocation *self, LvAssembler *out);
void lv_allocation_store (const LvAllocation *self, LvAssembler *out);

/* A slot's own place in memory. */
static inline LvX86Operand
lv_slot_home (gint32 slot)
{
  return lv_x86_memory (SLOTS, slot * (gint32)sizeof (LvValue));
}
