/* Check My Interpreter. */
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
  gpointer grading = lv_grading_window_present (GTK_WINDOW (window), lv_language_for_id ("sapy"));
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

/* The passes are listed before the failures arrive, which then go above them. */
LV_WINDOW_TEST (walks_the_failures, "/grading/down-goes-to-the-next-failure")
{
  g_autofree char *gate = lv_test_file ("gate", NULL, 0);
  g_autofree char *command = g_strdup_printf (
      "sh -c 'case $0 in *z?.py) until [ -e %s ]; do sleep 0.1; done;; esac; echo 1' {}", gate);

  write_file ("course/a1.py", "print(1)");
  write_file ("course/a2.py", "print(1)");
  write_file ("course/z1.py", "print(2)");
  write_file ("course/z2.py", "print(3)");

  gpointer grading = start_grading (window, command);
  GtkListView *list = lv_test_find_named (grading, "Test results");
  GtkSingleSelection *selection = GTK_SINGLE_SELECTION (gtk_list_view_get_model (list));

  LV_WAIT_UNTIL (lv_test_shows (grading, "2 passed") && lv_test_shows (list, "a2.py"));
  write_file ("gate", "");
  LV_WAIT_UNTIL (lv_test_shows (grading, "2 passed, 2 failed") && lv_test_holds_focus (list));
  g_assert_cmpuint (gtk_single_selection_get_selected (selection), ==, 0);
  lv_test_send_keys (grading, "Down");
  g_assert_cmpuint (gtk_single_selection_get_selected (selection), ==, 1);
  lv_test_send_keys (grading, "Down");
  g_assert_cmpuint (gtk_single_selection_get_selected (selection), ==, 2);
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

LV_WINDOW_TEST (says_what_the_trivial_programs_showed, "/grading/shows-trouble-and-lessons")
{
  write_file ("course/success/a.txt", "print [1:2]");

  gpointer grading = start_grading (window, "sh -c 'echo \"<b>no class\"; exit 1'");

  LV_WAIT_UNTIL (lv_test_shows (grading, "0 passed, 1 failed"));
  g_assert_true (lv_test_shows (grading, "fails on this trivial LPO 2023-24 program"));
  g_assert_true (lv_test_shows (grading, "taken to be in LPO 2023-24"));
  lv_test_activate (grading, "grading.hunt");
  LV_WAIT_UNTIL (lv_test_shows (grading, "A hunt needs an interpreter that runs"));
  g_assert_true (lv_test_shows (grading, "<b>no class"));
}

/* Returns the new command of Lavagna behind a banner, with a multiplication that adds. */
static char *
write_wrong_interpreter (void)
{
  g_autofree char *script = lv_test_file (
      "mine.sh", "echo 'My interpreter'; sed -i s/MUL/ADD/ \"$2\"; exec \"$1\" \"$2\"", -1);

  return g_strdup_printf ("sh '%s' '%s' {}", script,
                          g_test_get_filename (G_TEST_BUILT, "../../app/lavagna-cli", NULL));
}

LV_WINDOW_TEST (hunts, "/grading/hunts-and-opens-a-finding")
{
  g_autofree char *command = write_wrong_interpreter ();

  lv_test_open_text (window, "a.txt", "(BLOCK (SET n 1) (PRINT n))");
  lv_test_activate (window, "win.grade");

  gpointer grading = lv_test_find_window (LV_TYPE_GRADING_WINDOW);
  gpointer list = lv_test_find_named (grading, "Test results");

  lv_test_activate (grading, "grading.hunt");
  LV_WAIT_UNTIL (lv_test_shows (grading, "First give the command"));
  gtk_editable_set_text (lv_test_find_named (grading, "Interpreter command"), command);
  lv_test_send_keys (grading, "Return");
  LV_WAIT_UNTIL (lv_test_shows (list, "Arithmetic: the result is wrong"));
  g_assert_true (lv_test_shows (grading, "My interpreter"));
  g_assert_true (lv_test_shows (lv_test_find_named (grading, "Program"), "(PRINT (MUL 7 2))"));
  g_assert_true (lv_test_shows (lv_test_find_named (grading, "Expected output"), "▸  1  14"));
  g_assert_true (lv_test_shows (lv_test_find_named (grading, "Actual output"), "▸  1  9"));
  lv_test_send_keys (grading, "Escape");
  LV_WAIT_UNTIL (lv_test_holds_focus (list));
  lv_test_send_keys (grading, "Return");
  LV_WAIT_UNTIL (lv_document_get_moment (lv_window_get_document (window)) != NULL);
  g_assert_true (lv_test_shows (window, "(PRINT (MUL 7 2))"));
}

LV_WINDOW_TEST (remembers_commands, "/grading/remembers-a-command-for-each-language")
{
  g_autofree char *mine = write_wrong_interpreter ();

  write_file ("course/a.py", "print(1)");

  gpointer grading = start_grading (window, mine);

  LV_WAIT_UNTIL (lv_test_shows (grading, "1 passed, 0 failed"));
  gtk_window_destroy (grading);
  grading = lv_grading_window_present (GTK_WINDOW (window), lv_language_for_id ("minipy"));

  GtkEditable *command = lv_test_find_named (grading, "Interpreter command");

  g_assert_cmpstr (gtk_editable_get_text (command), ==, mine);
  gtk_drop_down_set_selected (lv_test_find_type (grading, GTK_TYPE_DROP_DOWN), 0);
  g_assert_cmpstr (gtk_editable_get_text (command), ==, "");
}
