#include "system/lv-system-process.h"

#include <errno.h>
#include <fcntl.h>
#include <glib-unix.h>
#include <poll.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef __linux__
#include <sys/syscall.h>
#endif

/* How often the clock and the stop flag are looked at while it prints nothing. */
#define TICK_MILLISECONDS 5

#define CHUNK_BYTES 65536
#define N_STREAMS 2

/* Where the process holds its tether: above the descriptors that scripts use. */
#define TETHER_DESCRIPTOR 63

/* A shell exits with this plus the number of a signal that killed its command, and with the two
 * statuses below it if the command could not be started. */
#define SHELL_SIGNAL_BASE 128
#define SHELL_CANNOT_START 126

const int lv_process_no_start_status = SHELL_CANNOT_START;
const char lv_process_redirection_example[] = "sh -c 'COMMAND < \"$1\"' sh {}";

typedef struct
{
  LvProcess *process;
  const LvProcessLimits *limits;
  GPid pid;
  /* Output, errors, and then the process itself, which wakes us as it exits. A descriptor is -1
   * once it is closed, or if the system has none for a process. */
  struct pollfd pipes[N_STREAMS + 1];
} Watch;

/* Signals that are ignored or blocked would stay so in the command. */
static void
restore_signals (void)
{
  sigset_t none;

  for (int number = 1; number < NSIG; number++)
    signal (number, SIG_DFL);
  sigemptyset (&none);
  sigprocmask (SIG_SETMASK, &none, NULL);
}

/* A session of its own lets one signal reach all that it starts, and keeps it off the terminal.
 * The tether is a pipe whose other end only we hold. However we die, that end closes, and the
 * system then kills the whole group; or, where the signal cannot be chosen, sends it SIGIO. */
static void
isolate (gpointer data)
{
  setsid ();
  restore_signals ();
  fcntl (TETHER_DESCRIPTOR, F_SETOWN, -getpid ());
#ifdef F_SETSIG
  fcntl (TETHER_DESCRIPTOR, F_SETSIG, SIGKILL);
#endif
  fcntl (TETHER_DESCRIPTOR, F_SETFL, O_ASYNC);
}

/* While SIGCHLD is ignored, as we may have inherited it, the system discards how a child ended. */
static void
keep_statuses (void)
{
  struct sigaction action;

  if (sigaction (SIGCHLD, NULL, &action) == 0 && action.sa_handler == SIG_IGN)
    signal (SIGCHLD, SIG_DFL);
}

static void
close_stream (struct pollfd *stream)
{
  if (stream->fd >= 0)
    close (stream->fd);
  stream->fd = -1;
}

static void
read_stream (Watch *watch, struct pollfd *stream, GByteArray *printed)
{
  guint8 chunk[CHUNK_BYTES];

  if (stream->revents == 0)
    return;

  gssize count = read (stream->fd, chunk, sizeof chunk);

  if (count > 0)
    g_byte_array_append (printed, chunk, count);
  else if (count == 0 || errno != EINTR)
    close_stream (stream);
  watch->process->flooded |= printed->len > watch->limits->most_bytes;
}

/* Takes what has been printed, waiting a little for it, and tells whether there was any. */
static gboolean
collect (Watch *watch, int milliseconds)
{
  if (poll (watch->pipes, G_N_ELEMENTS (watch->pipes), milliseconds) <= 0)
    return FALSE;
  read_stream (watch, &watch->pipes[0], watch->process->output);
  read_stream (watch, &watch->pipes[1], watch->process->errors);
  return TRUE;
}

/* The process is left unreaped, so that its number still stands for its group. */
static gboolean
has_exited (GPid pid)
{
  siginfo_t info = { 0 };

  return waitid (P_PID, pid, &info, WEXITED | WNOHANG | WNOWAIT) != 0 || info.si_pid != 0;
}

static void
reap (GPid pid, LvProcess *process)
{
  int status = 0;

  while (waitpid (pid, &status, 0) < 0 && errno == EINTR)
    continue;
  process->status =
      WIFEXITED (status) ? WEXITSTATUS (status) : SHELL_SIGNAL_BASE + WTERMSIG (status);
  if (WIFSIGNALED (status))
    process->crash = g_strdup (g_strsignal (WTERMSIG (status)));
}

static void
see_to_the_end (Watch *watch)
{
  LvProcess *process = watch->process;
  gint64 deadline = g_get_monotonic_time () + watch->limits->timeout;

  while (!has_exited (watch->pid) && !process->flooded && !process->timed_out)
    {
      process->timed_out =
          g_get_monotonic_time () > deadline || g_atomic_int_get (watch->limits->stop);
      collect (watch, TICK_MILLISECONDS);
    }
  kill (-watch->pid, SIGKILL);
  close_stream (&watch->pipes[N_STREAMS]);
  reap (watch->pid, process);
  while (!process->flooded && collect (watch, 0))
    continue;
  for (guint i = 0; i < N_STREAMS; i++)
    close_stream (&watch->pipes[i]);
}

static gboolean
start (Watch *watch, char *const *words, int input, int tether, GError **error)
{
  GSpawnFlags flags = G_SPAWN_SEARCH_PATH | G_SPAWN_DO_NOT_REAP_CHILD | G_SPAWN_CLOEXEC_PIPES;

  keep_statuses ();
  if (!g_spawn_async_with_pipes_and_fds (NULL, (const char *const *)words, NULL, flags, isolate,
                                         NULL, input, -1, -1, &tether, &(int){ TETHER_DESCRIPTOR },
                                         1, &watch->pid, NULL, &watch->pipes[0].fd,
                                         &watch->pipes[1].fd, error))
    return FALSE;
#ifdef SYS_pidfd_open
  watch->pipes[N_STREAMS].fd = (int)syscall (SYS_pidfd_open, watch->pid, 0);
#else
  watch->pipes[N_STREAMS].fd = -1;
#endif
  for (guint i = 0; i < G_N_ELEMENTS (watch->pipes); i++)
    watch->pipes[i].events = POLLIN;
  return TRUE;
}

LvProcess *
lv_process_run (char *const *words, int input, const LvProcessLimits *limits, GError **error)
{
  Watch watch = { .limits = limits };
  int tether[2];

  if (!g_unix_open_pipe (tether, FD_CLOEXEC, error))
    return NULL;
  if (start (&watch, words, input, tether[0], error))
    {
      watch.process = lv_process_new ();
      see_to_the_end (&watch);
    }
  close (tether[0]);
  close (tether[1]);
  return watch.process;
}

GStrv
lv_process_split_command (const char *command)
{
  GStrv words = NULL;

  return g_shell_parse_argv (command, NULL, &words, NULL) ? words : NULL;
}

gboolean
lv_process_status_is_no_start (int status)
{
  return status >= SHELL_CANNOT_START && status < SHELL_SIGNAL_BASE;
}

const char *
lv_process_crash_of_status (int status)
{
  int number = status - SHELL_SIGNAL_BASE;

  return number > 0 && number <= SIGTERM ? g_strsignal (number) : NULL;
}
