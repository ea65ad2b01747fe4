#include "run/lv-worker.h"

#include <string.h>

#include "system/lv-system-threads.h"

/* The stepper misses a pause that comes just before its move begins, so a pause is repeated. */
#define PAUSE_AGAIN_AFTER (10 * G_TIME_SPAN_MILLISECOND)

/* Interrupting an operation costs a replay, so a pause first waits longer than any takes whose
 * work is bounded by the memory limit. */
#define INTERRUPT_AFTER G_TIME_SPAN_SECOND

typedef struct
{
  LvMove move;
  guint64 target;
  guint times;
} Request;

struct LvWorker
{
  LvAnalysis *analysis;
  GSource *messenger; /* makes the reports, on the main thread */
  LvWorkerFunc callback;
  gpointer data;

  GMutex lock; /* guards all that follows */
  GCond changed;
  LvStepper *stepper; /* NULL until compiled, and again once halted */
  GQueue requests;
  GArray *breakpoints;
  GString *input; /* whole lines, each ending in LF */
  gsize input_read;
  LvMoment *moment;
  const LvNode *reading;
  gint64 elapsed;
  gint64 pause_time;             /* when `pausing` was set */
  LvTranscriptUpdate last_words; /* the whole transcript, once halted */
  LvTranscriptCursor last_cursor;
  gboolean input_ended, moving, pausing, stopped, halted, dismissed;
};

#define HOLD_LOCK(worker)                                                                          \
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&(worker)->lock)

static void
report_soon (LvWorker *worker)
{
  g_source_set_ready_time (worker->messenger, 0);
}

static void
pass_on_breakpoints (LvWorker *worker)
{
  if (worker->stepper != NULL)
    lv_stepper_set_breakpoints (worker->stepper, (guint *)worker->breakpoints->data,
                                worker->breakpoints->len);
}

/* The worker's thread. */

static gboolean
must_wait_for_input (LvWorker *worker)
{
  return worker->input_read == worker->input->len && !worker->input_ended && !worker->pausing
         && !worker->stopped;
}

static void
wait_for_input (LvWorker *worker)
{
  gint64 start = g_get_monotonic_time ();

  worker->reading = lv_stepper_asking_node (worker->stepper);
  report_soon (worker);
  while (must_wait_for_input (worker))
    g_cond_wait (&worker->changed, &worker->lock);
  worker->reading = NULL;
  report_soon (worker);
  worker->elapsed -= g_get_monotonic_time () - start;
}

static LvInputStatus
read_line (gpointer data, GString *line)
{
  LvWorker *worker = data;
  HOLD_LOCK (worker);

  if (must_wait_for_input (worker))
    wait_for_input (worker);
  if (worker->input_read == worker->input->len)
    return worker->input_ended ? LV_INPUT_ENDED : LV_INPUT_INTERRUPTED;

  const char *start = worker->input->str + worker->input_read;
  gsize length = strcspn (start, "\n");

  g_string_append_len (line, start, length);
  worker->input_read += length + 1;
  return LV_INPUT_LINE;
}

/* Takes the next move off the queue, making a single seek of a series of steps. */
static Request
take_request (LvWorker *worker)
{
  Request *first = g_queue_peek_head (&worker->requests);
  Request request = *first;
  guint64 step = worker->moment != NULL ? worker->moment->step : 0;

  if (request.move == LV_MOVE_STEP && request.times > 1)
    request = (Request){ LV_MOVE_SEEK, step + request.times - (worker->moment == NULL) };
  else if (request.move == LV_MOVE_BACK && request.times > 1)
    request = (Request){ LV_MOVE_SEEK, step - MIN (step, request.times) };

  if (request.move == LV_MOVE_SEEK || --first->times == 0)
    g_free (g_queue_pop_head (&worker->requests));
  return request;
}

/* Returns FALSE, with no request, once the run is stopped. */
static gboolean
wait_for_request (LvWorker *worker, Request *request)
{
  HOLD_LOCK (worker);

  while (!worker->stopped && g_queue_is_empty (&worker->requests))
    g_cond_wait (&worker->changed, &worker->lock);
  if (worker->stopped)
    return FALSE;
  *request = take_request (worker);
  worker->moving = TRUE;
  return TRUE;
}

