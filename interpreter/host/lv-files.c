#include "host/lv-files.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "text/lv-encoding.h"
#include "text/lv-huge-pages.h"
#include "text/lv-limits.h"

#define FIRST_ROOM 4096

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

/* The length of `path` up to the end of its last `..`, or 0 if it has none. */
static gsize
measure_climb (const char *path)
{
  g_autofree char *closed = g_strconcat (path, "/", NULL);
  const char *last = g_strrstr (closed, "/../");

  return last != NULL ? last - closed + strlen ("/..") : 0;
}

char *
lv_file_absolute_path (const char *path)
{
  g_autofree char *here = g_get_current_dir ();
  g_autofree char *whole = g_build_filename (g_path_is_absolute (path) ? "/" : here, path, NULL);
  gsize length = measure_climb (whole);

  if (length == 0)
    return g_canonicalize_filename (whole, NULL);

  g_autofree char *climb = g_strndup (whole, length);
  g_autofree char *top = realpath (climb, NULL);
  const char *rest = whole + length + strspn (whole + length, "/");

  /* A path that leads nowhere is left so, for whoever opens it to say why. */
  return top != NULL ? g_canonicalize_filename (rest, top) : g_steal_pointer (&whole);
}

char *
lv_file_with_extension (const char *path, const char *extension)
{
  const char *dot = strrchr (path, '.');
  int kept = dot != NULL && strchr (dot, '/') == NULL ? dot - path : (int)strlen (path);

  return g_strdup_printf ("%.*s%s", kept, path, extension);
}
