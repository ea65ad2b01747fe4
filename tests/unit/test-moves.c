/* Stepping over, stepping out and running to a line. */
#include "lv-stepped-run.h"

static guint
line_after (Run *run, LvMove how, guint64 target)
{
  const LvMoment *moment = move (run, how, target);

  if (moment->kind != LV_MOMENT_STATEMENT)
    return 0;
  return lv_source_line_at (run->analysis->source, moment->node->span.start);
}

/* Programs with calls, of every shape that a return can have. */
static const char *const callers[][2] = {
  { "sapy", "FOR $i = 1 TO 2 DO GOSUB 10 : PRINT $i NEXT\nEND\n"
            "10 $n = $i\n20 $n = $n - 1\nIF $n > 0 THEN GOSUB 20 ENDIF\nRETURN\n" },
  { "repeat", "int x;\nproc f(val n) {\nif n = 0 then x := 1 else f(n - 1)\n};\n"
              "proc g(ref y) { f(2); y := y + 1; f(0) };\ng(x); g(x)" },
  { "repeat", "int x;\nproc f(val n) { x := n; break };\nproc g(val n) { f(n); x := 9 };\n"
              "repeat g(1) forever;\nx := 2" },
};

static guint
count_calls (const LvMoment *moment)
{
  guint calls = 0;

  for (guint i = 0; i < moment->n_scopes; i++)
    calls += moment->scopes[i].node->kind == LV_NODE_CALL
             || moment->scopes[i].node->kind == LV_NODE_GOSUB;
  return calls;
}

/* Asserts that a move from `start` ends where single steps first leave at most `depth` calls. */
static void
assert_returns_to (Run *run, guint64 start, LvMove how, guint depth)
{
  move (run, LV_MOVE_SEEK, start);
  do
    step (run, 1);
  while (run->moment->kind == LV_MOMENT_VALUE
         || (run->moment->kind == LV_MOMENT_STATEMENT && count_calls (run->moment) > depth));

  g_autofree char *walked = lv_trial_describe (run->moment);

  move (run, LV_MOVE_SEEK, start);
  assert_text (lv_trial_describe (move (run, how, 0)), walked);
}

static void
test_over_and_out_from_every_step (void)
{
  for (guint i = 0; i < G_N_ELEMENTS (callers); i++)
    {
      g_autoptr (Run) run = run_new (callers[i][0], callers[i][1]);
      guint64 end = move (run, LV_MOVE_CONTINUE, 0)->step;

      g_assert_cmpint (run->moment->kind, ==, LV_MOMENT_FINISHED);
      for (guint64 start = 0; start < end; start++)
        {
          guint depth = count_calls (move (run, LV_MOVE_SEEK, start));

          assert_returns_to (run, start, LV_MOVE_STEP_OVER, depth);
          if (depth > 0)
            assert_returns_to (run, start, LV_MOVE_STEP_OUT, depth - 1);
        }
    }
}

static void
test_over_a_long_call (void)
{
  g_autoptr (Run) run = run_new ("sapy", "GOSUB 10\nINPUT $a\nEND\n"
                                         "10 FOR $i = 1 TO 3000000 DO GOSUB 20 NEXT\n20 RETURN\n");

  step (run, 1);
  g_assert_cmpuint (line_after (run, LV_MOVE_STEP_OVER, 0), ==, 2);
  assert_variables (run, "Top level: $i=3000001");
  g_assert_cmpuint (run->lines_read, ==, 0);
}

static void
test_breakpoints_within_a_move (void)
{
  g_autoptr (Run) run = run_new (callers[0][0], callers[0][1]);

  lv_stepper_set_breakpoints (run->stepper, (guint[]){ 3, 6 }, 2);
  move (run, LV_MOVE_SEEK, 1);
  g_assert_cmpuint (line_after (run, LV_MOVE_STEP_OVER, 0), ==, 3);
  g_assert_cmpuint (line_after (run, LV_MOVE_STEP_OUT, 0), ==, 6);
  g_assert_cmpuint (line_after (run, LV_MOVE_STEP_OUT, 0), ==, 1);
  g_assert_cmpuint (line_after (run, LV_MOVE_STEP_OUT, 0), ==, 3);
  g_assert_cmpuint (line_after (run, LV_MOVE_TO_LINE, 2), ==, 6);
}

/* In each, line 3 is in two loops, line 5 in the outer one, and line 6 in none. */
static void
test_out_of_loops (void)
{
  static const char *const programs[][2] = {
    { "minipy", "i = 0\nwhile i < 4:\n  while i < 3:\n    i = i + 1\n  i = i + 1\nprint(i)\n" },
    { "lisp", "(BLOCK (SET i 0)\n(WHILE (LT i 4) (BLOCK\n(WHILE (LT i 3) (SET i (ADD i 1)))\n\n"
              "(SET i (ADD i 1))))\n(PRINT i))" },
    { "lpo", "foreach i in [0;3] {\nforeach j in [0;3] {\nprint j };\n\nprint i };\nprint 1" },
    { "sapy", "FOR $i = 1 TO 3 DO\nFOR $j = 1 TO 3 DO\nGOSUB 10 : GOSUB 10 NEXT\n\nPRINT 1 NEXT\n"
              "PRINT 2 : END\n10 RETURN" },
    { "repeat", "int x; x := 0; repeat {\nrepeat\nif x = 3 then break else x := x + 1 forever;\n\n"
                "x := 7; break } forever;\nx := 8" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (programs); i++)
    {
      g_autoptr (Run) run = run_new (programs[i][0], programs[i][1]);

      g_assert_cmpuint (line_after (run, LV_MOVE_TO_LINE, 3), ==, 3);
      g_assert_cmpuint (line_after (run, LV_MOVE_STEP_OUT, 0), ==, 5);
      g_assert_cmpuint (line_after (run, LV_MOVE_STEP_OUT, 0), ==, 6);
      g_assert_cmpint (move (run, LV_MOVE_STEP_OUT, 0)->kind, ==, LV_MOMENT_FINISHED);
    }
}

static void
test_to_a_line (void)
{
  g_autoptr (Run) run = run_new ("sapy", "FOR $i = 1 TO 3 DO\n\nPRINT $i\nNEXT\n");

  g_assert_cmpuint (line_after (run, LV_MOVE_TO_LINE, 2), ==, 3);
  g_assert_cmpuint (line_after (run, LV_MOVE_TO_LINE, 3), ==, 3);
  assert_output (run, "1\n");
  g_assert_cmpint (move (run, LV_MOVE_CONTINUE, 0)->kind, ==, LV_MOMENT_FINISHED);
  move (run, LV_MOVE_SEEK, 0);
  g_assert_cmpint (move (run, LV_MOVE_TO_LINE, 99)->kind, ==, LV_MOMENT_FINISHED);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/move/over-and-out-from-every-step", test_over_and_out_from_every_step);
  g_test_add_func ("/move/over-a-long-call", test_over_a_long_call);
  g_test_add_func ("/move/breakpoints-within-a-move", test_breakpoints_within_a_move);
  g_test_add_func ("/move/out-of-loops", test_out_of_loops);
  g_test_add_func ("/move/to-a-line", test_to_a_line);
  return g_test_run ();
}
