#include "run/lv-run-status.h"

struct _LvRunStatus
{
  LvRunPane parent_instance;
};

G_DEFINE_FINAL_TYPE (LvRunStatus, lv_run_status, LV_TYPE_RUN_PANE)

static void
lv_run_status_class_init (LvRunStatusClass *class)
{
}

static void
lv_run_status_init (LvRunStatus *self)
{
}
