/* A folder that records a window's tabs: the key file `tabs.ini`, and a plain text for each draft.
 * docs/files-and-limits.md describes the format, which later versions must go on reading. */
#pragma once

#include "window/lv-tab-state.h"

/* Adds the tabs that `folder` records to `states`. It adds none and returns FALSE if any of them
 * cannot be read, or if a later version wrote them. */
gboolean lv_draft_folder_read (const char *folder, GPtrArray *states);

/* Records `states`, so that at every instant the folder holds either them or the ones before. */
gboolean lv_draft_folder_write (const char *folder, const GPtrArray *states, GError **error);

/* Removes the folder and the files in it. */
void lv_draft_folder_remove (const char *folder);
