#include "fuzz.h"

#include "languages/lv-semantics.h"
#include "lv-trial.h"
#include "syntax/lv-export.h"

#define MEMORY ((guint64)256 * 1024)
#define TIME (5 * G_TIME_SPAN_MILLISECOND)
#define STEPS 60

static void
step_through (const LvProgram *program)
{
  guint lines_read = 0;
  g_autoptr (LvStepper) stepper =
      lv_stepper_new (program, &(LvRunOptions){ MEMORY, .native = LV_NATIVE_AT_ONCE },
                      lv_trial_read_line, &lines_read);
  g_autoptr (LvMoment) reached = lv_stepper_move (stepper, LV_MOVE_SEEK, STEPS);
  g_autoptr (LvMoment) before = lv_stepper_move (stepper, LV_MOVE_BACK, 0);

  g_free (lv_trial_describe (reached));
  g_free (lv_trial_describe (before));
}

static void
rewrite (const LvSemantics *semantics, const LvProgram *program)
{
  g_autoptr (LvDiagnostic) error = NULL;
  gpointer machine = semantics->start (program, MEMORY, &error);

  if (machine == NULL)
    return;
  for (guint i = 0; i < STEPS && semantics->step (machine, &error); i++)
    if (i % 10 == 0)
      lv_configuration_free (
          semantics->describe (machine, i % 20 ? LV_LAYOUT_ONE_LINE : LV_LAYOUT_INDENTED));
  semantics->free (machine);
}

void
lv_fuzz_exercise (const LvAnalysis *analysis)
{
  g_free (lv_export_tokens (&analysis->tokens, analysis->source, LV_TOKENS_CSV));
  g_free (lv_export_tree (analysis->tree, analysis->source, LV_TREE_JSON));
  if (lv_analysis_first_error (analysis) != NULL)
    return;

  LvProgram program = lv_analysis_program (analysis);
  g_autofree char *result = lv_trial_run_every_way (analysis, &(LvRunOptions){ MEMORY, TIME });

  if (analysis->language->semantics != NULL)
    rewrite (analysis->language->semantics, &program);

  /* The stepper has no time limit, and one step can print for ever. */
  if (result != NULL)
    step_through (&program);
}
