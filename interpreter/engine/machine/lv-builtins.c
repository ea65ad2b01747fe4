/* The instructions that hand over to a language's builtins and kinds, and the machine's side of
 * lv-context.h. */
#include "engine/lv-builtin.h"
#include "engine/machine/lv-machine.h"

/* A GATHER has no anchor at which to pause, so fetching items is where it can be stopped. */
#define ITEMS_PER_POLL 256

gpointer
lv_context_new_collection (LvContext *context, const LvKind *kind, gsize length, guint64 size,
                           gboolean zeroed)
{
  LvCollection *collection = lv_heap_allocate (&context->machine->state.heap, kind, size, zeroed);

  if (collection != NULL)
    collection->length = length;
  else
    lv_machine_fail_on_memory (context->machine, context->instruction);
  return collection;
}

gboolean
lv_context_has_room (LvContext *context, guint64 size)
{
  if (lv_heap_has_room (&context->machine->state.heap, size))
    return TRUE;
  lv_machine_fail_on_memory (context->machine, context->instruction);
  return FALSE;
}

LvValue
lv_context_new_pair (LvContext *context, LvValue first, LvValue second)
{
  LvPair *pair = lv_heap_new_pair (&context->machine->state.heap, first, second);

  if (pair != NULL)
    return lv_object_value (pair);
  lv_machine_fail_on_memory (context->machine, context->instruction);
  return LV_NO_VALUE;
}

/* The only references must be the one that the instruction took, and perhaps that of the variable
 * which gets the result. There must be room for a new object even so, or where memory runs out
 * would depend on the optimiser. */
gpointer
lv_context_reuse (LvContext *context, LvValue operand)
{
  const LvValue *result = lv_machine_register (context->machine, context->instruction->a);

  if (operand.type != LV_TYPE_COLLECTION
      || operand.object->references
             != 1U + (result->type == operand.type && result->object == operand.object)
      || !lv_heap_has_room (&context->machine->state.heap,
                            operand.object->kind->size (operand.object)))
    return NULL;
  return lv_value_retain (operand).object;
}

void
lv_context_release (LvContext *context, LvValue value)
{
  lv_value_release (&context->machine->state.heap, value);
}

gboolean
lv_context_spend (LvContext *context, gsize items)
{
  LvMachine *machine = context->machine;

  machine->effort += items;
  context->unpolled += items;
  if (context->unpolled >= LV_CHUNK && machine->status == LV_MACHINE_PAUSED)
    {
      context->unpolled = 0;
      lv_machine_poll (machine, lv_machine_node (machine, context->instruction));
    }
  return machine->status == LV_MACHINE_PAUSED;
}

static const LvNode *
node_of (const LvContext *context, guint operand)
{
  const LvNode *whole = lv_machine_node (context->machine, context->instruction);
  const LvNode *child = lv_node_child (whole, operand);

  return child != NULL ? child : whole;
}

LvDiagnostic *
lv_context_fail (LvContext *context, guint operand, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_autofree char *message = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  lv_machine_fail (context->machine,
                   (LvFault){ LV_FAULT_BUILTIN, node_of (context, operand), .value = message });
  return context->machine->error;
}

LvValue
lv_context_reject (LvContext *context, guint operand, LvValue found, const LvKind *expected)
{
  lv_machine_fail_on_value (context->machine,
                            (LvFault){ LV_FAULT_WRONG_TYPE, node_of (context, operand),
                                       .expected = expected->type, .expected_kind = expected },
                            found);
  return LV_NO_VALUE;
}

LvValue
lv_context_mismatch (LvContext *context, LvValue left, LvValue right)
{
  lv_machine_fail_on_value (context->machine,
                            (LvFault){ LV_FAULT_MISMATCH, node_of (context, 1),
                                       .expected = left.type,
                                       .expected_kind = lv_value_kind (left) },
                            right);
  return LV_NO_VALUE;
}

gboolean
lv_machine_apply (LvMachine *machine, const LvInstruction *instruction)
{
  const LvBuiltin *builtin = lv_code_builtin (machine->state.code, instruction);
  LvValue operands[LV_MOST_OPERANDS] = {
    lv_machine_take (machine, instruction->b),
    lv_machine_take (machine, instruction->c),
    lv_machine_take (machine, instruction->d),
  };
  LvValue result = builtin->apply (&(LvContext){ machine, instruction }, operands);

  if (machine->status != LV_MACHINE_PAUSED)
    return FALSE;
  g_assert (result.type & LV_TYPES_VALUE);
  for (guint i = 0; i < LV_MOST_OPERANDS; i++)
    lv_value_release (&machine->state.heap, operands[i]);
  lv_machine_put (machine, instruction->a, result);
  return TRUE;
}

gboolean
lv_machine_check_operand (LvMachine *machine, const LvInstruction *instruction)
{
  const LvBuiltin *builtin = lv_code_builtin (machine->state.code, instruction);

  return builtin->operands[instruction->b].check (&(LvContext){ machine, instruction },
                                                  instruction->b,
                                                  *lv_machine_register (machine, instruction->a));
}

gboolean
lv_machine_next_item (LvMachine *machine, const LvInstruction *instruction)
{
  const LvObject *collection = lv_machine_register (machine, instruction->b)->object;
  const LvKind *kind = collection->kind;
  gsize position = lv_machine_register (machine, instruction->c)->integer++;
  const LvNode *loop = lv_machine_node (machine, instruction);
  LvValue item = kind->cell != NULL
                     ? lv_value_retain (kind->cell (collection, position))
                     : kind->make_item (&(LvContext){ machine, instruction }, collection, position);

  if (machine->status != LV_MACHINE_PAUSED
      || (++machine->items_fetched % ITEMS_PER_POLL == 0 && !lv_machine_poll (machine, loop)))
    return FALSE;
  return lv_machine_assign (machine, loop->first_child, instruction->a, item);
}
