/* The keyboard always goes somewhere sensible. */
#include "helpers.h"

#include "problems/lv-problems-pane.h"
#include "reference/lv-reference-pane.h"
#include "run/lv-console-pane.h"
#include "run/lv-input-pane.h"
#include "semantics/lv-semantics-pane.h"
#include "tokens/lv-tokens-pane.h"
#include "tree/lv-tree-pane.h"
#include "variables/lv-variables-pane.h"

static GtkWidget *
focus_of (LvWindow *window)
{
  lv_test_settle (window);
  return gtk_root_get_focus (GTK_ROOT (window));
}

static GtkWidget *
editor_of (LvWindow *window)
{
  return lv_test_find_named (page_of (window), "Source editor");
}

static GtkWidget *
find_item (GtkWidget *widget, const char *text)
{
  GtkWidget *found = NULL;
  GtkAccessibleRole role = gtk_accessible_get_accessible_role (GTK_ACCESSIBLE (widget));

  if (role == GTK_ACCESSIBLE_ROLE_MENU_ITEM || role == GTK_ACCESSIBLE_ROLE_MENU_ITEM_RADIO
      || role == GTK_ACCESSIBLE_ROLE_MENU_ITEM_CHECKBOX)
    return lv_test_shows (widget, text) ? widget : NULL;
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL && found == NULL;
       child = gtk_widget_get_next_sibling (child))
    found = find_item (child, text);
  return found;
}

/* Clicks on a menu's button, and then on the items named, up to NULL. */
static void
use_menu (LvWindow *window, GtkMenuButton *button, const char *const *items)
{
  GtkWidget *popover = GTK_WIDGET (gtk_menu_button_get_popover (button));

  lv_test_click (button);
  for (GtkWidget *item; *items != NULL; items++)
    {
      LV_WAIT_UNTIL ((item = find_item (popover, *items)) != NULL);
      lv_test_settle (window);
      lv_test_click (item);
    }
  LV_WAIT_UNTIL (!gtk_widget_get_mapped (popover));
}

#define USE_MENU(window, name, ...)                                                                \
  use_menu (window, lv_test_find_named (window, name), (const char *[]){ __VA_ARGS__, NULL })

/* Returns the number of menus that it opened and closed. */
static guint
check_menus (LvWindow *window, GtkWidget *widget)
{
  guint count = 0;

  if ((GTK_IS_MENU_BUTTON (widget) || GTK_IS_DROP_DOWN (widget)) && gtk_widget_get_mapped (widget))
    {
      GtkWidget *before = focus_of (window);

      lv_test_click (widget);
      LV_WAIT_UNTIL (focus_of (window) != before);
      lv_test_send_keys (window, "Escape");
      g_assert_true (focus_of (window) == before);
      return 1;
    }
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    count += check_menus (window, child);
  return count;
}

LV_WINDOW_TEST (returns_from_menus, "/focus/returns-from-every-menu")
{
  LvDocument *document = lv_test_open_text (window, "a.sapy", "PRINT 1\n");

  lv_test_activate (window, "run.step");
  LV_WAIT_UNTIL (lv_document_get_moment (document) != NULL);
  lv_test_settle (window);
  g_assert_cmpuint (check_menus (window, GTK_WIDGET (window)), >=, 6);
  lv_test_activate (window, "panes.focus::input");
  g_assert_cmpuint (check_menus (window, GTK_WIDGET (window)), >=, 6);
}

LV_WINDOW_TEST (returns_after_choice, "/focus/returns-after-a-choice")
{
  LvDocument *document = lv_test_open_text (window, "a.txt", "PRINT 1\n");
  GtkWidget *before;

  USE_MENU (window, "View", "Style", "Dark");
  g_assert_true (adw_style_manager_get_dark (adw_style_manager_get_default ()));
  lv_test_send_text (window, "1 ");
  USE_MENU (window, "Language", "Repeat");
  lv_test_send_text (window, "2 ");
  g_assert_true (has_text (document, "1 2 PRINT 1\n"));
  lv_test_activate (window, "panes.focus::tree");
  before = focus_of (window);
  USE_MENU (window, "Language", "LPO", "2022-23");
  g_assert_cmpstr (lv_document_get_language (document)->id, ==, "lpo");
  g_assert_true (focus_of (window) == before);
  USE_MENU (window, "View", "Syntax Tree");
  g_assert_true (focus_of (window) == editor_of (window));
}

LV_WINDOW_TEST (obeys_item, "/focus/stays-where-an-item-sends-it")
{
  lv_test_open_text (window, "a.sapy", "PRINT 1\n");
  USE_MENU (window, "Main Menu", "Go to Line");
  g_assert_true (GTK_IS_TEXT (focus_of (window)));
  USE_MENU (window, "View", "Maximise", "Syntax Tree");
  g_assert_nonnull (gtk_widget_get_ancestor (focus_of (window), LV_TYPE_TREE_PANE));
}

