/* One error or warning in the list of problems. Its Fix button activates the action
 * "problems.mend" with the row's index. */
#pragma once

#include <gtk/gtk.h>

#include "text/lv-diagnostic.h"
#include "text/lv-source.h"

#define LV_TYPE_PROBLEM_ROW (lv_problem_row_get_type ())
G_DECLARE_FINAL_TYPE (LvProblemRow, lv_problem_row, LV, PROBLEM_ROW, GtkListBoxRow)

/* Returns the new plain text of all that a row shows of `problem`. */
char *lv_problem_describe (const LvDiagnostic *problem, const LvSource *source);

/* Makes the row, which is in its list already, show `problem`. It keeps neither argument. */
void lv_problem_row_show (LvProblemRow *self, const LvDiagnostic *problem, const LvSource *source);