static void
make_move (LvWorker *worker, LvStepper *stepper, Request request)
{
  gint64 start = g_get_monotonic_time ();
  LvMoment *moment = lv_stepper_move (stepper, request.move, request.target);
  G_GNUC_UNUSED g_autoptr (LvMoment) previous = worker->moment;
  HOLD_LOCK (worker);

  worker->moment = moment;
  worker->elapsed += g_get_monotonic_time () - start;
  worker->moving = worker->pausing = FALSE;
  report_soon (worker);
}

static void
share_stepper (LvWorker *worker, LvStepper *stepper)
{
  HOLD_LOCK (worker);

  worker->stepper = stepper;
  pass_on_breakpoints (worker);
}

/* Keeps what the console needs, so that the stepper can go. */
static void
halt (LvWorker *worker)
{
  HOLD_LOCK (worker);

  if (!worker->dismissed)
    lv_transcript_read (lv_stepper_transcript (worker->stepper), &worker->last_cursor,
                        &worker->last_words);
  worker->stepper = NULL;
  worker->halted = TRUE;
  report_soon (worker);
}

static void
run_until_stopped (LvWorker *worker)
{
  LvProgram program = lv_analysis_program (worker->analysis);
  g_autoptr (LvStepper) stepper =
      lv_stepper_new (&program, &(LvRunOptions){ 0 }, read_line, worker);
  Request request;

  share_stepper (worker, stepper);
  while (wait_for_request (worker, &request))
    make_move (worker, stepper, request);
  halt (worker);
  g_clear_pointer (&worker->moment, lv_moment_unref);
}

static void
wait_for_dismissal (LvWorker *worker)
{
  HOLD_LOCK (worker);

  while (!worker->dismissed)
    g_cond_wait (&worker->changed, &worker->lock);
}

static void
worker_free (LvWorker *worker)
{
  lv_transcript_update_clear (&worker->last_words);
  g_string_free (worker->input, TRUE);
  g_array_unref (worker->breakpoints);
  g_queue_clear_full (&worker->requests, g_free);
  g_cond_clear (&worker->changed);
  g_mutex_clear (&worker->lock);
  g_source_unref (worker->messenger);
  lv_analysis_unref (worker->analysis);
  g_free (worker);
}

static gpointer
work (gpointer worker)
{
  run_until_stopped (worker);
  wait_for_dismissal (worker);
  worker_free (worker);
  return NULL;
}

/* The main thread. */

static void
insist_on_pause (LvWorker *worker)
{
  gint64 now = g_get_monotonic_time ();

  if (now - worker->pause_time < INTERRUPT_AFTER)
    lv_stepper_pause (worker->stepper);
  else
    lv_stepper_interrupt (worker->stepper);
  g_source_set_ready_time (worker->messenger, now + PAUSE_AGAIN_AFTER);
}

static LvWorkerReport
collect_report (LvWorker *worker)
{
  HOLD_LOCK (worker);

  g_source_set_ready_time (worker->messenger, -1);
  if (worker->stopped)
    return (LvWorkerReport){ .busy = !worker->halted };
  if (worker->pausing)
    insist_on_pause (worker);
  return (LvWorkerReport){
    .moment = worker->moment != NULL ? lv_moment_ref (worker->moment) : NULL,
    .busy = worker->moving || !g_queue_is_empty (&worker->requests),
    .reading = must_wait_for_input (worker) ? worker->reading : NULL,
    .elapsed = worker->elapsed,
  };
}

static gboolean
deliver_report (GSource *source, GSourceFunc unused, gpointer data)
{
  LvWorker *worker = data;
  LvWorkerReport report = collect_report (worker);

  worker->callback (worker->data, &report);
  g_clear_pointer (&report.moment, lv_moment_unref);
  return G_SOURCE_CONTINUE;
}

static gpointer
work_on_deep_stack (gpointer worker)
{
  return lv_system_call_on_deep_stack (work, worker);
}

