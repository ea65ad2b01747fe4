#include "system/lv-system-signals.h"

#include "system/windows/lv-windows.h"

/* Windows ends us when the handler of a closing console returns, and at the latest after this. */
#define GRACE_MILLISECONDS 5000

#define LISTENER_CLASS L"LavagnaLogoutListener"

static gint interruption;

static struct
{
  GSourceFunc save;
  gpointer data;
} logout;

/* It runs on a thread of its own. */
static BOOL WINAPI
note_interruption (DWORD event)
{
  g_atomic_int_set (&interruption, TRUE);
  if (event != CTRL_C_EVENT && event != CTRL_BREAK_EVENT)
    Sleep (GRACE_MILLISECONDS);
  return TRUE;
}

const gint *
lv_system_defer_interruptions (void)
{
  SetConsoleCtrlHandler (note_interruption, TRUE);
  return &interruption;
}

void
lv_system_allow_interruptions (void)
{
  SetConsoleCtrlHandler (note_interruption, FALSE);
}

void
lv_system_obey_interruption (void)
{
  if (g_atomic_int_get (&interruption))
    ExitProcess (STATUS_CONTROL_C_EXIT);
}

static LRESULT CALLBACK
listen_for_logout (HWND window, UINT message, WPARAM is_ending, LPARAM reason)
{
  if (message == WM_ENDSESSION && is_ending)
    logout.save (logout.data);
  return DefWindowProcW (window, message, is_ending, reason);
}

/* Only top-level windows are told. This one is never shown, and GTK's loop brings its messages. */
void
lv_system_watch_for_logout (GSourceFunc save, gpointer data)
{
  WNDCLASSW class = { .lpfnWndProc = listen_for_logout,
                      .hInstance = GetModuleHandleW (NULL),
                      .lpszClassName = LISTENER_CLASS };

  logout.save = save;
  logout.data = data;
  if (RegisterClassW (&class) != 0)
    CreateWindowW (LISTENER_CLASS, L"", 0, 0, 0, 0, 0, NULL, NULL, class.hInstance, NULL);
}
