#include "run/lv-input-pane.h"

struct _LvInputPane
{
  LvRunPane parent_instance;
};

G_DEFINE_FINAL_TYPE (LvInputPane, lv_input_pane, LV_TYPE_RUN_PANE)

static void
lv_input_pane_class_init (LvInputPaneClass *class)
{
}

static void
lv_input_pane_init (LvInputPane *self)
{
}
