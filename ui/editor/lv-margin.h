/* The two columns of icons beside the line numbers: breakpoints and the arrow of the current step,
 * then problems. A click on a problem's bulb mends it; one anywhere else in the gutter sets or
 * clears a breakpoint. */
#pragma once

#include "editor/lv-highlights.h"

#define LV_TYPE_MARGIN (lv_margin_get_type ())
G_DECLARE_FINAL_TYPE (LvMargin, lv_margin, LV, MARGIN, GtkSourceGutterRenderer)

/* Gives `view` a margin, which keeps references to the other two arguments. */
void lv_margin_attach (GtkSourceView *view, LvDocument *document, LvHighlights *highlights);
