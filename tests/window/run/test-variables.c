/* The variables pane. */
#include "lv-run-support.h"
#include "variables/lv-cell-strip.h"
#include "variables/lv-variables-pane.h"

static gpointer
variables (LvWindow *window)
{
  return lv_test_find_type (window, LV_TYPE_VARIABLES_PANE);
}

static void
assert_shows (LvWindow *window, const char *pattern)
{
  g_autofree char *text = lv_test_text_of (variables (window));

  if (!g_regex_match_simple (pattern, text, G_REGEX_DOTALL, 0))
    g_error ("the variables do not match %s:\n%s", pattern, text);
}

static void
run_to_line (LvWindow *window, const char *title, const char *text, guint line)
{
  lv_document_toggle_breakpoint (lv_test_open_text (window, title, text), line);
  lv_test_command (window, "run.start");
}

LV_WINDOW_TEST (follow_the_run, "/variables/follow-the-run")
{
  run_to_line (window, "a.sapy", "$a = \"<x>\"\n$b = 1\n$b = 2\n", 3);
  assert_shows (window, "\\$a\n\"<x>\"\nstring\n+●\n\\$b\n1\ninteger");
  lv_test_command (window, "run.start");
  assert_shows (window, "\\$b\n2\n");
  lv_test_command (window, "run.continue-back");
  assert_shows (window, "\\$b\n1\n");
  lv_test_command (window, "run.stop");
  assert_shows (window, "\\$b\n1\n");
  lv_test_command (window, "run.stop");
  assert_shows (window, "\\$b\n1\n");
  lv_test_type (lv_window_get_document (window), "\n");
  lv_test_settle (window);
  assert_shows (window, "Variables appear here");
}

LV_WINDOW_TEST (outlast_stop, "/variables/outlast-stop")
{
  static const LvEndlessProgram programs[] = {
    { "running", "a.sapy", "$a = 5\nPRINT 7\n10 GOTO 10\n", LV_RUN_STATE_RUNNING },
    { "reading", "a.sapy", "$a = 5\nPRINT 7\nINPUT $a\n", LV_RUN_STATE_READING },
  };

  for (guint i = 0; i < G_N_ELEMENTS (programs); i++)
    {
      lv_test_run_endless (window, &programs[i]);

      const LvRunInfo *run = lv_test_run (window);

      lv_test_activate (window, "run.stop");
      g_assert_cmpint (run->state, ==, LV_RUN_STATE_STOPPED);
      lv_test_wait_for_run (window);
      g_assert_cmpint (run->state, ==, LV_RUN_STATE_STOPPED);
      assert_shows (window, "\\$a\n5\n");
      lv_assert_console (window, "7\n");

      guint64 step = run->moment->step;

      lv_test_command (window, "run.back");
      g_assert_cmpuint (run->moment->step, ==, step - 1);
      lv_test_command (window, "run.stop");
      gtk_range_set_value (lv_test_find_named (window, "Timeline"), 0);
      lv_test_wait_for_run (window);
      assert_shows (window, "no variables at this point");
      lv_assert_console (window, "");
    }
}

LV_WINDOW_TEST (show_scopes, "/variables/show-scopes")
{
  run_to_line (window, "a.lpo", "var x = 1;\nif (true) {\nvar x = 2;\nprint x\n}", 4);
  assert_shows (window, "x\n1\nshadowed · integer\n.*Block.*x\n2\ninteger");
  run_to_line (window, "a.repeat", "array a[3];\nproc p(ref y) {\ny := 5\n};\np(a[2])", 3);
  assert_shows (window, "y\n\\?\nalias of a\\[2\\]");
  run_to_line (window, "a.sapy", "GOSUB 100\nEND\n100 PRINT 1\nRETURN\n", 4);
  assert_shows (window, "GOSUB 100");
}

LV_WINDOW_TEST (reveal_the_touched_cell, "/variables/reveal-the-touched-cell")
{
  run_to_line (window, "a.sapy", "DIM $a(1000000)\n$a(765432) = 99\nPRINT 1\n", 3);
  assert_shows (window, "cell 765432 written");

  gpointer strip = lv_test_find_type (variables (window), LV_TYPE_CELL_STRIP);
  GtkAdjustment *view =
      gtk_scrollbar_get_adjustment (lv_test_find_type (strip, GTK_TYPE_SCROLLBAR));
  g_autofree char *cells =
      lv_test_accessible_name (lv_test_find_type (strip, GTK_TYPE_DRAWING_AREA));

  g_assert_cmpfloat (gtk_adjustment_get_value (view), <=, 765431);
  g_assert_cmpfloat (gtk_adjustment_get_value (view) + gtk_adjustment_get_page_size (view), >=,
                     765432);
  if (strstr (cells, "765431: 0, 765432: 99, 765433: 0") == NULL)
    g_error ("the cells in view read %s", cells);
}

LV_WINDOW_TEST (fit_a_short_list, "/variables/fit-a-short-list")
{
  run_to_line (window, "a.sapy", "DIM $a(2)\nPRINT 1\n", 2);

  gpointer strip = lv_test_find_type (variables (window), LV_TYPE_CELL_STRIP);
  GtkScrollbar *scrollbar = lv_test_find_type (strip, GTK_TYPE_SCROLLBAR);
  GtkAdjustment *view = gtk_scrollbar_get_adjustment (scrollbar);

  LV_WAIT_UNTIL (gtk_adjustment_get_upper (view) == 2);
  g_assert_cmpfloat (gtk_adjustment_get_page_size (view), ==, 2);
  g_assert_false (gtk_widget_get_mapped (GTK_WIDGET (scrollbar)));
}

LV_WINDOW_TEST (reveal_the_change, "/variables/reveal-the-change")
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 1; i <= 3001; i++)
    g_string_append_printf (text, "v%u = %u\n", i, i);
  run_to_line (window, "a.py", text->str, 3001);
  LV_WAIT_UNTIL (lv_test_shows (variables (window), "●\nv3000\n3000\n"));
}

LV_WINDOW_TEST (show_what_collections_hold, "/variables/show-what-collections-hold")
{
  run_to_line (window, "a.lpo", "var d = [7:true][-1:false];\nprint d", 2);
  g_assert_nonnull (lv_test_find_named (variables (window), "-1: false, 7: true"));
  run_to_line (window, "b.lpo", "var s = {2, 0} ++ {1, #{5}};\nprint s", 2);
  g_assert_nonnull (lv_test_find_named (variables (window), "(1,1), (2,0)"));
  run_to_line (window, "c.lpo", "var v = [[5] @ [6]];\nprint v", 2);
  g_assert_nonnull (lv_test_find_named (variables (window), "0: [5, 6]"));
}
