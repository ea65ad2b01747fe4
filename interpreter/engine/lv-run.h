/* Running a program from start to end, for a host that supplies its input and takes its output. */
#pragma once

#include "engine/lv-program.h"

typedef enum
{
  LV_INPUT_LINE,        /* a line was read */
  LV_INPUT_ENDED,       /* there will be no more */
  LV_INPUT_INTERRUPTED, /* the wait was given up, because the run is to stop or pause */
} LvInputStatus;

/* Appends the next line of input, as valid UTF-8 without its ending, to `line`. It may block. */
typedef LvInputStatus (*LvReadLineFunc) (gpointer data, GString *line);

typedef struct
{
  /* Takes a piece of output, never ending inside a character. Returning FALSE stops the run. */
  gboolean (*write) (gpointer data, const char *text, gsize length);
  LvReadLineFunc read_line; /* all output so far is written before each call */
  gpointer data;
  const gint *stop; /* if not NULL, any thread may set it atomically to end the run at once */
} LvHost;

/* When fast code is compiled further, to the processor's own. It changes nothing but speed. */
typedef enum
{
  LV_NATIVE_WHEN_HOT,
  LV_NATIVE_NEVER,
  LV_NATIVE_AT_ONCE, /* for tests: all code that is reached */
} LvNativeUse;

/* All zeros gives the defaults. */
typedef struct
{
  guint64 max_memory;   /* in bytes; 0 for LV_DEFAULT_MAX_MEMORY */
  gint64 timeout;       /* in microseconds; 0 for none. It is checked again when a read gives up. */
  gboolean unoptimised; /* for tests, which compare the two */
  gint64 start; /* the monotonic time from which `timeout` counts; 0 for when the run begins */
  const struct LvObserver *observer; /* for lv_run() to tell of each step; or NULL */
  LvNativeUse native;
  gint64 *steps; /* if not NULL, lv_run() puts there how many steps were taken */
} LvRunOptions;

typedef enum
{
  LV_RUN_FINISHED,
  LV_RUN_FAILED,    /* with a runtime error */
  LV_RUN_TIMED_OUT, /* with a runtime error that says so */
  LV_RUN_STOPPED,   /* by the host */
} LvOutcome;

/* Compiles and runs `program`. Where the outcome has an error, the caller gets it in `*error`. */
LvOutcome lv_run (const LvProgram *program, const LvHost *host, const LvRunOptions *options,
                  LvDiagnostic **error);
