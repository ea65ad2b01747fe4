#include "host/grading/lv-process.h"

#include <errno.h>
#include <fcntl.h>
#include <glib-unix.h>
#include <poll.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

/* How often the clock and the stop flag are looked at while it prints nothing. */
#define TICK_MILLISECONDS 5

#define CHUNK_BYTES 65536
#define N_STREAMS 2

/* Where the process holds its tether: above the descriptors that scripts use. */
#define TETHER_DESCRIPTOR 63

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
 * system then kills the whole group. */
static void
isolate (gpointer data)
{
  setsid ();
  restore_signals ();
  fcntl (TETHER_DESCRIPTOR, F_SETOWN, -getpid ());
  fcntl (TETHER_DESCRIPTOR, F_SETSIG, SIGKILL);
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
  while (waitpid (watch->pid, &process->status, 0) < 0 && errno == EINTR)
    continue;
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
  watch->pipes[N_STREAMS].fd = (int)syscall (SYS_pidfd_open, watch->pid, 0);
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
      watch.process = g_new0 (LvProcess, 1);
      watch.process->output = g_byte_array_sized_new (CHUNK_BYTES);
      watch.process->errors = g_byte_array_sized_new (CHUNK_BYTES);
      see_to_the_end (&watch);
    }
  close (tether[0]);
  close (tether[1]);
  return watch.process;
}

void
lv_process_free (LvProcess *process)
{
  g_byte_array_unref (process->output);
  g_byte_array_unref (process->errors);
  g_free (process);
}
