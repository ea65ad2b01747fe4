#include "engine/lv-run.h"

#include "engine/stepping/lv-observe.h"

LvOutcome
lv_run (const LvProgram *program, const LvHost *host, const LvRunOptions *options,
        LvDiagnostic **error)
{
  static const LvOutcome outcomes[] = {
    [LV_MACHINE_FINISHED] = LV_RUN_FINISHED,
    [LV_MACHINE_FAILED] = LV_RUN_FAILED,
    [LV_MACHINE_TIMED_OUT] = LV_RUN_TIMED_OUT,
    [LV_MACHINE_INTERRUPTED] = LV_RUN_STOPPED,
  };
  g_autoptr (LvCode) code = lv_code_new (
      program, options->unoptimised || options->observer != NULL ? LV_CODE_STEPPING : LV_CODE_FAST);
  LvMachine machine;

  lv_machine_init (&machine, program, code, code->constants->len, host, options);
  if (options->observer != NULL)
    lv_machine_run_observed (&machine, options->observer);
  else
    do
      lv_machine_run (&machine, LV_SLICE);
    while (machine.status == LV_MACHINE_PAUSED
           && lv_machine_poll (&machine, lv_machine_current_node (&machine)));

  LvOutcome outcome = outcomes[machine.status];

  if (outcome == LV_RUN_FAILED || outcome == LV_RUN_TIMED_OUT)
    *error = g_steal_pointer (&machine.error);
  if (options->steps != NULL)
    *options->steps = machine.state.clock;
  lv_machine_clear (&machine);
  return outcome;
}
