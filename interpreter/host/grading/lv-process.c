#include "host/grading/lv-process.h"

#include <errno.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

/* How often the clock, the stop flag and the process are looked at while it prints nothing. */
#define TICK_MILLISECONDS 5

#define CHUNK_BYTES 65536
#define N_STREAMS 2

typedef struct
{
  LvProcess *process;
  const LvProcessLimits *limits;
  GPid pid;
  struct pollfd pipes[N_STREAMS]; /* output, then errors; a descriptor is -1 once it is closed */
} Watch;

/* A session of its own lets one signal reach all that it starts, and keeps it off the terminal. */
static void
isolate (gpointer data)
{
  setsid ();
  prctl (PR_SET_PDEATHSIG, SIGKILL);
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
  if (poll (watch->pipes, N_STREAMS, milliseconds) <= 0)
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
  while (waitpid (watch->pid, &process->status, 0) < 0 && errno == EINTR)
    continue;
  while (!process->flooded && collect (watch, 0))
    continue;
  for (guint i = 0; i < N_STREAMS; i++)
    close_stream (&watch->pipes[i]);
}

LvProcess *
lv_process_run (char *const *words, int input, const LvProcessLimits *limits, GError **error)
{
  GSpawnFlags flags = G_SPAWN_SEARCH_PATH | G_SPAWN_DO_NOT_REAP_CHILD | G_SPAWN_CLOEXEC_PIPES;
  Watch watch = { .limits = limits, .pipes = { { .events = POLLIN }, { .events = POLLIN } } };

  if (!g_spawn_async_with_pipes_and_fds (NULL, (const char *const *)words, NULL, flags, isolate,
                                         NULL, input, -1, -1, NULL, NULL, 0, &watch.pid, NULL,
                                         &watch.pipes[0].fd, &watch.pipes[1].fd, error))
    return NULL;
  watch.process = g_new0 (LvProcess, 1);
  watch.process->output = g_byte_array_sized_new (CHUNK_BYTES);
  watch.process->errors = g_byte_array_sized_new (CHUNK_BYTES);
  see_to_the_end (&watch);
  return watch.process;
}

void
lv_process_free (LvProcess *process)
{
  g_byte_array_unref (process->output);
  g_byte_array_unref (process->errors);
  g_free (process);
}
