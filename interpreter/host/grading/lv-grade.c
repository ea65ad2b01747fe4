#include "host/grading/lv-grade.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "host/grading/lv-judge.h"
#include "host/grading/lv-test-run.h"
#include "host/grading/lv-token-list.h"
#include "host/lv-files.h"

typedef struct
{
  const LvTest *test;
  const LvCandidate *candidate; /* NULL for Lavagna */
  LvGradingOptions options;
  LvSource *source;
  LvGrade *grade;
  gboolean was_judged; /* against anything at all */
} Grader;

static gboolean
has_failed (const Grader *grader)
{
  return grader->grade->verdict == LV_VERDICT_FAILED;
}

/* Only a failure or a skip makes further tries pointless. */
static gboolean
is_settled (const Grader *grader)
{
  return has_failed (grader) || grader->grade->verdict == LV_VERDICT_SKIPPED;
}

/* Ends the grading with no texts to compare. It takes `reason`. */
static void
give_up (Grader *grader, LvVerdict verdict, char *reason)
{
  lv_comparison_clear (&grader->grade->comparison);
  grader->grade->comparison = (LvComparison){ .reason = reason };
  grader->grade->verdict = verdict;
}

static void
blame_file (Grader *grader, const char *path, const GError *error)
{
  g_autofree char *name = g_filename_display_basename (path);

  give_up (grader, LV_VERDICT_FAILED, g_strdup_printf ("%s: %s", name, error->message));
}

/* The new text of a file. It is NULL if `path` is, or if the grading has failed for want of it. */
static char *
read_text (Grader *grader, const char *path)
{
  g_autoptr (GError) error = NULL;
  char *text = path != NULL ? lv_file_read_text (path, &error) : NULL;

  if (error != NULL)
    blame_file (grader, path, error);
  return text;
}

static void
read_expectation (Grader *grader, LvCompanion companion, LvEndings named,
                  LvExpectation *expectation)
{
  g_autofree char *path = lv_test_find_companion (grader->test, companion);
  g_autofree char *text = read_text (grader, path);

  lv_expectation_from_text (expectation, grader->test->language, text, named);
}

static LvAnalysis *
analyse (const Grader *grader, gboolean skip_check)
{
  LvAnalysisOptions options = grader->options.analysis;

  options.skip_check = skip_check;
  return lv_analyse (grader->test->language, grader->source, &options);
}

/* Takes `comparison`. `context` is a format for its reason, which says what kind of try this was.
 */
static void
conclude (Grader *grader, LvVerdict verdict, LvComparison *comparison, const char *context)
{
  LvGrade *grade = grader->grade;
  g_autofree char *bare = comparison->reason;

  comparison->reason = bare != NULL ? g_strdup_printf (context, bare) : NULL;
  if (verdict < grade->verdict || (!grader->was_judged && !is_settled (grader)))
    {
      lv_comparison_clear (&grade->comparison);
      grade->comparison = *comparison;
      grade->verdict = verdict;
    }
  else
    lv_comparison_clear (comparison);
  grader->was_judged = TRUE;
}

static LvVerdict
verdict_of (const LvComparison *comparison)
{
  return comparison->reason != NULL ? LV_VERDICT_FAILED : LV_VERDICT_PASSED;
}

/* Anything by that name is left alone, even a link that leads nowhere. */
static gboolean
should_record (const Grader *grader, LvCompanion companion)
{
  g_autofree char *found = lv_test_find_companion (grader->test, companion);
  g_autofree char *path = lv_test_companion_path (grader->test, companion);

  return grader->options.record && found == NULL
         && !g_file_test (path, G_FILE_TEST_EXISTS | G_FILE_TEST_IS_SYMLINK);
}

static void
record (Grader *grader, LvCompanion companion, const LvBehaviour *behaviour)
{
  g_autofree char *path = lv_test_companion_path (grader->test, companion);
  g_autofree char *text = lv_behaviour_transcript (behaviour);
  g_autoptr (GBytes) contents = g_bytes_new (text, strlen (text));
  g_autoptr (GError) error = NULL;

