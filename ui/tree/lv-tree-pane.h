/* The syntax tree of the current document, as a diagram or an outline, and the grammar rule of
 * the selected node. */
#pragma once

#include "common/lv-pane.h"

#define LV_TYPE_TREE_PANE (lv_tree_pane_get_type ())
G_DECLARE_FINAL_TYPE (LvTreePane, lv_tree_pane, LV, TREE_PANE, LvPane)
