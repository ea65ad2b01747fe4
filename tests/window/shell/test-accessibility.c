/* Walks every widget, to see that each control has a name and a tooltip. */
#include "helpers.h"

#include "gallery/lv-gallery.h"

/* These are the toolkit's own, and the last two are never shown. */
static gboolean
is_stock_part (GtkWidget *widget)
{
  return GTK_IS_WINDOW_CONTROLS (widget) || GTK_IS_SCROLLBAR (widget)
         || GTK_IS_POPOVER_MENU (widget) || g_str_equal (gtk_widget_get_css_name (widget), "arrow")
         || g_str_equal (G_OBJECT_TYPE_NAME (widget), "AdwBackButton")
         || (gtk_widget_has_css_class (widget, "close")
             && gtk_widget_get_ancestor (widget, GTK_TYPE_SEARCH_BAR) != NULL);
}

/* What is pressed, set or typed into. */
static gboolean
is_control (GtkWidget *widget)
{
  return GTK_IS_BUTTON (widget) || GTK_IS_MENU_BUTTON (widget) || GTK_IS_CHECK_BUTTON (widget)
         || GTK_IS_SWITCH (widget) || GTK_IS_RANGE (widget) || GTK_IS_DROP_DOWN (widget)
         || GTK_IS_EDITABLE (widget) || ADW_IS_SPLIT_BUTTON (widget);
}

/* What is read and moved through. A tooltip would only cover it. */
static gboolean
is_view (GtkWidget *widget)
{
  return GTK_IS_TEXT_VIEW (widget) || GTK_IS_LIST_BOX (widget) || GTK_IS_COLUMN_VIEW (widget)
         || (GTK_IS_LIST_BASE (widget) && !GTK_IS_COLUMN_VIEW (gtk_widget_get_parent (widget)))
         || GTK_IS_DRAWING_AREA (widget);
}

static gboolean
has_name (GtkWidget *widget)
{
  g_autofree char *name = lv_test_accessible_name (widget);
  GtkLabel *label = is_control (widget) && !GTK_IS_EDITABLE (widget) && !GTK_IS_DROP_DOWN (widget)
                        ? lv_test_find_type (widget, GTK_TYPE_LABEL)
                        : NULL;

  return (name != NULL && *name != '\0') || (label != NULL && *gtk_label_get_text (label) != '\0')
         || gtk_test_accessible_has_relation (GTK_ACCESSIBLE (widget),
                                              GTK_ACCESSIBLE_RELATION_LABELLED_BY);
}

static void
complain (GtkWidget *widget, const char *lack)
{
  g_autoptr (GString) place = g_string_new (G_OBJECT_TYPE_NAME (widget));

  while ((widget = gtk_widget_get_parent (widget)) != NULL)
    if (g_str_has_prefix (G_OBJECT_TYPE_NAME (widget), "Lv"))
      g_string_append_printf (place, " in %s", G_OBJECT_TYPE_NAME (widget));
  g_test_message ("%s has no %s", place->str, lack);
  g_test_fail ();
}

/* Returns the number of controls that it met. */
static guint
walk (GtkWidget *widget)
{
  guint count = 0;

  if (is_stock_part (widget))
    return 0;
  if ((is_control (widget) || is_view (widget)) && !has_name (widget))
    complain (widget, "accessible name");
  if (is_control (widget) && gtk_widget_get_tooltip_text (widget) == NULL)
    complain (widget, "tooltip");
  if (is_control (widget))
    return 1;
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    count += walk (child);
  return count;
}

LV_WINDOW_TEST (names_controls, "/accessibility/every-control-has-a-name-and-a-tooltip")
{
  static const char *const actions[] = {
    "win.gallery",           "panes.focus::reference", "panes.focus::semantics",
    "panes.focus::input",    "panes.focus::problems",  "win.editor::replace",
    "win.editor::go-to-line"
  };
  LvDocument *document = lv_test_open_text (window, "a.py", "v = list()\nv.append(1)\nprint(w)\n");

  lv_test_activate (window, "run.start");
  LV_WAIT_UNTIL (lv_document_get_moment (document) != NULL);
  lv_test_settle (window);
  walk (GTK_WIDGET (window));

  lv_test_open_text (window, "a.repeat", "int x; x := 1");
  for (guint i = 0; i < G_N_ELEMENTS (actions); i++)
    {
      lv_test_activate (window, actions[i]);
      lv_test_settle (window);
    }
  g_assert_nonnull (lv_test_find_type (window, LV_TYPE_GALLERY));
  g_assert_cmpuint (walk (GTK_WIDGET (window)), >, 20);

  lv_test_activate (window, "win.grade");
  for (GList *link = gtk_window_list_toplevels (); link; link = g_list_delete_link (link, link))
    if (gtk_window_get_transient_for (link->data) == GTK_WINDOW (window))
      g_assert_cmpuint (walk (link->data), >, 0);
}

LV_WINDOW_TEST (names_panes, "/accessibility/panes-have-their-fixed-names")
{
  static const char *const names[] = { "Source editor", "Tokens",   "Syntax tree", "Console",
                                       "Console input", "Problems", "Variables" };

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    if (lv_test_find_named (window, names[i]) == NULL)
      g_test_fail_printf ("nothing is named %s", names[i]);
}

LV_WINDOW_TEST (reaches_controls, "/accessibility/tab-reaches-the-language-and-every-pane")
{
  static const char *const names[] = { "Main Menu", "View",        "Language", "Source editor",
                                       "Tokens",    "Syntax tree", "Console" };

  lv_test_open_text (window, "a.sapy", "PRINT 1\n");
  lv_test_settle (window);
  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    {
      GtkWidget *target = lv_test_find_named (window, names[i]);

      for (int presses = 0; presses < 60 && !has_focus (window, target); presses++)
        g_signal_emit_by_name (window, "move-focus", GTK_DIR_TAB_FORWARD);
      if (!has_focus (window, target))
        g_test_fail_printf ("Tab does not reach %s", names[i]);
    }
}

LV_WINDOW_TEST (binds_keys, "/accessibility/the-fixed-keys-are-bound-and-listed")
{
  static const char *const keys[][2] = {
    { "F5", "run.start" },
    { "<Shift>F5", "run.stop" },
    { "F6", "run.pause" },
    { "F7", "run.step" },
    { "<Shift>F7", "run.back" },
    { "F8", "run.next-statement" },
    { "F9", "win.editor::toggle-breakpoint" },
    { "F11", "win.present" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (keys); i++)
    {
      g_auto (GStrv) actions = gtk_application_get_actions_for_accel (
          gtk_window_get_application (GTK_WINDOW (window)), keys[i][0]);

      g_assert_cmpstr (actions[0], ==, keys[i][1]);
    }
  lv_test_activate (window, "win.shortcuts");
  LV_WAIT_UNTIL (lv_test_shows (lv_test_find_window (ADW_TYPE_PREFERENCES_WINDOW), "Step back"));
}
