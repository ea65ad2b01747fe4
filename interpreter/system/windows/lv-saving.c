#include "system/lv-system-saving.h"

#include <fcntl.h>

#include "system/lv-system-terminal.h"
#include "system/windows/lv-windows.h"

/* A new file has the permissions of its folder, and the user's own folders are private. */
int
lv_system_create_temporary (char *pattern, gboolean is_private)
{
  return g_mkstemp_full (pattern, O_WRONLY | O_BINARY | O_NOINHERIT, 0600);
}

gboolean
lv_system_may_write (const char *path)
{
  return g_access (path, W_OK) == 0;
}

gboolean
lv_system_seek (int descriptor, gsize offset)
{
  return _lseeki64 (descriptor, (gint64)offset, SEEK_SET) >= 0;
}

gboolean
lv_system_truncate (int descriptor, gsize length)
{
  return lv_system_seek (descriptor, length)
         && (SetEndOfFile (lv_windows_handle (descriptor)) || lv_windows_fail () == 0);
}

gboolean
lv_system_synchronise (int descriptor)
{
  HANDLE handle = lv_windows_handle (descriptor);

  return GetFileType (handle) != FILE_TYPE_DISK || FlushFileBuffers (handle)
         || GetLastError () == ERROR_INVALID_FUNCTION || lv_windows_fail () == 0;
}

/* The file system's journal keeps the names. */
void
lv_system_synchronise_folder (const char *folder)
{
}

/* A new file would lack the old one's access list, streams and date of creation, and cannot take
 * its name while a virus scanner has it open. So a user's file is always overwritten in place. */
gboolean
lv_system_can_replace (const char *path)
{
  return FALSE;
}

gboolean
lv_system_make_alike (int descriptor, const char *path)
{
  return FALSE;
}

int
lv_system_continue_stream (const LvFileFacts *file)
{
  LvFileFacts stream;

  for (int descriptor = LV_STANDARD_OUTPUT; descriptor <= LV_STANDARD_ERROR; descriptor++)
    if (file->is_regular && lv_system_describe_descriptor (descriptor, &stream)
        && lv_is_same_file (&stream, file))
      return _dup (descriptor);
  return -1;
}
