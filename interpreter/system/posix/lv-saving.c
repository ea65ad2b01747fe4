#include "system/lv-system-saving.h"

#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#ifdef __linux__
#include <linux/limits.h>
#include <sys/xattr.h>
#endif

/* Shells give their redirections numbers below this. */
#define MOST_STREAMS 256

#define ACL_ATTRIBUTE "system.posix_acl_access"

int
lv_system_create_temporary (char *pattern, gboolean is_private)
{
  return g_mkstemp_full (pattern, O_WRONLY | O_CLOEXEC, is_private ? 0600 : 0666);
}

gboolean
lv_system_may_write (const char *path)
{
  return access (path, W_OK) == 0;
}

gboolean
lv_system_seek (int descriptor, gsize offset)
{
  return lseek (descriptor, (off_t)offset, SEEK_SET) >= 0;
}

gboolean
lv_system_truncate (int descriptor, gsize length)
{
  return ftruncate (descriptor, (off_t)length) == 0;
}

gboolean
lv_system_synchronise (int descriptor)
{
#ifdef F_FULLFSYNC
  /* On macOS, fsync() stops at the disk's own cache. */
  if (fcntl (descriptor, F_FULLFSYNC) == 0)
    return TRUE;
#endif
  return fsync (descriptor) == 0 || errno == EINVAL || errno == ENOTSUP;
}

void
lv_system_synchronise_folder (const char *folder)
{
  int descriptor = open (folder, O_RDONLY | O_CLOEXEC);

  if (descriptor < 0)
    return;
  lv_system_synchronise (descriptor);
  close (descriptor);
}

/* A hard link or a bind mount gives a file a second name, which a new file would not have. */
gboolean
lv_system_can_replace (const char *path)
{
  struct stat file;

#ifdef STATX_ATTR_MOUNT_ROOT
  struct statx status;

  if (statx (AT_FDCWD, path, 0, 0, &status) == 0
      && (status.stx_attributes & STATX_ATTR_MOUNT_ROOT) != 0)
    return FALSE;
#endif
  return stat (path, &file) == 0 && file.st_nlink == 1;
}

#ifdef __linux__
/* An access control list is one of the extended attributes. A new file may have inherited one from
 * its folder, which the old file need not have. */
static gboolean
copy_attributes (const char *path, int descriptor)
{
  g_autofree char *names = g_malloc (XATTR_LIST_MAX);
  g_autofree char *value = g_malloc (XATTR_SIZE_MAX);
  gssize length = listxattr (path, names, XATTR_LIST_MAX);

  if (length < 0)
    return errno == ENOTSUP;
  if (fremovexattr (descriptor, ACL_ATTRIBUTE) != 0 && errno != ENODATA && errno != ENOTSUP)
    return FALSE;
  for (const char *name = names; name < names + length; name += strlen (name) + 1)
    {
      gssize size = getxattr (path, name, value, XATTR_SIZE_MAX);

      if (size < 0 || fsetxattr (descriptor, name, value, size, 0) != 0)
        return FALSE;
    }
  return TRUE;
}
#else
/* POSIX has no way to read them, so the file is kept and overwritten. */
static gboolean
copy_attributes (const char *path, int descriptor)
{
  return FALSE;
}
#endif

/* The outcome is looked at and not the calls' results, because some disks refuse changes that are
 * not needed, and others ignore changes that are. */
gboolean
lv_system_make_alike (int descriptor, const char *path)
{
  struct stat old, made;

  if (stat (path, &old) != 0)
    return FALSE;

  G_GNUC_UNUSED int refusal = fchown (descriptor, old.st_uid, old.st_gid);

  if (!copy_attributes (path, descriptor))
    return FALSE;
  fchmod (descriptor, old.st_mode & ~S_IFMT);
  return fstat (descriptor, &made) == 0 && made.st_uid == old.st_uid && made.st_gid == old.st_gid
         && made.st_mode == old.st_mode;
}

int
lv_system_continue_stream (const LvFileFacts *file)
{
  LvFileFacts stream;

  for (int descriptor = STDOUT_FILENO; descriptor < MOST_STREAMS; descriptor++)
    if (lv_system_describe_descriptor (descriptor, &stream) && lv_is_same_file (&stream, file)
        && (fcntl (descriptor, F_GETFL) & O_ACCMODE) != O_RDONLY)
      return fcntl (descriptor, F_DUPFD_CLOEXEC, 0);
  return -1;
}
