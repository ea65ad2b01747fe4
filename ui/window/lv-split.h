/* Dividers that keep their proportion, whatever the window's size, and are remembered. */
#pragma once

#include <gtk/gtk.h>

/* Ties the share that `paned` gives its first child to the setting that the paned is named for.
 * If its second child divides the same row again, the room of a pane that is hidden there goes to
 * the first child, and the other pane keeps its size. */
void lv_split_bind (GtkPaned *paned);

/* Moves the nearest shown divider of `orientation` around `widget`, so that the widget grows by
 * `steps`, or shrinks if they are negative. */
void lv_split_grow (GtkWidget *widget, GtkOrientation orientation, int steps);
