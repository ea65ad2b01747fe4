/* The pages under the editor: Console, Problems and Input.
 * When one asks to be presented, the panel turns to it and asks the same. */
#pragma once

#include "common/lv-pane.h"

#define LV_TYPE_PANEL (lv_panel_get_type ())
G_DECLARE_FINAL_TYPE (LvPanel, lv_panel, LV, PANEL, LvPane)

/* Turns to "console", "problems" or "input". Returns whether there is such a page. */
gboolean lv_panel_select (LvPanel *self, const char *name);
