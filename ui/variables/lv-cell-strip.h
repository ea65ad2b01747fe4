/* A row of indexed cells. It draws only those in view, so their number costs nothing. */
#pragma once

#include <gtk/gtk.h>

#include "engine/lv-moment.h"

#define LV_TYPE_CELL_STRIP (lv_cell_strip_get_type ())
G_DECLARE_FINAL_TYPE (LvCellStrip, lv_cell_strip, LV, CELL_STRIP, GtkBox)

/* Shows `cells`, which belong to `moment`, of which it keeps a reference; and scrolls to the
 * touched one. With NULL, or no cells, the strip hides. */
void lv_cell_strip_set_cells (LvCellStrip *self, LvMoment *moment, const LvCells *cells);

/* Scrolls back to the first cell. */
void lv_cell_strip_rewind (LvCellStrip *self);
