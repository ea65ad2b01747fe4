/* Placing the notice that stands over an empty pane. */
#pragma once

#include <gtk/gtk.h>

/* A handler for GtkOverlay::get-child-position that gives the child the whole overlay. GTK would
 * make a wrapping label as tall as it is at its narrowest, and so push it out of a low pane. */
gboolean lv_overlay_cover (GtkWidget *overlay, GtkWidget *child, GdkRectangle *place);
