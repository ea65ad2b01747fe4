#include "run/lv-runner.h"

#include "run/lv-worker.h"

struct _LvRunner
{
  GObject parent_instance;

  LvDocument *document; /* owns the runner */
  GtkTextBuffer *input;
  LvRunInfo info;
  LvWorker *worker;
  GArray *early_moves;     /* of LvMove: those asked for before the analysis was ready */
  gboolean running_freely; /* the latest move goes on until something halts it */
  guint player;
};

G_DEFINE_FINAL_TYPE (LvRunner, lv_runner, G_TYPE_OBJECT)

static guint changed_signal;

static void
announce (LvRunner *self, LvRunState state)
{
  self->info.state = state;
  g_signal_emit (self, changed_signal, 0);
}

/* Whether the program is in the middle of a run. */
static gboolean
is_under_way (LvRunner *self)
{
  LvRunState state = self->info.state;

  return state == LV_RUN_STATE_RUNNING || state == LV_RUN_STATE_READING
         || state == LV_RUN_STATE_PAUSED;
}

static gboolean
runs_freely (LvRunner *self)
{
  return is_under_way (self) && self->running_freely;
}

/* The other panes get no moment of a stale run, whose nodes are not in the tree that they show. */
static void
set_moment (LvRunner *self, LvMoment *moment)
{
  G_GNUC_UNUSED g_autoptr (LvMoment) previous = self->info.moment;

  self->info.moment = moment != NULL ? lv_moment_ref (moment) : NULL;
  if (!self->info.stale && lv_document_get_moment (self->document) != moment)
    lv_document_set_moment (self->document, moment);
}

static void
set_error (LvRunner *self, LvDiagnostic *error)
{
  G_GNUC_UNUSED g_autoptr (LvDiagnostic) previous = self->info.error;

  self->info.error = error != NULL ? lv_diagnostic_ref (error) : NULL;
}

static void
stop_playing (LvRunner *self)
{
  g_clear_handle_id (&self->player, g_source_remove);
  self->info.playing = FALSE;
}

/* The worker goes last, so that its thread is the one to free whatever is large. */
static void
forget_run (LvRunner *self)
{
  stop_playing (self);
  g_clear_pointer (&self->info.moment, lv_moment_unref);
  g_clear_pointer (&self->info.error, lv_diagnostic_unref);
  g_clear_pointer (&self->info.analysis, lv_analysis_unref);
  g_clear_pointer (&self->worker, lv_worker_dismiss);
  self->info = (LvRunInfo){ 0 };
}

static void
end_run (LvRunner *self, LvRunState state)
{
  stop_playing (self);
  set_moment (self, NULL);
  g_array_set_size (self->early_moves, 0);
  self->info.stepping = FALSE;
  if (self->worker != NULL)
    lv_worker_stop (self->worker);
  announce (self, state);
}

static gboolean
is_at_breakpoint (LvRunner *self, const LvMoment *moment)
{
  if (moment->kind != LV_MOMENT_STATEMENT)
    return FALSE;

  g_autoptr (GArray) lines = lv_document_list_breakpoints (self->document);
  guint line = lv_source_line_at (self->info.analysis->source, moment->node->span.start);

  for (guint i = 0; i < lines->len; i++)
    if (g_array_index (lines, guint, i) == line)
      return TRUE;
  return FALSE;
}

static LvRunState
arrive (LvRunner *self, LvMoment *moment)
{
  if (self->info.playing && moment != self->info.moment && moment->step > 0
      && is_at_breakpoint (self, moment))
    stop_playing (self);
  self->running_freely = FALSE;
  set_moment (self, moment);
  set_error (self, moment->error);
  if (moment->kind == LV_MOMENT_STATEMENT || moment->kind == LV_MOMENT_VALUE)
    {
      self->info.stepping = TRUE;
      return LV_RUN_STATE_PAUSED;
    }
  stop_playing (self);
  return moment->kind == LV_MOMENT_FINISHED ? LV_RUN_STATE_FINISHED : LV_RUN_STATE_FAILED;
}

