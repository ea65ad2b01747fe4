#include "tokens/lv-tokens-pane.h"

struct _LvTokensPane
{
  LvPane parent_instance;
};

G_DEFINE_FINAL_TYPE (LvTokensPane, lv_tokens_pane, LV_TYPE_PANE)

static void
lv_tokens_pane_class_init (LvTokensPaneClass *class)
{
}

static void
lv_tokens_pane_init (LvTokensPane *self)
{
}
