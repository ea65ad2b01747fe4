/* `lavagna-cli tree` prints a program's syntax tree, or its parse tree. Only the lexer and the
 * parser have to succeed. */
#include <glib/gi18n-lib.h>

#include "lv-command.h"
#include "syntax/lv-export.h"
#include "text/lv-limits.h"

static const char *const formats[] = { [LV_TREE_TEXT] = "text",
                                       [LV_TREE_JSON] = "json",
                                       [LV_TREE_DOT] = "dot",
                                       [LV_TREE_LATEX] = "latex",
                                       NULL };

static LvExit
tree_main (LvInvocation *invocation)
{
  const GOptionEntry entries[] = {
    { "concrete", 0, 0, G_OPTION_ARG_NONE, &invocation->analysis_options.records_derivation,
      N_ ("Print the parse tree, which has every rule and every token") },
    G_OPTION_ENTRY_NULL,
  };
  g_autoptr (LvAnalysis) analysis =
      lv_invocation_parse (invocation, entries) ? lv_invocation_load (invocation) : NULL;

  if (analysis == NULL)
    return LV_EXIT_TROUBLE;

  const LvDiagnostic *error = lv_analysis_first_error (analysis);

  if (error != NULL && error->phase <= LV_PHASE_SYNTAX)
    return lv_report_error (analysis, error);
  if (analysis->derivation != NULL && analysis->derivation->len >= LV_MAX_PARSE_STEPS)
    return lv_complain (_ ("the parse tree is too large: the limit is %d steps of the parser"),
                        LV_MAX_PARSE_STEPS);

  g_autofree char *text =
      analysis->derivation != NULL
          ? lv_export_derivation (analysis->derivation, &analysis->tokens, analysis->source,
                                  invocation->format)
          : lv_export_tree (analysis->tree, analysis->source, invocation->format);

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
