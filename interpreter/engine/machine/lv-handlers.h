/* The common case of each instruction that takes more than a line, for lv-dispatch.c alone.
 *
 * A function that returns whether it succeeded has changed nothing if it did not, so that the slow
 * way can start afresh. */
#pragma once

#include "engine/machine/lv-bindings.h"

static inline void
set_integer (LvValue *result, gint64 integer)
{
  result->integer = integer;
  result->tag = lv_tag (LV_TYPE_INTEGER);
}

static inline void
set_boolean (LvValue *result, gint64 truth)
{
  result->integer = truth;
  result->tag = lv_tag (LV_TYPE_BOOLEAN);
}

/* Variables */

static inline gboolean
read_variable (LvMachine *machine, const LvInstruction *at, const LvValue *variable)
{
  LvValue value;

  lv_value_copy (&value, variable);
  value = lv_value_resolve (value);
  if (!(value.type & at->types))
    return FALSE;
  lv_value_copy (lv_machine_register (machine, at->a), &value);
  lv_value_retain (value);
  return TRUE;
}

static inline gboolean
write_name (LvValue *name, gint64 integer)
{
  if (name->type == LV_TYPE_ALIAS)
    lv_list_set (name->list, name->position, lv_integer (integer));
  else if (name->type & (LV_TYPE_UNASSIGNED | LV_TYPE_INTEGER))
    set_integer (name, integer);
  else
    return FALSE;
  return TRUE;
}

/* Division. Positive numbers need no rounding, and many processors divide small ones much sooner.
 */

static inline gboolean
are_small_and_positive (gint64 dividend, gint64 divisor)
{
  return ((guint64)dividend | ((guint64)divisor - 1)) <= G_MAXINT32;
}

static inline gboolean
divide (LvValue *result, gint64 dividend, gint64 divisor)
{
  if (G_LIKELY (are_small_and_positive (dividend, divisor)))
    set_integer (result, (guint32)dividend / (guint32)divisor);
  else if (dividend >= 0 && divisor > 0)
    set_integer (result, dividend / divisor);
  else
    return FALSE;
  return TRUE;
}

static inline gboolean
take_remainder (LvValue *result, gint64 dividend, gint64 divisor)
{
  if (G_LIKELY (are_small_and_positive (dividend, divisor)))
    set_integer (result, (guint32)dividend % (guint32)divisor);
  else if (dividend >= 0 && divisor > 0)
    set_integer (result, dividend % divisor);
  else
    return FALSE;
  return TRUE;
}

static inline gint64
divide_by_reciprocal (const LvInstruction *at, guint64 dividend)
{
  return dividend * at->reciprocal >> at->scale;
}

static inline gint64
shift_to_zero (gint64 dividend, guint bits)
{
  return (G_LIKELY (dividend >= 0) ? dividend : dividend + ((1LL << bits) - 1)) >> bits;
}

/* Lists. An index below the first wraps to a huge position, so one comparison checks both ends. */

static inline guint64
position_of (const LvInstruction *at, const LvValue *index)
{
  return (guint64)index->integer + at->displacement;
}

static inline gboolean
load (LvMachine *machine, const LvInstruction *at, const LvList *list, guint64 position)
{
  if (position >= list->length || list->types[position] == LV_TYPE_UNASSIGNED)
    return FALSE;
  lv_machine_put (machine, at->a, lv_value_retain (lv_list_get (list, position)));
  return TRUE;
}

static inline gboolean
load_scalar (LvValue *result, const LvList *list, guint64 position)
{
  if (position >= list->length || list->types[position] == LV_TYPE_UNASSIGNED)
    return FALSE;

  LvValue cell = lv_list_get (list, position);

  lv_value_copy (result, &cell);
  return TRUE;
}

static inline gboolean
load_integer (LvValue *result, const LvList *list, guint64 position)
{
  if (position >= list->length)
    return FALSE;
  set_integer (result, list->items[position]);
  return TRUE;
}

static inline gboolean
store (LvMachine *machine, const LvInstruction *at, LvList *list, guint64 position)
{
  if (position >= list->length)
    return FALSE;
  lv_list_replace (&machine->state.heap, list, position, lv_machine_take (machine, at->c));
  return TRUE;
}

