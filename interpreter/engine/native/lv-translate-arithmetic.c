/* Translates the instructions on integers and booleans. */
#include "engine/native/lv-translator.h"

static const struct
{
  LvX86Mnemonic mnemonic;
  LvType result;
  gboolean wraps_at_32;
} operations[LV_N_OPCODES] = {
  [LV_OP_ADD] = { LV_X86_ADD, LV_TYPE_INTEGER },
  [LV_OP_ADD_32] = { LV_X86_ADD, LV_TYPE_INTEGER, TRUE },
  [LV_OP_SUBTRACT] = { LV_X86_SUB, LV_TYPE_INTEGER },
  [LV_OP_SUBTRACT_32] = { LV_X86_SUB, LV_TYPE_INTEGER, TRUE },
  [LV_OP_MULTIPLY] = { LV_X86_IMUL, LV_TYPE_INTEGER },
  [LV_OP_MULTIPLY_32] = { LV_X86_IMUL, LV_TYPE_INTEGER, TRUE },
  [LV_OP_BOTH] = { LV_X86_AND, LV_TYPE_BOOLEAN },
  [LV_OP_EITHER] = { LV_X86_OR, LV_TYPE_BOOLEAN },
};

static void
set_integer (LvTranslator *self, LvX86Operand contents)
{
  lv_set_result (self, contents, lv_x86_immediate (LV_TYPE_INTEGER));
}

/* The register in which to work out the result: its own, unless that would lose `needed`. */
static LvX86Operand
workplace (const LvTranslator *self, LvX86Operand needed)
{
  LvX86Operand result = lv_operand_contents (self, LV_A);

  return result.kind == LV_X86_REGISTER && !lv_x86_same (result, needed) ? result : RAX;
}

/* Working out an address is the one sum that leaves both of its operands alone. */
static void
add_by_address (LvTranslator *self, LvX86Operand sum, LvX86Operand left, LvX86Operand right)
{
  lv_x86_emit (self->out, LV_X86_LEA, sum,
               right.kind == LV_X86_REGISTER ? lv_x86_indexed (left, right, 1)
                                             : lv_x86_memory (left, right.number));
}

/* An address can be a small multiple too, in a third of the time. */
static void
multiply (LvTranslator *self, LvX86Operand product, LvX86Operand left, LvX86Operand right)
{
  gint32 factor = right.kind == LV_X86_IMMEDIATE ? right.number : 0;

  if (factor == 2 || factor == 3 || factor == 5 || factor == 9)
    {
      left = lv_in_register (self, left, product);
      return lv_x86_emit (self->out, LV_X86_LEA, product, lv_x86_indexed (left, left, factor - 1));
    }
  lv_native_move (self, product, left);
  lv_x86_emit (self->out, LV_X86_IMUL, product, right);
}

/* The processor has `x += y` where the machine has `x = y + z`. */
static void
operate (LvTranslator *self, LvOpcode opcode, LvX86Operand left, LvX86Operand right)
{
  LvX86Mnemonic mnemonic = operations[opcode].mnemonic;
  gboolean swaps =
      mnemonic != LV_X86_SUB
      && (left.kind == LV_X86_IMMEDIATE || lv_x86_same (right, lv_operand_contents (self, LV_A)));
  LvX86Operand first = swaps ? right : left;
  LvX86Operand second = swaps ? left : right;
  LvX86Operand result = workplace (self, second);

  if (mnemonic == LV_X86_ADD && first.kind == LV_X86_REGISTER && !lv_x86_same (first, result)
      && second.kind != LV_X86_MEMORY)
    add_by_address (self, result, first, second);
  else if (mnemonic == LV_X86_IMUL)
    multiply (self, result, first, second);
  else
    {
      lv_native_move (self, result, first);
      lv_x86_emit (self->out, mnemonic, result, second);
    }
  if (operations[opcode].wraps_at_32)
    lv_x86_emit (self->out, LV_X86_MOVSXD, result, result);
  lv_set_result (self, result, lv_x86_immediate (operations[opcode].result));
}

void
lv_translate_arithmetic (LvTranslator *self)
{
  operate (self, self->at->opcode, lv_operand_contents (self, LV_B),
           lv_operand_contents (self, LV_C));
}

