/* Grades as the JUnit XML that continuous-integration services read. */
#pragma once

#include "host/grading/lv-grade.h"

/* Returns the new report on an array of LvGrade, as one suite called `name`. */
GBytes *lv_junit_report (const char *name, const GPtrArray *grades);
