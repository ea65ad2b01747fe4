/* Runs the candidate on specimens, on every core, for as long as a hunt may last. */
#pragma once

#include "host/hunt/lv-hunt.h"
#include "host/hunt/lv-specimen.h"

typedef struct LvTrials LvTrials;

/* It borrows both arguments, the second for its reports. The caller owns the result. */
LvTrials *lv_trials_new (const LvHuntOptions *options, const GPtrArray *findings);
void lv_trials_free (LvTrials *self);

/* How many it runs at once. */
guint lv_trials_get_width (const LvTrials *self);

/* How far the hunt has got, part of which only that can tell. */
LvHuntProgress lv_trials_get_progress (const LvTrials *self);
void lv_trials_set_probed (LvTrials *self, double fraction);

/* Whether the time is up, the hunt was stopped, or a program could not be written. */
gboolean lv_trials_are_over (const LvTrials *self);

/* Why a program could not be written, or NULL. They own it. */
const GError *lv_trials_get_error (const LvTrials *self);

/* Tries each LvSpecimen. Once they are over, the rest are left untried, and so without a symptom.
 */
void lv_trials_run (LvTrials *self, GPtrArray *specimens);

/* Tries one again, with more time, and returns whether it has the same symptom. */
gboolean lv_trials_confirm (LvTrials *self, LvSpecimen *specimen);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LvTrials, lv_trials_free)
