#include "semantics/lv-trace-page.h"

#include "common/lv-tasks.h"

typedef struct
{
  LvAnalysis *analysis;
  guint64 step;
} Request;

static void
free_request (gpointer data)
{
  Request *request = data;

  lv_analysis_unref (request->analysis);
  g_free (request);
}

void
lv_trace_page_free (LvTracePage *page)
{
  g_ptr_array_unref (page->configurations);
  g_clear_pointer (&page->error, lv_diagnostic_unref);
  lv_analysis_unref (page->analysis);
  g_free (page);
}

guint64
lv_trace_page_last (const LvTracePage *page)
{
  return page->first + page->configurations->len - 1;
}

/* Runs `machine` to the end of the page or of the trace, and returns the last step it made. */
static guint64
fill_page (LvTracePage *page, gpointer machine, GCancellable *cancellable)
{
  const LvSemantics *semantics = page->analysis->language->semantics;

  for (guint64 step = 0;; step++)
    {
      if (step >= page->first)
        g_ptr_array_add (page->configurations, semantics->describe (machine, LV_LAYOUT_INDENTED));
      page->is_last = !semantics->step (machine, &page->error);
      if (page->is_last || page->configurations->len == LV_STEPS_PER_PAGE
          || g_cancellable_is_cancelled (cancellable))
        return step;
    }
}

static LvTracePage *
make_page (LvAnalysis *analysis, guint64 step, GCancellable *cancellable)
{
  const LvSemantics *semantics = analysis->language->semantics;
  LvProgram program = lv_analysis_program (analysis);
  LvTracePage *page = g_new0 (LvTracePage, 1);
  gpointer machine = semantics->start (&program, 0, &page->error);

  page->analysis = lv_analysis_ref (analysis);
  page->first = step - step % LV_STEPS_PER_PAGE;
  page->configurations = g_ptr_array_new_with_free_func ((GDestroyNotify)lv_configuration_free);
  if (machine == NULL)
    return page;

  guint64 reached = fill_page (page, machine, cancellable);

  semantics->free (machine);
  if (!page->is_last || reached >= page->first)
    return page;

  /* Only now is it known where the trace ends. */
  lv_trace_page_free (page);
  return make_page (analysis, reached, cancellable);
}

static void
load_in_thread (GTask *task, gpointer owner, gpointer data, GCancellable *cancellable)
{
  const Request *request = data;

  g_task_return_pointer (task, make_page (request->analysis, request->step, cancellable),
                         (GDestroyNotify)lv_trace_page_free);
}

void
lv_trace_page_load (LvAnalysis *analysis, guint64 step, GCancellable *cancellable,
                    GAsyncReadyCallback callback, gpointer data)
{
  g_autoptr (GTask) task = g_task_new (NULL, cancellable, callback, data);
  Request request = { lv_analysis_ref (analysis), step };

  g_task_set_task_data (task, g_memdup2 (&request, sizeof request), free_request);
  lv_task_run_in_thread (task, load_in_thread);
}

LvTracePage *
lv_trace_page_load_finish (GAsyncResult *result)
{
  return g_task_propagate_pointer (G_TASK (result), NULL);
}
