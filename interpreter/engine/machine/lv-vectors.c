/* Arithmetic on values that may be vectors. Their items are 32-bit integers, which wrap. */
#include "engine/machine/lv-machine.h"

gboolean
lv_machine_new_vector (LvMachine *machine, const LvInstruction *instruction)
{
  const LvNode *node = lv_machine_node (machine, instruction);
  gint64 index = lv_machine_register (machine, instruction->b)->integer;
  gint64 length = lv_machine_register (machine, instruction->c)->integer;

  if (length < 0)
    return lv_machine_fail (
        machine, (LvFault){ LV_FAULT_NEGATIVE_SIZE, node->last_child, .length = length });
  if (index < 0 || index >= length)
    return lv_machine_fail (machine, (LvFault){ LV_FAULT_BAD_INDEX, node->first_child,
                                                .index = index, .length = length });

  LvVector *vector = lv_heap_new_vector (&machine->state.heap, length, TRUE);

  if (vector != NULL)
    vector->items[index] = 1;
  return lv_machine_put_object (machine, instruction, vector)
         && lv_machine_spend (machine, instruction, length);
}

/* Whether nothing will see `operand` again, because the only references to it are the one that
 * the instruction took and perhaps that of the variable which gets the result. */
static gboolean
is_disposable (LvMachine *machine, const LvInstruction *instruction, LvValue operand)
{
  const LvValue *result = lv_machine_register (machine, instruction->a);

  if (operand.type != LV_TYPE_VECTOR)
    return FALSE;
  return operand.object->references
         == 1U + (result->type == LV_TYPE_VECTOR && result->vector == operand.vector);
}

/* Returns a vector for the result, which is an operand if one can be overwritten. It asks for the
 * room either way, so that where memory runs out does not depend on the optimiser. */
static LvVector *
result_vector (LvMachine *machine, const LvInstruction *instruction, LvValue vector, LvValue other)
{
  if (!lv_heap_has_room (&machine->state.heap, lv_vector_size (vector.vector->length)))
    return NULL;
  if (is_disposable (machine, instruction, vector))
    return lv_value_retain (vector).vector;
  if (is_disposable (machine, instruction, other))
    return lv_value_retain (other).vector;
  return lv_heap_new_vector (&machine->state.heap, vector.vector->length, FALSE);
}

/* The three loops below are plain enough for the C compiler to use vector instructions. The result
 * may be one of the operands. On x86-64 they are also compiled for AVX2, since the baseline has
 * no instruction that multiplies these; ThreadSanitizer cannot start a program that does so. */
#if defined __x86_64__ && defined __GLIBC__ && !defined __SANITIZE_THREAD__ && !defined __clang__
#define WIDE __attribute__ ((target_clones ("avx2", "default")))
#else
#define WIDE
#endif

WIDE static void
add_items (gint32 *result, const gint32 *left, const gint32 *right, gsize count)
{
  for (gsize i = 0; i < count; i++)
    result[i] = (gint32)((guint32)left[i] + (guint32)right[i]);
}

WIDE static void
scale_items (gint32 *result, const gint32 *items, guint32 factor, gsize count)
{
  for (gsize i = 0; i < count; i++)
    result[i] = (gint32)((guint32)items[i] * factor);
}

WIDE static guint32
multiply_items (const gint32 *left, const gint32 *right, gsize count)
{
  guint32 sum = 0;

  for (gsize i = 0; i < count; i++)
    sum += (guint32)left[i] * (guint32)right[i];
  return sum;
}

/* Adds `other` to `vector` if it is a vector too, and else scales `vector` by it. */
static gboolean
combine (LvMachine *machine, const LvInstruction *instruction, LvValue vector, LvValue other)
{
  LvVector *result = result_vector (machine, instruction, vector, other);

  for (gsize done = 0; result != NULL && done < result->length; done += LV_CHUNK)
    {
      gsize part = MIN (LV_CHUNK, result->length - done);

      if (other.type == LV_TYPE_VECTOR)
        add_items (result->items + done, vector.vector->items + done, other.vector->items + done,
                   part);
      else
        scale_items (result->items + done, vector.vector->items + done, other.integer, part);
      if (!lv_machine_spend (machine, instruction, part))
        return FALSE;
    }
  return lv_machine_put_object (machine, instruction, result);
}

static gboolean
put_integer (LvMachine *machine, const LvInstruction *instruction, guint32 bits)
{
  lv_machine_put (machine, instruction->a, lv_integer ((gint32)bits));
  return TRUE;
}

static gboolean
dot_product (LvMachine *machine, const LvInstruction *instruction, const LvVector *left,
             const LvVector *right)
{
  guint32 sum = 0;

  for (gsize done = 0; done < left->length; done += LV_CHUNK)
    {
      gsize part = MIN (LV_CHUNK, left->length - done);

      sum += multiply_items (left->items + done, right->items + done, part);
      if (!lv_machine_spend (machine, instruction, part))
        return FALSE;
    }
  return put_integer (machine, instruction, sum);
}

static gboolean
check_lengths (LvMachine *machine, const LvInstruction *instruction, LvValue left, LvValue right)
{
  return left.vector->length == right.vector->length
         || lv_machine_fail (
             machine, (LvFault){ LV_FAULT_UNEQUAL_LENGTHS, lv_machine_node (machine, instruction),
                                 .length = left.vector->length, .index = right.vector->length });
}

static gboolean
add (LvMachine *machine, const LvInstruction *instruction, LvValue left, LvValue right)
{
  if (left.type != right.type)
    return lv_machine_fail_on_type (machine, LV_FAULT_MISMATCH,
                                    lv_machine_node (machine, instruction)->last_child, right,
                                    left.type);
  if (left.type == LV_TYPE_INTEGER)
    return put_integer (machine, instruction, left.integer + right.integer);
  return check_lengths (machine, instruction, left, right)
         && combine (machine, instruction, left, right);
}

static gboolean
multiply (LvMachine *machine, const LvInstruction *instruction, LvValue left, LvValue right)
{
  if (left.type != right.type)
    return left.type == LV_TYPE_VECTOR ? combine (machine, instruction, left, right)
                                       : combine (machine, instruction, right, left);
  if (left.type == LV_TYPE_INTEGER)
    return put_integer (machine, instruction, left.integer * right.integer);
  return check_lengths (machine, instruction, left, right)
         && dot_product (machine, instruction, left.vector, right.vector);
}

gboolean
lv_machine_vector_arithmetic (LvMachine *machine, const LvInstruction *instruction)
{
  LvValue left = lv_machine_take (machine, instruction->b);
  LvValue right = lv_machine_take (machine, instruction->c);
  gboolean succeeded = instruction->opcode == LV_OP_ADD_ANY
                           ? add (machine, instruction, left, right)
                           : multiply (machine, instruction, left, right);

  lv_value_release (&machine->state.heap, left);
  lv_value_release (&machine->state.heap, right);
  return succeeded;
}
