#include "host/grading/lv-judge.h"

#include <glib/gi18n-lib.h>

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

static LvVerdict
excuse (const LvAttempt *attempt, const LvBehaviour *theirs, LvComparison *comparison)
{
  return LV_VERDICT_FAILED;
}

LvVerdict
lv_judge (const LvAttempt *attempt, const LvBehaviour *theirs, LvComparison *comparison)
{
  g_auto (LvExpectation) ours = { 0 };
  gboolean follows_own = is_own_the_measure (attempt);
  gboolean is_broken = lv_candidate_get_trouble (attempt->candidate) != NULL;

  lv_expectation_from_behaviour (&ours, attempt->own);
  compare (attempt, follows_own ? &ours : attempt->asked, theirs, comparison);
  if (comparison->reason == NULL && is_broken && theirs->endings != LV_ENDS_WELL)
    return overrule (comparison, LV_VERDICT_FAILED,
                     g_strdup (_ ("your interpreter fails on a trivial program too, so its error "
                                  "proves nothing")));
  if (comparison->reason == NULL)
    return LV_VERDICT_PASSED;
  if (is_broken || theirs->endings == 0)
    return LV_VERDICT_FAILED;
  if (follows_own)
    return excuse (attempt, theirs, comparison);
  if (!attempt->options->tokens && lv_test_named_endings (attempt->test) != 0
      && attempt->asked->output == NULL && lv_meets (&ours, theirs))
    return skip_misnamed (attempt, comparison);
  return LV_VERDICT_FAILED;
}
