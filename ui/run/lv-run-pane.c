#include "run/lv-run-pane.h"

G_DEFINE_ABSTRACT_TYPE (LvRunPane, lv_run_pane, LV_TYPE_PANE)

static void
lv_run_pane_class_init (LvRunPaneClass *class)
{
}

static void
lv_run_pane_init (LvRunPane *self)
{
}
