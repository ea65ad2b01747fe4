/* The timeline of a run and the expression being reduced. It shows only while one is stepping. */
#pragma once

#include "run/lv-run-pane.h"

#define LV_TYPE_STEP_BAR (lv_step_bar_get_type ())
G_DECLARE_FINAL_TYPE (LvStepBar, lv_step_bar, LV, STEP_BAR, LvRunPane)
