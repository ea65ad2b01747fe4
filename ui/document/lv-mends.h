/* Finding every problem of one kind in a program, and the edits that mend them. Any thread may. */
#pragma once

#include "languages/lv-analysis.h"

/* The most that are mended at once. Editing a buffer in more places would stall the window. */
#define LV_MAX_MENDS 10000

/* In characters of the text as the edits before it have left it. */
typedef struct
{
  guint start;
  guint length;
  char *replacement;
} LvEdit;

/* Whether `problem` has a mend, and the program has or may have another of its kind. */
gboolean lv_mends_has_others (const LvAnalysis *analysis, const LvDiagnostic *problem);

/* Returns a new array of the LvEdit that mend the problems like `model`, also those that `analysis`
 * does not list. `options` are those with which it was made. */
GArray *lv_mends_find_all (const LvAnalysis *analysis, LvAnalysisOptions options,
                           const LvDiagnostic *model);
