/* Translates the instructions on lists and arrays. */
#include "engine/native/lv-translator.h"

/* Two registers: RDX and RAX, unless the values have their own. */
typedef struct
{
  LvX86Operand list;
  LvX86Operand position;
} Cell;

/* An index below the first wraps to a huge position, so one comparison checks both ends. */
static Cell
find_cell (LvTranslator *self, LvLetter list, LvLetter index)
{
  Cell cell;

  cell.list = lv_in_register (self, lv_operand_contents (self, list), RDX);
  cell.position = lv_in_register (self, lv_operand_contents (self, index), RAX);
  if (self->at->displacement != 0)
    {
      lv_x86_emit (self->out, LV_X86_LEA, RAX,
                   lv_x86_memory (cell.position, self->at->displacement));
      cell.position = RAX;
    }
  lv_x86_emit (self->out, LV_X86_CMP, cell.position, FIELD (cell.list, LvList, length));
  lv_go_slow_if (self, LV_IF_ABOVE_EQUAL);
  return cell;
}

/* Where a cell's type is, by way of RCX; and its contents, by way of RDX, which loses the list. */
static LvX86Operand
type_of (LvTranslator *self, Cell cell)
{
  lv_native_move (self, RCX, FIELD (cell.list, LvList, types));
  return lv_x86_indexed (RCX, cell.position, 1);
}

static LvX86Operand
contents_of (LvTranslator *self, Cell cell)
{
  lv_native_move (self, RDX, FIELD (cell.list, LvList, items));
  return lv_x86_indexed (RDX, cell.position, sizeof (gint64));
}

void
lv_translate_load (LvTranslator *self)
{
  LvTypeSet types = lv_operand_cell_types (self, LV_B);
  LvX86Operand tag = lv_tag_among (types & LV_TYPES_VALUE, RCX);
  Cell cell = find_cell (self, LV_B, LV_C);

  if (tag.kind != LV_X86_IMMEDIATE || (types & LV_TYPE_UNASSIGNED))
    lv_x86_emit (self->out, LV_X86_MOVZX, RCX, type_of (self, cell));
  if (types & LV_TYPE_UNASSIGNED)
    lv_go_slow_if (
        self, lv_native_compare (self, RCX, LV_IF_EQUAL, lv_x86_immediate (LV_TYPE_UNASSIGNED)));
  lv_set_result (self, contents_of (self, cell), tag);
  lv_native_retain (self, lv_operand_contents (self, LV_A), RCX, types & LV_TYPES_VALUE);
}

void
lv_translate_store_integer (LvTranslator *self)
{
  LvX86Operand contents = contents_of (self, find_cell (self, LV_A, LV_B));
  LvX86Operand value = lv_operand_contents (self, LV_C);

  lv_native_move (self, contents,
                  value.kind == LV_X86_MEMORY ? lv_in_register (self, value, RCX) : value);
}

/* Gives a cell, which has one of `old` types, the value of an operand. */
static void
fill_cell (LvTranslator *self, Cell cell, LvTypeSet old, LvLetter value)
{
  LvX86Operand type = type_of (self, cell);
  LvX86Operand contents = contents_of (self, cell);
  LvX86Operand tag = lv_operand_tag (self, value);

  /* These cases need RAX, where the position may be. */
  if ((old & LV_TYPES_HEAP) || tag.kind == LV_X86_MEMORY)
    {
      lv_x86_emit (self->out, LV_X86_LEA, RCX, type);
      lv_x86_emit (self->out, LV_X86_LEA, RDX, contents);
      type = lv_x86_memory (RCX, 0);
      contents = lv_x86_memory (RDX, 0);
    }
  lv_native_release (self, contents, type, old);
  lv_x86_emit_8 (self->out, LV_X86_MOV, type,
                 tag.kind == LV_X86_MEMORY ? lv_in_register (self, tag, RAX) : tag);

  LvX86Operand source = lv_operand_contents (self, value);

  lv_native_move (self, contents,
                  source.kind == LV_X86_MEMORY ? lv_in_register (self, source, RCX) : source);
  lv_operand_take (self, value);
}

void
lv_translate_store (LvTranslator *self)
{
  fill_cell (self, find_cell (self, LV_A, LV_B), lv_operand_cell_types (self, LV_A), LV_C);
}

void
lv_translate_append (LvTranslator *self)
{
  Cell cell = { lv_in_register (self, lv_operand_contents (self, LV_A), RDX), RAX };

  lv_native_move (self, RAX, FIELD (cell.list, LvList, length));
  lv_x86_emit (self->out, LV_X86_CMP, RAX, FIELD (cell.list, LvList, capacity));
  lv_go_slow_if (self, LV_IF_EQUAL);
  lv_x86_emit (self->out, LV_X86_ADD, FIELD (cell.list, LvList, length), lv_x86_immediate (1));
  fill_cell (self, cell, LV_TYPE_UNASSIGNED, LV_B);
}

void
lv_translate_alias_cell (LvTranslator *self)
{
  Cell cell = find_cell (self, LV_B, LV_C);

  lv_set_result (self, cell.list, lv_alias_tag (self, cell.position));
}
