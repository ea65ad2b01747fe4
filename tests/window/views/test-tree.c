/* The diagram and the outline: following, folding, zooming, stepping and export. */
#include <glib/gstdio.h>

#include "tree/lv-diagram.h"
#include "tree/lv-outline.h"
#include "tree/lv-picture.h"
#include "views/test-views.h"

static LvDiagram *
diagram_of (LvWindow *window)
{
  return lv_test_find_type (window, LV_TYPE_DIAGRAM);
}

static LvFigure *
figure_of (LvWindow *window)
{
  LV_WAIT_UNTIL (lv_diagram_is_current (diagram_of (window)));
  return lv_diagram_get_figure (diagram_of (window));
}

static const LvNode *
selected (LvDocument *document)
{
  return lv_document_get_selection (document)->node;
}

static const LvBox *
box_of_statement (LvWindow *window, guint index)
{
  LvFigure *figure = figure_of (window);

  return lv_figure_box_of (figure, lv_node_child (figure->boxes->node, index));
}

static gboolean
is_in_view (LvWindow *window, const LvNode *node)
{
  const LvBox *box = lv_figure_box_of (figure_of (window), node);

  return box->node == node
         && lv_areas_meet (lv_box_area (box), lv_canvas_get_view (LV_CANVAS (diagram_of (window))));
}

static void
click (LvWindow *window, const LvBox *box, int n_presses)
{
  LvCanvas *canvas = LV_CANVAS (diagram_of (window));
  LvArea view = lv_canvas_get_view (canvas);
  double x = (box->x - view.left) * lv_canvas_get_scale (canvas);
  double y = (box->y + 5 - view.top) * lv_canvas_get_scale (canvas);
  g_autoptr (GPtrArray) gestures = lv_test_controllers (canvas, GTK_TYPE_GESTURE_CLICK);

  for (int i = 1; i <= n_presses; i++)
    g_signal_emit_by_name (gestures->pdata[0], "released", i, x, y);
}

LV_WINDOW_TEST (diagram_ignores_a_resting_pointer, "/tree/ignores-a-resting-pointer")
{
  LvDocument *document = lv_test_open_text (window, "a.py", "x = 1\n");
  const LvBox *root = figure_of (window)->boxes;
  LvCanvas *canvas = LV_CANVAS (diagram_of (window));
  LvArea view = lv_canvas_get_view (canvas);
  double x = (root->x - view.left) * lv_canvas_get_scale (canvas);
  double y = (root->y + 5 - view.top) * lv_canvas_get_scale (canvas);

  lv_test_point (canvas, x, y);
  g_assert_nonnull (lv_document_get_hover (document)->node);
  lv_document_set_hover (document, NULL);
  lv_test_point (canvas, x, y);
  g_assert_null (lv_document_get_hover (document)->node);
}

LV_WINDOW_TEST (follows_the_cursor, "/tree/follows-the-cursor-in-a-large-tree")
{
  LvDocument *document = lv_test_open_assignments (window, 3000);

  g_assert_false (box_of_statement (window, 0)->is_folded);
  g_assert_true (box_of_statement (window, 2500)->is_folded);
  lv_test_place_cursor (document, 2500, 10);
  g_assert_cmpint (selected (document)->kind, ==, LV_NODE_ADD);
  LV_WAIT_UNTIL (is_in_view (window, selected (document)));
  g_assert_true (box_of_statement (window, 0)->is_folded);
  lv_test_activate (diagram_of (window), "tree.unfold-all");
  g_assert_cmpuint (figure_of (window)->n_boxes, ==, 15001);
  g_assert_true (is_in_view (window, selected (document)));
}

