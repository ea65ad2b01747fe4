#include "engine/native/lv-native.h"

#include "engine/machine/lv-machine.h"
#include "engine/native/lv-translator.h"
#include "system/lv-system-pages.h"

/* An anchor is hot once interpreting it has taken as long as translating it would. Getting pages
 * from the system costs as much as the first number of instructions, and translating an instruction
 * as much as interpreting it the second number of times. */
#define COST_OF_A_UNIT 20000
#define COST_OF_AN_INSTRUCTION 500

/* The least that a system gives. */
#define PAGE_BYTES 4096

G_STATIC_ASSERT (LV_N_SPARES <= LV_SPARE_REGISTERS);

typedef struct
{
  LvEnterFunc enter; /* NULL until the anchor has code */
  gconstpointer start;
  guint visits;
  guint visits_needed;
} Entry;

typedef struct
{
  guint8 *bytes;
  gsize size;
} Pages;

struct LvNative
{
  const LvCode *code;
  gboolean is_eager;
  Entry *entries; /* by anchor */
  guint8 *depths; /* NULL until something is hot */
  GArray *pages;  /* of Pages, for each unit */
  gsize size;
  gboolean is_full;
  gboolean is_refused;
};

LvNative *
lv_native_new (const LvCode *code, gboolean eager)
{
  LvNative *self = g_new (LvNative, 1);

  *self = (LvNative){ code, eager, g_new0 (Entry, code->anchors->len),
                      .pages = g_array_new (FALSE, FALSE, sizeof (Pages)) };
  return self;
}

void
lv_native_free (LvNative *self)
{
  for (guint i = 0; i < self->pages->len; i++)
    lv_pages_release (g_array_index (self->pages, Pages, i).bytes,
                      g_array_index (self->pages, Pages, i).size);
  g_array_unref (self->pages);
  g_free (self->entries);
  g_free (self->depths);
  g_free (self);
}

gboolean
lv_native_is_refused (const LvNative *self)
{
  return self->is_refused;
}

gsize
lv_native_size (const LvNative *self)
{
  return self->size;
}

static LvValue *
spares_of (const LvMachine *machine)
{
  return machine->state.registers + machine->state.code->n_registers;
}

/* Native code keeps the tops of the stacks as pointers, where the machine keeps counts. */
static void
lend_bindings (LvMachine *machine)
{
  const LvState *state = &machine->state;
  LvValue *spares = spares_of (machine);

  spares[LV_SPARE_NEXT_BINDING].integer = (gintptr)(state->bindings + state->n_bindings);
  spares[LV_SPARE_BOXES].list = state->boxes.list;
}

static void
take_back_stacks (LvMachine *machine)
{
  LvState *state = &machine->state;
  const LvValue *spares = spares_of (machine);

  state->n_bindings =
      (spares[LV_SPARE_NEXT_BINDING].integer - (gintptr)state->bindings) / sizeof (LvBinding);
  state->n_calls =
      (spares[LV_SPARE_NEXT_CALL].integer - (gintptr)state->calls) / sizeof *state->calls;
}

/* Only the machine's loop moves the stacks, so these hold until native code leaves. */
static void
lend_stacks (LvMachine *machine)
{
  const LvState *state = &machine->state;
  LvValue *spares = spares_of (machine);
  guint lowest = MIN (machine->watch.below_calls, state->calls_capacity);

  lend_bindings (machine);
  spares[LV_SPARE_FIRST_BINDING].integer = (gintptr)state->bindings;
  spares[LV_SPARE_BINDINGS_END].integer = (gintptr)(state->bindings + state->bindings_capacity);
  spares[LV_SPARE_LOWEST_CALL].integer = (gintptr)(state->calls + lowest);
  spares[LV_SPARE_NEXT_CALL].integer = (gintptr)(state->calls + state->n_calls);
  spares[LV_SPARE_CALLS_END].integer = (gintptr)(state->calls + state->calls_capacity);
}

