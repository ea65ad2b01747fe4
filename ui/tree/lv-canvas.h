/* A scrollable window onto a large drawing, which can be panned and zoomed.
 * It scales with its font, so the window's own zoom reaches it. A subclass draws.
 *
 * Areas are in the drawing's units, and points in the widget's pixels. */
#pragma once

#include <adwaita.h>

#include "tree/lv-figure.h"

#define LV_TYPE_CANVAS (lv_canvas_get_type ())
G_DECLARE_DERIVABLE_TYPE (LvCanvas, lv_canvas, LV, CANVAS, GtkWidget)

struct _LvCanvasClass
{
  GtkWidgetClass parent_class;
};

/* Sets the size of the drawing, and scrolls by `right` and `down` units, so that a part which has
 * moved by as much stays still on screen. */
void lv_canvas_set_drawing (LvCanvas *self, double width, double height, double right, double down);

/* The part of the drawing that is in view, and how many pixels a unit takes. */
LvArea lv_canvas_get_view (LvCanvas *self);
double lv_canvas_get_scale (LvCanvas *self);

/* How many units the widget is wide when it is not zoomed. */
double lv_canvas_get_room (LvCanvas *self);

/* Turns a point into a place in the drawing. */
void lv_canvas_locate (LvCanvas *self, double *x, double *y);

/* Scrolls as little as shows `area`, and with it as much of `context` as fits. */
void lv_canvas_reveal (LvCanvas *self, LvArea area, LvArea context, gboolean animate);

/* Scrolls by some pixels. */
void lv_canvas_pan (LvCanvas *self, double right, double down);

/* The user's zoom, which is 1 at first. Setting it keeps the middle of the view still, and zooming
 * at a point that point. Fitting shows the whole drawing, as far as zooming out can. */
double lv_canvas_get_zoom (LvCanvas *self);
void lv_canvas_set_zoom (LvCanvas *self, double zoom);
void lv_canvas_zoom_at (LvCanvas *self, double zoom, double x, double y);
void lv_canvas_fit (LvCanvas *self);

/* The zoom if the user has chosen it, and else 0; and putting such a value back. */
double lv_canvas_get_chosen_zoom (LvCanvas *self);
void lv_canvas_restore_zoom (LvCanvas *self, double zoom);

/* Shrinks a wide drawing a little, if the user has not zoomed, so that more of it shows. */
void lv_canvas_suggest_zoom (LvCanvas *self);

/* What one press of a key or one notch of the wheel multiplies the zoom by. */
#define LV_ZOOM_STEP 1.2
