/* The controls, beside the tab bar, for how a program is read: its language, chosen or detected,
 * whether tolerated forms are errors, and whether an optional static check is skipped.
 *
 * Its actions are language.choose (s: an id, or "" to detect), language.strict and
 * language.skip-check. */
#pragma once

#include "common/lv-pane.h"

#define LV_TYPE_LANGUAGE_PICKER (lv_language_picker_get_type ())
G_DECLARE_FINAL_TYPE (LvLanguagePicker, lv_language_picker, LV, LANGUAGE_PICKER, LvPane)
