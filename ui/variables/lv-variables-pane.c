#include "variables/lv-variables-pane.h"

struct _LvVariablesPane
{
  LvRunPane parent_instance;
};

G_DEFINE_FINAL_TYPE (LvVariablesPane, lv_variables_pane, LV_TYPE_RUN_PANE)

static void
lv_variables_pane_class_init (LvVariablesPaneClass *class)
{
}

static void
lv_variables_pane_init (LvVariablesPane *self)
{
}
