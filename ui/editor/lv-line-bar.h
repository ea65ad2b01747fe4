/* The bar that asks for a line to go to. It is hidden until it is opened. */
#pragma once

#include <adwaita.h>

#include "editor/lv-code-view.h"

#define LV_TYPE_LINE_BAR (lv_line_bar_get_type ())
G_DECLARE_FINAL_TYPE (LvLineBar, lv_line_bar, LV, LINE_BAR, AdwBin)

/* Shows the bar and focuses it. It must be hidden before `view` goes. */
void lv_line_bar_open (LvLineBar *self, LvCodeView *view);
