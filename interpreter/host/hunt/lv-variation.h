/* Random changes to a program, for the things that a generator's productions never vary. Each
 * returns a new text. */
#pragma once

#include "languages/lv-analysis.h"

/* Other names and another layout, with the same tokens and so the same meaning. */
char *lv_vary_spelling (const LvAnalysis *original, GRand *random);

/* Small numbers in place of the large, which would mostly overflow. */
char *lv_vary_numbers (const LvAnalysis *analysis, GRand *random);

/* One token left out, repeated or replaced, which most often leaves the program just short of
 * valid. */
char *lv_vary_token (const LvAnalysis *analysis, GRand *random);

/* Some lines of input, each with a number. */
char *lv_make_input (GRand *random);
