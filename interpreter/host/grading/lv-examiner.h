/* Grading the programs of one folder, with a candidate for each of their languages. */
#pragma once

#include "host/grading/lv-grade.h"

typedef struct LvExaminer LvExaminer;

/* Tries the options' command, if there is one, on the trivial programs of each language that the
 * LvTest in `tests` are in; that takes a few runs. The caller owns the result. */
LvExaminer *lv_examiner_new (const GPtrArray *tests, const LvGradingOptions *options);
void lv_examiner_free (LvExaminer *examiner);

/* What the user must see before any grade, as lv-candidate.h gives it. Each may be NULL. */
const char *lv_examiner_get_trouble (const LvExaminer *examiner);
const char *lv_examiner_get_lessons (const LvExaminer *examiner);

/* Tries one of the tests, which must outlive the result. The caller owns that. */
LvGrade *lv_examiner_grade (const LvExaminer *examiner, const LvTest *test);

/* Whether all was skipped, given how many programs got each verdict. That is no success. */
gboolean lv_nothing_was_checked (const guint counts[LV_N_VERDICTS]);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LvExaminer, lv_examiner_free)
