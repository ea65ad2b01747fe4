/* What LPO's editions share at run time: `assert`, and the form of their errors. */
#include "languages/lpo/lv-lpo.h"

static LvValue
assert_truth (LvContext *context, const LvValue *operands)
{
  if (operands[0].integer)
    return operands[0];
  lv_diagnostic_hint (lv_context_fail (context, 0, _ ("the assertion is false")),
                      _ ("step back from here to see how the condition came to be false"));
  return LV_NO_VALUE;
}

const LvBuiltin lv_lpo_assert = {
  .signature = { "assert" },
  .operands = { { LV_TYPE_BOOLEAN } },
  .result = LV_TYPE_BOOLEAN,
  .apply = assert_truth,
};

static const char *
name_kind (const LvLpoWords *words, LvTypeSet type)
{
  return words->kinds[type == LV_TYPE_INTEGER   ? 0
                      : type == LV_TYPE_BOOLEAN ? 1
                      : type == LV_TYPE_PAIR    ? 2
                                                : 3];
}

char *
lv_lpo_describe_wrong_kind (const LvLpoWords *words, LvType found, LvTypeSet expected)
{
  const char *plain = name_kind (words, expected & ~LV_TYPE_COLLECTION);

  /* An operator that takes a plain value also takes a collection of such values. */
  g_autofree char *wanted = (expected & LV_TYPE_COLLECTION) && expected != LV_TYPE_COLLECTION
                                ? g_strdup_printf ("%s or %s<%s>", plain, words->kinds[3], plain)
                                : g_strdup (plain);

  return words->names_found ? g_strdup_printf (words->wrong_kind, name_kind (words, found), wanted)
                            : g_strdup_printf (words->wrong_kind, wanted);
}

void
lv_lpo_explain_fault (const LvProgram *program, const LvFault *fault, LvDiagnostic *error)
{
  static const LvFaultHint rows[] = {
    { LV_FAULT_WRONG_TYPE, LV_TYPE_UNDECLARED, 0, 0, LV_LPO_DECLARE_IT }, { 0 }
  };
  const LvLpoWords *words = &((const LvLpoEdition *)program->traits->dialect)->words;

  lv_fault_hints_apply (rows, lv_language_for_id ("lpo"), program, fault, error);
  if (fault->kind == LV_FAULT_REDECLARED && words->redeclared != NULL)
    lv_diagnostic_quote (error, words->redeclared, fault->node->label);
  else if (fault->kind != LV_FAULT_WRONG_TYPE && fault->kind != LV_FAULT_MISMATCH)
    return;
  else if (fault->found == LV_TYPE_UNDECLARED && words->undeclared != NULL)
    lv_diagnostic_quote (error, words->undeclared, fault->node->label);
  else if (words->wrong_kind != NULL)
    {
      g_autofree char *text = lv_lpo_describe_wrong_kind (words, fault->found, fault->expected);

      lv_diagnostic_quote (error, "%s", text);
    }
}

char *
lv_lpo_error_line (LvPhase phase, guint line, const char *message)
{
  return g_strdup_printf ("%son line %u: %s", lv_language_for_id ("lpo")->error_prefixes[phase],
                          line, message);
}
