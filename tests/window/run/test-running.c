/* Run, Stop, input and the console. */
#include "lv-run-support.h"
#include "run/lv-console-pane.h"
#include "run/lv-console-view.h"
#include "run/lv-run-status.h"
#include "text/lv-limits.h"

#define GREETING "INPUT $a\nINPUT $b\nPRINT $b\nPRINT $a\n"

static gboolean
status_says (LvWindow *window, const char *text)
{
  return lv_test_shows (lv_test_find_type (window, LV_TYPE_RUN_STATUS), text);
}

static gboolean
has_focus (LvWindow *window, const char *name)
{
  GtkWidget *focus = gtk_root_get_focus (GTK_ROOT (window));
  gpointer widget = GTK_IS_TEXT (focus) ? gtk_widget_get_parent (focus) : focus;
  g_autofree char *found = lv_test_accessible_name (widget);

  return g_strcmp0 (found, name) == 0;
}

LV_WINDOW_TEST (asks_for_input, "/run/asks-for-input")
{
  lv_test_open_text (window, "a.sapy", GREETING);
  lv_test_command (window, "run.start");
  g_assert_true (status_says (window, "Waiting for input"));
  g_assert_true (has_focus (window, "Console input"));
  lv_test_enter (window, "<b>è");
  g_assert_true (has_focus (window, "Console input"));
  lv_test_enter (window, "two");
  LV_WAIT_UNTIL (status_says (window, "Finished in"));
  lv_test_settle (window);
  lv_assert_console (window, "> <b>è\n> two\ntwo\n<b>è\n");
  g_assert_true (has_focus (window, "Source editor"));
}

LV_WINDOW_TEST (reads_prepared_input_first, "/run/reads-prepared-input-first")
{
  LvDocument *document = lv_test_open_text (window, "a.sapy", GREETING "INPUT $c\n");

  gtk_text_buffer_set_text (lv_runner_get_input (lv_runner_of (document)), "one\r\ntwo\r", -1);
  lv_test_command (window, "run.start");
  lv_assert_console (window, "> one\n> two\ntwo\none\n");
  lv_test_activate (lv_test_find_type (window, LV_TYPE_CONSOLE_PANE), "console.end-input");
  LV_WAIT_UNTIL (status_says (window, "Failed on line 5"));

  lv_test_open_text (window, "b.sapy", GREETING);
  lv_test_command (window, "run.start");
  lv_assert_console (window, "");
}

LV_WINDOW_TEST (runs_the_text_on_screen, "/run/runs-the-text-on-screen")
{
  LvDocument *document = lv_test_open_text (window, "a.py", "");

  lv_test_type (document, "print(6 * 7)\n");
  lv_test_command (window, "run.start");
  lv_assert_console (window, "42\n");
}

LV_WINDOW_TEST (stops, "/run/stops")
{
  for (const LvEndlessProgram *program = lv_endless_programs; program->name != NULL; program++)
    {
      lv_test_run_endless (window, program);
      lv_test_command (window, "run.stop");
      g_assert_true (status_says (window, "Stopped"));
      g_assert_true (lv_test_console_ends_with (window, "7\n"));
    }
}

LV_WINDOW_TEST (closing_stops, "/run/closing-stops")
{
  LV_WAIT_UNTIL (lv_test_count_run_threads () == 0);
  lv_test_run_endless (window, &lv_endless_programs[0]);
  g_assert_cmpuint (lv_test_count_run_threads (), ==, 1);
  lv_test_activate (window, "win.close-tab");
  LV_WAIT_UNTIL (lv_test_count_run_threads () == 0);
  lv_test_run_endless (window, &lv_endless_programs[2]);
  gtk_window_close (GTK_WINDOW (window));
  LV_WAIT_UNTIL (lv_test_count_run_threads () == 0);
}

LV_WINDOW_TEST (restarts, "/run/restarts")
{
  lv_test_open_text (window, "a.sapy", GREETING);
  lv_test_command (window, "run.start");
  lv_test_enter (window, "old");
  LV_WAIT_UNTIL (lv_test_console_ends_with (window, "> old\n"));
  lv_test_command (window, "run.start");
  lv_assert_console (window, "");
  g_assert_true (status_says (window, "Waiting for input"));
}

static void
follow_error_link (LvWindow *window, LvDocument *document, int line, int column)
{
  GtkTextBuffer *buffer = GTK_TEXT_BUFFER (lv_document_get_buffer (document));
  GtkTextIter cursor;

  gtk_widget_grab_focus (lv_test_find_button (window, "Go to the Error"));
  g_signal_emit_by_name (lv_test_find_button (window, "Go to the Error"), "clicked");
  gtk_text_buffer_get_iter_at_mark (buffer, &cursor, gtk_text_buffer_get_insert (buffer));
  g_assert_cmpint (gtk_text_iter_get_line (&cursor) + 1, ==, line);
  g_assert_cmpint (gtk_text_iter_get_line_offset (&cursor) + 1, ==, column);
  g_assert_true (has_focus (window, "Source editor"));
}

