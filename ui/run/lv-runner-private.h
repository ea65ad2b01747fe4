/* What the files that make up LvRunner share. */
#pragma once

#include "run/lv-runner.h"
#include "run/lv-worker.h"

/* A move that was asked for before the analysis was ready. */
typedef struct
{
  LvMove move;
  guint64 target;
} LvEarlyMove;

struct _LvRunner
{
  GObject parent_instance;

  LvDocument *document; /* owns the runner */
  GtkTextBuffer *input;
  LvRunInfo info;
  LvWorker *worker;
  GArray *early_moves;
  const LvNode *asking;    /* the INPUT at which the worker last said that it waits */
  gboolean running_freely; /* the latest move goes on until something halts it */
  gboolean stopping;       /* the latest command was Stop, so a pause counts as the end */
  guint player;
  guint patience; /* the timer after which a long move counts as running freely */
};

/* Whether the program is in the middle of a run. */
static inline gboolean
lv_runner_is_under_way (LvRunner *self)
{
  LvRunState state = self->info.state;

  return state == LV_RUN_STATE_RUNNING || state == LV_RUN_STATE_READING
         || state == LV_RUN_STATE_PAUSED;
}

static inline gboolean
lv_runner_runs_freely (LvRunner *self)
{
  return lv_runner_is_under_way (self) && self->running_freely;
}

/* Enters a state, and emits "changed". */
void lv_runner_announce (LvRunner *self, LvRunState state);

/* These take a reference, or NULL, and announce nothing. */
void lv_runner_set_moment (LvRunner *self, LvMoment *moment);
void lv_runner_set_error (LvRunner *self, LvDiagnostic *error);

void lv_runner_stop_playing (LvRunner *self);

/* Replaces the run with one of the text on screen, which begins with this move. */
void lv_runner_start_run (LvRunner *self, LvMove move, guint64 target);

/* Ends the run for good, with no moment and no way back. */
void lv_runner_end_run (LvRunner *self, LvRunState state);
