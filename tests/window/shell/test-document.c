/* The document: its text, its language, its analysis and its breakpoints. */
#include "helpers.h"

#include "text/lv-limits.h"
#include "window/lv-language-picker.h"

static const char *
language_of (LvDocument *document)
{
  lv_test_wait_for_analysis (document);
  return lv_document_get_language (document)->id;
}

LV_WINDOW_TEST (follows_edits, "/document/the-analysed-text-is-the-buffers")
{
  static const char *const pieces[] = { "x", "é", "\n", "😀 = 1\n", "a\r\nb\rc", "\xE2\x80\xA9" };
  LvDocument *document = lv_test_open_text (window, "a.py", "città = 1\nprint(città)\n");
  g_autoptr (GRand) random = g_rand_new_with_seed (6);

  for (int i = 0; i < 400; i++)
    {
      int place =
          g_rand_int_range (random, 0, gtk_text_buffer_get_char_count (buffer_of (document)) + 1);

      move_cursor (document, place);
      if (i % 7 == 6)
        gtk_text_buffer_undo (buffer_of (document));
      else if (g_rand_boolean (random))
        lv_test_type (document, pieces[g_rand_int_range (random, 0, G_N_ELEMENTS (pieces))]);
      else
        delete_range (document, place, place + g_rand_int_range (random, 1, 4));
      if (i % 3 == 0)
        {
          g_autoptr (GBytes) text = lv_document_ref_text (document);

          g_assert_true (has_text (document, g_bytes_get_data (text, NULL)));
          g_main_context_iteration (NULL, FALSE);
        }
    }
  lv_test_wait_for_analysis (document);
  g_assert_true (has_text (document, lv_source_text (lv_document_get_analysis (document)->source)));
}

static int
count_stages (LvWindow *window)
{
  GMenuModel *menu = gtk_menu_button_get_menu_model (lv_test_find_named (window, "Stage"));
  g_autoptr (GMenuModel) stages = g_menu_model_get_item_link (menu, 0, G_MENU_LINK_SECTION);

  return g_menu_model_get_n_items (stages);
}

LV_WINDOW_TEST (picks_language, "/document/language-is-chosen-named-or-detected")
{
  LvDocument *document = lv_test_open_text (window, "a.txt", "(BLOCK (PRINT 1))");
  GtkWidget *picker = lv_test_find_type (window, LV_TYPE_LANGUAGE_PICKER);

  g_assert_cmpstr (language_of (document), ==, "lisp");
  g_assert_true (lv_test_shows (picker, "LISP-like\ndetected"));
  lv_document_set_text (document, "");
  g_assert_cmpstr (language_of (document), ==, "lisp");
  lv_document_set_title (document, "a.PY");
  g_assert_cmpstr (language_of (document), ==, "minipy");
  lv_test_activate (picker, "language.choose::repeat");
  g_assert_cmpstr (language_of (document), ==, "repeat");
  g_assert_false (lv_test_shows (picker, "detected"));
  g_assert_cmpint (count_stages (window), ==, 4);
  lv_test_activate (picker, "language.choose('')");
  g_assert_cmpstr (language_of (document), ==, "minipy");
  g_assert_cmpint (count_stages (window), ==, 3);
  g_assert_false (lv_test_shows (picker, "-ntc"));
}

static gboolean
has_error (LvDocument *document)
{
  lv_test_wait_for_analysis (document);
  return lv_analysis_first_error (lv_document_get_analysis (document)) != NULL;
}

LV_WINDOW_TEST (heeds_options, "/document/options-change-the-analysis")
{
  LvDocument *document = lv_test_open_text (window, "a.lpo", "print 1 + true");
  GtkWidget *picker = lv_test_find_type (window, LV_TYPE_LANGUAGE_PICKER);

  g_assert_true (has_error (document));
  g_assert_true (lv_test_shows (picker, "-ntc"));
  lv_test_activate (picker, "language.skip-check");
  g_assert_false (has_error (document));

  document = lv_test_open_text (window, "a.sapy", "PRINT “curly”\n");
  g_assert_false (has_error (document));
  lv_test_activate (picker, "language.strict");
  g_assert_true (has_error (document));
}

