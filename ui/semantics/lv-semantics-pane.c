#include "semantics/lv-semantics-pane.h"

struct _LvSemanticsPane
{
  LvPane parent_instance;
};

G_DEFINE_FINAL_TYPE (LvSemanticsPane, lv_semantics_pane, LV_TYPE_PANE)

static void
lv_semantics_pane_class_init (LvSemanticsPaneClass *class)
{
}

static void
lv_semantics_pane_init (LvSemanticsPane *self)
{
}
