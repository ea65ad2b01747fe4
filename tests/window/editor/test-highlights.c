/* What the editor marks, and the list of problems. */
#include "common/lv-lines.h"
#include "editor/lv-margin.h"
#include "engine/lv-stepper.h"
#include "lv-editor-fixture.h"
#include "window/run/lv-run-support.h"

static const LvHighlight *
assert_marked (Fixture *fixture, LvHighlightKind kind, const char *expected)
{
  const LvHighlight *highlight = lv_highlights_find (fixture->highlights, kind);
  g_autofree char *text = NULL;
  GtkTextIter start, end;

  g_assert_nonnull (highlight);
  gtk_text_buffer_get_iter_at_mark (fixture->buffer, &start, highlight->start);
  gtk_text_buffer_get_iter_at_mark (fixture->buffer, &end, highlight->end);
  text = gtk_text_iter_get_slice (&start, &end);
  g_assert_cmpstr (text, ==, expected);
  return highlight;
}

static guint
count_problems (Fixture *fixture)
{
  guint count;

  g_object_get (fixture->problems, "count", &count, NULL);
  return count;
}

/* The middle of the character at a mark, in the buffer's coordinates. */
static GdkRectangle
locate (Fixture *fixture, GtkTextMark *mark)
{
  GtkTextIter place;
  GdkRectangle at;

  gtk_text_buffer_get_iter_at_mark (fixture->buffer, &place, mark);
  gtk_text_view_get_iter_location (fixture->view, &place, &at);
  return (GdkRectangle){ at.x + 3, at.y + at.height / 2, 1, 1 };
}

static gboolean
is_in_sight (Fixture *fixture, GtkTextMark *mark)
{
  GdkRectangle at = locate (fixture, mark);
  GdkRectangle visible;

  gtk_text_view_get_visible_rect (fixture->view, &visible);
  return gdk_rectangle_contains_point (&visible, at.x, at.y);
}

/* The controller of `widget` that has this type, and a signal that `listener` handles. */
static gpointer
find_controller (GtkWidget *widget, GType type, gpointer listener)
{
  g_autoptr (GListModel) controllers = gtk_widget_observe_controllers (widget);

  for (guint i = 0; i < g_list_model_get_n_items (controllers); i++)
    {
      g_autoptr (GObject) controller = g_list_model_get_item (controllers, i);

      if (G_OBJECT_TYPE (controller) == type
          && g_signal_handler_find (controller, G_SIGNAL_MATCH_DATA, 0, 0, NULL, NULL, listener))
        return controller;
    }
  g_assert_not_reached ();
}

LV_EDITOR_TEST (test_underline, "underline")
{
  g_autofree char *tooltip = NULL;
  GdkRectangle at;

  lv_fixture_load (fixture, "minipy", "# è\nx = 1 ? 2\n");
  at = locate (fixture, assert_marked (fixture, LV_HIGHLIGHT_ERROR, "?")->start);
  tooltip = lv_highlights_describe_point (fixture->highlights, fixture->view, at.x, at.y);
  g_assert_nonnull (strstr (tooltip, ">?</span>"));
  g_assert_null (
      lv_highlights_describe_point (fixture->highlights, fixture->view, at.x - 30, at.y));

  /* It stays with its text while the next analysis is on its way. */
  gtk_text_buffer_insert_at_cursor (fixture->buffer, "y = 2\n", -1);
  assert_marked (fixture, LV_HIGHLIGHT_ERROR, "?");
  lv_fixture_load (fixture, "minipy", "x = 1\n");
  g_assert_cmpuint (lv_highlights_list (fixture->highlights)->len, ==, 0);
}

LV_EDITOR_TEST (test_opener, "opener")
{
  lv_fixture_load (fixture, "sapy", "PRINT (1 + 2\n");
  g_assert_nonnull (lv_highlights_problem_in_line (fixture->highlights, 0));
  assert_marked (fixture, LV_HIGHLIGHT_CAUSE, "(");
  lv_fixture_load (fixture, "lpo", "print 1\nprint 2\n");
  g_assert_cmpint (lv_highlight_get_line (assert_marked (fixture, LV_HIGHLIGHT_CAUSE, "")), ==, 0);
}

