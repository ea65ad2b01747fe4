/* The syntax tree drawn as a figure, which follows the cursor and a stepped run. */
#pragma once

#include "tree/lv-canvas.h"
#include "tree/lv-tree-state.h"

#define LV_TYPE_DIAGRAM (lv_diagram_get_type ())
G_DECLARE_FINAL_TYPE (LvDiagram, lv_diagram, LV, DIAGRAM, LvCanvas)

/* Gives the diagram, once, the state that it shows. It keeps a reference. */
void lv_diagram_set_state (LvDiagram *self, LvTreeState *state);

/* The figure on screen, which the diagram owns; NULL if there is none of the latest analysis. A
 * figure is made in the frame after a change, or some time later if the tree is large. */
LvFigure *lv_diagram_get_figure (LvDiagram *self);

/* Whether the figure on screen shows every change so far. */
gboolean lv_diagram_is_current (LvDiagram *self);
