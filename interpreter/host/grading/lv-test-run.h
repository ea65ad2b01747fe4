/* Running a test's program on its input, with Lavagna or with a candidate. */
#pragma once

#include "host/grading/lv-candidate.h"

/* The caller owns each result. Without a file of input, the input is empty. */
LvBehaviour *lv_test_run_own (const LvTest *test, const LvAnalysis *analysis,
                              const LvRunOptions *options, const gint *stop);

/* No course asks an interpreter to cope with a byte-order mark, so the candidate gets a plain copy
 * of a file that has one. */
LvBehaviour *lv_test_run_candidate (const LvTest *test, const LvCandidate *candidate,
                                    gboolean skip_check);
