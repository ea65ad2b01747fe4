#include "languages/lv-inference.h"

#include "text/lv-escape.h"

LvInference *
lv_inference_make (void)
{
  LvInference *inference = g_new0 (LvInference, 1);

  inference->premises = g_ptr_array_new_with_free_func ((GDestroyNotify)lv_inference_destroy);
  return inference;
}

void
lv_inference_destroy (LvInference *inference)
{
  g_ptr_array_unref (inference->premises);
  g_free (inference->conclusion);
  g_free (inference->rule);
  g_free (inference);
}

void
lv_inference_name (LvInference *inference, const char *rule)
{
  g_free (inference->rule);
  inference->rule = g_strdup (rule);
  inference->rule[0] = g_ascii_toupper (rule[0]);
}

void
lv_inference_conclude (LvInference *inference, const char *format, ...)
{
  va_list arguments;

  g_free (inference->conclusion);
  va_start (arguments, format);
  inference->conclusion = g_strdup_vprintf (format, arguments);
  va_end (arguments);
}

LvInference *
lv_inference_assume (LvInference *inference, LvClaimState state, const char *format, ...)
{
  LvInference *premise = lv_inference_make ();
  va_list arguments;

  va_start (arguments, format);
  premise->conclusion = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  premise->state = state;
  g_ptr_array_add (inference->premises, premise);
  return premise;
}

char *
lv_inference_to_text (const LvInference *inference)
{
  GString *text = g_string_new (NULL);

  g_string_printf (text, "[%s] %s", inference->rule, inference->conclusion);
  for (guint i = 0; i < inference->premises->len; i++)
    {
      const LvInference *premise = inference->premises->pdata[i];

      g_string_append_printf (text, "%s%s%s", i == 0 ? "  ⇐  " : "  ∧  ", premise->conclusion,
                              premise->state == LV_CLAIM_FAILS ? " ✗" : "");
    }
  g_string_replace (text, "`", "", 0);
  return g_string_free (text, FALSE);
}

/* LaTeX */

static void
write_claim (GString *out, const char *command, const LvInference *claim)
{
  g_auto (GStrv) parts = g_strsplit (claim->conclusion, "`", -1);

  g_string_append_printf (out, "\\%s{", command);
  for (guint i = 0; parts[i] != NULL; i++)
    (i % 2 == 1 ? lv_escape_latex : lv_escape_latex_notation) (out, parts[i]);
  g_string_append (out, claim->state == LV_CLAIM_FAILS ? " $\\times$}\n" : "}\n");
}

/* Bussproofs takes the premises first, and has a command for each number of them. */
static void
write_proof (GString *out, const LvInference *inference)
{
  static const char *const commands[] = { "UnaryInfC",   "UnaryInfC",      "BinaryInfC",
                                          "TrinaryInfC", "QuaternaryInfC", "QuinaryInfC" };
  guint count = inference->premises->len;

  g_assert (count < G_N_ELEMENTS (commands));
  if (inference->rule == NULL)
    {
      write_claim (out, "AxiomC", inference);
      return;
    }
  if (count == 0)
    g_string_append (out, "\\AxiomC{}\n");
  for (guint i = 0; i < count; i++)
    write_proof (out, inference->premises->pdata[i]);
  g_string_append_printf (out, "\\RightLabel{\\scriptsize\\textsc{%s}}\n", inference->rule);
  write_claim (out, commands[count], inference);
}

char *
lv_inferences_to_latex (const LvInference *const *inferences, guint count)
{
  GString *out = g_string_new ("\\documentclass[border=6pt,multi=derivation]{standalone}\n"
                               "\\usepackage{amssymb,bussproofs}\n"
                               "\\newenvironment{derivation}{}{}\n"
                               "\\begin{document}\n");

  for (guint i = 0; i < count; i++)
    {
      g_string_append (out, "\\begin{derivation}\n");
      write_proof (out, inferences[i]);
      g_string_append (out, "\\DisplayProof\n\\end{derivation}\n");
    }
  return g_string_free (g_string_append (out, "\\end{document}\n"), FALSE);
}
