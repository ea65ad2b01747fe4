/* Fix All, in the list of problems. */
#include "lv-run-support.h"
#include "text/lv-limits.h"

static char *
repeat (const char *line, guint times)
{
  GString *text = g_string_new (NULL);

  while (times-- > 0)
    g_string_append (text, line);
  return g_string_free (text, FALSE);
}

static void
assert_text (LvDocument *document, const char *expected)
{
  g_autoptr (GBytes) text = lv_document_ref_text (document);

  g_assert_cmpstr (g_bytes_get_data (text, NULL), ==, expected);
}

/* The button in the list's first row. */
static GtkWidget *
find_fix_all (LvWindow *window)
{
  return lv_test_find_button (lv_test_find_named (window, "Problems"), "Fix All");
}

static void
assert_fixes (LvWindow *window, const char *title, const char *before, const char *after)
{
  LvDocument *document = lv_test_open_text (window, title, before);
  GtkTextBuffer *buffer = GTK_TEXT_BUFFER (lv_document_get_buffer (document));

  g_assert_true (gtk_widget_get_visible (find_fix_all (window)));
  g_signal_emit_by_name (find_fix_all (window), "clicked");
  LV_WAIT_UNTIL (gtk_text_buffer_get_can_undo (buffer));
  assert_text (document, after);
  gtk_text_buffer_undo (buffer);
  assert_text (document, before);
}

LV_WINDOW_TEST (fixes_one_kind, "/problems/fix-all/one-kind")
{
  assert_fixes (window, "a.sapy", "PRINT “è”\nPRINT “b” : PRINT “c”\n",
                "PRINT \"è\"\nPRINT \"b\" : PRINT \"c\"\n");
  assert_fixes (window, "a.sapy", "PRINT ‘a’\nPRINT “b”\n", "PRINT \"a\"\nPRINT \"b\"\n");
  assert_fixes (window, "a.py", "x = 01\ny = x && x\nz = 002\n", "x = 1\ny = x && x\nz = 2\n");
  assert_fixes (window, "a.lpo", "print 1\nprint 2\nprint 3\nprint 4",
                "print 1;\nprint 2;\nprint 3;\nprint 4");
}

LV_WINDOW_TEST (fixes_more_than_are_listed, "/problems/fix-all/more-than-are-listed")
{
  static const char *const cases[][3] = {
    { "a.sapy", "PRINT “a”\n", "PRINT \"a\"\n" },
    { "a.py", "x = 1 \u2212 2\n", "x = 1 - 2\n" },
    { "a.py", "if True\n  x = 1\n", "if True:\n  x = 1\n" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *before = repeat (cases[i][1], 3 * LV_MAX_DIAGNOSTICS);
      g_autofree char *after = repeat (cases[i][2], 3 * LV_MAX_DIAGNOSTICS);

      assert_fixes (window, cases[i][0], before, after);
    }
}

LV_WINDOW_TEST (is_offered_for_several, "/problems/fix-all/is-offered-for-several")
{
  lv_test_open_text (window, "a.py", "x = 01\ny = x && x\n");
  g_assert_false (gtk_widget_get_visible (find_fix_all (window)));
}

LV_WINDOW_TEST (gives_way_to_an_edit, "/problems/fix-all/gives-way-to-an-edit")
{
  LvDocument *document = lv_test_open_text (window, "a.py", "x = 01\ny = 02\n");
  guint references = G_OBJECT (document)->ref_count;

  g_signal_emit_by_name (find_fix_all (window), "clicked");
  lv_test_type (document, "7");
  lv_test_wait_for_analysis (document);
  LV_WAIT_UNTIL (G_OBJECT (document)->ref_count <= references);
  assert_text (document, "x = 701\ny = 02\n");
}
