/* Grading one program of a test folder, alike for the command line and the window. */
#pragma once

#include "host/grading/lv-candidate.h"
#include "host/grading/lv-comparison.h"

/* Long enough for a Java machine to start on a busy server. */
#define LV_DEFAULT_TEST_TIMEOUT (10 * G_TIME_SPAN_SECOND)

/* All of it is borrowed. */
typedef struct
{
  LvAnalysisOptions analysis;
  LvRunOptions run;     /* a timeout of 0 is LV_DEFAULT_TEST_TIMEOUT */
  char *const *command; /* the interpreter to grade; NULL for Lavagna's */
  GRegex *ignore;       /* what is removed from all that it prints; or NULL */
  gboolean tokens;      /* whether to grade only lists of tokens, which the command then prints */
  gboolean record;      /* whether to write the expected files that are missing */
  const gint *stop;     /* any thread may set it; the grade then means nothing */
} LvGradingOptions;

/* In the order in which they matter to a reader. */
typedef enum
{
  LV_VERDICT_FAILED,
  LV_VERDICT_NOTED, /* it differs, but relies on a point that the course leaves open */
  LV_VERDICT_SKIPPED,
  LV_VERDICT_RECORDED, /* nothing was expected, but will be from now on */
  LV_VERDICT_PASSED,
  LV_N_VERDICTS
} LvVerdict;

/* A program may be tried in several ways, and passes only if it passes each. */
typedef struct
{
  const LvTest *test; /* borrowed */
  LvVerdict verdict;
  LvComparison
      comparison;       /* of the try that failed, else the first; all but a pass have a reason */
  gboolean skips_check; /* whether that try had -ntc */
  guint n_recorded;     /* files written */
  gint64 duration;      /* in microseconds */
} LvGrade;

/* Tries `test`, which must outlive the result, with `candidate` or else with Lavagna. The caller
 * owns the result. Hosts go through lv-examiner.h, which sets the timeout and finds the candidate.
 */
LvGrade *lv_grade (const LvTest *test, const LvCandidate *candidate,
                   const LvGradingOptions *options);
void lv_grade_free (LvGrade *grade);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LvGrade, lv_grade_free)
