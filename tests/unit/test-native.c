/* Native code: its arithmetic at the edges, when it is made, and what it asks of the system. That
 * it agrees with the machine on whole programs is part of every other test of the engine. */
#include <string.h>

#include "engine/stepping/lv-stepper-private.h"
#include "lv-sketch.h"
#include "lv-stepped-run.h"

/* More than there are registers for. */
#define N_VARIABLES 16
#define N_STATEMENTS 12

static const gint64 edges[] = {
  0,        1,          -1,         2,         3,         5,          7,          9,
  -3,       8,          10,         127,       128,       1024,       1000003,    1 << 30,
  -1000003, G_MAXINT32, G_MININT32, 1LL << 31, 1LL << 32, G_MAXINT64, G_MININT64, G_MAXINT64 - 2,
};

static void
write_operand (GString *text, GRand *random)
{
  if (g_rand_int_range (random, 0, 3) > 0)
    g_string_append_printf (text, " v%d", g_rand_int_range (random, 0, N_VARIABLES));
  else
    g_string_append_printf (text, " %" G_GINT64_FORMAT,
                            edges[g_rand_int_range (random, 0, G_N_ELEMENTS (edges))]);
}

static void
write_expression (GString *text, GRand *random, guint depth)
{
  static const char *const operators[] = { "add", "subtract", "multiply", "divide", "modulo" };
  gint32 chosen = g_rand_int_range (random, 0, G_N_ELEMENTS (operators));

  if (depth == 0 || g_rand_int_range (random, 0, 5) == 0)
    return write_operand (text, random);
  g_string_append_printf (text, " (%s", operators[chosen]);
  write_expression (text, random, depth - 1);

  /* Most divisors are kept from being 0, which would end the program. */
  if (chosen >= 3 && g_rand_boolean (random))
    g_string_append_printf (text, " %" G_GINT64_FORMAT,
                            edges[g_rand_int_range (random, 1, G_N_ELEMENTS (edges))]);
  else if (chosen >= 3)
    g_string_append_printf (text, " (add (multiply v%d 2) 1)",
                            g_rand_int_range (random, 0, N_VARIABLES));
  else
    write_expression (text, random, depth - 1);
  g_string_append_c (text, ')');
}

/* E is an expression, O an operand, V a variable and C a comparison. Each FOR is cut short. */
static void
write_statement (GString *text, GRand *random)
{
  static const char *const forms[] = {
    "(assign V E)",
    "(assign V E)",
    "(print E)",
    "(print (C O E))",
    "(if (C O O) (assign V O))",
    "(if (C E O) (assign V (add V O)) (assign V (subtract V O)))",
    "(assign (index cells (add (modulo (modulo V 2) 2) 2)) E)",
    "(assign V (index cells (add (modulo V 2) 2)))",
    ("(assign n 0) (for V O O (add (multiply O 2) 1) "
     "(block (assign n (add n 1)) (if (less 3 n) (break))))"),
  };
  static const char *const comparisons[] = { "less",          "less-equal", "greater",
                                             "greater-equal", "equal",      "not-equal" };

  for (const char *form = forms[g_rand_int_range (random, 0, G_N_ELEMENTS (forms))]; *form; form++)
    if (*form == 'E' || *form == 'O')
      write_expression (text, random, *form == 'E' ? 2 : 0);
    else if (*form == 'V')
      g_string_append_printf (text, "v%d", g_rand_int_range (random, 0, N_VARIABLES));
    else if (*form == 'C')
      g_string_append (text, comparisons[g_rand_int_range (random, 0, G_N_ELEMENTS (comparisons))]);
    else
      g_string_append_c (text, *form);
}

static char *
write_calculation (guint seed)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  GString *text = g_string_new ("(new-array cells 4)");

  for (guint i = 0; i < N_VARIABLES; i++)
    g_string_append_printf (text, "(assign v%u %" G_GINT64_FORMAT ")", i,
                            edges[g_rand_int_range (random, 0, G_N_ELEMENTS (edges))]);
  g_string_append (text, "(for pass 1 3 1 (block ");
  for (guint i = 0; i < N_STATEMENTS; i++)
    write_statement (text, random);
  g_string_append (text, "))");
  for (guint i = 0; i < N_VARIABLES; i++)
    g_string_append_printf (text, "(print v%u)", i);
  return g_string_free (text, FALSE);
}

static void
test_arithmetic (void)
{
  guint successes = 0;

  for (guint seed = 0; seed < 2 * lv_trial_count_seeds (); seed++)
    {
      LvTraits traits = { seed % 2 ? 32 : 64, .true_word = "true", .false_word = "false",
                          .floors_division = seed / 2 % 2, .first_index = seed / 4 % 2 };
      g_autofree char *text = write_calculation (seed);
      g_autoptr (LvSketch) sketch = lv_sketch_new (text, &traits);
      g_autofree char *result = lv_trial_run_every_way (&sketch->analysis, &(LvRunOptions){ 0 });

      successes += g_str_has_suffix (result, "\n");
    }
  g_assert_cmpuint (successes, >, lv_trial_count_seeds ());
}

