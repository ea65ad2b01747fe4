/* The names that files are chosen by: without an extension, through a link, or far away. */
#include "helpers.h"

#include <sys/stat.h>
#include <unistd.h>

#include "window/lv-application.h"

/* Like a file on a server, a resource can be chosen but has no path. */
#define FAR_AWAY "resource:///org/lavagna/Lavagna/css/window.css"

static void
save_as (LvWindow *window, const char *name)
{
  lv_test_activate (window, "win.save-as");
  g_free (choose (name));
}

static void
assert_saved_as (LvWindow *window, const char *name, const char *text)
{
  g_autofree char *path = lv_test_file (name, NULL, 0);

  LV_WAIT_UNTIL (g_strcmp0 (lv_page_get_path (page_of (window)), path) == 0);
  g_assert_true (file_holds (path, text));
}

LV_WINDOW_TEST (adds_extension, "/choosers/a-bare-name-gets-the-extension")
{
  static const char *const names[][2] = {
    { "keep", "keep.sapy" },   { "v1.x/ex 1.2", "v1.x/ex 1.2.sapy" },
    { "dot.", "dot.sapy" },    { "a.txt", "a.txt" },
    { "after", "after.sapy" },
  };
  g_autofree char *compiled = lv_test_file ("code.sapycode", NULL, 0);

  lv_test_open_text (window, "a.sapy", "PRINT 1\n");
  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    {
      save_as (window, names[i][0]);
      assert_saved_as (window, names[i][1], "PRINT 1\n");
    }
  lv_test_wait_for_analysis (lv_window_get_document (window));
  lv_test_activate (window, "win.save-compiled");
  g_free (choose ("code"));
  LV_WAIT_UNTIL (g_file_test (compiled, G_FILE_TEST_EXISTS));
}

LV_WINDOW_TEST (asks_to_replace, "/choosers/the-longer-name-is-not-replaced-unasked")
{
  g_autofree char *path = lv_test_file ("keep.py", "precious", -1);

  lv_test_open_text (window, "a.py", "x = 1\n");
  save_as (window, "keep");
  lv_test_answer ("keep.py", "cancel");
  g_assert_true (file_holds (path, "precious"));
  save_as (window, "keep");
  lv_test_answer ("keep.py", "replace");
  assert_saved_as (window, "keep.py", "x = 1\n");
}

LV_WINDOW_TEST (replaces_bare_name, "/choosers/a-bare-name-that-exists-is-meant")
{
  GtkWidget *question;

  g_free (lv_test_file ("keep", "old", -1));
  lv_test_open_text (window, "a.py", "x = 1\n");
  save_as (window, "keep");
  LV_WAIT_UNTIL ((question = lv_test_find_window (GTK_TYPE_MESSAGE_DIALOG)) != NULL);
  g_signal_emit_by_name (lv_test_find_button (question, "Replace"), "clicked");
  assert_saved_as (window, "keep", "x = 1\n");
}

LV_WINDOW_TEST (saves_by_button, "/choosers/the-save-button-saves")
{
  lv_test_type (lv_window_get_document (window), "PRINT 1");
  g_signal_emit_by_name (lv_test_find_button (window, "Save"), "clicked");
  g_free (choose ("a.sapy"));
  assert_saved_as (window, "a.sapy", "PRINT 1");
}

static gboolean
has_chosen (GtkFileChooser *chooser, GFile *wanted)
{
  g_autoptr (GFile) file = gtk_file_chooser_get_file (chooser);

  return file != NULL && g_file_equal (file, wanted);
}

LV_WINDOW_TEST (refuses_far_choice, "/choosers/a-choice-without-a-path-is-refused")
{
  g_autoptr (GFile) file = g_file_new_for_uri (FAR_AWAY);
  GtkFileChooser *chooser;

  lv_test_activate (window, "win.open");
  LV_WAIT_UNTIL ((chooser = lv_test_find_window (GTK_TYPE_FILE_CHOOSER)) != NULL);
  gtk_file_chooser_set_file (chooser, file, NULL);
  /* GTK 4.18 logs a critical if a chooser ends while it is still listing the folders above. */
  LV_WAIT_UNTIL (has_chosen (chooser, file) && lv_test_shows (chooser, "\nLavagna\ncss\n"));
  g_signal_emit_by_name (chooser, "response", GTK_RESPONSE_ACCEPT);
  lv_test_answer ("cannot reach “" FAR_AWAY, "close");
}

static LvWindow *
start_with (const char *argument)
{
  g_autoptr (GFile) file = lv_application_file_for_argument (argument);
  LvWindow *window = lv_window_new (GTK_APPLICATION (g_application_get_default ()), &file, 1);

  gtk_window_present (GTK_WINDOW (window));
  LV_WAIT_UNTIL (lv_window_get_document (window) != NULL);
  return window;
}

LV_WINDOW_TEST (refuses_far_file, "/choosers/a-file-without-a-path-is-refused")
{
  gtk_widget_activate_action (GTK_WIDGET (window), "win.open-uri", "s", FAR_AWAY);
  lv_test_answer ("cannot reach “" FAR_AWAY, "close");
  start_with (FAR_AWAY);
  lv_test_answer ("cannot reach “" FAR_AWAY, "close");
}

LV_WINDOW_TEST (climbs_from_link, "/choosers/paths-mean-what-they-do-to-the-system")
{
  g_autofree char *right = lv_test_file ("course/a.py", "right", -1);
  g_autofree char *work = lv_test_file ("course/work", NULL, 0);
  g_autofree char *link = lv_test_file ("link", NULL, 0);
  g_autofree char *climb = g_build_filename (link, "..", "a.py", NULL);
  g_autofree char *uri = g_filename_to_uri (right, NULL, NULL);
  g_autoptr (GFile) by_uri = lv_application_file_for_argument (uri);
  g_autoptr (GFile) with_colon = lv_application_file_for_argument ("week:1.sapy");

  g_free (lv_test_file ("a.py", "wrong", -1));
  g_assert_no_errno (mkdir (work, 0700));
  g_assert_no_errno (symlink (work, link));
  g_assert_true (has_text (lv_test_open_file (window, climb), "right"));
  g_assert_true (has_text (lv_window_get_document (start_with (climb)), "right"));
  g_assert_cmpstr (g_file_peek_path (by_uri), ==, right);
  g_assert_true (g_str_has_suffix (g_file_peek_path (with_colon), "/week:1.sapy"));
}
