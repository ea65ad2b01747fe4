/* The stages, in the real window. */
#include "grammar/lv-grammar-pane.h"
#include "lv-harness.h"
#include "run/lv-step-bar.h"
#include "semantics/lv-semantics-pane.h"
#include "semantics/lv-state-pane.h"
#include "tokens/lv-tokens-pane.h"
#include "tree/lv-tree-pane.h"
#include "variables/lv-variables-pane.h"

#define WAIT_TO_SEE(type, text)                                                                    \
  LV_WAIT_UNTIL (lv_test_shows (lv_test_find_type (window, type), text))

/* What a screen reader gets from a pane's narrator, which is never mapped. */
static gboolean
tells (gpointer pane, const char *text)
{
  g_autofree char *told = NULL;

  g_object_get (gtk_text_view_get_buffer (lv_test_find_named (pane, "Summary")), "text", &told,
                NULL);
  return strstr (told, text) != NULL;
}

static gboolean
is_shown (LvWindow *window, GType type)
{
  return gtk_widget_get_mapped (lv_test_find_type (window, type));
}

static void
go_to_line (LvDocument *document, int line)
{
  GtkTextBuffer *buffer = GTK_TEXT_BUFFER (lv_document_get_buffer (document));
  GtkTextIter place;

  gtk_text_buffer_get_iter_at_line (buffer, &place, line - 1);
  gtk_text_buffer_place_cursor (buffer, &place);
}

LV_WINDOW_TEST (steps_the_lexer, "/stages/the-token-list-grows")
{
  LvDocument *document = lv_test_open_text (window, "a.py", "if x <= 1:\n    y = 2\n");
  GtkWidget *tokens = lv_test_find_type (window, LV_TYPE_TOKENS_PANE);

  lv_test_send_keys (window, "F2");
  WAIT_TO_SEE (LV_TYPE_STEP_BAR, "Step 0 of");
  g_assert_false (is_shown (window, LV_TYPE_TREE_PANE));
  lv_test_send_keys (window, "F7 Next F7 F7 F7 F7 Prior");
  WAIT_TO_SEE (LV_TYPE_STEP_BAR, "The longest match is <=, not <");
  g_assert_true (tells (tokens, "LESSEQUAL") && !tells (tokens, "NUM"));
  lv_test_send_keys (window, "F8");
  LV_WAIT_UNTIL (tells (tokens, "Indentation stack: 0 │ 4"));
  lv_test_type (document, " ");
  g_assert_cmpint (lv_document_get_stage (document), ==, LV_STAGE_NONE);
  g_assert_true (tells (tokens, "ENDMARKER") && is_shown (window, LV_TYPE_TREE_PANE));
}

LV_WINDOW_TEST (steps_the_parser, "/stages/the-parser-starts-at-the-cursor")
{
  LvDocument *document = lv_test_open_text (window, "a.py", "y = 0\nx = 1 + 2 * 3\n");
  GtkWidget *tree = lv_test_find_type (window, LV_TYPE_TREE_PANE);

  go_to_line (document, 2);
  lv_test_send_keys (window, "shift+F3 F8 F8 F8 F8 F8 F8 F8 F8");
  WAIT_TO_SEE (LV_TYPE_STEP_BAR, "* takes 2 as its left operand");
  WAIT_TO_SEE (LV_TYPE_GRAMMAR_PANE, "sum = term {(\"+\" | \"-\") ◦term}\nterm = unary● {");
  g_assert_true (tells (lv_test_find_named (window, "Rule stack"), "relation › sum › term"));
  g_assert_true (tells (tree, "= (x, + (1, * (2)))"));
  lv_test_activate (tree, "tree.kind::parse");
  g_assert_true (tells (tree, "sum (term (unary (1)), +, term (unary (2)))"));
  lv_test_send_keys (window, "F5");
  LV_WAIT_UNTIL (lv_document_get_moment (document) != NULL);
  g_assert_null (lv_document_get_scene (document));
  g_assert_false (is_shown (window, LV_TYPE_GRAMMAR_PANE));
}

static char *
marked_rule (LvWindow *window)
{
  GtkTextBuffer *buffer =
      gtk_text_view_get_buffer (lv_test_find_named (window, "Rules of the grammar"));
  GtkTextIter start, end;

  gtk_text_buffer_get_iter_at_mark (buffer, &start, gtk_text_buffer_get_insert (buffer));
  end = start;
  gtk_text_iter_forward_to_line_end (&end);
  return gtk_text_iter_get_text (&start, &end);
}

