/* The rule of inference at which the types or the small steps stand: its premises over a bar, and
 * its conclusion under it. To a screen reader it also tells the rest of the configuration. */
#pragma once

#include "common/lv-pane.h"

#define LV_TYPE_SEMANTICS_PANE (lv_semantics_pane_get_type ())
G_DECLARE_FINAL_TYPE (LvSemanticsPane, lv_semantics_pane, LV, SEMANTICS_PANE, LvPane)
