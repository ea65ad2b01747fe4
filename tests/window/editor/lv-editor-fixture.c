#include "lv-editor-fixture.h"

#include "editor/lv-editor.h"
#include "problems/lv-problems-pane.h"

Fixture
lv_fixture_of (LvWindow *window)
{
  GtkWidget *editor = lv_test_find_type (window, LV_TYPE_EDITOR);
  GtkTextView *view = lv_test_find_named (editor, "Source editor");

  return (Fixture){
    .window = window,
    .document = lv_pane_get_document (LV_PANE (editor)),
    .buffer = gtk_text_view_get_buffer (view),
    .editor = editor,
    .view = view,
    .highlights = lv_code_view_get_highlights (LV_CODE_VIEW (view)),
    .problems = lv_test_find_type (window, LV_TYPE_PROBLEMS_PANE),
  };
}

void
lv_fixture_settle (Fixture *fixture)
{
  LV_WAIT_UNTIL (lv_document_is_current (fixture->document) && !g_main_context_pending (NULL));
}

void
lv_fixture_load (Fixture *fixture, const char *language, const char *text)
{
  lv_document_choose_language (fixture->document, lv_language_for_id (language));
  lv_document_set_text (fixture->document, text);
  lv_fixture_settle (fixture);
}

void
lv_fixture_place_cursor (Fixture *fixture, int line, int column)
{
  GtkTextIter place;

  gtk_text_buffer_get_iter_at_line_offset (fixture->buffer, &place, line - 1, column - 1);
  gtk_text_buffer_place_cursor (fixture->buffer, &place);
}

void
lv_fixture_assert_text (Fixture *fixture, const char *expected)
{
  g_autofree char *text = NULL;

  g_object_get (fixture->buffer, "text", &text, NULL);
  g_assert_cmpstr (text, ==, expected);
}

void
lv_fixture_assert_breakpoint (Fixture *fixture, guint line)
{
  g_autoptr (GArray) lines = lv_document_list_breakpoints (fixture->document);

  g_assert_cmpuint (lines->len, ==, 1);
  g_assert_cmpuint (g_array_index (lines, guint, 0), ==, line);
}
