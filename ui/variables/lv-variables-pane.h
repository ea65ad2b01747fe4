/* The variables of a run that has paused or ended, scope by scope. */
#pragma once

#include "run/lv-run-pane.h"

#define LV_TYPE_VARIABLES_PANE (lv_variables_pane_get_type ())
G_DECLARE_FINAL_TYPE (LvVariablesPane, lv_variables_pane, LV, VARIABLES_PANE, LvRunPane)
