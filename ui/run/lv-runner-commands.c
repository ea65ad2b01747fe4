/* What each command does to a run, in each of its states. */
#include "run/lv-runner-private.h"

/* Most moves that could last for ever end at once, and emptying the panes for those would flicker.
 * After this many milliseconds, one is shown as a run that can be paused. */
#define PATIENCE 150

static gboolean
goes_forwards (LvMove move)
{
  return move != LV_MOVE_BACK && move != LV_MOVE_CONTINUE_BACK && move != LV_MOVE_SEEK;
}

/* Returns the state to announce. */
static LvRunState
run_freely (LvRunner *self)
{
  self->running_freely = TRUE;
  lv_runner_set_moment (self, NULL);
  lv_runner_set_error (self, NULL);
  return self->info.state == LV_RUN_STATE_READING ? LV_RUN_STATE_READING : LV_RUN_STATE_RUNNING;
}

static gboolean
lose_patience (gpointer data)
{
  LvRunner *self = data;

  if (self->info.state == LV_RUN_STATE_READING)
    return G_SOURCE_CONTINUE;
  self->patience = 0;
  if (self->info.busy && lv_runner_is_under_way (self))
    lv_runner_announce (self, run_freely (self));
  return G_SOURCE_REMOVE;
}

static void
request_move (LvRunner *self, LvMove move, guint64 target)
{
  LvRunState state = self->info.state;

  if (self->worker == NULL)
    g_array_append_val (self->early_moves, ((LvEarlyMove){ move, target }));
  else
    {
      if (state == LV_RUN_STATE_READING && !goes_forwards (move))
        lv_worker_pause (self->worker);
      lv_worker_move (self->worker, move, target);
      self->info.busy = TRUE;
    }
  self->running_freely = self->stopping = FALSE;
  g_clear_handle_id (&self->patience, g_source_remove);
  if (move == LV_MOVE_CONTINUE || move == LV_MOVE_CONTINUE_BACK || move == LV_MOVE_TO_LINE)
    state = run_freely (self);
  else if (move == LV_MOVE_STEP_OVER || move == LV_MOVE_STEP_OUT)
    self->patience = g_timeout_add (PATIENCE, lose_patience, self);
  self->info.stepping = TRUE;
  lv_runner_announce (self, state);
}

/* Whether Stop has been given, and the run has yet to say where it was. */
static gboolean
is_coming_to_a_stop (LvRunner *self)
{
  return self->stopping && self->info.busy && self->info.moment == NULL && !self->info.stale;
}

gboolean
lv_runner_can_move (LvRunner *self, LvMove move)
{
  const LvRunInfo *info = &self->info;

  if (move == LV_MOVE_CONTINUE || move == LV_MOVE_TO_LINE)
    return TRUE;
  if (!goes_forwards (move) && info->moment == NULL)
    return is_coming_to_a_stop (self);
  if (!goes_forwards (move))
    return info->moment->step > 0 || move == LV_MOVE_SEEK || info->busy;
  if (move == LV_MOVE_STEP_OUT)
    return info->state == LV_RUN_STATE_PAUSED;
  /* Whoever steps into a prompt or an error is not carried past it by one more key press. */
  return !info->stepping || lv_runner_runs_freely (self)
         || (info->state != LV_RUN_STATE_READING && info->state != LV_RUN_STATE_FAILED);
}

/* The line is one of the text on screen, so it means nothing to a run of another text. */
static void
run_to_line (LvRunner *self, guint64 line)
{
  if (!lv_runner_is_under_way (self) || self->info.stale || self->worker == NULL)
    {
      lv_runner_start_run (self, LV_MOVE_TO_LINE, line);
      return;
    }
  if (self->running_freely)
    lv_worker_pause (self->worker);
  request_move (self, LV_MOVE_TO_LINE, line);
}

void
lv_runner_move (LvRunner *self, LvMove move, guint64 target)
{
  if (!lv_runner_can_move (self, move))
    return;
  lv_runner_stop_playing (self);
  if (move == LV_MOVE_TO_LINE)
    run_to_line (self, target);
  else if (lv_runner_runs_freely (self) && move != LV_MOVE_CONTINUE)
    lv_runner_pause (self);
  else if (lv_runner_runs_freely (self) || (goes_forwards (move) && !lv_runner_is_under_way (self)))
    lv_runner_start_run (self, move, target);
  else
    request_move (self, move, target);
}

gboolean
lv_runner_can_pause (LvRunner *self)
{
  return self->info.playing
         || (lv_runner_is_under_way (self) && self->info.state != LV_RUN_STATE_PAUSED);
}

void
lv_runner_pause (LvRunner *self)
{
  if (!lv_runner_can_pause (self))
    return;
  lv_runner_stop_playing (self);
  if (self->worker != NULL)
    lv_worker_pause (self->worker);
  else
    lv_runner_start_run (self, LV_MOVE_STEP, 0);
  lv_runner_announce (self, self->info.state);
}

gboolean
lv_runner_can_stop (LvRunner *self)
{
  const LvMoment *shown = lv_document_get_moment (self->document);

  return lv_runner_is_under_way (self) || self->info.stepping
         || (shown != NULL && shown->node != NULL);
}

/* A stopped run is a paused one that Run does not continue, so it keeps its moment and its past.
 * Once a run is over, all that is left to stop is the step bar and the marks of its place. */
void
lv_runner_stop (LvRunner *self)
{
  if (!lv_runner_can_stop (self))
    return;
  if (self->worker == NULL)
    {
      lv_runner_end_run (self, LV_RUN_STATE_STOPPED);
      return;
    }
  if (!lv_runner_is_under_way (self))
    {
      self->info.stepping = FALSE;
      lv_document_set_moment (self->document, NULL);
    }
  lv_runner_stop_playing (self);
  self->stopping = TRUE;
  if (self->info.busy)
    lv_worker_pause (self->worker);
  lv_runner_announce (self, LV_RUN_STATE_STOPPED);
}

static gboolean
play_step (gpointer data)
{
  LvRunner *self = data;

  if (self->info.state == LV_RUN_STATE_PAUSED && !self->info.busy)
    request_move (self, LV_MOVE_STEP, 0);
  return G_SOURCE_CONTINUE;
}

void
lv_runner_play (LvRunner *self, guint interval)
{
  if (self->info.moment == NULL)
    return;
  if (!lv_runner_is_under_way (self))
    request_move (self, LV_MOVE_SEEK, 0);
  lv_runner_stop_playing (self);
  self->player = g_timeout_add (interval, play_step, self);
  self->info.playing = TRUE;
  lv_runner_announce (self, self->info.state);
}
