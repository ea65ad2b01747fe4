/* Applying the mends of problems to the document's text. */
#include "common/lv-tasks.h"
#include "document/lv-document-private.h"
#include "document/lv-mends.h"

/* All that the worker may touch. It holds no document, which must never be finalised there. */
typedef struct
{
  LvAnalysis *analysis;
  LvAnalysisOptions options;
  LvDiagnostic *model;
  guint revision;
} Search;

/* Leaves `start` after the new text. */
static void
replace (LvDocument *self, GtkTextIter *start, GtkTextIter *end, const char *text)
{
  gtk_text_buffer_delete (GTK_TEXT_BUFFER (self->buffer), start, end);
  gtk_text_buffer_insert (GTK_TEXT_BUFFER (self->buffer), start, text, -1);
}

void
lv_document_mend (LvDocument *self, const LvDiagnostic *diagnostic)
{
  GtkTextBuffer *buffer = GTK_TEXT_BUFFER (self->buffer);
  GtkTextIter start, end;

  if (!self->is_current || diagnostic->replacement == NULL)
    return;
  lv_document_get_iters (self, diagnostic->replaced, &start, &end);
  gtk_text_buffer_begin_user_action (buffer);
  replace (self, &start, &end, diagnostic->replacement);
  gtk_text_buffer_end_user_action (buffer);
  gtk_text_buffer_place_cursor (buffer, &start);
}

static void
search_free (gpointer data)
{
  Search *search = data;

  lv_analysis_unref (search->analysis);
  lv_diagnostic_unref (search->model);
  g_free (search);
}

static void
search_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const Search *search = data;

  g_task_return_pointer (task, lv_mends_find_all (search->analysis, search->options, search->model),
                         (GDestroyNotify)g_array_unref);
}

static void
on_mends_found (GObject *source, GAsyncResult *result, gpointer data)
{
  g_autoptr (LvDocument) self = data;
  g_autoptr (GArray) edits = g_task_propagate_pointer (G_TASK (result), NULL);
  const Search *search = g_task_get_task_data (G_TASK (result));
  GtkTextBuffer *buffer = GTK_TEXT_BUFFER (self->buffer);
  GtkTextIter start, end;

  if (search->revision != self->revision || self->is_closed)
    return;
  gtk_text_buffer_begin_user_action (buffer);
  for (guint i = 0; i < edits->len; i++)
    {
      const LvEdit *edit = &g_array_index (edits, LvEdit, i);
      int offset = self->skipped_characters + edit->start;

      gtk_text_buffer_get_iter_at_offset (buffer, &start, offset);
      gtk_text_buffer_get_iter_at_offset (buffer, &end, offset + edit->length);
      replace (self, &start, &end, edit->replacement);
    }
  gtk_text_buffer_end_user_action (buffer);
}

void
lv_document_mend_all (LvDocument *self, LvDiagnostic *model)
{
  if (!self->is_current || model->replacement == NULL || !lv_document_is_editable (self))
    return;

  g_autoptr (GTask) task = g_task_new (NULL, NULL, on_mends_found, g_object_ref (self));
  Search search = { lv_analysis_ref (self->analysis), lv_document_get_options (self),
                    lv_diagnostic_ref (model), self->revision };

  g_task_set_task_data (task, g_memdup2 (&search, sizeof search), search_free);
  lv_task_run_in_thread (task, search_in_thread);
}
