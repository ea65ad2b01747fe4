/* The three routines of a unit by which native code meets C. Only they know the system's calling
 * convention. */
#pragma once

#include "engine/native/lv-allocation.h"

/* Runs native code from `start`, and returns the address at which the machine is to go on. */
typedef guint (*LvEnterFunc) (LvValue *slots, gconstpointer start);

/* Has the machine do one instruction. Returns whether that jumps, or -1 if the run is over. */
typedef int (*LvPerformFunc) (gpointer machine, const LvInstruction *instruction);

/* Emits an LvEnterFunc. */
void lv_convention_emit_enter (LvAssembler *out, const LvAllocation *allocation);

/* Emits the return from it, to be jumped to with the result in RAX. */
void lv_convention_emit_leave (LvAssembler *out, const LvAllocation *allocation);

/* Emits a routine that calls `perform` for the instruction in RAX, with every slot in memory
 * meanwhile. The flags then compare its result with 0. */
void lv_convention_emit_perform (LvAssembler *out, const LvAllocation *allocation,
                                 LvPerformFunc perform);
