#include "languages/sapy/lv-sapy-faults.h"

#include <glib/gi18n-lib.h>

#include "text/lv-spelling.h"

/* Returns the new text of `node`, cut to fit a hint. */
static char *
quote (const LvProgram *program, const LvNode *node)
{
  g_autofree char *text = lv_source_slice (program->source, node->span);

  return lv_abbreviate (text, LV_QUOTED_CHARACTERS);
}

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

static gboolean
is_first_child_of (const LvNode *node, LvNodeKind kind)
{
  return node->parent->kind == kind && node->parent->first_child == node;
}

/* `string` stands where an integer is needed. */
static void
explain_string (const LvProgram *program, const LvNode *string, LvDiagnostic *error)
{
  g_autofree char *quoted = quote (program, string);
  guint32 start = string->span.start;
  gboolean touches_word =
      start > 0 && g_ascii_isalpha (lv_source_text (program->source)[start - 1]);

  if (is_read_by_input (program, string) && !is_first_child_of (string, LV_NODE_FOR))
    {
      lv_diagnostic_hint (error, _ ("`INPUT` always gives a string: write `INT %s` for its number"),
                          quoted);
      lv_diagnostic_mend (error, lv_span_at (start), touches_word ? " INT " : "INT ");
    }
  else if (string->parent->kind == LV_NODE_ADD)
    lv_diagnostic_hint (error, _ ("strings cannot be joined: `PRINT` each one by itself, or turn "
                                  "digits into a number with `INT`"));
  else
    lv_diagnostic_hint (error, _ ("strings can only be compared with `=` and `<>`; `INT` turns "
                                  "digits into a number"));
}

static void
explain_wrong_type (const LvProgram *program, const LvFault *fault, LvDiagnostic *error)
{
  g_autofree char *quoted = quote (program, fault->node);

  if (is_first_child_of (fault->node, LV_NODE_INDEX))
    {
      /* The engine's hint, if it has one, is the array that was probably meant. */
      if (error->hint == NULL || fault->found > LV_TYPE_UNASSIGNED)
        lv_diagnostic_hint (error, _ ("make the array first, as in `DIM %s(10)`"), quoted);
    }
  else if (fault->found == LV_TYPE_LIST)
    lv_diagnostic_hint (error, _ ("use one cell at a time, as in `%s(1)`"), quoted);
  else if (fault->found == LV_TYPE_STRING && fault->expected == LV_TYPE_INTEGER)
    explain_string (program, fault->node, error);
  else if (fault->found == LV_TYPE_BOOLEAN && fault->expected == LV_TYPE_INTEGER)
    lv_diagnostic_hint (error, _ ("`INT` turns a boolean into 1 or 0"));
  else if (fault->found == LV_TYPE_INTEGER && fault->expected == LV_TYPE_BOOLEAN)
    lv_diagnostic_hint (error, _ ("a number is not a condition: compare it, as in `%s <> 0`"),
                        quoted);
  else if (fault->found == LV_TYPE_STRING && fault->expected == LV_TYPE_BOOLEAN)
    lv_diagnostic_hint (error, _ ("a string is not a condition: compare it, as in `%s <> \"\"`"),
                        quoted);
}

static void
explain_mismatch (const LvProgram *program, const LvFault *fault, LvDiagnostic *error)
{
  const LvNode *string =
      fault->found == LV_TYPE_STRING ? fault->node : fault->node->parent->first_child;

  if ((fault->found | fault->expected) == (LV_TYPE_STRING | LV_TYPE_INTEGER)
      && is_read_by_input (program, string))
    explain_string (program, string, error);
  else
    lv_diagnostic_hint (error, _ ("compare values of one type; `INT` turns the others into "
                                  "integers"));
}

void
lv_sapy_explain_fault (const LvProgram *program, const LvFault *fault, LvDiagnostic *error)
{
  if (fault->kind == LV_FAULT_WRONG_TYPE)
    explain_wrong_type (program, fault, error);
  else if (fault->kind == LV_FAULT_MISMATCH)
    explain_mismatch (program, fault, error);
  else if (fault->kind == LV_FAULT_MISSING_LABEL)
    lv_diagnostic_hint (error, _ ("write `%d` at the start of the line to jump to"),
                        (int)fault->node->integer);
  else if (fault->kind == LV_FAULT_STRAY_RETURN)
    lv_diagnostic_hint (error, _ ("put `END` before a subroutine, so that only `GOSUB` enters it"));
  else if (fault->kind == LV_FAULT_ZERO_STEP)
    lv_diagnostic_hint (error, _ ("without `STEP`, the loop counts up or down by one"));
}
