/* Reading and writing the operands of the current instruction: contents, types and references. */
#include "engine/native/lv-translator.h"
#include "engine/optimiser/lv-infer.h"

#define ANY_TYPE ((1 << LV_CELL_SHIFT) - 1)

static gint32
slot_of (const LvTranslator *self, guint operand)
{
  LvInstruction instruction = *self->at;

  return lv_slot_at (*lv_instruction_operand (&instruction, operand));
}

static LvTypeSet
known (const LvTranslator *self, guint operand)
{
  return lv_code_origin (self->code, self->at)->known[operand];
}

gboolean
lv_operand_is_temporary (const LvTranslator *self, LvLetter operand)
{
  return lv_code_is_temporary (self->code, slot_of (self, operand));
}

LvTypeSet
lv_operand_types (const LvTranslator *self, LvLetter operand)
{
  gint32 slot = slot_of (self, operand);
  LvTypeSet types = known (self, operand) & ANY_TYPE;

  if (slot < 0)
    return lv_code_constant (self->code, slot).type;
  return types != 0 ? types : ANY_TYPE;
}

LvTypeSet
lv_operand_cell_types (const LvTranslator *self, LvLetter operand)
{
  LvTypeSet types = LV_CELL_TYPES (known (self, operand));

  return types != 0 ? types : LV_TYPES_IN_CELLS;
}

LvX86Operand
lv_operand_contents (const LvTranslator *self, LvLetter operand)
{
  gint32 slot = slot_of (self, operand);

  if (slot < 0)
    {
      LvValue constant = lv_code_constant (self->code, slot);

      /* An undeclared name is a constant too, and code that is never reached may assign to it. */
      if (constant.type != LV_TYPE_UNDECLARED && constant.integer == (gint32)constant.integer)
        return lv_x86_immediate (constant.integer);
    }
  return lv_allocation_find (&self->allocation, slot);
}

LvX86Operand
lv_operand_tag_home (const LvTranslator *self, LvLetter operand)
{
  LvX86Operand home = lv_slot_home (slot_of (self, operand));

  home.number += G_STRUCT_OFFSET (LvValue, tag);
  return home;
}

LvX86Operand
lv_operand_tag (const LvTranslator *self, LvLetter operand)
{
  return lv_tag_among (lv_operand_types (self, operand), lv_operand_tag_home (self, operand));
}

LvX86Operand
lv_native_spare (const LvTranslator *self, LvSpare spare)
{
  return lv_allocation_find_spare (&self->allocation, spare);
}

void
lv_native_move (LvTranslator *self, LvX86Operand to, LvX86Operand from)
{
  if (lv_x86_same (to, from))
    return;
  if (to.kind == LV_X86_MEMORY && from.kind == LV_X86_MEMORY)
    {
      lv_x86_emit (self->out, LV_X86_MOV, RAX, from);
      from = RAX;
    }
  lv_x86_emit (self->out, LV_X86_MOV, to, from);
}

LvX86Operand
lv_in_register (LvTranslator *self, LvX86Operand operand, LvX86Operand scratch)
{
  if (operand.kind == LV_X86_REGISTER)
    return operand;
  lv_native_move (self, scratch, operand);
  return scratch;
}

/* What `right condition left` is, in terms of `left` and `right`. */
static LvX86Condition
mirror (LvX86Condition condition)
{
  return condition >= LV_IF_LESS ? LV_IF_LESS + LV_IF_GREATER - condition : condition;
}

LvX86Condition
lv_native_compare (LvTranslator *self, LvX86Operand left, LvX86Condition condition,
                   LvX86Operand right)
{
  if (left.kind == LV_X86_IMMEDIATE && right.kind != LV_X86_IMMEDIATE)
    {
      lv_x86_emit (self->out, LV_X86_CMP, right, left);
      return mirror (condition);
    }
  lv_x86_emit (self->out, LV_X86_CMP,
               left.kind == right.kind ? lv_in_register (self, left, RAX) : left, right);
  return condition;
}

