#include "system/lv-system-process.h"

#include <glib/gi18n-lib.h>
#include <stdlib.h>
#include <string.h>

#include "system/lv-system-files.h"
#include "system/windows/lv-windows.h"

/* How often the pipes, the clock and the stop flag are looked at while it prints nothing. */
#define TICK_MILLISECONDS 5

/* How long what it started may take to go, and so to let go of its files. */
#define PARTING_TICKS 200

#define PIPE_BYTES (1 << 20)
#define N_STREAMS 2

/* What cmd.exe exits with when it cannot find a command. */
#define SHELL_CANNOT_START 9009

/* An unhandled exception becomes the status. Those that are errors have these first bits. */
#define SEVERITY_MASK 0xF0000000
#define SEVERITY_OF_SYSTEM 0xC0000000
#define SEVERITY_OF_RUNTIME 0xE0000000

const int lv_process_no_start_status = SHELL_CANNOT_START;

typedef struct
{
  LvProcess *process;
  const LvProcessLimits *limits;
  HANDLE job; /* holds all that it starts; however we die, the system closes it and ends them */
  HANDLE child;
  HANDLE pipes[N_STREAMS];      /* our ends of its output and its errors */
  HANDLE theirs[1 + N_STREAMS]; /* its input, and its ends of those */
} Watch;

static gboolean
fail (GError **error)
{
  g_autofree char *cause = g_win32_error_message ((int)GetLastError ());

  g_set_error_literal (error, G_SPAWN_ERROR, G_SPAWN_ERROR_FAILED, cause);
  return FALSE;
}

static void
close_handles (HANDLE *handles, gsize count)
{
  for (gsize i = 0; i < count; i++)
    if (handles[i] != NULL)
      CloseHandle (g_steal_pointer (&handles[i]));
}

static gboolean
make_job (Watch *watch)
{
  JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits = {
    .BasicLimitInformation.LimitFlags =
        JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION,
  };

  watch->job = CreateJobObjectW (NULL, NULL);
  return watch->job != NULL
         && SetInformationJobObject (watch->job, JobObjectExtendedLimitInformation, &limits,
                                     sizeof limits);
}

static gboolean
make_streams (Watch *watch, int input)
{
  int source = input >= 0 ? input : lv_system_open (lv_system_null_device, LV_OPEN_TO_READ);
  HANDLE self = GetCurrentProcess ();
  gboolean made = DuplicateHandle (self, lv_windows_handle (source), self, &watch->theirs[0], 0,
                                   TRUE, DUPLICATE_SAME_ACCESS);

  if (source != input)
    g_close (source, NULL);
  for (guint i = 0; made && i < N_STREAMS; i++)
    made = CreatePipe (&watch->pipes[i], &watch->theirs[1 + i], NULL, PIPE_BYTES)
           && SetHandleInformation (watch->theirs[1 + i], HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);
  return made;
}

/* Returns a new list which says that it inherits only its own streams, and not those that another
 * thread has ready for another child. */
static LPPROC_THREAD_ATTRIBUTE_LIST
list_inheritance (Watch *watch)
{
  SIZE_T size = 0;

  InitializeProcThreadAttributeList (NULL, 1, 0, &size);

  LPPROC_THREAD_ATTRIBUTE_LIST list = g_malloc (size);

  InitializeProcThreadAttributeList (list, 1, 0, &size);
  UpdateProcThreadAttribute (list, 0, PROC_THREAD_ATTRIBUTE_HANDLE_LIST, watch->theirs,
                             sizeof watch->theirs, NULL, NULL);
  return list;
}

/* It is held still until it is in the job, so that nothing it starts is outside. A console of its
 * own, which has no window, keeps it off ours. */
static gboolean
create (Watch *watch, const char *line, GError **error)
{
  DWORD flags = CREATE_SUSPENDED | CREATE_NO_WINDOW | EXTENDED_STARTUPINFO_PRESENT;
  g_autofree wchar_t *wide = lv_windows_widen (line);
  STARTUPINFOEXW startup = { { .cb = sizeof startup,
                               .dwFlags = STARTF_USESTDHANDLES,
                               .hStdInput = watch->theirs[0],
                               .hStdOutput = watch->theirs[1],
                               .hStdError = watch->theirs[2] },
                             list_inheritance (watch) };
  PROCESS_INFORMATION made = { 0 };
  gboolean runs =
      (CreateProcessW (NULL, wide, NULL, NULL, TRUE, flags, NULL, NULL, &startup.StartupInfo, &made)
       && AssignProcessToJobObject (watch->job, made.hProcess)
       && ResumeThread (made.hThread) != (DWORD)-1)
      || fail (error);

  if (!runs && made.hProcess != NULL)
    TerminateProcess (made.hProcess, EXIT_FAILURE);
  watch->child = made.hProcess;
  close_handles (&made.hThread, 1);
  DeleteProcThreadAttributeList (startup.lpAttributeList);
  g_free (startup.lpAttributeList);
  return runs;
}

