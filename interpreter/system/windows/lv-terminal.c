#include "system/lv-system-terminal.h"

#include <string.h>

#include "system/windows/lv-windows.h"

#define CONTROL_Z 0x1A

/* Old consoles refuse much more in one call. */
#define MOST_UNITS 4096

/* A unit of UTF-16 is at most this many bytes of UTF-8. */
#define MOST_BYTES_PER_UNIT 3

const char lv_system_end_of_input_keys[] = "Ctrl+Z";

/* A closed pipe and a full disk are failed writes already. */
void
lv_system_set_up_streams (void)
{
  for (int descriptor = LV_STANDARD_OUTPUT; descriptor <= LV_STANDARD_ERROR; descriptor++)
    {
      HANDLE handle = lv_windows_handle (descriptor);
      DWORD mode;

      if (GetConsoleMode (handle, &mode))
        SetConsoleMode (handle, mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
    }
}

/* The C library would take any device for a terminal, even NUL. */
gboolean
lv_system_is_terminal (int descriptor)
{
  return GetConsoleMode (lv_windows_handle (descriptor), &(DWORD){ 0 });
}

BOOL
lv_windows_read_console (HANDLE console, char *buffer, DWORD size, DWORD *count)
{
  wchar_t units[MOST_UNITS];
  DWORD n_units = 0;

  /* Ctrl+C ends a read with nothing, a moment before it ends us. */
  while (n_units == 0)
    if (!ReadConsoleW (console, units, CLAMP (size / MOST_BYTES_PER_UNIT, 1, MOST_UNITS), &n_units,
                       NULL))
      return FALSE;
  if (units[0] == CONTROL_Z)
    *count = 0;
  else
    *count = WideCharToMultiByte (CP_UTF8, 0, units, n_units, buffer, size, NULL, NULL);
  return TRUE;
}

/* How many of the bytes come before a last character that is not yet whole. */
static gsize
measure_whole_characters (const char *text, gsize length)
{
  const char *last = g_utf8_find_prev_char (text, text + length);

  return last != NULL && g_utf8_next_char (last) > text + length ? (gsize)(last - text) : length;
}

/* Output comes in blocks, which may end inside a character. That part waits for the next block. */
BOOL
lv_windows_write_console (HANDLE console, const char *data, DWORD length, DWORD *count)
{
  static char text[MOST_UNITS];
  static gsize n_waiting;
  wchar_t units[MOST_UNITS];

  *count = MIN (length, sizeof text - n_waiting);
  memcpy (text + n_waiting, data, *count);

  gsize total = n_waiting + *count;
  gsize whole = measure_whole_characters (text, total);
  int n_units = MultiByteToWideChar (CP_UTF8, 0, text, (int)whole, units, MOST_UNITS);

  n_waiting = total - whole;
  memmove (text, text + whole, n_waiting);
  return n_units == 0 || WriteConsoleW (console, units, n_units, &(DWORD){ 0 }, NULL);
}
