/* The machine's loop. Each instruction holds the address of its handler, and each handler ends by
 * jumping to the next one's, which lets the processor predict each of those jumps on its own.
 *
 * Where two common instructions follow each other, the first gets a handler that does both. The
 * second keeps its own, so a jump may still land on it. */

/* These two optimisations would merge the ends of the handlers, and so undo all of that. */
#ifndef __clang__
#pragma GCC optimize("no-crossjumping", "no-gcse")
#endif

#include "engine/machine/lv-machine.h"
#include "engine/machine/lv-quick-paths.h"
#include "text/lv-limits.h"

/* Handlers are kept as distances from one of them, so the tables need no relocating at start-up. */
typedef struct
{
  const char *base;
  const gint32 *single; /* by opcode; 0, which is `slow`, for most */
  const gint32 (*fused)[LV_N_OPCODES];
} Handlers;

/* More than any jump gives back, so that the very next anchor pauses. */
#define NO_FUEL (G_MININT64 / 4)

#define DISPATCH goto * at->handler
#define NEXT goto *(++at)->handler
#define JUMP                                                                                       \
  {                                                                                                \
    if (G_UNLIKELY ((fuel -= at->weight) < 0))                                                     \
      goto out_of_fuel;                                                                            \
    at = (const LvInstruction *)((const char *)at + at->target);                                   \
    DISPATCH;                                                                                      \
  }

/* Long instructions make steps a poor measure of time, so after many the slice ends early. */
#define END_SLICE_IF_TIRED                                                                         \
  if (G_UNLIKELY (machine->effort > LV_SLICE))                                                     \
    {                                                                                              \
      horizon = is_fast ? horizon - fuel + NO_FUEL : 0;                                            \
      fuel = is_fast ? NO_FUEL : fuel;                                                             \
      machine->effort = 0;                                                                         \
    }

/* Saves what the name in operand a means, and gives it the value of operand b. That value is a
 * temporary or not on the heap, so its reference simply moves. */
static inline void
bind_name (LvState *state, LvValue *name, LvValue *value, const LvInstruction *at,
           gint32 declaration)
{
  LvBinding *binding = &state->bindings[state->n_bindings++];
  gint64 contents = value->integer;
  guint32 type = value->type;
  guint32 position = value->position;

  if (type & LV_TYPES_HEAP)
    value->type = LV_TYPE_UNASSIGNED;
  binding->saved.integer = name->integer;
  binding->saved.type = name->type;
  binding->saved.position = name->position;
  binding->offset = at->a;
  binding->declaration = declaration;
  name->integer = contents;
  name->type = type;
  name->position = position;
}

static inline void
unbind_names (LvMachine *machine, gint32 count)
{
  for (LvState *state = &machine->state; count > 0; count--)
    {
      const LvBinding *binding = &state->bindings[--state->n_bindings];

      lv_machine_put (machine, binding->offset, binding->saved);
    }
}

static inline gboolean
has_room_to_call (const LvState *state)
{
  return state->n_calls < MIN (state->calls_capacity, LV_MAX_CALLS);
}

