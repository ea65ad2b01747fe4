/* What the stepper shows, and how it moves. */
#include "lv-trial.h"
#include "text/lv-limits.h"

typedef struct
{
  guint lines_read; /* first, for lv_trial_read_line() */
  guint reads_to_interrupt;
  gint has_moved; /* atomic */
  LvAnalysis *analysis;
  LvStepper *stepper;
  LvMoment *moment;
} Run;

static LvInputStatus
read_line (gpointer data, GString *line)
{
  Run *run = data;

  if (run->reads_to_interrupt == 0)
    return lv_trial_read_line (data, line);
  run->reads_to_interrupt--;
  return LV_INPUT_INTERRUPTED;
}

static Run *
run_new (const char *language, const char *text)
{
  Run *run = g_new0 (Run, 1);

  run->analysis = lv_trial_analyse (lv_language_for_id (language), text);

  LvProgram program = lv_analysis_program (run->analysis);

  run->stepper = lv_stepper_new (&program, &(LvRunOptions){ 0 }, read_line, run);
  return run;
}

static void
run_free (Run *run)
{
  g_clear_pointer (&run->moment, lv_moment_unref);
  lv_stepper_free (run->stepper);
  lv_analysis_unref (run->analysis);
  g_free (run);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Run, run_free)

static const LvMoment *
move (Run *run, LvMove how, guint64 step)
{
  g_clear_pointer (&run->moment, lv_moment_unref);
  return run->moment = lv_stepper_move (run->stepper, how, step);
}

static void
run_to_line (Run *run, guint line)
{
  lv_stepper_set_breakpoints (run->stepper, &line, 1);
  move (run, LV_MOVE_CONTINUE, 0);
}

static void
step (Run *run, guint count)
{
  while (count-- > 0)
    move (run, LV_MOVE_STEP, 0);
}

#define assert_text(made, expected)                                                                \
  G_STMT_START                                                                                     \
  {                                                                                                \
    g_autofree char *actual = made;                                                                \
    g_assert_cmpstr (actual, ==, expected);                                                        \
  }                                                                                                \
  G_STMT_END
#define assert_variables(run, expected) assert_text (lv_trial_variables ((run)->moment), expected)
#define assert_reductions(run, expected) assert_text (lv_trial_reductions ((run)->moment), expected)
#define assert_output(run, expected)                                                               \
  assert_text (lv_trial_result ((run)->stepper, (run)->moment), expected)

static void
test_reduction (void)
{
  g_autoptr (Run) run = run_new ("minipy", "r = 24\nn = 5\nr = r * n\nprint((r + 1) * 2)\n");

  run_to_line (run, 3);
  assert_reductions (run, "r * n");
  assert_variables (run, "Top level: r=24 n*=5");
  step (run, 3);
  assert_reductions (run, "r * n → 24 * n → 24 * 5 → 120");
  assert_variables (run, "Top level: r=24 n=5");
  step (run, 1);
  assert_variables (run, "Top level: r*=120 n=5");
  step (run, 3);
  assert_reductions (run, "(r + 1) * 2 → (120 + 1) * 2 → 121 * 2 → 242");
}

static void
test_skipped_and_wrapped (void)
{
  g_autoptr (Run) run = run_new ("sapy", "PRINT 2147483647 + 1 > 0 AND $never");

  step (run, 4);
  g_assert_cmpuint (run->moment->n_evaluations, ==, 4);
  g_assert_cmpstr (run->moment->evaluations[0].text, ==, "-2147483648");
  g_assert_true (run->moment->evaluations[0].wrapped);
  g_assert_false (run->moment->evaluations[1].wrapped);
  g_assert_null (lv_moment_evaluation_of (run->moment, run->moment->node->last_child)->text);
  g_assert_cmpstr (lv_moment_evaluation_of (run->moment, run->moment->node)->text, ==, "false");
}

