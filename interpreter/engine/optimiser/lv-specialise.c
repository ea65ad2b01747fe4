/* Rewrites each block with the types that are known in it. `x = y + 1`, compiled as
 *
 *   READ t, y;  ADD t, t, 1;  WRITE x, t
 *
 * becomes the one instruction ADD x, y, 1 when y is proved to be an integer and x to hold nothing
 * that must be released.
 *
 * It relies on three things. No expression changes a variable. A temporary's value is used once,
 * apart from a CHECK of it. And that value comes from the last instruction before it in the code
 * that fills the temporary, even in another block; only the MOVEs of a short circuit share one. */
#include "engine/optimiser/lv-infer.h"
#include "engine/optimiser/lv-passes.h"

typedef struct
{
  LvCode *code;
  const LvTypeSet *types; /* as they are before the current instruction */
  LvInstruction *last;    /* the latest instruction of the block that was kept, or NULL */

  /* By temporary: the comparison, or the READ with nothing to check, that filled it; or NULL. */
  LvInstruction **producers;
} Specialiser;

static gboolean
is_only (const Specialiser *self, gint32 slot, LvTypeSet allowed)
{
  return (self->types[slot] & ~(allowed | LV_CELLS (LV_TYPES_IN_CELLS))) == 0;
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

/* The cheapest opcode that does the same, given the types. */
static LvOpcode
cheapest_opcode (const Specialiser *self, LvInstruction *instruction)
{
  static const guint8 on_scalars[LV_N_OPCODES] = {
    [LV_OP_SAME] = LV_OP_EQUAL,
    [LV_OP_DIFFERENT] = LV_OP_NOT_EQUAL,
    [LV_OP_JUMP_SAME] = LV_OP_JUMP_EQUAL,
    [LV_OP_JUMP_DIFFERENT] = LV_OP_JUMP_NOT_EQUAL,
  };
  LvOpcode opcode = instruction->opcode;
  gint32 a = instruction->a;
  gint32 b = instruction->b;

  if (on_scalars[opcode] != 0)
    return are_alike_scalars (self, b, instruction->c) ? on_scalars[opcode] : opcode;
  switch (opcode)
    {
    case LV_OP_BUILTIN:
      return instruction->plain != LV_OP_NOTHING
                     && (self->types[b] | self->types[instruction->c]) == instruction->types
                 ? instruction->plain
                 : opcode;
    case LV_OP_CHECK:
      return is_only (self, a, instruction->types) ? LV_OP_NOTHING : opcode;
    case LV_OP_READ:
      return is_only (self, b, instruction->types & LV_TYPES_SCALAR) ? LV_OP_MOVE : opcode;
    case LV_OP_ASSIGN:
      if (!is_only (self, a, LV_TYPE_UNASSIGNED | LV_TYPES_VALUE | LV_TYPE_LIST))
        return opcode;
      G_GNUC_FALLTHROUGH;
    case LV_OP_WRITE:
      return (self->types[a] | self->types[b]) & LV_TYPES_HEAP ? LV_OP_WRITE : LV_OP_MOVE;
    case LV_OP_WRITE_NAME:
      return is_only (self, a, LV_TYPE_UNASSIGNED | LV_TYPE_INTEGER) ? LV_OP_MOVE : opcode;
    case LV_OP_RELEASE:
      return self->types[a] & LV_TYPES_HEAP ? opcode : LV_OP_NOTHING;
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

static gboolean
is_comparison (const LvInstruction *instruction)
{
  return instruction->opcode >= LV_OP_LESS && instruction->opcode <= LV_OP_NOT_EQUAL;
}

static LvInstruction *
producer_of (const Specialiser *self, gint32 slot)
{
  return lv_code_is_temporary (self->code, slot) ? self->producers[slot] : NULL;
}

/* Uses a variable where a temporary was only a copy of it. */
static void
bypass_copies (Specialiser *self, LvInstruction *instruction)
{
  for (guint i = 1; i < LV_MOST_REGISTERS; i++)
    {
      gint32 *operand = lv_instruction_operand (instruction, i);
      LvInstruction *copy =
          lv_opcodes[instruction->opcode].operands[i] == 'r' ? producer_of (self, *operand) : NULL;

      if (copy != NULL && !is_comparison (copy))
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

  if (producer == NULL || !lv_code_is_temporary (self->code, assignment->b)
      || producer->a != assignment->b || lv_opcodes[producer->opcode].operands[0] != 'w')
    return;

  /* A builtin releases what it overwrites, and may even reuse it. */
  if (assignment->opcode == LV_OP_MOVE || producer->opcode == LV_OP_BUILTIN)
    {
      producer->a = assignment->a;
      lv_code_origin (self->code, producer)->known[0] = self->types[assignment->a];
      assignment->opcode = LV_OP_NOTHING;
    }
}

/* A NOT, a jump on a boolean and a program's own `== False` all compare it with false. If it comes
 * from a comparison, they make that one themselves. Its operands are still in their registers. */
static void
bypass_comparison (Specialiser *self, LvInstruction *test)
{
  LvInstruction *comparison = producer_of (self, test->b);

  if (comparison == NULL || test->c >= 0 || self->types[test->c] != LV_TYPE_BOOLEAN
      || lv_code_constant (self->code, test->c).integer != FALSE)
    return;
  if (test->opcode != LV_OP_JUMP_NOT_EQUAL)
    lv_comparison_negate (&comparison->opcode, &comparison->b, &comparison->c);
  test->opcode =
      test->opcode == LV_OP_EQUAL ? comparison->opcode : lv_comparison_jump (comparison->opcode);
  test->b = comparison->b;
  test->c = comparison->c;
  comparison->opcode = LV_OP_NOTHING;
}

static gboolean
fills_temporary (const LvCode *code, const LvInstruction *instruction)
{
  return lv_opcodes[instruction->opcode].operands[0] == 'w'
         && lv_code_is_temporary (code, instruction->a);
}

/* Keeps what is known of the operands, for native code. */
static void
note_types (const Specialiser *self, LvInstruction *instruction)
{
  LvOrigin *origin = lv_code_origin (self->code, instruction);
  const char *operands = lv_opcodes[instruction->opcode].operands;

  for (guint i = 0; operands[i] != '\0'; i++)
    if (operands[i] != '-')
      origin->known[i] = self->types[*lv_instruction_operand (instruction, i)];
}

static void
specialise (Specialiser *self, LvInstruction *instruction)
{
  gboolean is_read = instruction->opcode == LV_OP_READ;
  gboolean is_copy = is_read && is_only (self, instruction->b, instruction->types);

  if (!is_read)
    bypass_copies (self, instruction);
  instruction->opcode = cheapest_opcode (self, instruction);
  if (instruction->opcode == LV_OP_EQUAL || instruction->opcode == LV_OP_JUMP_EQUAL
      || instruction->opcode == LV_OP_JUMP_NOT_EQUAL)
    bypass_comparison (self, instruction);
  note_types (self, instruction);
  if (fills_temporary (self->code, instruction))
    self->producers[instruction->a] = is_copy || is_comparison (instruction) ? instruction : NULL;
  else if ((instruction->opcode == LV_OP_CHECK || instruction->opcode == LV_OP_CHECK_OPERAND)
           && lv_code_is_temporary (self->code, instruction->a))
    self->producers[instruction->a] = NULL; /* The check needs the value to be there. */
  if (!is_read && (instruction->opcode == LV_OP_MOVE || instruction->opcode == LV_OP_WRITE))
    bypass_assignment (self, instruction);
  if (instruction->opcode != LV_OP_NOTHING)
    self->last = instruction;
}

static void
specialise_block (Specialiser *self, LvInference *inference, guint block)
{
  self->last = NULL;
  for (guint at = inference->block_starts[block]; at < inference->block_starts[block + 1]; at++)
    {
      LvInstruction original = self->code->instructions[at];

      specialise (self, &self->code->instructions[at]);
      lv_inference_apply (inference, &original);
      if (fills_temporary (self->code, &original))
        self->code->origins[at].known[0] = self->types[original.a];
    }
}

/* Where inference gave up, the user of a temporary may be past that point, and expect nothing. */
static void
forget_expectations (LvCode *code)
{
  for (guint address = 0; address < code->length; address++)
    if (fills_temporary (code, &code->instructions[address]))
      code->origins[address].known[0] = 0;
}

void
lv_specialise (LvCode *code)
{
  g_autoptr (LvInference) inference = lv_inference_new (code);
  g_autofree LvInstruction **producers = g_new0 (LvInstruction *, code->n_temporaries);
  Specialiser self = { code, inference->types, .producers = producers };

  while (lv_inference_advance (inference))
    for (guint block = inference->first_block; block < inference->end_block; block++)
      if (lv_inference_enter (inference, block))
        specialise_block (&self, inference, block);
  if (!inference->is_complete)
    forget_expectations (code);
}
