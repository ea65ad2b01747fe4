/* A line of text in a list, whose size does not depend on the text.
 *
 * A list keeps some two hundred rows, and would measure all of their labels whenever their texts
 * change; a cell's label is laid out only when it is in view. */
#pragma once

#include <gtk/gtk.h>

#define LV_TYPE_CELL (lv_cell_get_type ())
G_DECLARE_FINAL_TYPE (LvCell, lv_cell, LV, CELL, GtkWidget)

/* Sets the least and the natural width, in characters, and where the text stands within it. */
void lv_cell_set_size (LvCell *self, int least, int natural, float alignment);

/* Sets the plain text, and its one CSS class, which may be NULL. */
void lv_cell_set_text (LvCell *self, const char *text, const char *css_class);

/* For filling the rows of lists. Like the above, they cost nothing when the widget is already so.
 * A label without text is hidden. */
void lv_label_update (GtkLabel *label, const char *text, const char *css_class);
void lv_cell_set_class (GtkWidget *widget, const char *css_class, gboolean present);
