/* Keeps a text view at its place while GTK is still measuring a long text.
 *
 * Lines have no height until they are measured, which takes seconds after opening a large file.
 * Meanwhile the lines further down keep moving to other pixels. */
#pragma once

#include <gtk/gtk.h>

/* Makes `view` the child of `scroller`. While its lines wrap, it does not scroll sideways. */
void lv_scrolling_attach (GtkScrolledWindow *scroller, GtkTextView *view);
