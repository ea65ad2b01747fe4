/* Sapy's static check, which is all about labels. */
#pragma once

#include "languages/lv-language.h"

/* Reports repeated labels and jumps into a FOR, and warns of jumps to a label that is missing. */
void lv_sapy_check_labels (const LvSource *source, LvTree *tree, LvDiagnostics *diagnostics);