LV_WINDOW_TEST (survives_edits, "/tree/folds-zoom-and-scroll-survive-edits")
{
  LvDocument *document = lv_test_open_assignments (window, 200);
  LvCanvas *canvas = LV_CANVAS (diagram_of (window));

  click (window, box_of_statement (window, 1), 2);
  g_assert_true (box_of_statement (window, 1)->is_folded);
  lv_test_activate (canvas, "tree.zoom-in");
  lv_test_place_cursor (document, 0, 0);
  lv_test_settle (window);
  lv_canvas_pan (canvas, 0, 900);

  double zoom = lv_canvas_get_zoom (canvas), top = lv_canvas_get_view (canvas).top;

  lv_test_type (document, "y = 2\n");
  lv_test_wait_for_analysis (document);
  g_assert_false (box_of_statement (window, 1)->is_folded);
  g_assert_true (box_of_statement (window, 2)->is_folded);
  lv_test_settle (window);
  g_assert_cmpfloat (zoom, >, 1);
  g_assert_cmpfloat (lv_canvas_get_zoom (canvas), ==, zoom);
  g_assert_cmpfloat (lv_canvas_get_view (canvas).top, ==, top);

  lv_test_place_cursor (document, 2, 5);
  g_assert_false (box_of_statement (window, 2)->is_folded);
  lv_test_activate (canvas, "tree.fit");
  g_assert_cmpfloat (lv_canvas_get_view (canvas).bottom, >=, figure_of (window)->height - 1);
}

LV_WINDOW_TEST (walks_by_keyboard, "/tree/walks-by-mouse-and-keyboard")
{
  LvDocument *document = lv_test_open_text (window, "a.py", "x = 1\nwhile x < 3:\n  x = x + 1\n");
  LvDiagram *diagram = diagram_of (window);

  click (window, box_of_statement (window, 0), 1);
  g_assert_cmpint (selected (document)->kind, ==, LV_NODE_ASSIGN);
  lv_test_press (window, diagram, GDK_KEY_Right);
  g_assert_true (lv_test_shows (lv_test_find_named (window, "Syntax tree"), "\"while\""));
  lv_test_press (window, diagram, GDK_KEY_space);
  g_assert_true (box_of_statement (window, 1)->is_folded);
  lv_test_press (window, diagram, GDK_KEY_Down);
  g_assert_cmpint (selected (document)->kind, ==, LV_NODE_LESS);
  g_assert_true (is_in_view (window, selected (document)));
  lv_test_press (window, diagram, GDK_KEY_Up);
  g_assert_cmpint (selected (document)->kind, ==, LV_NODE_WHILE);

  GtkTextView *narration =
      lv_test_find_type (lv_test_find_named (window, "Syntax tree"), GTK_TYPE_TEXT_VIEW);
  g_autofree char *told = NULL;

  g_object_get (gtk_text_view_get_buffer (narration), "text", &told, NULL);
  g_assert_true (g_str_has_prefix (told, "while · line 2\n"));
  g_assert_nonnull (strstr (told, "< (x, 3)"));
}

static GtkWidget *
show_outline (LvWindow *window)
{
  gtk_toggle_button_set_active (lv_test_find_button (window, "Outline"), TRUE);
  lv_test_settle (window);
  return lv_test_find_type (lv_test_find_type (window, LV_TYPE_OUTLINE), GTK_TYPE_LIST_VIEW);
}

LV_WINDOW_TEST (outlines, "/tree/outline")
{
  LvDocument *document = lv_test_open_text (window, "a.py", "while x < 3:\n  x = x + 1\n");
  GtkWidget *list = show_outline (window);
  GtkSelectionModel *rows = gtk_list_view_get_model (GTK_LIST_VIEW (list));

  LV_WAIT_UNTIL (lv_test_shows (list, "<\ncondition\n"));
  gtk_selection_model_select_item (rows, 2, TRUE);
  g_assert_cmpint (selected (document)->kind, ==, LV_NODE_LESS);
  lv_test_press (window, list, GDK_KEY_Left);
  g_assert_true (lv_test_shows (list, "x < 3\ncondition\n"));
  lv_test_place_cursor (document, 0, 10);
  g_assert_true (gtk_selection_model_is_selected (rows, 4));
  g_assert_false (lv_test_shows (list, "x < 3"));
  lv_test_press (window, list, GDK_KEY_Up);
  g_assert_cmpstr (selected (document)->label, ==, "x");
}

