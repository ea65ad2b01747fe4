/* Opening, reading and writing files. Paths are in GLib's encoding for file names, bytes are never
 * translated, and children inherit no descriptor. A call that fails returns -1, FALSE or NULL with
 * errno set. Descriptors are closed with g_close(). */
#pragma once

#include <errno.h>
#include <glib.h>
#include <glib/gstdio.h>

typedef enum
{
  LV_OPEN_TO_READ,
  LV_OPEN_TO_UPDATE, /* to read and write a file that exists */
  LV_OPEN_DEVICE,    /* to write to what is no regular file, without waiting for a reader */
  LV_OPEN_EMPTY,     /* to write to a file that is made, or emptied */
} LvOpenMode;

typedef struct
{
  gboolean is_regular;
  guint64 size;
  guint64 disk; /* these two tell a file from all others, whatever its names */
  guint64 number;
} LvFileFacts;

/* The path of a file that is always empty. */
extern const char lv_system_null_device[];

/* These return a new descriptor. The second reads `text`, which must be only a few lines. */
int lv_system_open (const char *path, LvOpenMode mode);
int lv_system_open_text (const char *text);

/* Returns a new descriptor that holds the lock file at `path` for as long as it is open. It fails
 * if someone else holds it. A disk that has no locks grants them all. */
int lv_system_lock (const char *path);

/* Waits for at least a byte, or for the end, which gives 0. Unless `deadline` is 0, it fails with
 * ETIMEDOUT when the monotonic clock gets there, and the file must then not be read again. */
gssize lv_system_read (int descriptor, void *buffer, gsize size, gint64 deadline);

/* Waits until some of `data` is written, and returns how much. */
gssize lv_system_write (int descriptor, const char *data, gsize length);

gboolean lv_system_describe_path (const char *path, LvFileFacts *facts);
gboolean lv_system_describe_descriptor (int descriptor, LvFileFacts *facts);

/* Returns the new absolute path, free of links, of a file that exists. */
char *lv_system_real_path (const char *path);

/* Returns the new absolute path, without `.` or `..`, of the file that the system would open for
 * `path`. On POSIX, `..` after a symbolic link is the folder above the link's target, which GLib's
 * canonical names and GFile get wrong. Other links keep their names. */
char *lv_system_absolute_path (const char *path);

static inline gboolean
lv_is_same_file (const LvFileFacts *one, const LvFileFacts *other)
{
  return one->disk == other->disk && one->number == other->number;
}
