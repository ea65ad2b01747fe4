/* Translates jumps, the tests that they make, and the instructions of loops. */
#include "engine/native/lv-translator.h"

static LvMember *
find_target (const LvTranslator *self)
{
  return lv_unit_find (self->unit, lv_code_destination (self->code, self->member->address));
}

/* Whatever runs for long goes back to an anchor again and again, so only there is fuel checked. */
static gboolean
goes_back_to_anchor (const LvTranslator *self, const LvMember *target)
{
  return target->address <= self->member->address
         && self->code->instructions[target->address].opcode == LV_OP_ANCHOR;
}

/* Owes what the target expects. The first jump to it chooses that, unless it enters a loop, where
 * every pass would have to adapt. */
static void
prepare_jump (LvTranslator *self)
{
  LvMember *target = find_target (self);

  if (target == NULL || goes_back_to_anchor (self, target))
    return;
  if (!target->is_settled && target->depth <= self->member->depth)
    target->owed = self->owed + self->at->weight;
  target->is_settled = TRUE;
  lv_native_owe (self, target->owed - self->at->weight);
}

static void
jump_out (LvTranslator *self, LvX86Condition condition)
{
  LvX86Label exit = lv_x86_new_label (self->out);

  lv_x86_jump (self->out, condition, exit);
  lv_x86_begin_aside (self->out, exit);
  lv_native_leave (self, lv_code_destination (self->code, self->member->address),
                   self->owed + self->at->weight);
  lv_x86_end_aside (self->out);
}

static void
jump_back (LvTranslator *self, LvX86Condition condition, const LvMember *target)
{
  LvX86Label not_taken = lv_x86_new_label (self->out);

  if (condition != LV_ALWAYS)
    lv_x86_jump (self->out, lv_x86_opposite (condition), not_taken);
  lv_x86_emit (self->out, LV_X86_SUB, FUEL, lv_x86_immediate (self->owed + self->at->weight));
  lv_x86_jump (self->out, LV_IF_GREATER_EQUAL, target->label);
  lv_native_leave (self, target->address, 0);
  lv_x86_place (self->out, not_taken);
}

void
lv_jump_if (LvTranslator *self, LvX86Condition condition)
{
  const LvMember *target = find_target (self);

  prepare_jump (self);
  if (target == NULL)
    jump_out (self, condition);
  else if (goes_back_to_anchor (self, target))
    jump_back (self, condition, target);
  else
    lv_x86_jump (self->out, condition, target->label);
}

void
lv_translate_jump (LvTranslator *self)
{
  lv_jump_if (self, LV_ALWAYS);
}

/* Puts the number of a literal string in a register. Any other string goes the slow way. */
static void
load_literal (LvTranslator *self, LvX86Operand number, LvLetter string)
{
  LvX86Operand object = lv_in_register (self, lv_operand_contents (self, string), number);

  lv_x86_emit_32 (self->out, LV_X86_MOV, number, FIELD (object, LvString, literal));
  lv_x86_emit_32 (self->out, LV_X86_TEST, number, number);
  lv_go_slow_if (self, LV_IF_EQUAL);
}

/* A literal is immortal, so there is no reference to release. */
static void
compare_literals (LvTranslator *self)
{
  lv_operand_require (self, LV_B, LV_TYPE_STRING, 0);
  lv_operand_require (self, LV_C, LV_TYPE_STRING, 0);
  load_literal (self, RAX, LV_B);
  load_literal (self, RDX, LV_C);
  for (LvLetter operand = LV_B; operand <= LV_C; operand++)
    if (lv_operand_is_temporary (self, operand))
      lv_operand_take (self, operand);
  lv_x86_emit_32 (self->out, LV_X86_CMP, RAX, RDX);
}

/* Sets the flags for two scalars of one type, or two literals. */
static void
compare_values (LvTranslator *self)
{
  LvTypeSet shared = lv_operand_types (self, LV_B) & lv_operand_types (self, LV_C);

  if (!(shared & LV_TYPES_SCALAR))
    return compare_literals (self);

  LvX86Label not_scalar = shared & LV_TYPE_STRING ? lv_x86_new_label (self->out) : 0;
  LvX86Label done = lv_x86_new_label (self->out);

  lv_operand_require (self, LV_B, LV_TYPES_SCALAR, not_scalar);
  lv_go_slow_if (self, lv_native_compare (self, lv_operand_tag (self, LV_B), LV_IF_NOT_EQUAL,
                                          lv_operand_tag (self, LV_C)));
  lv_native_compare (self, lv_operand_contents (self, LV_B), LV_IF_EQUAL,
                     lv_operand_contents (self, LV_C));
  lv_x86_place (self->out, done);
  if (not_scalar == 0)
    return;
  lv_x86_begin_aside (self->out, not_scalar);
  compare_literals (self);
  lv_x86_jump (self->out, LV_ALWAYS, done);
  lv_x86_end_aside (self->out);
}

static gboolean
takes_any_values (LvOpcode opcode)
{
  return opcode == LV_OP_SAME || opcode == LV_OP_DIFFERENT || opcode == LV_OP_JUMP_SAME
         || opcode == LV_OP_JUMP_DIFFERENT;
}

