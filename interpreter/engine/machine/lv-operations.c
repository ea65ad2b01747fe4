/* The general case of every instruction, errors included. */
#include "engine/machine/lv-machine.h"
#include "text/lv-limits.h"

static gboolean
fail_here (LvMachine *machine, const LvInstruction *instruction, LvFaultKind kind)
{
  return lv_machine_fail (machine, (LvFault){ kind, lv_machine_node (machine, instruction) });
}

static gboolean
fail_check (LvMachine *machine, const LvInstruction *instruction, gint32 operand,
            LvTypeSet expected)
{
  LvFault fault = { LV_FAULT_WRONG_TYPE, lv_machine_node (machine, instruction),
                    .expected = expected };

  return lv_machine_fail_on_value (machine, fault, *lv_machine_register (machine, operand));
}

/* The next four are asked only to fail. */

static gboolean
refuse_operand (LvMachine *machine, const LvInstruction *instruction)
{
  return fail_check (machine, instruction, instruction->a, instruction->types);
}

static gboolean
refuse_name (LvMachine *machine, const LvInstruction *instruction)
{
  return fail_check (machine, instruction, instruction->a, LV_TYPE_INTEGER);
}

static gboolean
refuse_return (LvMachine *machine, const LvInstruction *instruction)
{
  return fail_here (machine, instruction, LV_FAULT_STRAY_RETURN);
}

static gboolean
fail (LvMachine *machine, const LvInstruction *instruction)
{
  return fail_here (machine, instruction, instruction->b);
}

static gboolean
check_step (LvMachine *machine, const LvInstruction *instruction)
{
  return lv_machine_register (machine, instruction->a)->integer != 0
         || fail_here (machine, instruction, LV_FAULT_ZERO_STEP);
}

static gboolean
write_variable (LvMachine *machine, const LvInstruction *instruction)
{
  lv_machine_put (machine, instruction->a, lv_machine_take (machine, instruction->b));
  return TRUE;
}

static gboolean
assign (LvMachine *machine, const LvInstruction *instruction)
{
  return lv_machine_assign (machine, lv_machine_node (machine, instruction), instruction->a,
                            lv_machine_take (machine, instruction->b));
}

static gboolean
read_variable (LvMachine *machine, const LvInstruction *instruction)
{
  LvValue value = lv_value_resolve (*lv_machine_register (machine, instruction->b));

  if (!(value.type & instruction->types))
    return fail_check (machine, instruction, instruction->b, instruction->types);
  lv_machine_put (machine, instruction->a, lv_value_retain (value));
  return TRUE;
}

static gboolean
divide (LvMachine *machine, const LvInstruction *instruction)
{
  const LvTraits *traits = machine->program->traits;
  gint64 dividend = lv_machine_register (machine, instruction->b)->integer;
  gint64 divisor = lv_machine_register (machine, instruction->c)->integer;
  gboolean is_modulo =
      instruction->opcode == LV_OP_MODULO || instruction->opcode == LV_OP_MODULO_CONSTANT;

  if (divisor == 0)
    return lv_machine_fail (
        machine,
        (LvFault){ LV_FAULT_DIVISION_BY_ZERO, lv_machine_node (machine, instruction)->last_child });

  /* The smallest integer divided by -1 would trap, where the languages want it to wrap. */
  gint64 quotient = divisor == -1 ? (gint64) - (guint64)dividend : dividend / divisor;
  gint64 remainder = divisor == -1 ? 0 : dividend % divisor;

  if (traits->floors_division && remainder != 0 && (remainder < 0) != (divisor < 0))
    {
      quotient--;
      remainder += divisor;
    }
  if (traits->integer_bits == 32)
    quotient = (gint32)quotient;
  lv_machine_put (machine, instruction->a, lv_integer (is_modulo ? remainder : quotient));
  return TRUE;
}

