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
