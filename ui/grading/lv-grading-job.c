#include "grading/lv-grading-job.h"

#include "host/grading/lv-examiner.h"
#include "host/grading/lv-other-interpreter.h"
#include "host/grading/lv-test-finder.h"
#include "host/lv-extension-folders.h"

/* Results cross to the main thread in batches, so that quick tests don't swamp it. */
#define BATCH_MILLISECONDS 100

struct _LvGradingJob
{
  GObject parent_instance;
  char *folder;
  char *command;

  /* Shared with the worker. */
  GAsyncQueue *fresh; /* of LvGradeItem */
  gint total;
  gint stop;

  LvGradingProgress progress;
  guint batch_source;
};

G_DEFINE_FINAL_TYPE (LvGradingJob, lv_grading_job, G_TYPE_OBJECT)

static guint changed_signal;

static void
grade_all (LvGradingJob *self, GPtrArray *tests, GStrv command)
{
  g_autoptr (LvExtensions) extensions = lv_extensions_new_default ();
  LvGradingOptions options = { .analysis.extensions = extensions,
                               .command = command,
                               .stop = &self->stop };
  g_autoptr (LvExaminer) examiner = lv_examiner_new (tests, &options);

  g_atomic_int_set (&self->total, tests->len);
  for (guint i = 0; i < tests->len; i++)
    {
      g_autoptr (LvGrade) grade = lv_examiner_grade (examiner, g_ptr_array_index (tests, i));

      if (g_atomic_int_get (&self->stop))
        break;
      g_async_queue_push (self->fresh, lv_grade_item_new (g_steal_pointer (&grade), tests));
    }
}

static void
work (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  LvGradingJob *self = source;
  GError *error = NULL;
  g_auto (GStrv) command = *self->command != '\0' ? lv_split_command (self->command, &error) : NULL;
  g_autoptr (GPtrArray) tests =
      error == NULL ? lv_find_tests (self->folder, NULL, &self->stop, &error) : NULL;

  if (tests == NULL)
    {
      g_task_return_error (task, error);
      return;
    }
  grade_all (self, tests, command);
  g_task_return_boolean (task, TRUE);
}

/* Grades arrive by name, so each goes after the others of its verdict. */
static void
insert (LvGradingProgress *progress, LvGradeItem *item)
{
  LvVerdict verdict = lv_grade_item_get_grade (item)->verdict;
  guint position = 0;

  for (LvVerdict earlier = 0; earlier <= verdict; earlier++)
    position += progress->counts[earlier];
  progress->counts[verdict]++;
  g_list_store_insert (progress->grades, position, item);
}

static gboolean
take_batch (gpointer data)
{
  LvGradingJob *self = data;

  for (int left = g_async_queue_length (self->fresh); left > 0; left--)
    {
      g_autoptr (LvGradeItem) item = g_async_queue_pop (self->fresh);

      insert (&self->progress, item);
    }
  self->progress.total = g_atomic_int_get (&self->total);
  g_signal_emit (self, changed_signal, 0);
  return G_SOURCE_CONTINUE;
}

static void
finish (GObject *source, GAsyncResult *result, gpointer data)
{
  LvGradingJob *self = LV_GRADING_JOB (source);

  /* A search that was cut short may have found nothing, which is not the folder's fault. */
  g_task_propagate_boolean (G_TASK (result),
                            g_atomic_int_get (&self->stop) ? NULL : &self->progress.error);
  g_clear_handle_id (&self->batch_source, g_source_remove);
  self->progress.is_over = TRUE;
  take_batch (self);
}

LvGradingJob *
lv_grading_job_start (const char *folder, const char *command)
{
  LvGradingJob *self = g_object_new (LV_TYPE_GRADING_JOB, NULL);
  g_autoptr (GTask) task = g_task_new (self, NULL, finish, NULL);

  self->folder = g_strdup (folder);
  self->command = g_strstrip (g_strdup (command));
  self->batch_source = g_timeout_add (BATCH_MILLISECONDS, take_batch, self);
  g_task_run_in_thread (task, work);
  return self;
}

void
lv_grading_job_cancel (LvGradingJob *self)
{
  g_atomic_int_set (&self->stop, TRUE);
}

const LvGradingProgress *
lv_grading_job_get_progress (LvGradingJob *self)
{
  return &self->progress;
}

static void
finalize (GObject *object)
{
  LvGradingJob *self = LV_GRADING_JOB (object);

  g_free (self->folder);
  g_free (self->command);
  g_async_queue_unref (self->fresh);
  g_object_unref (self->progress.grades);
  g_clear_error (&self->progress.error);
  G_OBJECT_CLASS (lv_grading_job_parent_class)->finalize (object);
}

static void
lv_grading_job_class_init (LvGradingJobClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
  changed_signal = g_signal_new ("changed", LV_TYPE_GRADING_JOB, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
}

static void
lv_grading_job_init (LvGradingJob *self)
{
  self->fresh = g_async_queue_new_full (g_object_unref);
  self->progress.grades = g_list_store_new (LV_TYPE_GRADE_ITEM);
}