static gboolean
compare (LvMachine *machine, const LvInstruction *instruction)
{
  gboolean equal;

  if (!lv_machine_compare (machine, instruction, &equal))
    return FALSE;
  if (lv_opcodes[instruction->opcode].flow == LV_FLOW_BRANCH)
    machine->jumps = equal == (instruction->opcode == LV_OP_JUMP_SAME);
  else
    lv_machine_put (machine, instruction->a,
                    lv_boolean (equal == (instruction->opcode == LV_OP_SAME)));
  return TRUE;
}

static gboolean
take_part (LvMachine *machine, const LvInstruction *instruction)
{
  lv_machine_take_part (machine, instruction, lv_instruction_part (instruction));
  return TRUE;
}

/* Does the ADD, SUBTRACT or MULTIPLY that a builtin overloads. */
static gboolean
calculate (LvMachine *machine, const LvInstruction *instruction)
{
  guint64 left = lv_machine_register (machine, instruction->b)->integer;
  guint64 right = lv_machine_register (machine, instruction->c)->integer;
  gint64 result = instruction->plain >= LV_OP_MULTIPLY   ? left * right
                  : instruction->plain >= LV_OP_SUBTRACT ? left - right
                                                         : left + right;

  if (machine->program->traits->integer_bits == 32)
    result = (gint32)result;
  lv_machine_put (machine, instruction->a, lv_integer (result));
  return TRUE;
}

static gboolean
apply (LvMachine *machine, const LvInstruction *instruction)
{
  LvTypeSet types = lv_machine_register (machine, instruction->b)->type
                    | lv_machine_register (machine, instruction->c)->type;

  if (types != instruction->types)
    return lv_machine_apply (machine, instruction);
  if (types == LV_TYPE_INTEGER)
    return calculate (machine, instruction);
  return take_part (machine, instruction);
}

static gboolean
fetch (LvMachine *machine, const LvInstruction *instruction)
{
  const LvValue *collection = lv_machine_register (machine, instruction->b);
  guint64 position = lv_machine_register (machine, instruction->c)->integer;

  machine->jumps =
      collection->type == LV_TYPE_COLLECTION && position < collection->collection->length;
  return !machine->jumps || lv_machine_next_item (machine, instruction);
}

static gboolean
make_pair (LvMachine *machine, const LvInstruction *instruction)
{
  LvValue first = lv_machine_take (machine, instruction->b);
  LvValue second = lv_machine_take (machine, instruction->c);

  return lv_machine_put_object (machine, instruction,
                                lv_heap_new_pair (&machine->state.heap, first, second));
}

static gboolean
release (LvMachine *machine, const LvInstruction *instruction)
{
  if (lv_machine_register (machine, instruction->a)->type & LV_TYPES_HEAP)
    lv_machine_put (machine, instruction->a, (LvValue){ .type = LV_TYPE_UNASSIGNED });
  return TRUE;
}

static void
unbind_latest (LvMachine *machine)
{
  const LvBinding *binding = &machine->state.bindings[--machine->state.n_bindings];

  lv_machine_put (machine, binding->offset, binding->saved);
}

static gboolean
unbind (LvMachine *machine, const LvInstruction *instruction)
{
  for (gint32 count = instruction->b; count > 0; count--)
    unbind_latest (machine);
  return TRUE;
}

/* The search is as long as the returns that follow it, so it adds no more than a constant. */
static gboolean
check_loop (LvMachine *machine, const LvInstruction *instruction)
{
  const LvState *state = &machine->state;

  for (guint i = state->n_calls; i-- > 0;)
    if (state->calls[i]->in_loop)
      return TRUE;
  return fail_here (machine, instruction, LV_FAULT_STRAY_BREAK);
}

static gboolean
note_write (LvMachine *machine, const LvInstruction *instruction)
{
  const LvValue *variable = lv_machine_register (machine, instruction->a);

  machine->touch.variable_clock = machine->state.clock;
  machine->touch.slot = variable - machine->state.registers;
  if (variable->type == LV_TYPE_ALIAS && !instruction->b)
    lv_machine_touch (machine, variable->list, variable->position, TRUE);
  return TRUE;
}

