/* What the generator writes in each language. Throughout, S is a statement, L a few of them, I an
 * integer expression, B a boolean one, V an integer variable, K a small index and N a number.
 * Every loop counts its own passes, and calls draw on `fuel`, so that programs end. */
#include <string.h>

#include "lv-generator.h"

/* clang-format off */
#define SMALL_NUMBERS                                                                              \
  { 'N', 4, "1" }, { 'N', 3, "2" }, { 'N', 3, "3" }, { 'N', 1, "0" }, { 'N', 2, "7" },             \
  { 'N', 2, "8" }, { 'N', 1, "1000003" }, { 'N', 1, "2147483647" }

#define DIVISORS                                                                                   \
  { 'D', 2, "2" }, { 'D', 2, "3" }, { 'D', 1, "-1" }, { 'D', 1, "8" }, { 'D', 1, "@V" },           \
  { 'D', 1, "1000003" }, { 'D', 1, "2147483647" }, { 'O', 1, "+" }, { 'O', 1, "-" }

static const LvProduction sapy[] = {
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
  DIVISORS,
  { 'B', 3, "$p" }, { 'B', 1, "TRUE" }, { 'B', 1, "FALSE" }, { 'B', 6, "@I @C @I" },
  { 'B', 1, "@T = @T" }, { 'B', 1, "(@B) <> (@B)" }, { 'B', 2, "@B AND @B" }, { 'B', 2, "@B OR @B" },
  { 'B', 1, "NOT (@B)" }, { 'B', 0, "(@X)" }, { 'B', 0, "$m = (@X)" },
  { 'C', 1, "<" }, { 'C', 1, "<=" }, { 'C', 1, ">" }, { 'C', 1, ">=" }, { 'C', 1, "=" }, { 'C', 1, "<>" },
  { 'X', 3, "@I" }, { 'X', 1, "@B" }, { 'X', 1, "@T" }, { 'X', 2, "$m" }, { 'X', 1, "$w(@K)" },
  { 'F', 1, "1" }, { 'F', 1, "2" }, { 'F', 1, "3" }, { 'F', 0, "0" }, { 'F', 0, "-1" },
  { 'T', 2, "$s" }, { 'T', 1, "\"x\"" }, { 'T', 1, "\"sì\"" },
  { 'V', 1, "$a" }, { 'V', 1, "$b" }, { 'V', 1, "$c" },
  { 'K', 1, "1" }, { 'K', 1, "2" }, { 'K', 1, "3" }, { 'K', 1, "3 - 2 + 1" }, { 'K', 0, "@V + 1" }, { 'K', 0, "0" }, { 'K', 0, "-1" },
  SMALL_NUMBERS, { 0 },
};

static const LvProduction lisp[] = {
  { 'P', 1, "(BLOCK@>\n(SET a @N) (SET b -7) (SET c @N) (SET fuel 40)\n@L\n@L\n(PRINT a) (PRINT b))" },
  { 'L', 1, "@S" }, { 'L', 3, "@S\n@L" },
  { 'S', 6, "(SET @V @I)" }, { 'S', 4, "(PRINT @I)" }, { 'S', 1, "(INPUT @V)" },
  { 'S', 3, "(IF @B@>\n(BLOCK @L)\n@S@<)" },
  { 'S', 2, "(WHILE (AND (GT fuel 0) @B)@>\n(BLOCK (SET fuel (SUB fuel 1))\n@L)@<)" },
  { 'S', 0, "(SET u @I)" },
  { 'I', 8, "@V" }, { 'I', 5, "@N" }, { 'I', 1, "-9223372036854775808" }, { 'I', 2, "(ADD @I @I)" },
  { 'I', 2, "(SUB @I @I)" }, { 'I', 2, "(MUL @I @I)" }, { 'I', 2, "(DIV @I @D)" }, { 'I', 0, "u" },
  { 'I', 1, "(SUB a (MUL b (DIV a b)))" }, { 'I', 1, "(SUB @V (MUL (DIV @V 3) 3))" },
  DIVISORS,
  { 'B', 1, "TRUE" }, { 'B', 1, "FALSE" }, { 'B', 2, "(LT @I @I)" }, { 'B', 2, "(GT @I @I)" },
  { 'B', 2, "(EQ @I @I)" }, { 'B', 1, "(AND @B @B)" }, { 'B', 1, "(OR @B @B)" }, { 'B', 2, "(NOT @B)" },
  { 'V', 1, "a" }, { 'V', 1, "b" }, { 'V', 1, "c" },
  SMALL_NUMBERS, { 0 },
};

static const LvProduction minipy[] = {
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
  DIVISORS,
  { 'B', 3, "p" }, { 'B', 1, "True" }, { 'B', 1, "False" }, { 'B', 6, "@I @C @I" },
  { 'B', 1, "(@B) != (@B)" }, { 'B', 2, "@B and @B" }, { 'B', 2, "@B or @B" }, { 'B', 1, "not (@B)" },
  { 'B', 0, "(@X)" }, { 'B', 0, "m == (@X)" },
  { 'C', 1, "<" }, { 'C', 1, "<=" }, { 'C', 1, ">" }, { 'C', 1, ">=" }, { 'C', 1, "==" }, { 'C', 1, "!=" },
  { 'X', 3, "@I" }, { 'X', 2, "@B" }, { 'X', 2, "m" }, { 'X', 1, "w[@K]" },
  { 'V', 1, "a" }, { 'V', 1, "b" }, { 'V', 1, "c" },
  { 'K', 1, "0" }, { 'K', 1, "1" }, { 'K', 1, "2 - 1" }, { 'K', 0, "@I + 1" }, { 'K', 0, "2" }, { 'K', 0, "-1" },
  SMALL_NUMBERS, { 0 },
};

/* W is a vector, and Q a pair of an integer and a vector. */
static const LvProduction lpo[] = {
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
  SMALL_NUMBERS, { 0 },
};

/* Procedures f and g take a value and a reference; h takes a whole array. */
static const LvProduction repeat[] = {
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
  SMALL_NUMBERS, { 0 },
};
/* clang-format on */

const LvProduction *
lv_generator_grammar (const LvLanguage *language)
{
  static const struct
  {
    const char *id;
    const LvProduction *grammar;
  } grammars[] = {
    { "sapy", sapy }, { "lisp", lisp }, { "minipy", minipy }, { "lpo", lpo }, { "repeat", repeat },
  };

  for (guint i = 0; i < G_N_ELEMENTS (grammars); i++)
    if (strcmp (grammars[i].id, language->id) == 0)
      return grammars[i].grammar;
  g_error ("the generator has no grammar for %s", language->id);
}
