/* The machine's loop. Each instruction holds the address of its handler, and each handler ends by
 * jumping to the next one's, which lets the processor predict each of those jumps on its own. */

/* These optimisations would merge the ends of the handlers, and so undo that, and would copy values
 * in the way that lv_value_copy() avoids. */
#ifndef __clang__
#pragma GCC optimize("no-crossjumping", "no-gcse", "no-tree-slp-vectorize")
#endif

#include "engine/machine/lv-bindings.h"
#include "engine/machine/lv-machine.h"
#include "engine/machine/lv-pairs.h"
#include "engine/machine/lv-quick-paths.h"

/* More than any jump gives back, so that the very next anchor pauses. */
#define NO_FUEL (G_MININT64 / 4)

#define DISPATCH goto * at->handler
#define NEXT goto *(++at)->handler

/* A processor cannot start on the instructions after a jump until it has read where the jump goes,
 * but it does run ahead past an `if` whose outcome is usually the same. So this asks whether the
 * target is that of the last jump backwards, and if so uses its own copy, which needs no reading.
 * The empty `asm` hides from the C compiler that the two are equal, or it would drop the `if`. */
#define TAKE_JUMP                                                                                  \
  {                                                                                                \
    const LvInstruction *target = (const LvInstruction *)((const char *)at + at->target);          \
    const LvInstruction *guess = loop_top;                                                         \
    BAIL_IF ((fuel -= at->weight) < 0, out_of_fuel)                                                \
    __asm__("" : "+r"(guess));                                                                     \
    if (target == guess)                                                                           \
      {                                                                                            \
        at = loop_top;                                                                             \
        DISPATCH;                                                                                  \
      }                                                                                            \
    loop_top = target <= at ? target : loop_top;                                                   \
    at = target;                                                                                   \
    DISPATCH;                                                                                      \
  }

/* While the loop runs, it keeps the tops of the two stacks in variables of its own. */
#define LOAD_STACKS                                                                                \
  (binding = state->bindings + state->n_bindings,                                                  \
   bindings_end = state->bindings + state->bindings_capacity,                                      \
   call = state->calls + state->n_calls, calls_end = state->calls + state->calls_capacity,         \
   machine->lowest_call = state->calls + machine->watch.below_calls)
#define SAVE_STACKS                                                                                \
  (state->n_bindings = binding - state->bindings, state->n_calls = call - state->calls)

/* Pauses at the next mark, or in fast code at the next anchor. */
#define END_SLICE                                                                                  \
  (horizon = is_fast ? horizon - fuel + NO_FUEL : 0, fuel = is_fast ? NO_FUEL : fuel)

/* Long instructions make steps a poor measure of time, so after many the slice ends early. */
#define END_SLICE_IF_TIRED                                                                         \
  if (G_UNLIKELY (machine->effort > LV_SLICE))                                                     \
    {                                                                                              \
      END_SLICE;                                                                                   \
      machine->effort = 0;                                                                         \
    }

/* Sets `equal`. Literal strings are immortal, so they need no release. */
#define COMPARE                                                                                    \
  if (B.type == C.type && (B.type & LV_TYPES_SCALAR))                                              \
    equal = B.integer == C.integer;                                                                \
  else if (G_LIKELY (B.type == C.type && B.type == LV_TYPE_STRING && B.string->literal != 0        \
                     && C.string->literal != 0))                                                   \
    equal = B.string->literal == C.string->literal;                                                \
  else                                                                                             \
    {                                                                                              \
      gboolean found;                                                                              \
      BAIL_IF (!lv_machine_compare (machine, at, &found), halt)                                    \
      END_SLICE_IF_TIRED;                                                                          \
      equal = found;                                                                               \
    }

static inline gboolean
pushes (LvOpcode opcode)
{
  return opcode == LV_OP_BIND || opcode == LV_OP_BIND_UNASSIGNED || opcode == LV_OP_GOSUB
         || opcode == LV_OP_CALL || opcode == LV_OP_CALL_INTEGER;
}

