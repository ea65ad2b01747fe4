/* The token list, and its links with the editor. */
#include "tokens/lv-tokens-pane.h"
#include "views/test-views.h"

static GtkWidget *
table_of (LvWindow *window)
{
  return lv_test_find_type (lv_test_find_type (window, LV_TYPE_TOKENS_PANE), GTK_TYPE_COLUMN_VIEW);
}

static guint
count_rows_with (GtkWidget *table, const char *css_class)
{
  GtkWidget *list = lv_test_find_type (table, GTK_TYPE_LIST_VIEW);
  guint count = 0;

  for (GtkWidget *row = gtk_widget_get_first_child (list); row != NULL;
       row = gtk_widget_get_next_sibling (row))
    count += gtk_widget_has_css_class (row, css_class);
  return count;
}

LV_WINDOW_TEST (lists_tokens, "/tokens/lists-names-texts-and-places")
{
  LvDocument *document = lv_test_open_text (window, "a.py", "if x:\n    y = 12\n");
  GtkWidget *pane = lv_test_find_named (window, "Tokens");

  LV_WAIT_UNTIL (lv_test_shows (pane, "\n12\n2:9\n"));
  g_assert_true (lv_test_shows (pane, "INDENT\nbefore y\n2:5\n"));
  g_assert_true (lv_test_shows (pane, "\nline end\n1:6\n"));
  lv_test_place_cursor (document, 1, 10);
  lv_test_type (document, "3");
  LV_WAIT_UNTIL (lv_test_shows (pane, "\n123\n2:9\n"));
}

LV_WINDOW_TEST (links_both_ways, "/tokens/links-both-ways")
{
  LvDocument *document = lv_test_open_text (window, "a.py", "x = 1 + 2 * 3\n");
  GtkWidget *table = table_of (window);
  GtkSelectionModel *rows = gtk_column_view_get_model (GTK_COLUMN_VIEW (table));

  lv_test_settle (window);
  lv_test_place_cursor (document, 0, 10);
  g_assert_true (gtk_selection_model_is_selected (rows, 5));
  g_assert_cmpuint (count_rows_with (table, "marked"), ==, 3);

  gtk_selection_model_select_item (rows, 3, TRUE);
  g_assert_cmpint (lv_document_get_selection (document)->node->kind, ==, LV_NODE_ADD);
  g_assert_cmpuint (count_rows_with (table, "marked"), ==, 5);

  lv_document_set_hover (document, &(LvSelection){ .span = { 8, 13 } });
  g_assert_cmpuint (count_rows_with (table, "previewed"), ==, 3);
  lv_document_set_hover (document, NULL);
  g_assert_cmpuint (count_rows_with (table, "previewed"), ==, 0);
}

LV_WINDOW_TEST (skips_indentation, "/tokens/a-cursor-in-indentation-picks-the-lines-first")
{
  LvDocument *document = lv_test_open_text (window, "a.py", "while x:\n    print(x)\n");

  lv_test_place_cursor (document, 1, 1);
  g_assert_cmpint (lv_document_get_selection (document)->node->kind, ==, LV_NODE_PRINT);
}

LV_WINDOW_TEST (filters_and_copies, "/tokens/filters-and-copies")
{
  LvDocument *document = lv_test_open_text (window, "a.sapy", "$total = 1\nPRINT $total\n");
  GtkWidget *pane = lv_test_find_named (window, "Tokens");
  LvAnalysis *analysis = lv_document_get_analysis (document);
  g_autofree char *count = g_strdup_printf ("2 of %u", analysis->tokens.length);

  gtk_toggle_button_set_active (lv_test_find_named (pane, "Filter Tokens"), TRUE);
  gtk_editable_set_text (lv_test_find_named (pane, "Token filter"), "TOTAL");
  LV_WAIT_UNTIL (lv_test_shows (pane, count));
  g_assert_false (lv_test_shows (pane, "PRINT"));
  gtk_editable_set_text (lv_test_find_named (pane, "Token filter"), "nothing");
  LV_WAIT_UNTIL (lv_test_shows (pane, "No token matches"));

  lv_test_activate (pane, "tokens.copy");

  g_autofree char *copied = lv_test_copied_text (pane);

  g_assert_true (g_str_has_prefix (copied, "VARIABILE,"));
  g_assert_nonnull (strstr (copied, ",EOL,PRINT,VARIABILE"));

  gtk_toggle_button_set_active (lv_test_find_named (pane, "Filter Tokens"), FALSE);
  LV_WAIT_UNTIL (lv_test_shows (pane, "PRINT"));
}

LV_WINDOW_TEST (closed_filter, "/tokens/a-closed-filter-takes-no-room")
{
  lv_test_open_text (window, "a.sapy", "PRINT 1\n");
  lv_test_settle (window);

  GtkWidget *bar = lv_test_find_type (lv_test_find_named (window, "Tokens"), GTK_TYPE_SEARCH_BAR);

  g_assert_cmpint (gtk_widget_get_height (bar), ==, 0);
}

LV_WINDOW_TEST (scrolls, "/tokens/follows-the-cursor-but-not-edits")
{
  LvDocument *document = lv_test_open_assignments (window, 500);
  GtkWidget *table = table_of (window);
  GtkAdjustment *scroll = gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (table));

  lv_test_settle (window);
  lv_test_place_cursor (document, 400, 0);
  LV_WAIT_UNTIL (lv_test_shows (table, "\nx400\n"));
  gtk_adjustment_set_value (scroll, 2000);
  lv_test_settle (window);
  lv_test_type (document, "y = 1\n");
  lv_test_wait_for_analysis (document);
  lv_test_settle (window);
  g_assert_cmpfloat_with_epsilon (gtk_adjustment_get_value (scroll), 2000, 2);
}

LV_WINDOW_TEST (ignores_a_resting_pointer, "/tokens/ignores-a-resting-pointer")
{
  LvDocument *document = lv_test_open_assignments (window, 500);
  GtkWidget *table = table_of (window);

  lv_test_settle (window);
  lv_test_point (table, 30, 60);
  lv_test_point (table, 30, 60);
  g_assert_nonnull (lv_document_get_hover (document)->token);
  lv_test_place_cursor (document, 400, 0);
  LV_WAIT_UNTIL (lv_test_shows (table, "\nx400\n"));
  lv_test_settle (window);
  lv_test_point (table, 30, 60);
  g_assert_null (lv_document_get_hover (document)->token);
  lv_test_point (table, 31, 60);
  g_assert_nonnull (lv_document_get_hover (document)->token);
}

LV_WINDOW_TEST (takes_keys, "/tokens/arrows-start-at-the-selection-and-tab-leaves")
{
  LvDocument *document = lv_test_open_assignments (window, 20);
  GtkWidget *table = table_of (window);

  lv_test_settle (window);
  lv_test_place_cursor (document, 3, 0);
  g_assert_true (gtk_widget_child_focus (table, GTK_DIR_TAB_FORWARD));
  lv_test_press (window, table, GDK_KEY_Down);
  g_assert_cmpint (lv_document_get_selection (document)->node->kind, ==, LV_NODE_ASSIGN);
  g_assert_cmpstr (lv_document_get_selection (document)->node->first_child->label, ==, "x3");
  lv_test_press (window, table, GDK_KEY_Tab);
  g_assert_false (gtk_widget_is_ancestor (gtk_window_get_focus (GTK_WINDOW (window)), table));
}
