/* What a terminal and the console show under an error line. */
#pragma once

#include "text/lv-diagnostic.h"
#include "text/lv-source.h"

/* Returns new plain text in whole lines: the line of source, cut around the place if it is long,
 * carets under the place, and the hint if there is one. */
char *lv_excerpt_format (const LvSource *source, const LvDiagnostic *diagnostic);
