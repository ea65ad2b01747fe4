#include "host/lv-files.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <poll.h>
#include <string.h>
#include <unistd.h>

#include "text/lv-encoding.h"
#include "text/lv-huge-pages.h"
#include "text/lv-limits.h"

#define FIRST_ROOM 4096

/* As many as Linux follows before it takes them for a loop. */
#define MOST_LINKS 40

static const char *
describe_errno (int number)
{
  switch (number)
    {
    case ENOENT:
      return _ ("there is no such file or folder");
    case EISDIR:
      return _ ("it is a folder, not a file");
    case ENOTDIR:
      return _ ("it is not a folder, or does not lie in one");
    case EACCES:
    case EPERM:
      return _ ("permission is denied");
    case ENOSPC:
      return _ ("the disk is full: no space is left on it");
    case EROFS:
      return _ ("the disk is read-only");
    default:
      return g_strerror (number);
    }
}

gboolean
lv_file_fail (int number, GError **error)
{
  g_set_error_literal (error, G_FILE_ERROR, g_file_error_from_errno (number),
                       describe_errno (number));
  return FALSE;
}

/* Whether a call that has just failed is worth making again. A descriptor that was inherited may
 * be non-blocking, so this also waits for it. */
static gboolean
should_retry (int descriptor, short event)
{
  if (errno != EAGAIN)
    return errno == EINTR;
  poll (&(struct pollfd){ descriptor, event }, 1, -1);
  return TRUE;
}

static GBytes *
refuse_size (gsize limit, GError **error)
{
  g_set_error (error, G_FILE_ERROR, G_FILE_ERROR_FAILED,
               _ ("it is larger than the limit of %u MiB"), (guint)(limit >> 20));
  return NULL;
}

GBytes *
lv_file_read_descriptor (int descriptor, gsize limit, GError **error)
{
  struct stat status;
  guint64 size = fstat (descriptor, &status) == 0 && S_ISREG (status.st_mode) ? status.st_size : 0;

  if (size > limit)
    return refuse_size (limit, error);

  /* One byte more lets a file's end be seen without growing the buffer. */
  gsize room = size > 0 ? size + 1 : FIRST_ROOM;
  gsize length = 0;
  g_autofree char *contents = lv_reallocate_large (NULL, room);

  while (length <= limit)
    {
      if (length == room)
        contents = lv_reallocate_large (contents, room *= 2);

      gssize count = read (descriptor, contents + length, room - length);

      if (count == 0)
        return g_bytes_new_take (g_steal_pointer (&contents), length);
      if (count > 0)
        length += count;
      else if (!should_retry (descriptor, POLLIN))
        {
          lv_file_fail (errno, error);
          return NULL;
        }
    }
  return refuse_size (limit, error);
}

GBytes *
lv_file_read (const char *path, gsize limit, GError **error)
{
  int descriptor = open (path, O_RDONLY | O_CLOEXEC | O_NOCTTY);

  if (descriptor < 0)
    {
      lv_file_fail (errno, error);
      return NULL;
    }

  GBytes *contents = lv_file_read_descriptor (descriptor, limit, error);

  close (descriptor);
  return contents;
}

char *
lv_file_read_text (const char *path, GError **error)
{
  g_autoptr (GBytes) bytes = lv_file_read (path, LV_MAX_SOURCE_BYTES, error);
  LvTextFormat format;

  return bytes != NULL ? lv_decode (bytes, &format, error) : NULL;
}

gboolean
lv_file_write_descriptor (int descriptor, const char *data, gsize length, GError **error)
{
  for (gsize done = 0; done < length;)
    {
      gssize count = write (descriptor, data + done, length - done);

      if (count >= 0)
        done += count;
      else if (!should_retry (descriptor, POLLOUT))
        return lv_file_fail (errno, error);
    }
  return TRUE;
}

/* The new path of what `path` finally points to, which need not exist. */
static char *
follow_links (const char *path)
{
  char *current = g_strdup (path);

  for (guint i = 0; i < MOST_LINKS; i++)
    {
      g_autofree char *target = g_file_read_link (current, NULL);
      g_autofree char *folder = g_path_get_dirname (current);

      if (target == NULL)
        break;
      g_free (current);
      current = g_build_filename (g_path_is_absolute (target) ? "/" : folder, target, NULL);
    }
  return current;
}

/* Some files, such as devices and those of some shared folders, cannot be synchronised. */
static gboolean
synchronise (int descriptor, GError **error)
{
  return fsync (descriptor) == 0 || errno == EINVAL || lv_file_fail (errno, error);
}

static gboolean
fill_and_close (int descriptor, GBytes *contents, GError **error)
{
  gboolean filled = lv_file_write_descriptor (descriptor, g_bytes_get_data (contents, NULL),
                                              g_bytes_get_size (contents), error)
                    && synchronise (descriptor, error);
  gboolean closed = close (descriptor) == 0;

  return filled && (closed || lv_file_fail (errno, error));
}

/* Only root may give a file away, and some disks have no permissions: neither is a reason to lose
 * the text, so failures are let pass. */
static void
copy_permissions (int descriptor, const struct stat *old)
{
  G_GNUC_UNUSED gboolean owned = fchown (descriptor, old->st_uid, old->st_gid) == 0
                                 || fchown (descriptor, -1, old->st_gid) == 0;

  fchmod (descriptor, old->st_mode & ALLPERMS);
}

/* A new name outlives a power cut only once its folder is on the disk. */
static void
synchronise_folder (const char *folder)
{
  int descriptor = open (folder, O_RDONLY | O_CLOEXEC);

  if (descriptor < 0)
    return;
  synchronise (descriptor, NULL);
  close (descriptor);
}

/* g_file_set_contents() would do, but for the old file's owner, and for its messages, which name
 * the temporary file. `old` is NULL for a new file. */
static gboolean
replace (const char *path, const struct stat *old, GBytes *contents, GError **error)
{
  g_autofree char *target = follow_links (path);
  g_autofree char *folder = g_path_get_dirname (target);
  g_autofree char *temporary = g_build_filename (folder, ".lavagna-XXXXXX", NULL);
  int descriptor = g_mkstemp_full (temporary, O_WRONLY | O_CLOEXEC, old != NULL ? 0600 : 0666);

  if (descriptor < 0)
    return lv_file_fail (errno, error);
  if (old != NULL)
    copy_permissions (descriptor, old);
  if (fill_and_close (descriptor, contents, error)
      && (rename (temporary, target) == 0 || lv_file_fail (errno, error)))
    {
      synchronise_folder (folder);
      return TRUE;
    }
  g_unlink (temporary);
  return FALSE;
}

gboolean
lv_file_write (const char *path, GBytes *contents, GError **error)
{
  struct stat old;

  if (stat (path, &old) != 0)
    return errno == ENOENT ? replace (path, NULL, contents, error) : lv_file_fail (errno, error);
  /* Renaming would get round a file's being read-only, and would destroy a device. */
  if (access (path, W_OK) != 0)
    return lv_file_fail (errno, error);
  if (S_ISREG (old.st_mode))
    return replace (path, &old, contents, error);

  int descriptor = open (path, O_WRONLY | O_CLOEXEC | O_NOCTTY | O_NONBLOCK);

  return descriptor >= 0 ? fill_and_close (descriptor, contents, error)
                         : lv_file_fail (errno, error);
}

char *
lv_file_with_extension (const char *path, const char *extension)
{
  const char *dot = strrchr (path, '.');
  int kept = dot != NULL && strchr (dot, '/') == NULL ? dot - path : (int)strlen (path);

  return g_strdup_printf ("%.*s%s", kept, path, extension);
}
