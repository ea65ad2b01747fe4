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
  int status;  /* as the system's shell would give it */
  char *crash; /* what ended it, if it did not exit; else NULL */
} LvProcess;

/* Splits a command into new words by the system's rules for quotes, and expands nothing. It
 * returns NULL if there are none, or if a quote is not closed. */
GStrv lv_process_split_command (const char *command);

/* A command that gives the file `{}` to COMMAND as its input, to show to the user. */
extern const char lv_process_redirection_example[];

/* Runs `words`, none of which is read as a shell would, reading from the descriptor `input`, or
 * from nothing if that is -1. What it started is ended with it, or with us. The caller owns the
 * result, which is NULL if it never began. */
LvProcess *lv_process_run (char *const *words, int input, const LvProcessLimits *limits,
                           GError **error);
void lv_process_free (LvProcess *process);

/* For the two sides: a new process that has printed nothing. */
LvProcess *lv_process_new (void);

/* A script passes on what became of its last command in its status. These tell whether that could
 * not be started, and what it crashed of, or NULL. */
gboolean lv_process_status_is_no_start (int status);
const char *lv_process_crash_of_status (int status);

/* A status for which the first of those holds. */
extern const int lv_process_no_start_status;

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LvProcess, lv_process_free)
