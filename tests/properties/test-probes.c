/* The probes of a hunt do what they say, and between them use all of their language. */
#include <string.h>

#include "host/hunt/lv-specimen.h"
#include "languages/lv-grammar.h"
#include "languages/lv-probes.h"
#include "lv-trial.h"

/* Adds the rules that the parser enters, and the names of the tokens. */
static void
add_uses (GHashTable *used, const LvSpecimen *specimen)
{
  g_autoptr (LvAnalysis) analysis =
      lv_analyse (specimen->setting.language, specimen->analysis->source,
                  &(LvAnalysisOptions){ .records_derivation = TRUE });

  for (guint i = 0; i < analysis->derivation->len; i++)
    {
      const LvParseStep *step = &g_array_index (analysis->derivation, LvParseStep, i);

      if (step->action == LV_PARSE_ENTER)
        g_hash_table_add (used, (gpointer)step->rule);
      else if (step->action == LV_PARSE_TAKE)
        g_hash_table_add (used, (gpointer)lv_tokens_name (&analysis->tokens, step->token));
    }
}

static guint
count_fit_programs (const LvLanguage *language, const LvProbe *probe, GHashTable *used)
{
  guint count = 0;

  for (const char *const *form = probe->templates; *form != NULL; form++)
    {
      g_auto (GStrv) texts = lv_probe_expand (*form);

      for (GStrv text = texts; *text != NULL; text++)
        {
          g_autoptr (LvSpecimen) specimen =
              lv_specimen_new (&(LvSetting){ language, NULL, probe->input }, *text);
          gboolean is_fit = specimen != NULL && (specimen->fault != NULL) == probe->is_wrong;

          /* Only editions share probes, so elsewhere a program that is left out is a slip. */
          if (!is_fit && language->family == NULL)
            g_test_fail_printf ("%s: %s", probe->title, *text);
          if (is_fit && !probe->is_wrong)
            add_uses (used, specimen);
          count += is_fit;
        }
    }
  return count;
}

static void
test_probes_cover_the_grammar (gconstpointer data)
{
  const LvLanguage *language = data;
  g_autoptr (GHashTable) used = g_hash_table_new (g_str_hash, g_str_equal);
  g_autofree char *grammar = lv_grammar_text (language);
  g_auto (GStrv) parts = g_regex_split_simple ("^([a-z]\\w*) = ", grammar, G_REGEX_MULTILINE, 0);

  for (const LvProbe *const *table = language->probes; *table != NULL; table++)
    for (const LvProbe *probe = *table; probe->title != NULL; probe++)
      if (count_fit_programs (language, probe, used) == 0)
        g_test_fail_printf ("no program is left of: %s", probe->title);
  for (GStrv rule = parts + 1; *rule != NULL; rule += 2)
    if (!g_hash_table_contains (used, *rule))
      g_test_fail_printf ("no probe uses the rule %s", *rule);
  for (guint kind = LV_TOKEN_FIRST; kind < language->lexicon.n_kinds; kind++)
    {
      g_autofree char *quoted =
          g_strdup_printf ("\"%s\"", language->lexicon.kinds[kind].spelling ?: "");

      if (language->lexicon.kinds[kind].spelling != NULL && strstr (grammar, quoted) != NULL
          && !g_hash_table_contains (used, language->lexicon.kinds[kind].name))
        g_test_fail_printf ("no probe uses %s", quoted);
    }
}

static void
test_templates (void)
{
  g_auto (GStrv) programs = lv_probe_expand ("«a¦b»«¦␄»");

  g_assert_cmpstrv (programs, ((const char *[]){ "a\n", "a", "b\n", "b", NULL }));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  lv_trial_add_for_each_language ("probes-cover-the-grammar", test_probes_cover_the_grammar);
  g_test_add_func ("/templates", test_templates);
  return g_test_run ();
}
