/* The window's pages: opening them in order, closing them with consent, and keeping their drafts.
 *
 * Signals:
 *   changed                   there is another current page, or it has changed
 *   opened (const LvTabState *)   a page that the user asked for has become the current one */
#pragma once

#include "window/lv-page.h"

#define LV_TYPE_TABS (lv_tabs_get_type ())
G_DECLARE_FINAL_TYPE (LvTabs, lv_tabs, LV, TABS, AdwBin)

AdwTabView *lv_tabs_get_view (LvTabs *self);

/* The current page. There is always one, except while the first is being read. */
LvPage *lv_tabs_get_current (LvTabs *self);

/* Brings back the tabs that ended copies have left, and returns whether there were any. */
gboolean lv_tabs_restore (LvTabs *self);

/* Opens a tab after those already asked for, and takes `state`. A file that is open has its tab
 * selected; otherwise a current page that is disposable is replaced. */
void lv_tabs_open (LvTabs *self, LvTabState *state);

/* Goes to the next tab if `distance` is 1, and to the previous one if it is -1, round the ends. */
void lv_tabs_switch (LvTabs *self, int distance);

/* Adds an empty tab in the current one's language. */
void lv_tabs_add_empty (LvTabs *self);

/* Returns whether the window may close now. If not, it asks about each unsaved page, and closes
 * the window unless the user cancels. */
gboolean lv_tabs_ask_to_close (LvTabs *self);

/* Writes the drafts for the last time, and closes every document. */
void lv_tabs_shut_down (LvTabs *self);
