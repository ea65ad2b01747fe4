/* The editor under the real keyboard and mouse: its bars, its menu, and jumps in a long text. */
#include "common/lv-lines.h"
#include "lv-editor-fixture.h"

LV_EDITOR_TEST (test_bars, "bars-give-the-keyboard-back")
{
  GtkWidget *entry = lv_test_find_type (fixture->editor, GTK_TYPE_SEARCH_ENTRY);

  lv_fixture_load (fixture, "minipy", "a = 1\nb = 2\n");
  lv_test_send_keys (fixture->view, "ctrl+h b");
  LV_WAIT_UNTIL (lv_test_shows (fixture->editor, "1 of 1"));
  lv_test_click (lv_test_find_named (fixture->editor, "Next Match"));
  g_assert_true (lv_test_holds_focus (entry));
  lv_test_click (lv_test_find_named (fixture->editor, "Replace with"));
  lv_test_click (lv_test_find_named (fixture->editor, "Show Replace"));
  g_assert_true (lv_test_holds_focus (entry));
  lv_test_click (lv_test_find_named (fixture->editor, "Close Bar"));
  lv_test_send_keys (fixture->view, "c ctrl+i Escape d ctrl+i 1 Return e ctrl+f Escape f");
  lv_fixture_assert_text (fixture, "efa = 1\ncd = 2\n");
}

static GtkWidget *
open_menu_at_line (Fixture *fixture, int line)
{
  GtkTextIter start = lv_line_at (fixture->buffer, line - 1);
  GdkRectangle place;
  GtkWidget *menu;
  int x, y;

  gtk_text_view_get_iter_location (fixture->view, &start, &place);
  gtk_text_view_buffer_to_window_coords (fixture->view, GTK_TEXT_WINDOW_WIDGET, place.x + 1,
                                         place.y + place.height / 2, &x, &y);
  lv_test_click_at (fixture->view, GDK_BUTTON_SECONDARY, x, y);
  LV_WAIT_UNTIL ((menu = lv_test_find_type (fixture->view, GTK_TYPE_POPOVER_MENU)) != NULL
                 && lv_test_shows (menu, "Run to Cursor"));
  return menu;
}

LV_EDITOR_TEST (test_menu, "menu-opens-at-the-pointer")
{
  lv_fixture_load (fixture, "minipy", "a = 1\nb = 2\n");
  lv_test_settle (fixture->window);
  open_menu_at_line (fixture, 2);
  lv_test_send_keys (fixture->view, "Escape");
  lv_test_send_keys (fixture->view, "c");
  lv_fixture_assert_text (fixture, "a = 1\ncb = 2\n");
}

static gboolean
is_measured (Fixture *fixture)
{
  GtkAdjustment *down = gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (fixture->view));
  GtkTextIter first = lv_line_at (fixture->buffer, 0);
  int height;

  gtk_text_view_get_line_yrange (fixture->view, &first, NULL, &height);
  return gtk_adjustment_get_upper (down)
         >= height * gtk_text_buffer_get_line_count (fixture->buffer);
}

/* The keys come while the view is still measuring the lines, and with scrolling animated. */
static void
assert_jump_arrives (LvWindow *window, const char *title, const char *keys, int line)
{
  g_autoptr (GString) text = g_string_new (NULL);
  GtkTextIter top, bottom;

  for (int i = 0; i < 20000; i++)
    g_string_append (text, "x = 1\n");
  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", TRUE, NULL);
  lv_test_open_text (window, title, text->str);

  Fixture fixture = lv_fixture_of (window);

  lv_test_send_keys (window, keys);
  LV_WAIT_UNTIL (is_measured (&fixture));
  lv_test_settle (window);
  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", FALSE, NULL);
  lv_visible_lines (fixture.view, &top, &bottom);
  GtkTextIter cursor = lv_cursor_of (fixture.buffer);

  g_assert_cmpint (gtk_text_iter_get_line (&cursor), ==, line - 1);
  g_assert_cmpint (gtk_text_iter_get_line (&top), <, line);
  g_assert_cmpint (gtk_text_iter_get_line (&bottom), >=, line - 1);
}

LV_WINDOW_TEST (test_jumps, "/editor/jumps-arrive-in-a-text-just-opened")
{
  assert_jump_arrives (window, "a.py", "ctrl+End", 20001);
  assert_jump_arrives (window, "b.py", "ctrl+i 1 9 0 0 0 Return", 19000);
}

LV_EDITOR_TEST (test_run_to_cursor, "menu-runs-to-the-cursor")
{
  const LvMoment *moment;

  lv_fixture_load (fixture, "minipy", "a = 1\nb = 2\nc = 3\n");
  lv_test_settle (fixture->window);

  GtkWidget *menu = open_menu_at_line (fixture, 3);

  lv_test_send_keys (menu, "Up Return");
  LV_WAIT_UNTIL ((moment = lv_document_get_moment (fixture->document)) != NULL
                 && moment->node != NULL);
  g_assert_cmpuint (moment->node->span.start, ==, strlen ("a = 1\nb = 2\n"));
  LV_WAIT_UNTIL (gtk_widget_is_focus (GTK_WIDGET (fixture->view)));
}
