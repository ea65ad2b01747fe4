/* What the optimiser achieves, and the machine at the edges of its memory. */
#include <string.h>

#include "engine/machine/lv-machine.h"
#include "lv-trial.h"

#define MEBIBYTE ((guint64)1024 * 1024)

/* Returns the new names of a program's fast instructions, but for its anchors. */
static char *
list_opcodes (const char *language, const char *text)
{
  g_autoptr (LvAnalysis) analysis = lv_trial_analyse (lv_language_for_id (language), text);
  LvProgram program = lv_analysis_program (analysis);
  g_autoptr (LvCode) code = lv_code_new (&program, LV_CODE_FAST);
  GString *list = g_string_new (NULL);

  for (guint i = 0; i < code->length; i++)
    if (code->instructions[i].opcode != LV_OP_ANCHOR)
      g_string_append_printf (list, "%s%s", list->len > 0 ? " " : "",
                              lv_opcodes[code->instructions[i].opcode].name);
  return g_string_free (list, FALSE);
}

static void
assert_opcodes (const char *language, const char *text, const char *expected)
{
  g_autofree char *opcodes = list_opcodes (language, text);

  g_assert_cmpstr (opcodes, ==, expected);
}

static void
test_proven_checks_disappear (void)
{
  assert_opcodes (
      "minipy", "v = list()\ni = 0\nwhile i < 9:\n  v.append(i // 2)\n  i = i + v[0] + 1\n",
      "NEW_LIST WRITE MOVE JUMP SHIFT APPEND_SCALAR LOAD_INTEGER ADD ADD JUMP_LESS FINISH");
}

/* The first read of `x` proves the second. */
static void
test_doubtful_checks_stay (void)
{
  assert_opcodes ("minipy", "if 1 < 2:\n  x = 1\nprint(x + x)\n",
                  "JUMP_LESS_EQUAL MOVE READ ADD PRINT FINISH");
}

static void
test_negations_disappear (void)
{
  assert_opcodes ("minipy", "print(not (1 < 2))\n", "LESS_EQUAL PRINT FINISH");
}

static void
test_arithmetic_gets_cheaper (void)
{
  assert_opcodes ("minipy", "x = 9\ny = 2\nx = x - 1\nx = x // 7\nx = x - x // y * y\n",
                  "MOVE MOVE INCREASE DIVIDE_CONSTANT MODULO FINISH");
  assert_opcodes ("sapy", "$x = 9 : $x = $x - 10 * ($x / 10)", "MOVE MODULO_CONSTANT FINISH");
}

/* The cell is read even where the first test decides, since that may fail. */
static void
test_strict_logic_makes_no_booleans (void)
{
  assert_opcodes ("repeat",
                  "int x; array v[1]; x := 0; if x <= 0 and not v[x] = 1 then x := 1 else skip",
                  "BIND NEW_LIST BIND MOVE LOAD_SCALAR JUMP_LESS JUMP_EQUAL MOVE FINISH");
}

static void
test_a_pass_takes_one_jump (void)
{
  assert_opcodes ("repeat",
                  "int i; i := 0; repeat if i = 9 then break else skip;"
                  "if i = 3 then i := 5 else skip; i := i + 1 forever",
                  "BIND MOVE JUMP JUMP_NOT_EQUAL MOVE INCREASE JUMP_NOT_EQUAL FINISH");
}

static void
assert_run (const char *language, const char *text, guint64 max_memory, const char *expected)
{
  g_autoptr (LvAnalysis) analysis = lv_trial_analyse (lv_language_for_id (language), text);
  g_autofree char *result = lv_trial_run_every_way (analysis, &(LvRunOptions){ max_memory });

  if (!g_str_has_suffix (result, expected))
    g_error ("the result ends with %s", result + strlen (result) - MIN (strlen (result), 200));
}

/* Each name takes its type from the next a pass later, so inference runs out of patience. */
static void
test_tangled_program_still_runs (void)
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; i <= 3000; i++)
    g_string_append_printf (text, "v%u = %s\n", i, i < 3000 ? "0" : "True");
  g_string_append (text, "while True:\n");
  for (guint i = 0; i < 3000; i++)
    g_string_append_printf (text, "  v%u = v%u\n", i, i + 1);
  g_string_append (text, "  sum = v0 + 1\n");

  g_autofree char *opcodes = list_opcodes ("minipy", text->str);

  g_assert_true (g_str_has_prefix (opcodes, "WRITE WRITE "));
  assert_run ("minipy", text->str, 0, "`+` needs an integer, but `v0` is a boolean (True)");
}

