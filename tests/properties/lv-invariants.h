/* What must be true of the analysis of any text at all. */
#pragma once

#include "languages/lv-analysis.h"

/* Aborts unless spans lie within the text and nest, diagnostics are single lines in order, and a
 * tree without errors has the shapes that the engine relies on and a grammar rule for each node. */
void lv_assert_invariants (const LvAnalysis *analysis);
