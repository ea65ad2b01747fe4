/* What the small programs of the cases cannot show of the front ends of LPO and Repeat. */
#include <string.h>

#include "languages/lv-generator.h"
#include "lv-invariants.h"
#include "machines.h"
#include "text/lv-limits.h"

static LvAnalysis *
analyse_checked (const char *id, const char *text)
{
  g_autoptr (LvSource) source = lv_source_new (text, -1);
  LvAnalysis *analysis = lv_analyse (lv_language_for_id (id), source, &(LvAnalysisOptions){ 0 });

  lv_assert_invariants (analysis);
  return analysis;
}

/* Repeats the second and the fourth of five parts that `|` separates. */
static LvAnalysis *
analyse_repeated (const char *id, const char *pattern, guint times)
{
  g_auto (GStrv) parts = g_strsplit (pattern, "|", -1);
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint part = 0; parts[part] != NULL; part++)
    for (guint i = 0; i < (part % 2 ? times : 1); i++)
      g_string_append (text, parts[part]);
  return analyse_checked (id, text->str);
}

static void
assert_refused_as_deep (const char *id, const char *pattern, guint times)
{
  g_autoptr (LvAnalysis) analysis = analyse_repeated (id, pattern, times);

  g_assert_cmpuint (analysis->diagnostics.items->len, ==, 1);
  g_assert_nonnull (strstr (lv_analysis_first_error (analysis)->message, "limit of 2000"));
}

static void
test_depth (void)
{
  static const struct
  {
    const char *id;
    const char *pattern;
    guint most;
  } shapes[] = {
    { "lpo", "print |-|1||", LV_MAX_DEPTH - 3 },
    { "lpo", "print 1|,1|||", LV_MAX_DEPTH - 3 },
    { "lpo", "print |(|1|)|", LV_MAX_DEPTH },
    { "lpo", "|if (true) {|print 1|}|", (LV_MAX_DEPTH - 3) / 2 },
    { "repeat", "x := |a[|1|]|", LV_MAX_DEPTH - 3 },
    { "repeat", "x := |(|1|)|", LV_MAX_DEPTH },
    { "repeat", "x := |not |1||", LV_MAX_DEPTH - 3 },
    { "repeat", "|{|skip|}|", LV_MAX_DEPTH - 2 },
    { "repeat", "|(|skip|)|", LV_MAX_DEPTH - 2 },
    { "repeat", "|if true then skip else |skip||", LV_MAX_DEPTH - 2 },
    { "repeat", "|repeat |skip|; break forever|", (LV_MAX_DEPTH - 2) / 2 },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (shapes); i++)
    {
      g_autoptr (LvAnalysis) deepest =
          analyse_repeated (shapes[i].id, shapes[i].pattern, shapes[i].most);

      g_assert_null (lv_analysis_first_error (deepest));
      assert_refused_as_deep (shapes[i].id, shapes[i].pattern, shapes[i].most + 1);
      assert_refused_as_deep (shapes[i].id, shapes[i].pattern, 10 * LV_MAX_DEPTH);
    }
}

/* Two types that double on each line are built apart, and compared. */
static void
test_doubling_types (void)
{
  const guint lines = 20000;
  g_autoptr (GString) text = g_string_new ("var a0 = 1; var b0 = 1;");

  for (guint i = 0; i < lines; i++)
    g_string_append_printf (text, "var a%u = a%u, a%u; var b%u = b%u, b%u;\n", i + 1, i, i, i + 1,
                            i, i);
  g_string_append_printf (text, "a%u = b%u; a%u = fst b%u", lines, lines, lines, lines);

  g_autoptr (LvAnalysis) analysis = analyse_checked ("lpo", text->str);
  const LvDiagnostic *error = lv_analysis_first_error (analysis);

  g_assert_cmpuint (analysis->diagnostics.items->len, ==, 1);
  g_assert_cmpuint (error->span.end, ==, text->len);
  g_assert_cmpuint (strlen (error->message), <, 300);
}

static void
test_recorded_types (void)
{
  g_autoptr (LvAnalysis) analysis = analyse_checked ("lpo", "var p = 2 * [0;1], !true; p = p");
  g_autoptr (GString) types = g_string_new (NULL);

  for (const LvNode *node = analysis->tree->root; node != NULL; node = lv_node_walk (node))
    if (lv_node_is_expression (node))
      g_string_append_printf (types, "%s ", lv_tree_type_of (analysis->tree, node));
  g_assert_cmpstr (types->str, ==,
                   "(VECT*BOOL) (VECT*BOOL) VECT INT VECT INT INT BOOL BOOL (VECT*BOOL) "
                   "(VECT*BOOL) ");
}

/* Leaves each token out of generated programs in turn. What is left may well be read in another
 * way than was meant, so a second error cannot be ruled out; but it must be rare. */
static void
test_recovery (gconstpointer id)
{
  guint broken = 0;
  guint misread = 0;

  for (guint32 seed = 0; broken < 1500; seed++)
    {
      g_autofree char *text =
          lv_generate_program (lv_language_for_id (id), seed, LV_GENERATE_WELL_TYPED);
      g_autoptr (LvAnalysis) whole = analyse_checked (id, text);

      for (guint i = seed % 7; i < whole->tokens.length; i += 7)
        {
          LvSpan span = whole->tokens.items[i].span;
          g_autofree char *cut =
              g_strdup_printf ("%.*s %s", (int)span.start, text, text + span.end);
          g_autoptr (LvAnalysis) analysis = analyse_checked (id, cut);
          guint errors = analysis->diagnostics.counts[LV_PHASE_SYNTAX][LV_SEVERITY_ERROR];

          broken += errors > 0;
          misread += errors > 1;
        }
    }
  g_assert_cmpuint (misread, <, broken / 50);
}

void
add_front_end_tests (void)
{
  g_test_add_func ("/front-ends/depth", test_depth);
  g_test_add_func ("/front-ends/lpo/doubling-types", test_doubling_types);
  g_test_add_func ("/front-ends/lpo/recorded-types", test_recorded_types);
  g_test_add_data_func ("/front-ends/lpo/recovery", "lpo", test_recovery);
  g_test_add_data_func ("/front-ends/repeat/recovery", "repeat", test_recovery);
}
