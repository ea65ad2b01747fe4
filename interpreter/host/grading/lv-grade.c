#include "host/grading/lv-grade.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <string.h>
#include <unistd.h>

#include "host/grading/lv-candidate.h"
#include "host/lv-files.h"

typedef struct
{
  const LvTest *test;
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

static LvBehaviour *
run_on_input (const Grader *grader, char *const *command, gboolean skip_check, int input)
{
  const LvGradingOptions *options = &grader->options;

  if (command != NULL)
    {
      g_autoptr (LvCandidate) candidate = lv_candidate_new (
          grader->test->language,
          &(LvCandidateOptions){ command, NULL, options->run.timeout, options->stop });

      return lv_candidate_run (candidate, grader->test->path, skip_check, input, 0);
    }

  g_autoptr (LvAnalysis) analysis = analyse (grader, skip_check);

  return lv_behaviour_of_run (analysis, input, &options->run, options->stop);
}

/* Runs the program with `command`, or with Lavagna if that is NULL. */
static LvBehaviour *
run (const Grader *grader, char *const *command, gboolean skip_check)
{
  g_autofree char *path = lv_test_find_companion (grader->test, LV_COMPANION_INPUT);
  int input = open (path != NULL ? path : "/dev/null", O_RDONLY | O_CLOEXEC);
  g_autoptr (GError) error = NULL;
  LvBehaviour *behaviour;

  if (input >= 0)
    {
      behaviour = run_on_input (grader, command, skip_check, input);
      close (input);
      return behaviour;
    }
  lv_file_fail (errno, &error);
  behaviour = lv_behaviour_new ();
  lv_behaviour_lack_input (behaviour, error);
  return behaviour;
}

/* `context` is a format for the reason, which says what kind of try this was. */
static void
judge (Grader *grader, const LvExpectation *expectation, const LvBehaviour *behaviour,
       const char *context)
{
  LvGrade *grade = grader->grade;
  LvComparison comparison;

  lv_compare (expectation, behaviour, &comparison);
  if (comparison.reason != NULL)
    {
      g_autofree char *bare = comparison.reason;

      comparison.reason = g_strdup_printf (context, bare);
      grade->verdict = LV_VERDICT_FAILED;
    }
  if (comparison.reason != NULL || !grader->was_judged)
    {
      lv_comparison_clear (&grade->comparison);
      grade->comparison = comparison;
    }
  else
    lv_comparison_clear (&comparison);
  grader->was_judged = TRUE;
}

/* Anything by that name is left alone, even a link that leads nowhere. */
static gboolean
should_record (const Grader *grader, LvCompanion companion)
{
  g_autofree char *found = lv_test_find_companion (grader->test, companion);
  g_autofree char *path = lv_test_companion_path (grader->test, companion);

  return grader->options.record && found == NULL
         && faccessat (AT_FDCWD, path, F_OK, AT_SYMLINK_NOFOLLOW) != 0;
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

/* Where a folder expects nothing of a program, another interpreter has to agree with Lavagna. */
static void
expect_own_result (Grader *grader, LvExpectation *expectation)
{
  g_autoptr (LvBehaviour) own = run (grader, NULL, grader->grade->skips_check);

  if (own->endings != 0)
    lv_expectation_from_behaviour (expectation, own);
  else
    give_up (grader, LV_VERDICT_SKIPPED,
             g_strdup_printf (_ ("Lavagna has no result to compare with: %s"), own->remark));
}

static void
try_running (Grader *grader)
{
  g_auto (LvExpectation) expectation = { 0 };
  gboolean records = should_record (grader, LV_COMPANION_OUTPUT);

  read_expectation (grader, LV_COMPANION_OUTPUT, lv_test_named_endings (grader->test),
                    &expectation);
  if (!has_failed (grader) && expectation.endings == 0 && grader->options.command != NULL)
    expect_own_result (grader, &expectation);
  if (has_failed (grader) || (expectation.endings == 0 && !records))
    return;

  g_autoptr (LvBehaviour) behaviour =
      run (grader, grader->options.command, grader->grade->skips_check);

  if (expectation.endings != 0)
    judge (grader, &expectation, behaviour, "%s");
  if (records)
    record (grader, LV_COMPANION_OUTPUT, behaviour);
}

static void
try_without_check (Grader *grader)
{
  const LvFolderRule *rule = grader->test->rule;

  if (has_failed (grader) || rule == NULL || rule->endings == 0 || rule->unchecked_endings == 0)
    return;

  g_autoptr (LvBehaviour) behaviour = run (grader, grader->options.command, TRUE);

  judge (grader, &(LvExpectation){ rule->unchecked_endings }, behaviour, _ ("with -ntc, %s"));
  grader->grade->skips_check |= has_failed (grader);
}

/* There is no common way to ask another interpreter for its tokens. */
static void
try_tokens (Grader *grader)
{
  g_auto (LvExpectation) expectation = { 0 };
  gboolean records =
      lv_test_compares_tokens (grader->test) && should_record (grader, LV_COMPANION_TOKENS);

  if (!has_failed (grader) && grader->options.command == NULL)
    read_expectation (grader, LV_COMPANION_TOKENS, 0, &expectation);
  if (has_failed (grader) || (expectation.endings == 0 && !records))
    return;

  g_autoptr (LvAnalysis) analysis = analyse (grader, FALSE);
  g_autoptr (LvBehaviour) behaviour = lv_behaviour_of_lexer (analysis);

  if (records)
    record (grader, LV_COMPANION_TOKENS, behaviour);
  else
    judge (grader, &expectation, behaviour, _ ("in the list of tokens, %s"));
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
  try_running (grader);
  try_without_check (grader);
  try_tokens (grader);
  if (has_failed (grader) && grader->options.command == NULL)
    mention_older_language (grader);
  if (grader->was_judged || grader->grade->verdict != LV_VERDICT_PASSED)
    return;
  if (grader->grade->n_recorded > 0)
    grader->grade->verdict = LV_VERDICT_RECORDED;
  else
    give_up (grader, LV_VERDICT_SKIPPED, g_strdup (_ ("nothing says what it should do")));
}

LvGrade *
lv_grade (const LvTest *test, const LvGradingOptions *options)
{
  LvGrade *grade = g_new0 (LvGrade, 1);
  Grader grader = { .test = test, .options = *options, .grade = grade };
  gint64 start = g_get_monotonic_time ();

  *grade = (LvGrade){ test, LV_VERDICT_PASSED, .skips_check = options->analysis.skip_check };
  grade->skips_check |= test->rule != NULL && test->rule->endings == 0;
  if (options->run.timeout == 0)
    grader.options.run.timeout = LV_DEFAULT_TEST_TIMEOUT;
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
