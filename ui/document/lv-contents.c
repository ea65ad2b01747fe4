#include "document/lv-contents.h"

#include <glib/gi18n-lib.h>
#include <stdlib.h>

#include "common/lv-tasks.h"
#include "host/lv-files.h"
#include "text/lv-limits.h"

typedef struct Job Job;

/* A read or a write, with all that its thread may touch. */
struct Job
{
  LvContents *(*work) (const Job *job, GError **error);
  char *path;
  LvContents *known;
  LvExtensions *extensions;
  GBytes *text;
  LvTextFormat format;
  gboolean is_cautious;
  LvAnalysis *analysis;
};

static LvContents *
contents_new (const char *path, GBytes *bytes)
{
  LvContents *contents = g_atomic_rc_box_new0 (LvContents);

  contents->path = g_strdup (path);
  contents->real_path = lv_system_real_path (path) ?: g_strdup (path);
  contents->bytes = g_bytes_ref (bytes);
  contents->checksum = g_compute_checksum_for_bytes (G_CHECKSUM_SHA256, bytes);
  return contents;
}

LvContents *
lv_contents_ref (LvContents *contents)
{
  return g_atomic_rc_box_acquire (contents);
}

static void
clear_contents (gpointer data)
{
  LvContents *contents = data;

  g_free (contents->path);
  g_free (contents->real_path);
  g_bytes_unref (contents->bytes);
  g_free (contents->checksum);
  g_free (contents->text);
  g_clear_pointer (&contents->saved, lv_analysis_unref);
}

void
lv_contents_unref (LvContents *contents)
{
  g_atomic_rc_box_release_full (contents, clear_contents);
}

static GBytes *
read_bytes (const char *path, GError **error)
{
  /* Opening a pipe would wait for ever, and every later file with it. */
  if (g_file_test (path, G_FILE_TEST_EXISTS)
      && !g_file_test (path, G_FILE_TEST_IS_REGULAR | G_FILE_TEST_IS_DIR))
    {
      g_set_error_literal (error, G_FILE_ERROR, G_FILE_ERROR_INVAL,
                           _ ("it is a device or a pipe, not a file"));
      return NULL;
    }
  return lv_file_read (
      path, lv_saved_has_extension (path) ? LV_MAX_SAVED_BYTES : (gsize)LV_MAX_SOURCE_BYTES, error);
}

static LvContents *
read_file (const Job *job, GError **error)
{
  g_autoptr (GBytes) bytes = read_bytes (job->path, error);
  g_autoptr (LvContents) contents = NULL;

  if (bytes == NULL)
    return NULL;
  if (job->known != NULL && g_bytes_equal (bytes, job->known->bytes))
    return lv_contents_ref (job->known);
  contents = contents_new (job->path, bytes);
  if (lv_saved_has_extension (job->path) || lv_saved_has_magic (bytes))
    contents->saved = lv_saved_read (bytes, job->extensions, error);
  else
    contents->text = lv_decode (bytes, &contents->format, error);
  return contents->saved != NULL || contents->text != NULL ? g_steal_pointer (&contents) : NULL;
}

/* A file that is gone has nothing to lose, and one that cannot be read is not known to have. */
static gboolean
is_unchanged_on_disk (const Job *job, GError **error)
{
  g_autoptr (GBytes) bytes = read_bytes (job->path, NULL);

  if (bytes == NULL || (job->known != NULL && g_bytes_equal (bytes, job->known->bytes)))
    return TRUE;
  g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG,
                       _ ("another program has changed it"));
  return FALSE;
}

static LvContents *
write_text (const Job *job, GError **error)
{
  const char *text = g_bytes_get_data (job->text, NULL);
  gboolean is_untouched = job->known != NULL && g_strcmp0 (text, job->known->text) == 0;
  g_autoptr (GBytes) bytes =
      is_untouched ? g_bytes_ref (job->known->bytes) : lv_encode (text, &job->format, error);
  LvContents *contents;

  if (bytes == NULL || (job->is_cautious && !is_unchanged_on_disk (job, error))
      || !lv_file_write (job->path, bytes, error))
    return NULL;
  contents = contents_new (job->path, bytes);
  contents->text = g_strdup (text);
  contents->format = is_untouched ? job->known->format : job->format;
  return contents;
}

static LvContents *
write_saved (const Job *job, GError **error)
{
  g_autoptr (GBytes) bytes = lv_saved_write (job->analysis);
  LvContents *contents;

  if (!lv_file_write (job->path, bytes, error))
    return NULL;
  contents = contents_new (job->path, bytes);
  contents->saved = lv_analysis_ref (job->analysis);
  return contents;
}

static void
job_free (gpointer data)
{
  Job *job = data;

  g_free (job->path);
  g_clear_pointer (&job->known, lv_contents_unref);
  g_clear_pointer (&job->text, g_bytes_unref);
  g_clear_pointer (&job->analysis, lv_analysis_unref);
  g_free (job);
}

static void
work_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const Job *job = data;
  GError *error = NULL;
  LvContents *contents = job->work (job, &error);

  if (contents != NULL)
    g_task_return_pointer (task, contents, (GDestroyNotify)lv_contents_unref);
  else
    g_task_return_error (task, error);
}

/* Takes what `job` holds, but for `known`, of which it makes a reference. */
static void
start (Job job, GAsyncReadyCallback callback, gpointer data)
{
  g_autoptr (GTask) task = g_task_new (NULL, NULL, callback, data);

  if (job.known != NULL)
    lv_contents_ref (job.known);
  g_task_set_task_data (task, g_memdup2 (&job, sizeof job), job_free);
  lv_task_run_in_thread (task, work_in_thread);
}

void
lv_contents_read (const char *path, LvContents *known, LvExtensions *extensions,
                  GAsyncReadyCallback callback, gpointer data)
{
  start ((Job){ read_file, g_strdup (path), known, extensions }, callback, data);
}

void
lv_contents_write (const char *path, GBytes *text, const LvTextFormat *format, LvContents *known,
                   gboolean is_cautious, GAsyncReadyCallback callback, gpointer data)
{
  start ((Job){ write_text, g_strdup (path), known, .text = g_bytes_ref (text), .format = *format,
                .is_cautious = is_cautious },
         callback, data);
}

void
lv_contents_write_saved (const char *path, LvAnalysis *analysis, GAsyncReadyCallback callback,
                         gpointer data)
{
  start ((Job){ write_saved, g_strdup (path), .analysis = lv_analysis_ref (analysis) }, callback,
         data);
}

LvContents *
lv_contents_finish (GAsyncResult *result, GError **error)
{
  return g_task_propagate_pointer (G_TASK (result), error);
}
