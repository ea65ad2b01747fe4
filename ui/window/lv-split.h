/* Dividers that keep their proportion, whatever the window's size, and are remembered. */
#pragma once

#include <gtk/gtk.h>

/* Ties the share that `paned` gives its first child to the setting that the paned is named for.
 * If its second child divides the same row again, the room of a pane that is hidden there goes to
 * the first child, and the other pane keeps its size. */
void lv_split_bind (GtkPaned *paned);

/* Names a bound paned for a divider of a layout: at rest, where `layout` is NULL, for the setting
 * "split-<divider>"; else for an entry of "stage-splits", with the share `usual` until it has one.
 * A stage's hidden pane leaves its room to its neighbour. */
void lv_split_name (GtkPaned *paned, const char *layout, const char *divider, double usual);

/* Puts the divider where it belongs, after a change of its name or of what is shown. */
void lv_split_apply (GtkPaned *paned);

/* Moves the nearest shown divider of `orientation` around `widget`, so that the widget grows by
 * `steps`, or shrinks if they are negative. */
void lv_split_grow (GtkWidget *widget, GtkOrientation orientation, int steps);
