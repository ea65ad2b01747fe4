/* One row of the outline: a node's role, label, type and value, after the arrow that folds it. */
#pragma once

#include "tree/lv-tree-state.h"

#define LV_TYPE_OUTLINE_ROW (lv_outline_row_get_type ())
G_DECLARE_FINAL_TYPE (LvOutlineRow, lv_outline_row, LV, OUTLINE_ROW, GtkBox)

/* Shows `node`, of the tree of `state`, indented by `depth` levels. */
void lv_outline_row_show (LvOutlineRow *self, LvTreeState *state, const LvNode *node, guint depth);
