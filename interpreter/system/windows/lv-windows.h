/* What the files of the Windows side share. */
#pragma once

#define WIN32_LEAN_AND_MEAN
#include <glib.h>
#include <io.h>
#include <windows.h>

/* Returns a new copy of `text` in UTF-16, with stand-ins for any bytes that are not UTF-8. */
wchar_t *lv_windows_widen (const char *text);

/* Sets errno from GetLastError(), and returns -1. */
int lv_windows_fail (void);

/* Returns a new descriptor that takes over `handle`; or fails, if that is not valid. */
int lv_windows_descriptor (HANDLE handle);

static inline HANDLE
lv_windows_handle (int descriptor)
{
  return (HANDLE)_get_osfhandle (descriptor);
}

/* These are ReadFile() and WriteFile() for a console, which speaks UTF-16. */
BOOL lv_windows_read_console (HANDLE console, char *buffer, DWORD size, DWORD *count);
BOOL lv_windows_write_console (HANDLE console, const char *data, DWORD length, DWORD *count);

/* Returns the new line that CreateProcessW() needs to run `program` with the rest of `words`; or
 * NULL, if that cannot be done safely. */
char *lv_windows_command_line (const char *program, char *const *words, GError **error);