LV_WINDOW_TEST (leaves_hidden, "/focus/leaves-what-is-hidden-or-disabled")
{
  lv_test_open_text (window, "a.sapy", "PRINT 1\n");
  lv_test_activate (window, "win.gallery");
  g_assert_true (focus_of (window) != editor_of (window));
  lv_test_activate (window, "win.gallery");
  g_assert_true (focus_of (window) == editor_of (window));

  gtk_widget_grab_focus (lv_test_find_button (window, "Save"));
  g_assert_true (GTK_IS_BUTTON (focus_of (window)));
  lv_test_activate (window, "win.present");
  g_assert_true (focus_of (window) == editor_of (window));
  lv_test_activate (window, "win.present");

  gtk_widget_grab_focus (lv_test_find_button (window, "Save"));
  gtk_widget_set_sensitive (focus_of (window), FALSE);
  g_assert_true (focus_of (window) == editor_of (window));

  /* A new tab asks for the focus, although its editor is out of sight. */
  lv_test_activate (window, "panes.maximise::tree");
  lv_test_activate (window, "win.new");
  g_assert_true (gtk_widget_get_mapped (focus_of (window)));
}

LV_WINDOW_TEST (ignores_clicks, "/focus/is-not-taken-by-a-clicked-button")
{
  g_autofree char *path = lv_test_file ("a.py", "", -1);
  LvDocument *document = lv_test_open_file (window, path);

  lv_test_settle (window);
  lv_test_click (lv_test_find_button (window, "Outline"));
  lv_test_send_text (window, "1 ");
  lv_test_click (lv_test_find_button (window, "Save"));
  LV_WAIT_UNTIL (file_holds (path, "1 "));
  lv_test_send_text (window, "2 ");
  g_assert_true (has_text (document, "1 2 "));
}

LV_WINDOW_TEST (enters_page, "/focus/a-click-on-a-tab-enters-its-page")
{
  for (int click = 0; click < 2; click++)
    {
      lv_test_click (lv_test_find_named (window, "Input tab"));
      lv_test_send_text (window, "7");
    }
  g_assert_true (lv_test_shows (lv_test_find_type (window, LV_TYPE_INPUT_PANE), "77"));
}

/* The content of a pane is neither a button nor the field of a search. */
static void
assert_enters (LvWindow *window, int digit, GType pane)
{
  g_autofree char *key = g_strdup_printf ("ctrl+%d", digit);

  /* A second press must not move on. */
  for (int press = 0; press < 2; press++)
    {
      lv_test_send_keys (window, key);

      GtkWidget *focus = focus_of (window);

      if (gtk_widget_get_ancestor (focus, pane) == NULL || GTK_IS_BUTTON (focus)
          || gtk_widget_get_ancestor (focus, GTK_TYPE_SEARCH_ENTRY) != NULL)
        g_test_fail_printf ("%s focuses a %s", key, G_OBJECT_TYPE_NAME (focus));
    }
}

/* Semantics is there only in its stage. */
static void
assert_enters_all (LvWindow *window)
{
  const GType panes[] = { GTK_SOURCE_TYPE_VIEW, LV_TYPE_TOKENS_PANE,    LV_TYPE_TREE_PANE,
                          LV_TYPE_CONSOLE_PANE, LV_TYPE_VARIABLES_PANE, LV_TYPE_PROBLEMS_PANE,
                          LV_TYPE_INPUT_PANE,   LV_TYPE_SEMANTICS_PANE, LV_TYPE_REFERENCE_PANE };

  for (int i = G_N_ELEMENTS (panes) - 1; i >= 0; i--)
    if (panes[i] != LV_TYPE_SEMANTICS_PANE
        || lv_document_get_stage (lv_window_get_document (window)) == LV_STAGE_SMALL_STEPS)
      assert_enters (window, i + 1, panes[i]);
}

LV_WINDOW_TEST (enters_panes, "/focus/each-digit-enters-its-pane")
{
  LvDocument *document = lv_test_open_text (window, "a.repeat", "int x;\nx := 1\n");

  assert_enters_all (window);
  lv_test_activate (window, "run.start");
  LV_WAIT_UNTIL (lv_document_get_moment (document) != NULL);
  assert_enters_all (window);
  assert_enters (window, 8, LV_TYPE_SEMANTICS_PANE);
  assert_enters_all (window);
  lv_test_type (document, ") )");
  lv_test_wait_for_analysis (document);
  assert_enters_all (window);
}