static void
mend_by_key (Fixture *fixture)
{
  lv_fixture_place_cursor (fixture, 2, 1);
  lv_test_activate (fixture->editor, "editor.mend");
}

static void
mend_by_button (Fixture *fixture)
{
  g_signal_emit_by_name (lv_test_find_button (fixture->problems, "Fix"), "clicked");
}

/* Clicks beside the second line, at a fraction of the margin's width. */
static void
click_margin (Fixture *fixture, double across)
{
  GtkWidget *margin = lv_test_find_type (fixture->editor, LV_TYPE_MARGIN);
  GtkTextIter line = lv_line_at (fixture->buffer, 1);
  int y;

  LV_WAIT_UNTIL (gtk_widget_get_width (margin) > 0);
  gtk_text_view_get_line_yrange (fixture->view, &line, &y, NULL);
  gtk_text_view_buffer_to_window_coords (fixture->view, GTK_TEXT_WINDOW_LEFT, 0, y, NULL, &y);
  g_signal_emit_by_name (
      find_controller (gtk_widget_get_parent (margin), GTK_TYPE_GESTURE_CLICK, margin), "pressed",
      1, across * gtk_widget_get_width (margin), y + 2.0);
}

static void
mend_by_bulb (Fixture *fixture)
{
  click_margin (fixture, 0.75);
}

LV_EDITOR_TEST (test_mend, "mend")
{
  void (*const ways[]) (Fixture *) = { mend_by_key, mend_by_button, mend_by_bulb };

  for (guint i = 0; i < G_N_ELEMENTS (ways); i++)
    {
      lv_fixture_load (fixture, "repeat", "int x;\nx = 1\n");
      g_assert_cmpuint (count_problems (fixture), ==, 1);
      ways[i](fixture);
      lv_fixture_assert_text (fixture, "int x;\nx := 1\n");
      lv_fixture_settle (fixture);
      g_assert_cmpuint (count_problems (fixture), ==, 0);
      gtk_text_buffer_undo (fixture->buffer);
      lv_fixture_assert_text (fixture, "int x;\nx = 1\n");
    }
}

LV_EDITOR_TEST (test_margin_breakpoint, "margin-breakpoint")
{
  lv_fixture_load (fixture, "repeat", "int x;\nx = 1\n");
  click_margin (fixture, 1.2);
  lv_fixture_assert_breakpoint (fixture, 2);
  lv_fixture_assert_text (fixture, "int x;\nx = 1\n");
}

/* Loads a line of Mini-Python, then many blank ones, then `last`. */
static void
load_tall (Fixture *fixture, const char *last)
{
  g_autofree char *gap = g_strnfill (200, '\n');
  g_autofree char *text = g_strconcat ("x = 6", gap, last, NULL);

  lv_fixture_load (fixture, "minipy", text);
}

LV_EDITOR_TEST (test_jump, "jump")
{
  GtkWidget *row;

  load_tall (fixture, "y = 1 ? 2\n");
  row = lv_test_find_type (fixture->problems, GTK_TYPE_LIST_BOX_ROW);
  lv_pane_present (LV_PANE (fixture->problems));
  LV_WAIT_UNTIL (lv_test_shows (row, "Lexical error · Ln 201, Col 7"));
  gtk_widget_activate (row);
  assert_marked (fixture, LV_HIGHLIGHT_SELECTION, "?");
  LV_WAIT_UNTIL (is_in_sight (fixture, gtk_text_buffer_get_insert (fixture->buffer)));
  g_assert_true (gtk_widget_is_focus (GTK_WIDGET (fixture->view)));
}

LV_EDITOR_TEST (test_closing_on_a_problem, "closing-on-a-problem")
{
  lv_fixture_load (fixture, "minipy", "x = 1 ? 2\n");
  lv_test_activate (fixture->window, "panes.focus::problems");
  lv_test_settle (fixture->window);
  g_assert_true (GTK_IS_LIST_BOX_ROW (gtk_window_get_focus (GTK_WINDOW (fixture->window))));
  gtk_window_destroy (GTK_WINDOW (fixture->window));
}

