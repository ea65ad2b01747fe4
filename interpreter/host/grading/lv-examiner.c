#include "host/grading/lv-examiner.h"

#include <string.h>

struct LvExaminer
{
  LvGradingOptions options;
  GHashTable *candidates; /* from LvLanguage to LvCandidate */
  GString *trouble;
  GString *lessons;
};

/* One interpreter has much the same to say in each language. */
static void
add_once (GString *all, const char *text)
{
  if (text != NULL && strstr (all->str, text) == NULL)
    g_string_append_printf (all, "%s%s", all->len > 0 ? "\n" : "", text);
}

static void
add_lines_once (GString *all, const char *text)
{
  g_auto (GStrv) lines = g_strsplit (text ?: "", "\n", -1);

  for (char **line = lines; *line != NULL; line++)
    add_once (all, *line);
}

static void
add_candidate (LvExaminer *examiner, const LvLanguage *language)
{
  const LvGradingOptions *options = &examiner->options;
  LvCandidateOptions chosen = { options->command, options->ignore, options->run.timeout,
                                options->stop, options->tokens };
  LvCandidate *candidate = lv_candidate_new (language, &chosen);

  g_hash_table_insert (examiner->candidates, (gpointer)language, candidate);
  add_once (examiner->trouble, lv_candidate_get_trouble (candidate));
  add_lines_once (examiner->lessons, lv_candidate_get_lessons (candidate));
}

LvExaminer *
lv_examiner_new (const GPtrArray *tests, const LvGradingOptions *options)
{
  LvExaminer *examiner = g_new0 (LvExaminer, 1);

  examiner->options = *options;
  examiner->options.run.timeout = options->run.timeout ?: LV_DEFAULT_TEST_TIMEOUT;
  examiner->candidates =
      g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify)lv_candidate_free);
  examiner->trouble = g_string_new (NULL);
  examiner->lessons = g_string_new (NULL);
  for (guint i = 0; options->command != NULL && i < tests->len; i++)
    {
      const LvTest *test = g_ptr_array_index (tests, i);

      if (test->language != NULL && !g_hash_table_contains (examiner->candidates, test->language))
        add_candidate (examiner, test->language);
    }
  return examiner;
}

void
lv_examiner_free (LvExaminer *examiner)
{
  g_hash_table_unref (examiner->candidates);
  g_string_free (examiner->trouble, TRUE);
  g_string_free (examiner->lessons, TRUE);
  g_free (examiner);
}

const char *
lv_examiner_get_trouble (const LvExaminer *examiner)
{
  return examiner->trouble->len > 0 ? examiner->trouble->str : NULL;
}

const char *
lv_examiner_get_lessons (const LvExaminer *examiner)
{
  return examiner->lessons->len > 0 ? examiner->lessons->str : NULL;
}

LvGrade *
lv_examiner_grade (const LvExaminer *examiner, const LvTest *test)
{
  return lv_grade (test, g_hash_table_lookup (examiner->candidates, test->language),
                   &examiner->options);
}

gboolean
lv_nothing_was_checked (const guint counts[LV_N_VERDICTS])
{
  for (LvVerdict verdict = 0; verdict < LV_N_VERDICTS; verdict++)
    if (verdict != LV_VERDICT_SKIPPED && counts[verdict] > 0)
      return FALSE;
  return TRUE;
}
