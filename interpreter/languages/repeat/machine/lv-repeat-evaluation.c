/* ⟦e⟧ρσ, the value of an expression, which is found within one step. Operands are checked in the
 * order that lv-fault.h gives, so that a program fails here as it does in the engine. */
#include "languages/repeat/machine/lv-repeat-machine.h"

/* Fails because `node` has the type `found`, and for an integer or a boolean the given value. */
static gboolean
reject (LvRepeatMachine *machine, const LvNode *node, LvType found, LvTypeSet expected,
        gint64 value)
{
  const LvTraits *traits = machine->program.traits;
  g_autofree char *number = g_strdup_printf ("%" G_GINT64_FORMAT, value);
  LvFault fault = { LV_FAULT_WRONG_TYPE, node, found, expected };

  if (found == LV_TYPE_INTEGER)
    fault.value = number;
  else if (found == LV_TYPE_BOOLEAN)
    fault.value = value ? traits->true_word : traits->false_word;
  return lv_repeat_fail (machine, fault);
}

const LvDenotation *
lv_repeat_look_up (LvRepeatMachine *machine, const LvNode *variable, LvTypeSet expected)
{
  const LvDenotation *denotation = &machine->environment[variable->symbol];
  LvType found = denotation->type;

  if (found == LV_TYPE_INTEGER && !lv_repeat_is_assigned (denotation->location))
    found = LV_TYPE_UNASSIGNED;
  if ((found & expected) != 0)
    return denotation;
  reject (machine, variable, found, expected,
          found == LV_TYPE_INTEGER ? lv_repeat_read (denotation->location) : 0);
  return NULL;
}

gboolean
lv_repeat_aim (LvRepeatMachine *machine, const LvNode *cell, LvLocation *location)
{
  const LvDenotation *array = lv_repeat_look_up (machine, cell->first_child, LV_TYPE_LIST);
  gint64 index;

  if (array == NULL || !lv_repeat_evaluate (machine, cell->last_child, LV_TYPE_INTEGER, &index))
    return FALSE;
  *location = (LvLocation){ array->location.region, index };
  return TRUE;
}

/* A negative index has become a huge offset, so one comparison does. */
gboolean
lv_repeat_check_range (LvRepeatMachine *machine, const LvNode *cell, LvLocation location)
{
  return location.offset < location.region->length
         || lv_repeat_fail (machine, (LvFault){ LV_FAULT_BAD_INDEX, cell->last_child,
                                                .index = (gint64)location.offset,
                                                .length = (gint64)location.region->length });
}

/* ⟦x⟧ρσ = σ(ρ(x)) */
static gboolean
evaluate_variable (LvRepeatMachine *machine, const LvNode *name, LvType expected, gint64 *value)
{
  const LvDenotation *variable = lv_repeat_look_up (machine, name, expected);

  if (variable != NULL)
    *value = lv_repeat_read (variable->location);
  return variable != NULL;
}

/* ⟦a[e]⟧ρσ = σ(@(l + ⟦e⟧ρσ)), where ρ(a) = @l[k] */
static gboolean
evaluate_cell (LvRepeatMachine *machine, const LvNode *cell, LvType expected, gint64 *value)
{
  LvLocation location;

  if (!lv_repeat_aim (machine, cell, &location) || !lv_repeat_check_range (machine, cell, location))
    return FALSE;
  *value = lv_repeat_read (location);
  return lv_repeat_is_assigned (location)
         || lv_repeat_fail (machine, (LvFault){ LV_FAULT_WRONG_TYPE, cell, LV_TYPE_UNASSIGNED,
                                                expected, .index = (gint64)location.offset });
}

/* Arithmetic is done without signs, where C wraps as Repeat does. */
static gint64
operate (LvNodeKind kind, gint64 left, gint64 right)
{
  switch (kind)
    {
    case LV_NODE_ADD:
      return (gint64)((guint64)left + (guint64)right);
    case LV_NODE_SUBTRACT:
      return (gint64)((guint64)left - (guint64)right);
    case LV_NODE_MULTIPLY:
      return (gint64)((guint64)left * (guint64)right);
    case LV_NODE_EQUAL:
      return left == right;
    case LV_NODE_LESS_EQUAL:
      return left <= right;
    case LV_NODE_AND:
      return left && right;
    case LV_NODE_OR:
      return left || right;
    default:
      return !left;
    }
}

/* ⟦e₁ op e₂⟧ρσ = ⟦e₁⟧ρσ op ⟦e₂⟧ρσ, and likewise for `not`. Both sides are always evaluated. */
static gboolean
evaluate_operation (LvRepeatMachine *machine, const LvNode *operation, gint64 *value)
{
  gboolean is_logic = operation->kind == LV_NODE_AND || operation->kind == LV_NODE_OR
                      || operation->kind == LV_NODE_NOT;
  gint64 operands[2] = { 0 };
  guint count = 0;

  LV_FOR_EACH_CHILD (operand, operation)
    if (!lv_repeat_evaluate (machine, operand, is_logic ? LV_TYPE_BOOLEAN : LV_TYPE_INTEGER,
                             &operands[count++]))
      return FALSE;
  *value = operate (operation->kind, operands[0], operands[1]);
  return TRUE;
}

/* Locations hold only integers, so the form of an expression tells its type. */
static LvType
type_of (const LvNode *expression)
{
  switch (expression->kind)
    {
    case LV_NODE_INTEGER:
    case LV_NODE_VARIABLE:
    case LV_NODE_INDEX:
    case LV_NODE_ADD:
    case LV_NODE_SUBTRACT:
    case LV_NODE_MULTIPLY:
      return LV_TYPE_INTEGER;
    default:
      return LV_TYPE_BOOLEAN;
    }
}

gboolean
lv_repeat_evaluate (LvRepeatMachine *machine, const LvNode *expression, LvType expected,
                    gint64 *value)
{
  gboolean has_value = TRUE;

  if (lv_node_is_literal (expression))
    *value = expression->integer;
  else if (expression->kind == LV_NODE_VARIABLE)
    has_value = evaluate_variable (machine, expression, expected, value);
  else if (expression->kind == LV_NODE_INDEX)
    has_value = evaluate_cell (machine, expression, expected, value);
  else
    has_value = evaluate_operation (machine, expression, value);
  return has_value
         && (type_of (expression) == expected
             || reject (machine, expression, type_of (expression), expected, *value));
}
