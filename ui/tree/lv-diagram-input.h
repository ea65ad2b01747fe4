/* What the mouse, the touchpad and the keyboard do in the diagram. */
#pragma once

#include "tree/lv-diagram.h"

/* Adds the controllers, which act on `state` and live as long as the diagram. */
void lv_diagram_add_input (LvDiagram *diagram, LvTreeState *state);
