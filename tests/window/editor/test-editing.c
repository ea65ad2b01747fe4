/* The aids to writing: indentation, comments, completion, finding, going to a line, the card. */
#include "common/lv-lines.h"
#include "editor/lv-editor.h"
#include "editor/lv-proposals.h"
#include "lv-editor-fixture.h"
#include "reference/lv-reference-pane.h"

static void
type (Fixture *fixture, const char *text)
{
  gtk_widget_grab_focus (fixture->editor);
  lv_test_send_text (fixture->view, text);
}

LV_EDITOR_TEST (test_indentation, "indentation")
{
  static const char *const cases[][3] = {
    { "sapy", "IF TRUE THEN\nPRINT 1\nELSE\nFOR $i = 1 TO 2 DO\nPRINT 2\nNEXT\nENDIF\nEND",
      "IF TRUE THEN\n  PRINT 1\nELSE\n  FOR $i = 1 TO 2 DO\n    PRINT 2\n  NEXT\nENDIF\nEND" },
    { "minipy", "if a:\nif b:\nx = 1\nelse:\ny",
      "if a:\n    if b:\n        x = 1\n    else:\n        y" },
    { "minipy", "x = 1 # so:\ny", "x = 1 # so:\ny" },
    { "lpo", "if (a) {\nprint 1\n} else {\nprint 2\n}",
      "if (a) {\n    print 1\n} else {\n    print 2\n}" },
    { "lisp", "(BLOCK\n(WHILE TRUE\n(PRINT 1))\n(PRINT 2)\n)",
      "(BLOCK\n  (WHILE TRUE\n    (PRINT 1))\n  (PRINT 2)\n)" },
    { "repeat", "repeat\nelsewhere := 1\nforever", "repeat\n  elsewhere := 1\nforever" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      lv_fixture_load (fixture, cases[i][0], "");
      type (fixture, cases[i][1]);
      lv_fixture_assert_text (fixture, cases[i][2]);
    }
}

/* Each text is typed without its indentation. */
LV_EDITOR_TEST (test_lining_up, "indentation-lines-up")
{
  static const char *const cases[][2] = {
    { "repeat", "proc f(val n) {\n  if n = 0 then\n    x := 1\n  else\n    f(n - 1)\n};\nf(3)" },
    { "repeat", "if a then\n  x := 1;\n  y := 2\nelse\n  skip;\nz := 3" },
    { "repeat", "repeat\n  if a then\n    skip\n  else\n    break\nforever;\nskip" },
    { "repeat", "if a then\n  if b then\n    skip\n  else\n    skip\nelse\n  skip" },
    { "repeat", "if a then skip\nelse\n  if b then skip\n  else\n    skip;\nskip" },
    { "repeat", "{\n  if a then (\n    skip\n  ) else (\n    skip\n  );\n  skip\n}" },
    { "repeat", "if a then skip else\n  {\n    skip;\n    skip\n  };\nskip" },
    { "repeat", "{\n  if a then\n    skip\n}" },
    { "lpo", "if (a) {\n    print 1; // }\n    print 2\n}" },
    { "sapy", "PRINT (1\nIF a THEN\n  PRINT \")\"\n  PRINT 2\nENDIF" },
  };
  g_autoptr (GRegex) indentation = g_regex_new ("^ +", G_REGEX_MULTILINE, 0, NULL);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *keys =
          g_regex_replace_literal (indentation, cases[i][1], -1, 0, "", 0, NULL);

      lv_fixture_load (fixture, cases[i][0], "");
      type (fixture, keys);
      lv_fixture_assert_text (fixture, cases[i][1]);
    }
}