LvX86Condition
lv_condition_of (LvOpcode comparison)
{
  static const guint8 conditions[LV_N_OPCODES] = {
    [LV_OP_LESS] = LV_IF_LESS,
    [LV_OP_JUMP_LESS] = LV_IF_LESS,
    [LV_OP_LESS_EQUAL] = LV_IF_LESS_EQUAL,
    [LV_OP_JUMP_LESS_EQUAL] = LV_IF_LESS_EQUAL,
    [LV_OP_EQUAL] = LV_IF_EQUAL,
    [LV_OP_JUMP_EQUAL] = LV_IF_EQUAL,
    [LV_OP_NOT_EQUAL] = LV_IF_NOT_EQUAL,
    [LV_OP_JUMP_NOT_EQUAL] = LV_IF_NOT_EQUAL,
    [LV_OP_SAME] = LV_IF_EQUAL,
    [LV_OP_JUMP_SAME] = LV_IF_EQUAL,
    [LV_OP_DIFFERENT] = LV_IF_NOT_EQUAL,
    [LV_OP_JUMP_DIFFERENT] = LV_IF_NOT_EQUAL,
  };

  return conditions[comparison];
}

LvX86Condition
lv_native_test (LvTranslator *self)
{
  LvX86Condition condition = lv_condition_of (self->at->opcode);

  if (!takes_any_values (self->at->opcode))
    return lv_native_compare (self, lv_operand_contents (self, LV_B), condition,
                              lv_operand_contents (self, LV_C));
  compare_values (self);
  return condition;
}

/* A processor runs a comparison and a jump as one, if nothing comes between them. */
void
lv_translate_branch (LvTranslator *self)
{
  if (!takes_any_values (self->at->opcode))
    prepare_jump (self);
  lv_jump_if (self, lv_native_test (self));
}

void
lv_translate_check_step (LvTranslator *self)
{
  lv_go_slow_if (self, lv_native_compare (self, lv_operand_contents (self, LV_A), LV_IF_EQUAL,
                                          lv_x86_immediate (0)));
}

/* Emits `count` for a FOR that goes up, and for one that goes down. Each gets the condition under
 * which a number is past the limit. */
static void
split_on_direction (LvTranslator *self, void (*count) (LvTranslator *self, LvX86Condition past))
{
  LvX86Label down = lv_x86_new_label (self->out);
  LvX86Label done = lv_x86_new_label (self->out);

  prepare_jump (self);
  lv_x86_jump (self->out,
               lv_native_compare (self, lv_operand_contents (self, LV_C), LV_IF_LESS_EQUAL,
                                  lv_x86_immediate (0)),
               down);
  count (self, LV_IF_GREATER);
  lv_x86_place (self->out, done);
  lv_x86_begin_aside (self->out, down);
  count (self, LV_IF_LESS);
  lv_x86_jump (self->out, LV_ALWAYS, done);
  lv_x86_end_aside (self->out);
}

static void
skip_loop (LvTranslator *self, LvX86Condition past)
{
  lv_jump_if (self, lv_native_compare (self, lv_operand_contents (self, LV_A), past,
                                       lv_operand_contents (self, LV_B)));
}

void
lv_translate_for_skip (LvTranslator *self)
{
  split_on_direction (self, skip_loop);
}

/* A sum that is within the limit fits the language's integers. The last one may have to wrap, and
 * is not kept if the body has already put the counter past the limit. */
static void
advance (LvTranslator *self, LvX86Condition past)
{
  LvX86Operand counter = lv_operand_contents (self, LV_A);
  LvX86Operand limit = lv_operand_contents (self, LV_B);
  gboolean is_narrow = self->code->traits->integer_bits == 32;
  LvX86Label last = lv_x86_new_label (self->out);
  LvX86Label done = lv_x86_new_label (self->out);

  lv_native_move (self, RDX, counter);
  lv_x86_emit (self->out, LV_X86_ADD, RDX, lv_operand_contents (self, LV_C));
  if (!is_narrow)
    lv_x86_jump (self->out, LV_IF_OVERFLOW, last);
  lv_x86_jump (self->out, lv_native_compare (self, RDX, past, limit), last);
  lv_native_move (self, counter, RDX);
  lv_jump_if (self, LV_ALWAYS);

  lv_x86_place (self->out, last);
  lv_x86_jump (self->out, lv_native_compare (self, counter, past, limit), done);
  if (is_narrow)
    lv_x86_emit (self->out, LV_X86_MOVSXD, RDX, RDX);
  lv_native_move (self, counter, RDX);
  lv_x86_place (self->out, done);
}

void
lv_translate_for_next (LvTranslator *self)
{
  split_on_direction (self, advance);
}

void
lv_translate_foreach_packed (LvTranslator *self)
{
  LvX86Operand collection = lv_in_register (self, lv_operand_contents (self, LV_B), RDX);
  LvX86Operand position = lv_in_register (self, lv_operand_contents (self, LV_C), RCX);
  LvX86Operand item = lv_x86_indexed (collection, position, sizeof (gint32));
  LvX86Label done = lv_x86_new_label (self->out);

  item.number = G_STRUCT_OFFSET (LvPacked, items);
  prepare_jump (self);
  lv_x86_emit (self->out, LV_X86_CMP, position, FIELD (collection, LvPacked, length));
  lv_x86_jump (self->out, LV_IF_ABOVE_EQUAL, done);
  lv_x86_emit (self->out, LV_X86_MOVSXD, RAX, item);
  lv_set_result (self, RAX, lv_x86_immediate (LV_TYPE_INTEGER));
  lv_x86_emit (self->out, LV_X86_ADD, lv_operand_contents (self, LV_C), lv_x86_immediate (1));
  lv_jump_if (self, LV_ALWAYS);
  lv_x86_place (self->out, done);
}