  if (has_failed (grader))
    return;
  if (behaviour->endings == 0)
    give_up (grader, LV_VERDICT_FAILED, g_strdup (behaviour->remark));
  else if (lv_file_write (path, contents, &error))
    grader->grade->n_recorded++;
  else
    blame_file (grader, path, error);
}

/* A program that runs out of input says nothing of an interpreter, unless a file expects just that.
 */
static gboolean
skip_for_input (Grader *grader, const LvExpectation *expectation, const LvBehaviour *own)
{
  g_autofree char *found = lv_test_find_companion (grader->test, LV_COMPANION_INPUT);

  if (!own->read_input || found != NULL
      || (expectation->output != NULL && (expectation->endings & LV_ENDS_WELL) == 0
          && lv_meets (expectation, own)))
    return FALSE;

  g_autofree char *path = lv_test_companion_path (grader->test, LV_COMPANION_INPUT);
  g_autofree char *name = g_filename_display_basename (path);

  give_up (grader, LV_VERDICT_SKIPPED,
           g_strdup_printf (_ ("it reads input; write some in %s"), name));
  return TRUE;
}

static void
judge_candidate (Grader *grader, const LvAttempt *attempt, gboolean skip_check, const char *context)
{
  LvComparison comparison;

  if (attempt->own->endings == 0 && attempt->asked->output == NULL)
    {
      give_up (
          grader, LV_VERDICT_SKIPPED,
          g_strdup_printf (_ ("Lavagna has no result to compare with: %s"), attempt->own->remark));
      return;
    }

  g_autoptr (LvBehaviour) theirs =
      lv_test_run_candidate (grader->test, grader->candidate, skip_check);
  LvVerdict verdict = lv_judge (attempt, theirs, &comparison);

  conclude (grader, verdict, &comparison, context);
}

/* Returns what Lavagna did, which the caller owns. */
static LvBehaviour *
try_once (Grader *grader, const LvExpectation *asked, gboolean skip_check, const char *context)
{
  const LvGradingOptions *options = &grader->options;
  LvAnalysisOptions how = options->analysis;

  how.skip_check = skip_check;

  g_autoptr (LvAnalysis) analysis = lv_analyse (grader->test->language, grader->source, &how);
  LvBehaviour *own = lv_test_run_own (grader->test, analysis, &options->run, options->stop);
  LvAttempt attempt = { grader->test, grader->candidate, options, &how, analysis, asked, own };
  LvComparison comparison;

  if (skip_for_input (grader, asked, own))
    return own;
  if (grader->candidate != NULL)
    judge_candidate (grader, &attempt, skip_check, context);
  else if (asked->endings != 0)
    {
      lv_compare (asked, own, &comparison);
      conclude (grader, verdict_of (&comparison), &comparison, context);
    }
  return own;
}

static void
try_running (Grader *grader)
{
  g_auto (LvExpectation) asked = { 0 };
  gboolean records = should_record (grader, LV_COMPANION_OUTPUT);

  read_expectation (grader, LV_COMPANION_OUTPUT, lv_test_named_endings (grader->test), &asked);
  if (has_failed (grader) || (asked.endings == 0 && !records && grader->candidate == NULL))
    return;

  g_autoptr (LvBehaviour) own = try_once (grader, &asked, grader->grade->skips_check, "%s");

  if (records && !is_settled (grader))
    record (grader, LV_COMPANION_OUTPUT, own);
}

static void
try_without_check (Grader *grader)
{
  const LvFolderRule *rule = grader->test->rule;
  LvVerdict before = grader->grade->verdict;

  if (is_settled (grader) || rule == NULL || rule->endings == 0 || rule->unchecked_endings == 0)
    return;
  lv_behaviour_free (
      try_once (grader, &(LvExpectation){ rule->unchecked_endings }, TRUE, _ ("with -ntc, %s")));
  grader->grade->skips_check |= grader->grade->verdict != before;
}

