/* The base of every widget that shows the run of the window's current document. */
#pragma once

#include "common/lv-pane.h"

#define LV_TYPE_RUN_PANE (lv_run_pane_get_type ())
G_DECLARE_DERIVABLE_TYPE (LvRunPane, lv_run_pane, LV, RUN_PANE, LvPane)

struct _LvRunPaneClass
{
  LvPaneClass parent_class;
};