LvWorker *
lv_worker_new (LvAnalysis *analysis, LvWorkerFunc callback, gpointer data)
{
  static GSourceFuncs messenger_functions = { .dispatch = deliver_report };
  LvWorker *worker = g_new0 (LvWorker, 1);

  worker->analysis = lv_analysis_ref (analysis);
  worker->callback = callback;
  worker->data = data;
  worker->breakpoints = g_array_new (FALSE, FALSE, sizeof (guint));
  worker->input = g_string_new (NULL);
  g_mutex_init (&worker->lock);
  g_cond_init (&worker->changed);
  worker->messenger = g_source_new (&messenger_functions, sizeof (GSource));
  g_source_set_callback (worker->messenger, NULL, worker, NULL);
  g_source_attach (worker->messenger, NULL);
  g_thread_unref (g_thread_new ("lavagna-run", work_on_deep_stack, worker));
  return worker;
}

static void
stop (LvWorker *worker)
{
  worker->stopped = TRUE;
  if (worker->stepper != NULL)
    lv_stepper_stop (worker->stepper);
  g_cond_signal (&worker->changed);
}

void
lv_worker_stop (LvWorker *worker)
{
  HOLD_LOCK (worker);

  stop (worker);
  report_soon (worker);
}

void
lv_worker_dismiss (LvWorker *worker)
{
  HOLD_LOCK (worker);

  g_source_destroy (worker->messenger);
  worker->dismissed = TRUE;
  stop (worker);
}

void
lv_worker_move (LvWorker *worker, LvMove move, guint64 target)
{
  HOLD_LOCK (worker);

  if (move == LV_MOVE_SEEK)
    g_queue_clear_full (&worker->requests, g_free);

  Request *last = g_queue_peek_tail (&worker->requests);
  Request request = { move, target, 1 };

  if (last != NULL && last->move == move && last->target == target)
    last->times++;
  else
    g_queue_push_tail (&worker->requests, g_memdup2 (&request, sizeof request));
  g_cond_signal (&worker->changed);
}

void
lv_worker_pause (LvWorker *worker)
{
  HOLD_LOCK (worker);

  g_queue_clear_full (&worker->requests, g_free);
  if (worker->moving && !worker->pausing && !worker->stopped)
    {
      worker->pausing = TRUE;
      worker->pause_time = g_get_monotonic_time ();
      insist_on_pause (worker);
    }
  /* A run that has not begun pauses at its first statement. */
  if (!worker->stopped && !worker->moving && worker->moment == NULL)
    g_queue_push_tail (&worker->requests,
                       g_memdup2 (&(Request){ LV_MOVE_STEP, 0, 1 }, sizeof (Request)));
  g_cond_signal (&worker->changed);
  report_soon (worker);
}

void
lv_worker_give_input (LvWorker *worker, const char *text)
{
  /* Input may end its lines in all the ways that a program may. */
  g_autoptr (LvSource) source = lv_source_new (text, -1);
  const char *lines = lv_source_text (source);
  HOLD_LOCK (worker);

  g_string_append (worker->input, lines);
  if (!g_str_has_suffix (lines, "\n"))
    g_string_append_c (worker->input, '\n');
  g_cond_signal (&worker->changed);
}

void
lv_worker_end_input (LvWorker *worker)
{
  HOLD_LOCK (worker);

  worker->input_ended = TRUE;
  g_cond_signal (&worker->changed);
}

void
lv_worker_set_breakpoints (LvWorker *worker, GArray *lines)
{
  HOLD_LOCK (worker);

  g_array_set_size (worker->breakpoints, 0);
  if (lines != NULL)
    g_array_append_vals (worker->breakpoints, lines->data, lines->len);
  pass_on_breakpoints (worker);
}

gboolean
lv_worker_read_transcript (LvWorker *worker, LvTranscriptCursor *cursor, LvTranscriptUpdate *update)
{
  HOLD_LOCK (worker);

  if (worker->stepper != NULL)
    return lv_transcript_read (lv_stepper_transcript (worker->stepper), cursor, update);
  if (worker->last_words.text == NULL || memcmp (cursor, &worker->last_cursor, sizeof *cursor) == 0)
    return FALSE;
  *cursor = worker->last_cursor;
  *update = worker->last_words;
  update->text = g_strdup (update->text);
  update->input_lines = g_array_copy (update->input_lines);
  return TRUE;
}
