/* A program in a stepper, and what the tests of stepping assert about it. */
#pragma once

#include "lv-trial.h"

typedef struct
{
  guint lines_read; /* first, for lv_trial_read_line() */
  guint reads_to_interrupt;
  gint has_moved; /* atomic */
  LvAnalysis *analysis;
  LvStepper *stepper;
  LvMoment *moment;
} Run;

static inline LvInputStatus
read_line (gpointer data, GString *line)
{
  Run *run = data;

  if (run->reads_to_interrupt == 0)
    return lv_trial_read_line (data, line);
  run->reads_to_interrupt--;
  return LV_INPUT_INTERRUPTED;
}

static inline Run *
run_new (const char *language, const char *text)
{
  Run *run = g_new0 (Run, 1);

  run->analysis = lv_trial_analyse (lv_language_for_id (language), text);

  LvProgram program = lv_analysis_program (run->analysis);

  run->stepper =
      lv_stepper_new (&program, &(LvRunOptions){ .native = LV_NATIVE_AT_ONCE }, read_line, run);
  return run;
}

static inline void
run_free (Run *run)
{
  g_clear_pointer (&run->moment, lv_moment_unref);
  lv_stepper_free (run->stepper);
  lv_analysis_unref (run->analysis);
  g_free (run);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Run, run_free)

static inline const LvMoment *
move (Run *run, LvMove how, guint64 step)
{
  g_clear_pointer (&run->moment, lv_moment_unref);
  return run->moment = lv_stepper_move (run->stepper, how, step);
}

static inline void
run_to_line (Run *run, guint line)
{
  lv_stepper_set_breakpoints (run->stepper, &line, 1);
  move (run, LV_MOVE_CONTINUE, 0);
}

static inline void
step (Run *run, guint count)
{
  while (count-- > 0)
    move (run, LV_MOVE_STEP, 0);
}

#define assert_text(made, expected)                                                                \
  G_STMT_START                                                                                     \
  {                                                                                                \
    g_autofree char *actual = made;                                                                \
    g_assert_cmpstr (actual, ==, expected);                                                        \
  }                                                                                                \
  G_STMT_END
#define assert_variables(run, expected) assert_text (lv_trial_variables ((run)->moment), expected)
#define assert_reductions(run, expected) assert_text (lv_trial_reductions ((run)->moment), expected)
#define assert_output(run, expected)                                                               \
  assert_text (lv_trial_result ((run)->stepper, (run)->moment), expected)