static inline gboolean
store_scalar (LvList *list, guint64 position, const LvValue *value)
{
  if (position >= list->length)
    return FALSE;
  lv_list_set (list, position, *value);
  return TRUE;
}

static inline gboolean
store_integer (LvList *list, guint64 position, gint64 integer)
{
  if (position >= list->length)
    return FALSE;
  list->items[position] = integer;
  return TRUE;
}

static inline gboolean
append_scalar (LvList *list, const LvValue *value)
{
  if (list->length == list->capacity)
    return FALSE;
  lv_list_set (list, list->length++, *value);
  return TRUE;
}

/* Equality */

static inline gboolean
are_easy_to_compare (const LvValue *left, const LvValue *right)
{
  if (left->type != right->type)
    return FALSE;
  if (left->type == LV_TYPE_STRING)
    return left->string->literal != 0 && right->string->literal != 0;
  return (left->type & LV_TYPES_SCALAR) != 0;
}

/* Uses up such an operand, and returns a number that only equal ones have. A literal is immortal,
 * so there is no reference to release. */
static inline gint64
take_key (const LvCode *code, LvValue *operand, gint32 offset)
{
  if (operand->type != LV_TYPE_STRING)
    return operand->integer;
  if (lv_code_is_temporary (code, lv_slot_at (offset)))
    operand->tag = lv_tag (LV_TYPE_UNASSIGNED);
  return operand->string->literal;
}

/* Loops. These two return whether there is another pass. */

static inline gboolean
is_past (gint64 value, gint64 limit, gint64 step)
{
  return G_LIKELY (step > 0) ? value > limit : value < limit;
}

/* A sum that is within the limit fits the language's integers. The last one may have to wrap. */
static inline gboolean
advance (const LvCode *code, LvValue *counter, gint64 limit, gint64 step)
{
  gint64 sum;

  if (G_LIKELY (!__builtin_add_overflow (counter->integer, step, &sum)
                && !is_past (sum, limit, step)))
    {
      counter->integer = sum;
      return TRUE;
    }
  if (!is_past (counter->integer, limit, step))
    counter->integer = code->traits->integer_bits == 32 ? (gint32)sum : sum;
  return FALSE;
}

static inline gboolean
fetch_packed (LvValue *item, const LvPacked *collection, LvValue *position)
{
  if (G_UNLIKELY ((guint64)position->integer >= collection->length))
    return FALSE;
  set_integer (item, collection->items[position->integer++]);
  return TRUE;
}

/* Bound names and calls */

static inline gboolean
has_room_to_bind (const LvState *state)
{
  return state->n_bindings < state->bindings_capacity;
}

static inline gboolean
has_room_to_call (const LvState *state)
{
  return state->n_calls < state->calls_capacity;
}

/* Saves what the name in the register at `offset` means. */
static inline void
save_name (LvState *state, const LvValue *name, gint32 offset, gint32 declaration)
{
  LvBinding *binding = &state->bindings[state->n_bindings++];

  lv_value_copy (&binding->saved, name);
  binding->offset = offset;
  binding->declaration = declaration;
}

/* It fails if the variable's binding is far down the stack, or has no box yet. */
static inline gboolean
make_alias (LvState *state, LvValue *alias, LvValue *name, gint32 offset)
{
  if (lv_name_needs_box (name))
    {
      const LvBinding *own = lv_binding_find (state->bindings + state->n_bindings, offset);
      LvList *boxes = state->boxes.list;

      if (own == NULL || boxes == NULL || (gsize)(own - state->bindings) >= boxes->length)
        return FALSE;
      lv_name_box (name, boxes, own - state->bindings);
    }
  else if (name->type == LV_TYPE_LIST)
    name->object->references++;
  lv_value_copy (alias, name);
  return TRUE;
}

static inline const LvCallSite *
push_call (LvState *state, gint32 site)
{
  return state->calls[state->n_calls++] = lv_code_call_site (state->code, site);
}

static inline const LvLanding *
pop_call (LvState *state, LvOpcode opcode)
{
  const LvCallSite *site = state->calls[--state->n_calls];

  return &site->landings[opcode == LV_OP_RETURN ? LV_RESUME_NORMALLY : LV_RESUME_BREAKING];
}
