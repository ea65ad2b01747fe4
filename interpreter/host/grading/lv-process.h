/* Running a command that cannot be trusted to end, to stop printing or to clean up after itself. */
#pragma once

#include <glib.h>

typedef struct
{
  gint64 timeout;   /* in microseconds */
  gsize most_bytes; /* on each stream */
  const gint *stop; /* any thread may set it, which counts as a time-out */
} LvProcessLimits;

/* A process that is over. */
typedef struct
{
  GByteArray *output;
  GByteArray *errors;
  gboolean timed_out;
  gboolean flooded;
  int status; /* as waitpid() gives it */
} LvProcess;

/* Runs `words` without a shell, reading from the descriptor `input`, or from nothing if that is -1.
 * What it started is ended with it, or with us. The caller owns the result, which is NULL if it
 * never began. */
LvProcess *lv_process_run (char *const *words, int input, const LvProcessLimits *limits,
                           GError **error);
void lv_process_free (LvProcess *process);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LvProcess, lv_process_free)
