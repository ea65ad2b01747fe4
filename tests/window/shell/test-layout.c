/* The arrangement of the panes, zoom, style and presentation. */
#include "helpers.h"

#include "reference/lv-reference-pane.h"
#include "run/lv-console-pane.h"
#include "tokens/lv-tokens-pane.h"
#include "tree/lv-tree-pane.h"
#include "variables/lv-variables-pane.h"
#include "window/lv-workspace.h"

#define N_PANES 5

static GtkWidget *
pane (LvWindow *window, guint index)
{
  const GType types[N_PANES] = { GTK_SOURCE_TYPE_VIEW, LV_TYPE_TOKENS_PANE, LV_TYPE_TREE_PANE,
                                 LV_TYPE_CONSOLE_PANE, LV_TYPE_VARIABLES_PANE };

  return lv_test_find_type (window, types[index]);
}

/* Each shown pane has its initial: editor, tokens, syntax tree, console, variables. */
static void
assert_shown (LvWindow *window, const char *expected)
{
  char found[] = "etscv";

  for (guint i = 0; i < N_PANES; i++)
    if (!gtk_widget_get_mapped (pane (window, i)))
      found[i] = '-';
  g_assert_cmpstr (found, ==, expected);
}

static int
width_of (LvWindow *window, GType type)
{
  lv_test_settle (window);
  return gtk_widget_get_width (lv_test_find_type (window, type));
}

static int
font_size (GtkWidget *widget)
{
  return pango_font_description_get_size (
      pango_context_get_font_description (gtk_widget_get_pango_context (widget)));
}

static void
assert_scaled (LvWindow *window, const int *normal, double scale)
{
  lv_test_settle (window);
  for (guint i = 0; i < N_PANES; i++)
    g_assert_cmpfloat_with_epsilon ((double)font_size (pane (window, i)) / normal[i], scale, 0.02);
}

/* Gives a key to the window's own controllers, and returns whether one took it. */
static gboolean
press (LvWindow *window, guint key)
{
  g_autoptr (GListModel) controllers = gtk_widget_observe_controllers (GTK_WIDGET (window));
  gboolean taken = FALSE;

  for (guint i = 0; i < g_list_model_get_n_items (controllers) && !taken; i++)
    {
      g_autoptr (GObject) controller = g_list_model_get_item (controllers, i);

      if (GTK_IS_EVENT_CONTROLLER_KEY (controller))
        g_signal_emit_by_name (controller, "key-pressed", key, 0, 0, &taken);
    }
  return taken;
}

LV_WINDOW_TEST (hides_and_maximises, "/layout/panes-hide-and-maximise")
{
  lv_test_open_text (window, "a.sapy", "PRINT 1\n");
  assert_shown (window, "etscv");
  lv_test_activate (window, "panes.focus::tokens");
  lv_test_activate (window, "panes.hide");
  assert_shown (window, "e-scv");
  LV_WAIT_UNTIL (has_focus (window, pane (window, 0)));
  lv_test_activate (window, "panes.focus::tree");
  lv_test_activate (window, "panes.toggle-maximised");
  assert_shown (window, "--s--");
  lv_test_activate (window, "panes.focus::variables");
  assert_shown (window, "----v");
  lv_test_activate (window, "panes.toggle-maximised");
  lv_test_activate (window, "panes.show-console");
  assert_shown (window, "e-s-v");
  lv_test_activate (window, "run.start");
  LV_WAIT_UNTIL (gtk_widget_get_mapped (pane (window, 3)));
  lv_test_activate (window, "panes.reset");
  assert_shown (window, "etscv");
}

LV_WINDOW_TEST (remembers_layout, "/layout/is-remembered")
{
  int width = width_of (window, LV_TYPE_TABS);
  int size = font_size (pane (window, 0));

  g_assert_null (lv_test_find_type (window, LV_TYPE_REFERENCE_PANE));
  lv_test_activate (window, "panes.grow((1, 0))");
  g_assert_cmpint (width_of (window, LV_TYPE_TABS), >, width);
  lv_test_activate (window, "panes.show-variables");
  lv_test_activate (window, "win.zoom::in");
  lv_test_activate (window, "app.style::dark");
  width = width_of (window, LV_TYPE_TABS);
  gtk_window_destroy (GTK_WINDOW (window));

  window = lv_test_new_window (NULL);
  lv_test_activate (window, "win.gallery");
  assert_shown (window, "etsc-");
  g_assert_cmpint (width_of (window, LV_TYPE_TABS), ==, width);
  g_assert_cmpint (font_size (pane (window, 0)), >, size);
  g_assert_true (adw_style_manager_get_dark (adw_style_manager_get_default ()));
}

