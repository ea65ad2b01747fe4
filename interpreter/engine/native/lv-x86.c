/* An instruction is, in this order:
 *
 *   REX           0100WRXB, if needed: W asks for 64 bits; R, X and B are registers' fourth bits
 *   opcode        one byte, or 0x0F and one more
 *   ModRM         mode (2 bits), a register or more of the opcode (3), a register or a base (3)
 *   SIB           scale (2), index (3), base (3), if ModRM's last field is 4
 *   displacement  0, 1 or 4 bytes, as the mode says
 *   immediate     1 or 4 bytes, as the opcode says */
#include "engine/native/lv-x86.h"

#include <string.h>

/* The main code, its asides, and theirs. */
#define N_SECTIONS 3

/* A loop that starts on such a boundary takes the fewest fetches. */
#define LOOP_ALIGNMENT 32

enum
{
  MODE_NO_DISPLACEMENT,
  MODE_SHORT_DISPLACEMENT,
  MODE_LONG_DISPLACEMENT,
  MODE_REGISTER,
};

typedef struct
{
  guint section;
  guint offset;
} Position;

/* The 4 bytes before `end` are to hold the distance from there to a label. */
typedef struct
{
  Position end;
  LvX86Label label;
} Reference;

struct LvAssembler
{
  GString *sections[N_SECTIONS];
  guint section;
  GArray *labels;     /* of Position */
  GArray *references; /* of Reference */
};

/* The opcodes of each mnemonic, by the kinds of its operands; 0 where it has none. */
static const struct
{
  guint16 from_register;
  guint16 to_register;
  guint8 with_immediate; /* or with no second operand */
  guint8 with_byte;      /* an immediate that fits one */
  guint8 extension;      /* which these last two have in the place of a register */
} forms[] = {
  [LV_X86_MOV] = { 0x89, 0x8B, 0xC7, 0, 0 },    [LV_X86_ADD] = { 0x01, 0x03, 0x81, 0x83, 0 },
  [LV_X86_SUB] = { 0x29, 0x2B, 0x81, 0x83, 5 }, [LV_X86_AND] = { 0x21, 0x23, 0x81, 0x83, 4 },
  [LV_X86_OR] = { 0x09, 0x0B, 0x81, 0x83, 1 },  [LV_X86_XOR] = { 0x31, 0x33, 0x81, 0x83, 6 },
  [LV_X86_CMP] = { 0x39, 0x3B, 0x81, 0x83, 7 }, [LV_X86_TEST] = { 0x85, 0x85, 0xF7, 0, 0 },
  [LV_X86_SHL] = { 0, 0, 0, 0xC1, 4 },          [LV_X86_SHR] = { 0, 0, 0, 0xC1, 5 },
  [LV_X86_SAR] = { 0, 0, 0, 0xC1, 7 },          [LV_X86_IMUL] = { 0, 0x0FAF, 0x69, 0x6B, 0 },
  [LV_X86_LEA] = { 0, 0x8D, 0, 0, 0 },          [LV_X86_MOVSXD] = { 0, 0x63, 0, 0, 0 },
  [LV_X86_MOVZX] = { 0, 0x0FB6, 0, 0, 0 },      [LV_X86_MUL_WIDE] = { 0, 0, 0xF7, 0, 4 },
  [LV_X86_IMUL_WIDE] = { 0, 0, 0xF7, 0, 5 },    [LV_X86_DIV] = { 0, 0, 0xF7, 0, 6 },
  [LV_X86_IDIV] = { 0, 0, 0xF7, 0, 7 },         [LV_X86_PUSH] = { 0, 0, 0xFF, 0, 6 },
  [LV_X86_POP] = { 0, 0, 0x8F, 0, 0 },          [LV_X86_CALL] = { 0, 0, 0xFF, 0, 2 },
  [LV_X86_JMP] = { 0, 0, 0xFF, 0, 4 },
};

LvAssembler *
lv_x86_new (void)
{
  LvAssembler *self = g_new0 (LvAssembler, 1);

  for (guint i = 0; i < N_SECTIONS; i++)
    self->sections[i] = g_string_new (NULL);
  self->labels = g_array_new (FALSE, TRUE, sizeof (Position));
  self->references = g_array_new (FALSE, FALSE, sizeof (Reference));
  lv_x86_new_label (self); /* the one that stands for none */
  return self;
}