static void
test_cells (void)
{
  g_autoptr (Run) run = run_new ("sapy", "DIM $a(3)\n$a(2) = \"x\"\nPRINT $a(3)\n");

  run_to_line (run, 3);
  assert_variables (run, "Top level: $a*=|0|\"x\"<w|0|");
  step (run, 1);
  assert_variables (run, "Top level: $a=|0|\"x\"|0<r|");
}

static void
test_far_cell (void)
{
  g_autoptr (Run) run = run_new ("sapy", "DIM $a(3000000)\n$a(2999999) = 7\nEND");

  run_to_line (run, 3);

  const LvCells *cells = run->moment->scopes[0].variables[0].cells;

  g_assert_cmpint (cells->touched, ==, 2999998);
  assert_text (lv_cells_format (cells, 2999998), "7");
  assert_text (lv_cells_format (cells, 0), "…");
}

static void
test_nested_scopes (void)
{
  g_autoptr (Run) run =
      run_new ("lpo", "var x = 1;\nforeach i in [0;1] {\nvar x = true;\nprint x }");

  run_to_line (run, 4);
  assert_variables (run, "Top level: ~x=1; Loop of line 2: i=1; Block of line 2: x*=true");
}

static void
test_calls_and_aliases (void)
{
  g_autoptr (Run) run = run_new ("repeat", "int x; array a[2];\n"
                                           "proc f(ref x) { x := 4;\n skip }\n"
                                           "proc g(ref y) { f(a[1]) };\n"
                                           "g(x)");

  run_to_line (run, 3);
  assert_variables (run, "Top level: ~x=? a*=|?|4<w|; g(x) from line 5: y=?→x; "
                         "f(a[1]) from line 4: x*=4→a[1]");
}

static void
test_endless_recursion (void)
{
  g_autoptr (Run) run = run_new ("sapy", "10 GOSUB 10");

  g_assert_cmpint (move (run, LV_MOVE_CONTINUE, 0)->kind, ==, LV_MOMENT_FAILED);
  g_assert_cmpuint (run->moment->step, ==, LV_MAX_CALLS + 1);
  g_assert_cmpuint (run->moment->n_scopes, ==, 52);
  g_assert_cmpstr (run->moment->scopes[1].title, ==, "999950 earlier calls");
  g_assert_cmpstr (run->moment->scopes[51].title, ==, "GOSUB 10 from line 1");
}

static void
test_back_from_an_error (void)
{
  g_autoptr (Run) run = run_new ("minipy", "i = 50000\nwhile True:\n  i = i - 1\n  x = 8 // i\n");

  g_assert_cmpint (move (run, LV_MOVE_CONTINUE, 0)->kind, ==, LV_MOMENT_FAILED);
  g_assert_cmpstr (run->moment->node->label, ==, "i");
  assert_reductions (run, "8 // i → 8 // 0");
  g_assert_cmpint (move (run, LV_MOVE_BACK, 0)->kind, ==, LV_MOMENT_VALUE);
  g_assert_cmpuint (run->moment->furthest, ==, run->moment->step + 1);
  move (run, LV_MOVE_BACK, 0);
  assert_variables (run, "Top level: i*=0 x=8");
}

static void
test_breakpoints_both_ways (void)
{
  g_autoptr (Run) run =
      run_new ("sapy", "FOR $i = 1 TO 3 DO\n\n  PRINT $i : FOR $j = 1 TO 2000000 DO NEXT\nNEXT\n");

  /* The breakpoint is on a blank line, so it counts for the next, where it pauses only once. */
  run_to_line (run, 2);
  move (run, LV_MOVE_CONTINUE, 0);
  assert_output (run, "1\n");
  move (run, LV_MOVE_CONTINUE, 0);
  g_assert_cmpint (move (run, LV_MOVE_CONTINUE, 0)->kind, ==, LV_MOMENT_FINISHED);
  move (run, LV_MOVE_CONTINUE_BACK, 0);
  assert_output (run, "1\n2\n");
  move (run, LV_MOVE_CONTINUE_BACK, 0);
  assert_variables (run, "Top level: $i*=2 $j=2000001");
  move (run, LV_MOVE_CONTINUE_BACK, 0);
  g_assert_cmpuint (run->moment->step, ==, 1);
  g_assert_cmpuint (move (run, LV_MOVE_CONTINUE_BACK, 0)->step, ==, 0);
}

