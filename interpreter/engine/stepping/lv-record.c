#include "engine/stepping/lv-record.h"

static void
clear_entry (gpointer entry)
{
  g_free (((LvRecordEntry *)entry)->text);
}

void
lv_record_init (LvRecord *record)
{
  *record = (LvRecord){
    .declaration = LV_NONE,
    .entries = g_array_new (FALSE, FALSE, sizeof (LvRecordEntry)),
    .operands = g_array_new (FALSE, FALSE, sizeof (guint)),
  };
  g_array_set_clear_func (record->entries, clear_entry);
}

void
lv_record_clear (LvRecord *record)
{
  g_clear_pointer (&record->entries, g_array_unref);
  g_clear_pointer (&record->operands, g_array_unref);
}

void
lv_record_forget (LvRecord *record)
{
  record->statement = NULL;
  g_array_set_size (record->entries, 0);
  g_array_set_size (record->operands, 0);
}

/* The value of an operand, which is the latest unused entry unless it is a literal. Its type is 0
 * if it was not evaluated. */
static LvValue
use_operand (LvRecord *record, const LvNode *operand)
{
  guint count = record->operands->len;

  if (lv_node_is_literal (operand))
    return (LvValue){ .integer = operand->integer, .type = LV_TYPE_INTEGER };
  if (count == 0)
    return (LvValue){ 0 };

  const LvRecordEntry *entry = &g_array_index (record->entries, LvRecordEntry,
                                               g_array_index (record->operands, guint, count - 1));

  if (entry->node != operand)
    return (LvValue){ 0 };
  g_array_set_size (record->operands, count - 1);
  return (LvValue){ .integer = entry->integer, .type = entry->type };
}

/* Whether `result` is not the true result of an operation on two integers. */
static gboolean
has_wrapped (LvNodeKind kind, gint64 left, gint64 right, gint64 result)
{
  gint64 exact;

  switch (kind)
    {
    case LV_NODE_ADD:
      return __builtin_add_overflow (left, right, &exact) || exact != result;
    case LV_NODE_SUBTRACT:
      return __builtin_sub_overflow (left, right, &exact) || exact != result;
    case LV_NODE_MULTIPLY:
      return __builtin_mul_overflow (left, right, &exact) || exact != result;
    case LV_NODE_NEGATE:
      return right < 0 && result < 0;
    case LV_NODE_DIVIDE:
      return left < 0 && right < 0 && result < 0;
    default:
      return FALSE;
    }
}

static void
record_value (LvRecord *record, const LvNode *node, LvValue value, const LvTraits *traits)
{
  LvRecordEntry entry = { node, lv_value_abbreviate (value, traits), value.type, value.integer };

  if (node->first_child != NULL)
    {
      LvValue right = use_operand (record, node->last_child);

      if (lv_node_n_children (node) == LV_MOST_OPERANDS)
        use_operand (record, node->first_child->next);

      LvValue left =
          node->first_child != node->last_child ? use_operand (record, node->first_child) : right;
      gboolean is_logic = node->kind == LV_NODE_AND || node->kind == LV_NODE_OR;

      if (is_logic && !traits->evaluates_both_sides && left.integer == (node->kind == LV_NODE_OR))
        g_array_append_vals (record->entries, &(LvRecordEntry){ node->last_child }, 1);
      entry.wrapped = (left.type | right.type) == LV_TYPE_INTEGER
                      && has_wrapped (node->kind, left.integer, right.integer, value.integer);
    }
  g_array_append_val (record->operands, record->entries->len);
  g_array_append_val (record->entries, entry);
}

void
lv_record_step (LvRecord *record, const LvMachine *machine)
{
  const LvInstruction *mark = machine->mark;
  const LvNode *node = lv_machine_node (machine, mark);

  record->declaration = mark->c;
  if (mark->opcode == LV_OP_MARK_STATEMENT)
    {
      lv_record_forget (record);
      record->statement = node;
    }
  else if (record->statement != NULL)
    record_value (record, node, *lv_machine_register (machine, mark->a), machine->program->traits);
}
