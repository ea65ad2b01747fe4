/* The window that runs a course's test folder, with Lavagna or with a student's own interpreter. */
#pragma once

#include <adwaita.h>

#define LV_TYPE_GRADING_WINDOW (lv_grading_window_get_type ())
G_DECLARE_FINAL_TYPE (LvGradingWindow, lv_grading_window, LV, GRADING_WINDOW, AdwWindow)

/* Shows the one that belongs to `parent`, making it first if need be. It opens programs through
 * the parent's action "win.open-to-step", and is closed with the parent. GTK owns the result. */
LvGradingWindow *lv_grading_window_present (GtkWindow *parent);
