/* Stepping in both directions, breakpoints and the step bar. */
#include "common/lv-lines.h"
#include "lv-run-support.h"
#include "run/lv-console-pane.h"
#include "run/lv-step-bar.h"

#define THREE_PRINTS "print(1)\nprint(2)\nprint(3)\n"

static gpointer
step_bar (LvWindow *window)
{
  return lv_test_find_type (window, LV_TYPE_STEP_BAR);
}

static guint
current_line (LvWindow *window)
{
  LvDocument *document = lv_window_get_document (window);

  return lv_source_line_at (lv_document_get_analysis (document)->source,
                            lv_document_get_moment (document)->node->span.start);
}

static void
step_until_shown (LvWindow *window, const char *text)
{
  while (!lv_test_shows (step_bar (window), text))
    {
      g_assert_cmpint (lv_test_run (window)->state, !=, LV_RUN_STATE_FINISHED);
      lv_test_command (window, "run.step");
    }
}

LV_WINDOW_TEST (reduces_expressions, "/stepping/reduces-expressions")
{
  lv_test_open_text (window, "a.py",
                     "r = 24\nn = 5\nr = r * n\nb = r < 0 and n > 0\n"
                     "r = 9223372036854775807 + n\n");
  lv_test_command (window, "run.step");
  g_assert_cmpuint (current_line (window), ==, 1);
  g_assert_true (lv_test_shows (step_bar (window), "Next: r = 24"));
  step_until_shown (window, "r * n → 24 * n → 24 * 5 → 120");
  step_until_shown (window, "n > 0 was skipped");
  step_until_shown (window, "wrapped around");
}

LV_WINDOW_TEST (explains_an_empty_console, "/stepping/explains-an-empty-console")
{
  gpointer console = lv_test_find_type (window, LV_TYPE_CONSOLE_PANE);

  lv_test_open_text (window, "a.py", THREE_PRINTS);
  LV_WAIT_UNTIL (lv_test_shows (console, "Press F5"));
  lv_test_command (window, "run.step");
  g_assert_true (lv_test_shows (console, "printed nothing so far"));
  lv_test_command (window, "run.step");
  lv_assert_console (window, "1\n");
  g_assert_false (lv_test_shows (console, "printed nothing"));
  lv_test_command (window, "run.back");
  g_assert_true (lv_test_shows (console, "printed nothing so far"));

  lv_test_open_text (window, "b.py", "x = 1\n");
  lv_test_command (window, "run.start");
  g_assert_true (lv_test_shows (console, "The program printed nothing"));
}

LV_WINDOW_TEST (goes_back, "/stepping/goes-back")
{
  lv_test_open_text (window, "a.sapy", "INPUT $a\nPRINT $a\n");
  lv_test_command (window, "run.start");
  lv_test_enter (window, "once");
  LV_WAIT_UNTIL (lv_test_run (window)->state == LV_RUN_STATE_FINISHED);
  g_assert_false (gtk_widget_get_visible (step_bar (window)));

  lv_test_command (window, "run.back");
  g_assert_true (gtk_widget_get_visible (step_bar (window)));
  lv_assert_console (window, "> once\n");
  lv_test_command (window, "run.continue-back");
  lv_assert_console (window, "");
  lv_test_command (window, "run.start");
  lv_assert_console (window, "> once\nonce\n");

  lv_test_command (window, "run.step");
  g_assert_cmpuint (lv_test_run (window)->moment->step, ==, 0);
  lv_assert_console (window, "");
}

LV_WINDOW_TEST (goes_back_from_an_error, "/stepping/goes-back-from-an-error")
{
  lv_test_open_text (window, "a.py", "print(1)\nz = 0\nprint(1 // z)\n");
  lv_test_command (window, "run.start");
  g_assert_cmpuint (current_line (window), ==, 3);
  g_assert_false (gtk_widget_get_visible (step_bar (window)));
  lv_test_command (window, "run.back");
  lv_assert_console (window, "1\n");
  lv_test_command (window, "run.step");
  lv_test_command (window, "run.step");
  g_assert_true (lv_test_shows (step_bar (window), "failed at z"));
}

