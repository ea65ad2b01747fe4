/* What a parser records is a derivation in its language's grammar.ebnf, whose leaves are the
 * tokens.
 *
 * The children of a node are written as one text, such as "<term>[17]<term>", with each token as
 * its kind. A rule, having no recursion within it, is then a regular expression for such texts. */
#include <string.h>

#include "languages/lv-analysis.h"
#include "languages/lv-generator.h"
#include "languages/lv-grammar.h"
#include "lv-trial.h"

static void
append_terminal (GString *pattern, const LvLexicon *lexicon, const char *word)
{
  g_autofree char *spelling = word[0] == '"' ? g_strndup (word + 1, strlen (word) - 2) : NULL;
  const char *between = "\\[(?:";

  for (guint kind = LV_TOKEN_FIRST; kind < lexicon->n_kinds; kind++)
    if (spelling != NULL ? g_strcmp0 (lexicon->kinds[kind].spelling, spelling) == 0
                         : g_str_equal (lexicon->kinds[kind].name, word))
      {
        g_string_append_printf (pattern, "%s%u", between, kind);
        between = "|";
      }
  if (*between != '|')
    g_error ("the grammar has %s, which is no token", word);
  g_string_append (pattern, ")\\]");
}

static GRegex *
compile_rule (const LvLexicon *lexicon, const char *body)
{
  static const char signs[] = "([{|)]}";
  static const char *const meanings[] = { "(?:", "(?:", "(?:", "|", ")", ")?", ")*" };
  g_auto (GStrv) parts = g_regex_split_simple ("(\"[^\"]+\"|[\\w-]+|\\S)", body, 0, 0);
  g_autoptr (GString) pattern = g_string_new ("^(?:");

  for (GStrv part = parts; part[0] != NULL && part[1] != NULL; part += 2)
    if (strchr (signs, *part[1]) != NULL)
      g_string_append (pattern, meanings[strchr (signs, *part[1]) - signs]);
    else if (g_str_equal (part[1], "rest-of-line"))
      g_string_append (pattern, "(?:\\[\\d+\\])*");
    else if (g_ascii_islower (*part[1]))
      g_string_append_printf (pattern, "<%s>", part[1]);
    else
      append_terminal (pattern, lexicon, part[1]);
  return g_regex_new (g_string_append (pattern, ")$")->str, 0, 0, NULL);
}

/* From the name of each of the parser's rules, which are in lower case, to its expression. */
static GHashTable *
compile_grammar (const LvLanguage *language)
{
  g_autofree char *text = lv_grammar_text (language);
  g_auto (GStrv) parts = g_regex_split_simple ("^(\\w+) = ", text, G_REGEX_MULTILINE, 0);
  GHashTable *rules =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_regex_unref);

  for (GStrv part = parts + 1; *part != NULL; part += 2)
    if (g_ascii_islower (**part))
      g_hash_table_insert (rules, g_strdup (part[0]), compile_rule (&language->lexicon, part[1]));
  return rules;
}

typedef struct
{
  GHashTable *rules;
  GHashTable *used;
  const LvParseStep *step;
  const LvToken *leaf; /* the token that must be taken next */
} Walk;

/* Walks from an ENTER to its LEAVE, and returns whether all between them fits the grammar. */
static gboolean
fits (Walk *walk)
{
  const char *rule = walk->step->rule;
  GRegex *expression = g_hash_table_lookup (walk->rules, rule);
  g_autoptr (GString) children = g_string_new (NULL);
  gboolean fine = expression != NULL;

  g_hash_table_add (walk->used, (gpointer)rule);
  for (const LvParseStep *step; (step = ++walk->step)->action != LV_PARSE_LEAVE;)
    {
      if (step->action == LV_PARSE_ENTER)
        g_string_append_printf (children, "<%s>", step->rule);
      else if (step->action != LV_PARSE_TOLERATE)
        g_string_append_printf (
            children, "[%u]", step->action == LV_PARSE_EXCUSE ? step->excused : step->token->kind);
      if (step->action != LV_PARSE_EXCUSE)
        fine &= step->action == LV_PARSE_ENTER ? fits (walk) : step->token == walk->leaf++;
    }
  return fine && g_regex_match (expression, children->str, 0, NULL);
}

