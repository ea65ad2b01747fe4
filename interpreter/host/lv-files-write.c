/* Writing a whole file, so that a failure loses nothing and a success changes only its text.
 *
 * Renaming a new file over the old is safest, since no instant shows half a text. But the new file
 * is another file, so where it cannot be made just like the old, the old is overwritten in place
 * while a backup stands by. */
#include "host/lv-files.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <linux/limits.h>
#include <string.h>
#include <sys/xattr.h>
#include <unistd.h>

/* As many as Linux follows before it takes them for a loop. */
#define MOST_LINKS 40

/* The old text is held in memory while it is overwritten. No file of ours comes near this. */
#define MOST_BACKUP_BYTES (1u << 30)

/* So much of a file's name leaves room for the rest of its backup's on any disk. */
#define BACKUP_NAME_BYTES 100

/* Shells give their redirections numbers below this. */
#define MOST_STREAMS 256

#define ACL_ATTRIBUTE "system.posix_acl_access"

typedef enum
{
  RENAME_DONE,
  RENAME_FAILED, /* the text could not be written, as on a full disk */
  RENAME_UNFIT,  /* this file cannot be replaced by another, or not by one like it */
} RenameResult;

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

static gboolean
fill_and_close (int descriptor, GBytes *contents, GError **error)
{
  gboolean filled = lv_file_write_descriptor (descriptor, g_bytes_get_data (contents, NULL),
                                              g_bytes_get_size (contents), error)
                    && synchronise (descriptor, error);
  gboolean closed = close (descriptor) == 0;

  return filled && (closed || lv_file_fail (errno, error));
}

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

/* The outcome is looked at and not the calls' results, because some disks refuse changes that are
 * not needed, and others ignore changes that are. */
static gboolean
make_alike (int descriptor, const char *path, const struct stat *old)
{
  G_GNUC_UNUSED int refusal = fchown (descriptor, old->st_uid, old->st_gid);
  struct stat made;

  if (!copy_attributes (path, descriptor))
    return FALSE;
  fchmod (descriptor, old->st_mode & ALLPERMS);
  return fstat (descriptor, &made) == 0 && made.st_uid == old->st_uid && made.st_gid == old->st_gid
         && made.st_mode == old->st_mode;
}

/* `old` is the file to be alike to, or NULL. Unless the result is RENAME_DONE, `error` is set. */
static RenameResult
write_and_rename (const char *target, const struct stat *old, GBytes *contents, GError **error)
{
  g_autofree char *folder = g_path_get_dirname (target);
  g_autofree char *temporary = g_build_filename (folder, ".lavagna-XXXXXX", NULL);
  int descriptor = g_mkstemp_full (temporary, O_WRONLY | O_CLOEXEC, old != NULL ? 0600 : 0666);
  RenameResult result = RENAME_UNFIT;

  if (descriptor < 0)
    {
      lv_file_fail (errno, error);
      return RENAME_UNFIT;
    }
  if (old != NULL && !make_alike (descriptor, target, old))
    {
      lv_file_fail (EPERM, error);
      close (descriptor);
    }
  else if (!fill_and_close (descriptor, contents, error))
    result = RENAME_FAILED;
  else if (rename (temporary, target) == 0 || lv_file_fail (errno, error))
    {
      synchronise_folder (folder);
      return RENAME_DONE;
    }
  g_unlink (temporary);
  return result;
}

/* Returns the new path of a file in `folder` that holds `text`, and that only the user can read. */
static char *
back_up_in (const char *folder, const char *target, GBytes *text, GError **error)
{
  g_autofree char *name = g_path_get_basename (target);
  g_autofree char *backup = g_strdup_printf ("%s/%.*s.XXXXXX~", folder, BACKUP_NAME_BYTES, name);
  int descriptor = g_mkstemp_full (backup, O_WRONLY | O_CLOEXEC, 0600);

  if (descriptor < 0)
    lv_file_fail (errno, error);
  else if (!fill_and_close (descriptor, text, error))
    g_unlink (backup);
  else
    {
      synchronise_folder (folder);
      return g_steal_pointer (&backup);
    }
  return NULL;
}

/* A backup is easiest to find beside its file, and a temporary folder may not outlive a restart. */
static char *
back_up (const char *target, GBytes *text, GError **error)
{
  g_autofree char *beside = g_path_get_dirname (target);
  g_autofree char *own = g_build_filename (g_get_user_state_dir (), "lavagna", "backups", NULL);
  char *backup = back_up_in (beside, target, text, NULL);

  if (backup == NULL && g_mkdir_with_parents (own, 0700) == 0)
    backup = back_up_in (own, target, text, NULL);
  if (backup == NULL)
    backup = back_up_in (g_get_tmp_dir (), target, text, error);
  if (backup == NULL)
    g_prefix_error (error, "%s: ", _ ("no backup can be made of it"));
  return backup;
}

/* Puts the bytes of `contents` from `start` to `end` at the same place in the file. */
static gboolean
write_range (int descriptor, GBytes *contents, gsize start, gsize end, GError **error)
{
  const char *data = g_bytes_get_data (contents, NULL);

  return start == end
         || ((lseek (descriptor, (off_t)start, SEEK_SET) >= 0 || lv_file_fail (errno, error))
             && lv_file_write_descriptor (descriptor, data + start, end - start, error)
             && synchronise (descriptor, error));
}

