/* The source's index, look-alike characters, and the helpers for messages. */
#include "languages/lv-analysis.h"
#include "text/lv-spelling.h"

static void
test_line_endings (void)
{
  g_autoptr (LvSource) source = lv_source_new ("\xEF\xBB\xBFone\r\ntwo\rthree\n\x1A", -1);

  g_assert_cmpstr (lv_source_text (source), ==, "one\ntwo\nthree\n");
  g_assert_cmpuint (lv_source_n_lines (source), ==, 4);
  g_assert_cmpuint (lv_source_line_span (source, 3).start, ==, 8);
  g_assert_cmpuint (lv_source_line_span (source, 3).end, ==, 13);
  g_assert_cmpuint (lv_source_line_at (source, 3), ==, 1);
  g_assert_cmpuint (lv_source_line_at (source, 4), ==, 2);
}

static void
test_characters (void)
{
  g_autoptr (GString) text = g_string_new ("é\n");

  for (guint i = 0; i < 300; i++)
    g_string_append (text, i % 3 == 0 ? "a" : i % 3 == 1 ? "€" : "𝛒");

  g_autoptr (LvSource) source = lv_source_new (text->str, text->len);

  for (guint characters = 2; characters <= 302; characters++)
    {
      guint32 offset = g_utf8_offset_to_pointer (text->str, characters) - text->str;

      g_assert_cmpuint (lv_source_to_characters (source, offset), ==, characters);
      g_assert_cmpuint (lv_source_from_characters (source, characters), ==, offset);
      g_assert_cmpuint (lv_source_locate (source, offset).column, ==, characters - 1);
    }
  g_assert_cmpuint (lv_source_from_characters (source, 9999), ==, text->len);
}

static void
test_excerpt (void)
{
  g_autoptr (LvSource) source = lv_source_new ("a +\n    bé * c", -1);
  g_autofree char *whole = lv_source_excerpt (source, (LvSpan){ 0, 15 }, 10);
  g_autofree char *cut = lv_source_excerpt (source, (LvSpan){ 0, 15 }, 6);

  g_assert_cmpstr (whole, ==, "a + bé * c");
  g_assert_cmpstr (cut, ==, "a + bé…");
}

static const char *
nearest_to (const char *word)
{
  static const char *const candidates[] = { "while", "print", "if", "continue", "x" };
  LvNearest nearest = { .word = word };

  for (guint i = 0; i < G_N_ELEMENTS (candidates); i++)
    lv_nearest_consider (&nearest, candidates[i]);
  return nearest.best;
}

static void
test_nearest (void)
{
  g_assert_cmpstr (nearest_to ("whiel"), ==, "while");
  g_assert_cmpstr (nearest_to ("PRINT"), ==, "print");
  g_assert_cmpstr (nearest_to ("contnu"), ==, "continue");
  g_assert_cmpstr (nearest_to ("X"), ==, "x");
  g_assert_null (nearest_to ("y"));
  g_assert_null (nearest_to ("of"));
  g_assert_null (nearest_to ("print"));
}

/* Tokens are read from the clean text, but their spans are those of the user's. */
static void
test_look_alike_spans (void)
{
  static const char *const expected[][2] = {
    { "ﬁ\u200Bn", "fin" },
    { "=", "=" },
    { "−", "-" },
    { "12", "12" },
  };
  g_autoptr (LvSource) source = lv_source_new ("ﬁ\u200Bn\u00A0=\u200B −12", -1);
  g_autoptr (LvAnalysis) analysis =
      lv_analyse (lv_language_for_id ("minipy"), source, &(LvAnalysisOptions){ 0 });

  g_assert_null (lv_analysis_first_error (analysis));
  g_assert_cmpuint (analysis->diagnostics.items->len, ==, 5);
  for (guint i = 0; i < G_N_ELEMENTS (expected); i++)
    {
      g_autofree char *written = lv_source_slice (source, analysis->tokens.items[i].span);

      g_assert_cmpstr (written, ==, expected[i][0]);
      g_assert_cmpstr (lv_tokens_text (&analysis->tokens, &analysis->tokens.items[i]), ==,
                       expected[i][1]);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/source/line-endings", test_line_endings);
  g_test_add_func ("/source/characters", test_characters);
  g_test_add_func ("/source/excerpt", test_excerpt);
  g_test_add_func ("/spelling/nearest", test_nearest);
  g_test_add_func ("/look-alikes/spans", test_look_alike_spans);
  return g_test_run ();
}
