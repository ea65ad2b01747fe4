#include "system/lv-system-files.h"

#include <string.h>

#include "system/windows/lv-windows.h"

#define SHARE_ALL (FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE)

/* One call takes no more than this, which a DWORD holds and a pipe accepts. */
#define MOST_BYTES_AT_ONCE (1u << 24)

#define LONG_PREFIX "\\\\?\\"
#define LONG_NETWORK_PREFIX LONG_PREFIX "UNC\\"

const char lv_system_null_device[] = "NUL";

static HANDLE
open_handle (const char *path, DWORD access, DWORD sharing, DWORD disposition, DWORD flags)
{
  wchar_t *wide = lv_windows_widen (path);
  HANDLE handle = CreateFileW (wide, access, sharing, NULL, disposition, flags, NULL);
  DWORD cause = GetLastError ();

  g_free (wide);
  SetLastError (cause);
  return handle;
}

/* The handle serves only to ask about a file or a folder. */
static HANDLE
open_to_ask (const char *path)
{
  return open_handle (path, 0, SHARE_ALL, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS);
}

int
lv_system_open (const char *path, LvOpenMode mode)
{
  static const DWORD access_of_mode[] = {
    [LV_OPEN_TO_READ] = GENERIC_READ,
    [LV_OPEN_TO_UPDATE] = GENERIC_READ | GENERIC_WRITE,
    [LV_OPEN_DEVICE] = GENERIC_WRITE,
    [LV_OPEN_EMPTY] = GENERIC_WRITE,
  };
  DWORD disposition = mode == LV_OPEN_EMPTY ? CREATE_ALWAYS : OPEN_EXISTING;

  /* Windows would only say that access is denied. */
  if (g_file_test (path, G_FILE_TEST_IS_DIR))
    {
      errno = EISDIR;
      return -1;
    }
  return lv_windows_descriptor (
      open_handle (path, access_of_mode[mode], SHARE_ALL, disposition, FILE_ATTRIBUTE_NORMAL));
}

int
lv_system_open_text (const char *text)
{
  DWORD length = strlen (text);
  HANDLE reading, writing;

  if (!CreatePipe (&reading, &writing, NULL, length + 1))
    return lv_windows_fail ();
  /* A write of nothing would reach the reader as an end. */
  if (length > 0)
    WriteFile (writing, text, length, &(DWORD){ 0 }, NULL);
  CloseHandle (writing);
  return lv_windows_descriptor (reading);
}

/* The file is shared with nobody, though it may be deleted. */
int
lv_system_lock (const char *path)
{
  return lv_windows_descriptor (
      open_handle (path, GENERIC_WRITE, FILE_SHARE_DELETE, OPEN_ALWAYS, FILE_ATTRIBUTE_NORMAL));
}

static gboolean
is_console (HANDLE handle)
{
  return GetFileType (handle) == FILE_TYPE_CHAR && GetConsoleMode (handle, &(DWORD){ 0 });
}

static gssize
read_handle (HANDLE handle, void *buffer, DWORD size)
{
  DWORD count = 0;

  if (is_console (handle) ? lv_windows_read_console (handle, buffer, size, &count)
                          : ReadFile (handle, buffer, size, &count, NULL))
    return count;
  return GetLastError () == ERROR_BROKEN_PIPE ? 0 : lv_windows_fail ();
}

/* A read on a thread of its own, which shares it with whoever waits for it. */
typedef struct
{
  HANDLE handle;
  DWORD size;
  gssize count;
  int cause;
  char bytes[];
} Reading;

static DWORD WINAPI
read_in_thread (void *data)
{
  Reading *reading = data;

  reading->count = read_handle (reading->handle, reading->bytes, reading->size);
  reading->cause = errno;
  g_atomic_rc_box_release (reading);
  return 0;
}

/* A wait may end a little early by our clock. */
static gboolean
wait_until (HANDLE thread, gint64 deadline)
{
  gint64 left;

  while ((left = deadline - g_get_monotonic_time ()) >= 0)
    if (WaitForSingleObject (thread, MIN (left / 1000 + 1, G_MAXINT)) == WAIT_OBJECT_0)
      return TRUE;
  return FALSE;
}

/* Neither a pipe nor a console can be asked to wait for only so long, and not every read can be
 * cancelled. So one that is late is left behind. */