LV_WINDOW_TEST (marks_rules_at_rest, "/stages/a-picked-node-of-either-tree-marks-its-rule")
{
  LvDocument *document = lv_test_open_text (window, "a.lisp", "(PRINT 1)");
  GtkWidget *tree = lv_test_find_type (window, LV_TYPE_TREE_PANE);

  lv_test_send_keys (window, "ctrl+r ctrl+3 Home Down");

  g_autofree char *alternative = marked_rule (window);

  g_assert_cmpstr (alternative, ==, "  | \"(\" \"PRINT\" num \")\"");
  lv_test_send_keys (window, "p");
  LV_WAIT_UNTIL (tells (tree, "program (block (statement ((, PRINT, num (1), ))))"));
  lv_test_settle (window);
  lv_test_send_keys (window, "Home Down");

  g_autofree char *rule = marked_rule (window);

  g_assert_cmpstr (rule, ==, "block = statement");
  gtk_text_buffer_set_text (GTK_TEXT_BUFFER (lv_document_get_buffer (document)), "(INPUT x)", -1);
  LV_WAIT_UNTIL (tells (tree, "statement ((, INPUT, x, ))"));
}

LV_WINDOW_TEST (steps_the_types, "/stages/types-end-at-the-premise-that-fails")
{
  LvDocument *document = lv_test_open_text (window, "a.lpo", "var x = 1; print x + true");

  lv_test_send_keys (window, "F4");
  WAIT_TO_SEE (LV_TYPE_STEP_BAR, "Step 0 of 9");
  gtk_drop_down_set_selected (lv_test_find_named (window, "Speed"), 3);
  lv_test_click (lv_test_find_button (window, "Auto-Play"));
  WAIT_TO_SEE (LV_TYPE_STEP_BAR, "Step 9 of 9");
  g_assert_true (lv_document_get_scene (document)->failed);
  g_assert_true (tells (lv_test_find_named (window, "Semantics"), "Γ ⊢ true : BOOL ≠ INT ✗"));
  WAIT_TO_SEE (LV_TYPE_STATE_PANE, "x\nINT");
  gtk_range_set_value (lv_test_find_named (window, "Timeline"), 3);
  WAIT_TO_SEE (LV_TYPE_SEMANTICS_PANE, "Γ ⊢ 1 : INT\nInteger");
}

LV_WINDOW_TEST (keeps_the_place, "/stages/the-run-and-the-small-steps-keep-the-place")
{
  LvDocument *document = lv_test_open_text (
      window, "a.repeat",
      "int i; i := 0;\nrepeat i := i + 1;\nif i = 7 then\nbreak else skip forever;\ni := i * 6");
  GtkWidget *variables = lv_test_find_type (window, LV_TYPE_VARIABLES_PANE);
  GtkWidget *semantics = lv_test_find_type (window, LV_TYPE_SEMANTICS_PANE);

  lv_document_toggle_breakpoint (document, 5);
  lv_test_send_keys (window, "F5");
  LV_WAIT_UNTIL (tells (variables, "7"));
  lv_test_send_keys (window, "ctrl+8");
  LV_WAIT_UNTIL (tells (semantics, "⟦i * 6⟧ρσ = 42") && tells (semantics, "@0 ↦ 7 (i)"));
  g_assert_false (tells (variables, "7"));
  lv_test_send_keys (window, "shift+F8");
  LV_WAIT_UNTIL (tells (semantics, "@0 ↦ 6 (i)"));
  lv_test_send_keys (window, "ctrl+F7");
  LV_WAIT_UNTIL (tells (variables, "6"));
  g_assert_cmpint (lv_document_get_stage (document), ==, LV_STAGE_RUN);
  g_assert_cmpuint (lv_document_get_moment (document)->node->span.start, ==, 22);
  g_assert_true (lv_test_holds_focus (lv_test_find_type (window, GTK_SOURCE_TYPE_VIEW)));
}

