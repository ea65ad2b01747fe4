#include "common/lv-tasks.h"

#include "system/lv-system-threads.h"

#define WORK_KEY "lv-work"

static gpointer
call_work (gpointer task)
{
  GTaskThreadFunc work = g_object_get_data (task, WORK_KEY);

  work (task, g_task_get_source_object (task), g_task_get_task_data (task),
        g_task_get_cancellable (task));
  return NULL;
}

static void
deepen_stack (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  lv_system_call_on_deep_stack (call_work, task);
}

void
lv_task_run_in_thread (GTask *task, GTaskThreadFunc work)
{
  g_object_set_data (G_OBJECT (task), WORK_KEY, work);
  g_task_run_in_thread (task, deepen_stack);
}