LV_WINDOW_TEST (goes_back_from_a_prompt, "/stepping/goes-back-from-a-prompt")
{
  lv_test_open_text (window, "a.sapy", "PRINT 1\nINPUT $a\n");
  while (lv_test_run (window)->state != LV_RUN_STATE_READING)
    lv_test_command (window, "run.step");
  lv_test_activate (window, "run.continue-back");
  LV_WAIT_UNTIL (lv_test_run (window)->state == LV_RUN_STATE_PAUSED);
  g_assert_cmpuint (current_line (window), ==, 1);
}

LV_WINDOW_TEST (halts_at_breakpoints, "/stepping/halts-at-breakpoints")
{
  LvDocument *document = lv_test_open_text (window, "a.py", THREE_PRINTS THREE_PRINTS);

  lv_document_toggle_breakpoint (document, 2);
  lv_test_command (window, "run.start");
  lv_assert_console (window, "1\n");
  lv_test_command (window, "run.next-statement");
  g_assert_cmpuint (current_line (window), ==, 3);
  lv_document_toggle_breakpoint (document, 5);
  lv_test_command (window, "run.start");
  lv_assert_console (window, "1\n2\n3\n1\n");
  lv_test_command (window, "run.continue-back");
  g_assert_cmpuint (current_line (window), ==, 2);
  lv_assert_console (window, "1\n");
}

static void
click (LvWindow *window, const char *name)
{
  g_signal_emit_by_name (lv_test_find_named (step_bar (window), name), "clicked");
  lv_test_wait_for_run (window);
}

static void
place_cursor (LvDocument *document, int line)
{
  GtkTextBuffer *buffer = GTK_TEXT_BUFFER (lv_document_get_buffer (document));
  GtkTextIter start = lv_line_at (buffer, line - 1);

  gtk_text_buffer_place_cursor (buffer, &start);
}

LV_WINDOW_TEST (goes_over_and_out, "/stepping/goes-over-and-out")
{
  LvDocument *document = lv_test_open_text (
      window, "a.sapy", "GOSUB 10\nGOSUB 10\nGOSUB 10\nEND\n10 PRINT 1\nPRINT 2\nRETURN\n");

  place_cursor (document, 6);
  lv_test_command (window, "run.to-cursor");
  g_assert_cmpuint (current_line (window), ==, 6);
  click (window, "Step Out");
  g_assert_cmpuint (current_line (window), ==, 2);
  click (window, "Step Over");
  g_assert_cmpuint (current_line (window), ==, 3);
  click (window, "Run to Cursor");
  g_assert_cmpuint (current_line (window), ==, 6);
  lv_assert_console (window, "1\n2\n1\n2\n1\n");
}

LV_WINDOW_TEST (pauses_an_endless_call, "/stepping/pauses-an-endless-call")
{
  LvDocument *document =
      lv_test_open_text (window, "a.sapy", "GOSUB 10\n10 PRINT 7\n20 $a = 1\nGOTO 20\n");

  lv_test_command (window, "run.step-over");
  lv_test_activate (window, "run.step-over");
  LV_WAIT_UNTIL (lv_test_console_ends_with (window, "7\n"));
  g_assert_cmpint (lv_test_run (window)->state, ==, LV_RUN_STATE_RUNNING);
  lv_test_command (window, "run.pause");
  g_assert_cmpuint (current_line (window), >=, 3);

  guint serial = lv_test_run (window)->serial;

  lv_test_activate (window, "run.start");
  place_cursor (document, 4);
  lv_test_command (window, "run.to-cursor");
  g_assert_cmpuint (current_line (window), ==, 4);
  g_assert_cmpuint (lv_test_run (window)->serial, ==, serial);
}

