/* `lavagna-cli tree` prints a program's syntax tree. Only the lexer and the parser have to
 * succeed. */
#include <glib/gi18n-lib.h>

#include "lv-command.h"
#include "syntax/lv-export.h"

static const char *const formats[] = {
  [LV_TREE_TEXT] = "text", [LV_TREE_JSON] = "json", [LV_TREE_DOT] = "dot", NULL
};

static LvExit
tree_main (LvInvocation *invocation)
{
  g_autoptr (LvAnalysis) analysis =
      lv_invocation_parse (invocation, NULL) ? lv_invocation_load (invocation) : NULL;

  if (analysis == NULL)
    return LV_EXIT_TROUBLE;

  const LvDiagnostic *error = lv_analysis_first_error (analysis);

  if (error != NULL && error->phase <= LV_PHASE_SYNTAX)
    return lv_report_error (analysis, error);

  g_autofree char *text = lv_export_tree (analysis->tree, analysis->source, invocation->format);

  lv_invocation_print (invocation, text, -1);
  return LV_EXIT_FINE;
}

const LvCommand lv_tree_command = {
  .name = "tree",
  .operand = N_ ("[FILE]"),
  .summary = N_ ("Print a program's syntax tree"),
  .shared_options = LV_OPTIONS_ANALYSIS,
  .formats = formats,
  .main = tree_main,
};
