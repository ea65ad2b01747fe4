/* A run's output and error, and the prompt at which its input is typed. */
#pragma once

#include "run/lv-run-pane.h"

#define LV_TYPE_CONSOLE_PANE (lv_console_pane_get_type ())
G_DECLARE_FINAL_TYPE (LvConsolePane, lv_console_pane, LV, CONSOLE_PANE, LvRunPane)