static void
assert_width (LvWindow *window, GType type, int expected)
{
  g_assert_cmpfloat_with_epsilon (width_of (window, type), expected, 2.5);
}

/* Hides a pane of the upper row, moves the divider that is left, and goes back to the start. */
static void
check_hiding (LvWindow *window, const char *toggle, GType hidden, GType other)
{
  int editor = width_of (window, LV_TYPE_TABS);
  int freed = width_of (window, hidden);
  int kept = width_of (window, other);
  int grown;

  lv_test_activate (window, toggle);
  assert_width (window, other, kept);
  assert_width (window, LV_TYPE_TABS, editor + freed);
  lv_test_activate (window, toggle);
  assert_width (window, hidden, freed);
  assert_width (window, LV_TYPE_TABS, editor);

  lv_test_activate (window, toggle);
  for (int i = 0; i < 2; i++)
    {
      lv_test_settle (window);
      lv_test_activate (window, "panes.grow((-1, 0))");
    }
  grown = width_of (window, other);
  assert_width (window, other, kept + width_of (window, LV_TYPE_WORKSPACE) / 10);
  lv_test_activate (window, toggle);
  assert_width (window, other, grown);
  lv_test_activate (window, toggle);
  lv_test_settle (window);
  lv_test_activate (window, "panes.reset");
  assert_width (window, hidden, freed);
  assert_width (window, other, kept);
}

LV_WINDOW_TEST (widens_editor, "/layout/a-hidden-pane-leaves-its-room-to-the-editor")
{
  check_hiding (window, "panes.show-tree", LV_TYPE_TREE_PANE, LV_TYPE_TOKENS_PANE);
  check_hiding (window, "panes.show-tokens", LV_TYPE_TOKENS_PANE, LV_TYPE_TREE_PANE);
}

LV_WINDOW_TEST (fits_small_screen, "/layout/fits-a-small-screen")
{
  int width, height;

  lv_test_open_text (window, "a.lpo", "print 1");
  lv_test_activate (window, "win.gallery");
  gtk_widget_measure (GTK_WIDGET (window), GTK_ORIENTATION_HORIZONTAL, -1, &width, NULL, NULL,
                      NULL);
  gtk_widget_measure (GTK_WIDGET (window), GTK_ORIENTATION_VERTICAL, 1024, &height, NULL, NULL,
                      NULL);
  g_assert_cmpint (width, <=, 1024);
  g_assert_cmpint (height, <=, 600);
}

LV_WINDOW_TEST (presents, "/layout/zoom-and-presentation-enlarge-every-pane")
{
  LvDocument *document = lv_test_open_text (window, "a.sapy", "$x = 1\nPRINT $x\n");
  int normal[N_PANES];

  lv_test_settle (window);
  for (guint i = 0; i < N_PANES; i++)
    normal[i] = font_size (pane (window, i));
  lv_test_activate (window, "win.zoom::out");
  assert_scaled (window, normal, 0.9);
  lv_test_activate (window, "win.zoom::reset");
  g_assert_false (press (window, GDK_KEY_Page_Down));

  lv_test_activate (window, "win.present");
  assert_scaled (window, normal, 1.5);
  g_assert_false (lv_test_shows (window, "Ln 1"));
  for (guint64 step = 0; step < 2; step++)
    {
      g_assert_true (press (window, GDK_KEY_Page_Down));
      LV_WAIT_UNTIL (lv_document_get_moment (document) != NULL
                     && lv_document_get_moment (document)->step == step);
    }
  g_assert_true (press (window, GDK_KEY_Page_Up));
  LV_WAIT_UNTIL (lv_document_get_moment (document)->step == 0);
  lv_test_activate (window, "win.present");
  assert_scaled (window, normal, 1);
  g_assert_true (lv_test_shows (window, "Ln 1"));
}
