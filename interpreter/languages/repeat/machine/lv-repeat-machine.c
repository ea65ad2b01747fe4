#include "languages/repeat/machine/lv-repeat-machine.h"

#include "text/lv-limits.h"

static void
free_machine (gpointer data)
{
  LvRepeatMachine *machine = data;

  g_array_unref (machine->scopes);
  g_free (machine->environment);
  g_array_unref (machine->names);
  g_array_unref (machine->hidden);
  g_ptr_array_unref (machine->store);
  g_free (machine->rebound_at);
  g_free (machine);
}

/* The first configuration already holds the top-level declarations. */
static gpointer
start (const LvProgram *program, guint64 max_memory, LvDiagnostic **error)
{
  LvRepeatMachine *machine = g_new (LvRepeatMachine, 1);
  guint n_symbols = lv_symbols_count (program->tree->symbols);

  *machine = (LvRepeatMachine){
    .program = *program,
    .scopes = g_array_new (FALSE, FALSE, sizeof (LvOpenScope)),
    .environment = g_new (LvDenotation, n_symbols),
    .names = g_array_new (FALSE, FALSE, sizeof (LvSymbol)),
    .hidden = g_array_new (FALSE, FALSE, sizeof (LvBinding)),
    .store = g_ptr_array_new_with_free_func (g_free),
    .max_memory = max_memory > 0 ? max_memory : LV_DEFAULT_MAX_MEMORY,
    .rebound_at = g_new0 (guint64, n_symbols),
    .written = -1,
  };
  for (LvSymbol name = 0; name < n_symbols; name++)
    machine->environment[name] = (LvDenotation){ LV_TYPE_UNDECLARED };
  if (lv_repeat_declare_all (machine, program->tree->root))
    return machine;
  *error = machine->error;
  free_machine (machine);
  return NULL;
}

static gboolean
step (gpointer data, LvDiagnostic **error)
{
  LvRepeatMachine *machine = data;

  if (machine->focus == NULL)
    return FALSE;
  machine->step++;
  machine->written = -1;
  machine->free_before = machine->free;
  machine->was_breaking = machine->breaking;
  if (lv_repeat_apply_rule (machine))
    return TRUE;
  *error = g_steal_pointer (&machine->error);
  return FALSE;
}

static gboolean
explain (gpointer data, LvInference *inference, LvDiagnostic **error)
{
  LvRepeatMachine *machine = data;

  lv_repeat_instantiate (machine, inference);
  if (!step (machine, error))
    {
      inference->state = LV_CLAIM_FAILS;
      return FALSE;
    }
  lv_inference_name (inference, machine->rule);
  return TRUE;
}

static const LvNode *
redex (gconstpointer data)
{
  const LvRepeatMachine *machine = data;

  return machine->focus != NULL ? lv_repeat_redex (machine) : NULL;
}

static LvConfiguration *
describe (gconstpointer data, LvCommandLayout layout)
{
  const LvRepeatMachine *machine = data;
  LvConfiguration *configuration = lv_configuration_new ();

  configuration->rule = machine->rule;
  configuration->redex = redex (machine);
  lv_repeat_describe_command (machine, layout, configuration);
  lv_repeat_describe_state (machine, configuration);
  return configuration;
}

const LvSemantics lv_repeat_semantics = { start, step, explain, redex, describe, free_machine };
