/* Writes random programs for the property tests. The same seed always gives the same program. */
#pragma once

#include "languages/lv-language.h"

typedef enum
{
  LV_GENERATE_WELL_TYPED, /* it may still divide by zero, or index out of range */
  LV_GENERATE_ILL_TYPED,  /* now and then an operand has the wrong type, or a name no value */
} LvGeneration;

/* Returns the new text of a program that parses, and that ends, perhaps with a runtime error. */
char *lv_generate_program (const LvLanguage *language, guint32 seed, LvGeneration generation);

/* A generator's grammar. In a production, `@X` stands for a random production of X, `@#` for a
 * number that no other use of a production has, and `@>` and `@<` indent and outdent the lines
 * that follow. P is the program. A symbol's first production must lead to an end. */
typedef struct
{
  char symbol;
  guint weight; /* how likely it is, against the symbol's others; 0 is only for mistakes */
  const char *text;
} LvProduction;

/* The static grammar for a language, which ends with a zero entry. */
const LvProduction *lv_generator_grammar (const LvLanguage *language);
