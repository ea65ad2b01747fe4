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
print_tokens (LvInvocation *invocation, LvTokensFormat format)
{
  g_autoptr (LvAnalysis) analysis = lv_invocation_load (invocation);

  if (analysis == NULL)
    return LV_EXIT_TROUBLE;
  if (lv_analysis_first_error (analysis) != NULL)
    return lv_report_error (analysis, lv_analysis_first_error (analysis));

  g_autofree char *text = lv_export_tokens (&analysis->tokens, analysis->source, format);

  lv_invocation_print (invocation, text, -1);
  return LV_EXIT_FINE;
}

static LvExit
tokens_main (LvInvocation *invocation)
{
  g_autofree char *name = NULL;
  const GOptionEntry entries[] = {
    { "format", 0, 0, G_OPTION_ARG_FILENAME, &name, N_ ("names (the default), table, csv or json"),
      N_ ("FORMAT") },
    G_OPTION_ENTRY_NULL,
  };
  int format =
      lv_invocation_parse (invocation, entries) ? lv_choose ("--format", name, formats) : -1;

  invocation->analysis_options.tokens_only = TRUE;
  return format < 0 ? LV_EXIT_TROUBLE : print_tokens (invocation, format);
}

const LvCommand lv_tokens_command = {
  .name = "tokens",
  .operand = N_ ("[FILE]"),
  .summary = N_ ("List a program's tokens"),
  .shared_options = LV_OPTIONS_ANALYSIS,
  .main = tokens_main,
};