static void
on_report (gpointer data, const LvWorkerReport *report)
{
  LvRunner *self = data;
  LvRunState state = self->info.state;

  self->info.busy = report->busy;
  if (report->moment != NULL && !(report->busy && self->running_freely)
      && (!report->busy || report->moment != self->info.moment))
    {
      self->info.elapsed = report->elapsed;
      state = arrive (self, report->moment);
    }
  if (report->reading)
    state = LV_RUN_STATE_READING;
  else if (runs_freely (self))
    state = LV_RUN_STATE_RUNNING;
  announce (self, state);
}

static void
pass_on_breakpoints (LvRunner *self)
{
  if (self->worker == NULL || self->info.stale)
    return;

  g_autoptr (GArray) lines = lv_document_list_breakpoints (self->document);

  lv_worker_set_breakpoints (self->worker, lines);
}

static void
start_worker (LvRunner *self)
{
  g_autofree char *prepared = NULL;

  self->worker = lv_worker_new (self->info.analysis, on_report, self);
  self->info.busy = TRUE;
  pass_on_breakpoints (self);
  g_object_get (self->input, "text", &prepared, NULL);
  if (*prepared != '\0')
    lv_worker_give_input (self->worker, prepared);
  for (guint i = 0; i < self->early_moves->len; i++)
    lv_worker_move (self->worker, g_array_index (self->early_moves, LvMove, i), 0);
  g_array_set_size (self->early_moves, 0);
}

/* A run waits for the analysis of the text on screen. */
static void
launch_if_analysed (LvRunner *self)
{
  if (self->early_moves->len == 0 || !lv_document_is_current (self->document))
    return;
  self->info.analysis = lv_analysis_ref (lv_document_get_analysis (self->document));
  set_error (self, lv_analysis_first_error (self->info.analysis));
  if (self->info.error != NULL)
    end_run (self, LV_RUN_STATE_FAILED);
  else
    start_worker (self);
}

static void
start_run (LvRunner *self, LvMove move)
{
  static guint last_serial;

  set_moment (self, NULL);
  forget_run (self);
  self->info.serial = ++last_serial;
  self->running_freely = move == LV_MOVE_CONTINUE;
  self->info.stepping = !self->running_freely;
  g_array_set_size (self->early_moves, 0);
  g_array_append_val (self->early_moves, move);
  announce (self, LV_RUN_STATE_RUNNING);
  launch_if_analysed (self);
}

static gboolean
goes_forwards (LvMove move)
{
  return move == LV_MOVE_STEP || move == LV_MOVE_NEXT_STATEMENT || move == LV_MOVE_CONTINUE;
}

static void
request_move (LvRunner *self, LvMove move, guint64 step)
{
  LvRunState state = self->info.state;

  if (self->worker == NULL)
    g_array_append_val (self->early_moves, move);
  else
    {
      if (state == LV_RUN_STATE_READING && !goes_forwards (move))
        lv_worker_pause (self->worker);
      lv_worker_move (self->worker, move, step);
      self->info.busy = TRUE;
    }
  self->running_freely = move == LV_MOVE_CONTINUE || move == LV_MOVE_CONTINUE_BACK;
  if (self->running_freely)
    {
      set_moment (self, NULL);
      set_error (self, NULL);
      state = state == LV_RUN_STATE_READING ? state : LV_RUN_STATE_RUNNING;
    }
  self->info.stepping = TRUE;
  announce (self, state);
}

gboolean
lv_runner_can_move (LvRunner *self, LvMove move)
{
  const LvRunInfo *info = &self->info;

  if (move == LV_MOVE_CONTINUE)
    return TRUE;
  if (!goes_forwards (move))
    return info->moment != NULL && (info->moment->step > 0 || move == LV_MOVE_SEEK || info->busy);
  /* Whoever steps into a prompt or an error is not carried past it by one more key press. */
  return !info->stepping || runs_freely (self)
         || (info->state != LV_RUN_STATE_READING && info->state != LV_RUN_STATE_FAILED);
}

void
lv_runner_move (LvRunner *self, LvMove move, guint64 step)
{
  if (!lv_runner_can_move (self, move))
    return;
  stop_playing (self);
  if (runs_freely (self) && move != LV_MOVE_CONTINUE)
    lv_runner_pause (self);
  else if (runs_freely (self) || (goes_forwards (move) && !is_under_way (self)))
    start_run (self, move);
  else
    request_move (self, move, step);
}

