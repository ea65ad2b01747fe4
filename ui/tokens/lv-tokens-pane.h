/* The tokens of the current document, linked both ways with the editor and the tree. */
#pragma once

#include "common/lv-pane.h"

#define LV_TYPE_TOKENS_PANE (lv_tokens_pane_get_type ())
G_DECLARE_FINAL_TYPE (LvTokensPane, lv_tokens_pane, LV, TOKENS_PANE, LvPane)
