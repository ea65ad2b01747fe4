#include "engine/lv-fault.h"

#include <glib/gi18n-lib.h>

#include "engine/lv-type-fault.h"
#include "text/lv-limits.h"
#include "text/lv-spelling.h"

#define MEBIBYTE (1024.0 * 1024.0)
#define LONGEST_EXTENSION_MESSAGE 400

static void
describe_bad_index (const LvProgram *program, const LvFault *fault, LvDiagnostic *error)
{
  const LvNode *holder = fault->node->parent;
  long long index = fault->index;
  long long length = fault->length;
  long long first = program->traits->first_index;
  g_autofree char *name = lv_fault_quote (program, holder->first_child);

  if (program->traits->has_lists)
    lv_diagnostic_reword (
        error,
        g_dngettext (GETTEXT_PACKAGE, "index %lld is outside the list `%s`, which has %lld item",
                     "index %lld is outside the list `%s`, which has %lld items", length),
        index, name, length);
  else
    lv_diagnostic_reword (
        error,
        g_dngettext (GETTEXT_PACKAGE, "index %lld is outside the array `%s`, which has %lld cell",
                     "index %lld is outside the array `%s`, which has %lld cells", length),
        index, name, length);
  if (length > 0)
    lv_diagnostic_hint (error, _ ("indexes run from %lld to %lld"), first, first + length - 1);
  else
    lv_diagnostic_hint (error, _ ("it is empty, so no index is valid"));
}

static void
describe_limit (const LvFault *fault, LvDiagnostic *error)
{
  char amount[G_ASCII_DTOSTR_BUF_SIZE];

  if (fault->kind == LV_FAULT_TOO_MANY_CALLS)
    {
      lv_diagnostic_reword (error, _ ("more than the limit of %d calls are in progress"),
                            LV_MAX_CALLS);
      lv_diagnostic_hint (error, _ ("look for a call that leads back to itself and never returns"));
    }
  else if (fault->kind == LV_FAULT_OUT_OF_MEMORY)
    lv_diagnostic_reword (
        error, _ ("out of memory: the limit is %s MiB"),
        g_ascii_formatd (amount, sizeof amount, "%.10g", fault->length / MEBIBYTE));
  else
    {
      lv_diagnostic_reword (
          error, _ ("still running at the time limit of %s s"),
          g_ascii_formatd (amount, sizeof amount, "%g", fault->length / (double)G_USEC_PER_SEC));
      lv_diagnostic_hint (error, _ ("look for a loop that never ends"));
    }
}

static void
describe_input (const LvProgram *program, const LvFault *fault, LvDiagnostic *error)
{
  if (fault->kind == LV_FAULT_END_OF_INPUT)
    {
      lv_diagnostic_reword (error, _ ("the input has ended, so there is nothing to read"));
      return;
    }

  g_autofree char *word = lv_abbreviate (fault->value, LV_QUOTED_CHARACTERS);

  lv_diagnostic_reword (error, _ ("the input `%s` is not an integer of %u bits"), word,
                        program->traits->integer_bits);
  lv_diagnostic_hint (error,
                      _ ("type a whole number such as 42 or -7, without `+` or leading zeros"));
}

static void
describe (const LvProgram *program, const LvFault *fault, LvDiagnostic *error)
{
  const LvNode *node = fault->node;
  g_autofree char *text = lv_fault_quote (program, node);

  switch (fault->kind)
    {
    case LV_FAULT_WRONG_TYPE:
    case LV_FAULT_MISMATCH:
      return lv_type_fault_describe (program, fault, error);
    case LV_FAULT_BAD_INDEX:
      return describe_bad_index (program, fault, error);
    case LV_FAULT_NEGATIVE_SIZE:
      return lv_diagnostic_reword (error, _ ("a size cannot be negative, but this one is %lld"),
                                   (long long)fault->length);
    case LV_FAULT_DIVISION_BY_ZERO:
      if (lv_node_is_literal (node))
        return lv_diagnostic_reword (error, _ ("division by zero"));
      return lv_diagnostic_reword (error, _ ("division by zero: `%s` is 0"), text);
    case LV_FAULT_ZERO_STEP:
      return lv_diagnostic_reword (error, _ ("the step is 0, so the loop would never end"));
    case LV_FAULT_REDECLARED:
      return lv_diagnostic_reword (error, _ ("`%s` is already declared in this scope"), text);
    case LV_FAULT_NOT_A_PLACE:
      lv_diagnostic_hint (error, _ ("assign the value to a variable, and pass that"));
      return lv_diagnostic_reword (
          error, _ ("only a variable, an array or a cell can be passed by reference, not `%s`"),
          text);
    case LV_FAULT_LIST_IN_ALIAS:
      return lv_diagnostic_reword (
          error, _ ("`%s` has been passed by reference as a single value, and must stay one"),
          text);
    case LV_FAULT_MISSING_LABEL:
      lv_diagnostic_hint (error, _ ("a label is a number written at the start of a line"));
      return lv_diagnostic_reword (error, _ ("no line has the label %lld"),
                                   (long long)node->integer);
    case LV_FAULT_JUMP_INTO_LOOP:
      return lv_diagnostic_reword (error,
                                   _ ("the label %lld is inside a loop, and this jump is not"),
                                   (long long)node->integer);
    case LV_FAULT_UNSUPPORTED:
      return lv_diagnostic_reword (error, _ ("`%s` cannot be used in this language"), node->label);
    case LV_FAULT_STRAY_RETURN:
      return lv_diagnostic_reword (error, _ ("`%s` has no call to return from"), node->label);
    case LV_FAULT_STRAY_BREAK:
      return lv_diagnostic_reword (error, _ ("`%s` is reached with no loop running"), node->label);
    case LV_FAULT_END_OF_INPUT:
    case LV_FAULT_BAD_INPUT:
      return describe_input (program, fault, error);
    case LV_FAULT_EXTENSION:
      {
        g_autofree char *message = lv_abbreviate (fault->value, LONGEST_EXTENSION_MESSAGE);

        return lv_diagnostic_reword (error, "%s", *message != '\0' ? message : text);
      }
    case LV_FAULT_BUILTIN:
      return lv_diagnostic_reword (error, "%s", fault->value);
    case LV_FAULT_TOO_MANY_CALLS:
    case LV_FAULT_OUT_OF_MEMORY:
    case LV_FAULT_TIMEOUT:
      return describe_limit (fault, error);
    }
}

LvDiagnostic *
lv_fault_describe (const LvProgram *program, const LvFault *fault)
{
  LvDiagnostic *error = lv_diagnostic_new (LV_PHASE_RUNTIME, fault->node->span, NULL);

  describe (program, fault, error);
  if (program->traits->explain != NULL)
    program->traits->explain (program, fault, error);
  return error;
}

char *
lv_fault_quote (const LvProgram *program, const LvNode *node)
{
  if (node->kind == LV_NODE_VARIABLE)
    return lv_abbreviate (lv_symbols_text (program->tree->symbols, node->symbol),
                          LV_QUOTED_CHARACTERS);
  return lv_source_excerpt (program->source, node->span, LV_QUOTED_CHARACTERS);
}
