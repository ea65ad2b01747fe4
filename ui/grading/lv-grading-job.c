#include "grading/lv-grading-job.h"

#include <glib/gi18n-lib.h>

#include "common/lv-tasks.h"
#include "host/grading/lv-examiner.h"
#include "host/grading/lv-other-interpreter.h"
#include "host/grading/lv-test-finder.h"
#include "host/grading/lv-test-votes.h"
#include "host/hunt/lv-hunt.h"
#include "host/lv-extension-folders.h"

/* Results cross to the main thread in batches, so that quick tests don't swamp it. */
#define BATCH_MILLISECONDS 100

struct _LvGradingJob
{
  GObject parent_instance;
  LvGradingProgress progress; /* the worker reads only its request */
  guint batch_source;

  /* Shared with the worker. */
  LvGradingStart *start;
  GAsyncQueue *fresh; /* of LvGradeItem */
  gint runs;
  gint permille;
  gint stop;

  GHashTable *sent; /* the findings that the worker has passed on */
};

G_DEFINE_FINAL_TYPE (LvGradingJob, lv_grading_job, G_TYPE_OBJECT)

static guint changed_signal;

/* On the worker */

static void
publish_start (LvGradingJob *self, LvGradingStart start)
{
  if (g_atomic_int_get (&self->stop))
    g_clear_pointer (&start.trouble, g_free);
  g_atomic_pointer_set (&self->start, g_memdup2 (&start, sizeof start));
}

static const LvLanguage *
find_sole_language (const GPtrArray *tests)
{
  const LvLanguage *sole = NULL;

  for (guint i = 0; i < tests->len; i++)
    {
      const LvLanguage *language = ((const LvTest *)tests->pdata[i])->language;

      if (sole != NULL && language != NULL && language != sole)
        return NULL;
      sole = sole ?: language;
    }
  return sole;
}

static char *
gather_remarks (const GPtrArray *tests, const char *lessons)
{
  g_autofree char *editions = lv_describe_editions (tests, TRUE);
  GString *remarks = g_string_new (NULL);

  if (editions != NULL)
    g_string_printf (remarks, _ ("The programs are taken to be in %s.\n"), editions);
  g_strchomp (g_string_append (remarks, lessons ?: "")->str);
  return g_string_free (remarks, *remarks->str == '\0');
}

static void
grade_folder (LvGradingJob *self, const LvGradingOptions *options, GError **error)
{
  g_autoptr (GPtrArray) tests =
      lv_find_tests (self->progress.request.folder, NULL, &self->stop, error);

  if (tests == NULL)
    return;

  g_autoptr (LvExaminer) examiner = lv_examiner_new (tests, options);

  publish_start (self,
                 (LvGradingStart){ tests->len, find_sole_language (tests),
                                   g_strdup (lv_examiner_get_trouble (examiner)),
                                   gather_remarks (tests, lv_examiner_get_lessons (examiner)) });
  for (guint i = 0; i < tests->len; i++)
    {
      g_autoptr (LvGrade) grade = lv_examiner_grade (examiner, g_ptr_array_index (tests, i));

      if (g_atomic_int_get (&self->stop))
        break;
      g_async_queue_push (self->fresh, lv_grade_item_new (g_steal_pointer (&grade), tests));
      g_atomic_int_set (&self->permille, 1000 * (i + 1) / tests->len);
    }
}

static void
pass_findings_on (gpointer data, const LvHuntProgress *progress)
{
  LvGradingJob *self = data;

  for (guint i = 0; i < progress->findings->len; i++)
    if (g_hash_table_add (self->sent, progress->findings->pdata[i]))
      g_async_queue_push (self->fresh,
                          lv_grade_item_new_for_finding (progress->findings->pdata[i]));
  g_atomic_int_set (&self->runs, progress->runs);
  g_atomic_int_set (&self->permille, (gint)(1000 * progress->fraction));
}

static void
hunt (LvGradingJob *self, const LvGradingOptions *grading, GError **error)
{
  const LvGradingRequest *request = &self->progress.request;
  LvCandidateOptions how = { grading->command, grading->ignore, LV_DEFAULT_TEST_TIMEOUT,
                             &self->stop };
  g_autoptr (LvCandidate) candidate = lv_candidate_new (request->language, &how);
  const char *trouble = lv_candidate_get_trouble (candidate);
  LvHuntOptions options = {
    .language = request->language,
    .candidate = candidate,
    .extensions = grading->analysis.extensions,
    .seed = request->seed,
    .duration = request->seconds * G_TIME_SPAN_SECOND,
    .finishes_probes = TRUE,
    .most_findings = LV_DEFAULT_MOST_FINDINGS,
    .stop = &self->stop,
    .report = pass_findings_on,
    .data = self,
  };
  LvHuntProgress end;

  publish_start (self, (LvGradingStart){ 0, request->language, g_strdup (trouble),
                                         g_strdup (lv_candidate_get_lessons (candidate)) });

  g_autoptr (GPtrArray) findings = trouble == NULL ? lv_hunt (&options, &end, error) : NULL;

  if (findings != NULL)
    pass_findings_on (self, &end);
}

static void
work (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  LvGradingJob *self = source;
  const LvGradingRequest *request = &self->progress.request;
  GError *error = NULL;
  g_auto (GStrv) command =
      *request->command != '\0' ? lv_split_command (request->command, &error) : NULL;
  g_autoptr (GRegex) ignore = command != NULL && *request->ignore != '\0'
                                  ? lv_compile_ignore (request->ignore, &error)
                                  : NULL;
  g_autoptr (LvExtensions) extensions = lv_extensions_new_default ();
  LvGradingOptions options = { .analysis.extensions = extensions,
                               .command = command,
                               .ignore = ignore,
                               .tokens = request->tokens,
                               .stop = &self->stop };

  if (error == NULL)
    (request->folder != NULL ? grade_folder : hunt) (self, &options, &error);
  if (error != NULL)
    g_task_return_error (task, error);
  else
    g_task_return_boolean (task, TRUE);
}

/* On the main thread */

/* Each goes after the others of its verdict. */
static void
insert (LvGradingProgress *progress, LvGradeItem *item)
{
  LvVerdict verdict = lv_grade_item_get_result (item)->verdict;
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
  self->progress.start = g_atomic_pointer_get (&self->start);
  self->progress.runs = g_atomic_int_get (&self->runs);
  self->progress.fraction = g_atomic_int_get (&self->permille) / 1000.0;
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
lv_grading_job_start (const LvGradingRequest *request)
{
  LvGradingJob *self = g_object_new (LV_TYPE_GRADING_JOB, NULL);
  g_autoptr (GTask) task = g_task_new (self, NULL, finish, NULL);

  self->progress.request = *request;
  self->batch_source = g_timeout_add (BATCH_MILLISECONDS, take_batch, self);
  lv_task_run_in_thread (task, work);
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
free_start (LvGradingStart *start)
{
  g_free (start->trouble);
  g_free (start->remarks);
  g_free (start);
}

static void
finalize (GObject *object)
{
  LvGradingJob *self = LV_GRADING_JOB (object);

  g_free (self->progress.request.command);
  g_free (self->progress.request.ignore);
  g_free (self->progress.request.folder);
  g_clear_pointer (&self->start, free_start);
  g_async_queue_unref (self->fresh);
  g_hash_table_unref (self->sent);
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
  self->sent = g_hash_table_new (NULL, NULL);
  self->progress.grades = g_list_store_new (LV_TYPE_GRADE_ITEM);
}
