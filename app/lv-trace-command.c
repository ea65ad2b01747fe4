/* `lavagna-cli trace` prints a program's small steps, a configuration on each line. */
#include <glib/gi18n-lib.h>

#include "engine/lv-fault.h"
#include "languages/lv-semantics.h"
#include "lv-command.h"

#define DEFAULT_STEPS 10000

typedef struct
{
  LvInvocation *invocation;
  const LvAnalysis *analysis;
  guint64 most_steps;
  gint64 deadline; /* in monotonic time */
} Trace;

static gboolean
print_configuration (const Trace *trace, const LvConfiguration *configuration)
{
  g_autoptr (GString) line = g_string_new (NULL);

  lv_configuration_append_line (configuration, line);
  return lv_invocation_print (trace->invocation, line->str, line->len);
}

static void
note_early_end (guint64 steps)
{
  g_autofree char *note = g_strdup_printf (
      g_dngettext (GETTEXT_PACKAGE, "the trace ends early, after %llu step; `--steps` allows more",
                   "the trace ends early, after %llu steps; `--steps` allows more", steps),
      (unsigned long long)steps);

  g_printerr ("%s: %s\n", LV_CLI_NAME, note);
}

static LvDiagnostic *
describe_timeout (const Trace *trace, const LvNode *running)
{
  LvProgram program = lv_analysis_program (trace->analysis);
  LvFault fault = { LV_FAULT_TIMEOUT, running, .length = trace->invocation->run_options.timeout };

  return lv_fault_describe (&program, &fault);
}

/* Prints the machine's configurations, and returns the new error that ended them, or NULL. */
static LvDiagnostic *
print_steps (const Trace *trace, gpointer machine)
{
  const LvSemantics *semantics = trace->analysis->language->semantics;
  LvDiagnostic *error = NULL;

  for (guint64 steps = 0;; steps++)
    {
      g_autoptr (LvConfiguration) configuration = semantics->describe (machine, LV_LAYOUT_ONE_LINE);

      if (!print_configuration (trace, configuration) || configuration->command == NULL)
        return NULL;
      if (steps == trace->most_steps)
        {
          note_early_end (steps);
          return NULL;
        }
      if (g_get_monotonic_time () > trace->deadline)
        return describe_timeout (trace, configuration->redex);
      if (!semantics->step (machine, &error))
        return error;
    }
}

static LvExit
trace_program (LvInvocation *invocation, const LvAnalysis *analysis, guint64 most_steps)
{
  const LvSemantics *semantics = analysis->language->semantics;
  gint64 timeout = invocation->run_options.timeout;
  Trace trace = { invocation, analysis, most_steps,
                  timeout > 0 ? g_get_monotonic_time () + timeout : G_MAXINT64 };
  LvProgram program = lv_analysis_program (analysis);
  g_autoptr (LvDiagnostic) error = NULL;
  gpointer machine = semantics->start (&program, invocation->run_options.max_memory, &error);

  if (machine != NULL)
    {
      error = print_steps (&trace, machine);
      semantics->free (machine);
    }
  return error != NULL ? lv_report_error (analysis, error) : LV_EXIT_FINE;
}

static LvExit
load_and_trace (LvInvocation *invocation, guint64 most_steps)
{
  g_autoptr (LvAnalysis) analysis = lv_invocation_load (invocation);

  if (analysis == NULL)
    return LV_EXIT_TROUBLE;
  if (analysis->language->semantics == NULL)
    return lv_complain (_ ("%s has no small-step semantics to trace"), analysis->language->name);
  if (lv_analysis_first_error (analysis) != NULL)
    return lv_report_error (analysis, lv_analysis_first_error (analysis));
  lv_report_warnings (analysis);
  return trace_program (invocation, analysis, most_steps);
}

static LvExit
trace_main (LvInvocation *invocation)
{
  g_autofree char *steps = NULL;
  guint64 most_steps = DEFAULT_STEPS;
  const GOptionEntry entries[] = {
    { "steps", 0, 0, G_OPTION_ARG_FILENAME, &steps,
      N_ ("End the trace after this many steps (default: 10000)"), "N" },
    G_OPTION_ENTRY_NULL,
  };

  if (!lv_invocation_parse (invocation, entries))
    return LV_EXIT_TROUBLE;
  if (steps != NULL && !g_ascii_string_to_unsigned (steps, 10, 0, G_MAXUINT64, &most_steps, NULL))
    return lv_complain (_ ("`--steps` takes a whole number, not `%s`"), steps);
  return load_and_trace (invocation, most_steps);
}

const LvCommand lv_trace_command = {
  .name = "trace",
  .operand = N_ ("[FILE]"),
  .summary = N_ ("Print a program's small steps, if its language has them"),
  .shared_options = LV_OPTIONS_ANALYSIS | LV_OPTIONS_LIMITS,
  .main = trace_main,
};
