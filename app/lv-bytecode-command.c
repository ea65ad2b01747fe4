/* `lavagna-cli bytecode` lists the instructions that a program is compiled to. */
#include <glib/gi18n-lib.h>

#include "engine/lv-listing.h"
#include "lv-command.h"

static LvExit
bytecode_main (LvInvocation *invocation)
{
  g_autoptr (LvAnalysis) analysis =
      lv_invocation_parse (invocation, NULL) ? lv_invocation_load (invocation) : NULL;

  if (analysis == NULL)
    return LV_EXIT_TROUBLE;
  if (lv_analysis_first_error (analysis) != NULL)
    return lv_report_error (analysis, lv_analysis_first_error (analysis));

  LvProgram program = lv_analysis_program (analysis);
  g_autofree char *text = lv_program_list (&program);

  lv_invocation_print (invocation, text, -1);
  return LV_EXIT_FINE;
}

const LvCommand lv_bytecode_command = {
  .name = "bytecode",
  .operand = N_ ("[FILE]"),
  .summary = N_ ("Print the instructions that a program is compiled to"),
  .shared_options = LV_OPTIONS_ANALYSIS,
  .main = bytecode_main,
};