static char *
svg_of (LvWindow *window)
{
  LvFigure *figure = figure_of (window);
  g_autoptr (GBytes) svg =
      lv_picture_render (figure, lv_picture_area (figure, (LvArea){ 0 }), LV_PICTURE_SVG, NULL);
  g_autoptr (GMarkupParseContext) parser =
      g_markup_parse_context_new (&(GMarkupParser){ 0 }, 0, NULL, NULL);
  char *text = g_strndup (g_bytes_get_data (svg, NULL), g_bytes_get_size (svg));

  g_assert_true (g_markup_parse_context_parse (parser, text, -1, NULL));
  return text;
}

static gboolean
draws (LvWindow *window, const char *text)
{
  g_autofree char *svg = svg_of (window);
  g_autofree char *element = g_markup_printf_escaped (">%s</text>", text);

  return strstr (svg, element) != NULL;
}

static void
step_until_drawn (LvWindow *window, LvDocument *document, const char *text)
{
  while (!draws (window, text))
    {
      LvMoment *moment = lv_document_get_moment (document);
      guint64 step = moment != NULL ? moment->step + 1 : 0;

      g_assert_true (moment == NULL || moment->kind < LV_MOMENT_FINISHED);
      lv_test_activate (window, "run.step");
      LV_WAIT_UNTIL ((moment = lv_document_get_moment (document)) != NULL && moment->step >= step);
    }
}

LV_WINDOW_TEST (shows_values, "/tree/shows-a-stepped-run")
{
  LvDocument *document = lv_test_open_text (
      window, "a.sapy", "$a = 6 * 7\n$b = 1 > 2 AND $a > 0\n$c = 2147483647 + 1\nPRINT $a / 0\n");

  step_until_drawn (window, document, "42");
  step_until_drawn (window, document, "skipped");
  step_until_drawn (window, document, "-2147483648 (wrapped)");
  lv_test_activate (window, "run.start");
  LV_WAIT_UNTIL (lv_document_get_moment (document) != NULL
                 && lv_document_get_moment (document)->kind == LV_MOMENT_FAILED);
  LV_WAIT_UNTIL (is_in_view (window, lv_document_get_moment (document)->node));

  GtkWidget *list = show_outline (window);

  LV_WAIT_UNTIL (lv_test_shows (list, "0\nfails here\n"));
}

LV_WINDOW_TEST (draws_notes, "/tree/draws-roles-types-and-source-as-text")
{
  lv_test_open_text (window, "a.lpo", "if (1 == 2) { print 1 } else { print 2 }");
  g_assert_true (draws (window, "condition") && draws (window, "else") && draws (window, "BOOL"));
  lv_test_open_text (window, "a.sapy", "PRINT \"</svg><b>&amp;\"\n");
  g_assert_true (draws (window, "\"</svg><b>&amp;\""));
}

/* Returns the new contents of a picture of the diagram, whose folds are `folds`. */
static char *
export_with (LvWindow *window, const LvFolds *folds, LvPictureFormat format)
{
  g_autofree char *path = lv_test_file ("picture", NULL, 0);
  char *contents = NULL;

  lv_picture_save (GTK_WIDGET (diagram_of (window)), figure_of (window), folds, (LvArea){ 0 },
                   format, path);
  LV_WAIT_UNTIL (g_file_get_contents (path, &contents, NULL, NULL));
  g_assert_no_errno (g_remove (path));
  return contents;
}

