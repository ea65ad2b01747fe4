/* Comparing lists of token names. */
#pragma once

#include "host/grading/lv-comparison.h"

/* As lv_compare(), for lists whose names are parted by commas or white space. A difference is shown
 * in its line of the source of `analysis`. */
void lv_compare_tokens (const LvExpectation *expectation, const LvBehaviour *behaviour,
                        const LvAnalysis *analysis, LvComparison *comparison);
