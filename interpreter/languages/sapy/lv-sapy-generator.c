/* How to write random programs in Sapy. */
#include "languages/sapy/lv-sapy.h"

/* clang-format off */
const LvProduction lv_sapy_generator[] = {
  { 'P', 1, "$a = @N : $b = -7 : $c = @N : $p = TRUE : $s = \"x\" : $m = 0 : $fuel = 12\n"
            "DIM $v(3) : DIM $w(3)\n@L\n10 @L\n20 @L\nPRINT $a : PRINT $b : PRINT $m\nEND\n"
            "100 @L\n110 @S\nRETURN\n" },
  { 'L', 1, "@S" }, { 'L', 3, "@S\n@L" },
  { 'S', 6, "@V = @I" }, { 'S', 4, "PRINT @X" }, { 'S', 2, "$p = @B" }, { 'S', 2, "$m = @X" },
  { 'S', 2, "$v(@K) = @I" }, { 'S', 2, "$w(@K) = @X" }, { 'S', 1, "$s = @T" },
  { 'S', 1, "DIM $w(3)" }, { 'S', 1, "INPUT $s" }, { 'S', 1, "INPUT $w(@K)" }, { 'S', 1, "REM so" },
  { 'S', 2, "IF @B THEN@>\n@L@<\nENDIF" }, { 'S', 2, "IF @B THEN@>\n@L@<\nELSE@>\n@L@<\nENDIF" },
  { 'S', 1, "$i@# = 0\nWHILE $i@# < 3 AND (@B) DO@>\n$i@# = $i@# + 1\n@L@<\nNEXT" },
  { 'S', 1, "FOR $i@# = @F TO @F DO@>\n$a = $a + $i@#\n@L@<\nNEXT\nPRINT $i@#" },
  { 'S', 1, "FOR $i@# = 2147483644 TO 2147483647 STEP @F DO $b = $i@# NEXT\nPRINT $i@#" },
  { 'S', 2, "IF $fuel > 0 THEN $fuel = $fuel - 1 : @J ENDIF" },
  { 'S', 0, "@V = @X" }, { 'S', 0, "$u = @I" }, { 'S', 0, "$v = 1" }, { 'S', 0, "DIM @V(@F)" },
  { 'J', 2, "GOSUB 100" }, { 'J', 2, "GOSUB 110" }, { 'J', 1, "GOTO 10" }, { 'J', 1, "GOTO 20" },
  { 'J', 0, "GOTO 30" }, { 'J', 0, "RETURN" },
  { 'I', 8, "@V" }, { 'I', 5, "@N" }, { 'I', 2, "@I + @I" }, { 'I', 2, "@I - @I" },
  { 'I', 2, "(@I) * @I" }, { 'I', 1, "(@I) / @D" }, { 'I', 1, "(@I) % @D" }, { 'I', 1, "- (@I)" },
  { 'I', 2, "$v(@K)" }, { 'I', 0, "(@X)" }, { 'I', 0, "$u" }, { 'I', 0, "$v" }, { 'I', 0, "$a(1)" },
  { 'I', 1, "($a - $a / $b * $b)" }, { 'I', 1, "(@V - @V / 3 * 3)" }, { 'S', 2, "$a = $a @O @N" },
  LV_DIVISORS,
  { 'B', 3, "$p" }, { 'B', 1, "TRUE" }, { 'B', 1, "FALSE" }, { 'B', 6, "@I @C @I" },
  { 'B', 1, "@T = @T" }, { 'B', 1, "(@B) <> (@B)" }, { 'B', 2, "@B AND @B" }, { 'B', 2, "@B OR @B" },
  { 'B', 1, "NOT (@B)" }, { 'B', 0, "(@X)" }, { 'B', 0, "$m = (@X)" },
  { 'C', 1, "<" }, { 'C', 1, "<=" }, { 'C', 1, ">" }, { 'C', 1, ">=" }, { 'C', 1, "=" }, { 'C', 1, "<>" },
  { 'X', 3, "@I" }, { 'X', 1, "@B" }, { 'X', 1, "@T" }, { 'X', 2, "$m" }, { 'X', 1, "$w(@K)" },
  { 'F', 1, "1" }, { 'F', 1, "2" }, { 'F', 1, "3" }, { 'F', 0, "0" }, { 'F', 0, "-1" },
  { 'T', 2, "$s" }, { 'T', 1, "\"x\"" }, { 'T', 1, "\"sì\"" },
  { 'V', 1, "$a" }, { 'V', 1, "$b" }, { 'V', 1, "$c" },
  { 'K', 1, "1" }, { 'K', 1, "2" }, { 'K', 1, "3" }, { 'K', 1, "3 - 2 + 1" }, { 'K', 0, "@V + 1" }, { 'K', 0, "0" }, { 'K', 0, "-1" },
  LV_SMALL_NUMBERS, { 0 },
};
/* clang-format on */
