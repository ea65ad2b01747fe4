/* Puts one step into words. Each result that is not const is new. */
#pragma once

#include "engine/lv-moment.h"
#include "stages/lv-scene.h"

/* Pango markup for the expression being reduced, "r * n → 24 * n → 24 * 5 → 120"; or, when there
 * is none, for the statement that comes next or the way the run ended. */
char *lv_step_words_reduction (const LvMoment *moment, const LvSource *source);

/* A message that says what a short circuit skipped and what wrapped around; or NULL. */
char *lv_step_words_flags (const LvMoment *moment, const LvSource *source);

/* "Step 12 of 40". */
char *lv_step_words_position (guint64 step, guint64 last);

/* Pango markup for the last token that the parser has taken, a dot, and those that come next. */
char *lv_step_words_tokens (const LvScene *scene);

/* The name of a stage; and of its larger strides, forwards and back. */
const char *lv_step_words_stage (LvStage stage);
const char *lv_step_words_stride (LvStage stage, gboolean forwards);
