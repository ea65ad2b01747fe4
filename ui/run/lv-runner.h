/* The runs of one document: what Run, Stop and the stepping commands mean in each state.
 *
 * Signals:
 *   changed    anything that the functions below tell may have changed */
#pragma once

#include "document/lv-document.h"
#include "engine/lv-stepper.h"

#define LV_TYPE_RUNNER (lv_runner_get_type ())
G_DECLARE_FINAL_TYPE (LvRunner, lv_runner, LV, RUNNER, GObject)

typedef enum
{
  LV_RUN_STATE_NONE, /* nothing has run yet */
  LV_RUN_STATE_RUNNING,
  LV_RUN_STATE_READING, /* it waits for input */
  LV_RUN_STATE_PAUSED,
  LV_RUN_STATE_FINISHED,
  LV_RUN_STATE_FAILED,  /* in any phase */
  LV_RUN_STATE_STOPPED, /* its moment follows once it is no longer busy */
  LV_RUN_STATE_EDITED,  /* an edit ended the stepping */
} LvRunState;

/* The document's latest run. */
typedef struct
{
  guint serial; /* differs from that of every other run, of any document; 0 for none */
  LvRunState state;
  LvAnalysis *analysis; /* what runs; NULL while the text is still being analysed */
  LvMoment *moment;     /* NULL while it runs freely, and once it is edited */
  LvDiagnostic *error;  /* what the console ends with, or NULL */
  gint64 elapsed;       /* in microseconds */
  gboolean stepping;    /* it has been paused, and its timeline is still open */
  gboolean playing;     /* it steps by itself */
  gboolean busy;        /* its thread is at work */
  gboolean stale;       /* the text has been edited since it began */
} LvRunInfo;

/* The runner of `document`, which makes it on first use and owns it. */
LvRunner *lv_runner_of (LvDocument *document);

/* The runner owns what these return. The buffer holds the prepared input. */
const LvRunInfo *lv_runner_get_info (LvRunner *self);
GtkTextBuffer *lv_runner_get_input (LvRunner *self);

/* Whether a command has a meaning now. One that has none does nothing. */
gboolean lv_runner_can_move (LvRunner *self, LvMove move);
gboolean lv_runner_can_pause (LvRunner *self);
gboolean lv_runner_can_stop (LvRunner *self);

/* Moves the run; `target` is as for lv_stepper_move(). A move forwards from rest starts a run of
 * the text on screen. While a program runs freely, continuing restarts it and stepping pauses it.
 */
void lv_runner_move (LvRunner *self, LvMove move, guint64 target);
void lv_runner_pause (LvRunner *self);
void lv_runner_stop (LvRunner *self);

/* Starts a new run, which pauses at a step. */
void lv_runner_start_at (LvRunner *self, guint64 step);

/* Ends the run, and leaves it as if nothing had run. */
void lv_runner_forget (LvRunner *self);

/* Takes a step every `interval` milliseconds, until the end or another command. */
void lv_runner_play (LvRunner *self, guint interval);

/* Give the run a line typed at the prompt, or tell it that there will be no more. */
void lv_runner_give_input (LvRunner *self, const char *text);
void lv_runner_end_input (LvRunner *self);

/* Does what lv_transcript_read() does, for the latest run. */
gboolean lv_runner_read_transcript (LvRunner *self, LvTranscriptCursor *cursor,
                                    LvTranscriptUpdate *update);
