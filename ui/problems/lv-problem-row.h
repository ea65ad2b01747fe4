/* One error or warning in the list of problems. Its buttons activate the actions "problems.mend"
 * and "problems.mend-all" with the row's index, and "win.choose-language". */
#pragma once

#include <gtk/gtk.h>

#include "languages/lv-analysis.h"

#define LV_TYPE_PROBLEM_ROW (lv_problem_row_get_type ())
G_DECLARE_FINAL_TYPE (LvProblemRow, lv_problem_row, LV, PROBLEM_ROW, GtkListBoxRow)

/* Returns the new plain text of all that a row shows of `problem`. */
char *lv_problem_describe (const LvDiagnostic *problem, const LvSource *source);

/* Makes the row, which is in its list already, show `problem`. It keeps neither argument. */
void lv_problem_row_show (LvProblemRow *self, const LvDiagnostic *problem,
                          const LvAnalysis *analysis);