/* An LvPerformFunc for languages that do not bind names, where no slow way looks at the stacks. */
static int
perform (gpointer data, const LvInstruction *instruction)
{
  LvMachine *machine = data;

  if (!lv_machine_perform (machine, instruction, &spares_of (machine)[LV_SPARE_FUEL].integer))
    return -1;
  return machine->jumps;
}

static int
perform_with_stacks (gpointer machine, const LvInstruction *instruction)
{
  take_back_stacks (machine);

  int result = perform (machine, instruction);

  lend_bindings (machine);
  return result;
}

/* Returns the executable copy of some code, or NULL if there is to be no more. */
static const guint8 *
install (LvNative *self, const LvAssembler *assembler)
{
  Pages pages = { .size = (lv_x86_size (assembler) + PAGE_BYTES - 1) / PAGE_BYTES * PAGE_BYTES };

  self->is_full = self->size + pages.size > LV_MOST_NATIVE_BYTES;
  if (self->is_full)
    return NULL;
  pages.bytes = lv_pages_reserve (pages.size);
  if (pages.bytes != NULL)
    {
      g_array_append_val (self->pages, pages);
      self->size += pages.size;
      lv_x86_write (assembler, pages.bytes);
    }
  self->is_refused = pages.bytes == NULL || !lv_pages_seal (pages.bytes, pages.size);
  return self->is_refused ? NULL : pages.bytes;
}

/* Each anchor of the unit is entered there from now on, even if an older unit has it too. */
static void
add_unit (LvNative *self, const LvUnit *unit)
{
  g_autoptr (LvAssembler) assembler = lv_x86_new ();
  LvX86Label way_in = lv_translate (
      self->code, unit, lv_traits_bind_names (self->code->traits) ? perform_with_stacks : perform,
      assembler);
  const guint8 *bytes = install (self, assembler);

  for (guint i = 0; bytes != NULL && i < unit->members->len; i++)
    {
      const LvMember *member = g_ptr_array_index (unit->members, i);
      const LvInstruction *instruction = &self->code->instructions[member->address];

      if (instruction->opcode == LV_OP_ANCHOR)
        self->entries[instruction->c] =
            (Entry){ (LvEnterFunc)(bytes + lv_x86_offset (assembler, way_in)),
                     bytes + lv_x86_offset (assembler, member->label) };
    }
}

static void
translate_from_here (LvNative *self, LvMachine *machine)
{
  if (self->depths == NULL)
    self->depths = lv_measure_loops (self->code);

  g_autoptr (LvUnit) unit =
      lv_unit_new (self->code, self->depths, machine->watch.near_lines, machine->state.address);

  if (unit != NULL)
    add_unit (self, unit);

  /* That may have taken as long as a whole slice. */
  machine->fuel = lv_machine_end_slice (machine, machine->fuel);
}

static void
enter (LvMachine *machine, const Entry *entry)
{
  LvValue *spares = spares_of (machine);

  spares[LV_SPARE_MACHINE].integer = (gintptr)machine;
  spares[LV_SPARE_FUEL].integer = machine->fuel;
  lend_stacks (machine);

  guint address = entry->enter (machine->state.registers, entry->start);

  take_back_stacks (machine);
  machine->fuel = spares[LV_SPARE_FUEL].integer;
  if (machine->status == LV_MACHINE_PAUSED)
    machine->state.address = address;
}

/* Each visit is taken to run the instructions up to the next anchor. */
static guint
count_visits_needed (const LvCode *code, guint address)
{
  guint length = 1;

  while (address + length < code->length
         && code->instructions[address + length].opcode != LV_OP_ANCHOR)
    length++;
  return COST_OF_A_UNIT / length + COST_OF_AN_INSTRUCTION;
}

gboolean
lv_native_run (LvNative *self, LvMachine *machine, gint32 anchor)
{
  Entry *entry = &self->entries[anchor];

  if (entry->enter == NULL)
    {
      if (entry->visits++ == 0)
        entry->visits_needed =
            self->is_eager ? 1 : count_visits_needed (self->code, machine->state.address);
      if (entry->visits != entry->visits_needed || self->is_full || self->is_refused)
        return FALSE;
      translate_from_here (self, machine);
      return TRUE;
    }
  enter (machine, entry);
  return TRUE;
}
