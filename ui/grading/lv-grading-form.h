/* Where the user says what to check: the language, the interpreter's command with its options, and
 * a test folder. It remembers a command for each language.
 *
 * Its buttons activate "grading.hunt", "grading.run" and "grading.choose". */
#pragma once

#include <adwaita.h>

#include "grading/lv-grading-job.h"

#define LV_TYPE_GRADING_FORM (lv_grading_form_get_type ())
G_DECLARE_FINAL_TYPE (LvGradingForm, lv_grading_form, LV, GRADING_FORM, AdwBin)

/* Shows `language`, and the command that is remembered for it. */
void lv_grading_form_set_language (LvGradingForm *self, const LvLanguage *language);

/* Shows the name of a folder, which need not be UTF-8. */
void lv_grading_form_set_folder (LvGradingForm *self, const char *path);
gboolean lv_grading_form_has_folder (LvGradingForm *self);

/* Fills `request` anew, for a hunt or else for the folder. If something is missing, it puts the
 * focus there and returns FALSE. */
gboolean lv_grading_form_read (LvGradingForm *self, gboolean hunts, LvGradingRequest *request);

/* Shows `language`, and remembers the request's command for it. */
void lv_grading_form_remember (LvGradingForm *self, const LvLanguage *language,
                               const LvGradingRequest *request);
