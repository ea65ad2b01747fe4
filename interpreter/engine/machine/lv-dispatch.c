/* The machine's loop: one handler for each instruction, which does its common case. All else, and
 * every error, goes the slow way, through lv_machine_perform().
 *
 * It is a `switch` in all but form. Each handler ends with a jump of its own to the next one, so
 * that the processor predicts each of those jumps on its own. */

/* These optimisations would merge the ends of the handlers, and so undo that, and would copy values
 * in the way that lv_value_copy() avoids. */
#ifndef __clang__
#pragma GCC optimize("no-crossjumping", "no-gcse", "no-tree-slp-vectorize")
#endif

#include "engine/machine/lv-handlers.h"

/* The registers that the current instruction names. */
#define A ((LvValue *)(registers + at->a))
#define B ((LvValue *)(registers + at->b))
#define C ((LvValue *)(registers + at->c))

/* The ways in which a handler ends. */
#define DISPATCH goto *handlers[at->opcode]
#define NEXT goto *handlers[(++at)->opcode]
#define NEXT_IF(succeeded)                                                                         \
  if (G_UNLIKELY (!(succeeded)))                                                                   \
    goto slow;                                                                                     \
  NEXT
#define JUMP_IF(condition)                                                                         \
  if (!(condition))                                                                                \
    NEXT;                                                                                          \
  fuel -= at->weight;                                                                              \
  if (G_UNLIKELY (fuel < reserve))                                                                 \
    goto jump_carefully;                                                                           \
  at = (const LvInstruction *)((const char *)at + at->target);                                     \
  DISPATCH

/* Whether an anchor may have more to do than to check the fuel. */
static gboolean
anchors_matter (const LvMachine *machine)
{
  if (machine->state.code->kind == LV_CODE_STEPPING)
    return machine->watch.at_anchors;
  return machine->watch.near_lines != NULL || machine->native != NULL;
}

/* Each code hands over to the other at the anchors that suit the other better. */
static gboolean
pauses_at_anchor (const LvMachine *machine, gint32 anchor)
{
  gboolean is_near_line = machine->watch.near_lines != NULL && machine->watch.near_lines[anchor];

  if (machine->state.code->kind == LV_CODE_STEPPING)
    return !is_near_line;
  return is_near_line || machine->fuel < 0;
}

