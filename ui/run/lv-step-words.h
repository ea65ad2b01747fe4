/* Puts one step of a run into words. Each result is new. */
#pragma once

#include "engine/lv-moment.h"

/* Pango markup for the expression being reduced, "r * n → 24 * n → 24 * 5 → 120"; or, when there
 * is none, for the statement that comes next or the way the run ended. */
char *lv_step_words_reduction (const LvMoment *moment, const LvSource *source);

/* A message that says what a short circuit skipped and what wrapped around; or NULL. */
char *lv_step_words_flags (const LvMoment *moment, const LvSource *source);

/* "Step 12 of 40". */
char *lv_step_words_position (const LvMoment *moment);