static gboolean
is_derived (const LvAnalysis *analysis, GHashTable *rules, GHashTable *used)
{
  const LvParseStep *steps = (const LvParseStep *)analysis->derivation->data;
  Walk walk = { rules, used, steps, analysis->tokens.items };

  return g_str_equal (steps->rule, "program") && fits (&walk)
         && walk.step == steps + analysis->derivation->len - 1 && walk.leaf->kind == LV_TOKEN_END;
}

static LvAnalysis *
analyse (const LvLanguage *language, const char *text)
{
  g_autoptr (LvSource) source = lv_source_new (text, -1);

  return lv_analyse (language, source, &(LvAnalysisOptions){ .records_derivation = TRUE });
}

/* Damage that leaves a program whole brings forms that the generator never writes. */
static void
test_derivations_fit (gconstpointer language)
{
  g_autoptr (GHashTable) rules = compile_grammar (language);
  g_autoptr (GHashTable) used = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint seed = 0; seed < lv_trial_count_seeds () * 2; seed++)
    {
      g_autofree char *whole = lv_generate_program (language, seed, LV_GENERATE_ILL_TYPED);
      g_autofree char *text = lv_trial_damage (whole, seed, seed % 2);
      g_autoptr (LvAnalysis) analysis = analyse (language, text);
      const LvDiagnostic *error = lv_analysis_first_error (analysis);

      if ((error == NULL || error->phase > LV_PHASE_SYNTAX) && !is_derived (analysis, rules, used))
        g_error ("the derivation does not fit the grammar:\n%s", text);
    }
  g_assert_cmpuint (g_hash_table_size (used), ==, g_hash_table_size (rules));
}

static void
test_a_wrong_derivation_does_not_fit (gconstpointer language)
{
  g_autoptr (GHashTable) rules = compile_grammar (language);
  g_autoptr (GHashTable) used = g_hash_table_new (g_str_hash, g_str_equal);
  g_autofree char *text = lv_generate_program (language, 1, LV_GENERATE_WELL_TYPED);
  g_autoptr (LvAnalysis) analysis = analyse (language, text);

  g_assert_true (is_derived (analysis, rules, used));
  g_array_index (analysis->derivation, LvParseStep, 1).rule = "program";
  g_assert_false (is_derived (analysis, rules, used));
}

static void
test_rare_forms (void)
{
  static const char *const programs[][2] = {
    { "sapy", "WHILE FALSE\n10\nDO IF TRUE THEN REM it is IF 1\nELSE : NEXT" },
    { "sapy", "" },
    { "minipy", "x = 7 / 2; # a half\n" },
    { "repeat", "var x; proc f(val y) { skip; }; if x ≤ 1 + not true then skip; else (break;);" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (programs); i++)
    {
      const LvLanguage *language = lv_language_for_id (programs[i][0]);
      g_autoptr (GHashTable) rules = compile_grammar (language);
      g_autoptr (GHashTable) used = g_hash_table_new (g_str_hash, g_str_equal);
      g_autoptr (LvAnalysis) analysis = analyse (language, programs[i][1]);

      g_assert_null (lv_analysis_first_error (analysis));
      g_assert_true (is_derived (analysis, rules, used));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  lv_trial_add_for_each_language ("derivations-fit", test_derivations_fit);
  lv_trial_add_for_each_language ("a-wrong-derivation-does-not-fit",
                                  test_a_wrong_derivation_does_not_fit);
  g_test_add_func ("/rare-forms", test_rare_forms);
  return g_test_run ();
}
