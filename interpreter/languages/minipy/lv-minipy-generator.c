/* How to write random programs in Mini-Python. */
#include "languages/minipy/lv-minipy.h"

/* clang-format off */
const LvProduction lv_minipy_generator[] = {
  { 'P', 1, "a = @N\nb = -7\nc = @N\np = True\nm = 0\nv = list()\nw = list()\nv.append(4)\n"
            "v.append(5)\nw.append(True)\nw.append(6)\n@L\n@L\nprint(a)\nprint(b)\nprint(m)\n" },
  { 'L', 1, "@S" }, { 'L', 3, "@S\n@L" },
  { 'S', 6, "@V = @I" }, { 'S', 4, "print(@X)" }, { 'S', 2, "p = @B" }, { 'S', 2, "m = @X" },
  { 'S', 2, "v[@K] = @I" }, { 'S', 2, "w[@K] = @X" }, { 'S', 1, "v.append(@I)" },
  { 'S', 1, "w.append(@X)" }, { 'S', 1, "if @B:@>\nbreak@<" }, { 'S', 1, "if @B:@>\ncontinue@<" },
  { 'S', 2, "if @B:@>\n@L@<" }, { 'S', 2, "if @B:@>\n@S@<\nelif @B:@>\n@S@<\nelse:@>\n@L@<" },
  { 'S', 3, "i@# = 0\nwhile i@# < 3 and (@B or p):@>\ni@# = i@# + 1\n@L@<" },
  { 'S', 0, "@V = @X" }, { 'S', 0, "u = @I" }, { 'S', 0, "v = 1" }, { 'S', 0, "@V = list()" },
  { 'S', 0, "v[@K] = @B" }, { 'S', 0, "@V.append(1)" },
  { 'I', 8, "@V" }, { 'I', 5, "@N" }, { 'I', 1, "9223372036854775807" }, { 'I', 2, "@I + @I" },
  { 'I', 2, "@I - @I" }, { 'I', 2, "(@I) * @I" }, { 'I', 2, "(@I) // @D" }, { 'I', 1, "-(@I)" },
  { 'I', 2, "v[@K]" }, { 'I', 0, "(@X)" }, { 'I', 0, "u" }, { 'I', 0, "v" }, { 'I', 0, "a[0]" },
  { 'I', 1, "(a - a // b * b)" }, { 'I', 1, "(@V - @V // 3 * 3)" }, { 'S', 2, "a = a @O @N" },
  LV_DIVISORS,
  { 'B', 3, "p" }, { 'B', 1, "True" }, { 'B', 1, "False" }, { 'B', 6, "@I @C @I" },
  { 'B', 1, "(@B) != (@B)" }, { 'B', 2, "@B and @B" }, { 'B', 2, "@B or @B" }, { 'B', 1, "not (@B)" },
  { 'B', 0, "(@X)" }, { 'B', 0, "m == (@X)" },
  { 'C', 1, "<" }, { 'C', 1, "<=" }, { 'C', 1, ">" }, { 'C', 1, ">=" }, { 'C', 1, "==" }, { 'C', 1, "!=" },
  { 'X', 3, "@I" }, { 'X', 2, "@B" }, { 'X', 2, "m" }, { 'X', 1, "w[@K]" },
  { 'V', 1, "a" }, { 'V', 1, "b" }, { 'V', 1, "c" },
  { 'K', 1, "0" }, { 'K', 1, "1" }, { 'K', 1, "2 - 1" }, { 'K', 0, "@I + 1" }, { 'K', 0, "2" }, { 'K', 0, "-1" },
  LV_SMALL_NUMBERS, { 0 },
};
/* clang-format on */
