/* Keeps a document's analysis up to date. One is made at a time, on a worker thread, and one that
 * an edit has overtaken is dropped. */
#include "document/lv-document-private.h"

#include "common/lv-tasks.h"
#include "languages/lv-detect.h"
#include "languages/lv-editions.h"

/* The analysis of a shorter text is freed in well under a millisecond. */
#define LARGE_SOURCE_BYTES (64 * 1024)

#define BYTE_ORDER_MARK "\xEF\xBB\xBF"

/* All that the worker may touch. It holds no document, which must never be finalised there. */
typedef struct
{
  GBytes *text;
  LvAnalysis *saved;
  const LvLanguage *language; /* the one in force */
  const LvLanguage *fixed;    /* NULL if it is to be detected */
  const LvLanguage *usual_edition;
  LvAnalysisOptions options;
  guint revision;
} Job;

static void start_analysis (gpointer data);

static void
job_free (gpointer data)
{
  Job *job = data;

  g_bytes_unref (job->text);
  g_clear_pointer (&job->saved, lv_analysis_unref);
  g_free (job);
}

static void
unref_in_thread (GTask *task, gpointer source, gpointer analysis, GCancellable *cancellable)
{
  lv_analysis_unref (analysis);
  g_task_return_boolean (task, TRUE);
}

void
lv_analysis_release (LvAnalysis *analysis)
{
  g_autoptr (GTask) task = NULL;

  if (lv_source_length (analysis->source) < LARGE_SOURCE_BYTES)
    {
      lv_analysis_unref (analysis);
      return;
    }
  task = g_task_new (NULL, NULL, NULL, NULL);
  g_task_set_task_data (task, analysis, NULL);
  lv_task_run_in_thread (task, unref_in_thread);
}

static LvAnalysis *
analyse (const Job *job)
{
  g_autoptr (LvSource) source =
      lv_source_new (g_bytes_get_data (job->text, NULL), g_bytes_get_size (job->text));
  const LvLanguage *language = job->fixed ?: lv_detect_language (source) ?: job->language;

  if (job->options.chooses_edition && lv_same_family (language, job->usual_edition))
    language = job->usual_edition;

  g_autoptr (LvAnalysis) analysis = lv_analyse (language, source, &job->options);
  const LvDiagnostic *error = lv_analysis_first_error (analysis);

  /* A text that is being typed keeps its edition for as long as it parses in none. */
  if (error != NULL && error->phase <= LV_PHASE_SYNTAX && language != job->language
      && lv_same_family (language, job->language))
    return lv_analyse (job->language, source, &job->options);
  return g_steal_pointer (&analysis);
}

static void
analyse_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const Job *job = data;

  g_task_return_pointer (task, job->saved != NULL ? lv_analysis_ref (job->saved) : analyse (job),
                         (GDestroyNotify)lv_analysis_unref);
}

/* Takes the analysis of the text now in the buffer, and tells the panes. */
static void
publish (LvDocument *self, LvAnalysis *analysis)
{
  LvAnalysis *old = self->analysis;

  lv_document_set_moment (self, NULL);
  lv_document_use_language (self, analysis->language);
  self->analysis = analysis;
  self->skipped_characters =
      g_str_has_prefix (g_bytes_get_data (self->text, NULL), BYTE_ORDER_MARK) ? 1 : 0;
  self->is_current = TRUE;
  lv_document_reset_selection (self);
  g_signal_emit_by_name (self, "analysed");
  g_signal_emit_by_name (self, "hover-changed");
  g_signal_emit_by_name (self, "selection-changed");
  g_clear_pointer (&old, lv_analysis_release);
}

static void
on_analysed (GObject *source, GAsyncResult *result, gpointer data)
{
  g_autoptr (LvDocument) self = data;
  const Job *job = g_task_get_task_data (G_TASK (result));
  LvAnalysis *analysis = g_task_propagate_pointer (G_TASK (result), NULL);

  if (job->revision != self->revision || self->is_closed)
    {
      lv_analysis_release (analysis);
      start_analysis (g_steal_pointer (&self));
      return;
    }
  self->is_analysing = FALSE;
  publish (self, analysis);
}

LvAnalysisOptions
lv_document_get_options (LvDocument *self)
{
  return (LvAnalysisOptions){ .strict = self->strict,
                              .skip_check = self->skip_check,
                              .extensions = self->extensions };
}

/* Takes a reference to the document. */
static void
start_analysis (gpointer data)
{
  g_autoptr (LvDocument) self = data;
  g_autoptr (GTask) task = NULL;
  Job *job;

  if (self->is_closed)
    return;
  job = g_new (Job, 1);
  *job = (Job){
    .text = lv_document_ref_text (self),
    .saved = self->saved != NULL ? lv_analysis_ref (self->saved) : NULL,
    .language = self->language,
    .fixed = lv_document_get_fixed_language (self),
    .usual_edition = self->usual_edition,
    .options = lv_document_get_options (self),
    .revision = self->revision,
  };
  job->options.chooses_edition = self->chosen_language == NULL;
  task = g_task_new (NULL, NULL, on_analysed, g_steal_pointer (&self));
  g_task_set_task_data (task, job, job_free);
  lv_task_run_in_thread (task, analyse_in_thread);
}

void
lv_document_invalidate (LvDocument *self)
{
  const LvLanguage *fixed = lv_document_get_fixed_language (self);

  self->revision++;
  self->is_current = FALSE;
  if (self->chosen_language != NULL || !lv_same_family (fixed, self->language))
    lv_document_use_language (self, fixed);
  g_signal_emit_by_name (self, "edited");
  lv_document_set_asking (self, NULL);
  lv_document_set_moment (self, NULL);
  if (self->is_analysing)
    return;

  /* The start waits only for the event at hand, which may bring more edits. */
  self->is_analysing = TRUE;
  g_timeout_add_once (0, start_analysis, g_object_ref (self));
}

LvAnalysis *
lv_document_get_analysis (LvDocument *self)
{
  return self->analysis;
}

gboolean
lv_document_is_current (LvDocument *self)
{
  return self->is_current;
}