/* Another interpreter is asked for its tokens only when it is a lexer. */
static void
try_tokens (Grader *grader)
{
  g_auto (LvExpectation) asked = { 0 };
  gboolean records = (grader->options.tokens || lv_test_compares_tokens (grader->test))
                     && should_record (grader, LV_COMPANION_TOKENS);

  if (has_failed (grader) || (grader->candidate != NULL && !grader->options.tokens))
    return;
  read_expectation (grader, LV_COMPANION_TOKENS, 0, &asked);
  if (has_failed (grader) || (asked.endings == 0 && !records && grader->candidate == NULL))
    return;

  g_autoptr (LvAnalysis) analysis = analyse (grader, FALSE);
  g_autoptr (LvBehaviour) own = lv_behaviour_of_lexer (analysis);
  LvAttempt attempt = {
    grader->test, grader->candidate, &grader->options, &grader->options.analysis, analysis, &asked,
    own
  };
  LvComparison comparison;

  if (records)
    record (grader, LV_COMPANION_TOKENS, own);
  else if (grader->candidate != NULL)
    judge_candidate (grader, &attempt, FALSE, "%s");
  else
    {
      lv_compare_tokens (&asked, own, analysis, &comparison);
      conclude (grader, verdict_of (&comparison), &comparison, _ ("in the list of tokens, %s"));
    }
}

/* A whole folder of failures needs its cause said. */
static void
mention_older_language (Grader *grader)
{
  g_autoptr (LvAnalysis) analysis = analyse (grader, TRUE);
  const LvDiagnostic *error = lv_analysis_first_error (analysis);

  if (error == NULL || error->edition != NULL || analysis->language->recognise_older == NULL)
    return;

  g_autofree char *older = analysis->language->recognise_older (grader->source, error);
  g_autofree char *reason = older != NULL ? grader->grade->comparison.reason : NULL;

  if (older != NULL)
    grader->grade->comparison.reason =
        g_strdup_printf (_ ("%s; is this %s? Lavagna doesn’t run that"), reason, older);
}

static void
try_all (Grader *grader)
{
  g_autofree char *text = read_text (grader, grader->test->path);
  g_autoptr (LvSource) source = text != NULL ? lv_source_new (text, -1) : NULL;

  if (source == NULL)
    return;
  grader->source = source;
  if (!grader->options.tokens)
    {
      try_running (grader);
      try_without_check (grader);
    }
  try_tokens (grader);
  if (has_failed (grader) && grader->candidate == NULL)
    mention_older_language (grader);
  if (grader->was_judged || grader->grade->verdict != LV_VERDICT_PASSED)
    return;
  if (grader->grade->n_recorded > 0)
    grader->grade->verdict = LV_VERDICT_RECORDED;
  else
    give_up (grader, LV_VERDICT_SKIPPED, g_strdup (_ ("nothing says what it should do")));
}

LvGrade *
lv_grade (const LvTest *test, const LvCandidate *candidate, const LvGradingOptions *options)
{
  LvGrade *grade = g_new0 (LvGrade, 1);
  Grader grader = { .test = test, .candidate = candidate, .options = *options, .grade = grade };
  gint64 start = g_get_monotonic_time ();

  *grade = (LvGrade){ test, LV_VERDICT_PASSED, .skips_check = options->analysis.skip_check };
  grade->skips_check |= test->rule != NULL && test->rule->endings == 0;
  if (test->language != NULL)
    try_all (&grader);
  else
    give_up (&grader, LV_VERDICT_SKIPPED,
             g_strdup (test->is_stray
                           ? _ ("it does not seem to be a program")
                           : _ ("neither its text nor its neighbours tell its language")));
  grade->duration = g_get_monotonic_time () - start;
  return grade;
}

void
lv_grade_free (LvGrade *grade)
{
  lv_comparison_clear (&grade->comparison);
  g_free (grade);
}
