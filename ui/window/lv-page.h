/* One tab: a document, its editor, and the file that it is kept in step with.
 *
 * Signals, none with arguments:
 *   changed    something that the tab, the status bar or the drafts show of it is different */
#pragma once

#include <adwaita.h>

#include "document/lv-contents.h"
#include "document/lv-document.h"
#include "window/lv-tab-state.h"

#define LV_TYPE_PAGE (lv_page_get_type ())
G_DECLARE_FINAL_TYPE (LvPage, lv_page, LV, PAGE, AdwBin)

/* Makes the page that `state` describes. `contents` are what its file holds now; or NULL if it has
 * none, or if the state has a text and the file is lost. */
LvPage *lv_page_new (LvExtensions *extensions, const LvTabState *state, LvContents *contents);

/* Returns the new state that would bring the page back. That of a page which is going to be
 * discarded has no unsaved text, and is NULL if that leaves nothing. */
LvTabState *lv_page_get_state (LvPage *self);

/* The page owns what these return. The path is NULL if there is no file. */
LvDocument *lv_page_get_document (LvPage *self);
GtkWidget *lv_page_get_editor (LvPage *self);
const char *lv_page_get_path (LvPage *self);
const LvTextFormat *lv_page_get_format (LvPage *self);

/* The document's title, with whatever tells it from those of the other tabs. */
const char *lv_page_get_name (LvPage *self);
void lv_page_set_name (LvPage *self, const char *name);

/* Whether the page is of the file that `contents` came from, by whatever name. */
gboolean lv_page_has_file (LvPage *self, const LvContents *contents);

/* Whether closing it would lose text; whether its file is gone; and whether it is an empty tab or
 * an example that has not been touched, which another tab may replace. */
gboolean lv_page_is_unsaved (LvPage *self);
gboolean lv_page_is_deleted (LvPage *self);
gboolean lv_page_is_disposable (LvPage *self);

/* Looks at the file. If it has changed the page reloads it, or asks if there are edits. */
void lv_page_check_file (LvPage *self);

/* These ask the user whatever they need to, and say why if they fail. */
void lv_page_save (LvPage *self);
void lv_page_save_as (LvPage *self);
void lv_page_save_compiled (LvPage *self);

/* Lets the user save or discard unsaved text, then calls `callback` with `data`; at once if there
 * is none. What was discarded stays so until the next edit or lv_page_keep(). */
typedef void (*LvConsentFunc) (LvPage *page, gboolean may_close, gpointer data);
void lv_page_ask_to_close (LvPage *self, LvConsentFunc callback, gpointer data);
gboolean lv_page_may_close (LvPage *self);
void lv_page_keep (LvPage *self);
