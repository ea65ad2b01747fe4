/* The pane that shows a program's small steps, for a language that has a small-step machine. */
#pragma once

#include "common/lv-pane.h"

#define LV_TYPE_SEMANTICS_PANE (lv_semantics_pane_get_type ())
G_DECLARE_FINAL_TYPE (LvSemanticsPane, lv_semantics_pane, LV, SEMANTICS_PANE, LvPane)