/* Types pass from region to region, in a program with too many blocks and names to keep them all.
 */
static void
test_long_program_is_optimised (void)
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; i < 1000; i++)
    g_string_append_printf (text, "v%u = 1\n", i);
  for (guint i = 0; i < 20000; i++)
    g_string_append (text, "if v1 < v2:\n  v3 = v4 * v5\n");
  g_string_append (text, "if v1 == 1:\n  v6 = True\nwhile v7 < 3:\n  v7 = v7 + v6\n");

  g_autofree char *opcodes = list_opcodes ("minipy", text->str);

  g_assert_true (
      g_str_has_suffix (opcodes, " MULTIPLY JUMP_NOT_EQUAL MOVE JUMP READ ADD JUMP_LESS FINISH"));
  assert_run ("minipy", text->str, 0, "`+` needs an integer, but `v6` is a boolean (True)");
}

/* A reciprocal that is a little off shows first beside the largest multiples of its divisor. */
static void
test_division_by_constants (void)
{
  g_autoptr (GString) text = g_string_new (NULL);
  g_autoptr (GString) expected = g_string_new (NULL);

  for (gint64 power = 2; power <= (gint64)1 << 32; power *= 2)
    for (gint64 divisor = power - 1; divisor <= power + 3; divisor++)
      {
        gint64 multiple = G_MAXINT32 / divisor * divisor;
        const gint64 dividends[] = { multiple - 1, multiple, G_MAXINT32, G_MAXINT32 + 1LL, -5 };

        for (guint i = 0; i < G_N_ELEMENTS (dividends); i++)
          {
            long long x = dividends[i], y = divisor;
            long long remainder = (x % y + y) % y;

            g_string_append_printf (
                text, "x = %lld\nprint(x // %lld)\nprint(x - x // %lld * %lld)\n", x, y, y, y);
            g_string_append_printf (expected, "%lld\n%lld\n", (x - remainder) / y, remainder);
          }
      }
  assert_run ("minipy", text->str, 0, expected->str);
}

static void
test_reference_to_a_distant_variable (void)
{
  assert_run ("repeat",
              "int x; int y; proc add(ref z) { int x; int y; x := 0; y := 0; z := z + 1 }"
              "proc down(val n) { if n = 0 then add(x) else down(n - 1); add(n); y := y + n };"
              "x := 5; y := 0; down(100000)",
              0, "x = 6\ny = 5000150001\n");
}

/* The index of bindings must forget those that have ended, though others stand in their places. */
static void
test_references_to_names_declared_again (void)
{
  g_autoptr (GString) far = g_string_new (NULL);

  for (guint i = 0; i < 20; i++)
    g_string_append (far, "int other; ");

  g_autofree char *text =
      g_strdup_printf ("int x; int y; int sum; proc add(ref z) { z := z + 1 }; x := 1; y := 2;"
                       "{ int x; %s x := 10; add(x); sum := x };"
                       "{ int y; %s y := 20; add(y); add(x); sum := sum + y }; { %s add(y) }",
                       far->str, far->str, far->str);

  assert_run ("repeat", text, 0, "x = 2\ny = 3\nsum = 32\n");
}

static gboolean
discard (gpointer data, const char *text, gsize length)
{
  return TRUE;
}

/* The machine counts the bindings that it goes through as effort. */
static void
test_references_take_linear_time (void)
{
  const guint count = 20000;
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; i < count; i++)
    g_string_append_printf (text, "int v%u; ", i);
  g_string_append (text, "proc set(ref z) { z := 1 }");
  for (guint i = 0; i < count; i++)
    g_string_append_printf (text, "; set(v%u)", i);

  g_autoptr (LvAnalysis) analysis = lv_trial_analyse (lv_language_for_id ("repeat"), text->str);
  LvProgram program = lv_analysis_program (analysis);
  g_autoptr (LvCode) code = lv_code_new (&program, LV_CODE_FAST);
  LvMachine machine;

  lv_machine_init (&machine, &program, code, code->constants->len, &(LvHost){ discard },
                   &(LvRunOptions){ 0 });
  lv_machine_run (&machine, LV_SLICE);
  g_assert_cmpint (machine.status, ==, LV_MACHINE_FINISHED);
  g_assert_cmpuint (machine.effort, <, 20 * count);
  lv_machine_clear (&machine);
}

