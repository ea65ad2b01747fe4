/* `lavagna-cli trace` prints the steps of a stage, one on each line; without a stage, a program's
 * small steps, as configurations. */
#include <glib/gi18n-lib.h>

#include "engine/lv-fault.h"
#include "languages/lv-semantics.h"
#include "lv-command.h"
#include "stages/lv-recording.h"

#define DEFAULT_STEPS 10000

enum
{
  FORMAT_TEXT,
  FORMAT_LATEX,
};

static const char *const formats[] = { [FORMAT_TEXT] = "text", [FORMAT_LATEX] = "latex", NULL };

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

static void
print_scenes (LvInvocation *invocation, LvRecording *recording, guint64 last)
{
  g_autoptr (GString) line = g_string_new (NULL);

  for (guint64 step = 0; step <= last; step++)
    {
      g_autoptr (LvScene) scene = lv_recording_scene (recording, step);

      lv_scene_append_line (scene, g_string_truncate (line, 0));
      if (!lv_invocation_print (invocation, line->str, line->len))
        return;
    }
}

static LvExit
trace_stage (LvInvocation *invocation, LvAnalysis *analysis, LvStage stage, guint64 most_steps)
{
  LvRecordingOptions options = { .extensions = invocation->analysis_options.extensions,
                                 .max_memory = invocation->run_options.max_memory,
                                 .most_small_steps = most_steps + 1 };
  g_autoptr (LvRecording) recording = lv_recording_new (analysis, stage, &options);
  guint64 last = MIN (lv_recording_last_step (recording), most_steps);

  if (invocation->format == FORMAT_LATEX)
    {
      g_autofree char *document = lv_recording_to_latex (recording, last);

      lv_invocation_print (invocation, document, -1);
    }
  else
    print_scenes (invocation, recording, last);
  if (last < lv_recording_last_step (recording))
    note_early_end (last);
  else if (lv_recording_error (recording) != NULL)
    return lv_report_error (analysis, lv_recording_error (recording));
  return LV_EXIT_FINE;
}

/* A saved program has no tokens, but it has the text to get them from. */
static LvAnalysis *
load (LvInvocation *invocation)
{
  g_autoptr (LvAnalysis) analysis = lv_invocation_load (invocation);

  if (analysis != NULL && analysis->tokens.items == NULL)
    return lv_analyse (analysis->language, analysis->source, &invocation->analysis_options);
  return g_steal_pointer (&analysis);
}

static LvExit
load_and_trace (LvInvocation *invocation, LvStage stage, guint64 most_steps)
{
  g_autoptr (LvAnalysis) analysis = load (invocation);

  if (analysis == NULL)
    return LV_EXIT_TROUBLE;
  if (!lv_language_has_stage (analysis->language, stage))
    return lv_complain (stage == LV_STAGE_TYPES ? _ ("%s has no type check to trace")
                                                : _ ("%s has no small-step semantics to trace"),
                        analysis->language->name);
  if (lv_stage_obstacle (stage, analysis) != NULL)
    return lv_report_error (analysis, lv_stage_obstacle (stage, analysis));
  lv_report_warnings (analysis);
  if (stage == LV_STAGE_SMALL_STEPS && invocation->format == FORMAT_TEXT)
    return trace_program (invocation, analysis, most_steps);
  return trace_stage (invocation, analysis, stage, most_steps);
}

static LvExit
trace_main (LvInvocation *invocation)
{
  g_autofree char *steps = NULL;
  g_autofree char *name = NULL;
  guint64 most_steps = DEFAULT_STEPS;
  const GOptionEntry entries[] = {
    { "steps", 0, 0, G_OPTION_ARG_FILENAME, &steps,
      N_ ("End the trace after this many steps (default: 10000)"), "N" },
    { "stage", 0, 0, G_OPTION_ARG_FILENAME, &name,
      N_ ("Print the steps of `lexer`, `parser` or `types` instead"), N_ ("STAGE") },
    G_OPTION_ENTRY_NULL,
  };

  if (!lv_invocation_parse (invocation, entries))
    return LV_EXIT_TROUBLE;
  if (steps != NULL && !g_ascii_string_to_unsigned (steps, 10, 0, G_MAXUINT64, &most_steps, NULL))
    return lv_complain (_ ("`--steps` takes a whole number, not `%s`"), steps);

  LvStage stage = name != NULL ? lv_stage_for_name (name) : LV_STAGE_SMALL_STEPS;

  if (name != NULL && (stage < LV_STAGE_LEXER || stage > LV_STAGE_TYPES))
    return lv_complain (_ ("`--stage` takes `lexer`, `parser` or `types`, not `%s`"), name);
  if (stage == LV_STAGE_LEXER && invocation->format == FORMAT_LATEX)
    return lv_complain (_ ("the lexer's steps have no LaTeX form"));
  return load_and_trace (invocation, stage, most_steps);
}

const LvCommand lv_trace_command = {
  .name = "trace",
  .operand = N_ ("[FILE]"),
  .summary = N_ ("Print a program's small steps, or those of its lexer, parser or type check"),
  .shared_options = LV_OPTIONS_ANALYSIS | LV_OPTIONS_LIMITS,
  .formats = formats,
  .main = trace_main,
};
