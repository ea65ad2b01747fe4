/* The document's prepared input, which a run reads before the console asks. */
#pragma once

#include "run/lv-run-pane.h"

#define LV_TYPE_INPUT_PANE (lv_input_pane_get_type ())
G_DECLARE_FINAL_TYPE (LvInputPane, lv_input_pane, LV, INPUT_PANE, LvRunPane)
