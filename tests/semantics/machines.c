#include "machines.h"

#include "lv-trial.h"

LvAnalysis *
analyse_repeat (const char *text)
{
  return lv_trial_analyse (lv_language_for_id ("repeat"), text);
}

Ending
run_machine (const LvAnalysis *analysis, guint64 most_steps, guint64 max_memory,
             LvCommandLayout layout)
{
  const LvSemantics *semantics = analysis->language->semantics;
  LvProgram program = lv_analysis_program (analysis);
  Ending ending = { 0 };
  gpointer machine = semantics->start (&program, max_memory, &ending.error);

  if (machine == NULL)
    return ending;
  while (ending.steps < most_steps && semantics->step (machine, &ending.error))
    ending.steps++;
  if (ending.error == NULL)
    ending.last = semantics->describe (machine, layout);
  semantics->free (machine);
  return ending;
}

void
clear_ending (Ending *ending)
{
  g_clear_pointer (&ending->last, lv_configuration_free);
  g_clear_pointer (&ending->error, lv_diagnostic_unref);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_rule_tests ();
  add_limit_tests ();
  add_agreement_tests ();
  add_front_end_tests ();
  return g_test_run ();
}