void
lv_operand_require (LvTranslator *self, LvLetter operand, LvTypeSet types, LvX86Label label)
{
  LvX86Condition fails = lv_operand_types (self, operand) & types ? LV_IF_EQUAL : LV_ALWAYS;

  if ((lv_operand_types (self, operand) & ~types) == 0)
    return;
  if (fails != LV_ALWAYS)
    lv_x86_emit_32 (self->out, LV_X86_TEST, lv_operand_tag_home (self, operand),
                    lv_x86_immediate (types));
  if (label != 0)
    lv_x86_jump (self->out, fails, label);
  else
    lv_go_slow_if (self, fails);
}

static gboolean
is_one_scalar (LvTypeSet types)
{
  return types == LV_TYPE_INTEGER || types == LV_TYPE_BOOLEAN;
}

void
lv_set_result (LvTranslator *self, LvX86Operand contents, LvX86Operand tag)
{
  lv_native_move (self, lv_operand_contents (self, LV_A), contents);
  if (!is_one_scalar (lv_operand_types (self, LV_A))
      || !lv_x86_same (tag, lv_operand_tag (self, LV_A)))
    lv_native_move (self, lv_operand_tag_home (self, LV_A), tag);
}

/* Jumps to `label` unless a value is a counted object, whose count it returns. */
static LvX86Operand
find_count (LvTranslator *self, LvX86Operand contents, LvX86Operand tag, LvTypeSet types,
            LvX86Label label)
{
  if (types & ~LV_TYPES_HEAP)
    {
      lv_x86_emit_8 (self->out, LV_X86_TEST, tag, lv_x86_immediate (LV_TYPES_HEAP));
      lv_x86_jump (self->out, LV_IF_EQUAL, label);
    }

  LvX86Operand count = FIELD (lv_in_register (self, contents, RAX), LvObject, references);

  /* With a sign, LV_IMMORTAL is the only count below 1. */
  lv_x86_emit (self->out, LV_X86_CMP, count, lv_x86_immediate (1));
  lv_x86_jump (self->out, LV_IF_LESS, label);
  return count;
}

void
lv_native_retain (LvTranslator *self, LvX86Operand contents, LvX86Operand tag, LvTypeSet types)
{
  if (!(types & LV_TYPES_HEAP))
    return;

  LvX86Label done = lv_x86_new_label (self->out);

  lv_x86_emit (self->out, LV_X86_ADD, find_count (self, contents, tag, types, done),
               lv_x86_immediate (1));
  lv_x86_place (self->out, done);
}

void
lv_native_release (LvTranslator *self, LvX86Operand contents, LvX86Operand tag, LvTypeSet types)
{
  if (!(types & LV_TYPES_HEAP))
    return;

  LvX86Label done = lv_x86_new_label (self->out);
  LvX86Operand count = find_count (self, contents, tag, types, done);

  lv_go_slow_if (self, LV_IF_EQUAL);
  lv_x86_emit (self->out, LV_X86_SUB, count, lv_x86_immediate (1));
  lv_x86_place (self->out, done);
}

/* Constants are immortal. An alias goes too: see lv_name_take(). */
void
lv_operand_take (LvTranslator *self, LvLetter operand)
{
  LvTypeSet types = lv_operand_types (self, operand);

  if (lv_operand_is_temporary (self, operand))
    {
      if (types & (LV_TYPES_HEAP | LV_TYPE_ALIAS))
        lv_native_move (self, lv_operand_tag_home (self, operand),
                        lv_x86_immediate (LV_TYPE_UNASSIGNED));
    }
  else if (slot_of (self, operand) >= 0)
    lv_native_retain (self, lv_operand_contents (self, operand),
                      lv_operand_tag_home (self, operand), types);
}

void
lv_reveal_types (LvTranslator *self)
{
  const char *roles = lv_opcodes[self->at->opcode].operands;

  for (guint i = 0; roles[i] != '\0'; i++)
    if ((roles[i] == 'r' || roles[i] == 'v') && lv_operand_is_temporary (self, i)
        && is_one_scalar (lv_operand_types (self, i)))
      lv_native_move (self, lv_operand_tag_home (self, i), lv_operand_tag (self, i));
}