static void
test_interrupted_input (void)
{
  g_autoptr (Run) run = run_new ("lisp", "(BLOCK (PRINT 5) (INPUT a) (INPUT b) (PRINT (ADD a b)))");

  run->reads_to_interrupt = 1;
  g_assert_cmpint (move (run, LV_MOVE_CONTINUE, 0)->node->kind, ==, LV_NODE_INPUT);
  assert_output (run, "5\n");
  move (run, LV_MOVE_CONTINUE, 0);
  assert_output (run, "5\n-2\n");
  move (run, LV_MOVE_SEEK, 0);
  assert_output (run, "");
  move (run, LV_MOVE_CONTINUE, 0);
  assert_output (run, "5\n-2\n");
  g_assert_cmpuint (run->lines_read, ==, 1);
}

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

/* A snapshot follows every alias in a register, so none may be left there once its array is gone.
 * It takes the address sanitizer to see one. */
static void
test_snapshot_after_an_array_is_gone (void)
{
  g_autoptr (Run) run =
      run_new ("repeat", "proc f(ref x) { skip }; { array a[1]; f(a[0]) }; repeat skip forever");

  g_assert_cmpuint (move (run, LV_MOVE_SEEK, 50000000)->step, ==, 50000000);
  g_assert_cmpuint (move (run, LV_MOVE_BACK, 0)->step, ==, 49999999);
}

/* Far enough for many snapshots, each holding objects that share others. */
static void
test_long_run (void)
{
  g_autoptr (Run) run = run_new ("lpo", "var v = [0;2]; var p = (v, v); var n = 0;\n"
                                        "foreach i in [0;1000] { foreach j in [0;1000] {\n"
                                        "  v = v + [1;2]; p = (v, fst p); n = n + 1 } }");
  guint64 end = move (run, LV_MOVE_CONTINUE, 0)->step;

  assert_variables (run, "Top level: v=|1|1000000| p=([1;1000000],[1;999999]) n=1000000");
  move (run, LV_MOVE_SEEK, end / 2);

  g_autofree char *backwards = lv_trial_describe (run->moment);

  move (run, LV_MOVE_SEEK, end / 2 - 2000);
  step (run, 2000);
  assert_text (lv_trial_describe (run->moment), backwards);
}

static gpointer
continue_in_thread (gpointer run)
{
  move (run, LV_MOVE_CONTINUE, 0);
  g_atomic_int_set (&((Run *)run)->has_moved, TRUE);
  return NULL;
}

static void
test_pause (gconstpointer text)
{
  g_autoptr (Run) run = run_new (g_str_has_prefix (text, "var") ? "lpo" : "sapy", text);
  GThread *thread = g_thread_new ("run", continue_in_thread, run);

  /* A pause before the move has started does nothing, so it is repeated until the move ends. */
  while (!g_atomic_int_get (&run->has_moved))
    {
      g_usleep (30 * G_TIME_SPAN_MILLISECOND);
      lv_stepper_pause (run->stepper);
    }
  g_thread_join (thread);
  g_assert_cmpint (run->moment->kind, <=, LV_MOMENT_VALUE);

  g_autofree char *paused = lv_trial_describe (run->moment);
  guint64 where = run->moment->step;

  move (run, LV_MOVE_SEEK, 0);
  move (run, LV_MOVE_SEEK, where);
  assert_text (lv_trial_describe (run->moment), paused);
  lv_stepper_stop (run->stepper);
  g_assert_null (move (run, LV_MOVE_CONTINUE, 0));
}

