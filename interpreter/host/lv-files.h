/* Reading and writing users' files, alike for the window and the command line. Errors are in
 * G_FILE_ERROR, and their messages name the cause but not the file. */
#pragma once

#include "system/lv-system-files.h"

/* Returns the new contents of a file, refusing one of over `limit` bytes before it is read whole.
 */
GBytes *lv_file_read (const char *path, gsize limit, GError **error);

/* The same for what is left to read from an open file, which stays open. */
GBytes *lv_file_read_descriptor (int descriptor, gsize limit, GError **error);

/* Returns the new text of a file of at most LV_MAX_SOURCE_BYTES, as lv_decode() gives it. */
char *lv_file_read_text (const char *path, GError **error);

/* Gives a file new contents, durably, and keeps all else: its owner, permissions, attributes and
 * links. On failure the old contents are intact, or else the error names a backup of them. */
gboolean lv_file_write (const char *path, GBytes *contents, GError **error);

/* Puts a new file in the place of any old one, always in one step. It is for Lavagna's own files,
 * which have nothing else to keep. */
gboolean lv_file_replace (const char *path, GBytes *contents, GError **error);

/* These two are for a file that is named on the command line. One that the process already writes
 * to, as /dev/stdout is, is continued, and a named pipe is waited for. Any other is written as by
 * lv_file_write(); or is opened empty, giving a new descriptor, or -1 with errno set. */
gboolean lv_file_write_output (const char *path, GBytes *contents, GError **error);
int lv_file_open_output (const char *path);

/* Writes all of `data` to an open file, waiting if it must. */
gboolean lv_file_write_descriptor (int descriptor, const char *data, gsize length, GError **error);

/* Sets `error` to the cause that the errno value `number` stands for, and returns FALSE. */
gboolean lv_file_fail (int number, GError **error);

/* Returns a new array of the names in a folder, in which `test2` comes before `test10`. */
GPtrArray *lv_file_list_folder (const char *folder, GError **error);

/* The part of `path` after its last separator. */
const char *lv_file_last_name (const char *path);

/* Returns a new copy of `path` with `/` between its names, whatever the system puts there. */
char *lv_file_with_slashes (const char *path);

/* Returns the new path that has `extension`, dot included, in place of any that `path` has. */
char *lv_file_with_extension (const char *path, const char *extension);
