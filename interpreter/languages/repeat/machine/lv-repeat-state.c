/* The environment ρ and the store σ. Scopes close in the reverse order of their opening, so both
 * grow and shrink like stacks, and a loop of calls needs no more memory than one call. */
#include "languages/repeat/machine/lv-repeat-machine.h"

gboolean
lv_repeat_fail (LvRepeatMachine *machine, LvFault fault)
{
  machine->error = lv_fault_describe (&machine->program, &fault);
  return FALSE;
}

static gboolean
run_out_of_memory (LvRepeatMachine *machine, const LvNode *node)
{
  return lv_repeat_fail (
      machine, (LvFault){ LV_FAULT_OUT_OF_MEMORY, node, .length = (gint64)machine->max_memory });
}

/* Counts `size` more bytes against the limit. */
static gboolean
charge (LvRepeatMachine *machine, const LvNode *node, guint64 size)
{
  if (size > machine->max_memory - machine->memory)
    return run_out_of_memory (machine, node);
  machine->memory += size;
  return TRUE;
}

/* ρ */

static void
set_meaning (LvRepeatMachine *machine, LvBinding binding)
{
  machine->environment[binding.name] = binding.denotation;
  machine->rebound_at[binding.name] = machine->step;
}

gboolean
lv_repeat_bind (LvRepeatMachine *machine, const LvNode *node, LvBinding binding)
{
  LvBinding hidden = { binding.name, machine->environment[binding.name] };

  if (!charge (machine, node, sizeof hidden))
    return FALSE;
  if (hidden.denotation.type == LV_TYPE_UNDECLARED)
    g_array_append_val (machine->names, binding.name);
  g_array_append_val (machine->hidden, hidden);
  set_meaning (machine, binding);
  return TRUE;
}

static void
undo_last_binding (LvRepeatMachine *machine)
{
  LvBinding hidden = g_array_index (machine->hidden, LvBinding, machine->hidden->len - 1);

  set_meaning (machine, hidden);
  if (hidden.denotation.type == LV_TYPE_UNDECLARED)
    g_array_set_size (machine->names, machine->names->len - 1);
  g_array_set_size (machine->hidden, machine->hidden->len - 1);
  machine->memory -= sizeof hidden;
}

/* σ */

static guint64
size_of_region (guint64 length)
{
  return sizeof (LvRegion) + length * (sizeof (gint64) + sizeof (guint8));
}

LvRegion *
lv_repeat_allocate (LvRepeatMachine *machine, const LvNode *node, LvSymbol name, guint64 length)
{
  /* A length beyond the limit is refused all the same, and its size cannot overflow. */
  guint64 size = size_of_region (MIN (length, machine->max_memory));

  if (!charge (machine, node, size))
    return NULL;

  LvRegion *region = size <= G_MAXSIZE ? g_try_malloc0 (size) : NULL;

  if (region == NULL)
    {
      run_out_of_memory (machine, node);
      return NULL;
    }
  region->name = lv_symbols_text (machine->program.tree->symbols, name);
  region->first = machine->free;
  region->length = length;
  region->step = machine->step;
  machine->free += length;
  g_ptr_array_add (machine->store, region);
  return region;
}

static void
drop_last_region (LvRepeatMachine *machine)
{
  const LvRegion *region = machine->store->pdata[machine->store->len - 1];

  machine->memory -= size_of_region (region->length);
  g_ptr_array_remove_index (machine->store, machine->store->len - 1);
}

static guint8 *
assigned_flag (LvLocation location)
{
  return (guint8 *)(location.region->values + location.region->length) + location.offset;
}

gboolean
lv_repeat_is_assigned (LvLocation location)
{
  return *assigned_flag (location);
}

gint64
lv_repeat_read (LvLocation location)
{
  return location.region->values[location.offset];
}

void
lv_repeat_write (LvRepeatMachine *machine, LvLocation location, gint64 value)
{
  location.region->values[location.offset] = value;
  *assigned_flag (location) = TRUE;
  machine->written = location.region->first + location.offset;
}

/* Scopes. Each has a binding, whose share of the memory limit bounds their number too. */

void
lv_repeat_open_scope (LvRepeatMachine *machine, const LvNode *opener)
{
  LvOpenScope scope = { opener, machine->hidden->len, machine->store->len };

  g_array_append_val (machine->scopes, scope);
  machine->n_calls += opener->kind == LV_NODE_CALL;
}

void
lv_repeat_close_scope (LvRepeatMachine *machine)
{
  LvOpenScope scope = g_array_index (machine->scopes, LvOpenScope, machine->scopes->len - 1);

  while (machine->hidden->len > scope.n_hidden)
    undo_last_binding (machine);
  while (machine->store->len > scope.n_regions)
    drop_last_region (machine);
  g_array_set_size (machine->scopes, machine->scopes->len - 1);
  machine->n_calls -= scope.opener->kind == LV_NODE_CALL;
}
