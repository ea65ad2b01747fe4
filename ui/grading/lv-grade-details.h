/* One result in full: its reason, any program, and the expected and the actual output side by side.
 * Its button activates the action "grading.open". */
#pragma once

#include <adwaita.h>

#include "grading/lv-grade-item.h"

#define LV_TYPE_GRADE_DETAILS (lv_grade_details_get_type ())
G_DECLARE_FINAL_TYPE (LvGradeDetails, lv_grade_details, LV, GRADE_DETAILS, AdwBin)

/* Shows `result`, and keeps nothing of it. */
void lv_grade_details_show (LvGradeDetails *self, const LvResult *result);
