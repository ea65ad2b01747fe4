/* The panes, and how they are arranged: which are shown, how large, and which fills the window.
 *
 * Each stage has its own arrangement: see lv-layout.h. A place is "editor", "tokens", "grammar",
 * "tree", "console", "variables" or "reference"; or, in the stages of a language's formal rules,
 * "semantics", "state" or "command". The actions are:
 *   show-<place>       whether it is shown; the editor always is
 *   maximise (s)       the place that is alone in the window, or "" for none
 *   focus (s)          shows a place or one of the console's pages, and focuses it
 *   toggle-maximised, hide, grow ((ii): steps in width and height)    act on the focused place
 *   reset              goes back to the first arrangements
 *
 * Focusing the workspace focuses the editor, or the place that is maximised. */
#pragma once

#include "window/lv-tabs.h"

#define LV_TYPE_WORKSPACE (lv_workspace_get_type ())
G_DECLARE_FINAL_TYPE (LvWorkspace, lv_workspace, LV, WORKSPACE, AdwBin)

/* The workspace owns both. The tabs stand in the editor's place. */
LvTabs *lv_workspace_get_tabs (LvWorkspace *self);
GActionGroup *lv_workspace_get_actions (LvWorkspace *self);

/* Gives every pane the document, which may be NULL. */
void lv_workspace_show_document (LvWorkspace *self, LvDocument *document);