LV_WINDOW_TEST (ends_small_steps, "/stages/small-steps-say-how-they-end")
{
  static const char *const programs[][2] = {
    { "array a[99999999999]; skip", "The program cannot start. Error: out of memory" },
    { "array a[3]; a[3] := 0", "No rule applies to a[3] := 0. Error: index 3" },
    { "repeat skip forever", "No more steps than these are recorded" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (programs); i++)
    {
      lv_test_open_text (window, "a.repeat", programs[i][0]);
      lv_test_activate (window, "run.stage::small-steps");
      lv_test_activate (window, "run.next-statement");
      WAIT_TO_SEE (LV_TYPE_STEP_BAR, programs[i][1]);
    }
}

LV_WINDOW_TEST (refuses, "/stages/one-that-cannot-start-says-why")
{
  LvDocument *document = lv_test_open_text (window, "a.lpo", "print 1;\nprint +");

  lv_test_activate (window, "run.stage::types");
  LV_WAIT_UNTIL (lv_test_shows (window, "Mend the error on line 2 first"));
  g_assert_cmpint (lv_document_get_stage (document), ==, LV_STAGE_NONE);
}

static int
editor_width (LvWindow *window)
{
  lv_test_settle (window);
  return gtk_widget_get_width (lv_test_find_type (window, LV_TYPE_TABS));
}

LV_WINDOW_TEST (remembers, "/stages/each-remembers-its-layout")
{
  lv_test_open_text (window, "a.py", "x = 1\n");

  int at_rest = editor_width (window);

  lv_test_activate (window, "run.stage::lexer");

  int usual = editor_width (window);

  lv_test_activate (window, "panes.grow((1, 0))");
  lv_test_activate (window, "panes.show-console");

  int chosen = editor_width (window);

  g_assert_cmpint (chosen, >, usual);
  lv_test_activate (window, "run.stage::parser");
  g_assert_false (gtk_widget_get_mapped (lv_test_find_named (window, "Console")));
  lv_test_activate (window, "run.stop");
  g_assert_cmpint (editor_width (window), ==, at_rest);
  lv_test_activate (window, "run.stage::lexer");
  g_assert_cmpint (editor_width (window), ==, chosen);
  g_assert_true (gtk_widget_get_mapped (lv_test_find_named (window, "Console")));
  lv_test_activate (window, "panes.reset");
  g_assert_cmpint (editor_width (window), ==, usual);
}

LV_WINDOW_TEST (fits_a_projector, "/stages/each-shows-forty-columns-from-the-start-of-the-line")
{
  static const char *const stages[] = { "lexer", "parser", "small-steps", "run" };
  LvDocument *document = lv_test_open_text (
      window, "a.repeat",
      "int x;\nx := 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1; x := x + 1");
  GtkTextView *view = lv_test_find_type (window, GTK_SOURCE_TYPE_VIEW);
  GtkTextIter column;
  GdkRectangle visible, place;

  gtk_window_set_default_size (GTK_WINDOW (window), 1024, 700);
  lv_test_activate (window, "win.present");
  for (gsize i = 0; i < G_N_ELEMENTS (stages); i++)
    {
      gtk_text_buffer_get_end_iter (gtk_text_view_get_buffer (view), &column);
      gtk_text_iter_backward_chars (&column, 3);
      gtk_text_buffer_place_cursor (gtk_text_view_get_buffer (view), &column);
      gtk_widget_activate_action (GTK_WIDGET (window), "run.stage-at-cursor", "s", stages[i]);
      LV_WAIT_UNTIL (lv_document_get_stage (document) == lv_stage_for_name (stages[i])
                     && (lv_document_get_scene (document) || lv_document_get_moment (document)));
      lv_test_settle (window);
      lv_test_settle (window);
      gtk_text_view_get_visible_rect (view, &visible);
      gtk_text_buffer_get_iter_at_line_offset (gtk_text_view_get_buffer (view), &column, 1, 39);
      gtk_text_view_get_iter_location (view, &column, &place);
      g_assert_cmpint (visible.x, ==, 0);
      g_assert_cmpint (place.x, >, visible.width / 2);
      g_assert_cmpint (place.x + place.width, <=, visible.width);
    }
}

LV_WINDOW_TEST (wraps_comments, "/stages/a-comment-far-to-the-right-stays-on-its-row")
{
  g_autofree char *program = g_strdup_printf ("print true%*s// far\n", 200, "");
  LvDocument *document = lv_test_open_text (window, "a.lpo", program);
  GtkTextView *view = lv_test_find_type (window, GTK_SOURCE_TYPE_VIEW);
  GtkTextIter row_end;

  lv_test_activate (window, "run.stage::lexer");
  LV_WAIT_UNTIL (lv_document_get_scene (document) != NULL);
  lv_test_settle (window);
  gtk_text_buffer_get_start_iter (gtk_text_view_get_buffer (view), &row_end);
  gtk_text_view_forward_display_line_end (view, &row_end);
  g_assert_cmpint (gtk_text_view_get_wrap_mode (view), !=, GTK_WRAP_NONE);
  g_assert_true (gtk_text_iter_ends_line (&row_end));
}
