#include "run/lv-console-pane.h"

struct _LvConsolePane
{
  LvRunPane parent_instance;
};

G_DEFINE_FINAL_TYPE (LvConsolePane, lv_console_pane, LV_TYPE_RUN_PANE)

static void
lv_console_pane_class_init (LvConsolePaneClass *class)
{
}

static void
lv_console_pane_init (LvConsolePane *self)
{
}
