#include "host/hunt/lv-trials.h"

#include "host/grading/lv-scratch.h"
#include "system/lv-system-files.h"

/* A run has hung if it takes this many times as long as the slowest that ended, within these
 * bounds.
 */
#define PATIENCE 5
#define SHORTEST_WAIT (G_TIME_SPAN_SECOND / 2)
#define LONGEST_WAIT (10 * G_TIME_SPAN_SECOND)
#define CONFIRMING_PATIENCE 3

#define REPORT_INTERVAL (100 * G_TIME_SPAN_MILLISECOND)

struct LvTrials
{
  const LvHuntOptions *options;
  const GPtrArray *findings;
  gint64 deadline;
  GThreadPool *pool;
  GAsyncQueue *done; /* of Run */
  guint runs;
  double probed;
  gint64 next_report;
  gint64 slowest; /* 0 until a run has ended */
  GError *error;
};

/* The worker fills in the last three fields. */
typedef struct
{
  LvSpecimen *specimen;
  gint64 timeout;
  gboolean is_due; /* even if the time is up */
  LvBehaviour *behaviour;
  gint64 duration;
  GError *error;
} Run;

static gboolean
is_stopped (const LvTrials *self)
{
  return g_atomic_int_get (self->options->stop);
}

static void
work (gpointer data, gpointer trials)
{
  Run *run = data;
  LvTrials *self = trials;
  const LvSpecimen *specimen = run->specimen;
  g_autofree char *name = g_strconcat ("program", self->options->language->extension, NULL);
  gint64 start = g_get_monotonic_time ();
  int input = !is_stopped (self) && (run->is_due || start < self->deadline)
                  ? lv_specimen_open_input (specimen)
                  : -1;
  LvScratch *path = input >= 0 ? lv_scratch_new (name, specimen->text, &run->error) : NULL;

  if (path != NULL)
    run->behaviour = lv_candidate_run (self->options->candidate, path,
                                       specimen->setting.skips_check, input, run->timeout);
  run->duration = g_get_monotonic_time () - start;
  if (input >= 0)
    g_close (input, NULL);
  g_clear_pointer (&path, lv_scratch_free);
  g_async_queue_push (self->done, run);
}

LvTrials *
lv_trials_new (const LvHuntOptions *options, const GPtrArray *findings)
{
  LvTrials *self = g_new (LvTrials, 1);

  *self = (LvTrials){ options, findings, g_get_monotonic_time () + options->duration,
                      .done = g_async_queue_new () };
  self->pool = g_thread_pool_new (work, self, lv_trials_get_width (self), FALSE, NULL);
  return self;
}

void
lv_trials_free (LvTrials *self)
{
  g_thread_pool_free (self->pool, FALSE, TRUE);
  g_async_queue_unref (self->done);
  g_clear_error (&self->error);
  g_free (self);
}

guint
lv_trials_get_width (const LvTrials *self)
{
  return MAX (g_get_num_processors (), 2);
}

static gboolean
may_overrun (const LvTrials *self)
{
  return self->options->finishes_probes && self->probed < 1;
}

LvHuntProgress
lv_trials_get_progress (const LvTrials *self)
{
  gint64 left = MAX (self->deadline - g_get_monotonic_time (), 0);
  double fraction = 1 - (double)left / MAX (self->options->duration, 1);

  return (LvHuntProgress){ may_overrun (self) ? MIN (fraction, self->probed) : fraction,
                           self->probed, self->runs, self->findings };
}

void
lv_trials_set_probed (LvTrials *self, double fraction)
{
  self->probed = fraction;
}

gboolean
lv_trials_are_over (const LvTrials *self)
{
  return is_stopped (self) || self->error != NULL
         || (g_get_monotonic_time () >= self->deadline && !may_overrun (self));
}

const GError *
lv_trials_get_error (const LvTrials *self)
{
  return self->error;
}

/* A run that was cut short by a stop says nothing. */
static void
take_result (LvTrials *self, Run *run)
{
  g_autoptr (LvBehaviour) behaviour = run->behaviour;
  g_autoptr (GError) error = run->error;
  gboolean timed_out = run->duration >= run->timeout;

  if (self->error == NULL)
    self->error = g_steal_pointer (&error);
  if (behaviour == NULL || is_stopped (self))
    return;
  self->runs++;
  if (!timed_out)
    self->slowest = MAX (self->slowest, run->duration);
  lv_specimen_judge (run->specimen, g_steal_pointer (&behaviour), timed_out);
}

static void
report (LvTrials *self)
{
  const LvHuntOptions *options = self->options;
  gint64 now = g_get_monotonic_time ();
  LvHuntProgress progress = lv_trials_get_progress (self);

  if (options->report == NULL || now < self->next_report)
    return;
  self->next_report = now + REPORT_INTERVAL;
  options->report (options->data, &progress);
}

static void
wait_for (LvTrials *self, guint count)
{
  while (count > 0)
    {
      g_autofree Run *run = g_async_queue_timeout_pop (self->done, REPORT_INTERVAL);

      if (run != NULL)
        take_result (self, run);
      count -= run != NULL;
      report (self);
    }
}

static gint64
usual_timeout (const LvTrials *self)
{
  return self->slowest == 0 ? LONGEST_WAIT
                            : CLAMP (PATIENCE * self->slowest, SHORTEST_WAIT, LONGEST_WAIT);
}

static void
start (LvTrials *self, Run run)
{
  g_thread_pool_push (self->pool, g_memdup2 (&run, sizeof run), NULL);
}

void
lv_trials_run (LvTrials *self, GPtrArray *specimens)
{
  for (guint i = 0; i < specimens->len; i++)
    start (self, (Run){ specimens->pdata[i], usual_timeout (self), may_overrun (self) });
  wait_for (self, specimens->len);
}

gboolean
lv_trials_confirm (LvTrials *self, LvSpecimen *specimen)
{
  LvSymptom symptom = specimen->symptom;

  start (self, (Run){ specimen, CONFIRMING_PATIENCE * usual_timeout (self), .is_due = TRUE });
  wait_for (self, 1);
  return specimen->symptom == symptom;
}
