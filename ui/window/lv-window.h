/* The one window of a running copy. */
#pragma once

#include "window/lv-tabs.h"

#define LV_TYPE_WINDOW (lv_window_get_type ())
G_DECLARE_FINAL_TYPE (LvWindow, lv_window, LV, WINDOW, AdwApplicationWindow)

/* Makes a window, which GTK owns, with the tabs that were left last time and then those of
 * `files`. If there are neither it greets the user with the gallery and an example. */
LvWindow *lv_window_new (GtkApplication *application, GFile **files, int n_files);

/* The window owns both. The document is NULL until the first has been read. */
LvTabs *lv_window_get_tabs (LvWindow *self);
LvDocument *lv_window_get_document (LvWindow *self);
