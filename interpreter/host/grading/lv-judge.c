#include "host/grading/lv-judge.h"

#include <glib/gi18n-lib.h>

#include "host/grading/lv-reliance.h"
#include "host/grading/lv-token-list.h"
#include "host/lv-files.h"

/* It takes `reason`. */
static LvVerdict
overrule (LvComparison *comparison, LvVerdict verdict, char *reason)
{
  g_free (comparison->reason);
  comparison->reason = reason;
  return verdict;
}

static void
compare (const LvAttempt *attempt, const LvExpectation *expectation, const LvBehaviour *behaviour,
         LvComparison *comparison)
{
  if (attempt->options->tokens)
    lv_compare_tokens (expectation, behaviour, attempt->analysis, comparison);
  else
    lv_compare (expectation, behaviour, comparison);
}

/* Lavagna's result says more than a name or a file can, so it is the measure wherever it fits them.
 */
static gboolean
is_own_the_measure (const LvAttempt *attempt)
{
  if (attempt->asked->endings == 0)
    return TRUE;
  return !attempt->options->tokens && lv_meets (attempt->asked, attempt->own);
}

static LvVerdict
skip_misnamed (const LvAttempt *attempt, LvComparison *comparison)
{
  const char *error = attempt->own->remark;

  lv_comparison_clear (comparison);
  *comparison = (LvComparison){ 0 };
  return overrule (comparison, LV_VERDICT_SKIPPED,
                   error == NULL
                       ? g_strdup (_ ("it is meant to fail, but is valid: Lavagna and your "
                                      "interpreter agree"))
                       : g_strdup_printf (_ ("it does not end as its name or folder says: Lavagna "
                                             "and your interpreter agree on `%s`"),
                                          error));
}

/* Returns the new message about the tolerated form at which the candidate stops just as --strict
 * would; or NULL if it does no such thing. */
static char *
find_refused_form (const LvAttempt *attempt, const LvBehaviour *theirs)
{
  const LvAnalysis *analysis = attempt->analysis;
  LvAnalysisOptions options = *attempt->analysis_options;

  options.strict = TRUE;
  options.skip_check = TRUE;
  options.tokens_only = attempt->options->tokens;

  g_autoptr (LvAnalysis) strict = lv_analyse (analysis->language, analysis->source, &options);
  const LvDiagnostic *error = lv_analysis_first_error (strict);
  char nothing[] = "";

  if (error == NULL || (attempt->own->endings & LV_ENDS_IN (error->phase)) != 0
      || !lv_meets (
          &(LvExpectation){ LV_ENDS_IN (error->phase), options.tokens_only ? NULL : nothing },
          theirs))
    return NULL;
  return g_strdup_printf (_ ("tolerated forms (line %u: %s)"),
                          lv_source_line_at (strict->source, error->span.start), error->message);
}

/* Returns the new list of the open points that could explain a difference at `line`, or NULL. */
static char *
list_reliances (const LvAttempt *attempt, guint line)
{
  const LvGradingOptions *options = attempt->options;
  g_autofree char *path = lv_test_find_companion (attempt->test, LV_COMPANION_INPUT);
  g_autofree char *text = path != NULL ? lv_file_read_text (path, NULL) : NULL;
  g_autoptr (LvSource) input = lv_source_new (text ?: "", -1);
  LvCase run = { attempt->analysis, attempt->analysis_options, lv_source_text (input),
                 &options->run, options->stop };
  g_autoptr (GPtrArray) points = lv_find_reliances (&run, line);
  GString *list = g_string_new (NULL);

  for (guint i = 0; i < points->len; i++)
    g_string_append_printf (list, "%s%s", i > 0 ? "; " : "",
                            _ (((const LvOpenPoint *)points->pdata[i])->name));
  return g_string_free (list, points->len == 0);
}

/* It takes `points`. */
static LvVerdict
note (LvComparison *comparison, char *points)
{
  char *reason = g_strdup_printf (_ ("%s; the program relies on what the course leaves open: %s"),
                                  comparison->reason, points);

  g_free (points);
  return overrule (comparison, LV_VERDICT_NOTED, reason);
}

/* A test that is named as failing is there for its own error, so stopping short of that is no
 * matter of choice. */
static LvVerdict
excuse (const LvAttempt *attempt, const LvBehaviour *theirs, LvComparison *comparison)
{
  g_autofree char *form = find_refused_form (attempt, theirs);
  gboolean must_fail = lv_test_named_endings (attempt->test) & LV_ENDS_IN_ANY_ERROR;

  if (form != NULL)
    return must_fail && !attempt->options->tokens ? LV_VERDICT_FAILED
                                                  : note (comparison, g_steal_pointer (&form));

  char *points = attempt->options->tokens ? NULL : list_reliances (attempt, comparison->line);

  return points != NULL ? note (comparison, points) : LV_VERDICT_FAILED;
}

LvVerdict
lv_judge (const LvAttempt *attempt, const LvBehaviour *theirs, LvComparison *comparison)
{
  g_auto (LvExpectation) ours = { 0 };
  gboolean follows_own = is_own_the_measure (attempt);
  gboolean is_broken = lv_candidate_get_trouble (attempt->candidate) != NULL;

  lv_expectation_from_behaviour (&ours, attempt->own);
  compare (attempt, follows_own ? &ours : attempt->asked, theirs, comparison);
  if (comparison->reason == NULL && is_broken
      && (theirs->endings != LV_ENDS_WELL || theirs->output->len == 0))
    return overrule (comparison, LV_VERDICT_FAILED,
                     g_strdup (_ ("your interpreter fails on a trivial program too, so this "
                                  "proves nothing")));
  if (comparison->reason == NULL)
    return LV_VERDICT_PASSED;
  if (is_broken || theirs->endings == 0)
    return LV_VERDICT_FAILED;
  if (follows_own || attempt->options->tokens)
    return excuse (attempt, theirs, comparison);
  if (attempt->asked->output == NULL && lv_meets (&ours, theirs))
    return skip_misnamed (attempt, comparison);
  return LV_VERDICT_FAILED;
}