LV_EDITOR_TEST (test_many_problems, "many-problems")
{
  g_autoptr (GString) text = g_string_new (NULL);
  GtkListBox *list = lv_test_find_type (fixture->problems, GTK_TYPE_LIST_BOX);

  for (guint i = 0; i < 25; i++)
    g_string_append (text, "x = 1 ? 2\n");
  lv_fixture_load (fixture, "minipy", text->str);
  g_assert_cmpuint (count_problems (fixture), ==, 25);
  g_assert_nonnull (gtk_list_box_get_row_at_index (list, 24));
  lv_fixture_load (fixture, "minipy", "x = 1 ? 2\n");
  g_assert_null (gtk_list_box_get_row_at_index (list, 1));
}

static LvSelection
pick_token (Fixture *fixture, const char *name)
{
  const LvTokens *tokens = &lv_document_get_analysis (fixture->document)->tokens;

  for (const LvToken *token = tokens->items; token < tokens->items + tokens->length; token++)
    if (g_str_equal (lv_tokens_name (tokens, token), name))
      return (LvSelection){ .span = token->span, .token = token, .origin = fixture };
  g_assert_not_reached ();
}

LV_EDITOR_TEST (test_preview, "preview")
{
  GtkTextMark *cursor = gtk_text_buffer_get_insert (fixture->buffer);
  const LvHighlight *highlight;
  LvSelection indent;

  load_tall (fixture, "if True:\n    x = 1\n");
  indent = pick_token (fixture, "INDENT");
  lv_document_set_hover (fixture->document, &indent);
  highlight = assert_marked (fixture, LV_HIGHLIGHT_HOVER, "");
  g_assert_cmpstr (highlight->label, ==, "INDENT");
  LV_WAIT_UNTIL (is_in_sight (fixture, highlight->start));
  g_assert_false (is_in_sight (fixture, cursor));

  lv_document_set_hover (fixture->document, NULL);
  g_assert_null (lv_highlights_find (fixture->highlights, LV_HIGHLIGHT_HOVER));
  LV_WAIT_UNTIL (is_in_sight (fixture, cursor));
}

LV_EDITOR_TEST (test_cursor_ends_preview, "cursor-ends-preview")
{
  GtkTextMark *cursor = gtk_text_buffer_get_insert (fixture->buffer);
  LvSelection indent;

  load_tall (fixture, "if True:\n    x = 1\n");
  indent = pick_token (fixture, "INDENT");
  lv_document_set_hover (fixture->document, &indent);
  lv_fixture_place_cursor (fixture, gtk_text_buffer_get_line_count (fixture->buffer) - 1, 5);
  LV_WAIT_UNTIL (is_in_sight (fixture, cursor));
  lv_fixture_settle (fixture);
  lv_document_set_hover (fixture->document, NULL);
  lv_test_settle (fixture->window);
  g_assert_true (is_in_sight (fixture, cursor));
}

LV_EDITOR_TEST (test_pointer, "pointer")
{
  GObject *motion =
      find_controller (GTK_WIDGET (fixture->view), GTK_TYPE_EVENT_CONTROLLER_MOTION, fixture->view);
  GdkRectangle at;

  lv_fixture_load (fixture, "minipy", "total = 120\n");
  lv_fixture_place_cursor (fixture, 1, 10);
  at = locate (fixture, gtk_text_buffer_get_insert (fixture->buffer));
  gtk_text_view_buffer_to_window_coords (fixture->view, GTK_TEXT_WINDOW_WIDGET, at.x, at.y, &at.x,
                                         &at.y);
  g_signal_emit_by_name (motion, "motion", (double)at.x, (double)at.y);
  g_assert_cmpstr (lv_document_get_hover (fixture->document)->node->label, ==, "120");
  g_signal_emit_by_name (motion, "leave");
  g_assert_null (lv_document_get_hover (fixture->document)->node);
}

static void
move (Fixture *fixture, LvStepper *stepper, LvMove how)
{
  g_autoptr (LvMoment) moment = lv_stepper_move (stepper, how, 0);

  lv_document_set_moment (fixture->document, moment);
}

