/* The base of every widget that shows the run of the window's current document. */
#pragma once

#include "common/lv-pane.h"
#include "run/lv-player.h"

#define LV_TYPE_RUN_PANE (lv_run_pane_get_type ())
G_DECLARE_DERIVABLE_TYPE (LvRunPane, lv_run_pane, LV, RUN_PANE, LvPane)

struct _LvRunPaneClass
{
  LvPaneClass parent_class;

  /* The run or the stage has changed, or the pane is new or has another document. */
  void (*update) (LvRunPane *self, const LvRunInfo *run);
};

/* The runner and the player of the pane's document, which owns them; NULL without a document. */
LvRunner *lv_run_pane_get_runner (LvRunPane *self);
LvPlayer *lv_run_pane_get_player (LvRunPane *self);

/* The stage of its document; LV_STAGE_NONE without one. */
LvStage lv_run_pane_get_stage (LvRunPane *self);

/* What the pane is to show, borrowed. Without a document it is a run that never began. */
const LvRunInfo *lv_run_pane_get_run (LvRunPane *self);
