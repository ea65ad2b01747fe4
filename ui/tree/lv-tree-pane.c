#include "tree/lv-tree-pane.h"

struct _LvTreePane
{
  LvPane parent_instance;
};

G_DEFINE_FINAL_TYPE (LvTreePane, lv_tree_pane, LV_TYPE_PANE)

static void
lv_tree_pane_class_init (LvTreePaneClass *class)
{
}

static void
lv_tree_pane_init (LvTreePane *self)
{
}
