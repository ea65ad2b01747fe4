/* Makes a program on which the candidate is wrong as small as it will go. */
#pragma once

#include "host/hunt/lv-trials.h"

/* Returns a new reference to a specimen with the same symptom: the smallest found before the trials
 * are over. It relies on an open point only if `specimen` does. */
LvSpecimen *lv_shrink (LvTrials *trials, LvSpecimen *specimen);
