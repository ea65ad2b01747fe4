/* `lavagna-cli grammar` prints a language's rules. */
#include <glib/gi18n-lib.h>

#include "languages/lv-grammar.h"
#include "lv-command.h"

static LvExit
grammar_main (LvInvocation *invocation)
{
  if (!lv_invocation_parse (invocation, NULL))
    return LV_EXIT_TROUBLE;
  if (invocation->language == NULL || invocation->path != NULL)
    return lv_complain (_ ("`grammar` takes a language, with `--lang`, and no file"));

  g_autofree char *text = lv_grammar_text (invocation->language);

  lv_invocation_print (invocation, text, -1);
  return LV_EXIT_FINE;
}

const LvCommand lv_grammar_command = {
  .name = "grammar",
  .operand = "--lang ID",
  .summary = N_ ("Print a language's grammar"),
  .main = grammar_main,
};
