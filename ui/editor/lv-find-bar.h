/* The bar that finds and replaces text. It is hidden until it is opened. */
#pragma once

#include <adwaita.h>

#include "editor/lv-code-view.h"

#define LV_TYPE_FIND_BAR (lv_find_bar_get_type ())
G_DECLARE_FINAL_TYPE (LvFindBar, lv_find_bar, LV, FIND_BAR, AdwBin)

/* Shows the bar and focuses it, to search for the selected text if there is any. It keeps a
 * reference to `view` until it is closed. */
void lv_find_bar_open (LvFindBar *self, LvCodeView *view, gboolean to_replace);
void lv_find_bar_close (LvFindBar *self);

/* Selects the match after or before the selection, going round at the ends. It opens the bar if
 * need be. */
void lv_find_bar_move (LvFindBar *self, LvCodeView *view, gboolean forwards);
