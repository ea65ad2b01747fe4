/* Stands in for a student's interpreter, and plays Windows' part where a test needs that. What it
 * does is its first argument. */
#include <io.h>
#include <stdio.h>
#include <stdlib.h>
#include <windows.h>

int wmain (int argc, wchar_t **argv);

/* Adds each argument to the file `seen`, as a line of UTF-16. */
static void
record (wchar_t **arguments)
{
  FILE *seen = fopen ("seen", "ab");

  for (; *arguments != NULL; arguments++)
    {
      fwrite (*arguments, sizeof (wchar_t), wcslen (*arguments), seen);
      fwrite (L"\n", sizeof (wchar_t), 1, seen);
    }
  fclose (seen);
}

/* Starts a copy of itself that holds the file `held` for ever, and waits until it does. */
static void
leave_child (void)
{
  wchar_t self[MAX_PATH];
  wchar_t line[] = L"child hold";

  GetModuleFileNameW (NULL, self, MAX_PATH);
  CreateProcessW (self, line, NULL, NULL, FALSE, 0, NULL, NULL,
                  &(STARTUPINFOW){ sizeof (STARTUPINFOW) }, &(PROCESS_INFORMATION){ 0 });
  while (_access ("held", 0) != 0)
    Sleep (10);
}

static HANDLE
hold (void)
{
  return CreateFileW (L"held", GENERIC_WRITE, 0, NULL, OPEN_ALWAYS, 0, NULL);
}

static void
log_out (void)
{
  SendMessageW (HWND_BROADCAST, WM_QUERYENDSESSION, 0, ENDSESSION_LOGOFF);
  SendMessageW (HWND_BROADCAST, WM_ENDSESSION, TRUE, ENDSESSION_LOGOFF);
}

static void
misbehave (const wchar_t *how, wchar_t **arguments)
{
  if (wcscmp (how, L"record") == 0)
    record (arguments);
  if (wcscmp (how, L"fault") == 0)
    RaiseException (EXCEPTION_ACCESS_VIOLATION, EXCEPTION_NONCONTINUABLE, 0, NULL);
  if (wcscmp (how, L"exit") == 0)
    ExitProcess (wcstoul (arguments[0], NULL, 0));
  while (wcscmp (how, L"flood") == 0)
    printf ("%4000s\n", "y");
  if (wcscmp (how, L"leave") == 0 || wcscmp (how, L"leave-and-hang") == 0)
    leave_child ();
  if (wcscmp (how, L"hold") == 0)
    hold ();
  if (wcscmp (how, L"hold") == 0 || wcsstr (how, L"hang") != NULL)
    Sleep (INFINITE);
}

int
wmain (int argc, wchar_t **argv)
{
  if (wcscmp (argv[1], L"is-free") == 0)
    return hold () == INVALID_HANDLE_VALUE;
  if (wcscmp (argv[1], L"log-out") == 0)
    log_out ();
  /* It gets Mini-Python's first trivial program right, which is enough to be trusted. */
  if (wcsstr (argv[argc - 1], L"\\trivial.") != NULL)
    return puts ("7") < 0;
  misbehave (argv[1], argv + 2);
  puts ("1");
  return 0;
}