void
lv_x86_free (LvAssembler *self)
{
  for (guint i = 0; i < N_SECTIONS; i++)
    g_string_free (self->sections[i], TRUE);
  g_array_unref (self->labels);
  g_array_unref (self->references);
  g_free (self);
}

/* Adds the low bytes of `bits`, the lowest first. */
static void
put (LvAssembler *self, guint64 bits, guint n_bytes)
{
  for (guint i = 0; i < n_bytes; i++)
    g_string_append_c (self->sections[self->section], (char)(bits >> 8 * i));
}

static gboolean
fits_byte (gint32 number)
{
  return number >= G_MININT8 && number <= G_MAXINT8;
}

static void
put_fields (LvAssembler *self, guint high, guint middle, guint low)
{
  put (self, high << 6 | (middle & 7) << 3 | (low & 7), 1);
}

/* Two numbers mean something else as a base. RSP's means that a SIB follows, and as that one's
 * index, that there is none. RBP's cannot do without a displacement. */
static void
put_address (LvAssembler *self, guint field, LvX86Operand memory)
{
  static const guint displacement_bytes[] = { 0, 1, 4 };
  gboolean has_sib = memory.scale != 0 || (memory.base & 7) == LV_RSP;
  guint mode = memory.number == 0 && (memory.base & 7) != LV_RBP ? MODE_NO_DISPLACEMENT
               : fits_byte (memory.number)                       ? MODE_SHORT_DISPLACEMENT
                                                                 : MODE_LONG_DISPLACEMENT;

  put_fields (self, mode, field, has_sib ? LV_RSP : memory.base);
  if (memory.scale != 0)
    put_fields (self, g_bit_storage (memory.scale) - 1, memory.index, memory.base);
  else if (has_sib)
    put_fields (self, 0, LV_RSP, memory.base);
  put (self, memory.number, displacement_bytes[mode]);
}

/* All but the immediate. Without a REX, some registers' numbers would mean other bytes. */
static void
encode (LvAssembler *self, guint bits, guint opcode, guint field, LvX86Operand operand)
{
  guint rex = (bits == 64) << 3 | (field >> 3) << 2 | (operand.index >> 3) << 1 | operand.base >> 3;

  if (rex != 0 || bits == 8)
    put (self, 0x40 | rex, 1);
  if (opcode > 0xFF)
    put (self, opcode >> 8, 1);
  put (self, opcode, 1);
  if (operand.kind == LV_X86_REGISTER)
    put_fields (self, MODE_REGISTER, field, operand.base);
  else
    put_address (self, field, operand);
}

/* The opcode for 8 bits is the one before that for more. */
static void
emit (LvAssembler *self, guint bits, LvX86Mnemonic mnemonic, LvX86Operand to, LvX86Operand from)
{
  guint narrowing = bits == 8;

  g_assert (to.kind != LV_X86_IMMEDIATE);
  if (from.kind == LV_X86_IMMEDIATE)
    {
      gboolean is_short = bits > 8 && forms[mnemonic].with_byte != 0 && fits_byte (from.number);

      encode (self, bits,
              is_short ? forms[mnemonic].with_byte : forms[mnemonic].with_immediate - narrowing,
              mnemonic == LV_X86_IMUL ? to.base : forms[mnemonic].extension, to);
      put (self, from.number, is_short || bits == 8 ? 1 : 4);
    }
  else if (from.kind == LV_X86_REGISTER && forms[mnemonic].from_register != 0)
    encode (self, bits, forms[mnemonic].from_register - narrowing, from.base, to);
  else
    {
      g_assert (to.kind == LV_X86_REGISTER);
      encode (self, bits, forms[mnemonic].to_register - narrowing, to.base, from);
    }
}

void
lv_x86_emit (LvAssembler *self, LvX86Mnemonic mnemonic, LvX86Operand to, LvX86Operand from)
{
  emit (self, 64, mnemonic, to, from);
}

void
lv_x86_emit_32 (LvAssembler *self, LvX86Mnemonic mnemonic, LvX86Operand to, LvX86Operand from)
{
  emit (self, 32, mnemonic, to, from);
}

void
lv_x86_emit_8 (LvAssembler *self, LvX86Mnemonic mnemonic, LvX86Operand to, LvX86Operand from)
{
  emit (self, 8, mnemonic, to, from);
}

