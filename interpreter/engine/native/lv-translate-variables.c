/* Translates the instructions that check and copy values. */
#include "engine/native/lv-translator.h"

/* Puts the position that an alias stands for in RAX, and returns the register with its list. */
static LvX86Operand
follow_alias (LvTranslator *self, LvLetter alias)
{
  LvX86Operand position = lv_operand_tag_home (self, alias);

  position.number += G_STRUCT_OFFSET (LvValue, position) - G_STRUCT_OFFSET (LvValue, tag);
  lv_x86_emit_32 (self->out, LV_X86_MOV, RAX, position);
  return lv_in_register (self, lv_operand_contents (self, alias), RDX);
}

/* Emits one way for an operand that is an alias and another for one that is not, as it may be. */
static void
split_on_alias (LvTranslator *self, LvLetter name, LvTranslateFunc *aliased,
                LvTranslateFunc *direct)
{
  LvTypeSet types = lv_operand_types (self, name);

  if (types == LV_TYPE_ALIAS)
    return aliased (self);
  if (!(types & LV_TYPE_ALIAS))
    return direct (self);

  LvX86Label is_direct = lv_x86_new_label (self->out);
  LvX86Label done = lv_x86_new_label (self->out);

  lv_operand_require (self, name, LV_TYPE_ALIAS, is_direct);
  aliased (self);
  lv_x86_jump (self->out, LV_ALWAYS, done);
  lv_x86_place (self->out, is_direct);
  direct (self);
  lv_x86_place (self->out, done);
}

/* Only an integer is read this way. */
static void
read_aliased (LvTranslator *self)
{
  LvX86Operand list = follow_alias (self, LV_B);

  lv_native_move (self, RCX, FIELD (list, LvList, types));
  lv_x86_emit_8 (self->out, LV_X86_TEST, lv_x86_indexed (RCX, RAX, 1),
                 lv_x86_immediate (self->at->types & LV_TYPE_INTEGER));
  lv_go_slow_if (self, LV_IF_EQUAL);
  lv_native_move (self, RCX, FIELD (list, LvList, items));
  lv_set_result (self, lv_x86_indexed (RCX, RAX, sizeof (gint64)),
                 lv_x86_immediate (LV_TYPE_INTEGER));
}

static void
read_directly (LvTranslator *self)
{
  LvTypeSet types = lv_operand_types (self, LV_B) & self->at->types;

  lv_operand_require (self, LV_B, self->at->types, 0);
  lv_native_retain (self, lv_operand_contents (self, LV_B), lv_operand_tag_home (self, LV_B),
                    types);
  lv_set_result (self, lv_operand_contents (self, LV_B),
                 lv_tag_among (types, lv_operand_tag_home (self, LV_B)));
}

void
lv_translate_read (LvTranslator *self)
{
  split_on_alias (self, LV_B, read_aliased, read_directly);
}

void
lv_translate_check (LvTranslator *self)
{
  lv_operand_require (self, LV_A, self->at->types, 0);
}

void
lv_translate_move (LvTranslator *self)
{
  lv_set_result (self, lv_operand_contents (self, LV_B), lv_operand_tag (self, LV_B));
}

void
lv_translate_write (LvTranslator *self)
{
  lv_native_release (self, lv_operand_contents (self, LV_A), lv_operand_tag_home (self, LV_A),
                     lv_operand_types (self, LV_A));
  lv_translate_move (self);
  lv_operand_take (self, LV_B);
}

static void
write_aliased (LvTranslator *self)
{
  LvX86Operand list = follow_alias (self, LV_A);

  lv_native_move (self, RCX, FIELD (list, LvList, types));
  lv_x86_emit_8 (self->out, LV_X86_MOV, lv_x86_indexed (RCX, RAX, 1),
                 lv_x86_immediate (LV_TYPE_INTEGER));
  lv_native_move (self, RCX, FIELD (list, LvList, items));
  lv_native_move (self, lv_x86_indexed (RCX, RAX, sizeof (gint64)),
                  lv_in_register (self, lv_operand_contents (self, LV_B), RDX));
}

static void
write_directly (LvTranslator *self)
{
  lv_operand_require (self, LV_A, LV_TYPE_UNASSIGNED | LV_TYPE_INTEGER | LV_TYPE_ALIAS, 0);
  lv_set_result (self, lv_operand_contents (self, LV_B), lv_x86_immediate (LV_TYPE_INTEGER));
}

void
lv_translate_write_name (LvTranslator *self)
{
  split_on_alias (self, LV_A, write_aliased, write_directly);
}

void
lv_translate_release (LvTranslator *self)
{
  LvX86Label done = lv_x86_new_label (self->out);

  lv_operand_require (self, LV_A, LV_TYPES_HEAP, done);
  lv_native_release (self, lv_operand_contents (self, LV_A), lv_operand_tag_home (self, LV_A),
                     LV_TYPES_HEAP);
  lv_native_move (self, lv_operand_tag_home (self, LV_A), lv_x86_immediate (LV_TYPE_UNASSIGNED));
  lv_x86_place (self->out, done);
}

/* A FIRST or a SECOND, or the builtin that overloads one. */
void
lv_translate_part (LvTranslator *self)
{
  gint32 part = G_STRUCT_OFFSET (LvPair, parts) + lv_instruction_part (self->at) * sizeof (LvValue);

  if (!lv_operand_is_temporary (self, LV_A))
    lv_operand_require (self, LV_A, (LvTypeSet)~LV_TYPES_HEAP, 0);
  if (lv_operand_is_temporary (self, LV_B))
    {
      lv_native_release (self, lv_operand_contents (self, LV_B), lv_operand_tag_home (self, LV_B),
                         LV_TYPE_PAIR);
      lv_operand_take (self, LV_B);
    }

  LvX86Operand pair = lv_in_register (self, lv_operand_contents (self, LV_B), RDX);

  lv_native_move (self, RCX, lv_x86_memory (pair, part + G_STRUCT_OFFSET (LvValue, tag)));
  lv_native_move (self, RDX, lv_x86_memory (pair, part));
  lv_native_retain (self, RDX, RCX, LV_TYPES_VALUE);
  lv_set_result (self, RDX, RCX);
}
