/* One row of the variables pane: a scope's title, or a variable with its cells. */
#pragma once

#include <gtk/gtk.h>

#include "engine/lv-moment.h"

#define LV_TYPE_VARIABLE_ROW (lv_variable_row_get_type ())
G_DECLARE_FINAL_TYPE (LvVariableRow, lv_variable_row, LV, VARIABLE_ROW, GtkBox)

/* Returns a new line of text that says all that the row of `variable` shows. */
char *lv_variable_describe (const LvVariable *variable);

/* Shows the title of `scope`. */
void lv_variable_row_show_scope (LvVariableRow *self, const LvScope *scope);

/* `variable` belongs to `moment`. Its name takes `name_width` characters, so that values align. */
void lv_variable_row_show_variable (LvVariableRow *self, LvMoment *moment,
                                    const LvVariable *variable, guint name_width);
