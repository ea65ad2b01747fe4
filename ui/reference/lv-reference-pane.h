/* The reference card of the document's language: each form it has, and what that means. */
#pragma once

#include "common/lv-pane.h"

#define LV_TYPE_REFERENCE_PANE (lv_reference_pane_get_type ())
G_DECLARE_FINAL_TYPE (LvReferencePane, lv_reference_pane, LV, REFERENCE_PANE, LvPane)
