/* Translates a unit, an instruction at a time. */
#include "engine/native/lv-translator.h"

static void
translate_nothing (LvTranslator *self)
{
}

/* The machine does those that are not here. */
static LvTranslateFunc *const translations[LV_N_OPCODES] = {
  [LV_OP_READ] = lv_translate_read,
  [LV_OP_CHECK] = lv_translate_check,
  [LV_OP_WRITE] = lv_translate_write,
  [LV_OP_WRITE_NAME] = lv_translate_write_name,
  [LV_OP_MOVE] = lv_translate_move,
  [LV_OP_RELEASE] = lv_translate_release,
  [LV_OP_BIND] = lv_translate_bind,
  [LV_OP_UNBIND] = lv_translate_unbind,
  [LV_OP_ALIAS] = lv_translate_alias,
  [LV_OP_ALIAS_CELL] = lv_translate_alias_cell,
  [LV_OP_ADD... LV_OP_ADD_32] = lv_translate_arithmetic,
  [LV_OP_INCREASE... LV_OP_INCREASE_32] = lv_translate_increase,
  [LV_OP_SUBTRACT... LV_OP_MULTIPLY_32] = lv_translate_arithmetic,
  [LV_OP_DIVIDE... LV_OP_MODULO] = lv_translate_division,
  [LV_OP_DIVIDE_CONSTANT... LV_OP_MODULO_CONSTANT] = lv_translate_division_by_constant,
  [LV_OP_SHIFT] = lv_translate_shift,
  [LV_OP_SHIFT_TO_ZERO] = lv_translate_shift_to_zero,
  [LV_OP_LESS... LV_OP_NOT_EQUAL] = lv_translate_comparison,
  [LV_OP_BOTH... LV_OP_EITHER] = lv_translate_arithmetic,
  [LV_OP_SAME... LV_OP_DIFFERENT] = lv_translate_comparison,
  [LV_OP_FIRST... LV_OP_SECOND] = lv_translate_part,
  [LV_OP_BUILTIN] = lv_translate_builtin,
  [LV_OP_LOAD... LV_OP_LOAD_INTEGER] = lv_translate_load,
  [LV_OP_STORE... LV_OP_STORE_SCALAR] = lv_translate_store,
  [LV_OP_STORE_INTEGER] = lv_translate_store_integer,
  [LV_OP_APPEND... LV_OP_APPEND_SCALAR] = lv_translate_append,
  [LV_OP_JUMP] = lv_translate_jump,
  [LV_OP_JUMP_LESS... LV_OP_JUMP_DIFFERENT] = lv_translate_branch,
  [LV_OP_CHECK_STEP] = lv_translate_check_step,
  [LV_OP_FOR_SKIP] = lv_translate_for_skip,
  [LV_OP_FOR_NEXT] = lv_translate_for_next,
  [LV_OP_FOREACH_PACKED] = lv_translate_foreach_packed,
  [LV_OP_GOSUB] = lv_translate_gosub,
  [LV_OP_CALL] = lv_translate_call,
  [LV_OP_RETURN... LV_OP_RETURN_BREAKING] = lv_translate_return,
  [LV_OP_ANCHOR] = translate_nothing,
};

/* A builtin has a quick way only if its operands may be those of the operator that it overloads. */
gboolean
lv_can_translate (const LvCode *code, const LvInstruction *instruction)
{
  const LvTypeSet *known = lv_code_origin (code, instruction)->known;

  if (instruction->opcode != LV_OP_BUILTIN)
    return translations[instruction->opcode] != NULL;
  return instruction->plain != LV_OP_NOTHING
         && (known[LV_B] == 0
             || (known[LV_B] & instruction->types && known[LV_C] & instruction->types));
}

void
lv_go_slow_if (LvTranslator *self, LvX86Condition condition)
{
  if (self->slow_way == 0)
    self->slow_way = lv_x86_new_label (self->out);
  lv_x86_jump (self->out, condition, self->slow_way);
}

void
lv_go_back_if (LvTranslator *self, LvX86Condition condition)
{
  if (self->way_back == 0)
    {
      self->way_back = lv_x86_new_label (self->out);
      lv_x86_begin_aside (self->out, self->way_back);
      lv_reveal_types (self);
      lv_native_leave (self, self->member->address, self->owed);
      lv_x86_end_aside (self->out);
    }
  lv_x86_jump (self->out, condition, self->way_back);
}

void
lv_native_owe (LvTranslator *self, gint32 owed)
{
  if (owed != self->owed)
    lv_x86_emit (self->out, LV_X86_LEA, FUEL, lv_x86_memory (FUEL, owed - self->owed));
  self->owed = owed;
}

void
lv_native_leave (LvTranslator *self, guint address, gint32 owed)
{
  if (owed != 0)
    lv_x86_emit (self->out, LV_X86_SUB, FUEL, lv_x86_immediate (owed));
  lv_x86_emit_32 (self->out, LV_X86_MOV, RAX, lv_x86_immediate (address));
  lv_x86_jump (self->out, LV_ALWAYS, self->leave);
}

static void
call_machine (LvTranslator *self)
{
  lv_reveal_types (self);
  lv_native_owe (self, 0);
  lv_x86_load_wide (self->out, RAX, (guintptr)self->at);
  lv_x86_call (self->out, self->perform);
  lv_x86_jump (self->out, LV_IF_NEGATIVE, self->leave);
  if (lv_opcodes[self->at->opcode].flow == LV_FLOW_BRANCH)
    lv_jump_if (self, LV_IF_NOT_EQUAL);
}

