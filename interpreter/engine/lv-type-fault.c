#include "engine/lv-type-fault.h"

#include <glib/gi18n-lib.h>

#include "engine/lv-builtin.h"
#include "text/lv-spelling.h"

/* One type, with its article. `kind` tells which collection it is. */
static const char *
describe_type (const LvProgram *program, LvTypeSet type, const LvKind *kind)
{
  switch (type)
    {
    case LV_TYPE_INTEGER:
      return _ ("an integer");
    case LV_TYPE_BOOLEAN:
      return _ ("a boolean");
    case LV_TYPE_STRING:
      return _ (lv_string_kind.described);
    case LV_TYPE_PAIR:
      return _ (lv_pair_kind.described);
    case LV_TYPE_COLLECTION:
      return kind != NULL ? _ (kind->described) : _ ("a collection");
    case LV_TYPE_LIST:
      return program->traits->has_lists ? _ (lv_list_kind.described) : _ ("an array");
    case LV_TYPE_PROCEDURE:
      return _ ("a procedure");
    default:
      return _ ("a variable");
    }
}

/* Returns the new text of `choices`, which it frees, and one more. */
static char *
add_choice (char *choices, const char *choice)
{
  g_autofree char *earlier = choices;

  /* Translators: as in "an integer or a pair". */
  return earlier != NULL ? g_strdup_printf (_ ("%s or %s"), earlier, choice) : g_strdup (choice);
}

/* Returns the new text of all that would have done, such as "an integer or a pair". */
static char *
describe_expected (const LvProgram *program, const LvFault *fault)
{
  const LvKind *const *kinds = fault->expected_kind == NULL ? program->traits->kinds : NULL;
  char *choices = NULL;

  if (fault->expected & ~LV_TYPES_VALUE)
    return g_strdup (describe_type (program, fault->expected, NULL));
  for (guint type = LV_TYPE_INTEGER; type <= LV_TYPE_COLLECTION; type <<= 1)
    if ((fault->expected & type) == LV_TYPE_COLLECTION && kinds != NULL)
      for (; *kinds != NULL; kinds++)
        choices = add_choice (choices, _ ((*kinds)->described));
    else if (fault->expected & type)
      choices = add_choice (choices, describe_type (program, type, fault->expected_kind));
  return choices;
}

/* Returns the new second half of a message, such as "`b` is a boolean, True". */
static char *
describe_found (const LvProgram *program, const LvFault *fault)
{
  g_autofree char *text = lv_fault_quote (program, fault->node);
  const char *type = describe_type (program, fault->found, fault->found_kind);

  if (fault->value == NULL || lv_node_is_literal (fault->node))
    return g_strdup_printf (_ ("`%s` is %s"), text, type);
  return g_strdup_printf (fault->found == LV_TYPE_PAIR ? _ ("`%s` is %s, %s")
                                                       : _ ("`%s` is %s (%s)"),
                          text, type, fault->value);
}

/* Returns the new first half of a message: what the node's place in the program calls for. */
static char *
describe_need (const LvProgram *program, const LvFault *fault, const char *expected)
{
  const LvNode *parent = fault->node->parent;
  const LvBuiltin *builtin = lv_builtin_of (program->traits, parent);
  gboolean is_first = fault->node == parent->first_child;

  if (builtin != NULL && builtin->need != NULL)
    return g_strdup (_ (builtin->need));
  switch (parent->kind)
    {
    case LV_NODE_IF:
    case LV_NODE_WHILE:
      return g_strdup (_ ("a condition must be a boolean"));
    case LV_NODE_INDEX:
      return is_first ? g_strdup_printf (_ ("only %s can be indexed"), expected)
                      : g_strdup (_ ("an index must be an integer"));
    case LV_NODE_APPEND:
      return g_strdup (_ ("only a list can be appended to"));
    case LV_NODE_ASSIGN:
      return g_strdup (is_first ? _ ("only a variable or a cell can be assigned")
                                : _ ("only an integer can be stored"));
    case LV_NODE_CALL:
      return g_strdup (is_first ? _ ("only a procedure can be called")
                       : (fault->expected & LV_TYPE_LIST)
                           ? _ ("only a variable, an array or a cell can be passed by reference")
                           : _ ("only an integer can be passed by value"));
    default:
      return g_strdup_printf (_ ("`%s` needs %s"), parent->label, expected);
    }
}

