/* `lavagna-cli tokens` lists a program's tokens. Only the lexer has to succeed. */
#include <glib/gi18n-lib.h>

#include "lv-command.h"
#include "syntax/lv-export.h"

static const char *const formats[] = {
  [LV_TOKENS_NAMES] = "names",
  [LV_TOKENS_TABLE] = "table",
  [LV_TOKENS_CSV] = "csv",
  [LV_TOKENS_JSON] = "json",
  NULL,
};

static LvExit
tokens_main (LvInvocation *invocation)
{
  invocation->analysis_options.tokens_only = TRUE;

  g_autoptr (LvAnalysis) analysis =
      lv_invocation_parse (invocation, NULL) ? lv_invocation_load (invocation) : NULL;

  if (analysis == NULL)
    return LV_EXIT_TROUBLE;
  if (lv_analysis_first_error (analysis) != NULL)
    return lv_report_error (analysis, lv_analysis_first_error (analysis));

  g_autofree char *text =
      lv_export_tokens (&analysis->tokens, analysis->source, invocation->format);

  lv_invocation_print (invocation, text, -1);
  return LV_EXIT_FINE;
}

const LvCommand lv_tokens_command = {
  .name = "tokens",
  .operand = N_ ("[FILE]"),
  .summary = N_ ("List a program's tokens"),
  .shared_options = LV_OPTIONS_ANALYSIS,
  .formats = formats,
  .main = tokens_main,
};
