/* Dividers that keep their proportion, whatever the window's size, and are remembered. */
#pragma once

#include <gtk/gtk.h>

/* Ties the share that `paned` gives its first child to the setting that the paned is named for. */
void lv_split_bind (GtkPaned *paned);

/* Moves the nearest shown divider of `orientation` around `widget`, so that the widget grows by
 * `steps`, or shrinks if they are negative. */
void lv_split_grow (GtkWidget *widget, GtkOrientation orientation, int steps);
