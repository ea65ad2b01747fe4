/* Whether two values of any type are equal. */
#include <string.h>

#include "engine/machine/lv-machine.h"

typedef struct
{
  LvMachine *machine;
  const LvInstruction *instruction;
} Context;

/* Each of these returns FALSE too if the run is stopped meanwhile. */

static gboolean
same_bytes (Context context, const char *left, const char *right, gsize size)
{
  for (gsize done = 0; done < size; done += LV_CHUNK)
    {
      gsize part = MIN (LV_CHUNK, size - done);

      if (!lv_machine_spend (context.machine, context.instruction, part)
          || memcmp (left + done, right + done, part) != 0)
        return FALSE;
    }
  return TRUE;
}

/* Compares two values, short of looking inside two different pairs. */
static gboolean
same_leaves (Context context, const LvValue *left, const LvValue *right)
{
  if (left->type != right->type)
    return FALSE;
  if (left->integer == right->integer)
    return TRUE;
  if (left->type == LV_TYPE_STRING)
    return left->string->length == right->string->length
           && same_bytes (context, left->string->text, right->string->text, left->string->length);
  if (left->type == LV_TYPE_VECTOR)
    return left->vector->length == right->vector->length
           && same_bytes (context, (const char *)left->vector->items,
                          (const char *)right->vector->items,
                          left->vector->length * sizeof (gint32));
  return FALSE;
}

/* Whether these two were met together before. `p = (p, p)` in a loop makes a pair with 2^n leaves
 * out of n objects, which only this keeps from taking for ever. */
static gboolean
met_before (GHashTable **met, const LvValue *left, const LvValue *right)
{
  if (left->object->references == 1 && right->object->references == 1)
    return FALSE;
  if (*met == NULL)
    *met = g_hash_table_new (NULL, NULL);
  if (g_hash_table_lookup (*met, left->object) == right->object)
    return TRUE;
  g_hash_table_insert (*met, left->object, right->object);
  return FALSE;
}

/* A pair can be millions deep, so the parts still to compare are kept on the heap. */
static gboolean
same_pairs (Context context, const LvValue *left, const LvValue *right)
{
  g_autoptr (GPtrArray) pending = g_ptr_array_new ();
  g_autoptr (GHashTable) met = NULL;

  for (gsize count = 1;; count++)
    {
      if (count % LV_CHUNK == 0
          && !lv_machine_spend (context.machine, context.instruction, LV_CHUNK))
        return FALSE;
      context.machine->effort++;
      if (left->type != LV_TYPE_PAIR || right->type != LV_TYPE_PAIR || left->pair == right->pair)
        {
          if (!same_leaves (context, left, right))
            return FALSE;
        }
      else if (count == 1 || !met_before (&met, left, right))
        {
          g_ptr_array_add (pending, &left->pair->second);
          g_ptr_array_add (pending, &right->pair->second);
          left = &left->pair->first;
          right = &right->pair->first;
          continue;
        }
      if (pending->len == 0)
        return TRUE;
      right = g_ptr_array_steal_index (pending, pending->len - 1);
      left = g_ptr_array_steal_index (pending, pending->len - 1);
    }
}

gboolean
lv_machine_compare (LvMachine *machine, const LvInstruction *instruction, gboolean *equal)
{
  Context context = { machine, instruction };
  LvValue left = lv_machine_take (machine, instruction->b);
  LvValue right = lv_machine_take (machine, instruction->c);

  if (left.type != right.type && machine->program->traits->equality != LV_EQUALITY_ANY)
    return lv_machine_fail_on_type (machine, LV_FAULT_MISMATCH,
                                    lv_machine_node (machine, instruction)->last_child, right,
                                    left.type);
  *equal = left.type == LV_TYPE_PAIR ? same_pairs (context, &left, &right)
                                     : same_leaves (context, &left, &right);
  lv_value_release (&machine->state.heap, left);
  lv_value_release (&machine->state.heap, right);
  return machine->status == LV_MACHINE_PAUSED;
}
