/* Rewrites each block with the types that are known in it. `x = y + 1`, compiled as
 *
 *   READ t, y;  ADD t, t, 1;  WRITE x, t
 *
 * becomes the one instruction ADD x, y, 1 when y is proved to be an integer and x to hold nothing
 * that must be released. It relies on the compiler using each temporary's value once, and on no
 * expression changing a variable. */
#include "engine/optimiser/lv-infer.h"
#include "engine/optimiser/lv-passes.h"

typedef struct
{
  LvCode *code;
  const LvTypeSet *types; /* as they are before the current instruction */
  const LvTypeSet *saved; /* by declaration: the types that it may shadow */
  LvInstruction *block;   /* its first instruction */
  LvInstruction **copies; /* by temporary: a READ with nothing to check that filled it, or NULL */
  LvInstruction *last;    /* the latest instruction of the block that was kept, or NULL */
} Specialiser;

static gboolean
is_only (const Specialiser *self, gint32 slot, LvTypeSet allowed)
{
  return (self->types[slot] & ~(allowed | LV_CELLS (LV_TYPES_IN_CELLS))) == 0;
}

static gboolean
is_temporary (const Specialiser *self, gint32 slot)
{
  return (guint)slot < self->code->n_temporaries;
}

static gboolean
are_alike_scalars (const Specialiser *self, gint32 left, gint32 right)
{
  LvTypeSet either = self->types[left] | self->types[right];

  return either == LV_TYPE_INTEGER || either == LV_TYPE_BOOLEAN;
}

/* Picks among the forms of LOAD or STORE, whose opcodes follow the general one. */
static LvOpcode
for_cells (LvOpcode general, LvTypeSet cells)
{
  G_STATIC_ASSERT (LV_OP_LOAD_INTEGER == LV_OP_LOAD + 2 && LV_OP_STORE_INTEGER == LV_OP_STORE + 2);

  return cells == LV_TYPE_INTEGER ? general + 2 : (cells & LV_TYPES_HEAP) ? general : general + 1;
}

static LvOpcode
for_division (const Specialiser *self, LvInstruction *instruction)
{
  gint64 divisor = instruction->c < 0 ? lv_code_constant (self->code, instruction->c).integer : 0;

  if (divisor <= 0 || (divisor & (divisor - 1)) != 0)
    return LV_OP_DIVIDE;
  instruction->c = __builtin_ctzll (divisor);
  return self->code->traits->floors_division ? LV_OP_SHIFT : LV_OP_SHIFT_TO_ZERO;
}

static LvOpcode
for_unbinding (const Specialiser *self, const LvInstruction *instruction)
{
  gint32 latest = instruction->c;

  for (gint32 count = instruction->b; count > 0; count--)
    {
      const LvDeclaration *declaration = lv_code_declaration (self->code, latest);

      /* A scope may declare a name twice, so what one binding restores the next may end. */
      if ((self->types[declaration->slot] | (count > 1 ? self->saved[latest] : 0)) & LV_TYPES_HEAP)
        return LV_OP_UNBIND;
      latest = declaration->previous;
    }
  return LV_OP_UNBIND_SCALARS;
}

/* The cheapest opcode that does the same, given the types. */
static LvOpcode
cheapest_opcode (const Specialiser *self, LvInstruction *instruction)
{
  static const guint8 on_scalars[LV_N_OPCODES] = {
    [LV_OP_SAME] = LV_OP_EQUAL,           [LV_OP_DIFFERENT] = LV_OP_NOT_EQUAL,
    [LV_OP_JUMP_SAME] = LV_OP_JUMP_EQUAL, [LV_OP_JUMP_DIFFERENT] = LV_OP_JUMP_NOT_EQUAL,
    [LV_OP_ADD_ANY] = LV_OP_ADD_32,       [LV_OP_MULTIPLY_ANY] = LV_OP_MULTIPLY_32,
  };
  LvOpcode opcode = instruction->opcode;
  gint32 a = instruction->a;
  gint32 b = instruction->b;

  if (on_scalars[opcode] != 0)
    return are_alike_scalars (self, b, instruction->c) ? on_scalars[opcode] : opcode;
  switch (opcode)
    {
    case LV_OP_CHECK:
      return is_only (self, a, instruction->types) ? LV_OP_NOTHING : opcode;
    case LV_OP_READ:
      return is_only (self, b, instruction->types & LV_TYPES_SCALAR) ? LV_OP_MOVE : opcode;
    case LV_OP_WRITE:
      return (self->types[a] | self->types[b]) & LV_TYPES_HEAP ? opcode : LV_OP_MOVE;
    case LV_OP_WRITE_NAME:
      return is_only (self, a, LV_TYPE_UNASSIGNED | LV_TYPE_INTEGER) ? LV_OP_MOVE : opcode;
    case LV_OP_RELEASE:
      return self->types[a] & LV_TYPES_HEAP ? opcode : LV_OP_NOTHING;
    case LV_OP_UNBIND:
      return for_unbinding (self, instruction);
    case LV_OP_DIVIDE:
      return for_division (self, instruction);
    case LV_OP_LOAD:
      return for_cells (opcode, LV_CELL_TYPES (self->types[b]));
    case LV_OP_STORE:
      return for_cells (opcode, LV_CELL_TYPES (self->types[a]) | self->types[instruction->c]);
    case LV_OP_APPEND:
      return self->types[b] & LV_TYPES_HEAP ? opcode : LV_OP_APPEND_SCALAR;
    default:
      return opcode;
    }
}