/* A reciprocal that is a little off shows first beside the largest multiples of its divisor. */
static void
test_division_by_constants (void)
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (gint64 power = 4; power <= (gint64)1 << 31; power *= 2)
    for (gint64 divisor = power - 1; divisor <= power + 1; divisor++)
      {
        gint64 multiple = G_MAXINT64 / divisor * divisor;
        const gint64 dividends[] = { multiple - 1, multiple,  G_MAXINT64,
                                     1 - multiple, -multiple, G_MININT64 };

        for (guint i = 0; i < G_N_ELEMENTS (dividends); i++)
          g_string_append_printf (text,
                                  "(assign x %" G_GINT64_FORMAT
                                  ") (print (divide x %" G_GINT64_FORMAT
                                  ")) (print (modulo x %" G_GINT64_FORMAT "))",
                                  dividends[i], divisor, divisor);
      }
  for (gboolean floors = FALSE; floors <= TRUE; floors++)
    {
      g_autoptr (LvSketch) sketch =
          lv_sketch_new (text->str, &(LvTraits){ 64, .true_word = "true", .false_word = "false",
                                                 .floors_division = floors });
      g_autofree char *result = lv_trial_run_every_way (&sketch->analysis, &(LvRunOptions){ 0 });

      g_assert_true (g_str_has_suffix (result, "\n"));
    }
}

/* A program that has been run to its end, or to a breakpoint, with native code only when hot. */
static Run *
run_usually (const char *language, const char *text, guint breakpoint)
{
  Run *run = run_new (language, text);
  LvProgram program = lv_analysis_program (run->analysis);

  lv_stepper_free (run->stepper);
  run->stepper = lv_stepper_new (&program, &(LvRunOptions){ 0 }, NULL, NULL);
  lv_stepper_set_breakpoints (run->stepper, &breakpoint, breakpoint != 0);
  move (run, LV_MOVE_CONTINUE, 0);
  return run;
}

static gsize
native_size (const Run *run)
{
  return run->stepper->machine.native != NULL ? lv_native_size (run->stepper->machine.native) : 0;
}

static void
test_only_hot_code_is_translated (void)
{
  g_autoptr (Run) brief = run_usually ("sapy", "FOR $i = 1 TO 5000 DO $x = $i NEXT", 0);
  g_autoptr (Run) loop = run_usually ("sapy", "FOR $i = 1 TO 500000 DO $x = $i NEXT", 0);
  g_autoptr (Run) recursion = run_usually (
      "repeat", "proc f(val n) { if n = 0 then skip else (f(n - 1); f(n - 1)) }; f(16)", 0);

  g_assert_null (brief->stepper->machine.native);
  g_assert_cmpuint (native_size (loop), >, 0);
  g_assert_cmpuint (native_size (recursion), >, 0);
}

/* Marked code is never translated. */
static void
test_breakpoints_leave_other_loops_fast (void)
{
  g_autoptr (Run) run = run_usually ("sapy",
                                     "FOR $i = 1 TO 2 DO\nFOR $j = 1 TO 500000 DO\n$x = $j\nNEXT\n"
                                     "$y = $i\nPRINT $x\nNEXT\n",
                                     6);

  g_assert_cmpuint (native_size (run), >, 0);
  assert_variables (run, "Top level: $i=1 $j=500001 $x=500000 $y*=1");

  /* That loop's code must not run past a breakpoint that is set later. */
  run_to_line (run, 3);
  assert_variables (run, "Top level: $i=2 $j*=1 $x=500000 $y=1");
  move (run, LV_MOVE_CONTINUE, 0);
  assert_variables (run, "Top level: $i=2 $j*=2 $x=1 $y=1");
}

/* Each loop needs a page of its own. */
static void
test_size_is_bounded (void)
{
  const gsize page = 4096;
  g_autoptr (GString) text = g_string_new ("x = 0\n");
  g_autofree char *expected = g_strdup_printf ("%u\n", (guint)(LV_MOST_NATIVE_BYTES / page));

  for (guint i = 1; i <= LV_MOST_NATIVE_BYTES / page; i++)
    g_string_append_printf (text, "while x < %u:\n  x = x + 1\n", i);
  g_string_append (text, "print(x)\n");

  g_autoptr (Run) run = run_new ("minipy", text->str);

  move (run, LV_MOVE_CONTINUE, 0);
  assert_output (run, expected);
  g_assert_cmpuint (native_size (run), ==, LV_MOST_NATIVE_BYTES);
}

static void
test_no_page_is_writable_and_executable (void)
{
  G_GNUC_UNUSED g_autoptr (Run) run =
      run_usually ("sapy", "FOR $i = 1 TO 500000 DO $x = $i NEXT", 0);
  g_autofree char *maps = NULL;

  /* Under Wine, that file is about Wine's server. */
  if (LV_CALLS_AS_WINDOWS || !g_file_get_contents ("/proc/self/maps", &maps, NULL, NULL))
    return g_test_skip ("the system does not list its pages");
  g_assert_nonnull (strstr (maps, " r-xp 00000000 00:00 0 \n"));
  g_assert_null (strstr (maps, " rwx"));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/native/arithmetic", test_arithmetic);
  g_test_add_func ("/native/division-by-constants", test_division_by_constants);
  if (LV_HAS_NATIVE_CODE)
    {
      g_test_add_func ("/native/only-hot-code-is-translated", test_only_hot_code_is_translated);
      g_test_add_func ("/native/breakpoints-leave-other-loops-fast",
                       test_breakpoints_leave_other_loops_fast);
      g_test_add_func ("/native/size-is-bounded", test_size_is_bounded);
      g_test_add_func ("/native/no-page-is-writable-and-executable",
                       test_no_page_is_writable_and_executable);
    }
  return g_test_run ();
}
