#include "tree/lv-parse-tree.h"

#include "common/lv-tasks.h"

typedef struct
{
  LvAnalysis *model;
  LvExtensions *extensions;
} Order;

static void
free_order (gpointer data)
{
  lv_analysis_unref (((Order *)data)->model);
  g_free (data);
}

static void
work (GTask *task, gpointer owner, gpointer data, GCancellable *cancellable)
{
  const Order *order = data;
  LvAnalysisOptions options = { .records_derivation = TRUE, .extensions = order->extensions };
  g_autoptr (LvAnalysis) derived =
      lv_analyse_syntax (order->model->language, order->model->source, &options);
  LvTree *tree = lv_derivation_to_tree (derived->derivation, &derived->tokens, NULL);

  g_task_return_pointer (task, lv_analysis_showing (derived, tree),
                         (GDestroyNotify)lv_analysis_unref);
}

void
lv_parse_tree_make (LvDocument *document, gpointer owner, GAsyncReadyCallback callback)
{
  g_autoptr (GTask) task = g_task_new (owner, NULL, callback, NULL);
  Order order = { lv_analysis_ref (lv_document_get_analysis (document)),
                  lv_document_get_extensions (document) };

  g_task_set_task_data (task, g_memdup2 (&order, sizeof order), free_order);
  lv_task_run_in_thread (task, work);
}

LvAnalysis *
lv_parse_tree_finish (GAsyncResult *result)
{
  return g_task_propagate_pointer (G_TASK (result), NULL);
}