static gssize
read_until (HANDLE handle, void *buffer, DWORD size, gint64 deadline)
{
  Reading *reading = g_atomic_rc_box_alloc (sizeof (Reading) + size);

  *reading = (Reading){ handle, size };

  HANDLE thread =
      CreateThread (NULL, 0, read_in_thread, g_atomic_rc_box_acquire (reading), 0, NULL);
  gboolean is_done = thread != NULL && wait_until (thread, deadline);
  gssize count = is_done ? reading->count : -1;
  int cause = is_done ? reading->cause : thread != NULL ? ETIMEDOUT : ENOMEM;

  memcpy (buffer, reading->bytes, MAX (count, 0));
  CloseHandle (thread);
  g_atomic_rc_box_release (reading);
  errno = cause;
  return count;
}

gssize
lv_system_read (int descriptor, void *buffer, gsize size, gint64 deadline)
{
  HANDLE handle = lv_windows_handle (descriptor);

  size = MIN (size, MOST_BYTES_AT_ONCE);
  if (deadline == 0 || GetFileType (handle) == FILE_TYPE_DISK)
    return read_handle (handle, buffer, size);
  return read_until (handle, buffer, size, deadline);
}

gssize
lv_system_write (int descriptor, const char *data, gsize length)
{
  HANDLE handle = lv_windows_handle (descriptor);
  DWORD count = 0;

  length = MIN (length, MOST_BYTES_AT_ONCE);
  if (is_console (handle) ? lv_windows_write_console (handle, data, length, &count)
                          : WriteFile (handle, data, length, &count, NULL))
    return count;
  return lv_windows_fail ();
}

static gboolean
describe_handle (HANDLE handle, LvFileFacts *facts)
{
  BY_HANDLE_FILE_INFORMATION file;

  *facts = (LvFileFacts){ 0 };
  if (handle == INVALID_HANDLE_VALUE)
    {
      lv_windows_fail ();
      return FALSE;
    }
  if (GetFileType (handle) == FILE_TYPE_DISK && GetFileInformationByHandle (handle, &file))
    *facts = (LvFileFacts){ !(file.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY),
                            (guint64)file.nFileSizeHigh << 32 | file.nFileSizeLow,
                            file.dwVolumeSerialNumber,
                            (guint64)file.nFileIndexHigh << 32 | file.nFileIndexLow };
  return TRUE;
}

gboolean
lv_system_describe_path (const char *path, LvFileFacts *facts)
{
  HANDLE handle = open_to_ask (path);

  if (!describe_handle (handle, facts))
    return FALSE;
  CloseHandle (handle);
  return TRUE;
}

gboolean
lv_system_describe_descriptor (int descriptor, LvFileFacts *facts)
{
  return describe_handle (lv_windows_handle (descriptor), facts);
}

/* Returns the new path of an open file as users write it, or NULL. */
static char *
find_path (HANDLE handle)
{
  DWORD size = GetFinalPathNameByHandleW (handle, NULL, 0, 0) + 1;
  g_autofree wchar_t *wide = g_new0 (wchar_t, size);

  GetFinalPathNameByHandleW (handle, wide, size, 0);

  g_autofree char *path = g_utf16_to_utf8 (wide, -1, NULL, NULL, NULL);

  if (path == NULL || !g_str_has_prefix (path, LONG_PREFIX))
    return NULL;
  if (g_str_has_prefix (path, LONG_NETWORK_PREFIX))
    return g_strconcat ("\\\\", path + strlen (LONG_NETWORK_PREFIX), NULL);
  return g_strdup (path + strlen (LONG_PREFIX));
}

char *
lv_system_real_path (const char *path)
{
  HANDLE handle = open_to_ask (path);

  if (handle == INVALID_HANDLE_VALUE)
    {
      lv_windows_fail ();
      return NULL;
    }

  char *real = find_path (handle);

  CloseHandle (handle);
  return real;
}

/* Windows drops `..` by the names alone. It also knows the current folder of each drive. */
char *
lv_system_absolute_path (const char *path)
{
  g_autofree wchar_t *wide = lv_windows_widen (path);
  DWORD size = GetFullPathNameW (wide, 0, NULL, NULL) + 1;
  g_autofree wchar_t *whole = g_new0 (wchar_t, size);

  GetFullPathNameW (wide, size, whole, NULL);

  g_autofree char *narrow = g_utf16_to_utf8 (whole, -1, NULL, NULL, NULL);

  return g_canonicalize_filename (narrow != NULL && *narrow != '\0' ? narrow : path, NULL);
}