LV_EDITOR_TEST (test_indentation_within_text, "indentation-within-text")
{
  lv_fixture_load (fixture, "minipy", "if a:\n    x = 1\n");
  lv_fixture_place_cursor (fixture, 2, 1);
  type (fixture, "\n");
  lv_fixture_assert_text (fixture, "if a:\n\n    x = 1\n");

  lv_fixture_load (fixture, "minipy", "if a:\n\tif b:");
  lv_fixture_place_cursor (fixture, 2, 7);
  type (fixture, "\nx");
  lv_fixture_assert_text (fixture, "if a:\n\tif b:\n\t\tx");

  /* This `else` was put under the outer `if` by hand. */
  lv_fixture_load (fixture, "minipy", "if a:\n    if b:\n        x = 1\n");
  lv_fixture_place_cursor (fixture, 4, 1);
  type (fixture, "else:");
  lv_fixture_assert_text (fixture, "if a:\n    if b:\n        x = 1\nelse:");
}

static void
select_all (Fixture *fixture)
{
  g_signal_emit_by_name (fixture->view, "select-all", TRUE);
}

LV_EDITOR_TEST (test_comments, "comments")
{
  lv_fixture_load (fixture, "minipy", "  a = 1\n\n    # b\n");
  select_all (fixture);
  lv_test_activate (fixture->editor, "editor.toggle-comment");
  lv_fixture_assert_text (fixture, "  # a = 1\n\n  #   # b\n");
  lv_test_activate (fixture->editor, "editor.toggle-comment");
  lv_fixture_assert_text (fixture, "  a = 1\n\n    # b\n");
  gtk_text_buffer_undo (fixture->buffer);
  lv_fixture_assert_text (fixture, "  # a = 1\n\n  #   # b\n");

  lv_fixture_load (fixture, "sapy", "REMOVE 1");
  lv_test_activate (fixture->editor, "editor.toggle-comment");
  lv_fixture_assert_text (fixture, "REM REMOVE 1");
}

/* The word that is completed is the last `length` characters of the text. */
static void
assert_proposals (Fixture *fixture, int length, const char *expected)
{
  g_autoptr (GString) words = g_string_new (NULL);
  g_autoptr (GPtrArray) proposals = NULL;
  GtkTextIter start, end;

  gtk_text_buffer_get_end_iter (fixture->buffer, &end);
  start = end;
  gtk_text_iter_backward_chars (&start, length);
  proposals = lv_proposals_find (fixture->document, &start, &end);
  for (guint i = 0; i < proposals->len; i++)
    g_string_append_printf (words, "%s ", LV_PROPOSAL (proposals->pdata[i])->word);
  g_assert_cmpstr (words->str, ==, expected);
}

LV_EDITOR_TEST (test_proposals, "proposals")
{
  lv_fixture_load (fixture, "sapy", "$index = 1\n$index = 2\n$other = 3\nPRINT (in");
  assert_proposals (fixture, 2, "$index INPUT INT ");
  lv_fixture_load (fixture, "sapy", "$total = 1\nPRINT $to");
  assert_proposals (fixture, 2, "$total ");
  lv_fixture_load (fixture, "minipy", "whole = 1\nwh");
  assert_proposals (fixture, 2, "whole while ");
}

LV_EDITOR_TEST (test_completion, "tab-completes-a-name")
{
  lv_fixture_load (fixture, "sapy", "$total = 1\n");
  lv_fixture_place_cursor (fixture, 2, 1);
  type (fixture, "$to");
  LV_WAIT_UNTIL (lv_test_shows (fixture->view, "$total\nname"));
  lv_test_send_keys (fixture->view, "Tab");
  lv_fixture_assert_text (fixture, "$total = 1\n$total");
}

static int
get_cursor_offset (Fixture *fixture)
{
  GtkTextIter cursor = lv_cursor_of (fixture->buffer);

  return gtk_text_iter_get_offset (&cursor);
}