/* Runs `machine`; or, if that is NULL, only fills in `handlers`. */
static void __attribute__ ((noinline)) run (LvMachine *machine, gint64 steps, Handlers *handlers)
{
  /* clang-format off */
#define OWN_HANDLER(name) [LV_OP_##name] = (const char *) &&do_##name - (const char *) &&slow,
#define PAIR_HANDLER(first, second)                                                                \
  [LV_OP_##first][LV_OP_##second] = (const char *) &&do_##first##_then_##second - (const char *) &&slow,

  static const gint32 single[LV_N_OPCODES] = {
    QUICK_OPCODES (OWN_HANDLER)
    OWN_HANDLER (WRITE) OWN_HANDLER (BIND) OWN_HANDLER (UNBIND) OWN_HANDLER (JUMP_SAME)
    OWN_HANDLER (JUMP_DIFFERENT) OWN_HANDLER (GOSUB) OWN_HANDLER (CALL) OWN_HANDLER (RETURN)
    OWN_HANDLER (MARK_STATEMENT) OWN_HANDLER (MARK_VALUE) OWN_HANDLER (ANCHOR)
  };
  static const gint32 fused[LV_N_OPCODES][LV_N_OPCODES] = { FUSED_PAIRS (PAIR_HANDLER) };
  /* clang-format on */

  if (machine == NULL)
    {
      *handlers = (Handlers){ &&slow, single, fused };
      return;
    }

  LvState *state = &machine->state;
  const LvCode *code = state->code;
  const gboolean is_fast = code->kind == LV_CODE_FAST;
  const LvInstruction *at = code->instructions + state->address;
  char *const registers = (char *)state->registers;
  const guint64 first_index = code->traits->first_index;
  const LvLabel *label;
  gboolean equal;

  /* Code for stepping counts on the clock itself, up to `horizon`. In fast code the clock is
   * `horizon` - `fuel` + the steps that come before the current place in the code. */
  gint64 fuel = steps;
  gint64 horizon = state->clock + steps;

  if (is_fast)
    horizon -= lv_code_label (code, g_array_index (code->anchors, gint32, state->anchor))->steps;
  state->anchor = LV_NONE;
  DISPATCH;

  /* clang-format off */
#define RUN_ONE(name) do_##name: QUICK_##name NEXT;
#define RUN_PAIR(first, second) do_##first##_then_##second: QUICK_##first at++; QUICK_##second NEXT;
  QUICK_OPCODES (RUN_ONE)
  FUSED_PAIRS (RUN_PAIR)
  /* clang-format on */

do_WRITE:
  lv_machine_put (machine, at->a, lv_machine_take (machine, at->b));
  NEXT;

do_JUMP_SAME:
do_JUMP_DIFFERENT:
  if (B.type == C.type && (B.type & LV_TYPES_SCALAR))
    equal = B.integer == C.integer;
  else if (!lv_machine_compare (machine, at, &equal))
    goto halt;
  END_SLICE_IF_TIRED;
  if (equal == (at->opcode == LV_OP_JUMP_SAME))
    JUMP;
  NEXT;

do_BIND:
  if (G_UNLIKELY (state->n_bindings == state->bindings_capacity)
      && !lv_machine_reserve (machine, at))
    goto halt;
  bind_name (state, &A, &B, at, at->c);
  NEXT;

do_UNBIND:
  unbind_names (machine, at->b);
  NEXT;

do_CALL:
  if (G_UNLIKELY (!has_room_to_call (state) || state->n_bindings == state->bindings_capacity)
      && !lv_machine_reserve (machine, at))
    goto halt;
  bind_name (state, &A, &B, at, lv_code_call_site (code, at->c)->parameter);
  state->calls[state->n_calls++] = at->c;
  JUMP;

do_GOSUB:
  if (G_UNLIKELY (!has_room_to_call (state)) && !lv_machine_reserve (machine, at))
    goto halt;
  state->calls[state->n_calls++] = at->c;
  JUMP;

do_RETURN:
  SLOW_IF (state->n_calls == 0);
  label = lv_code_label (code,
                         lv_code_call_site (code, state->calls[--state->n_calls])->resumes[at->b]);
  if (is_fast && G_UNLIKELY ((fuel -= at->weight - (gint64)label->steps) < 0))
    goto pause_at_label;
  at = code->instructions + label->address;
  DISPATCH;

do_MARK_STATEMENT:
  if (machine->watch.at_lines != NULL && machine->watch.at_lines[at->b])
    horizon = 0;
do_MARK_VALUE:
  if (++state->clock < horizon)
    NEXT;
  machine->mark = at;
  state->address = at + 1 - code->instructions;
  return;

do_ANCHOR:
  if (!machine->watch.at_anchors)
    NEXT;
  state->anchor = at->c;
  state->address = at - code->instructions;
  return;

slow:
  state->address = at - code->instructions;
  if (!lv_machine_perform (machine, at))
    goto halt;
  END_SLICE_IF_TIRED;
  NEXT;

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
  return;

halt:
  state->address = at - code->instructions;
  if (is_fast)
    state->clock = horizon - fuel + code->origins[state->address].steps;
}

void
lv_machine_dispatch (LvMachine *machine, gint64 steps)
{
  run (machine, steps, NULL);
}

void
lv_machine_choose_handlers (LvCode *code)
{
  Handlers handlers;

  run (NULL, 0, &handlers);
  for (guint address = 0; address < code->length; address++)
    {
      LvInstruction *at = &code->instructions[address];
      gint32 fused = address + 1 < code->length ? handlers.fused[at[0].opcode][at[1].opcode] : 0;

      at->handler = handlers.base + (fused != 0 ? fused : handlers.single[at->opcode]);
    }
}
