/* The command that remains to run, with the part that the next small step rewrites. */
#pragma once

#include "common/lv-pane.h"

#define LV_TYPE_COMMAND_PANE (lv_command_pane_get_type ())
G_DECLARE_FINAL_TYPE (LvCommandPane, lv_command_pane, LV, COMMAND_PANE, LvPane)
