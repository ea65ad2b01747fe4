/* How to write random programs in Repeat. Procedures f and g take a value and a reference; h takes
 * a whole array. */
#include "languages/repeat/lv-repeat.h"

/* clang-format off */
const LvProduction lv_repeat_generator[] = {
  { 'P', 1, "int a; int b; int c; int u; int fuel; array v[3]; array w[3];\n"
            "proc f(val @V) {@>\n@E@L@<\n}\nproc g(ref @V) {@>\n@E@L@<\n}\nproc h(ref v) {@>\n@L@<\n};\n"
            "a := @N; b := 0 - 7; c := @N; fuel := 15; v[0] := 4; v[1] := 5; v[2] := 6;\n"
            "w[0] := 7; w[1] := 8; w[2] := 9;\nrepeat@>\n@L;\nbreak@<\nforever;\nrepeat @L; break forever" },
  { 'L', 1, "@S" }, { 'L', 2, "@S;\n@L" },
  { 'S', 6, "@V := @I" }, { 'S', 2, "v[@K] := @I" }, { 'S', 1, "skip" },
  { 'S', 1, "if @B then break else skip" }, { 'S', 2, "if @B then@>\n@L@<\nelse (@>\n@L@<\n)" },
  { 'S', 2, "{@>\n@E@L@<\n}" },
  { 'S', 2, "{ int i@#; i@# := 0;\nrepeat@>\nif 3 <= i@# then break else i@# := i@# + 1;\n@L@<\nforever }" },
  { 'S', 1, "{ int i@#; i@# := 0;\nrepeat@>\nif i@# <= 2 and (@B or true) then i@# := i@# + 1; @L else break@<\nforever }" },
  { 'S', 1, "if @B then skip else @S" },
  { 'S', 5, "if 1 <= fuel then fuel := fuel - 1; @J else skip" },
  { 'S', 0, "@V := @B" }, { 'S', 0, "u := @I" }, { 'S', 0, "v := 1" }, { 'S', 0, "z := 1" },
  { 'E', 2, "" }, { 'E', 1, "int a; a := b;\n" }, { 'E', 1, "int b; int z; b := 3;\n" },
  { 'E', 1, "array v[3]; v[0] := 1; v[1] := 2; v[2] := a;\n" },
  { 'E', 1, "array z[2]; int y; int y; int y; int y; int y; int y; int y; array z[1]; int z;\n" },
  { 'E', 1, "array z[9]; array z[1];\n" },
  { 'E', 0, "int c;\n" }, { 'E', 0, "array a[2];\n" }, { 'E', 0, "int f;\n" }, { 'E', 0, "array v[2];\n" },
  { 'J', 3, "f(@I)" }, { 'J', 3, "g(@V)" }, { 'J', 2, "g(w[@K])" }, { 'J', 1, "h(w)" }, { 'J', 1, "h((v))" },
  { 'J', 0, "g(@I)" }, { 'J', 0, "g(u)" }, { 'J', 0, "g(f)" }, { 'J', 0, "h(a)" }, { 'J', 0, "a(1)" },
  { 'J', 0, "f(@B)" },
  { 'I', 8, "@V" }, { 'I', 5, "@N" }, { 'I', 1, "9223372036854775807" }, { 'I', 2, "@I + @I" },
  { 'I', 2, "@I - @I" }, { 'I', 2, "(@I) * @I" }, { 'I', 2, "v[@K]" },
  { 'I', 0, "(@B)" }, { 'I', 0, "u" }, { 'I', 0, "z" }, { 'I', 0, "v" }, { 'I', 0, "a[0]" },
  { 'B', 1, "true" }, { 'B', 1, "false" }, { 'B', 4, "@I <= @I" }, { 'B', 3, "@I = @I" },
  { 'B', 1, "@B and @B" }, { 'B', 1, "@B or @B" }, { 'B', 2, "not (@B)" }, { 'B', 0, "(@I)" },
  { 'B', 0, "(@I <= @I) = 0" }, { 'B', 0, "(@B) = false" },
  { 'V', 1, "a" }, { 'V', 1, "b" }, { 'V', 1, "c" },
  { 'K', 1, "0" }, { 'K', 1, "1" }, { 'K', 1, "2" }, { 'K', 1, "0 + 3 - 1" }, { 'K', 0, "@I - 1" }, { 'K', 0, "3" },
  LV_SMALL_NUMBERS, { 0 },
};
/* clang-format on */