gboolean
lv_runner_can_pause (LvRunner *self)
{
  return self->info.playing || (is_under_way (self) && self->info.state != LV_RUN_STATE_PAUSED);
}

void
lv_runner_pause (LvRunner *self)
{
  if (!lv_runner_can_pause (self))
    return;
  stop_playing (self);
  if (self->worker != NULL)
    lv_worker_pause (self->worker);
  else
    start_run (self, LV_MOVE_STEP);
  announce (self, self->info.state);
}

gboolean
lv_runner_can_stop (LvRunner *self)
{
  return is_under_way (self) || self->info.stepping
         || (self->info.state == LV_RUN_STATE_FAILED && self->info.moment != NULL);
}

void
lv_runner_stop (LvRunner *self)
{
  if (lv_runner_can_stop (self))
    end_run (self, LV_RUN_STATE_STOPPED);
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
  if (!is_under_way (self))
    request_move (self, LV_MOVE_SEEK, 0);
  stop_playing (self);
  self->player = g_timeout_add (interval, play_step, self);
  self->info.playing = TRUE;
  announce (self, self->info.state);
}

void
lv_runner_give_input (LvRunner *self, const char *text)
{
  if (self->worker != NULL)
    lv_worker_give_input (self->worker, text);
}

void
lv_runner_end_input (LvRunner *self)
{
  if (self->worker != NULL)
    lv_worker_end_input (self->worker);
}

gboolean
lv_runner_read_transcript (LvRunner *self, LvTranscriptCursor *cursor, LvTranscriptUpdate *update)
{
  return self->worker != NULL && lv_worker_read_transcript (self->worker, cursor, update);
}

const LvRunInfo *
lv_runner_get_info (LvRunner *self)
{
  return &self->info;
}

GtkTextBuffer *
lv_runner_get_input (LvRunner *self)
{
  return self->input;
}

/* A plain run goes on, though without its breakpoints, whose lines are those of another text. */
static void
on_edited (LvRunner *self)
{
  if (self->info.analysis == NULL)
    return;
  self->info.stale = TRUE;
  if (self->info.stepping)
    end_run (self, is_under_way (self) ? LV_RUN_STATE_EDITED : self->info.state);
  else if (self->info.moment != NULL)
    end_run (self, self->info.state);
  else if (is_under_way (self))
    {
      lv_worker_set_breakpoints (self->worker, NULL);
      announce (self, self->info.state);
    }
}

static void
on_closed (LvRunner *self)
{
  set_moment (self, NULL);
  forget_run (self);
  end_run (self, LV_RUN_STATE_NONE);
}

LvRunner *
lv_runner_of (LvDocument *document)
{
  LvRunner *self = g_object_get_data (G_OBJECT (document), "lv-runner");

  if (self != NULL)
    return self;
  self = g_object_new (LV_TYPE_RUNNER, NULL);
  self->document = document;
  g_object_set_data_full (G_OBJECT (document), "lv-runner", self, g_object_unref);
  g_object_connect (document, "swapped-object-signal::analysed", launch_if_analysed, self,
                    "swapped-object-signal::edited", on_edited, self,
                    "swapped-object-signal::breakpoints-changed", pass_on_breakpoints, self,
                    "swapped-object-signal::closed", on_closed, self, NULL);
  return self;
}

static void
lv_runner_finalize (GObject *object)
{
  LvRunner *self = LV_RUNNER (object);

  forget_run (self);
  g_array_unref (self->early_moves);
  g_object_unref (self->input);
  G_OBJECT_CLASS (lv_runner_parent_class)->finalize (object);
}

static void
lv_runner_class_init (LvRunnerClass *class)
{
  G_OBJECT_CLASS (class)->finalize = lv_runner_finalize;
  changed_signal = g_signal_new ("changed", LV_TYPE_RUNNER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 0);
}

static void
lv_runner_init (LvRunner *self)
{
  self->input = gtk_text_buffer_new (NULL);
  self->early_moves = g_array_new (FALSE, FALSE, sizeof (LvMove));
}
