/* The life of a run: its start, its worker's reports and its end. */
#include "run/lv-runner-private.h"

G_DEFINE_FINAL_TYPE (LvRunner, lv_runner, G_TYPE_OBJECT)

static guint changed_signal;

void
lv_runner_announce (LvRunner *self, LvRunState state)
{
  self->info.state = state;
  lv_document_set_asking (self->document,
                          state == LV_RUN_STATE_READING && !self->info.stale ? self->asking : NULL);
  g_signal_emit (self, changed_signal, 0);
}

/* The other panes get no moment of a stale run, whose nodes are not in the tree that they show. */
void
lv_runner_set_moment (LvRunner *self, LvMoment *moment)
{
  G_GNUC_UNUSED g_autoptr (LvMoment) previous = self->info.moment;

  self->info.moment = moment != NULL ? lv_moment_ref (moment) : NULL;
  if (!self->info.stale && lv_document_get_moment (self->document) != moment)
    lv_document_set_moment (self->document, moment);
}

void
lv_runner_set_error (LvRunner *self, LvDiagnostic *error)
{
  G_GNUC_UNUSED g_autoptr (LvDiagnostic) previous = self->info.error;

  self->info.error = error != NULL ? lv_diagnostic_ref (error) : NULL;
}

void
lv_runner_stop_playing (LvRunner *self)
{
  g_clear_handle_id (&self->player, g_source_remove);
  self->info.playing = FALSE;
}

/* The worker goes last, so that its thread is the one to free whatever is large. */
static void
forget_run (LvRunner *self)
{
  lv_runner_stop_playing (self);
  g_clear_handle_id (&self->patience, g_source_remove);
  self->stopping = FALSE;
  g_clear_pointer (&self->info.moment, lv_moment_unref);
  g_clear_pointer (&self->info.error, lv_diagnostic_unref);
  g_clear_pointer (&self->info.analysis, lv_analysis_unref);
  g_clear_pointer (&self->worker, lv_worker_dismiss);
  self->info = (LvRunInfo){ 0 };
}

void
lv_runner_end_run (LvRunner *self, LvRunState state)
{
  lv_runner_stop_playing (self);
  lv_runner_set_moment (self, NULL);
  g_clear_handle_id (&self->patience, g_source_remove);
  g_array_set_size (self->early_moves, 0);
  self->info.stepping = FALSE;
  if (self->worker != NULL)
    lv_worker_stop (self->worker);
  lv_runner_announce (self, state);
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
    lv_runner_stop_playing (self);
  self->running_freely = FALSE;
  lv_runner_set_moment (self, moment);
  lv_runner_set_error (self, moment->error);
  if (moment->kind == LV_MOMENT_STATEMENT || moment->kind == LV_MOMENT_VALUE)
    {
      self->info.stepping |= !self->stopping;
      return self->stopping ? LV_RUN_STATE_STOPPED : LV_RUN_STATE_PAUSED;
    }
  lv_runner_stop_playing (self);
  return moment->kind == LV_MOMENT_FINISHED ? LV_RUN_STATE_FINISHED : LV_RUN_STATE_FAILED;
}

static void
on_report (gpointer data, const LvWorkerReport *report)
{
  LvRunner *self = data;
  LvRunState state = self->info.state;

  self->info.busy = report->busy;
  self->asking = report->reading;
  if (report->moment != NULL && !(report->busy && (self->running_freely || self->stopping))
      && (!report->busy || report->moment != self->info.moment))
    {
      self->info.elapsed = report->elapsed;
      state = arrive (self, report->moment);
    }
  if (report->reading != NULL)
    state = LV_RUN_STATE_READING;
  else if (lv_runner_runs_freely (self))
    state = LV_RUN_STATE_RUNNING;
  lv_runner_announce (self, state);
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
    {
      const LvEarlyMove *early = &g_array_index (self->early_moves, LvEarlyMove, i);

      lv_worker_move (self->worker, early->move, early->target);
    }
  g_array_set_size (self->early_moves, 0);
}

/* A run waits for the analysis of the text on screen. */
static void
launch_if_analysed (LvRunner *self)
{
  if (self->early_moves->len == 0 || !lv_document_is_current (self->document))
    return;
  self->info.analysis = lv_analysis_ref (lv_document_get_analysis (self->document));
  lv_runner_set_error (self, lv_analysis_first_error (self->info.analysis));
  if (self->info.error != NULL)
    lv_runner_end_run (self, LV_RUN_STATE_FAILED);
  else
    start_worker (self);
}

void
lv_runner_start_run (LvRunner *self, LvMove move, guint64 target)
{
  static guint last_serial;

  lv_runner_set_moment (self, NULL);
  forget_run (self);
  self->info.serial = ++last_serial;
  self->running_freely = move == LV_MOVE_CONTINUE || move == LV_MOVE_TO_LINE;
  self->info.stepping = !self->running_freely;
  g_array_set_size (self->early_moves, 0);
  g_array_append_val (self->early_moves, ((LvEarlyMove){ move, target }));
  lv_runner_announce (self, LV_RUN_STATE_RUNNING);
  launch_if_analysed (self);
}

void
lv_runner_start_at (LvRunner *self, guint64 step)
{
  lv_runner_start_run (self, LV_MOVE_SEEK, step);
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
    lv_runner_end_run (self,
                       lv_runner_is_under_way (self) ? LV_RUN_STATE_EDITED : self->info.state);
  else if (self->info.moment != NULL || self->stopping)
    lv_runner_end_run (self, self->info.state);
  else if (lv_runner_is_under_way (self))
    {
      lv_worker_set_breakpoints (self->worker, NULL);
      lv_runner_announce (self, self->info.state);
    }
}

void
lv_runner_forget (LvRunner *self)
{
  lv_runner_set_moment (self, NULL);
  forget_run (self);
  lv_runner_end_run (self, LV_RUN_STATE_NONE);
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
                    "swapped-object-signal::closed", lv_runner_forget, self, NULL);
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
  self->early_moves = g_array_new (FALSE, FALSE, sizeof (LvEarlyMove));
}