static gboolean
is_at_top_level (const LvState *state)
{
  if (state->n_bindings == 0)
    return TRUE;

  gint32 latest = lv_binding_declaration (&state->bindings[state->n_bindings - 1]);

  return lv_code_declaration (state->code, latest)->owner->kind == LV_NODE_PROGRAM;
}

/* An END may stand inside blocks and calls, whose names hide those of the top level. */
static gboolean
finish (LvMachine *machine, const LvInstruction *instruction)
{
  while (!is_at_top_level (&machine->state))
    unbind_latest (machine);
  if (!machine->program->traits->prints_variables || lv_machine_print_variables (machine))
    machine->status = LV_MACHINE_FINISHED;
  return FALSE;
}

gboolean
lv_machine_reserve (LvMachine *machine, const LvInstruction *instruction)
{
  LvState *state = &machine->state;
  gboolean is_call = lv_opcodes[instruction->opcode].flow == LV_FLOW_CALL;

  if (is_call && state->n_calls == LV_MAX_CALLS)
    return fail_here (machine, instruction, LV_FAULT_TOO_MANY_CALLS);
  if (is_call && state->n_calls == state->calls_capacity)
    {
      const LvCallSite **calls =
          lv_heap_grow_stack (&state->heap, state->calls, &state->calls_capacity, sizeof *calls);

      if (calls == NULL)
        return lv_machine_fail_on_memory (machine, instruction);
      state->calls = calls;

      /* So the loop meets the limit and a full stack with one test. */
      state->calls_capacity = MIN (state->calls_capacity, LV_MAX_CALLS);
    }
  if (instruction->opcode != LV_OP_GOSUB && state->n_bindings == state->bindings_capacity)
    {
      LvBinding *bindings = lv_heap_grow_stack (&state->heap, state->bindings,
                                                &state->bindings_capacity, sizeof *bindings);

      if (bindings == NULL)
        return lv_machine_fail_on_memory (machine, instruction);
      state->bindings = bindings;
    }
  return TRUE;
}

const LvOperation lv_operations[LV_N_OPCODES] = {
  [LV_OP_READ] = read_variable,
  [LV_OP_CHECK] = refuse_operand,
  [LV_OP_WRITE] = write_variable,
  [LV_OP_ASSIGN] = assign,
  [LV_OP_WRITE_NAME] = refuse_name,
  [LV_OP_RELEASE] = release,
  [LV_OP_UNBIND... LV_OP_UNBIND_MANY] = unbind,
  [LV_OP_ALIAS_ANY... LV_OP_ALIAS] = lv_machine_alias,
  [LV_OP_ALIAS_CELL] = lv_machine_alias_cell,
  [LV_OP_DIVIDE... LV_OP_MODULO_CONSTANT] = divide,
  [LV_OP_SAME... LV_OP_DIFFERENT] = compare,
  [LV_OP_PAIR] = make_pair,
  [LV_OP_FIRST... LV_OP_SECOND] = take_part,
  [LV_OP_BUILTIN] = apply,
  [LV_OP_CHECK_OPERAND] = lv_machine_check_operand,
  [LV_OP_NEW_LIST] = lv_machine_new_list,
  [LV_OP_LOAD... LV_OP_LOAD_INTEGER] = lv_machine_load,
  [LV_OP_STORE... LV_OP_STORE_INTEGER] = lv_machine_store,
  [LV_OP_APPEND... LV_OP_APPEND_SCALAR] = lv_machine_append,
  [LV_OP_PRINT] = lv_machine_print,
  [LV_OP_INPUT] = lv_machine_input,
  [LV_OP_EXTENSION] = lv_machine_call_extension,
  [LV_OP_JUMP_SAME... LV_OP_JUMP_DIFFERENT] = compare,
  [LV_OP_CHECK_STEP] = check_step,
  [LV_OP_FOREACH_NEXT] = fetch,
  [LV_OP_RETURN] = refuse_return,
  [LV_OP_CHECK_LOOP] = check_loop,
  [LV_OP_FAIL] = fail,
  [LV_OP_FINISH] = finish,
  [LV_OP_NOTE_WRITE] = note_write,
};
