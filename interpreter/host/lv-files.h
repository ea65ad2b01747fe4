/* Reading and writing users' files, alike for the window and the command line. Errors are in
 * G_FILE_ERROR, and their messages name the cause but not the file. */
#pragma once

#include <glib.h>

/* Returns the new contents of a file, refusing one of over `limit` bytes before it is read whole.
 */
GBytes *lv_file_read (const char *path, gsize limit, GError **error);

/* Replaces a file atomically and durably, keeping its permissions and any symbolic link to it. On
 * failure the old file is intact. */
gboolean lv_file_write (const char *path, GBytes *contents, GError **error);