/* Those from PUSH on take 64 bits without being asked. */
void
lv_x86_unary (LvAssembler *self, LvX86Mnemonic mnemonic, LvX86Operand operand)
{
  encode (self, mnemonic >= LV_X86_PUSH ? 32 : 64, forms[mnemonic].with_immediate,
          forms[mnemonic].extension, operand);
}

void
lv_x86_unary_32 (LvAssembler *self, LvX86Mnemonic mnemonic, LvX86Operand operand)
{
  encode (self, 32, forms[mnemonic].with_immediate, forms[mnemonic].extension, operand);
}

void
lv_x86_load_wide (LvAssembler *self, LvX86Operand to, guint64 bits)
{
  put (self, 0x48 | to.base >> 3, 1);
  put (self, 0xB8 | (to.base & 7), 1);
  put (self, bits, 8);
}

void
lv_x86_set_if (LvAssembler *self, LvX86Condition condition, LvX86Operand to)
{
  encode (self, 8, 0x0F90 | condition, 0, to);
}

void
lv_x86_move_if (LvAssembler *self, LvX86Condition condition, LvX86Operand to, LvX86Operand from)
{
  encode (self, 64, 0x0F40 | condition, to.base, from);
}

static Position
here (const LvAssembler *self)
{
  return (Position){ self->section, self->sections[self->section]->len };
}

LvX86Label
lv_x86_new_label (LvAssembler *self)
{
  return g_array_set_size (self->labels, self->labels->len + 1)->len - 1;
}

void
lv_x86_place (LvAssembler *self, LvX86Label label)
{
  g_array_index (self->labels, Position, label) = here (self);
}

/* A distance always takes 4 bytes, so that nothing has to move once it is known. */
static void
put_distance (LvAssembler *self, LvX86Label label)
{
  put (self, 0, 4);

  Reference reference = { here (self), label };

  g_array_append_val (self->references, reference);
}

void
lv_x86_jump (LvAssembler *self, LvX86Condition condition, LvX86Label label)
{
  if (condition != LV_ALWAYS)
    put (self, 0x0F, 1);
  put (self, condition == LV_ALWAYS ? 0xE9 : 0x80 | condition, 1);
  put_distance (self, label);
}

void
lv_x86_call (LvAssembler *self, LvX86Label label)
{
  put (self, 0xE8, 1);
  put_distance (self, label);
}

void
lv_x86_return (LvAssembler *self)
{
  put (self, 0xC3, 1);
}

/* It pads with as few instructions as it can, since they may be run. */
void
lv_x86_align (LvAssembler *self)
{
  static const guint64 no_operations[] = {
    [1] = 0x90, [2] = 0x9066, [4] = 0x401F0F, [8] = 0x841F0F
  };

  while (here (self).offset % LOOP_ALIGNMENT != 0)
    {
      guint size = MIN (1U << g_bit_nth_lsf (here (self).offset, -1), 8);

      put (self, no_operations[size], size);
    }
}

void
lv_x86_begin_aside (LvAssembler *self, LvX86Label label)
{
  g_assert (self->section + 1 < N_SECTIONS);
  self->section++;
  lv_x86_place (self, label);
}

void
lv_x86_end_aside (LvAssembler *self)
{
  self->section--;
}

static gsize
offset_of (const LvAssembler *self, Position position)
{
  gsize offset = position.offset;

  for (guint i = 0; i < position.section; i++)
    offset += self->sections[i]->len;
  return offset;
}

gsize
lv_x86_size (const LvAssembler *self)
{
  return offset_of (self, (Position){ N_SECTIONS, 0 });
}

gsize
lv_x86_offset (const LvAssembler *self, LvX86Label label)
{
  return offset_of (self, g_array_index (self->labels, Position, label));
}

void
lv_x86_write (const LvAssembler *self, guint8 *bytes)
{
  for (guint i = 0; i < N_SECTIONS; i++)
    memcpy (bytes + offset_of (self, (Position){ i, 0 }), self->sections[i]->str,
            self->sections[i]->len);
  for (guint i = 0; i < self->references->len; i++)
    {
      const Reference *reference = &g_array_index (self->references, Reference, i);
      gsize end = offset_of (self, reference->end);
      guint32 distance = GUINT32_TO_LE (lv_x86_offset (self, reference->label) - end);

      memcpy (bytes + end - sizeof distance, &distance, sizeof distance);
    }
}
