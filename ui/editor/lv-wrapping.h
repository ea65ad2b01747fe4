/* How the editor shows long lines while a stage is stepped. */
#pragma once

#include <gtk/gtk.h>

/* Wraps the view's long lines, unless its text is very long; or stops doing so. */
void lv_wrapping_set (GtkTextView *view, gboolean is_wanted);
