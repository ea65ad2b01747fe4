#include "run/lv-step-bar.h"

struct _LvStepBar
{
  LvRunPane parent_instance;
};

G_DEFINE_FINAL_TYPE (LvStepBar, lv_step_bar, LV_TYPE_RUN_PANE)

static void
lv_step_bar_class_init (LvStepBarClass *class)
{
}

static void
lv_step_bar_init (LvStepBar *self)
{
}