void
lv_translate_increase (LvTranslator *self)
{
  operate (self, self->at->opcode == LV_OP_INCREASE ? LV_OP_ADD : LV_OP_ADD_32,
           lv_operand_contents (self, LV_A), lv_x86_immediate (self->at->c));
}

/* An overloaded operator is the plain one while its operands are what that takes. */
void
lv_translate_builtin (LvTranslator *self)
{
  if (self->at->plain == LV_OP_FIRST || self->at->plain == LV_OP_SECOND)
    {
      lv_operand_require (self, LV_B, LV_TYPE_PAIR, 0);
      return lv_translate_part (self);
    }
  lv_operand_require (self, LV_B, LV_TYPE_INTEGER, 0);
  lv_operand_require (self, LV_C, LV_TYPE_INTEGER, 0);
  if (!lv_operand_is_temporary (self, LV_A))
    lv_operand_require (self, LV_A, (LvTypeSet)~LV_TYPES_HEAP, 0);
  operate (self, self->at->plain, lv_operand_contents (self, LV_B),
           lv_operand_contents (self, LV_C));
}

void
lv_translate_comparison (LvTranslator *self)
{
  lv_x86_set_if (self->out, lv_native_test (self), RAX);
  lv_x86_emit (self->out, LV_X86_MOVZX, RAX, RAX);
  lv_set_result (self, RAX, lv_x86_immediate (LV_TYPE_BOOLEAN));
}

/* Sets a register to -1 if a number is negative, and to 0 if not. */
static void
take_sign (LvTranslator *self, LvX86Operand sign, LvX86Operand number)
{
  lv_native_move (self, sign, number);
  lv_x86_emit (self->out, LV_X86_SAR, sign, lv_x86_immediate (63));
}

/* Divides RAX by a positive divisor, leaving the quotient there and the remainder in RDX. */
static void
divide_with_signs (LvTranslator *self, LvX86Operand divisor)
{
  take_sign (self, RDX, RAX);
  lv_x86_unary (self->out, LV_X86_IDIV, divisor);
  if (!self->code->traits->floors_division)
    return;
  take_sign (self, RCX, RDX);
  lv_x86_emit (self->out, LV_X86_ADD, RAX, RCX);
  lv_x86_emit (self->out, LV_X86_AND, RCX, lv_operand_contents (self, LV_C));
  lv_x86_emit (self->out, LV_X86_ADD, RDX, RCX);
}

/* Many processors divide 32 bits much sooner than 64. */
void
lv_translate_division (LvTranslator *self)
{
  LvX86Operand divisor = lv_in_register (self, lv_operand_contents (self, LV_C), RCX);
  LvX86Label is_large = lv_x86_new_label (self->out);
  LvX86Label done = lv_x86_new_label (self->out);

  lv_native_move (self, RAX, lv_operand_contents (self, LV_B));
  lv_x86_emit (self->out, LV_X86_LEA, RDX, lv_x86_memory (divisor, -1));
  lv_x86_emit (self->out, LV_X86_OR, RDX, RAX);
  lv_x86_emit (self->out, LV_X86_SHR, RDX, lv_x86_immediate (31));
  lv_x86_jump (self->out, LV_IF_NOT_EQUAL, is_large);
  lv_x86_emit_32 (self->out, LV_X86_XOR, RDX, RDX); /* It is 0, but now need not be waited for. */
  lv_x86_unary_32 (self->out, LV_X86_DIV, divisor);
  lv_x86_place (self->out, done);
  set_integer (self, self->at->opcode == LV_OP_DIVIDE ? RAX : RDX);

  lv_x86_begin_aside (self->out, is_large);
  lv_x86_emit (self->out, LV_X86_TEST, divisor, divisor);
  lv_go_slow_if (self, LV_IF_LESS_EQUAL);
  divide_with_signs (self, divisor);
  lv_x86_jump (self->out, LV_ALWAYS, done);
  lv_x86_end_aside (self->out);
}

/* 2^(63 + bits) / divisor + 1, by long division in digits of 32 bits. */
static guint64
reciprocal_of (guint64 divisor, guint bits)
{
  guint64 high = 1ULL << (31 + bits);

  return (high / divisor << 32) + ((high % divisor << 32) / divisor) + 1;
}

