/* Hints for Sapy's runtime errors. */
#include "languages/sapy/lv-sapy.h"

static const LvFaultHint hints[] = {
  { LV_FAULT_WRONG_TYPE, 0, LV_TYPE_LIST, 0, N_ ("make the array first, as in `DIM %s(10)`") },
  { LV_FAULT_WRONG_TYPE, LV_TYPE_LIST, 0, 0, N_ ("use one cell at a time, as in `%s(1)`") },
  { LV_FAULT_WRONG_TYPE, LV_TYPE_STRING, LV_TYPE_INTEGER, LV_NODE_ADD,
    N_ ("strings cannot be joined: `PRINT` each one by itself, or turn digits into a number with "
        "`INT`") },
  { LV_FAULT_WRONG_TYPE, LV_TYPE_STRING, LV_TYPE_INTEGER, 0,
    N_ ("strings can only be compared with `=` and `<>`; `INT` turns digits into a number") },
  { LV_FAULT_WRONG_TYPE, LV_TYPE_BOOLEAN, LV_TYPE_INTEGER, 0,
    N_ ("`INT` turns a boolean into 1 or 0") },
  { LV_FAULT_WRONG_TYPE, LV_TYPE_INTEGER, LV_TYPE_BOOLEAN, 0,
    N_ ("a number is not a condition: compare it, as in `%s <> 0`") },
  { LV_FAULT_WRONG_TYPE, LV_TYPE_STRING, LV_TYPE_BOOLEAN, 0,
    N_ ("a string is not a condition: compare it, as in `%s <> \"\"`") },
  { LV_FAULT_MISMATCH,
    .hint = N_ ("compare values of one type; `INT` turns the others into integers") },
  { LV_FAULT_STRAY_RETURN,
    .hint = N_ ("put `END` before a subroutine, so that only `GOSUB` enters it") },
  { LV_FAULT_ZERO_STEP, .hint = N_ ("without `STEP`, the loop counts up or down by one") },
  { 0 },
};

/* The name of the variable or the array that `node` stands for, or 0. */
static LvSymbol
name_of (const LvNode *node)
{
  if (node->kind == LV_NODE_INDEX)
    node = node->first_child;
  return node->kind == LV_NODE_VARIABLE ? node->symbol : 0;
}

static gboolean
is_read_by_input (const LvProgram *program, const LvNode *place)
{
  for (const LvNode *node = program->tree->root; node != NULL; node = lv_node_walk (node))
    if (node->kind == LV_NODE_INPUT && name_of (node->first_child) == name_of (place))
      return TRUE;
  return FALSE;
}

/* A string stands where an integer is needed, or is compared with one. */
static void
explain_string (const LvProgram *program, const LvFault *fault, LvDiagnostic *error)
{
  const LvNode *user = fault->node->parent;
  const LvNode *string = fault->found == LV_TYPE_STRING ? fault->node : user->first_child;
  g_autofree char *quoted = lv_fault_quote (program, string);
  g_autofree char *hint =
      g_strdup_printf (_ ("`INPUT` always gives a string: write `INT %s` for its number"), quoted);

  if (is_read_by_input (program, string)
      && !(user->kind == LV_NODE_FOR && string == user->first_child))
    lv_advise (error, program->source, lv_span_at (string->span.start), hint, "INT");
}

void
lv_sapy_explain_fault (const LvProgram *program, const LvFault *fault, LvDiagnostic *error)
{
  lv_fault_hints_apply (hints, &lv_sapy, program, fault, error);
  if (fault->kind == LV_FAULT_MISSING_LABEL)
    lv_diagnostic_hint (error, _ ("write `%d` at the start of the line to jump to"),
                        (int)fault->node->integer);
  else if ((fault->found | fault->expected) == (LV_TYPE_STRING | LV_TYPE_INTEGER)
           && (fault->kind == LV_FAULT_MISMATCH || fault->found == LV_TYPE_STRING))
    explain_string (program, fault, error);
}