/* Whether `node` is a name that the program declares or assigns at that place. */
static gboolean
introduces_name (const LvNode *node, LvScoping scoping)
{
  const LvNode *parent = node->parent;

  if (node->kind == LV_NODE_VALUE_PARAMETER || node->kind == LV_NODE_REF_PARAMETER)
    return TRUE;
  if (node->kind != LV_NODE_VARIABLE || node != parent->first_child)
    return FALSE;
  if (parent->kind == LV_NODE_ASSIGN || parent->kind == LV_NODE_INPUT)
    return scoping == LV_SCOPE_GLOBAL;
  return lv_node_kind_shape (parent->kind)[0] == 'v' && parent->kind != LV_NODE_INDEX
         && parent->kind != LV_NODE_APPEND && parent->kind != LV_NODE_CALL;
}

/* A name that the program never introduces is probably a slip for one that it does. */
static void
suggest_name (const LvProgram *program, const LvNode *name, LvDiagnostic *error)
{
  const LvTree *tree = program->tree;
  LvNearest nearest = { .word = lv_symbols_text (tree->symbols, name->symbol) };

  for (const LvNode *node = tree->root; node != NULL; node = lv_node_walk (node))
    if (introduces_name (node, program->traits->scoping))
      {
        if (node->symbol == name->symbol)
          return;
        lv_nearest_consider (&nearest, lv_symbols_text (tree->symbols, node->symbol));
      }
  if (nearest.best != NULL)
    lv_diagnostic_hint (error, _ ("did you mean `%s`?"), nearest.best);
}

static void
describe_absence (const LvProgram *program, const LvFault *fault, LvDiagnostic *error)
{
  const LvNode *node = fault->node;
  g_autofree char *name =
      lv_fault_quote (program, node->kind == LV_NODE_INDEX ? node->first_child : node);

  if (node->kind == LV_NODE_INDEX)
    lv_diagnostic_reword (error, _ ("cell %lld of `%s` is read before it is given a value"),
                          (long long)fault->index, name);
  else if (fault->found == LV_TYPE_UNDECLARED)
    lv_diagnostic_reword (error, _ ("`%s` is not declared"), name);
  else
    lv_diagnostic_reword (error, _ ("`%s` is used before it is given a value"), name);
  if (node->kind == LV_NODE_VARIABLE)
    suggest_name (program, node, error);
}

/* The variable of a FOR is checked at the end of each pass, by the word that closes the loop if
 * it has one. */
static LvSpan
closing_word (const LvProgram *program, const LvNode *loop)
{
  LvSpan word = lv_span_at (loop->span.end);

  while (word.start > loop->span.start
         && g_ascii_isalpha (lv_source_text (program->source)[word.start - 1]))
    word.start--;
  return word.start < word.end ? word : loop->first_child->span;
}

void
lv_type_fault_describe (const LvProgram *program, const LvFault *fault, LvDiagnostic *error)
{
  /* Where a variable will not do whatever it holds, that it holds nothing is beside the point. */
  gboolean needs_other_kind =
      lv_traits_bind_names (program->traits) && !(fault->expected & LV_TYPES_VALUE);

  if (fault->found == LV_TYPE_UNDECLARED
      || (fault->found == LV_TYPE_UNASSIGNED && !needs_other_kind))
    return describe_absence (program, fault, error);

  g_autofree char *found = describe_found (program, fault);
  g_autofree char *expected = describe_expected (program, fault);
  g_autofree char *need = NULL;

  if (fault->kind == LV_FAULT_MISMATCH)
    need =
        g_strdup_printf (_ ("the left side of `%s` is %s"), fault->node->parent->label, expected);
  else if (fault->expected == LV_TYPES_VALUE)
    need = g_strdup (_ ("a single value is needed"));
  else
    need = describe_need (program, fault, expected);
  lv_diagnostic_reword (error, _ ("%s, but %s"), need, found);
  if (fault->node->parent->kind == LV_NODE_FOR && fault->node == fault->node->parent->first_child)
    error->span = closing_word (program, fault->node->parent);
  else if (fault->found == LV_TYPE_LIST)
    lv_diagnostic_hint (error, _ ("pick one of its cells with an index"));
}
