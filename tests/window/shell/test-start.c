/* What a start shows. */
#include "helpers.h"

#include "gallery/lv-gallery.h"

LV_WINDOW_TEST (greets, "/start/greets-with-gallery-and-example")
{
  LvWindow *first = lv_test_new_window (NULL);
  const char *title, *text;
  const LvLanguage *language;

  lv_gallery_first_example (&title, &text, &language);
  g_assert_true (gtk_widget_get_mapped (lv_test_find_type (first, LV_TYPE_GALLERY)));
  g_assert_true (has_text (lv_window_get_document (first), text));
  g_assert_true (has_focus (first, lv_page_get_editor (page_of (first))));
  lv_test_activate (first, "run.start");
  LV_WAIT_UNTIL (lv_test_shows (lv_test_find_named (first, "Console"), "120"));
}

LV_WINDOW_TEST (replaces_untouched, "/start/only-untouched-tabs-are-replaced")
{
  g_autofree char *path = lv_test_file ("a.py", "print(1)\n", -1);

  lv_test_open_text (window, "first.sapy", "PRINT 1\n");
  lv_test_type (lv_test_open_text (window, "second.sapy", "PRINT 2\n"), "\n");
  g_assert_cmpint (count_tabs (window), ==, 1);
  lv_test_open_file (window, path);
  g_assert_cmpint (count_tabs (window), ==, 2);
  lv_test_open_file (window, path);
  g_assert_cmpint (count_tabs (window), ==, 2);
}

LV_WINDOW_TEST (opens_in_order, "/start/the-last-file-is-current")
{
  g_autofree char *first = lv_test_file ("a.py", "print(1)\n", -1);
  g_autofree char *last = lv_test_file ("perché no.TXT", "(BLOCK (PRINT 1))\n", -1);
  GFile *files[] = { g_file_new_for_path (first), g_file_new_for_path (last) };
  LvWindow *other = lv_window_new (gtk_window_get_application (GTK_WINDOW (window)), files, 2);

  gtk_window_present (GTK_WINDOW (other));
  LV_WAIT_UNTIL (count_tabs (other) == 2);
  lv_test_wait_for_analysis (lv_window_get_document (other));
  g_assert_cmpstr (lv_page_get_path (page_of (other)), ==, last);
  g_assert_cmpstr (lv_document_get_language (lv_window_get_document (other))->id, ==, "lisp");
  g_assert_true (has_focus (other, lv_page_get_editor (page_of (other))));
  g_assert_null (lv_test_find_type (other, LV_TYPE_GALLERY));
  g_object_unref (files[0]);
  g_object_unref (files[1]);
}

LV_WINDOW_TEST (opens_text_to_step, "/start/a-finding-is-opened-to-step-with-its-input")
{
  gtk_widget_activate_action (GTK_WIDGET (window), "win.open-text-to-step", "(ssssb)", "a.txt",
                              "(BLOCK (INPUT n) (PRINT (MUL n 6)))\n", "7\n", "lisp", FALSE);
  LV_WAIT_UNTIL (lv_document_get_moment (lv_window_get_document (window)) != NULL);
  lv_test_activate (window, "run.start");
  LV_WAIT_UNTIL (lv_test_shows (lv_test_find_named (window, "Console"), "42"));
}

LV_WINDOW_TEST (opens_to_step, "/start/a-test-is-opened-to-step-with-its-input")
{
  g_autofree char *path = lv_test_file ("t.txt", "(BLOCK (INPUT n) (PRINT (MUL n 6)))\n", -1);

  g_free (lv_test_file ("t.in", "7\n", -1));
  gtk_widget_activate_action (GTK_WIDGET (window), "win.open-to-step", "(ssb)", path, "lisp",
                              FALSE);
  LV_WAIT_UNTIL (lv_document_get_moment (lv_window_get_document (window)) != NULL);
  g_assert_cmpuint (lv_document_get_moment (lv_window_get_document (window))->step, ==, 0);
  lv_test_activate (window, "run.start");
  LV_WAIT_UNTIL (lv_test_shows (lv_test_find_named (window, "Console"), "42"));
}