LV_EDITOR_TEST (test_moments, "moments")
{
  g_autoptr (LvAnalysis) analysis = NULL;
  g_autoptr (LvStepper) stepper = NULL;
  const LvHighlight *step;
  LvProgram program;

  load_tall (fixture, "y = x // 0\n");
  analysis = lv_analysis_ref (lv_document_get_analysis (fixture->document));
  program = lv_analysis_program (analysis);
  stepper = lv_stepper_new (&program, &(LvRunOptions){ 0 }, NULL, NULL);
  move (fixture, stepper, LV_MOVE_STEP);
  assert_marked (fixture, LV_HIGHLIGHT_STEP, "x = 6");
  move (fixture, stepper, LV_MOVE_NEXT_STATEMENT);
  move (fixture, stepper, LV_MOVE_STEP);
  step = assert_marked (fixture, LV_HIGHLIGHT_STEP, "x");
  g_assert_cmpstr (step->label, ==, "→ 6");
  LV_WAIT_UNTIL (is_in_sight (fixture, step->start));

  move (fixture, stepper, LV_MOVE_CONTINUE);
  assert_marked (fixture, LV_HIGHLIGHT_ERROR, "0");
  g_assert_cmpuint (count_problems (fixture), ==, 1);
  gtk_text_buffer_insert_at_cursor (fixture->buffer, "\n", -1);
  g_assert_cmpuint (lv_highlights_list (fixture->highlights)->len, ==, 0);
  g_assert_cmpuint (count_problems (fixture), ==, 0);
}

LV_EDITOR_TEST (test_heads, "heads")
{
  static const char *const cases[][3] = {
    { "minipy", "while 1 < 2:\n  x = 1\n", "while 1 < 2:" },
    { "minipy", "if True:\n\n  x = 1\nelse:\n  x = 2\n", "if True:" },
    { "sapy", "FOR $i = 1 TO 3 STEP 2 DO\nPRINT $i\nNEXT\n", "FOR $i = 1 TO 3 STEP 2" },
    { "sapy", "WHILE TRUE DO\nNEXT\n", "WHILE TRUE" },
    { "sapy", "IF TRUE THEN PRINT 1 ELSE PRINT 2 ENDIF\n", "IF TRUE" },
    { "lisp", "(WHILE (LT 1\n2)\n(BLOCK (PRINT 1)))", "(WHILE (LT 1\n2)" },
    { "lpo", "foreach i in [0;2] // each\n{ print i }", "foreach i in [0;2]" },
    { "lpo", "if (true) { print 1 } else { print 2 }", "if (true)" },
    { "repeat", "repeat\nskip\nforever", "repeat" },
    { "repeat", "if true then\nskip else skip", "if true then" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      lv_fixture_load (fixture, cases[i][0], cases[i][1]);
      lv_test_command (fixture->window, "run.step");
      assert_marked (fixture, LV_HIGHLIGHT_STEP, cases[i][2]);
    }
}

LV_EDITOR_TEST (test_waiting_line, "waiting-line")
{
  lv_fixture_load (fixture, "sapy", "INPUT $a\nINPUT $b\nINPUT $c\n");
  lv_test_command (fixture->window, "run.start");
  g_assert_cmpstr (assert_marked (fixture, LV_HIGHLIGHT_STEP, "INPUT $a")->label, ==,
                   "Waiting for input");
  lv_test_enter (fixture->window, "one");
  LV_WAIT_UNTIL (lv_test_console_ends_with (fixture->window, "> one\n"));
  lv_test_wait_for_run (fixture->window);
  assert_marked (fixture, LV_HIGHLIGHT_STEP, "INPUT $b");
  gtk_text_buffer_insert_at_cursor (fixture->buffer, "\n", -1);
  lv_test_enter (fixture->window, "two");
  g_assert_null (lv_highlights_find (fixture->highlights, LV_HIGHLIGHT_STEP));
}

LV_EDITOR_TEST (test_step_above_the_bar, "step-above-the-bar")
{
  GtkTextIter top, bottom;

  load_tall (fixture, "");
  lv_visible_lines (fixture->view, &top, &bottom);

  int line = gtk_text_iter_get_line (&bottom);

  lv_fixture_place_cursor (fixture, line, 1);
  lv_test_type (fixture->document, "y = 1");
  lv_test_command (fixture->window, "run.to-cursor");
  lv_fixture_settle (fixture);
  LV_WAIT_UNTIL (is_in_sight (fixture, assert_marked (fixture, LV_HIGHLIGHT_STEP, "y = 1")->start));
}
