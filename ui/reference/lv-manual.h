/* The manual, in a window of its own, since a system need have no program that shows Markdown. */
#pragma once

#include <adwaita.h>

#define LV_TYPE_MANUAL (lv_manual_get_type ())
G_DECLARE_FINAL_TYPE (LvManual, lv_manual, LV, MANUAL, AdwWindow)

/* Shows the manual's contents, or brings it forward if it is open. It closes with `parent`. */
void lv_manual_present (GtkWindow *parent);
