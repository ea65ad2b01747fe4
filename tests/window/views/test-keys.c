/* Where the real keyboard goes in the token and tree panes. */
#include "tokens/lv-lexer-window.h"
#include "tree/lv-diagram.h"
#include "tree/lv-outline.h"
#include "views/test-views.h"

static void
assert_copies (gpointer window, const char *expected)
{
  lv_test_send_keys (window, "ctrl+c");

  g_autofree char *copied = lv_test_copied_text (window);

  g_assert_cmpstr (copied, ==, expected);
}

LV_WINDOW_TEST (tokens_take_keys, "/tokens/take-the-keyboard")
{
  LvDocument *document = lv_test_open_text (window, "a.sapy", "PRINT 5 + 3");
  GtkWidget *list = lv_test_find_named (window, "Token list");

  lv_test_send_keys (window, "ctrl+2 Down");
  g_assert_true (lv_test_holds_focus (list));
  g_assert_cmpuint (lv_document_get_selection (document)->span.start, ==, 6);
  assert_copies (window, "PRINT,INTERO,PIU,INTERO,EOL");
  /* A filter that slid in would lose these keys. */
  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", TRUE, NULL);
  lv_test_send_keys (window, "ctrl+f p i u");
  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", FALSE, NULL);
  LV_WAIT_UNTIL (lv_test_shows (window, "1 of 5"));
  lv_test_send_keys (window, "Return");
  g_assert_true (lv_test_holds_focus (list));
  lv_test_send_keys (window, "ctrl+f Escape");
  g_assert_true (lv_test_holds_focus (list));
  g_assert_false (lv_test_shows (window, "1 of 5"));
}

LV_WINDOW_TEST (no_tokens_take_keys, "/tokens/take-the-keyboard-when-there-are-none")
{
  lv_test_send_keys (window, "ctrl+2 ctrl+f");
  g_assert_true (lv_test_holds_focus (lv_test_find_named (window, "Token filter")));
}

LV_WINDOW_TEST (tree_takes_keys, "/tree/takes-the-keyboard")
{
  LvDocument *document = lv_test_open_text (window, "a.py", "x = 1\n");

  lv_test_send_keys (window, "ctrl+3");
  g_assert_true (lv_test_holds_focus (lv_test_find_type (window, LV_TYPE_DIAGRAM)));
  lv_test_click (lv_test_find_button (window, "Outline"));
  g_assert_true (lv_test_holds_focus (lv_test_find_type (window, LV_TYPE_OUTLINE)));
  lv_test_send_keys (window, "ctrl+1 ctrl+3 Down");
  g_assert_true (lv_test_holds_focus (lv_test_find_type (window, LV_TYPE_OUTLINE)));
  g_assert_cmpint (lv_document_get_selection (document)->node->kind, ==, LV_NODE_INTEGER);
}

LV_WINDOW_TEST (buttons_leave_keys, "/tree/buttons-leave-the-keyboard-in-the-editor")
{
  static const char *const names[] = { "Copy Token Names", "Fit to Pane", "Outline", "Diagram" };

  lv_test_open_text (window, "a.py", "x = 1\n");
  lv_test_settle (window);
  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    {
      lv_test_click (lv_test_find_named (window, names[i]));
      g_assert_true (lv_test_holds_focus (lv_test_find_named (window, "Source editor")));
    }
  g_assert_true (lv_test_shows (window, "Token names copied"));
}

LV_WINDOW_TEST (menu_returns_keys, "/tree/the-menu-gives-the-keyboard-back")
{
  static const char *const ways[] = { "Escape", "Down Return" };
  GtkWidget *button = lv_test_find_named (window, "Tree Menu");

  lv_test_open_text (window, "a.py", "x = 1\n");
  lv_test_settle (window);
  for (guint i = 0; i < G_N_ELEMENTS (ways); i++)
    {
      lv_test_click (button);
      LV_WAIT_UNTIL (lv_test_shows (button, "Unfold All"));
      lv_test_send_keys (window, ways[i]);
      LV_WAIT_UNTIL (lv_test_holds_focus (lv_test_find_named (window, "Source editor")));
    }
}

LV_WINDOW_TEST (lexer_takes_keys, "/lexer-window/takes-the-keyboard")
{
  g_autofree char *path = lv_test_file ("a.sapy", "PRINT 5", -1);
  gpointer lexer;

  lv_lexer_window_open (GTK_WIDGET (window), path);
  LV_WAIT_UNTIL ((lexer = lv_test_find_window (LV_TYPE_LEXER_WINDOW)) != NULL);
  g_assert_true (lv_test_holds_focus (lv_test_find_named (lexer, "Token list")));
  assert_copies (lexer, "PRINT,INTERO,EOL");
  lv_test_send_keys (lexer, "ctrl+f");
  g_assert_true (lv_test_holds_focus (lv_test_find_named (lexer, "Token filter")));
}
