/* Shows one configuration: the command that remains, with the part that the next step rewrites
 * marked, and beside it the tables and values, with what the last step changed highlighted. */
#pragma once

#include <gtk/gtk.h>

#include "languages/lv-semantics.h"

#define LV_TYPE_STATE_VIEW (lv_state_view_get_type ())
G_DECLARE_FINAL_TYPE (LvStateView, lv_state_view, LV, STATE_VIEW, GtkBox)

/* Copies what it needs from `configuration`. */
void lv_state_view_show (LvStateView *self, const LvConfiguration *configuration);