/* Whether an instruction's slow way needs the state to have the tops of the stacks. */
static inline gboolean
uses_stacks (LvOpcode opcode)
{
  return pushes (opcode) || opcode == LV_OP_UNBIND || opcode == LV_OP_UNBIND_MANY
         || opcode == LV_OP_ALIAS || opcode == LV_OP_ALIAS_ANY || opcode == LV_OP_CHECK_LOOP
         || opcode == LV_OP_FINISH;
}

/* Runs `machine`; or, if that is NULL, only fills in `handlers`. */
static void __attribute__ ((noinline)) run (LvMachine *machine, gint64 steps, LvHandlers *handlers)
{
  /* clang-format off */
#define DISTANCE(label) ((const char *) &&label - (const char *) &&slow)
#define SINGLE(unused, name) [LV_OP_##name] = DISTANCE (do_##name),
#define OVERLOADED(unused, name) [LV_OP_##name] = DISTANCE (do_BUILTIN_OR_##name),
#define PAIR(fusion, first, second) [LV_FUSION_##fusion][LV_OP_##first][LV_OP_##second] = DISTANCE (do_##first##_##fusion##_##second),
#define SEQUENCE(first, second) PAIR (SEQUENCE, first, second)
#define INTO_B(first, second) PAIR (INTO_B, first, second)
#define INTO_C(first, second) PAIR (INTO_C, first, second)

  static const gint32 single[LV_N_OPCODES] = {
    QUICK_OPCODES (SINGLE, )
    SINGLE (, JUMP_SAME) SINGLE (, JUMP_DIFFERENT) SINGLE (, FOREACH_NEXT)
    SINGLE (, MARK_STATEMENT) SINGLE (, MARK_VALUE) SINGLE (, ANCHOR)
  };
  static const gint32 overloaded[LV_N_OPCODES] = {
    [LV_OP_NOTHING] = DISTANCE (do_BUILTIN), OVERLOADABLE (OVERLOADED, )
  };
  static const gint32 fused[LV_N_FUSIONS][LV_N_OPCODES][LV_N_OPCODES] = {
    SEQUENCES (SEQUENCE) PAIRS_INTO_B (INTO_B) PAIRS_INTO_C (INTO_C)
  };
  /* clang-format on */

  if (machine == NULL)
    {
      *handlers = (LvHandlers){ &&slow, single, overloaded, fused };
      return;
    }

  LvState *state = &machine->state;
  const LvCode *code = state->code;
  const gboolean is_fast = code->kind == LV_CODE_FAST;
  const LvInstruction *at = code->instructions + state->address;
  char *const registers = (char *)state->registers;
  const LvCallSite *const call_sites = (const LvCallSite *)code->call_sites->data;
  const LvInstruction *loop_top = NULL;
  const LvLabel *label;
  const LvLanding *landing;
  LvBinding *binding, *bindings_end;
  const LvCallSite **call, **calls_end;
  gint64 handed; /* the result of the first of a pair, on its way to the second */
  gboolean equal;
  gboolean is_push;
  gboolean succeeded;

  /* Code for stepping counts on the clock itself, up to `horizon`. In fast code the clock is
   * `horizon` - `fuel` + the steps that come before the current place in the code. */
  gint64 fuel = steps;
  gint64 horizon = state->clock + steps;

  if (is_fast)
    horizon -= lv_code_label (code, g_array_index (code->anchors, gint32, state->anchor))->steps;
  state->anchor = LV_NONE;
  LOAD_STACKS;
  DISPATCH;

  /* clang-format off */
#define HAND_OVER(value, type) { handed = (value); }
#define PLAINLY(name, put) QUICK_##name (B.integer, C.integer, put, slow)
#define RUN_SINGLE(unused, name) do_##name: PLAINLY (name, SET_A) NEXT;
#define RUN_OVERLOADED(unused, name)                                                               \
  do_BUILTIN_OR_##name: BAIL_IF ((B.type | C.type) != at->types || (A.type & LV_TYPES_HEAP), do_BUILTIN) PLAINLY (name, SET_A) NEXT;
#define RUN_SEQUENCE(first, second)                                                                \
  do_##first##_SEQUENCE_##second: PLAINLY (first, SET_A) at++; PLAINLY (second, SET_A) NEXT;
#define RUN_INTO_B(first, second)                                                                  \
  do_##first##_INTO_B_##second: PLAINLY (first, HAND_OVER) at++; QUICK_##second (handed, C.integer, SET_A, apart) NEXT;
#define RUN_INTO_C(first, second)                                                                  \
  do_##first##_INTO_C_##second: PLAINLY (first, HAND_OVER) at++; QUICK_##second (B.integer, handed, SET_A, apart) NEXT;

  QUICK_OPCODES (RUN_SINGLE, )
  OVERLOADABLE (RUN_OVERLOADED, )
  SEQUENCES (RUN_SEQUENCE)
  PAIRS_INTO_B (RUN_INTO_B)
  PAIRS_INTO_C (RUN_INTO_C)
  /* clang-format on */

  /* The second of a pair needs its operand in a register after all, so the first runs again. */
apart:
  at--;
  goto *((const char *)&&slow + single[at->opcode]);

do_JUMP_SAME:
  COMPARE;
  if (equal)
    TAKE_JUMP;
  NEXT;

do_JUMP_DIFFERENT:
  COMPARE;
  if (!equal)
    TAKE_JUMP;
  NEXT;

do_BUILTIN:
  if ((B.type | C.type) != at->types)
    {
      BAIL_IF (!lv_machine_apply (machine, at), halt)
      END_SLICE_IF_TIRED;
      NEXT;
    }
  /* Plain arithmetic would overwrite its result without releasing it. */
  if (B.type == LV_TYPE_INTEGER)
    PUT_IN_A (lv_integer (0))
  goto *((const char *)&&slow + single[at->plain]);

do_FOREACH_NEXT:
  if (B.type != LV_TYPE_COLLECTION || (gsize)C.integer >= B.collection->length)
    NEXT;
  BAIL_IF (!lv_machine_next_item (machine, at), halt)
  TAKE_JUMP;

do_MARK_STATEMENT:
  if (machine->watch.at_lines != NULL && machine->watch.at_lines[at->b])
    horizon = 0;
do_MARK_VALUE:
  if (++state->clock < horizon)
    NEXT;
  machine->mark = at;
  state->address = at + 1 - code->instructions;
  goto done;

do_ANCHOR:
  if (!machine->watch.at_anchors)
    NEXT;
  state->anchor = at->c;
  state->address = at - code->instructions;
  goto done;

  /* Either there is no call to return from, or it is the watched one, which then goes ahead. */
lowest_return:
  if (call == state->calls)
    goto slow;
  machine->lowest_call = state->calls;
  END_SLICE;
  goto *((const char *)&&slow + single[at->opcode]);

slow:
  state->address = at - code->instructions;
  if (uses_stacks (at->opcode))
    goto slow_with_stacks;
  BAIL_IF (!lv_machine_perform (machine, at), halt)
  END_SLICE_IF_TIRED;
  NEXT;

  /* An instruction that pushes comes here only for want of room, and then starts again. */
slow_with_stacks:
  SAVE_STACKS;
  is_push = pushes (at->opcode);
  succeeded = is_push ? lv_machine_reserve (machine, at) : lv_machine_perform (machine, at);
  LOAD_STACKS;
  BAIL_IF (!succeeded, halt)
  END_SLICE_IF_TIRED;
  at += !is_push;
  DISPATCH;

pause_at_landing:
  label = landing->label;
  goto pause_at_label;

out_of_fuel:
  label = lv_code_label (code, code->origins[at - code->instructions].label);
  if (label->anchor == LV_NONE)
    {
      at = code->instructions + label->address;
      DISPATCH;
    }
pause_at_label:
  state->clock = horizon - fuel + label->steps;
  state->anchor = label->anchor;
  state->address = label->address;
  goto done;

halt:
  state->address = at - code->instructions;
  if (is_fast)
    state->clock = horizon - fuel + code->origins[state->address].steps;
done:
  SAVE_STACKS;
}

void
lv_machine_dispatch (LvMachine *machine, gint64 steps)
{
  run (machine, steps, NULL);
}

LvHandlers
lv_machine_handlers (void)
{
  LvHandlers handlers;

  run (NULL, 0, &handlers);
  return handlers;
}
