#include "languages/lv-type-log.h"

#include "text/lv-limits.h"

void
lv_type_log_init (LvTypeLog *log, const LvTree *tree)
{
  *log = (LvTypeLog){
    .steps = g_array_new (FALSE, FALSE, sizeof (LvJudgement)),
    .entries = g_array_set_size (g_array_new (FALSE, TRUE, sizeof (LvTypeEntry)), 1),
    .concluded = g_new0 (guint32, tree->n_nodes),
  };
}

void
lv_type_log_clear (LvTypeLog *log)
{
  g_array_unref (log->steps);
  g_array_unref (log->entries);
  g_free (log->concluded);
}

static gboolean
is_recording (const LvTypeLog *log)
{
  return log != NULL && !log->is_over;
}

static void
add_step (LvTypeLog *log, const LvNode *node, LvJudgementAction action)
{
  LvJudgement step = { node, log->innermost, action };

  g_array_append_val (log->steps, step);
  log->is_cut = log->steps->len >= LV_MAX_RECORDING_BYTES / sizeof step;
  log->is_over = log->is_cut || action == LV_JUDGEMENT_FAIL;
}

void
lv_type_log_open (LvTypeLog *log, const LvNode *node)
{
  if (is_recording (log) && node->first_child != NULL)
    add_step (log, node, LV_JUDGEMENT_OPEN);
}

void
lv_type_log_close (LvTypeLog *log, const LvNode *node)
{
  if (!is_recording (log))
    return;
  add_step (log, node, LV_JUDGEMENT_CLOSE);
  log->concluded[node->id] = log->steps->len;
}

void
lv_type_log_fail (LvTypeLog *log, const LvNode *node, const LvNode *culprit, const char *required)
{
  if (!is_recording (log))
    return;
  add_step (log, node, LV_JUDGEMENT_FAIL);
  log->culprit = culprit;
  log->required = required;
}

void
lv_type_log_extend (LvTypeLog *log, const LvNode *node)
{
  if (!is_recording (log))
    return;

  LvTypeEntry entry = { node, log->innermost };

  log->innermost = log->entries->len;
  g_array_append_val (log->entries, entry);
  if (node->kind == LV_NODE_VARIABLE)
    log->concluded[node->id] = log->steps->len + 1;
}

void
lv_type_log_leave_scope (LvTypeLog *log)
{
  for (gboolean is_open = is_recording (log); is_open;)
    {
      const LvTypeEntry *entry = &g_array_index (log->entries, LvTypeEntry, log->innermost);

      is_open = entry->node->kind == LV_NODE_VARIABLE;
      log->innermost = entry->outer;
    }
}
