/* What holds for the mistakes of every language. */
#include <string.h>

#include "languages/lv-generator.h"
#include "lv-trial.h"
#include "syntax/mistakes/lv-pattern.h"

/* A token that is deleted or typed twice must give just one error at least this often. */
#define LEAST_PERCENT_OF_ONE_ERROR 90

static void
assert_item_is_known (const LvLexicon *lexicon, const char *item)
{
  static const char *const marks[] = { "•", "«",          "»",         "^",           "...",
                                       "≈", "<touching>", "<foreign>", "<statement>", NULL };
  g_auto (GStrv) choices =
      g_strsplit (item + (g_str_has_prefix (item, "≈") ? strlen ("≈") : *item == '~'), "|", -1);

  for (GStrv choice = choices; *choice != NULL && !g_strv_contains (marks, item); choice++)
    if (**choice != '\'' && lv_pattern_kinds (lexicon, *choice) == 0)
      g_error ("`%s`, in `%s`, is no token", *choice, item);
}

/* A pattern with a slip in it would quietly never match. */
static void
test_patterns_name_tokens (gconstpointer data)
{
  const LvLanguage *language = data;

  for (const LvMistakes *table = language->mistakes; table != NULL; table = table->base)
    for (const LvHint *row = table->hints; row != NULL && row->tokens != NULL; row++)
      {
        g_auto (GStrv) items = g_strsplit (row->tokens, " ", -1);

        g_assert_true (g_strv_contains ((const char *const *)items, "•"));
        for (GStrv item = items; *item != NULL; item++)
          assert_item_is_known (&language->lexicon, *item);
        if (strchr (row->expected, ' ') == NULL && !g_str_equal (row->expected, LV_A_TOKEN))
          assert_item_is_known (&language->lexicon, row->expected);
      }
}

static LvAnalysis *
analyse_edited (const LvAnalysis *whole, LvSpan span, const char *replacement)
{
  g_autoptr (GString) text = g_string_new (lv_source_text (whole->source));

  g_string_insert (g_string_erase (text, span.start, span.end - span.start), span.start,
                   replacement);

  g_autoptr (LvSource) source = lv_source_new (text->str, -1);

  return lv_analyse (whole->language, source, &(LvAnalysisOptions){ .skip_check = TRUE });
}

static guint
count_errors (const LvAnalysis *analysis)
{
  return analysis->diagnostics.counts[LV_PHASE_LEXICAL][LV_SEVERITY_ERROR]
         + analysis->diagnostics.counts[LV_PHASE_SYNTAX][LV_SEVERITY_ERROR];
}

static void
test_one_mistake_one_error (gconstpointer language)
{
  guint broken = 0;
  guint single = 0;

  for (guint seed = 0; seed < lv_trial_count_seeds () * 2; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autofree char *text = lv_generate_program (language, seed, LV_GENERATE_WELL_TYPED);
      g_autoptr (LvAnalysis) whole = lv_trial_analyse (language, text);
      LvSpan span = whole->tokens.items[g_rand_int_range (random, 0, whole->tokens.length)].span;
      g_autofree char *token = lv_source_slice (whole->source, span);
      g_autofree char *twice = g_strconcat (token, " ", token, NULL);
      g_autoptr (LvAnalysis) edited = analyse_edited (whole, span, seed % 2 ? twice : " ");

      broken += count_errors (edited) > 0;
      single += count_errors (edited) == 1;
    }
  g_test_message ("%u of %u", single, broken);
  g_assert_cmpuint (broken, >, lv_trial_count_seeds ());
  g_assert_cmpuint (100 * single, >=, LEAST_PERCENT_OF_ONE_ERROR * broken);
}

/* The last keyword of three letters or more, with its last letter typed twice. */
static void
test_a_typo_gets_the_same_advice (gconstpointer language)
{
  g_autofree char *text = lv_generate_program (language, 0, LV_GENERATE_WELL_TYPED);
  g_autoptr (LvAnalysis) whole = lv_trial_analyse (language, text);
  const LvToken *keyword = whole->tokens.items + whole->tokens.length;

  while (keyword->category != LV_CATEGORY_KEYWORD || keyword->span.end - keyword->span.start < 3)
    keyword--;

  const char *word = lv_tokens_text (&whole->tokens, keyword);
  g_autofree char *typo = g_strconcat (word, word + strlen (word) - 1, NULL);
  g_autofree char *hint = g_strdup_printf ("did you mean `%s`?", word);
  g_autoptr (LvAnalysis) edited = analyse_edited (whole, keyword->span, typo);
  const LvDiagnostic *error = lv_analysis_first_error (edited);

  g_assert_cmpstr (error->hint, ==, hint);
  g_assert_cmpstr (error->replacement, ==, word);
  g_assert_cmpuint (error->replaced.start, ==, keyword->span.start);
  g_assert_cmpuint (count_errors (edited), ==, 1);

  /* Whatever the parser took the word for, the token list shows what was typed. */
  g_assert_cmpstr (
      lv_tokens_text (&edited->tokens, edited->tokens.items + (keyword - whole->tokens.items)), ==,
      typo);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  lv_trial_add_for_each_language ("patterns-name-tokens", test_patterns_name_tokens);
  lv_trial_add_for_each_language ("one-mistake-one-error", test_one_mistake_one_error);
  lv_trial_add_for_each_language ("a-typo-gets-the-same-advice", test_a_typo_gets_the_same_advice);
  return g_test_run ();
}
