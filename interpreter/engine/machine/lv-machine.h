/* The register machine. lv-dispatch.c is its loop, which does the common case of the common
 * instructions itself; the other files do the rest, out of its way. */
#pragma once

#include "engine/lv-fault.h"
#include "engine/lv-run.h"
#include "engine/machine/lv-state.h"
#include "engine/native/lv-native.h"
#include "engine/values/lv-writer.h"

/* At most about a millisecond's worth: how many steps a host lets the machine take at a time. */
#define LV_SLICE 1000000

typedef enum
{
  LV_MACHINE_PAUSED, /* it can go on */
  LV_MACHINE_FINISHED,
  LV_MACHINE_FAILED,
  LV_MACHINE_TIMED_OUT,
  LV_MACHINE_INTERRUPTED, /* by the host, within an instruction */
} LvMachineStatus;

/* Where a run pauses early. */
typedef struct
{
  const guint8 *at_lines; /* by line: whether it has a breakpoint; NULL if none has */

  /* By anchor: whether such a line can come before the next anchor does; or NULL. Fast code, which
   * knows nothing of lines, pauses at these. */
  const guint8 *near_lines;
  guint version; /* differs whenever that table does */

  gboolean at_anchors; /* code for stepping pauses at all the others */
  guint below_calls;   /* as soon as it can once fewer calls than this are in progress */
} LvWatch;

/* What code for stepping last did to a variable and to a cell. Each holds only if its clock is
 * that of the step in question. */
typedef struct
{
  gint64 variable_clock;
  gint32 slot;
  gint64 cell_clock;
  const LvObject *object; /* to recognise, not to follow */
  gsize position;
  gboolean written;
} LvTouch;

struct LvMachine
{
  const LvProgram *program;
  LvState state;
  LvMachineStatus status;
  LvDiagnostic *error;
  LvFault fault; /* behind that error, without its `value` */

  LvHost host;
  LvWriter output;
  gint64 timeout;
  gint64 deadline;       /* in monotonic time; 0 for none */
  guint64 items_fetched; /* from collections */
  guint64 effort;        /* the items that long instructions have worked through in this slice */

  /* Code for stepping counts on the clock itself, up to `horizon`. In fast code the clock is
   * `horizon` - `fuel` + the steps that come before the current place in the code. */
  gint64 horizon;
  gint64 fuel;
  gboolean jumps; /* whether the instruction that was last performed is to take its jump */

  LvNativeUse native_use;
  gint64 cold_steps;    /* how many more fast code takes before native code is considered */
  LvNative *native;     /* NULL until then */
  guint native_version; /* of the watch that it was made under */

  LvWatch watch;
  LvTouch touch;
  const LvInstruction *mark; /* the mark at which it paused, or NULL */
};

/* Sets up a machine at the start of `code`. It borrows `program` and `code`. */
void lv_machine_init (LvMachine *machine, const LvProgram *program, const LvCode *code,
                      guint n_constants, const LvHost *host, const LvRunOptions *options);
void lv_machine_clear (LvMachine *machine);

/* Runs a paused machine on, and writes its output. Code for stepping pauses after `steps` steps,
 * or sooner. Fast code pauses at an anchor, after at most `steps` + 2 * code->n_steps. */
void lv_machine_run (LvMachine *machine, gint64 steps);

/* Ends the run if the host has stopped it or its time is up. Returns whether it may go on. */
gboolean lv_machine_poll (LvMachine *machine, const LvNode *node);

/* The node of the next instruction that does any work, or of the one in progress. */
const LvNode *lv_machine_current_node (const LvMachine *machine);

/* The rest is shared by the machine's own files, and native code. A function that returns FALSE
 * has set `status`. */

struct LvContext
{
  LvMachine *machine;
  const LvInstruction *instruction;
  gsize unpolled; /* the items that it has worked through since the host was last asked */
};

/* The register at a linked operand. */
static inline LvValue *
lv_machine_register (const LvMachine *machine, gint32 offset)
{
  return (LvValue *)((char *)machine->state.registers + offset);
}

/* Returns a reference to the value of an operand. A temporary gives up its own, so temporaries
 * never hold one between statements, and scalar instructions can overwrite them. */
static inline LvValue
lv_machine_take (LvMachine *machine, gint32 offset)
{
  LvValue *source = lv_machine_register (machine, offset);
  LvValue value;

  lv_value_copy (&value, source);
  if ((guint)offset >= machine->state.code->n_temporaries * sizeof (LvValue))
    return lv_value_retain (value);
  source->tag = lv_tag (LV_TYPE_UNASSIGNED);
  return value;
}

/* Gives a register `value`, with its reference, and releases what it held. */
static inline void
lv_machine_put (LvMachine *machine, gint32 offset, LvValue value)
{
  LvValue *target = lv_machine_register (machine, offset);
  LvValue old;

  lv_value_copy (&old, target);
  lv_value_copy (target, &value);
  lv_value_release (&machine->state.heap, old);
}

