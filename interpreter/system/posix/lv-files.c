#include "system/lv-system-files.h"

#include <fcntl.h>
#include <glib-unix.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

const char lv_system_null_device[] = "/dev/null";

int
lv_system_open (const char *path, LvOpenMode mode)
{
  static const int flags_of_mode[] = {
    [LV_OPEN_TO_READ] = O_RDONLY,
    [LV_OPEN_TO_UPDATE] = O_RDWR,
    [LV_OPEN_DEVICE] = O_WRONLY | O_NONBLOCK,
    [LV_OPEN_EMPTY] = O_WRONLY | O_TRUNC,
  };
  int flags = flags_of_mode[mode] | O_CLOEXEC | O_NOCTTY;
  int descriptor = open (path, flags);

  /* In a sticky folder, Linux may refuse O_CREAT for another user's file, writable though it is. */
  if (descriptor < 0 && errno == ENOENT && mode == LV_OPEN_EMPTY)
    return open (path, flags | O_CREAT, 0666);
  return descriptor;
}

int
lv_system_open_text (const char *text)
{
  int ends[2];

  if (!g_unix_open_pipe (ends, FD_CLOEXEC, NULL))
    return -1;
  lv_system_write (ends[1], text, strlen (text));
  close (ends[1]);
  return ends[0];
}

int
lv_system_lock (const char *path)
{
  int descriptor = open (path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);

  if (descriptor < 0 || flock (descriptor, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK)
    return descriptor;
  close (descriptor);
  return -1;
}

/* Returns FALSE if the deadline comes first. */
static gboolean
wait_for (int descriptor, short event, gint64 deadline)
{
  for (;;)
    {
      gint64 left = deadline - g_get_monotonic_time ();
      int milliseconds = deadline != 0 ? MIN (left / 1000 + 1, G_MAXINT) : -1;

      if (deadline != 0 && left < 0)
        {
          errno = ETIMEDOUT;
          return FALSE;
        }
      if (poll (&(struct pollfd){ descriptor, event }, 1, milliseconds) > 0)
        return TRUE;
    }
}

/* Whether a call that has just failed is worth making again. A descriptor that was inherited may
 * be non-blocking, so this also waits for it. */
static gboolean
should_retry (int descriptor, short event, gint64 deadline)
{
  return errno == EAGAIN ? wait_for (descriptor, event, deadline) : errno == EINTR;
}

gssize
lv_system_read (int descriptor, void *buffer, gsize size, gint64 deadline)
{
  gssize count;

  do
    {
      if (deadline != 0 && !wait_for (descriptor, POLLIN, deadline))
        return -1;
      count = read (descriptor, buffer, size);
    }
  while (count < 0 && should_retry (descriptor, POLLIN, deadline));
  return count;
}

gssize
lv_system_write (int descriptor, const char *data, gsize length)
{
  gssize count;

  do
    count = write (descriptor, data, length);
  while (count < 0 && should_retry (descriptor, POLLOUT, 0));
  return count;
}

static gboolean
take_facts (const struct stat *status, LvFileFacts *facts)
{
  *facts =
      (LvFileFacts){ S_ISREG (status->st_mode), status->st_size, status->st_dev, status->st_ino };
  return TRUE;
}

gboolean
lv_system_describe_path (const char *path, LvFileFacts *facts)
{
  struct stat status;

  return stat (path, &status) == 0 && take_facts (&status, facts);
}

gboolean
lv_system_describe_descriptor (int descriptor, LvFileFacts *facts)
{
  struct stat status;

  return fstat (descriptor, &status) == 0 && take_facts (&status, facts);
}

char *
lv_system_real_path (const char *path)
{
  return realpath (path, NULL);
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
lv_system_absolute_path (const char *path)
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
