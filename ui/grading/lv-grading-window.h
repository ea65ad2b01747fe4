/* Check My Interpreter: the window that hunts for bugs in a student's interpreter, and runs a
 * course's test folder with it or with Lavagna. */
#pragma once

#include <adwaita.h>

#include "languages/lv-language.h"

#define LV_TYPE_GRADING_WINDOW (lv_grading_window_get_type ())
G_DECLARE_FINAL_TYPE (LvGradingWindow, lv_grading_window, LV, GRADING_WINDOW, AdwWindow)

/* Shows the one that belongs to `parent`, making it first, for `language`, if need be. It opens
 * programs through the parent's actions "win.open-to-step" and "win.open-text-to-step", and is
 * closed with the parent. GTK owns the result. */
LvGradingWindow *lv_grading_window_present (GtkWindow *parent, const LvLanguage *language);