LV_WINDOW_TEST (converts_places, "/document/places-are-counted-in-characters")
{
  LvDocument *document =
      lv_test_open_text (window, "a.sapy", "\xEF\xBB\xBFPRINT \"é\xE2\x80\xA9\"\nPRINT 42 + 1\n");
  GtkTextIter start, end;
  g_autofree char *text = NULL;

  move_cursor (document, 19);
  g_assert_cmpstr (lv_document_get_selection (document)->node->label, ==, "42");
  lv_document_get_iters (document, lv_document_get_selection (document)->span, &start, &end);
  text = gtk_text_iter_get_text (&start, &end);
  g_assert_cmpstr (text, ==, "42");
}

static void
assert_breakpoints (LvDocument *document, const char *expected)
{
  g_autoptr (GArray) lines = lv_document_list_breakpoints (document);
  g_autoptr (GString) found = g_string_new (NULL);

  for (guint i = 0; i < lines->len; i++)
    g_string_append_printf (found, "%u ", g_array_index (lines, guint, i));
  g_assert_cmpstr (g_strchomp (found->str), ==, expected);
}

LV_WINDOW_TEST (moves_breakpoints, "/document/breakpoints-follow-their-lines")
{
  LvDocument *document = lv_test_open_text (window, "a.py", "a\nb\nc\nd\n");

  lv_test_activate (window, "win.editor::toggle-breakpoint");
  lv_document_toggle_breakpoint (document, 3);
  lv_document_toggle_breakpoint (document, 4);
  assert_breakpoints (document, "1 3 4");
  lv_test_type (document, "\n");
  assert_breakpoints (document, "2 4 5");
  move_cursor (document, 2);
  lv_test_type (document, "\n");
  assert_breakpoints (document, "2 5 6");
  delete_range (document, 1, 3);
  g_assert_true (has_text (document, "\n\nb\nc\nd\n"));
  assert_breakpoints (document, "4 5");
  delete_range (document, 5, 6);
  assert_breakpoints (document, "4");
  delete_range (document, 3, 4);
  g_assert_true (has_text (document, "\n\nbcd\n"));
  assert_breakpoints (document, "3");
  delete_range (document, 0, 6);
  assert_breakpoints (document, "");
}

LV_WINDOW_TEST (refuses_long_paste, "/document/refuses-what-it-cannot-hold")
{
  LvDocument *document = lv_test_open_text (window, "a.py", "");
  g_autofree char *line = g_strnfill (LV_MAX_SHOWN_LINE + 1, ' ');
  g_autofree char *huge = g_strnfill ((gsize)LV_MAX_SOURCE_BYTES, '\n');

  lv_test_type (document, line);
  g_assert_true (has_text (document, ""));
  LV_WAIT_UNTIL (lv_test_shows (window, "too long to edit"));
  lv_test_type (document, line + 1);
  lv_test_type (document, huge + LV_MAX_SHOWN_LINE - 1);
  g_assert_true (has_text (document, line + 1));

  lv_test_type (document, " ");
  delete_range (document, 0, LV_MAX_SHOWN_LINE + 1);
  gtk_text_buffer_undo (buffer_of (document));
  g_assert_true (has_text (document, line));
}

LV_WINDOW_TEST (withholds_long_line, "/document/runs-a-line-too-long-to-show")
{
  g_autofree char *spaces = g_strnfill (1000000, ' ');
  g_autofree char *text = g_strdup_printf ("PRINT 6 *%s7\n", spaces);
  g_autofree char *path = lv_test_file ("long.sapy", text, -1);

  g_assert_true (has_text (lv_test_open_file (window, path), ""));
  LV_WAIT_UNTIL (lv_test_shows (window, "too long to show"));
  lv_test_activate (window, "run.start");
  LV_WAIT_UNTIL (lv_test_shows (lv_test_find_named (window, "Console"), "42"));
}
