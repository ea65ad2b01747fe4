/* The depth limit in Mini-Python and the LISP-like language: a program that is exactly as deep is
 * accepted, and one level more is a single syntax error that names the limit. */
#include <string.h>

#include "languages/lv-analysis.h"
#include "text/lv-limits.h"

/* The text is `before`, some `openers`, `middle`, as many `closers`, and `after`. */
typedef struct
{
  const char *name;
  const char *language;
  const char *before, *opener, *middle, *closer, *after;
  guint other_levels; /* those that the repeated part does not make */
  gboolean counts_brackets;
} Nesting;

static const Nesting nestings[] = {
  { "prefix", "minipy", "x = ", "-", "1", "", "", 3 },
  { "chain", "minipy", "print(1", " + 1", "", "", ")", 3 },
  { "index", "minipy", "x = ", "v[", "0", "]", "", 3 },
  { "assigned-index", "minipy", "", "v[", "0", "]", " = 1", 3 },
  { "elif", "minipy", "if True:\n break\n", "elif True:\n break\n", "", "", "", 4 },
  { "parentheses", "minipy", "x = ", "(", "1", ")", "", 0, TRUE },
  { "argument", "minipy", "v.append(v[", "(", "1", ")", "])", 2, TRUE },
  { "number", "lisp", "(PRINT ", "(ADD 1 ", "1", ")", ")", 3 },
  { "first-operand", "lisp", "(PRINT ", "(ADD ", "1", " 1)", ")", 3 },
  { "condition", "lisp", "(WHILE ", "(NOT ", "TRUE", ")", " (PRINT 1))", 3 },
  { "statement", "lisp", "", "(WHILE FALSE ", "(PRINT 1)", ")", "", 3 },
};

static LvAnalysis *
analyse_text (const char *language, const char *text)
{
  g_autoptr (LvSource) source = lv_source_new (text, -1);

  return lv_analyse (lv_language_for_id (language), source, &(LvAnalysisOptions){ 0 });
}

static LvAnalysis *
analyse_nesting (const Nesting *nesting, guint depth)
{
  g_autoptr (GString) text = g_string_new (nesting->before);

  for (guint i = nesting->other_levels; i < depth; i++)
    g_string_append (text, nesting->opener);
  g_string_append (text, nesting->middle);
  for (guint i = nesting->other_levels; i < depth; i++)
    g_string_append (text, nesting->closer);
  return analyse_text (nesting->language, g_string_append (text, nesting->after)->str);
}

static void
assert_too_deep (const LvAnalysis *analysis)
{
  const LvDiagnostic *error = lv_analysis_first_error (analysis);

  g_assert_cmpuint (analysis->diagnostics.items->len, ==, 1);
  g_assert_cmpint (error->phase, ==, LV_PHASE_SYNTAX);
  g_assert_nonnull (strstr (error->message, G_STRINGIFY (LV_MAX_DEPTH)));
}

static void
test_nesting (gconstpointer data)
{
  const Nesting *nesting = data;
  g_autoptr (LvAnalysis) at_limit = analyse_nesting (nesting, LV_MAX_DEPTH);
  g_autoptr (LvAnalysis) just_past = analyse_nesting (nesting, LV_MAX_DEPTH + 1);
  g_autoptr (LvAnalysis) far_past = analyse_nesting (nesting, 25 * LV_MAX_DEPTH);

  g_assert_null (lv_analysis_first_error (at_limit));
  if (!nesting->counts_brackets)
    g_assert_cmpuint (at_limit->tree->root->height, ==, LV_MAX_DEPTH);
  assert_too_deep (just_past);
  assert_too_deep (far_past);
}

/* Each loop is two levels, itself and its block; the program and the `break` are two more. */
static LvAnalysis *
analyse_indented (const char *innermost)
{
  g_autoptr (GString) text = g_string_new (NULL);
  int loops = (LV_MAX_DEPTH - 2) / 2;

  for (int i = 0; i <= loops; i++)
    g_string_append_printf (text, "%*s%s\n", i, "", i < loops ? "while True:" : innermost);
  return analyse_text ("minipy", text->str);
}

static void
test_indentation (void)
{
  g_autoptr (LvAnalysis) at_limit = analyse_indented ("break");
  g_autoptr (LvAnalysis) just_past = analyse_indented ("print(1)");

  g_assert_null (lv_analysis_first_error (at_limit));
  g_assert_cmpuint (at_limit->tree->root->height, ==, LV_MAX_DEPTH);
  assert_too_deep (just_past);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (nestings); i++)
    {
      g_autofree char *name =
          g_strdup_printf ("/depth/%s/%s", nestings[i].language, nestings[i].name);

      g_test_add_data_func (name, &nestings[i], test_nesting);
    }
  g_test_add_func ("/depth/minipy/indentation", test_indentation);
  return g_test_run ();
}