/* It starts as the instruction did, and joins the common case at its end. */
static void
add_slow_way (LvTranslator *self, gint32 owed_before)
{
  LvX86Label end = lv_x86_new_label (self->out);
  gint32 owed_after = self->owed;

  lv_x86_place (self->out, end);
  lv_x86_begin_aside (self->out, self->slow_way);
  self->owed = owed_before;
  call_machine (self);
  lv_native_owe (self, owed_after);
  lv_x86_jump (self->out, LV_ALWAYS, end);
  lv_x86_end_aside (self->out);
}

static gboolean
falls_through (const LvInstruction *instruction)
{
  LvFlow flow = lv_opcodes[instruction->opcode].flow;

  return flow == LV_FLOW_NEXT || flow == LV_FLOW_BRANCH;
}

/* Ends the code before a member: all ways to it must owe the same. */
static void
arrive (LvTranslator *self, LvMember *member)
{
  const LvMember *previous = self->member;
  gboolean falls =
      previous != NULL && previous->address + 1 == member->address && falls_through (self->at);

  if (!member->is_settled)
    member->owed = falls ? self->owed : 0;
  member->is_settled = TRUE;
  if (falls)
    lv_native_owe (self, member->owed);
  self->owed = member->owed;
  self->member = member;
  self->at = &self->code->instructions[member->address];
  self->slow_way = self->way_back = 0;
  if (previous != NULL && member->depth > previous->depth)
    lv_x86_align (self->out);
  if (self->at->opcode == LV_OP_ANCHOR)
    lv_translate_landing (self);
  lv_x86_place (self->out, member->label);
}

/* Whether an instruction only changes an integer in a register, quickly and without failing. */
static gboolean
is_easily_undone (const LvTranslator *self, const LvInstruction *instruction)
{
  const LvTypeSet *known = lv_code_origin (self->code, instruction)->known;
  gint32 slot = lv_slot_at (instruction->a);

  return (instruction->opcode == LV_OP_MOVE
              ? known[LV_B] == LV_TYPE_INTEGER
              : instruction->opcode >= LV_OP_ADD && instruction->opcode <= LV_OP_SUBTRACT_32)
         && known[LV_A] == LV_TYPE_INTEGER && !lv_code_is_temporary (self->code, slot)
         && lv_allocation_find (&self->allocation, slot).kind == LV_X86_REGISTER;
}

/* Whether this is a branch over one such instruction, which nothing else jumps to. */
static gboolean
only_skips_one (const LvTranslator *self)
{
  guint address = self->member->address;

  return self->at->opcode >= LV_OP_JUMP_LESS && self->at->opcode <= LV_OP_JUMP_NOT_EQUAL
         && lv_code_destination (self->code, address) == address + 2
         && is_easily_undone (self, self->at + 1)
         && !lv_unit_find (self->unit, address + 1)->is_settled;
}

/* A branch that the processor guesses wrong costs as much as some fifty instructions. So for
 * `if x < least: least = x` the assignment is always made, and undone if it was not wanted. */
static void
translate_skip (LvTranslator *self)
{
  LvX86Operand variable = lv_allocation_find (&self->allocation, lv_slot_at (self->at[1].a));
  const LvInstruction *branch = self->at;
  LvX86Operand compared[] = { lv_operand_contents (self, LV_B), lv_operand_contents (self, LV_C) };

  for (guint i = 0; i < G_N_ELEMENTS (compared); i++)
    if (lv_x86_same (compared[i], variable))
      compared[i] = RCX;
  lv_native_move (self, RCX, variable);
  self->member = lv_unit_find (self->unit, self->member->address + 1);
  self->at++;
  translations[self->at->opcode](self);
  lv_x86_emit (self->out, LV_X86_LEA, RDX, lv_x86_memory (FUEL, -branch->weight));

  LvX86Condition skips =
      lv_native_compare (self, compared[0], lv_condition_of (branch->opcode), compared[1]);

  lv_x86_move_if (self->out, skips, variable, RCX);
  lv_x86_move_if (self->out, skips, FUEL, RDX);
}

static void
translate_member (LvTranslator *self, LvMember *member)
{
  arrive (self, member);
  if (only_skips_one (self))
    translate_skip (self);
  else if (lv_can_translate (self->code, self->at))
    translations[self->at->opcode](self);
  else
    call_machine (self);
  if (self->slow_way != 0)
    add_slow_way (self, member->owed);
  if (falls_through (self->at) && lv_unit_find (self->unit, self->member->address + 1) == NULL)
    lv_native_leave (self, self->member->address + 1, self->owed);
}

LvX86Label
lv_translate (const LvCode *code, const LvUnit *unit, LvPerformFunc perform, LvAssembler *out)
{
  LvTranslator self = { code, unit, lv_allocate (code, unit), out };
  LvX86Label enter = lv_x86_new_label (out);

  self.leave = lv_x86_new_label (out);
  self.perform = lv_x86_new_label (out);
  for (guint i = 0; i < unit->members->len; i++)
    {
      LvMember *member = g_ptr_array_index (unit->members, i);

      member->label = lv_x86_new_label (out);
      member->is_settled = code->instructions[member->address].opcode == LV_OP_ANCHOR;
    }
  lv_find_landings (&self);
  for (guint i = 0; i < unit->members->len; i++)
    if (g_ptr_array_index (unit->members, i) != self.member)
      translate_member (&self, g_ptr_array_index (unit->members, i));
  for (guint i = 0; i < G_N_ELEMENTS (self.landings); i++)
    g_array_unref (self.landings[i]);

  lv_x86_place (out, enter);
  lv_convention_emit_enter (out, &self.allocation);
  lv_x86_place (out, self.leave);
  lv_convention_emit_leave (out, &self.allocation);
  lv_x86_place (out, self.perform);
  lv_convention_emit_perform (out, &self.allocation, perform);
  return enter;
}
