/* Keeps a window's tabs and their unsaved text on the disk.
 *
 * Each running copy writes a folder of its own and holds a lock on it, which the system drops
 * however the copy ends. The next copy to start adopts the folders that are not locked. */
#pragma once

#include <gio/gio.h>

#include "window/lv-tab-state.h"

typedef struct LvDrafts LvDrafts;

/* The caller owns the result. Nothing is written until there is something to keep. */
LvDrafts *lv_drafts_new (void);

/* Records `states`, which it takes, before it returns; then gives up the folder and frees
 * `drafts`. */
void lv_drafts_close (LvDrafts *drafts, GPtrArray *states);

/* Returns the new array of the tabs that ended copies have left. Their folders are removed once
 * this one's has been written. */
GPtrArray *lv_drafts_adopt (LvDrafts *drafts);

/* Records `states`, which it takes, on a worker thread. A later call wins over an earlier one. */
void lv_drafts_keep (LvDrafts *drafts, GPtrArray *states, GAsyncReadyCallback callback,
                     gpointer data);
gboolean lv_drafts_keep_finish (GAsyncResult *result, GError **error);
