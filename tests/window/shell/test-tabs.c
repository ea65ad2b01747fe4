/* The row of tabs: their names, and that the current one can be read. */
#include "helpers.h"

static GtkNotebook *
strip_of (LvWindow *window)
{
  return lv_test_find_type (window, GTK_TYPE_NOTEBOOK);
}

static GtkWidget *
heading_at (LvWindow *window, int position)
{
  return gtk_notebook_get_tab_label (strip_of (window),
                                     gtk_notebook_get_nth_page (strip_of (window), position));
}

static void
assert_names (LvWindow *window, const char *expected)
{
  g_autoptr (GString) names = g_string_new (NULL);

  for (int i = 0; i < gtk_notebook_get_n_pages (strip_of (window)); i++)
    g_string_append_printf (
        names, "[%s]",
        gtk_label_get_text (lv_test_find_type (heading_at (window, i), GTK_TYPE_LABEL)));
  g_assert_cmpstr (names->str, ==, expected);
}

static void
open_new_file (LvWindow *window, const char *name)
{
  g_autofree char *path = lv_test_file (name, "x = 1\n", -1);

  lv_test_open_file (window, path);
}

static void
close_at (LvWindow *window, int position)
{
  g_signal_emit_by_name (lv_test_find_named (heading_at (window, position), "Close Tab"),
                         "clicked");
}

LV_WINDOW_TEST (names_folders, "/tabs/files-of-one-name-show-their-folders")
{
  open_new_file (window, "anna/week/a.py");
  open_new_file (window, "anna/week/data.py");
  assert_names (window, "[a.py][data.py]");
  open_new_file (window, "<b>/a.py");
  assert_names (window, "[a.py — week][data.py][a.py — <b>]");
  open_new_file (window, "hanna/week/a.py");
  assert_names (window, "[a.py — anna/week][data.py][a.py — <b>][a.py — hanna/week]");
  g_assert_cmpstr (gtk_window_get_title (GTK_WINDOW (window)), ==, "a.py — hanna/week – Lavagna");
  close_at (window, 0);
  close_at (window, 1);
  assert_names (window, "[data.py][a.py]");
}

LV_WINDOW_TEST (numbers_namesakes, "/tabs/other-namesakes-are-numbered")
{
  lv_test_activate (window, "win.new");
  lv_test_activate (window, "win.new");
  lv_test_type (lv_window_get_document (window), "x");
  assert_names (window, "[Untitled][Untitled (2)][• Untitled (3)]");
  close_at (window, 1);
  close_at (window, 1);
  lv_test_answer ("“Untitled (3)”", "cancel");
  lv_test_activate (window, "win.new");
  assert_names (window, "[Untitled][• Untitled (3)][Untitled (2)]");
}

LV_WINDOW_TEST (drives_view, "/tabs/are-chosen-moved-and-closed-in-the-row")
{
  open_new_file (window, "a.py");
  open_new_file (window, "b.py");
  lv_test_settle (window);
  lv_test_click_at (heading_at (window, 0), GDK_BUTTON_PRIMARY, 5, 5);
  g_assert_cmpstr (lv_page_get_name (page_of (window)), ==, "a.py");
  open_new_file (window, "c.py");
  gtk_notebook_reorder_child (strip_of (window), gtk_notebook_get_nth_page (strip_of (window), 2),
                              0);
  lv_test_activate (window, "win.switch-tab(-1)");
  g_assert_cmpstr (lv_page_get_name (page_of (window)), ==, "b.py");
  g_assert_cmpint (gtk_notebook_get_current_page (strip_of (window)), ==, 2);
  lv_test_settle (window);
  lv_test_click_at (heading_at (window, 0), GDK_BUTTON_MIDDLE, 5, 5);
  lv_test_send_text (window, "1");
  assert_names (window, "[a.py][• b.py]");
}

static void
assert_current_is_whole (LvWindow *window)
{
  GtkWidget *strip = GTK_WIDGET (strip_of (window));
  GtkWidget *heading = heading_at (window, gtk_notebook_get_current_page (strip_of (window)));
  graphene_rect_t bounds;
  int wanted;

  lv_test_settle (window);
  gtk_widget_measure (heading, GTK_ORIENTATION_HORIZONTAL, -1, NULL, &wanted, NULL, NULL);
  g_assert_true (lv_test_shows (heading, lv_page_get_name (page_of (window))));
  g_assert_true (gtk_widget_compute_bounds (heading, strip, &bounds));
  g_assert_cmpfloat (bounds.size.width, >=, wanted);
  g_assert_cmpfloat (bounds.origin.x, >=, 0);
  g_assert_cmpfloat (bounds.origin.x + bounds.size.width, <=, gtk_widget_get_width (strip));
}

LV_WINDOW_TEST (shows_current, "/tabs/the-current-one-is-never-clipped")
{
  for (int i = 0; i < 8; i++)
    {
      g_autofree char *name = g_strdup_printf ("a rather long name for exercise %d.py", i);

      open_new_file (window, name);
      assert_current_is_whole (window);
    }
  lv_test_activate (window, "win.gallery");
  assert_current_is_whole (window);
  lv_document_choose_language (lv_window_get_document (window), lv_language_for_id ("lpo"));
  assert_current_is_whole (window);
  lv_test_activate (window, "win.switch-tab(1)");
  assert_current_is_whole (window);
}
