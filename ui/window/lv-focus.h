/* Sees that the keyboard always goes somewhere sensible.
 *
 * Left to itself, GTK lets the focus stay on the item of a closed menu or in a hidden pane, where
 * no key works, or moves it to a button, which swallows what is typed. */
#pragma once

#include <gtk/gtk.h>

/* From now on, a click on a button of `window` leaves the focus where it is. When a popover closes,
 * or the focused widget is hidden, removed or disabled, the focus goes back to where it last was;
 * else to the pane that it was in; else to `home`, by gtk_widget_grab_focus(). */
void lv_focus_keep (GtkWindow *window, GtkWidget *home);

/* Focuses the content of a pane, or of the one that an AdwBin holds; failing that, whatever in it
 * can have the focus. Returns whether anything could. */
gboolean lv_focus_enter (GtkWidget *pane);
