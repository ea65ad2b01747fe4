/* Writing a whole file, so that a failure loses nothing and a success changes only its text.
 *
 * Renaming a new file over the old is safest, since no instant shows half a text. But the new file
 * is another file, so where it cannot be made just like the old, the old is overwritten in place
 * while a backup stands by. */
#include "host/lv-files.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "system/lv-system-saving.h"

/* As many as Linux follows before it takes them for a loop. */
#define MOST_LINKS 40

/* The old text is held in memory while it is overwritten. No file of ours comes near this. */
#define MOST_BACKUP_BYTES (1u << 30)

/* So much of a file's name leaves room for the rest of its backup's on any disk. */
#define BACKUP_NAME_BYTES 100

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
      current =
          g_path_is_absolute (target) ? g_strdup (target) : g_build_filename (folder, target, NULL);
    }
  return current;
}

static gboolean
synchronise (int descriptor, GError **error)
{
  return lv_system_synchronise (descriptor) || lv_file_fail (errno, error);
}

static gboolean
fill_and_close (int descriptor, GBytes *contents, GError **error)
{
  gboolean filled = lv_file_write_descriptor (descriptor, g_bytes_get_data (contents, NULL),
                                              g_bytes_get_size (contents), error)
                    && synchronise (descriptor, error);
  gboolean closed = g_close (descriptor, NULL);

  return filled && (closed || lv_file_fail (errno, error));
}

/* Unless the result is RENAME_DONE, `error` is set. */
static RenameResult
write_and_rename (const char *target, gboolean must_be_alike, GBytes *contents, GError **error)
{
  g_autofree char *folder = g_path_get_dirname (target);
  g_autofree char *temporary = g_build_filename (folder, ".lavagna-XXXXXX", NULL);
  int descriptor = lv_system_create_temporary (temporary, must_be_alike);
  RenameResult result = RENAME_UNFIT;

  if (descriptor < 0)
    {
      lv_file_fail (errno, error);
      return RENAME_UNFIT;
    }
  if (must_be_alike && !lv_system_make_alike (descriptor, target))
    {
      lv_file_fail (EPERM, error);
      g_close (descriptor, NULL);
    }
  else if (!fill_and_close (descriptor, contents, error))
    result = RENAME_FAILED;
  else if (g_rename (temporary, target) == 0 || lv_file_fail (errno, error))
    {
      lv_system_synchronise_folder (folder);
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
  g_autofree char *backup =
      g_strdup_printf ("%s" G_DIR_SEPARATOR_S "%.*s.XXXXXX~", folder, BACKUP_NAME_BYTES, name);
  int descriptor = lv_system_create_temporary (backup, TRUE);

  if (descriptor < 0)
    lv_file_fail (errno, error);
  else if (!fill_and_close (descriptor, text, error))
    g_unlink (backup);
  else
    {
      lv_system_synchronise_folder (folder);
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
         || ((lv_system_seek (descriptor, start) || lv_file_fail (errno, error))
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
         && (lv_system_truncate (descriptor, length) || lv_file_fail (errno, error))
         && synchronise (descriptor, error);
}

static gboolean
holds (int descriptor, GBytes *text)
{
  g_autoptr (GBytes) found = lv_system_seek (descriptor, 0)
                                 ? lv_file_read_descriptor (descriptor, MOST_BACKUP_BYTES, NULL)
                                 : NULL;

  return found != NULL && g_bytes_equal (found, text);
}

/* Writing back may stop where the overwriting did, which is far enough. */
static gboolean
restore (int descriptor, GBytes *old)
{
  if (lv_system_truncate (descriptor, g_bytes_get_size (old)) && !holds (descriptor, old))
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
  int descriptor = lv_system_open (path, LV_OPEN_TO_UPDATE);

  if (descriptor < 0)
    return lv_file_fail (errno, error);

  gboolean written = overwrite_with_backup (descriptor, target, contents, error);

  g_close (descriptor, NULL);
  return written;
}

static gboolean
write_regular (const char *path, GBytes *contents, GError **error)
{
  g_autofree char *target = follow_links (path);
  g_autoptr (GError) cause = NULL;
  RenameResult result = lv_system_can_replace (target)
                            ? write_and_rename (target, TRUE, contents, &cause)
                            : RENAME_UNFIT;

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

  return write_and_rename (target, FALSE, contents, error) == RENAME_DONE;
}

gboolean
lv_file_write (const char *path, GBytes *contents, GError **error)
{
  LvFileFacts old;

  if (!lv_system_describe_path (path, &old))
    return errno == ENOENT ? lv_file_replace (path, contents, error) : lv_file_fail (errno, error);
  /* Renaming would get round a file's being read-only, and would destroy a device. */
  if (!lv_system_may_write (path))
    return lv_file_fail (errno, error);
  if (old.is_regular)
    return write_regular (path, contents, error);

  int descriptor = lv_system_open (path, LV_OPEN_DEVICE);

  return descriptor >= 0 ? fill_and_close (descriptor, contents, error)
                         : lv_file_fail (errno, error);
}

int
lv_file_open_output (const char *path)
{
  LvFileFacts file;
  int stream = lv_system_describe_path (path, &file) ? lv_system_continue_stream (&file) : -1;

  return stream >= 0 ? stream : lv_system_open (path, LV_OPEN_EMPTY);
}

gboolean
lv_file_write_output (const char *path, GBytes *contents, GError **error)
{
  LvFileFacts file;
  gboolean exists = lv_system_describe_path (path, &file);
  int descriptor = exists ? lv_system_continue_stream (&file) : -1;

  if (descriptor < 0 && (!exists || file.is_regular))
    return lv_file_write (path, contents, error);
  if (descriptor < 0)
    descriptor = lv_system_open (path, LV_OPEN_EMPTY);
  return descriptor >= 0 ? fill_and_close (descriptor, contents, error)
                         : lv_file_fail (errno, error);
}
