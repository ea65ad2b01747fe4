/* What the tests of the engine share: running a program for its result, and a moment as text. */
#pragma once

#include "engine/lv-stepper.h"
#include "languages/lv-analysis.h"

/* Analyses a program that must have no errors, without the optional check. */
LvAnalysis *lv_trial_analyse (const LvLanguage *language, const char *text);

/* An endless input of numbers. `data` points to a guint that counts the lines read. */
LvInputStatus lv_trial_read_line (gpointer data, GString *line);

/* Returns a run's new output, followed by its error and that error's span if it failed. */
char *lv_trial_run (const LvAnalysis *analysis, const LvRunOptions *options);

/* Returns the same, having asserted that marked code, fast code and native code all give it, and in
 * as many steps. If any of them runs out of time, it returns NULL instead. */
char *lv_trial_run_every_way (const LvAnalysis *analysis, const LvRunOptions *limits);

/* Returns the same for a stepper that stands at `moment`, leaving out the echo of its input. */
char *lv_trial_result (LvStepper *stepper, const LvMoment *moment);

/* Returns a new text that tells all that a moment holds, but for how far the run has been. */
char *lv_trial_describe (const LvMoment *moment);

/* Return new texts for the parts of it: its reductions, and its variables, each on one line. */
char *lv_trial_reductions (const LvMoment *moment);
char *lv_trial_variables (const LvMoment *moment);

/* How many seeds a property gets, which LAVAGNA_SEEDS sets for a longer search. */
guint lv_trial_count_seeds (void);

/* Returns a new copy of `text` with scraps put in or pieces cut out, so many `times`. */
char *lv_trial_damage (const char *text, guint32 seed, guint times);

/* Add a test, which is given the language, as /ID/name. */
void lv_trial_add (const LvLanguage *language, const char *name, GTestDataFunc test);
void lv_trial_add_for_each_language (const char *name, GTestDataFunc test);
