/* The Semantics pane, in the real window. */
#include <string.h>

#include "lv-harness.h"
#include "semantics/lv-semantics-pane.h"

static GtkWidget *
open_pane (LvWindow *window, const char *text)
{
  lv_test_open_text (window, "steps.repeat", text);

  GtkWidget *pane = lv_test_find_type (window, LV_TYPE_SEMANTICS_PANE);

  lv_test_activate (window, "panes.focus::semantics");
  LV_WAIT_UNTIL (gtk_widget_get_mapped (pane));
  return pane;
}

static void
move_to (GtkWidget *pane, const char *action, const char *position)
{
  lv_test_activate (pane, action);
  LV_WAIT_UNTIL (lv_test_shows (pane, position));
}

static void
assert_selected (LvDocument *document, const char *expected)
{
  g_autofree char *text = lv_source_slice (lv_document_get_analysis (document)->source,
                                           lv_document_get_selection (document)->span);

  g_assert_cmpstr (text, ==, expected);
}

static void
assert_marked (GtkWidget *pane, const char *expected)
{
  GtkLabel *command =
      lv_test_find_type (lv_test_find_named (pane, "Remaining command"), GTK_TYPE_LABEL);
  g_autofree char *marked = g_strdup_printf (">%s</span>", expected);

  g_assert_nonnull (strstr (gtk_label_get_label (command), marked));
}

LV_WINDOW_TEST (shows_each_step, "/semantics/shows-each-step")
{
  GtkWidget *pane = open_pane (window, "int x; repeat x:=41+1; break forever");
  LvDocument *document = lv_pane_get_document (LV_PANE (pane));

  LV_WAIT_UNTIL (lv_test_shows (pane, "Step 0 of 4"));
  move_to (pane, "semantics.next", "Step 1 of 4");
  assert_marked (pane, "x := 41 + 1");
  assert_selected (document, "x:=41+1");

  GtkListBox *steps = lv_test_find_type (pane, GTK_TYPE_LIST_BOX);
  GtkListBox *store = lv_test_find_named (pane, "σ  Store");
  GtkWidget *location = GTK_WIDGET (gtk_list_box_get_row_at_index (store, 0));

  g_assert_false (gtk_widget_has_css_class (location, "changed"));
  gtk_list_box_select_row (steps, gtk_list_box_get_row_at_index (steps, 2));
  g_assert_true (lv_test_shows (location, "42"));
  g_assert_true (gtk_widget_has_css_class (location, "changed"));
  move_to (pane, "semantics.next", "γ = br");
  assert_selected (document, "repeat x:=41+1; break forever");
  move_to (pane, "semantics.last", "The program has ended");
}

static gboolean
shows_selected_row (GtkListBox *list)
{
  GtkWidget *viewport = gtk_widget_get_parent (GTK_WIDGET (list));
  graphene_rect_t row;

  return gtk_widget_compute_bounds (GTK_WIDGET (gtk_list_box_get_selected_row (list)), viewport,
                                    &row)
         && row.origin.y >= 0 && row.origin.y < gtk_widget_get_height (viewport);
}

LV_WINDOW_TEST (keeps_its_step_in_view, "/semantics/keeps-its-step-in-view-when-it-shrinks")
{
  GtkWidget *pane =
      open_pane (window, "skip; skip; skip; skip; skip; skip; skip; skip; skip; skip");

  LV_WAIT_UNTIL (lv_test_shows (pane, "Step 0 of 10"));
  lv_test_activate (window, "panes.maximise::console");
  move_to (pane, "semantics.last", "Step 10 of 10");
  lv_test_settle (window);
  lv_test_activate (window, "panes.toggle-maximised");
  lv_test_settle (window);
  LV_WAIT_UNTIL (shows_selected_row (lv_test_find_type (pane, GTK_TYPE_LIST_BOX)));
}

LV_WINDOW_TEST (pages_without_end, "/semantics/pages-without-end")
{
  GtkWidget *pane = open_pane (window, "proc f(val x) { skip } repeat f(1) forever");

  LV_WAIT_UNTIL (lv_test_shows (pane, "Step 0\n"));
  move_to (pane, "semantics.next-page", "Step 100\n");
  move_to (pane, "semantics.previous", "Step 99\n");
  move_to (pane, "semantics.last", "Step 1000099\n");
  g_assert_true (lv_test_shows (pane, "ℓ = 500049"));
  move_to (pane, "semantics.first", "Step 0\n");
}

LV_WINDOW_TEST (finds_a_late_error, "/semantics/finds-a-late-error")
{
  GtkWidget *pane =
      open_pane (window, "int i; array a[150]; i := 0;\nrepeat a[i] := 0; i := i + 1 forever");

  LV_WAIT_UNTIL (lv_test_shows (pane, "Step 0\n"));
  move_to (pane, "semantics.last", "Step 302 of 302");
  g_assert_true (lv_test_shows (pane, "No rule applies after step 302. Line 2: index 150"));
}

LV_WINDOW_TEST (follows_edits, "/semantics/follows-edits")
{
  GtkWidget *pane = open_pane (window, "skip; skip");
  LvDocument *document = lv_pane_get_document (LV_PANE (pane));

  LV_WAIT_UNTIL (lv_test_shows (pane, "Step 0 of 2"));
  move_to (pane, "semantics.next", "Step 1 of 2");
  lv_test_type (document, "if true then skip; skip");
  LV_WAIT_UNTIL (lv_test_shows (pane, "once the program has no errors"));
  lv_test_type (document, " else ");
  LV_WAIT_UNTIL (lv_test_shows (pane, "Step 1 of 4"));

  /* Had the pane moved the cursor, this would land elsewhere and be an error. */
  lv_test_type (document, "skip; ");
  LV_WAIT_UNTIL (lv_test_shows (pane, "Step 1 of 5"));
}

LV_WINDOW_TEST (says_why_it_cannot_start, "/semantics/says-why-it-cannot-start")
{
  GtkWidget *pane = open_pane (window, "array a[99999999999]; skip");

  LV_WAIT_UNTIL (lv_test_shows (pane, "The program cannot start. Line 1: out of memory"));
}
