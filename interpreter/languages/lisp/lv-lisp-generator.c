/* How to write random programs in the LISP-like language. */
#include "languages/lisp/lv-lisp.h"

/* clang-format off */
const LvProduction lv_lisp_generator[] = {
  { 'P', 1, "(BLOCK@>\n(SET a @N) (SET b -7) (SET c @N) (SET fuel 40)\n@L\n@L\n(PRINT a) (PRINT b))" },
  { 'L', 1, "@S" }, { 'L', 3, "@S\n@L" },
  { 'S', 6, "(SET @V @I)" }, { 'S', 4, "(PRINT @I)" }, { 'S', 1, "(INPUT @V)" },
  { 'S', 3, "(IF @B@>\n(BLOCK@>\n@L@<)\n@S@<)" },
  { 'S', 2, "(WHILE (AND (GT fuel 0) @B)@>\n(BLOCK@>\n(SET fuel (SUB fuel 1))\n@L@<)@<)" },
  { 'S', 0, "(SET u @I)" },
  { 'I', 8, "@V" }, { 'I', 5, "@N" }, { 'I', 1, "-9223372036854775808" }, { 'I', 2, "(ADD @I @I)" },
  { 'I', 2, "(SUB @I @I)" }, { 'I', 2, "(MUL @I @I)" }, { 'I', 2, "(DIV @I @D)" }, { 'I', 0, "u" },
  { 'I', 1, "(SUB a (MUL b (DIV a b)))" }, { 'I', 1, "(SUB @V (MUL (DIV @V 3) 3))" },
  LV_DIVISORS,
  { 'B', 1, "TRUE" }, { 'B', 1, "FALSE" }, { 'B', 2, "(LT @I @I)" }, { 'B', 2, "(GT @I @I)" },
  { 'B', 2, "(EQ @I @I)" }, { 'B', 1, "(AND @B @B)" }, { 'B', 1, "(OR @B @B)" }, { 'B', 2, "(NOT @B)" },
  { 'V', 1, "a" }, { 'V', 1, "b" }, { 'V', 1, "c" },
  LV_SMALL_NUMBERS, { 0 },
};
/* clang-format on */
