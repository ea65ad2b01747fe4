/* Hints for Mini-Python's runtime errors, most of which would not be errors in real Python. */
#include <glib/gi18n-lib.h>
#include <string.h>

#include "languages/minipy/lv-minipy-private.h"

/* The boolean that `name` spells in the wrong case, or NULL. */
static const char *
boolean_for (const char *name)
{
  if (g_ascii_strcasecmp (name, "True") == 0 && strcmp (name, "True") != 0)
    return "True";
  return g_ascii_strcasecmp (name, "False") == 0 && strcmp (name, "False") != 0 ? "False" : NULL;
}

static void
suggest_boolean (const LvNode *variable, LvDiagnostic *diagnostic)
{
  const char *boolean = boolean_for (variable->label);

  lv_diagnostic_hint (diagnostic, _ ("write `%s`"), boolean);
  /* A span may include parentheses, which a mend must not remove. */
  if (variable->span.end - variable->span.start == strlen (boolean))
    lv_diagnostic_mend (diagnostic, variable->span, boolean);
}

static void
explain_unknown_name (const LvNode *variable, LvDiagnostic *error)
{
  const LvNode *parent = variable->parent;

  if (boolean_for (variable->label) != NULL)
    suggest_boolean (variable, error);
  else if (g_str_equal (variable->label, "None"))
    lv_diagnostic_hint (error, "%s", lv_minipy_subset_hint ("None"));
  else if (parent->kind == LV_NODE_APPEND && parent->first_child == variable && error->hint == NULL)
    lv_diagnostic_hint (error, _ ("make the list first, as in `v = list()`"));
}

static const char *
hint_for_type (const LvFault *fault)
{
  LvNodeKind user = fault->node->parent->kind;

  if (fault->found == LV_TYPE_LIST)
    return _ ("a whole list is not a value in this subset of Python; use one item at a time, as in "
              "`v[i]`");
  if (fault->expected == LV_TYPE_LIST)
    return _ ("make the list first, as in `v = list()`");
  if (fault->found == LV_TYPE_BOOLEAN)
    return _ ("in this subset of Python a boolean is never a number; choose the number with `if`");
  if (user == LV_NODE_NOT)
    return _ ("here `not` binds tighter than a comparison; write `not (a == b)`");
  return _ ("in this subset of Python a number is never a condition; compare it, as in `x != 0`");
}

void
lv_minipy_explain_fault (const LvProgram *program, const LvFault *fault, LvDiagnostic *error)
{
  if (fault->kind == LV_FAULT_BAD_INDEX && fault->index < 0)
    lv_diagnostic_hint (error, _ ("negative indexes are not in this subset of Python; the last of "
                                  "`n` items is `v[n - 1]`"));
  else if (fault->kind == LV_FAULT_BAD_INDEX && fault->length == 0)
    lv_diagnostic_hint (error, _ ("a list starts empty, and only `append` makes it longer"));
  else if (fault->kind != LV_FAULT_WRONG_TYPE)
    return;
  else if (fault->found & (LV_TYPE_UNDECLARED | LV_TYPE_UNASSIGNED))
    explain_unknown_name (fault->node, error);
  else
    lv_diagnostic_hint (error, "%s", hint_for_type (fault));
}
