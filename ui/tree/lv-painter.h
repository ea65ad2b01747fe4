/* Draws a figure: its edges, its boxes, and the marks of the selection and of a stepped run. */
#pragma once

#include "tree/lv-pen.h"

/* What to draw. Any of the boxes may be NULL. */
typedef struct
{
  const LvFigure *figure;
  LvInks inks;
  LvArea area; /* what lies outside it is left out */
  const LvBox *selected;
  const LvBox *hovered;
  const LvBox *handled; /* shows the handle that folds it */
  const LvBox *current; /* what a step is at */
  gboolean has_failed;  /* there */
  gboolean is_growing;  /* the edges that lead to `current` may yet change */
} LvPainting;

void lv_paint (const LvPainting *painting, LvPen *pen);

/* Where the handle that folds or unfolds a box is. */
LvArea lv_handle_area (const LvBox *box);
