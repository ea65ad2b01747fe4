/* The page of one tab: the program's text, with the bars for finding and for going to a line.
 * Grabbing its focus focuses the text.
 *
 * Actions, whose keys it binds itself, but for the last:
 *   editor.find, editor.find-next, editor.find-previous, editor.replace, editor.go-to-line,
 *   editor.close-bars, editor.toggle-comment, editor.mend, editor.toggle-breakpoint */
#pragma once

#include "common/lv-pane.h"

#define LV_TYPE_EDITOR (lv_editor_get_type ())
G_DECLARE_FINAL_TYPE (LvEditor, lv_editor, LV, EDITOR, LvPane)
