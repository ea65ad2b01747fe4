/* What each instruction does to the types of registers, supposing that it does not fail. */
#include "engine/optimiser/lv-infer.h"

#define TYPES_VARIABLE (LV_TYPE_UNASSIGNED | LV_TYPE_INTEGER)
#define TYPES_BOXED (LV_TYPE_UNASSIGNED | LV_TYPES_VALUE)
#define ALL_CELLS LV_CELLS (LV_TYPES_IN_CELLS)

static void
grow_fact (LvInference *inference, LvTypeSet *fact, LvTypeSet types)
{
  inference->facts_grew |= (types & ~*fact) != 0;
  *fact |= types;
}

/* Notes that a call which is in progress may find `types` in a register when it resumes. */
static void
note_written (LvInference *inference, gint32 slot, LvTypeSet types)
{
  if (inference->code->call_sites->len > 0)
    grow_fact (inference, &inference->written[slot], types);
}

/* After a check, a variable has one of the types that pass it. */
static void
narrow (LvInference *inference, gint32 slot, LvTypeSet allowed)
{
  if (slot >= 0)
    inference->types[slot] &= allowed | ((allowed & LV_TYPE_LIST) ? ALL_CELLS : 0);
}

void
lv_inference_bind (LvInference *inference, gint32 slot, LvTypeSet types, gint32 declaration)
{
  grow_fact (inference, &inference->saved[declaration], inference->types[slot]);
  inference->types[slot] = types;
}

static void
unbind (LvInference *inference, gint32 latest, gint32 count)
{
  inference->work_left -= count;
  for (; count > 0; count--)
    {
      const LvDeclaration *declaration = lv_code_declaration (inference->code, latest);

      inference->types[declaration->slot] = inference->saved[latest];
      latest = declaration->previous;
    }
}

/* In a register that may hold one of `replaced`, `replacement` takes their place. */
static void
replace (LvInference *inference, gint32 slot, LvTypeSet replaced, LvTypeSet replacement)
{
  if (inference->types[slot] & replaced)
    {
      inference->types[slot] = (inference->types[slot] & ~replaced) | replacement;
      note_written (inference, slot, replacement);
    }
}

static void
add_types (LvInference *inference, gint32 slot, LvTypeSet types)
{
  if (slot < 0)
    return;
  inference->types[slot] |= types;
  note_written (inference, slot, types);
}

static LvTypeSet
result_of_builtin (const LvInference *inference, const LvInstruction *instruction)
{
  const LvBuiltin *builtin = lv_code_builtin (inference->code, instruction);
  const LvTypeSet *types = inference->types;
  LvTypeSet operands[] = { types[instruction->b], types[instruction->c], types[instruction->d] };

  return builtin->infer != NULL ? builtin->infer (operands) : builtin->result;
}

/* The types of the result of an instruction that has one. It may change other registers too. */
static LvTypeSet
result_of (LvInference *inference, const LvInstruction *instruction)
{
  const LvTraits *traits = inference->code->traits;
  const LvTypeSet *types = inference->types;

  switch (instruction->opcode)
    {
    case LV_OP_READ:
      {
        LvTypeSet found = types[instruction->b];

        narrow (inference, instruction->b, instruction->types | LV_TYPE_ALIAS);
        return (found | ((found & LV_TYPE_ALIAS) ? lv_traits_stored_types (traits) : 0))
               & instruction->types;
      }
    case LV_OP_WRITE:
      return types[instruction->b];
    case LV_OP_MOVE:
      /* Both ways through a short circuit must agree, even one that a failed check cuts off. */
      return lv_code_is_temporary (inference->code, instruction->a) ? LV_TYPE_BOOLEAN
                                                                    : types[instruction->b];
    case LV_OP_ALIAS:
    case LV_OP_ALIAS_ANY:
      replace (inference, instruction->b, TYPES_BOXED, LV_TYPE_ALIAS);
      return types[instruction->b];
    case LV_OP_ALIAS_CELL:
      return LV_TYPE_ALIAS;
    case LV_OP_LESS ... LV_OP_DIFFERENT:
      return LV_TYPE_BOOLEAN;
    case LV_OP_BUILTIN:
      return result_of_builtin (inference, instruction);
    case LV_OP_PAIR:
      return LV_TYPE_PAIR;
    case LV_OP_FIRST:
    case LV_OP_SECOND:
    case LV_OP_EXTENSION:
      return LV_TYPES_VALUE;
    case LV_OP_NEW_LIST:
      /* An alias can store in any array, unseen from here. */
      return LV_TYPE_LIST
             | LV_CELLS (instruction->types
                         | (lv_traits_bind_names (traits) ? lv_traits_stored_types (traits)
                                                          : LV_TYPE_INTEGER));
    case LV_OP_LOAD:
      return LV_CELL_TYPES (types[instruction->b]) & LV_TYPES_VALUE;
    case LV_OP_INPUT:
      return lv_traits_input_type (traits);
    default:
      return LV_TYPE_INTEGER;
    }
}

void
lv_inference_apply (LvInference *inference, const LvInstruction *instruction)
{
  LvTypeSet *types = inference->types;
  gint32 a = instruction->a;

  if (lv_opcodes[instruction->opcode].operands[0] == 'w')
    {
      types[a] = result_of (inference, instruction);
      if (!lv_code_is_temporary (inference->code, a))
        note_written (inference, a, types[a]);
      return;
    }
  switch (instruction->opcode)
    {
    case LV_OP_CHECK:
      return narrow (inference, a, instruction->types);
    case LV_OP_ASSIGN:
      narrow (inference, a, TYPES_BOXED | LV_TYPE_LIST | LV_TYPE_ALIAS);
      return replace (inference, a, (LvTypeSet)~LV_TYPE_ALIAS, types[instruction->b]);
    case LV_OP_WRITE_NAME:
      narrow (inference, a, TYPES_VARIABLE | LV_TYPE_ALIAS);
      return replace (inference, a, TYPES_VARIABLE, LV_TYPE_INTEGER);
    case LV_OP_RELEASE:
      return replace (inference, a, LV_TYPES_HEAP | ALL_CELLS, LV_TYPE_UNASSIGNED);
    case LV_OP_BIND:
      return lv_inference_bind (inference, a, types[instruction->b], instruction->c);
    case LV_OP_UNBIND:
    case LV_OP_UNBIND_MANY:
      return unbind (inference, instruction->c, instruction->b);
    case LV_OP_STORE:
      return add_types (inference, a, LV_CELLS (types[instruction->c]));
    case LV_OP_APPEND:
      return add_types (inference, a, LV_CELLS (types[instruction->b]));
    case LV_OP_FOREACH_NEXT:
    case LV_OP_FOREACH_PACKED:
      return add_types (inference, a, instruction->types);
    default:
      return;
    }
}
