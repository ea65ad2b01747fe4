/* Lets a test see that a run has really ended. */
#pragma once

#include <glib.h>

/* How many threads of runs the process has. */
static inline guint
lv_test_count_run_threads (void)
{
  g_autoptr (GDir) tasks = g_dir_open ("/proc/self/task", 0, NULL);
  guint count = 0;

  for (const char *task; tasks != NULL && (task = g_dir_read_name (tasks)) != NULL;)
    {
      g_autofree char *path = g_build_filename ("/proc/self/task", task, "comm", NULL);
      g_autofree char *name = NULL;

      count +=
          g_file_get_contents (path, &name, NULL, NULL) && g_str_has_prefix (name, "lavagna-run");
    }
  return count;
}
