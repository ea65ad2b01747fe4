/* How to write random programs in LPO. W is a vector, and Q a pair of an integer and a vector. */
#include "languages/lpo/lv-lpo.h"

/* clang-format off */
const LvProduction lv_lpo_generator[] = {
  { 'P', 1, "var a = @N; var b = -7; var c = @N; var p = true; var v = [0;3]; var w = [1;3];\n"
            "var q = (1, v);\n@L;\n@L;\nprint (a, b, v, w, q)" },
  { 'L', 1, "@S" }, { 'L', 3, "@S;\n@L" },
  { 'S', 5, "@V = @I" }, { 'S', 4, "print @X" }, { 'S', 1, "p = @B" }, { 'S', 2, "v = @W" },
  { 'S', 2, "w = @W" }, { 'S', 1, "v = v + @W" }, { 'S', 1, "q = @Q" }, { 'S', 1, "var x@# = @X" },
  { 'S', 2, "if (@B) {@>\n@E@L@<\n}" }, { 'S', 1, "if (@B) {@>\n@E@L@<\n} else {@>\n@L@<\n}" },
  { 'S', 2, "foreach @V in @W {@>\n@E@S;\n@S@<\n}" },
  { 'S', 0, "@V = @X" }, { 'S', 0, "v = @X" }, { 'S', 0, "u = 1" }, { 'S', 0, "var @V = @X" },
  { 'E', 2, "" }, { 'E', 1, "var @V = @I;\n" }, { 'E', 1, "var v = @W;\n" },
  { 'I', 8, "@V" }, { 'I', 5, "@N" }, { 'I', 2, "@I + @I" }, { 'I', 2, "(@I) * (@I)" },
  { 'I', 1, "-(@I)" }, { 'I', 2, "(@W) * (@W)" }, { 'I', 1, "fst @Q" }, { 'I', 0, "(@X)" }, { 'I', 0, "u" },
  { 'W', 3, "v" }, { 'W', 3, "w" }, { 'W', 2, "[@K;3]" }, { 'W', 2, "@W + @W" },
  { 'W', 1, "(@I) * (@W)" }, { 'W', 1, "(@W) * (@I)" }, { 'W', 1, "snd @Q" },
  { 'W', 0, "(@X)" }, { 'W', 0, "[0;@K]" },
  { 'Q', 1, "q" }, { 'Q', 1, "(@I, @W)" }, { 'Q', 0, "(@X)" },
  { 'B', 3, "p" }, { 'B', 2, "true" }, { 'B', 1, "false" }, { 'B', 2, "@I == @I" }, { 'B', 1, "@W == @W" },
  { 'B', 1, "@Q == @Q" }, { 'B', 2, "@B && @B" }, { 'B', 3, "!(@B)" }, { 'B', 0, "(@X) == (@X)" },
  { 'B', 0, "(@X)" },
  { 'X', 3, "@I" }, { 'X', 1, "@B" }, { 'X', 2, "@W" }, { 'X', 1, "@Q" }, { 'X', 1, "(@X, @X)" },
  { 'V', 1, "a" }, { 'V', 1, "b" }, { 'V', 1, "c" },
  { 'K', 1, "0" }, { 'K', 1, "1" }, { 'K', 1, "2" }, { 'K', 0, "3" }, { 'K', 0, "-1" },
  LV_SMALL_NUMBERS, { 0 },
};
/* clang-format on */
