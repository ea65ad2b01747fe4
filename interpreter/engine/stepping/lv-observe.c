#include "engine/stepping/lv-observe.h"

#include "engine/stepping/lv-record.h"

static gboolean
is_sum_or_product (const LvNode *node)
{
  return node->kind == LV_NODE_ADD || node->kind == LV_NODE_MULTIPLY;
}

/* How large an integer is, or all the integers of a collection together. */
static double
weigh (LvValue value)
{
  const LvKind *kind = lv_value_kind (value);
  double weight = value.type == LV_TYPE_INTEGER ? ABS ((double)value.integer) : 0;

  for (gsize i = 0; kind != NULL && kind->cell != NULL && i < value.collection->length; i++)
    {
      LvValue item = kind->cell (value.object, i);

      weight += item.type == LV_TYPE_INTEGER ? ABS ((double)item.integer) : 0;
    }
  return weight;
}

/* What is known of an operand of a sum or a product. */
typedef struct
{
  double weight;
  gboolean is_collection;
} Operand;

static Operand
find_operand (const Operand *operands, const LvNode *node)
{
  return node->kind == LV_NODE_INTEGER ? (Operand){ ABS ((double)node->integer) }
                                       : operands[node->id];
}

/* However a language adds or multiplies collections, no result outgrows what their weights give. */
static gboolean
may_have_wrapped (const Operand *operands, const LvNode *node, const LvTraits *traits)
{
  Operand left = find_operand (operands, node->first_child);
  Operand right = find_operand (operands, node->last_child);
  double bound =
      node->kind == LV_NODE_ADD ? left.weight + right.weight : left.weight * right.weight;

  return (left.is_collection || right.is_collection)
         && bound > (traits->integer_bits == 32 ? G_MAXINT32 : (double)G_MAXINT64);
}

static LvObservation
observe_step (const LvMachine *machine, LvRecord *record, Operand *operands)
{
  const LvNode *node = lv_machine_node (machine, machine->mark);

  lv_record_step (record, machine);
  if (machine->mark->opcode == LV_OP_MARK_STATEMENT || record->entries->len == 0)
    return (LvObservation){ node };

  LvValue value = *lv_machine_register (machine, machine->mark->a);

  if (is_sum_or_product (node->parent))
    operands[node->id] = (Operand){ weigh (value), value.type == LV_TYPE_COLLECTION };
  return (LvObservation){
    node,
    .integer = value.type == LV_TYPE_INTEGER ? value.integer : 0,
    .wrapped = g_array_index (record->entries, LvRecordEntry, record->entries->len - 1).wrapped
               || (is_sum_or_product (node)
                   && may_have_wrapped (operands, node, machine->program->traits)),
  };
}

void
lv_machine_run_observed (LvMachine *machine, const LvObserver *observer)
{
  g_autofree Operand *operands = g_new0 (Operand, machine->program->tree->n_nodes);
  LvRecord record;

  lv_record_init (&record);
  while (machine->status == LV_MACHINE_PAUSED)
    {
      lv_machine_run (machine, 1);
      if (machine->status != LV_MACHINE_PAUSED || machine->mark == NULL)
        continue;

      LvObservation step = observe_step (machine, &record, operands);

      if (lv_machine_poll (machine, step.node) && !observer->see (observer->data, &step))
        machine->status = LV_MACHINE_INTERRUPTED;
    }
  if (machine->status == LV_MACHINE_FAILED)
    observer->see (observer->data, &(LvObservation){ machine->fault.node, &machine->fault });
  lv_record_clear (&record);
}
