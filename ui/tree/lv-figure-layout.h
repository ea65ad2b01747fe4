/* Where the boxes of a figure go. Only lv_figure_new() needs it. */
#pragma once

#include "tree/lv-figure.h"

/* Fills in the boxes and the size of a figure that has the rest. */
void lv_figure_lay_out (LvFigure *figure, const LvFolds *folds, double room);