LV_EDITOR_TEST (test_find_and_replace, "find-and-replace")
{
  GtkWidget *replacement = lv_test_find_named (fixture->editor, "Replace with");
  GtkEditable *entry = lv_test_find_type (fixture->editor, GTK_TYPE_SEARCH_ENTRY);

  lv_fixture_load (fixture, "minipy", "x = ab\nAB = ab\n");
  lv_test_activate (fixture->editor, "editor.replace");
  gtk_editable_set_text (entry, "ab");
  LV_WAIT_UNTIL (lv_test_shows (fixture->editor, "1 of 3"));
  lv_test_activate (fixture->editor, "editor.find-previous");
  LV_WAIT_UNTIL (lv_test_shows (fixture->editor, "3 of 3"));
  g_assert_cmpint (get_cursor_offset (fixture), ==, 12);

  gtk_editable_set_text (GTK_EDITABLE (replacement), "\\0");
  g_signal_emit_by_name (replacement, "activate");
  lv_fixture_assert_text (fixture, "x = ab\nAB = \\0\n");
  g_signal_emit_by_name (lv_test_find_button (fixture->editor, "Replace All"), "clicked");
  lv_fixture_assert_text (fixture, "x = \\0\n\\0 = \\0\n");
  LV_WAIT_UNTIL (lv_test_shows (fixture->editor, "No matches"));
  gtk_text_buffer_undo (fixture->buffer);
  lv_fixture_assert_text (fixture, "x = ab\nAB = \\0\n");
}

LV_EDITOR_TEST (test_go_to_line, "go-to-line")
{
  static const struct
  {
    const char *typed;
    int offset;
  } cases[] = {
    { "2", 6 }, { " 2:3 ", 8 }, { "two", 8 }, { "0", 8 }, { "", 8 }, { "1:99", 5 }, { "99", 11 },
  };
  GtkEditable *entry = lv_test_find_named (fixture->editor, "Go to line");

  lv_fixture_load (fixture, "minipy", "a = 1\nb = 2");
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      lv_test_activate (fixture->editor, "editor.go-to-line");
      gtk_editable_set_text (entry, cases[i].typed);
      g_signal_emit_by_name (entry, "activate");
      g_assert_cmpint (get_cursor_offset (fixture), ==, cases[i].offset);
    }
  g_assert_true (gtk_widget_is_focus (GTK_WIDGET (fixture->view)));
}

LV_EDITOR_TEST (test_breakpoint, "breakpoint")
{
  lv_fixture_load (fixture, "minipy", "if a:\n    b = 2\n");
  lv_fixture_place_cursor (fixture, 2, 5);
  lv_test_activate (fixture->editor, "editor.toggle-breakpoint");
  type (fixture, "\n");
  lv_fixture_assert_breakpoint (fixture, 3);
}

LV_EDITOR_TEST (test_reference_card, "reference-card")
{
  GtkWidget *card = g_object_new (LV_TYPE_REFERENCE_PANE, "document", fixture->document, NULL);
  GtkWindow *window = g_object_new (GTK_TYPE_WINDOW, "child", card, NULL);

  gtk_window_present (window);
  lv_fixture_load (fixture, "sapy", "");
  LV_WAIT_UNTIL (lv_test_shows (card, "GOSUB"));
  lv_fixture_load (fixture, "lpo", "");
  LV_WAIT_UNTIL (lv_test_shows (card, "foreach"));
  g_assert_false (lv_test_shows (card, "GOSUB"));
  gtk_window_destroy (window);
}

LV_EDITOR_TEST (test_lets_go, "lets-go")
{
  LvDocument *document = lv_document_new (lv_document_get_extensions (fixture->document));
  GtkWidget *editor = g_object_new (LV_TYPE_EDITOR, "document", document, NULL);
  GtkWindow *window = g_object_new (GTK_TYPE_WINDOW, "child", editor, NULL);

  gtk_window_present (window);
  lv_document_set_text (document, "x = ?\n");
  lv_test_wait_for_analysis (document);
  lv_test_activate (editor, "editor.find");
  LV_WAIT_UNTIL (gtk_widget_get_height (editor) > 0);
  lv_test_settle (fixture->window);
  gtk_window_destroy (window);
  lv_document_close (document);
  g_object_add_weak_pointer (G_OBJECT (document), (gpointer *)&document);
  g_object_unref (document);
  LV_WAIT_UNTIL (document == NULL);
}
