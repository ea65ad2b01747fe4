/* What the tests of the token and tree views share. */
#pragma once

#include "lv-harness.h"

/* Puts the cursor at a line and column that count from 0. */
void lv_test_place_cursor (LvDocument *document, int line, int column);

/* Opens a program whose line `n`, from 0, assigns to `x<n>`. The window owns the result. */
LvDocument *lv_test_open_assignments (LvWindow *window, guint n_lines);

/* Returns a new copy of the text that was last copied. */
char *lv_test_copied_text (gpointer widget);

/* Returns a new array of the widget's controllers of a type. */
GPtrArray *lv_test_controllers (gpointer widget, GType type);

/* Tells the widget's controllers that the pointer is at a point. */
void lv_test_point (gpointer widget, double x, double y);

/* Gives a key to the widget's controllers, one of which must take it, and waits for a frame. */
void lv_test_press (LvWindow *window, gpointer widget, guint key);