static void
assert_exports (LvWindow *window, LvPictureFormat format, const char *start)
{
  g_autoptr (LvFolds) folds = lv_folds_new (figure_of (window)->analysis->source);
  g_autofree char *contents = export_with (window, folds, format);

  g_assert_true (g_str_has_prefix (contents, start));
}

LV_WINDOW_TEST (exports_whole, "/tree/exports-only-the-users-folds")
{
  lv_test_open_assignments (window, 300);

  const LvAnalysis *analysis = figure_of (window)->analysis;
  g_autoptr (LvFolds) folds = lv_folds_new (analysis->source);

  lv_folds_approach (folds, 0);
  lv_folds_choose (folds, lv_node_child (analysis->tree->root, 1), TRUE);
  g_assert_true (box_of_statement (window, 299)->is_folded);

  g_autofree char *whole = export_with (window, folds, LV_PICTURE_SVG);

  g_assert_nonnull (strstr (whole, ">x0</text>"));
  g_assert_null (strstr (whole, ">x1</text>"));
  g_assert_nonnull (strstr (whole, ">x299</text>"));
  lv_folds_choose_all (folds, 0, TRUE);

  g_autofree char *folded = export_with (window, folds, LV_PICTURE_SVG);

  g_assert_null (strstr (folded, ">x0</text>"));
  g_assert_nonnull (strstr (folded, ">x0 = 1 + 0</text>"));
}

LV_WINDOW_TEST (zooms_each_tab, "/tree/each-tab-has-its-zoom")
{
  LvCanvas *canvas = LV_CANVAS (diagram_of (window));
  AdwTabView *tabs = lv_tabs_get_view (lv_window_get_tabs (window));

  lv_test_type (lv_test_open_assignments (window, 60), " ");
  figure_of (window);
  lv_test_activate (canvas, "tree.fit");

  double fitted = lv_canvas_get_zoom (canvas);

  g_assert_cmpfloat (fitted, <, 0.8);
  lv_test_open_text (window, "b.py", "x = 1\n");
  figure_of (window);
  g_assert_cmpfloat (lv_canvas_get_zoom (canvas), ==, 1);
  g_assert_true (adw_tab_view_select_previous_page (tabs));
  figure_of (window);
  g_assert_cmpfloat (lv_canvas_get_zoom (canvas), ==, fitted);
}

LV_WINDOW_TEST (exports, "/tree/exports-and-copies")
{
  GdkClipboard *clipboard = gtk_widget_get_clipboard (GTK_WIDGET (window));

  lv_test_open_assignments (window, 3);
  assert_exports (window, LV_PICTURE_SVG, "<?xml");
  assert_exports (window, LV_PICTURE_PNG, "\x89PNG");
  assert_exports (window, LV_PICTURE_PDF, "%PDF");
  lv_test_activate (diagram_of (window), "tree.copy");
  LV_WAIT_UNTIL (
      gdk_content_formats_contain_mime_type (gdk_clipboard_get_formats (clipboard), "image/png"));
}

LV_WINDOW_TEST (crops, "/tree/crops-a-huge-picture-around-the-view")
{
  lv_test_open_assignments (window, 3000);

  LvFigure *figure = figure_of (window);
  LvArea view = { 0, figure->height - 300, 300, figure->height };
  LvArea area = lv_picture_area (figure, view);

  g_assert_cmpfloat (area.top, >, 0);
  g_assert_cmpfloat (area.bottom - area.top, <=, 14400);
  g_assert_cmpfloat (area.bottom, >=, view.bottom);
}

LV_WINDOW_TEST (narrows, "/tree/both-panes-can-be-narrow")
{
  static const char *const names[] = { "Tokens", "Syntax tree" };

  lv_test_open_assignments (window, 20);
  lv_test_settle (window);
  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    {
      GtkRequisition least;

      gtk_widget_get_preferred_size (adw_bin_get_child (lv_test_find_named (window, names[i])),
                                     &least, NULL);
      g_assert_cmpint (least.width, <=, 170);
    }
}
