/* The row of tabs. AdwTabBar gives every tab one width, which cuts names short, and lets the
 * current tab slip out of view when the bar narrows. The tabs of a notebook do neither. */
#pragma once

#include <adwaita.h>

/* Keeps an empty page in `strip` for each page of `view`, which has none yet. Choosing, moving or
 * closing a tab there does the same in the view. */
void lv_tab_strip_bind (GtkNotebook *strip, AdwTabView *view);
