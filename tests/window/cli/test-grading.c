/* The window that runs a test folder. */
#include <glib/gstdio.h>
#include <string.h>

#include "grading/lv-grading-window.h"
#include "window/lv-harness.h"

static void
write_file (const char *name, const char *contents)
{
  g_autofree char *path = lv_test_file (name, NULL, 0);
  g_autofree char *folder = g_path_get_dirname (path);

  g_assert_no_errno (g_mkdir_with_parents (folder, 0700));
  g_assert_true (g_file_set_contents (path, contents, -1, NULL));
}

static gpointer
start_grading (LvWindow *window, const char *command)
{
  gpointer grading = lv_grading_window_present (GTK_WINDOW (window));
  g_autofree char *folder = lv_test_file ("course", NULL, 0);

  gtk_editable_set_text (lv_test_find_named (grading, "Test folder"), folder);
  gtk_editable_set_text (lv_test_find_named (grading, "Interpreter command"), command);
  lv_test_activate (grading, "grading.run");
  return grading;
}

LV_WINDOW_TEST (lists_failures_first, "/grading/lists-failures-first")
{
  write_file ("course/PASS_a.py", "print(1)");
  write_file ("course/b.py", "print(1)");
  write_file ("course/z <b>&.txt", "(BLOCK (PRINT 1) (PRINT 22))");
  write_file ("course/z <b>&.out", "1\n33\n");

  gpointer grading = start_grading (window, "");
  gpointer list = lv_test_find_named (grading, "Test results");

  LV_WAIT_UNTIL (lv_test_shows (grading, "1 passed, 1 failed, 1 skipped"));
  LV_WAIT_UNTIL (lv_test_shows (list, "z <b>&.txt") && lv_test_shows (list, "PASS_a.py"));

  g_autofree char *rows = lv_test_text_of (list);

  g_assert_true (strstr (rows, "z <b>&.txt") < strstr (rows, "b.py"));
  g_assert_true (strstr (rows, "b.py") < strstr (rows, "PASS_a.py"));
  g_assert_true (lv_test_shows (lv_test_find_named (grading, "Expected output"), "▸  2  33"));
  g_assert_true (lv_test_shows (lv_test_find_named (grading, "Actual output"), "▸  2  22"));

  g_signal_emit_by_name (list, "activate", 0);
  LV_WAIT_UNTIL (lv_test_shows (window, "(PRINT 22)"));
}

LV_WINDOW_TEST (grades_a_command, "/grading/grades-a-command")
{
  write_file ("course/a.py", "print(1)");

  gpointer grading = start_grading (window, "sh -c 'echo mine'");

  LV_WAIT_UNTIL (lv_test_shows (grading, "0 passed, 1 failed"));
  g_assert_true (lv_test_shows (lv_test_find_named (grading, "Actual output"), "mine"));
  g_assert_true (start_grading (window, "<none>") == grading);
  LV_WAIT_UNTIL (lv_test_shows (grading, "<none> is not a program"));
}

LV_WINDOW_TEST (says_why_nothing_ran, "/grading/says-why-nothing-ran")
{
  write_file ("course/README.txt", "Nothing here");

  gpointer grading = start_grading (window, "");

  LV_WAIT_UNTIL (lv_test_shows (grading, "no programs"));
}

LV_WINDOW_TEST (cancels, "/grading/cancels")
{
  write_file ("course/PASS_a.py", "print(1)");
  write_file ("course/PASS_b.py", "while True:\n    x = 1\n");

  gpointer grading = start_grading (window, "");

  LV_WAIT_UNTIL (lv_test_shows (grading, "1 of 2"));
  lv_test_activate (grading, "grading.cancel");
  LV_WAIT_UNTIL (lv_test_shows (grading, "Cancelled after 1 of 2 · 1 passed, 0 failed"));
}

LV_WINDOW_TEST (closes_with_its_parent, "/grading/closes-with-its-parent")
{
  LvWindow *parent = lv_test_new_window (NULL);

  write_file ("course/PASS_a.py", "print(1)");
  start_grading (parent, "sh -c 'sleep 999'");
  gtk_window_destroy (GTK_WINDOW (parent));
  g_assert_null (lv_test_find_window (LV_TYPE_GRADING_WINDOW));
}
