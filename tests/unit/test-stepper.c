/* What the stepper shows, and how it moves. */
#include "lv-stepped-run.h"
#include "text/lv-limits.h"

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
  g_test_add_func ("/move/snapshot-after-an-array-is-gone", test_snapshot_after_an_array_is_gone);
  g_test_add_func ("/move/long-run", test_long_run);
  g_test_add_data_func ("/pause/tight-loop", "$i = 0\n10 $i = $i + 1 : GOTO 10", test_pause);
  g_test_add_data_func ("/pause/endless-printing", "WHILE TRUE DO PRINT 1 NEXT", test_pause);
  g_test_add_data_func ("/pause/endless-value", endless_value->str, test_pause);
  g_test_add_func ("/transcript/history", test_console_history);
  g_test_add_func ("/transcript/long-lines-fold", test_long_lines_fold);
  return g_test_run ();
}