void
lv_machine_dispatch (LvMachine *machine)
{
  static const void *const handlers[LV_N_OPCODES] = {
#define X(name, operands, flow) &&name,
    LV_OPCODES (X)
#undef X
  };
  LvState *const state = &machine->state;
  const LvCode *const code = state->code;
  char *const registers = (char *)state->registers;
  const LvInstruction *at = code->instructions + state->address;
  gint64 fuel = machine->fuel;

  /* With at least this much fuel, a jump to an anchor goes straight to the instruction after it. */
  const gint64 reserve = anchors_matter (machine) ? G_MAXINT64 : 0;

  DISPATCH;

  /* Variables */
READ:
  NEXT_IF (read_variable (machine, at, B));
CHECK:
  NEXT_IF (A->type & at->types);
WRITE:
  lv_machine_put (machine, at->a, lv_machine_take (machine, at->b));
  NEXT;
WRITE_NAME:
  NEXT_IF (write_name (A, B->integer));
MOVE:
  lv_value_copy (A, B);
  NEXT;
BIND:
  if (G_UNLIKELY (!has_room_to_bind (state)))
    goto make_room;
  save_name (state, A, at->a, at->c);
  lv_name_take (machine, A, B, at->b);
  NEXT;
UNBIND:
  lv_machine_put (machine, at->a, state->bindings[--state->n_bindings].saved);
  NEXT;
ALIAS:
  NEXT_IF (make_alias (state, A, B, at->b));

  /* Integers and booleans. Unsigned arithmetic wraps, where signed would be undefined. */
ADD:
  set_integer (A, (guint64)B->integer + C->integer);
  NEXT;
ADD_32:
  set_integer (A, (gint32)(B->integer + C->integer));
  NEXT;
INCREASE:
  A->integer = (guint64)A->integer + at->c;
  NEXT;
INCREASE_32:
  A->integer = (gint32)(A->integer + at->c);
  NEXT;
SUBTRACT:
  set_integer (A, (guint64)B->integer - C->integer);
  NEXT;
SUBTRACT_32:
  set_integer (A, (gint32)(B->integer - C->integer));
  NEXT;
MULTIPLY:
  set_integer (A, (guint64)B->integer * C->integer);
  NEXT;
MULTIPLY_32:
  set_integer (A, (gint32)(B->integer * C->integer));
  NEXT;
DIVIDE:
  NEXT_IF (divide (A, B->integer, C->integer));
MODULO:
  NEXT_IF (take_remainder (A, B->integer, C->integer));
DIVIDE_CONSTANT:
  if (G_UNLIKELY ((guint64)B->integer > G_MAXINT32))
    goto DIVIDE;
  set_integer (A, divide_by_reciprocal (at, B->integer));
  NEXT;
MODULO_CONSTANT:
  if (G_UNLIKELY ((guint64)B->integer > G_MAXINT32))
    goto MODULO;
  set_integer (A, B->integer - divide_by_reciprocal (at, B->integer) * C->integer);
  NEXT;
SHIFT:
  set_integer (A, B->integer >> at->c);
  NEXT;
SHIFT_TO_ZERO:
  set_integer (A, shift_to_zero (B->integer, at->c));
  NEXT;
LESS:
  set_boolean (A, B->integer < C->integer);
  NEXT;
LESS_EQUAL:
  set_boolean (A, B->integer <= C->integer);
  NEXT;
EQUAL:
  set_boolean (A, B->integer == C->integer);
  NEXT;
NOT_EQUAL:
  set_boolean (A, B->integer != C->integer);
  NEXT;
BOTH:
  set_boolean (A, B->integer & C->integer);
  NEXT;
EITHER:
  set_boolean (A, B->integer | C->integer);
  NEXT;

  /* Values of any type */
FIRST:
  lv_machine_take_part (machine, at, 0);
  NEXT;
SECOND:
  lv_machine_take_part (machine, at, 1);
  NEXT;
BUILTIN:
  /* Plain arithmetic would overwrite its result without releasing it. */
  if ((B->type | C->type) != at->types || (A->type & LV_TYPES_HEAP))
    goto slow;
  goto *handlers[at->plain];

  /* Lists. Code for stepping has only LOAD and STORE, and goes the slow way, which notes the cell.
   */
LOAD:
  NEXT_IF (code->kind == LV_CODE_FAST && load (machine, at, B->list, position_of (at, C)));
LOAD_SCALAR:
  NEXT_IF (load_scalar (A, B->list, position_of (at, C)));
LOAD_INTEGER:
  NEXT_IF (load_integer (A, B->list, position_of (at, C)));
STORE:
  NEXT_IF (code->kind == LV_CODE_FAST && store (machine, at, A->list, position_of (at, B)));
STORE_SCALAR:
  NEXT_IF (store_scalar (A->list, position_of (at, B), C));
STORE_INTEGER:
  NEXT_IF (store_integer (A->list, position_of (at, B), C->integer));
APPEND_SCALAR:
  NEXT_IF (append_scalar (A->list, B));

  /* Control */
JUMP:
  JUMP_IF (TRUE);
JUMP_LESS:
  JUMP_IF (B->integer < C->integer);
JUMP_LESS_EQUAL:
  JUMP_IF (B->integer <= C->integer);
JUMP_EQUAL:
  JUMP_IF (B->integer == C->integer);
JUMP_NOT_EQUAL:
  JUMP_IF (B->integer != C->integer);
JUMP_SAME:
  if (!are_easy_to_compare (B, C))
    goto slow;
  JUMP_IF (take_key (code, B, at->b) == take_key (code, C, at->c));
JUMP_DIFFERENT:
  if (!are_easy_to_compare (B, C))
    goto slow;
  JUMP_IF (take_key (code, B, at->b) != take_key (code, C, at->c));
FOR_SKIP:
  JUMP_IF (is_past (A->integer, B->integer, C->integer));
FOR_NEXT:
  JUMP_IF (advance (code, A, B->integer, C->integer));
FOREACH_PACKED:
  JUMP_IF (fetch_packed (A, B->packed, C));
GOSUB:
  if (G_UNLIKELY (!has_room_to_call (state)))
    goto make_room;
  push_call (state, at->c);
  JUMP_IF (TRUE);
CALL:
  if (G_UNLIKELY (!has_room_to_call (state) || !has_room_to_bind (state)))
    goto make_room;
  save_name (state, A, at->a, push_call (state, at->c)->parameter);
  lv_name_take (machine, A, B, at->b);
  JUMP_IF (TRUE);
RETURN:
RETURN_BREAKING:
  if (G_UNLIKELY (state->n_calls <= machine->watch.below_calls))
    {
      if (state->n_calls == 0)
        goto slow;
      fuel = lv_machine_end_slice (machine, fuel);
    }
  {
    const LvLanding *landing = pop_call (state, at->opcode);

    fuel -= at->weight - landing->steps;
    at = landing->instruction;
  }
  DISPATCH;

  /* Pausing, and changing to other code */
MARK_STATEMENT:
  if (machine->watch.at_lines != NULL && machine->watch.at_lines[at->b])
    machine->horizon = 0;
MARK_VALUE:
  if (++state->clock < machine->horizon)
    NEXT;
  machine->mark = at;
  state->address = at + 1 - code->instructions;
  return;
ANCHOR:
  if (fuel >= reserve)
    NEXT;
  machine->fuel = fuel;
  state->address = at - code->instructions;
  if (pauses_at_anchor (machine, at->c))
    {
      state->anchor = at->c;
      return;
    }
  if (code->kind != LV_CODE_FAST || machine->native == NULL
      || !lv_native_run (machine->native, machine, at->c))
    NEXT;
  if (machine->status != LV_MACHINE_PAUSED)
    return;
  fuel = machine->fuel;
  at = code->instructions + state->address;
  DISPATCH;

jump_carefully:
  at = code->instructions + lv_code_destination (code, at - code->instructions);
  DISPATCH;

  /* An instruction that finds a stack full starts again once that has grown. */
make_room:
  machine->fuel = fuel;
  state->address = at - code->instructions;
  if (!lv_machine_reserve (machine, at))
    return;
  DISPATCH;

  /* These have no other way than the slow one. */
NOTHING:
ASSIGN:
RELEASE:
UNBIND_MANY:
ALIAS_ANY:
ALIAS_CELL:
SAME:
DIFFERENT:
PAIR:
CHECK_OPERAND:
NEW_LIST:
APPEND:
PRINT:
INPUT:
EXTENSION:
CHECK_STEP:
FOREACH_NEXT:
CHECK_LOOP:
FAIL:
FINISH:
NOTE_WRITE:
slow:
  machine->fuel = fuel;
  if (!lv_machine_perform (machine, at, &fuel))
    return;
  JUMP_IF (machine->jumps);
}
