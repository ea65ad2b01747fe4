/* The list of a program's errors, then its warnings, led by the error that ended its run, if one
 * did. The notifying property "count", a guint, is how many there are. */
#pragma once

#include "common/lv-pane.h"

#define LV_TYPE_PROBLEMS_PANE (lv_problems_pane_get_type ())
G_DECLARE_FINAL_TYPE (LvProblemsPane, lv_problems_pane, LV, PROBLEMS_PANE, LvPane)
