/* Work that is done off the main thread. */
#pragma once

#include <gio/gio.h>

/* As g_task_run_in_thread(), but on a stack that is deep enough for any program's tree. */
void lv_task_run_in_thread (GTask *task, GTaskThreadFunc work);
