/* The thread that carries out one run, and all that is handed between it and the main thread.
 * It needs GLib alone. Only the main thread calls these functions, and none of them blocks. */
#pragma once

#include "engine/lv-stepper.h"
#include "languages/lv-analysis.h"

typedef struct LvWorker LvWorker;

typedef struct
{
  LvMoment *moment;      /* where the latest move ended; NULL before the first, and once stopped */
  gboolean busy;         /* it has a move to make or finish; once stopped, it has yet to halt */
  const LvNode *reading; /* the INPUT at which the move waits, or NULL */
  gint64 elapsed;        /* the microseconds that its moves took, without the waits for input */
} LvWorkerReport;

/* Called from the main loop when there is news. Reports that come too fast are merged, so each
 * tells the whole truth. The report is borrowed. */
typedef void (*LvWorkerFunc) (gpointer data, const LvWorkerReport *report);

/* Starts compiling `analysis`, which has no error, and keeps a reference to it. The caller owns
 * the result. */
LvWorker *lv_worker_new (LvAnalysis *analysis, LvWorkerFunc callback, gpointer data);

/* Stops the run, and leaves its thread to free it all. There are no more reports. */
void lv_worker_dismiss (LvWorker *worker);

/* Asks for a move after those already asked for; `target` is as for lv_stepper_move(). A seek
 * replaces the moves that wait, and repeated steps become one seek, so the run never lags behind
 * the user. */
void lv_worker_move (LvWorker *worker, LvMove move, guint64 target);

/* Ends the move in progress, even if it waits for input, and forgets the moves that wait. */
void lv_worker_pause (LvWorker *worker);

/* Ends the run for good. Its memory is given back, and only its transcript is kept. */
void lv_worker_stop (LvWorker *worker);

/* Adds one line of input or several, with any line ends; the last needs none. */
void lv_worker_give_input (LvWorker *worker, const char *text);

/* Tells the run that there is no input after what it has been given. */
void lv_worker_end_input (LvWorker *worker);

/* Replaces the breakpoints with a copy of `lines`, an array of guint. NULL clears them. */
void lv_worker_set_breakpoints (LvWorker *worker, GArray *lines);

/* Does what lv_transcript_read() does, on the run's transcript. */
gboolean lv_worker_read_transcript (LvWorker *worker, LvTranscriptCursor *cursor,
                                    LvTranscriptUpdate *update);
