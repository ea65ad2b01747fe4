/* Strength reduction. It needs no types, since the operands of arithmetic are always integers. */
#include "engine/optimiser/lv-passes.h"

/* The machine's quick path for division takes dividends of up to this many bits. */
#define DIVIDEND_BITS 31

/* The value of a register, if it is a constant that fits in an operand; or else 0. */
static gint32
small_constant (const LvCode *code, gint32 slot)
{
  gint64 value = slot < 0 ? lv_code_constant (code, slot).integer : 0;

  return value >= -G_MAXINT32 && value <= G_MAXINT32 ? value : 0;
}

/* `x = x + 1` needs neither a second register nor a new type. */
static void
reduce_sum (const LvCode *code, LvInstruction *sum, gint32 sign, LvOpcode increase)
{
  if (sum->a != sum->b || lv_code_is_temporary (code, sum->a) || small_constant (code, sum->c) == 0)
    return;
  *sum =
      (LvInstruction){ .opcode = increase, .a = sum->a, .c = sign * small_constant (code, sum->c) };
}

/* For 0 <= n < 2^31 and d <= 2^bits, n / d is (n * ceil (2^s / d)) >> s, where s is 31 + bits.
 * Rounding up adds less than n / 2^s to the exact quotient. That is below 1 / d, which is too
 * little to reach the next integer. */
static void
reduce_division (const LvCode *code, LvInstruction *division)
{
  gint32 divisor = small_constant (code, division->c);

  if (divisor <= 1)
    return;

  guint bits = g_bit_storage (divisor - 1);

  if (division->opcode == LV_OP_DIVIDE && divisor == 1LL << bits)
    {
      division->opcode = code->traits->floors_division ? LV_OP_SHIFT : LV_OP_SHIFT_TO_ZERO;
      division->c = bits;
      return;
    }
  division->opcode =
      division->opcode == LV_OP_DIVIDE ? LV_OP_DIVIDE_CONSTANT : LV_OP_MODULO_CONSTANT;
  division->scale = DIVIDEND_BITS + bits;
  division->reciprocal = ((1ULL << division->scale) + divisor - 1) / divisor;
}

static LvInstruction *
next_kept (LvInstruction *instruction)
{
  do
    instruction++;
  while (instruction->opcode == LV_OP_NOTHING);
  return instruction;
}

/* `x - x / y * y` is how a language without the operator writes a remainder. */
static void
find_remainder (const LvCode *code, LvInstruction *division)
{
  gint32 x = division->b;
  gint32 y = division->c;
  LvInstruction *product = next_kept (division);

  if (lv_code_is_temporary (code, x) || lv_code_is_temporary (code, y)
      || !lv_code_is_temporary (code, division->a)
      || (product->opcode != LV_OP_MULTIPLY && product->opcode != LV_OP_MULTIPLY_32)
      || !lv_code_is_temporary (code, product->a)
      || !((product->b == division->a && product->c == y)
           || (product->b == y && product->c == division->a)))
    return;

  LvInstruction *difference = next_kept (product);

  if ((difference->opcode != LV_OP_SUBTRACT && difference->opcode != LV_OP_SUBTRACT_32)
      || difference->b != x || difference->c != product->a)
    return;
  division->opcode = LV_OP_MODULO;
  division->a = difference->a;
  lv_code_origin (code, division)->known[0] = lv_code_origin (code, difference)->known[0];
  product->opcode = difference->opcode = LV_OP_NOTHING;
}

void
lv_reduce (LvCode *code)
{
  for (LvInstruction *at = code->instructions; at < code->instructions + code->length; at++)
    switch (at->opcode)
      {
      case LV_OP_ADD:
      case LV_OP_SUBTRACT:
        reduce_sum (code, at, at->opcode == LV_OP_ADD ? 1 : -1, LV_OP_INCREASE);
        break;
      case LV_OP_ADD_32:
      case LV_OP_SUBTRACT_32:
        reduce_sum (code, at, at->opcode == LV_OP_ADD_32 ? 1 : -1, LV_OP_INCREASE_32);
        break;
      case LV_OP_DIVIDE:
        find_remainder (code, at);
        reduce_division (code, at);
        break;
      case LV_OP_MODULO:
        reduce_division (code, at);
        break;
      default:
        break;
      }
}
