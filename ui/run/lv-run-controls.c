#include "run/lv-run-controls.h"

struct _LvRunControls
{
  LvRunPane parent_instance;
};

G_DEFINE_FINAL_TYPE (LvRunControls, lv_run_controls, LV_TYPE_RUN_PANE)

static void
lv_run_controls_class_init (LvRunControlsClass *class)
{
}

static void
lv_run_controls_init (LvRunControls *self)
{
}
