/* What the fuzz targets share. */
#pragma once

#include <stdint.h>

#include "languages/lv-analysis.h"

/* libFuzzer's entry point, which each target defines. */
int LLVMFuzzerTestOneInput (const uint8_t *data, size_t size);

/* Exports the analysis and, if it has no error, runs it briefly in every way there is. It aborts
 * if the optimiser makes a difference. */
void lv_fuzz_exercise (const LvAnalysis *analysis);