LV_WINDOW_TEST (links_to_errors, "/run/links-to-errors")
{
  LvDocument *document = lv_test_open_text (window, "a.py", "v = list()\nprint(1)\nprint(v[3])\n");
  gpointer console = lv_test_find_type (window, LV_TYPE_CONSOLE_PANE);

  lv_test_command (window, "run.start");
  g_assert_true (lv_test_shows (console, "1\nError: line 3: "));
  g_assert_true (lv_test_shows (console, "\n  3 │ print(v[3])\n    │         ^"));
  follow_error_link (window, document, 3, 9);

  lv_test_type (document, "$");
  lv_test_wait_for_analysis (document);
  follow_error_link (window, document, 3, 1);

  lv_test_command (window, "run.start");
  g_assert_true (status_says (window, "Not run: there is an error on line 3"));
  g_assert_false (lv_test_shows (console, "1\nError"));
  follow_error_link (window, document, 3, 9);
}

LV_WINDOW_TEST (keeps_the_last_lines, "/run/keeps-the-last-lines")
{
  g_autoptr (GString) expected = g_string_new ("… 20000 earlier lines were dropped\n");

  for (guint i = 20001; i <= 30000; i++)
    g_string_append_printf (expected, "%u\n", i);
  lv_test_open_text (window, "a.sapy", "FOR $i = 1 TO 30000 DO\nPRINT $i\nNEXT\n");
  lv_test_command (window, "run.start");
  lv_assert_console (window, expected->str);
  LV_WAIT_UNTIL (lv_test_console_is_at_end (window));
}

static void
note_longest (int *longest, GtkTextIter *place, const char *text, int length)
{
  *longest = MAX (*longest, length);
}

/* A history of many portions, which starts with a line of input and ends with an error. */
LV_WINDOW_TEST (fills_in_long_lines, "/run/fills-in-long-lines")
{
  GtkTextBuffer *console = gtk_text_view_get_buffer (lv_test_find_named (window, "Console"));
  g_autofree char *line = g_strnfill (LV_CONSOLE_COLUMNS, 'x');
  g_autofree char *program = g_strdup_printf (
      "INPUT $a\nFOR $i = 1 TO 600 DO\nPRINT $i\nPRINT \"%s\"\nNEXT\nRETURN\n", line);
  g_autoptr (GString) expected = g_string_new ("> go\n");
  int longest_insertion = 0;
  GtkTextIter start;

  for (guint i = 1; i <= 600; i++)
    g_string_append_printf (expected, "%u\n%s\n", i, line);
  g_signal_connect_swapped (console, "insert-text", G_CALLBACK (note_longest), &longest_insertion);
  lv_test_open_text (window, "a.sapy", program);
  lv_test_command (window, "run.start");
  lv_test_enter (window, "go");
  LV_WAIT_UNTIL (lv_test_run (window)->state == LV_RUN_STATE_FAILED
                 && gtk_text_buffer_get_char_count (console) > (int)expected->len);
  g_assert_true (lv_test_shows (lv_test_find_named (window, "Console"), expected->str));
  g_assert_cmpint (longest_insertion, <, 2 * LV_CONSOLE_PORTION);
  gtk_text_buffer_get_start_iter (console, &start);
  g_assert_true (gtk_text_iter_starts_tag (&start, NULL));
  LV_WAIT_UNTIL (lv_test_console_is_at_end (window));
  g_signal_handlers_disconnect_by_data (console, &longest_insertion);
}

LV_WINDOW_TEST (each_tab_has_its_console, "/run/each-tab-has-its-console")
{
  lv_test_type (lv_test_open_text (window, "a.py", ""), "print(7)\n");
  lv_test_command (window, "run.start");
  lv_test_open_text (window, "b.py", "print(8)\n");
  lv_test_command (window, "run.start");
  lv_assert_console (window, "8\n");
  lv_test_activate (window, "win.close-tab");
  LV_WAIT_UNTIL (lv_test_console_ends_with (window, "7\n"));
  lv_assert_console (window, "7\n");
}

LV_WINDOW_TEST (goes_on_after_an_edit, "/run/goes-on-after-an-edit")
{
  LvDocument *document = lv_test_run_endless (window, &lv_endless_programs[0]);

  lv_test_type (document, "\n\n");
  lv_test_wait_for_analysis (document);
  g_assert_true (status_says (window, "Running the text before your edit"));
  lv_test_command (window, "run.pause");
  g_assert_true (status_says (window, "Paused at step"));
  g_assert_null (lv_document_get_moment (document));
}
