/* Writes what a type check has logged as rules of inference, filled in with the program's terms. */
#pragma once

#include "languages/lv-type-log.h"
#include "stages/lv-recording-private.h"

/* Returns the new inference about the node of `step`, as far as it is known at the scene's step.
 * `typed` is the tree that the check has given its types to. */
LvInference *lv_judgement_infer (LvScene *scene, const LvTypeLog *log, const LvTree *typed,
                                 const LvJudgement *step);
