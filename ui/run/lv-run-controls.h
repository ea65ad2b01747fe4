/* The buttons that run, stop and step a program. It puts the action group "run" on its window:
 * start, stop, pause, step, back, next-statement, continue-back, and prepare-input, whose
 * parameter replaces the text of the Input tab. */
#pragma once

#include "run/lv-run-pane.h"

#define LV_TYPE_RUN_CONTROLS (lv_run_controls_get_type ())
G_DECLARE_FINAL_TYPE (LvRunControls, lv_run_controls, LV, RUN_CONTROLS, LvRunPane)
