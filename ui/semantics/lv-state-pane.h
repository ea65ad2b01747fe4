/* The tables and the values of a scene's configuration: Γ; or ρ, σ, γ and ℓ. */
#pragma once

#include "common/lv-pane.h"

#define LV_TYPE_STATE_PANE (lv_state_pane_get_type ())
G_DECLARE_FINAL_TYPE (LvStatePane, lv_state_pane, LV, STATE_PANE, LvPane)
