/* Which of a program's tokens the list shows, and in which rows. */
#pragma once

#include "languages/lv-analysis.h"

/* Returns the new, ascending array of the guint indexes of the tokens whose name or text holds
 * `word`, in any letter case. */
GArray *lv_filter_tokens (const LvAnalysis *analysis, const char *word);

/* The first row of such an array whose token's index is at least `index`, or its length. */
guint lv_filter_find (GArray *matches, guint index);