/* Uses a variable where a temporary was only a copy of it. */
static void
bypass_copies (Specialiser *self, LvInstruction *instruction)
{
  for (guint i = 1; i < 3; i++)
    {
      gint32 *operand = lv_instruction_operand (instruction, i);

      if (lv_opcodes[instruction->opcode].operands[i] != 'r' || !is_temporary (self, *operand))
        continue;

      LvInstruction *copy = g_steal_pointer (&self->copies[*operand]);

      if (copy != NULL && copy >= self->block)
        {
          *operand = copy->b;
          copy->opcode = LV_OP_NOTHING;
        }
    }
}

/* Has the instruction before an assignment put its result straight in the variable. */
static void
bypass_assignment (Specialiser *self, LvInstruction *assignment)
{
  LvInstruction *producer = self->last;

  if (producer == NULL || !is_temporary (self, assignment->b) || producer->a != assignment->b
      || lv_opcodes[producer->opcode].operands[0] != 'w')
    return;

  /* Arithmetic on vectors releases what it overwrites, and may even reuse it. */
  if (assignment->opcode == LV_OP_MOVE || producer->opcode == LV_OP_ADD_ANY
      || producer->opcode == LV_OP_MULTIPLY_ANY)
    {
      producer->a = assignment->a;
      assignment->opcode = LV_OP_NOTHING;
    }
}

/* A NOT is compiled as being equal to false. That of a comparison becomes the opposite one. */
static void
bypass_negation (Specialiser *self, LvInstruction *negation)
{
  static const guint8 opposites[LV_N_OPCODES] = {
    [LV_OP_LESS] = LV_OP_LESS_EQUAL,
    [LV_OP_LESS_EQUAL] = LV_OP_LESS,
    [LV_OP_EQUAL] = LV_OP_NOT_EQUAL,
    [LV_OP_NOT_EQUAL] = LV_OP_EQUAL,
  };
  LvInstruction *comparison = self->last;

  if (comparison == NULL || opposites[comparison->opcode] == 0 || !is_temporary (self, negation->b)
      || comparison->a != negation->b || negation->c >= 0
      || lv_code_constant (self->code, negation->c).integer != FALSE)
    return;
  *comparison = (LvInstruction){ .opcode = opposites[comparison->opcode],
                                 .a = negation->a,
                                 .b = comparison->c,
                                 .c = comparison->b };
  negation->opcode = LV_OP_NOTHING;
}

static void
specialise (Specialiser *self, LvInstruction *instruction)
{
  gboolean is_read = instruction->opcode == LV_OP_READ;

  if (!is_read)
    bypass_copies (self, instruction);
  instruction->opcode = cheapest_opcode (self, instruction);
  if (is_read)
    self->copies[instruction->a] =
        is_only (self, instruction->b, instruction->types) ? instruction : NULL;
  else if (instruction->opcode == LV_OP_MOVE || instruction->opcode == LV_OP_WRITE)
    bypass_assignment (self, instruction);
  else if (instruction->opcode == LV_OP_EQUAL)
    bypass_negation (self, instruction);
  if (instruction->opcode != LV_OP_NOTHING)
    self->last = instruction;
}

static void
specialise_block (Specialiser *self, LvInference *inference, guint block)
{
  const LvInstruction *end = self->code->instructions + inference->block_starts[block + 1];

  self->block = self->code->instructions + inference->block_starts[block];
  self->last = NULL;
  for (LvInstruction *instruction = self->block; instruction < end; instruction++)
    {
      LvInstruction original = *instruction;

      specialise (self, instruction);
      lv_inference_apply (inference, &original);
    }
}

void
lv_specialise (LvCode *code)
{
  g_autoptr (LvInference) inference = lv_inference_new (code);
  g_autofree LvInstruction **copies = g_new0 (LvInstruction *, code->n_temporaries);
  Specialiser self = { code, inference->types, inference->saved, .copies = copies };

  while (lv_inference_advance (inference))
    for (guint block = inference->first_block; block < inference->end_block; block++)
      if (lv_inference_enter (inference, block))
        specialise_block (&self, inference, block);
}