static void
test_deep_pairs (void)
{
  assert_run ("lpo",
              "var p = 0; var q = 0; foreach i in [0;1000000] { p = (p, 1); q = (q, 1) };"
              "print p; print p == q; print p == (q, 1); p = 0; q = 0; print 7",
              0, ",1),1)\ntrue\nfalse\n7\n");
}

static void
test_pairs_that_double (void)
{
  assert_run ("lpo",
              "var p = 0; var q = 0; foreach i in [0;200] { p = (p, p); q = (q, q) }; print p == q",
              0, "true\n");
}

static void
test_garbage_is_freed (void)
{
  assert_run ("repeat",
              "int n; proc f(ref a) { int a; skip }; n := 0; repeat if n = 200000 then break else"
              "{ array a[9]; int a; { array b[9]; f(b) }; n := n + 1 } forever",
              MEBIBYTE / 16, "n = 200000\n");
  assert_run ("repeat",
              "int n; proc f(ref x) { int y; array a[9]; y := x; g(y); g(a[1]); x := y + 1 }"
              "proc g(ref z) { skip }; n := 0; repeat if n = 200000 then break else f(n) forever",
              MEBIBYTE / 16, "n = 200000\n");
  assert_run ("lpo", "foreach i in [0;500] { var v = (i, [0;100000] + [1;100000]) }; print 1",
              MEBIBYTE * 2, "1\n");
  assert_run ("sapy", "FOR $i = 1 TO 50000 DO DIM $a(9) : INPUT $a(1) : $s = $a(1) NEXT : PRINT 1",
              MEBIBYTE / 16, "1\n");
}

static void
test_memory_runs_out (void)
{
  const char *message = "out of memory: the limit is 1 MiB";

  assert_run ("minipy", "v = list()\nwhile True:\n  v.append(1)\n", MEBIBYTE, message);
  assert_run ("lpo", "var p = 0; foreach i in [0;100000] { p = (p, p) }", MEBIBYTE, message);
  assert_run ("repeat", "proc f(val n) { f(n) }; f(1)", MEBIBYTE, message);
  assert_run ("repeat", "array a[9223372036854775807]; skip", MEBIBYTE, message);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/optimiser/proven-checks-disappear", test_proven_checks_disappear);
  g_test_add_func ("/optimiser/doubtful-checks-stay", test_doubtful_checks_stay);
  g_test_add_func ("/optimiser/negations-disappear", test_negations_disappear);
  g_test_add_func ("/optimiser/arithmetic-gets-cheaper", test_arithmetic_gets_cheaper);
  g_test_add_func ("/optimiser/strict-logic-makes-no-booleans",
                   test_strict_logic_makes_no_booleans);
  g_test_add_func ("/optimiser/a-pass-takes-one-jump", test_a_pass_takes_one_jump);
  g_test_add_func ("/optimiser/long-program-is-optimised", test_long_program_is_optimised);
  g_test_add_func ("/optimiser/division-by-constants", test_division_by_constants);
  g_test_add_func ("/optimiser/tangled-program-still-runs", test_tangled_program_still_runs);
  g_test_add_func ("/memory/reference-to-a-distant-variable", test_reference_to_a_distant_variable);
  g_test_add_func ("/memory/references-to-names-declared-again",
                   test_references_to_names_declared_again);
  g_test_add_func ("/memory/references-take-linear-time", test_references_take_linear_time);
  g_test_add_func ("/memory/deep-pairs", test_deep_pairs);
  g_test_add_func ("/memory/pairs-that-double", test_pairs_that_double);
  g_test_add_func ("/memory/garbage-is-freed", test_garbage_is_freed);
  g_test_add_func ("/memory/runs-out", test_memory_runs_out);
  return g_test_run ();
}