/* The part that needs new room goes first, so a full disk is met before any old byte changes. */
static gboolean
overwrite (int descriptor, GBytes *old, GBytes *contents, GError **error)
{
  gsize length = g_bytes_get_size (contents);
  gsize common = MIN (length, g_bytes_get_size (old));

  return write_range (descriptor, contents, common, length, error)
         && write_range (descriptor, contents, 0, common, error)
         && (ftruncate (descriptor, (off_t)length) == 0 || lv_file_fail (errno, error))
         && synchronise (descriptor, error);
}

static gboolean
holds (int descriptor, GBytes *text)
{
  g_autoptr (GBytes) found = lseek (descriptor, 0, SEEK_SET) == 0
                                 ? lv_file_read_descriptor (descriptor, MOST_BACKUP_BYTES, NULL)
                                 : NULL;

  return found != NULL && g_bytes_equal (found, text);
}

/* Writing back may stop where the overwriting did, which is far enough. */
static gboolean
restore (int descriptor, GBytes *old)
{
  if (ftruncate (descriptor, (off_t)g_bytes_get_size (old)) == 0 && !holds (descriptor, old))
    write_range (descriptor, old, 0, g_bytes_get_size (old), NULL);
  return holds (descriptor, old) && synchronise (descriptor, NULL);
}

static gboolean
overwrite_with_backup (int descriptor, const char *target, GBytes *contents, GError **error)
{
  g_autoptr (GBytes) old = lv_file_read_descriptor (descriptor, MOST_BACKUP_BYTES, error);
  g_autofree char *backup = old != NULL ? back_up (target, old, error) : NULL;

  if (backup == NULL)
    return FALSE;

  gboolean written = overwrite (descriptor, old, contents, error);
  g_autofree char *name = g_filename_display_name (backup);

  if (written || restore (descriptor, old))
    g_unlink (backup);
  else
    g_prefix_error (error, _ ("it may be damaged, but its old text is in %s: "), name);
  return written;
}

static gboolean
write_in_place (const char *path, const char *target, GBytes *contents, GError **error)
{
  int descriptor = open (path, O_RDWR | O_CLOEXEC | O_NOCTTY);

  if (descriptor < 0)
    return lv_file_fail (errno, error);

  gboolean written = overwrite_with_backup (descriptor, target, contents, error);

  close (descriptor);
  return written;
}

/* A hard link or a bind mount gives a file a second name, which a new file would not have. */
static gboolean
is_only_name (const char *target, const struct stat *file)
{
  struct statx status;

  if (statx (AT_FDCWD, target, 0, 0, &status) == 0
      && (status.stx_attributes & STATX_ATTR_MOUNT_ROOT) != 0)
    return FALSE;
  return file->st_nlink == 1;
}

static gboolean
write_regular (const char *path, const struct stat *old, GBytes *contents, GError **error)
{
  g_autofree char *target = follow_links (path);
  g_autoptr (GError) cause = NULL;
  RenameResult result =
      is_only_name (target, old) ? write_and_rename (target, old, contents, &cause) : RENAME_UNFIT;

  if (result == RENAME_UNFIT)
    return write_in_place (path, target, contents, error);
  if (result == RENAME_FAILED)
    g_propagate_error (error, g_steal_pointer (&cause));
  return result == RENAME_DONE;
}

gboolean
lv_file_replace (const char *path, GBytes *contents, GError **error)
{
  g_autofree char *target = follow_links (path);

  return write_and_rename (target, NULL, contents, error) == RENAME_DONE;
}

gboolean
lv_file_write (const char *path, GBytes *contents, GError **error)
{
  struct stat old;

  if (stat (path, &old) != 0)
    return errno == ENOENT ? lv_file_replace (path, contents, error) : lv_file_fail (errno, error);
  /* Renaming would get round a file's being read-only, and would destroy a device. */
  if (access (path, W_OK) != 0)
    return lv_file_fail (errno, error);
  if (S_ISREG (old.st_mode))
    return write_regular (path, &old, contents, error);

  int descriptor = open (path, O_WRONLY | O_CLOEXEC | O_NOCTTY | O_NONBLOCK);

  return descriptor >= 0 ? fill_and_close (descriptor, contents, error)
                         : lv_file_fail (errno, error);
}

/* The descriptor by which this process already writes to `file`, or -1. */
static int
find_stream (const struct stat *file)
{
  struct stat stream;

  for (int descriptor = STDOUT_FILENO; descriptor < MOST_STREAMS; descriptor++)
    if (fstat (descriptor, &stream) == 0 && stream.st_dev == file->st_dev
        && stream.st_ino == file->st_ino && (fcntl (descriptor, F_GETFL) & O_ACCMODE) != O_RDONLY)
      return descriptor;
  return -1;
}

int
lv_file_open_output (const char *path)
{
  struct stat file;
  int stream = stat (path, &file) == 0 ? find_stream (&file) : -1;
  int flags = O_WRONLY | O_TRUNC | O_CLOEXEC | O_NOCTTY;

  if (stream >= 0)
    return fcntl (stream, F_DUPFD_CLOEXEC, 0);

  /* In a sticky folder, Linux may refuse O_CREAT for another user's file, writable though it is. */
  int descriptor = open (path, flags);

  return descriptor < 0 && errno == ENOENT ? open (path, flags | O_CREAT, 0666) : descriptor;
}

gboolean
lv_file_write_output (const char *path, GBytes *contents, GError **error)
{
  struct stat file;

  if (stat (path, &file) != 0 || (S_ISREG (file.st_mode) && find_stream (&file) < 0))
    return lv_file_write (path, contents, error);

  int descriptor = lv_file_open_output (path);

  return descriptor >= 0 ? fill_and_close (descriptor, contents, error)
                         : lv_file_fail (errno, error);
}