/* Leaves operand b / divisor in RDX. It is the multiplication of lv-reduce.c, for all 64 bits. */
static void
multiply_by_reciprocal (LvTranslator *self, gint32 divisor)
{
  LvX86Operand dividend = lv_operand_contents (self, LV_B);
  guint bits = g_bit_storage (divisor - 1);

  take_sign (self, RCX, dividend);
  if (self->code->traits->integer_bits == 32 && !self->code->traits->floors_division)
    {
      /* Half of the reciprocal is enough, and the product fits one register. */
      lv_x86_emit_32 (self->out, LV_X86_MOV, RDX, lv_x86_immediate (self->at->reciprocal));
      lv_x86_emit (self->out, LV_X86_IMUL, RDX, dividend);
      lv_x86_emit (self->out, LV_X86_SAR, RDX, lv_x86_immediate (self->at->scale));
      lv_x86_emit (self->out, LV_X86_SUB, RDX, RCX);
      return;
    }
  lv_native_move (self, RAX, dividend);
  lv_x86_load_wide (self->out, RDX, reciprocal_of (divisor, bits));
  if (self->code->traits->floors_division)
    {
      /* Rounding down, a negative n / d is ~(~n / d). */
      lv_x86_emit (self->out, LV_X86_XOR, RAX, RCX);
      lv_x86_unary (self->out, LV_X86_MUL_WIDE, RDX);
      lv_x86_emit (self->out, LV_X86_SHR, RDX, lv_x86_immediate (bits - 1));
      lv_x86_emit (self->out, LV_X86_XOR, RDX, RCX);
      return;
    }
  /* With a sign the reciprocal reads as 2^64 too little, and a negative quotient is 1 too low. */
  lv_x86_unary (self->out, LV_X86_IMUL_WIDE, RDX);
  lv_x86_emit (self->out, LV_X86_ADD, RDX, dividend);
  lv_x86_emit (self->out, LV_X86_SAR, RDX, lv_x86_immediate (bits - 1));
  lv_x86_emit (self->out, LV_X86_SUB, RDX, RCX);
}

/* Returns the register in which it leaves operand b / 2^bits, toward zero. A negative number has
 * 2^bits - 1 added first. */
static LvX86Operand
shift_to_zero (LvTranslator *self, guint bits)
{
  LvX86Operand dividend = lv_in_register (self, lv_operand_contents (self, LV_B), RAX);

  lv_x86_emit (self->out, LV_X86_LEA, RDX, lv_x86_memory (dividend, (1U << bits) - 1));
  lv_x86_emit (self->out, LV_X86_TEST, dividend, dividend);
  lv_x86_move_if (self->out, LV_IF_NOT_NEGATIVE, RDX, dividend);
  lv_x86_emit (self->out, LV_X86_SAR, RDX, lv_x86_immediate (bits));
  return RDX;
}

void
lv_translate_division_by_constant (LvTranslator *self)
{
  LvX86Operand divisor = lv_operand_contents (self, LV_C);
  gboolean is_power = (divisor.number & (divisor.number - 1)) == 0;

  /* lv-reduce.c has made a shift of any quotient by a power of 2, so that is a remainder. */
  if (is_power && self->code->traits->floors_division)
    {
      lv_native_move (self, RAX, lv_operand_contents (self, LV_B));
      lv_x86_emit (self->out, LV_X86_AND, RAX, lv_x86_immediate (divisor.number - 1));
      return set_integer (self, RAX);
    }
  if (is_power)
    shift_to_zero (self, g_bit_storage (divisor.number - 1));
  else
    multiply_by_reciprocal (self, divisor.number);
  if (self->at->opcode == LV_OP_DIVIDE_CONSTANT)
    return set_integer (self, RDX);
  multiply (self, RDX, RDX, divisor);
  operate (self, LV_OP_SUBTRACT, lv_operand_contents (self, LV_B), RDX);
}

void
lv_translate_shift (LvTranslator *self)
{
  LvX86Operand result = workplace (self, RAX);

  lv_native_move (self, result, lv_operand_contents (self, LV_B));
  lv_x86_emit (self->out, LV_X86_SAR, result, lv_x86_immediate (self->at->c));
  set_integer (self, result);
}

void
lv_translate_shift_to_zero (LvTranslator *self)
{
  set_integer (self, shift_to_zero (self, self->at->c));
}
