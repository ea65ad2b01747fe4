/* The application. Each start is a process with a window of its own, so that it takes the locale
 * and the extensions of the shell that it was started from, and needs no session bus. */
#pragma once

#include <adwaita.h>

#define LV_TYPE_APPLICATION (lv_application_get_type ())
G_DECLARE_FINAL_TYPE (LvApplication, lv_application, LV, APPLICATION, AdwApplication)

/* The caller owns the result. */
LvApplication *lv_application_new (void);

/* Returns the new file that an argument of the command line names, by its path or its address. */
GFile *lv_application_file_for_argument (const char *argument);
