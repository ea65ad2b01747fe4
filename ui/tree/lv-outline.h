/* The syntax tree as an indented list, with the same folds and marks as the diagram. */
#pragma once

#include <adwaita.h>

#include "tree/lv-tree-state.h"

#define LV_TYPE_OUTLINE (lv_outline_get_type ())
G_DECLARE_FINAL_TYPE (LvOutline, lv_outline, LV, OUTLINE, AdwBin)

/* Gives the outline, once, the state that it shows. It keeps a reference. */
void lv_outline_set_state (LvOutline *self, LvTreeState *state);
