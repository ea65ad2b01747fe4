/* Starting, pausing and ending a machine's run. */
#include "engine/machine/lv-machine.h"

#define OUTPUT_BUFFER_SIZE 65536

/* A run as short as this takes less time than translating one loop would. */
#define COLD_STEPS 100000

/* More than any jump gives back, so that the very next anchor pauses. */
#define NO_FUEL (G_MININT64 / 4)

static gboolean
drain_output (gpointer data, const char *text, gsize length)
{
  LvMachine *machine = data;

  machine->effort += length;
  if (machine->host.write (machine->host.data, text, length))
    return machine->status != LV_MACHINE_PAUSED
           || lv_machine_poll (machine, lv_machine_current_node (machine));
  machine->status = LV_MACHINE_INTERRUPTED;
  return FALSE;
}

void
lv_machine_init (LvMachine *machine, const LvProgram *program, const LvCode *code,
                 guint n_constants, const LvHost *host, const LvRunOptions *options)
{
  *machine = (LvMachine){
    .program = program,
    .host = *host,
    .output = { g_malloc (OUTPUT_BUFFER_SIZE), 0, OUTPUT_BUFFER_SIZE, drain_output, machine },
    .timeout = options->timeout,
    .native_use = LV_HAS_NATIVE_CODE ? options->native : LV_NATIVE_NEVER,
    .cold_steps = options->native == LV_NATIVE_WHEN_HOT ? COLD_STEPS : 0,
  };
  if (options->timeout > 0)
    machine->deadline =
        (options->start != 0 ? options->start : g_get_monotonic_time ()) + options->timeout;
  lv_state_init (&machine->state, code, n_constants, options->max_memory);
}

void
lv_machine_clear (LvMachine *machine)
{
  lv_state_clear (&machine->state);
  g_clear_pointer (&machine->native, lv_native_free);
  g_clear_pointer (&machine->error, lv_diagnostic_unref);
  g_clear_pointer (&machine->output.buffer, g_free);
}

/* Native code is made for one set of breakpoints. */
static void
prepare_native (LvMachine *machine)
{
  if (machine->native_version != machine->watch.version)
    g_clear_pointer (&machine->native, lv_native_free);
  machine->native_version = machine->watch.version;
  if (machine->native == NULL && machine->native_use != LV_NATIVE_NEVER && machine->cold_steps <= 0)
    machine->native = lv_native_new (machine->state.code, machine->native_use == LV_NATIVE_AT_ONCE);
}

static void
run_fast (LvMachine *machine)
{
  LvState *state = &machine->state;
  const LvOrigin *origins = state->code->origins;
  gint64 start = state->clock;

  prepare_native (machine);
  if (machine->cold_steps > 0)
    machine->fuel = MIN (machine->fuel, machine->cold_steps);
  machine->horizon = start + machine->fuel - origins[state->address].steps;
  lv_machine_dispatch (machine);
  state->clock = machine->horizon - machine->fuel + origins[state->address].steps;
  machine->cold_steps -= state->clock - start;

  /* The loop is quicker when it need not offer each anchor to native code. */
  if (machine->native != NULL && lv_native_is_refused (machine->native))
    {
      g_clear_pointer (&machine->native, lv_native_free);
      machine->native_use = LV_NATIVE_NEVER;
    }
}

void
lv_machine_run (LvMachine *machine, gint64 steps)
{
  machine->effort = 0;
  machine->mark = NULL;
  machine->fuel = steps;
  machine->horizon = machine->state.clock + steps;
  machine->state.anchor = LV_NONE;
  if (machine->state.code->kind == LV_CODE_FAST)
    run_fast (machine);
  else
    lv_machine_dispatch (machine);
  lv_writer_flush (&machine->output);
}

gint64
lv_machine_end_slice (LvMachine *machine, gint64 fuel)
{
  if (machine->state.code->kind == LV_CODE_STEPPING)
    {
      machine->horizon = 0;
      return fuel;
    }
  machine->horizon += NO_FUEL - fuel;
  return NO_FUEL;
}

const LvNode *
lv_machine_current_node (const LvMachine *machine)
{
  const LvInstruction *instruction = machine->state.code->instructions + machine->state.address;

  while (instruction->opcode == LV_OP_ANCHOR)
    instruction++;
  return lv_machine_node (machine, instruction);
}

gboolean
lv_machine_poll (LvMachine *machine, const LvNode *node)
{
  if (machine->host.stop != NULL && g_atomic_int_get (machine->host.stop))
    machine->status = LV_MACHINE_INTERRUPTED;
  else if (machine->deadline != 0 && g_get_monotonic_time () >= machine->deadline)
    {
      lv_machine_fail (machine, (LvFault){ LV_FAULT_TIMEOUT, node, .length = machine->timeout });
      machine->status = LV_MACHINE_TIMED_OUT;
    }
  return machine->status == LV_MACHINE_PAUSED;
}

gboolean
lv_machine_spend (LvMachine *machine, const LvInstruction *instruction, gsize items)
{
  machine->effort += items;
  return items < LV_CHUNK || lv_machine_poll (machine, lv_machine_node (machine, instruction));
}

void
lv_machine_touch (LvMachine *machine, gconstpointer object, gsize position, gboolean written)
{
  if (machine->state.code->kind != LV_CODE_STEPPING)
    return;
  machine->touch.cell_clock = machine->state.clock;
  machine->touch.object = object;
  machine->touch.position = position;
  machine->touch.written = written;
}

gboolean
lv_machine_fail (LvMachine *machine, LvFault fault)
{
  g_clear_pointer (&machine->error, lv_diagnostic_unref);
  machine->error = lv_fault_describe (machine->program, &fault);
  machine->fault = fault;
  machine->fault.value = NULL;
  machine->status = LV_MACHINE_FAILED;
  return FALSE;
}

gboolean
lv_machine_fail_on_value (LvMachine *machine, LvFault fault, LvValue found)
{
  found = lv_value_resolve (found);

  g_autofree char *text =
      (found.type & LV_TYPES_VALUE) ? lv_value_abbreviate (found, machine->program->traits) : NULL;

  fault.found = found.type;
  fault.found_kind = lv_value_kind (found);
  fault.value = text;
  return lv_machine_fail (machine, fault);
}

gboolean
lv_machine_fail_on_memory (LvMachine *machine, const LvInstruction *instruction)
{
  return lv_machine_fail (machine,
                          (LvFault){ LV_FAULT_OUT_OF_MEMORY, lv_machine_node (machine, instruction),
                                     .length = machine->state.heap.limit });
}

gboolean
lv_machine_put_object (LvMachine *machine, const LvInstruction *instruction, gpointer object)
{
  if (object == NULL)
    return lv_machine_fail_on_memory (machine, instruction);
  lv_machine_put (machine, instruction->a, lv_object_value (object));
  return TRUE;
}
