/* Reading and writing users' files, alike for the window and the command line. Errors are in
 * G_FILE_ERROR, and their messages name the cause but not the file. */
#pragma once

#include <glib.h>

/* Returns the new contents of a file, refusing one of over `limit` bytes before it is read whole.
 */
GBytes *lv_file_read (const char *path, gsize limit, GError **error);

/* The same for what is left to read from an open file, which stays open. */
GBytes *lv_file_read_descriptor (int descriptor, gsize limit, GError **error);

/* Returns the new text of a file of at most LV_MAX_SOURCE_BYTES, as lv_decode() gives it. */
char *lv_file_read_text (const char *path, GError **error);

/* Replaces a file atomically and durably, keeping its permissions and any symbolic link to it. On
 * failure the old file is intact. */
gboolean lv_file_write (const char *path, GBytes *contents, GError **error);

/* Writes all of `data` to an open file, waiting if it must. */
gboolean lv_file_write_descriptor (int descriptor, const char *data, gsize length, GError **error);

/* Sets `error` to the cause that the errno value `number` stands for, and returns FALSE. */
gboolean lv_file_fail (int number, GError **error);

/* Returns the new path that has `extension`, dot included, in place of any that `path` has. */
char *lv_file_with_extension (const char *path, const char *extension);