LV_WINDOW_TEST (is_put_away_by_stop, "/stepping/is-put-away-by-stop")
{
  LvDocument *document = lv_test_open_text (window, "a.py", THREE_PRINTS);

  lv_test_activate (window, "run.step");
  lv_test_command (window, "run.step");
  lv_test_command (window, "run.stop");
  g_assert_cmpuint (current_line (window), ==, 2);
  g_assert_true (gtk_widget_get_visible (step_bar (window)));
  lv_test_command (window, "run.stop");
  g_assert_null (lv_document_get_moment (document));
  g_assert_false (gtk_widget_get_visible (step_bar (window)));
  g_assert_false (lv_runner_can_stop (lv_runner_of (document)));
  lv_test_command (window, "run.back");
  g_assert_cmpuint (current_line (window), ==, 1);
}

LV_WINDOW_TEST (pauses_and_seeks, "/stepping/pauses-and-seeks")
{
  LvDocument *document = lv_test_run_endless (window, &lv_endless_programs[0]);

  g_assert_null (lv_document_get_moment (document));
  lv_test_command (window, "run.pause");

  GtkRange *timeline = lv_test_find_named (window, "Timeline");
  guint64 furthest = lv_document_get_moment (document)->step;

  g_assert_cmpfloat (gtk_range_get_value (timeline), ==, furthest);
  gtk_range_set_value (timeline, 3);
  gtk_range_set_value (timeline, 0);
  lv_test_wait_for_run (window);
  g_assert_cmpuint (lv_document_get_moment (document)->step, ==, 0);
  lv_assert_console (window, "");
  gtk_range_set_value (timeline, furthest);
  lv_test_wait_for_run (window);
  g_assert_cmpuint (lv_document_get_moment (document)->step, ==, furthest);
  lv_assert_console (window, "7\n");
}

LV_WINDOW_TEST (plays, "/stepping/plays")
{
  lv_test_open_text (window, "a.py", THREE_PRINTS);
  lv_test_command (window, "run.step");

  GtkToggleButton *play = lv_test_find_button (window, "Auto-Play");

  g_signal_emit_by_name (play, "clicked");
  g_assert_true (gtk_toggle_button_get_active (play));
  lv_test_command (window, "run.pause");
  g_assert_false (gtk_toggle_button_get_active (play));
  g_signal_emit_by_name (play, "clicked");
  gtk_drop_down_set_selected (lv_test_find_type (step_bar (window), GTK_TYPE_DROP_DOWN), 3);
  LV_WAIT_UNTIL (lv_test_console_ends_with (window, "1\n2\n3\n")
                 && !gtk_toggle_button_get_active (play));
}

LV_WINDOW_TEST (plays_to_a_breakpoint, "/stepping/plays-to-a-breakpoint")
{
  LvDocument *document = lv_test_open_text (window, "a.py", THREE_PRINTS);

  lv_document_toggle_breakpoint (document, 2);
  lv_test_command (window, "run.step");

  GtkToggleButton *play = lv_test_find_button (window, "Auto-Play");

  gtk_drop_down_set_selected (lv_test_find_type (step_bar (window), GTK_TYPE_DROP_DOWN), 3);
  g_signal_emit_by_name (play, "clicked");
  LV_WAIT_UNTIL (!gtk_toggle_button_get_active (play));
  lv_test_wait_for_run (window);
  lv_assert_console (window, "1\n");
  g_assert_cmpuint (current_line (window), ==, 2);
  g_signal_emit_by_name (play, "clicked");
  LV_WAIT_UNTIL (lv_test_console_ends_with (window, "1\n2\n3\n"));
}

LV_WINDOW_TEST (ends_with_an_edit, "/stepping/ends-with-an-edit")
{
  LvDocument *document = lv_test_open_text (window, "a.py", THREE_PRINTS);

  lv_test_activate (window, "run.next-statement");
  lv_test_command (window, "run.next-statement");
  lv_test_type (document, "\n");
  lv_test_wait_for_run (window);
  g_assert_null (lv_document_get_moment (document));
  g_assert_false (gtk_widget_get_visible (step_bar (window)));
  g_assert_true (lv_test_shows (window, "Stepping ended because the program changed"));
  lv_assert_console (window, "1\n");
}
