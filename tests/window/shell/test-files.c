/* Opening and saving files, and following what other programs do to them. */
#include "helpers.h"

#include <glib/gstdio.h>
#include <unistd.h>

#include "text/lv-limits.h"
#include "window/lv-settings.h"

static void
save (LvWindow *window)
{
  lv_test_activate (window, "win.save");
  LV_WAIT_UNTIL (lv_page_may_close (page_of (window)));
}

LV_WINDOW_TEST (keeps_bytes, "/files/an-untouched-file-saves-byte-for-byte")
{
  static const char mixed[] = "PRINT \"caff\xE8\"\r\nPRINT 2\nPRINT 3\rPRINT 4\r\n\x1A";
  g_autofree char *path = lv_test_file ("mixed.sapy", mixed, -1);
  LvDocument *document = lv_test_open_file (window, path);

  g_assert_true (has_text (document, "PRINT \"caffè\"\nPRINT 2\nPRINT 3\nPRINT 4\n"));
  g_assert_true (lv_test_shows (window, "Windows-1252 · CRLF"));
  g_assert_no_errno (g_unlink (path));
  LV_WAIT_UNTIL (lv_test_shows (window, "mixed.sapy (deleted)"));
  save (window);
  g_assert_true (file_holds (path, mixed));
  g_assert_false (lv_test_shows (window, "deleted"));
}

LV_WINDOW_TEST (keeps_format, "/files/saving-keeps-format-permissions-and-links")
{
  g_autofree char *target = lv_test_file ("target.py", "\xFF\xFEx\0\r\0\n\0", 8);
  g_autofree char *link = lv_test_file ("link.py", NULL, 0);
  g_autofree char *saved = NULL;
  gsize length;
  GStatBuf status;

  g_assert_no_errno (g_chmod (target, 0751));
  g_assert_no_errno (symlink (target, link));
  lv_test_type (lv_test_open_file (window, link), "é\n");
  g_assert_true (lv_test_shows (window, "• link.py"));
  save (window);
  g_assert_false (lv_test_shows (window, "•"));
  g_assert_true (g_file_get_contents (target, &saved, &length, NULL));
  g_assert_cmpmem (saved, length, "\xFF\xFE\xE9\0\r\0\n\0x\0\r\0\n\0", 14);
  g_assert_no_errno (g_stat (target, &status));
  g_assert_cmpint (status.st_mode & 0777, ==, 0751);
  g_assert_true (g_file_test (link, G_FILE_TEST_IS_SYMLINK));
}

LV_WINDOW_TEST (offers_utf8, "/files/offers-utf-8-for-what-does-not-fit")
{
  g_autofree char *path = lv_test_file ("old.sapy", "\xE8\r\n", -1);

  lv_test_type (lv_test_open_file (window, path), "λ");
  lv_test_activate (window, "win.save");
  lv_test_answer ("λ", "cancel");
  g_assert_true (file_holds (path, "\xE8\r\n"));
  lv_test_activate (window, "win.save");
  lv_test_answer ("λ", "utf-8");
  LV_WAIT_UNTIL (lv_test_shows (window, "UTF-8 · CRLF"));
  g_assert_true (file_holds (path, "λè\r\n"));
}

LV_WINDOW_TEST (offers_save_as, "/files/a-failed-save-offers-save-as")
{
  g_autofree char *path = lv_test_file ("gone/a.py", "x\n", -1);
  g_autofree char *folder = g_path_get_dirname (path);
  g_autofree char *other = NULL;
  g_auto (GStrv) recent = NULL;

  lv_test_type (lv_test_open_file (window, path), "y");
  g_assert_no_errno (g_unlink (path));
  g_assert_no_errno (g_rmdir (folder));
  lv_test_activate (window, "win.save");
  lv_test_answer ("no such file or folder", "save-as");
  other = choose ("b.py");
  LV_WAIT_UNTIL (!lv_page_is_unsaved (page_of (window)));
  g_assert_true (file_holds (other, "yx\n"));
  recent = g_settings_get_strv (lv_settings (), "recent-files");
  g_assert_true (g_str_has_suffix (recent[0], "/b.py") && g_str_has_suffix (recent[1], "/a.py"));
}

static void
assert_refused (LvWindow *window, const char *path, const char *cause)
{
  gtk_widget_activate_action (GTK_WIDGET (window), "win.open-path", "s", path);
  lv_test_answer (cause, "close");
  g_assert_null (lv_page_get_path (page_of (window)));
}

LV_WINDOW_TEST (names_cause, "/files/a-refusal-names-the-cause")
{
  g_autofree char *document = lv_test_file ("a.txt", "%PDF-1.4\n", -1);
  g_autofree char *huge = lv_test_file ("huge.txt", "", -1);
  g_autofree char *java = lv_test_file ("a.sapycode", "\xAC\xED\x00\x05", 4);
  g_autofree char *missing = lv_test_file ("<b>&.txt", NULL, 0);
  g_autofree char *pipe = lv_test_file ("pipe", NULL, 0);

  g_assert_no_errno (truncate (huge, LV_MAX_SOURCE_BYTES + 1));
  g_assert_no_errno (mkfifo (pipe, 0600));
  assert_refused (window, document, "PDF");
  assert_refused (window, huge, "16 MiB");
  assert_refused (window, java, "Java");
  assert_refused (window, missing, "<b>&.txt");
  assert_refused (window, pipe, "pipe, not a file");
  assert_refused (window, g_get_home_dir (), "folder");
}

