/* What it takes to save a file without risk to it. The rules of lv-system-files.h hold here too. */
#pragma once

#include "system/lv-system-files.h"

/* Makes a file whose name is `pattern` with its XXXXXX filled in, and returns a new descriptor to
 * write to it. */
int lv_system_create_temporary (char *pattern, gboolean is_private);

gboolean lv_system_may_write (const char *path);
gboolean lv_system_seek (int descriptor, gsize offset);
gboolean lv_system_truncate (int descriptor, gsize length);

/* These wait until a file's contents, or a folder's names, are on the disk. What cannot be
 * synchronised, such as a device, counts as done. */
gboolean lv_system_synchronise (int descriptor);
void lv_system_synchronise_folder (const char *folder);

/* Whether a new file might take the place of the one at `path`, with nothing lost. */
gboolean lv_system_can_replace (const char *path);

/* Gives an open file the owner, permissions and attributes of the one at `path`, and tells whether
 * it now has them all. It does not set errno. */
gboolean lv_system_make_alike (int descriptor, const char *path);

/* Returns a new descriptor that continues one by which this process already writes to `file`, or -1
 * if there is none. */
int lv_system_continue_stream (const LvFileFacts *file);