static void
test_console_history (void)
{
  g_autoptr (Run) run = run_new ("sapy", "FOR $i = 1 TO 35000 DO PRINT $i NEXT");
  LvTranscript *transcript = lv_stepper_transcript (run->stepper);
  LvTranscriptCursor cursor = { 0 };
  g_auto (LvTranscriptUpdate) update = { 0 };

  move (run, LV_MOVE_CONTINUE, 0);
  g_assert_true (lv_transcript_read (transcript, &cursor, &update));
  g_assert_cmpuint (update.dropped_lines, ==, 35000 - LV_CONSOLE_LINES);
  g_assert_true (g_str_has_prefix (update.text, "25001\n")
                 && g_str_has_suffix (update.text, "\n35000\n"));
  g_assert_false (lv_transcript_read (transcript, &cursor, &update));
  lv_transcript_update_clear (&update);

  /* Going back brings back lines that had been dropped. */
  move (run, LV_MOVE_SEEK, 7);
  g_assert_true (lv_transcript_read (transcript, &cursor, &update));
  g_assert_true (update.replaces);
  g_assert_cmpstr (update.text, ==, "1\n2\n");
  lv_transcript_update_clear (&update);
  step (run, 3);
  g_assert_true (lv_transcript_read (transcript, &cursor, &update));
  g_assert_false (update.replaces);
  g_assert_cmpstr (update.text, ==, "3\n");
}

static void
test_long_lines_fold (void)
{
  g_autofree char *fits = g_strnfill (LV_CONSOLE_COLUMNS, 'x');
  g_autofree char *text = g_strdup_printf ("PRINT \"%s\" : PRINT \"%sé\"", fits, fits);
  g_autofree char *expected = g_strdup_printf ("%s\n%s\né\n", fits, fits);
  g_autoptr (Run) run = run_new ("sapy", text);

  move (run, LV_MOVE_CONTINUE, 0);

  g_autofree char *shown = lv_trial_result (run->stepper, run->moment);

  g_assert_cmpstr (shown, ==, expected);
}

int
main (int argc, char **argv)
{
  g_autoptr (GString) endless_value = g_string_new ("var p0 = 1;");

  for (guint i = 1; i <= 60; i++)
    g_string_append_printf (endless_value, "var p%u = (p%u, p%u);", i, i - 1, i - 1);
  g_string_append (endless_value, "print p60");

  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/moment/reduction", test_reduction);
  g_test_add_func ("/moment/skipped-and-wrapped", test_skipped_and_wrapped);
  g_test_add_func ("/moment/cells", test_cells);
  g_test_add_func ("/moment/far-cell", test_far_cell);
  g_test_add_func ("/moment/nested-scopes", test_nested_scopes);
  g_test_add_func ("/moment/calls-and-aliases", test_calls_and_aliases);
  g_test_add_func ("/moment/endless-recursion", test_endless_recursion);
  g_test_add_func ("/move/back-from-an-error", test_back_from_an_error);
  g_test_add_func ("/move/breakpoints-both-ways", test_breakpoints_both_ways);
  g_test_add_func ("/move/interrupted-input", test_interrupted_input);
  g_test_add_func ("/move/over-and-out-from-every-step", test_over_and_out_from_every_step);
  g_test_add_func ("/move/over-a-long-call", test_over_a_long_call);
  g_test_add_func ("/move/breakpoints-within-a-move", test_breakpoints_within_a_move);
  g_test_add_func ("/move/out-of-loops", test_out_of_loops);
  g_test_add_func ("/move/to-a-line", test_to_a_line);
  g_test_add_func ("/move/snapshot-after-an-array-is-gone", test_snapshot_after_an_array_is_gone);
  g_test_add_func ("/move/long-run", test_long_run);
  g_test_add_data_func ("/pause/tight-loop", "$i = 0\n10 $i = $i + 1 : GOTO 10", test_pause);
  g_test_add_data_func ("/pause/endless-printing", "WHILE TRUE DO PRINT 1 NEXT", test_pause);
  g_test_add_data_func ("/pause/endless-value", endless_value->str, test_pause);
  g_test_add_func ("/transcript/history", test_console_history);
  g_test_add_func ("/transcript/long-lines-fold", test_long_lines_fold);
  return g_test_run ();
}
