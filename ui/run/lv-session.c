#include "run/lv-session.h"

#include "common/lv-tasks.h"

struct LvSession
{
  /* These belong to the main thread. */
  LvSessionFunc callback;
  gpointer data;
  GArray *waiting; /* of LvErrand */
  gboolean is_busy;

  gint is_dismissed;

  /* These belong to the other thread while the session is busy. */
  LvAnalysis *analysis;
  LvStage stage;
  LvRecordingOptions options;
  LvRecording *recording;
  guint64 step;
  gint64 run_step;
};

LvSession *
lv_session_new (LvAnalysis *analysis, LvStage stage, struct LvExtensions *extensions,
                LvSessionFunc callback, gpointer data)
{
  LvSession *session = g_new (LvSession, 1);

  *session = (LvSession){
    .callback = callback,
    .data = data,
    .waiting = g_array_new (FALSE, FALSE, sizeof (LvErrand)),
    .analysis = lv_analysis_ref (analysis),
    .stage = stage,
    .options = { extensions, .with_trees = TRUE, .stop = &session->is_dismissed },
    .run_step = -1,
  };
  return session;
}

static void
free_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  LvSession *session = data;

  g_clear_pointer (&session->recording, lv_recording_free);
  lv_analysis_unref (session->analysis);
  g_array_unref (session->waiting);
  g_free (session);
  g_task_return_boolean (task, TRUE);
}

void
lv_session_dismiss (LvSession *session)
{
  g_atomic_int_set (&session->is_dismissed, TRUE);
  if (session->is_busy)
    return;

  g_autoptr (GTask) task = g_task_new (NULL, NULL, NULL, NULL);

  g_task_set_task_data (task, session, NULL);
  lv_task_run_in_thread (task, free_in_thread);
}

/* Returns the step where the errand ends. */
static guint64
run_errand (LvSession *session, LvErrand errand)
{
  const LvRecording *recording = session->recording;

  switch (errand.kind)
    {
    case LV_ERRAND_STEP:
      return MAX ((gint64)session->step + errand.target, 0);
    case LV_ERRAND_STRIDE:
      return lv_recording_stride (recording, session->step, errand.target);
    case LV_ERRAND_SEEK:
      return errand.target;
    case LV_ERRAND_FIND_OFFSET:
      return lv_recording_step_at (recording, errand.target, session->step);
    case LV_ERRAND_JOIN_RUN:
      return lv_recording_step_of_run (recording, errand.target);
    default:
      session->run_step = lv_recording_run_step (recording, session->step);
      return session->step;
    }
}

typedef struct
{
  LvSession *session;
  GArray *errands;
} Batch;

static void
free_batch (gpointer data)
{
  g_array_unref (((Batch *)data)->errands);
  g_free (data);
}

/* Only the last errand gets a scene, so the window never lags behind a key that is held down. */
static void
work (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const Batch *batch = data;
  LvSession *session = batch->session;

  if (session->recording == NULL)
    session->recording = lv_recording_new (session->analysis, session->stage, &session->options);
  for (guint i = 0; i < batch->errands->len; i++)
    {
      guint64 step = run_errand (session, g_array_index (batch->errands, LvErrand, i));

      session->step = MIN (step, lv_recording_last_step (session->recording));
    }
  g_task_return_pointer (task, lv_recording_scene (session->recording, session->step),
                         (GDestroyNotify)lv_scene_unref);
}

static void start_batch (LvSession *session);

static void
on_done (GObject *source, GAsyncResult *result, gpointer data)
{
  g_autoptr (LvScene) scene = g_task_propagate_pointer (G_TASK (result), NULL);
  LvSession *session = data;
  gint64 run_step = session->run_step;

  session->is_busy = FALSE;
  if (g_atomic_int_get (&session->is_dismissed))
    {
      lv_session_dismiss (session);
      return;
    }
  if (session->waiting->len > 0)
    start_batch (session);
  session->callback (session->data, scene, run_step);
}

static void
start_batch (LvSession *session)
{
  g_autoptr (GTask) task = g_task_new (NULL, NULL, on_done, session);
  Batch batch = { session, session->waiting };

  session->waiting = g_array_new (FALSE, FALSE, sizeof (LvErrand));
  session->is_busy = TRUE;
  g_task_set_task_data (task, g_memdup2 (&batch, sizeof batch), free_batch);
  lv_task_run_in_thread (task, work);
}

void
lv_session_send (LvSession *session, LvErrandKind kind, gint64 target)
{
  g_array_append_vals (session->waiting, &(LvErrand){ kind, target }, 1);
  if (!session->is_busy)
    start_batch (session);
}

gboolean
lv_session_is_busy (const LvSession *session)
{
  return session->is_busy;
}