static gboolean
start (Watch *watch, char *const *words, int input, GError **error)
{
  g_autofree char *found = g_find_program_in_path (words[0]);
  g_autofree char *program = lv_system_absolute_path (found ?: words[0]);
  g_autofree char *line = lv_windows_command_line (program, words, error);

  /* Children inherit this, and then show no dialog for a crash or a missing library. */
  SetErrorMode (GetErrorMode () | SEM_FAILCRITICALERRORS | SEM_NOGPFAULTERRORBOX
                | SEM_NOOPENFILEERRORBOX);
  return line != NULL && ((make_job (watch) && make_streams (watch, input)) || fail (error))
         && create (watch, line, error);
}

static gboolean
read_stream (Watch *watch, HANDLE pipe, GByteArray *printed)
{
  guint before = printed->len;
  DWORD count = 0;

  if (!PeekNamedPipe (pipe, NULL, 0, NULL, &count, NULL) || count == 0)
    return FALSE;
  g_byte_array_set_size (printed, before + count);
  if (!ReadFile (pipe, printed->data + before, count, &count, NULL))
    count = 0;
  g_byte_array_set_size (printed, before + count);
  watch->process->flooded |= printed->len > watch->limits->most_bytes;
  return count > 0;
}

/* Takes what has been printed, and tells whether there was any. */
static gboolean
collect (Watch *watch)
{
  gboolean has_output = read_stream (watch, watch->pipes[0], watch->process->output);

  return read_stream (watch, watch->pipes[1], watch->process->errors) || has_output;
}

static void
end_job (HANDLE job)
{
  JOBOBJECT_BASIC_ACCOUNTING_INFORMATION counts;

  TerminateJobObject (job, EXIT_FAILURE);
  for (guint i = 0; i < PARTING_TICKS; i++)
    {
      if (!QueryInformationJobObject (job, JobObjectBasicAccountingInformation, &counts,
                                      sizeof counts, NULL)
          || counts.ActiveProcesses == 0)
        return;
      Sleep (TICK_MILLISECONDS);
    }
}

/* Returns the new cause of a crash, or NULL if `status` tells of none. */
static char *
describe_exception (DWORD status)
{
  const char *known = lv_process_crash_of_status ((int)status);
  DWORD severity = status & SEVERITY_MASK;

  if (known != NULL)
    return g_strdup (known);
  if (lv_process_status_is_no_start ((int)status)
      || (severity != SEVERITY_OF_SYSTEM && severity != SEVERITY_OF_RUNTIME))
    return NULL;
  return g_strdup_printf (_ ("exception 0x%08X"), (guint)status);
}

static void
see_to_the_end (Watch *watch)
{
  LvProcess *process = watch->process;
  gint64 deadline = g_get_monotonic_time () + watch->limits->timeout;
  DWORD status = EXIT_FAILURE;

  while (WaitForSingleObject (watch->child, collect (watch) ? 0 : TICK_MILLISECONDS) == WAIT_TIMEOUT
         && !process->flooded && !process->timed_out)
    process->timed_out =
        g_get_monotonic_time () > deadline || g_atomic_int_get (watch->limits->stop);
  end_job (watch->job);
  while (!process->flooded && collect (watch))
    continue;
  GetExitCodeProcess (watch->child, &status);
  process->status = (int)status;
  process->crash = describe_exception (status);
}

LvProcess *
lv_process_run (char *const *words, int input, const LvProcessLimits *limits, GError **error)
{
  Watch watch = { .limits = limits };
  gboolean runs = start (&watch, words, input, error);

  close_handles (watch.theirs, G_N_ELEMENTS (watch.theirs));
  if (runs)
    {
      watch.process = lv_process_new ();
      see_to_the_end (&watch);
    }
  close_handles (watch.pipes, N_STREAMS);
  close_handles (&watch.child, 1);
  close_handles (&watch.job, 1);
  return watch.process;
}

gboolean
lv_process_status_is_no_start (int status)
{
  return status == SHELL_CANNOT_START || (DWORD)status == STATUS_DLL_NOT_FOUND
         || (DWORD)status == STATUS_ENTRYPOINT_NOT_FOUND;
}

const char *
lv_process_crash_of_status (int status)
{
  switch ((DWORD)status)
    {
    case STATUS_ACCESS_VIOLATION:
      return _ ("access violation");
    case STATUS_STACK_OVERFLOW:
      return _ ("stack overflow");
    case STATUS_INTEGER_DIVIDE_BY_ZERO:
      return _ ("integer division by zero");
    case STATUS_BREAKPOINT:
      return _ ("breakpoint instruction");
    default:
      return NULL;
    }
}
