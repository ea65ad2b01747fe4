/* An assembler for the few x86-64 instructions that native code needs. It knows nothing of the
 * machine. Operands come in Intel's order, the destination first. */
#pragma once

#include <glib.h>

/* In the order of their numbers in an instruction. */
/* clang-format off */
typedef enum
{
  LV_RAX, LV_RCX, LV_RDX, LV_RBX, LV_RSP, LV_RBP, LV_RSI, LV_RDI,
  LV_R8, LV_R9, LV_R10, LV_R11, LV_R12, LV_R13, LV_R14, LV_R15,
} LvX86Register;

typedef enum
{
  /* With two operands. At most one is in memory, and the last four need a register first. */
  LV_X86_MOV, LV_X86_ADD, LV_X86_SUB, LV_X86_AND, LV_X86_OR, LV_X86_XOR, LV_X86_CMP, LV_X86_TEST,
  LV_X86_SHL, LV_X86_SHR, LV_X86_SAR, /* by an immediate */
  LV_X86_IMUL, LV_X86_LEA,
  LV_X86_MOVSXD, /* widens 32 bits, with their sign */
  LV_X86_MOVZX,  /* widens 8 bits, with zeros */

  /* With one. The first four work on RDX and RAX together. */
  LV_X86_MUL_WIDE, LV_X86_IMUL_WIDE, LV_X86_DIV, LV_X86_IDIV,
  LV_X86_PUSH, LV_X86_POP, LV_X86_CALL, LV_X86_JMP,
} LvX86Mnemonic;
/* clang-format on */

/* What the flags may say after a comparison. Opposites differ in their last bit. */
typedef enum
{
  LV_IF_OVERFLOW = 0x0,
  LV_IF_BELOW = 0x2, /* "below" and "above" compare without signs */
  LV_IF_ABOVE_EQUAL = 0x3,
  LV_IF_EQUAL = 0x4, /* or, after a TEST, no bit in common */
  LV_IF_NOT_EQUAL = 0x5,
  LV_IF_BELOW_EQUAL = 0x6,
  LV_IF_ABOVE = 0x7,
  LV_IF_NEGATIVE = 0x8,
  LV_IF_NOT_NEGATIVE = 0x9,
  LV_IF_LESS = 0xC,
  LV_IF_GREATER_EQUAL = 0xD,
  LV_IF_LESS_EQUAL = 0xE,
  LV_IF_GREATER = 0xF,
  LV_ALWAYS = 0x10,
} LvX86Condition;

typedef enum
{
  LV_X86_REGISTER,
  LV_X86_IMMEDIATE,
  LV_X86_MEMORY, /* at base + index * scale + number */
} LvX86OperandKind;

typedef struct
{
  guint8 kind;
  guint8 base; /* or the register itself */
  guint8 index;
  guint8 scale; /* 1, 2, 4 or 8; or 0 if there is no index */
  gint32 number;
} LvX86Operand;

/* A place in the code, which jumps can name before it is known. 0 is none. */
typedef guint LvX86Label;

typedef struct LvAssembler LvAssembler;

LvAssembler *lv_x86_new (void);
void lv_x86_free (LvAssembler *self);

/* An instruction on 64, 32 or 8 bits. Writing 32 bits of a register clears the rest of it. Only
 * MOV, CMP and TEST come in 8. */
void lv_x86_emit (LvAssembler *self, LvX86Mnemonic mnemonic, LvX86Operand to, LvX86Operand from);
void lv_x86_emit_32 (LvAssembler *self, LvX86Mnemonic mnemonic, LvX86Operand to, LvX86Operand from);
void lv_x86_emit_8 (LvAssembler *self, LvX86Mnemonic mnemonic, LvX86Operand to, LvX86Operand from);
void lv_x86_unary (LvAssembler *self, LvX86Mnemonic mnemonic, LvX86Operand operand);
void lv_x86_unary_32 (LvAssembler *self, LvX86Mnemonic mnemonic, LvX86Operand operand);

/* Puts any 64 bits in a register. */
void lv_x86_load_wide (LvAssembler *self, LvX86Operand to, guint64 bits);

/* Sets a byte to whether the condition holds; and moves into a register only if it does. */
void lv_x86_set_if (LvAssembler *self, LvX86Condition condition, LvX86Operand to);
void lv_x86_move_if (LvAssembler *self, LvX86Condition condition, LvX86Operand to,
                     LvX86Operand from);

LvX86Label lv_x86_new_label (LvAssembler *self);
void lv_x86_place (LvAssembler *self, LvX86Label label);
void lv_x86_jump (LvAssembler *self, LvX86Condition condition, LvX86Label label);
void lv_x86_call (LvAssembler *self, LvX86Label label);
void lv_x86_return (LvAssembler *self);

/* Pads the code to where the processor fetches a loop best. */
void lv_x86_align (LvAssembler *self);

/* Code between these two goes after all the rest, so that rare cases are out of the way of the
 * common one. It starts at `label`, and must end with a jump. One aside may have another. */
void lv_x86_begin_aside (LvAssembler *self, LvX86Label label);
void lv_x86_end_aside (LvAssembler *self);

/* Once all is emitted: the bytes that it takes, where a label is among them, and the bytes. */
gsize lv_x86_size (const LvAssembler *self);
gsize lv_x86_offset (const LvAssembler *self, LvX86Label label);
void lv_x86_write (const LvAssembler *self, guint8 *bytes);

static inline LvX86Operand
lv_x86_register (LvX86Register number)
{
  return (LvX86Operand){ LV_X86_REGISTER, number };
}

static inline LvX86Operand
lv_x86_immediate (gint32 number)
{
  return (LvX86Operand){ LV_X86_IMMEDIATE, .number = number };
}

/* `base` and `index` are registers. */
static inline LvX86Operand
lv_x86_memory (LvX86Operand base, gint32 displacement)
{
  return (LvX86Operand){ LV_X86_MEMORY, base.base, .number = displacement };
}

static inline LvX86Operand
lv_x86_indexed (LvX86Operand base, LvX86Operand index, guint8 scale)
{
  return (LvX86Operand){ LV_X86_MEMORY, base.base, index.base, scale };
}

static inline gboolean
lv_x86_same (LvX86Operand one, LvX86Operand other)
{
  return one.kind == other.kind && one.base == other.base && one.index == other.index
         && one.scale == other.scale && one.number == other.number;
}

static inline LvX86Condition
lv_x86_opposite (LvX86Condition condition)
{
  return condition ^ 1;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LvAssembler, lv_x86_free)