LV_WINDOW_TEST (follows_file, "/files/a-changed-file-reloads-or-asks")
{
  g_autofree char *path = lv_test_file ("a.py", "a\nb\n", -1);
  LvDocument *document = lv_test_open_file (window, path);

  move_cursor (document, 2);
  g_free (lv_test_file ("a.py", "one\ntwo\n", -1));
  LV_WAIT_UNTIL (has_text (document, "one\ntwo\n"));
  g_assert_cmpint (cursor_of (document), ==, 4);

  lv_test_type (document, "my ");
  g_free (lv_test_file ("a.py", "theirs\n", -1));
  LV_WAIT_UNTIL (lv_test_shows (window, "Another program has changed"));
  g_assert_true (has_text (document, "one\nmy two\n"));
  g_signal_emit_by_name (lv_test_find_button (window, "Keep Mine"), "clicked");
  save (window);
  g_assert_true (file_holds (path, "one\nmy two\n"));

  lv_test_type (document, "!");
  g_free (lv_test_file ("a.py", "again\n", -1));
  LV_WAIT_UNTIL (lv_test_shows (window, "Another program has changed"));
  g_signal_emit_by_name (lv_test_find_button (window, "Reload"), "clicked");
  g_assert_true (has_text (document, "again\n"));
  g_assert_false (lv_page_is_unsaved (page_of (window)));
}

LV_WINDOW_TEST (asks_to_overwrite, "/files/saving-over-an-unseen-change-asks")
{
  g_autofree char *path = lv_test_file ("a.py", "a\n", -1);

  lv_test_type (lv_test_open_file (window, path), "my ");
  g_free (lv_test_file ("a.py", "theirs\n", -1));
  lv_test_activate (window, "win.save");
  lv_test_answer ("another program has changed", "cancel");
  g_assert_true (file_holds (path, "theirs\n"));
  lv_test_activate (window, "win.save");
  lv_test_answer ("another program has changed", "overwrite");
  LV_WAIT_UNTIL (file_holds (path, "my a\n"));
}

LV_WINDOW_TEST (asks_before_closing, "/files/closing-unsaved-work-asks")
{
  g_autofree char *path = lv_test_file ("a.py", "a\n", -1);
  g_autofree char *untitled = NULL;

  lv_test_type (lv_window_get_document (window), "PRINT 1");
  lv_test_type (lv_test_open_file (window, path), "b");
  lv_test_activate (window, "win.close-tab");
  lv_test_answer ("a.py", "cancel");
  g_assert_cmpint (count_tabs (window), ==, 2);
  lv_test_activate (window, "win.close-tab");
  lv_test_answer ("a.py", "save");
  LV_WAIT_UNTIL (count_tabs (window) == 1);
  g_assert_true (file_holds (path, "ba\n"));

  lv_test_activate (window, "window.close");
  lv_test_answer ("Untitled", "save");
  untitled = choose ("new.sapy");
  LV_WAIT_UNTIL (lv_test_find_window (LV_TYPE_WINDOW) == NULL);
  g_assert_true (file_holds (untitled, "PRINT 1"));
}

LV_WINDOW_TEST (opens_dropped, "/files/a-dropped-file-opens")
{
  g_autofree char *path = lv_test_file ("a.py", "a\n", -1);
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GListModel) controllers = gtk_widget_observe_controllers (GTK_WIDGET (window));
  g_auto (GValue) files = G_VALUE_INIT;
  gboolean accepted = FALSE;

  g_value_take_boxed (g_value_init (&files, GDK_TYPE_FILE_LIST),
                      gdk_file_list_new_from_array (&file, 1));
  for (guint i = 0; i < g_list_model_get_n_items (controllers); i++)
    {
      g_autoptr (GObject) controller = g_list_model_get_item (controllers, i);

      if (GTK_IS_DROP_TARGET (controller))
        g_signal_emit_by_name (controller, "drop", &files, 0.0, 0.0, &accepted);
    }
  g_assert_true (accepted);
  LV_WAIT_UNTIL (has_text (lv_window_get_document (window), "a\n"));
}

LV_WINDOW_TEST (saves_compiled, "/files/a-compiled-program-is-saved-shown-and-run")
{
  g_autofree char *path = NULL;
  LvDocument *document;

  lv_test_open_text (window, "a.sapy", "PRINT 6 * 7\n");
  lv_test_activate (window, "win.save-compiled");
  path = choose ("a.sapycode");
  LV_WAIT_UNTIL (lv_test_shows (window, "has been saved"));
  document = lv_test_open_file (window, path);
  g_assert_cmpuint (lv_document_get_analysis (document)->tokens.length, ==, 0);
  g_assert_cmpstr (lv_document_get_analysis (document)->tree->root->first_child->label, ==,
                   "PRINT");
  lv_test_type (document, "x");
  delete_range (document, 0, 3);
  g_assert_true (has_text (document, "PRINT 6 * 7\n"));
  g_assert_false (g_action_group_get_action_enabled (G_ACTION_GROUP (window), "save"));
  lv_test_activate (window, "run.start");
  LV_WAIT_UNTIL (lv_test_shows (lv_test_find_named (window, "Console"), "42"));
}