/* The node that an instruction was compiled from. */
static inline const LvNode *
lv_machine_node (const LvMachine *machine, const LvInstruction *instruction)
{
  return lv_code_origin (machine->state.code, instruction)->node;
}

/* Does a FIRST, for which `index` is 0, or a SECOND. */
static inline void
lv_machine_take_part (LvMachine *machine, const LvInstruction *instruction, guint index)
{
  LvValue whole = lv_machine_take (machine, instruction->b);
  LvValue part;

  lv_value_copy (&part, &whole.pair->parts[index]);
  lv_machine_put (machine, instruction->a, lv_value_retain (part));
  lv_value_release (&machine->state.heap, whole);
}

/* lv-machine.c */
gboolean lv_machine_fail (LvMachine *machine, LvFault fault);
gboolean lv_machine_fail_on_memory (LvMachine *machine, const LvInstruction *instruction);

/* Fails with a fault about the type of `found`, which it describes there. */
gboolean lv_machine_fail_on_value (LvMachine *machine, LvFault fault, LvValue found);

/* Has the run pause at the next mark, or in fast code at the next anchor. Returns what to put in
 * the place of `fuel`. */
gint64 lv_machine_end_slice (LvMachine *machine, gint64 fuel);

/* Puts a new object in the instruction's result, or fails if it is NULL for want of memory. */
gboolean lv_machine_put_object (LvMachine *machine, const LvInstruction *instruction,
                                gpointer object);

/* A long instruction works through LV_CHUNK items at a time, and reports each lot, so that it
 * can be stopped. */
gboolean lv_machine_spend (LvMachine *machine, const LvInstruction *instruction, gsize items);

/* Notes for the stepper that a cell was read or written. */
void lv_machine_touch (LvMachine *machine, gconstpointer object, gsize position, gboolean written);

/* lv-dispatch.c: runs from the state's address, and leaves there the one where it ended. */
void lv_machine_dispatch (LvMachine *machine);

/* lv-operations.c: by opcode, the general case of each instruction that has more than a common one.
 * That of a branch sets `jumps`. */
typedef gboolean (*LvOperation) (LvMachine *machine, const LvInstruction *instruction);
extern const LvOperation lv_operations[LV_N_OPCODES];

/* The slow way: does what a handler or native code leaves undone. Long instructions make steps a
 * poor measure of time, so after many it has `*fuel` end the slice early. */
static inline gboolean
lv_machine_perform (LvMachine *machine, const LvInstruction *instruction, gint64 *fuel)
{
  machine->state.address = instruction - machine->state.code->instructions;
  machine->jumps = FALSE;
  if (!lv_operations[instruction->opcode](machine, instruction))
    return FALSE;
  if (G_UNLIKELY (machine->effort > LV_SLICE))
    {
      *fuel = lv_machine_end_slice (machine, *fuel);
      machine->effort = 0;
    }
  return TRUE;
}

/* Grows the stacks that an instruction found full. */
gboolean lv_machine_reserve (LvMachine *machine, const LvInstruction *instruction);

/* lv-comparison.c: sets `*equal` to whether operands b and c are. */
gboolean lv_machine_compare (LvMachine *machine, const LvInstruction *instruction, gboolean *equal);

/* lv-lists.c */
gboolean lv_machine_new_list (LvMachine *machine, const LvInstruction *instruction);
gboolean lv_machine_load (LvMachine *machine, const LvInstruction *instruction);
gboolean lv_machine_store (LvMachine *machine, const LvInstruction *instruction);
gboolean lv_machine_append (LvMachine *machine, const LvInstruction *instruction);
gboolean lv_machine_alias_cell (LvMachine *machine, const LvInstruction *instruction);

/* lv-bindings.c. The first takes over the reference of `value`. */
gboolean lv_machine_assign (LvMachine *machine, const LvNode *name, gint32 offset, LvValue value);
gboolean lv_machine_alias (LvMachine *machine, const LvInstruction *instruction);

/* lv-builtins.c */
gboolean lv_machine_apply (LvMachine *machine, const LvInstruction *instruction);
gboolean lv_machine_check_operand (LvMachine *machine, const LvInstruction *instruction);
gboolean lv_machine_next_item (LvMachine *machine, const LvInstruction *instruction);

/* lv-input-output.c */
gboolean lv_machine_print (LvMachine *machine, const LvInstruction *instruction);
gboolean lv_machine_print_variables (LvMachine *machine);
gboolean lv_machine_input (LvMachine *machine, const LvInstruction *instruction);

/* lv-extension-call.c */
gboolean lv_machine_call_extension (LvMachine *machine, const LvInstruction *instruction);
