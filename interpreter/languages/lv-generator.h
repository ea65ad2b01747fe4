/* Writes random programs in any language. The same seed always gives the same program. */
#pragma once

#include "languages/lv-language.h"

typedef enum
{
  LV_GENERATE_WELL_TYPED, /* it may still divide by zero, or index out of range */
  LV_GENERATE_ILL_TYPED,  /* now and then an operand has the wrong type, or a name no value */
} LvGeneration;

/* Returns the new text of a program that parses, and that ends, perhaps with a runtime error. */
char *lv_generate_program (const LvLanguage *language, guint32 seed, LvGeneration generation);

/* In a production, `@X` stands for a random production of X, `@#` for a number that no other use of
 * a production has, `@@` for an `@`, and `@>` and `@<` indent and outdent the lines that follow. A
 * symbol's first production must lead to an end, and so must every loop and every chain of calls.
 *
 * P is the program. By custom S is a statement, L a few of them, I an integer expression, B a
 * boolean one, V an integer variable and K a small index. Tables end with an entry of zeros. */
struct LvProduction
{
  char symbol;
  guint weight; /* how likely it is, against the symbol's others; 0 is only for mistakes */
  const char *text;
};

/* Productions that most languages can use: N is a number, D a divisor and O a sign. */
/* clang-format off */
#define LV_SMALL_NUMBERS                                                                           \
  { 'N', 4, "1" }, { 'N', 3, "2" }, { 'N', 3, "3" }, { 'N', 1, "0" }, { 'N', 2, "7" },             \
  { 'N', 2, "8" }, { 'N', 1, "1000003" }, { 'N', 1, "2147483647" }

#define LV_DIVISORS                                                                                \
  { 'D', 2, "2" }, { 'D', 2, "3" }, { 'D', 1, "-1" }, { 'D', 1, "8" }, { 'D', 1, "@V" },           \
  { 'D', 1, "1000003" }, { 'D', 1, "2147483647" }, { 'O', 1, "+" }, { 'O', 1, "-" }
/* clang-format on */
