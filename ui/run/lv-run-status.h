/* The status bar's words for what the run is doing. */
#pragma once

#include "run/lv-run-pane.h"

#define LV_TYPE_RUN_STATUS (lv_run_status_get_type ())
G_DECLARE_FINAL_TYPE (LvRunStatus, lv_run_status, LV, RUN_STATUS, LvRunPane)
