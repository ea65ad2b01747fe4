/* The part of lv-system-process.h that is alike on all systems. */
#include "system/lv-system-process.h"

/* An array with room has data to point to, even while it is empty. */
#define FIRST_ROOM 4096

LvProcess *
lv_process_new (void)
{
  LvProcess process = { g_byte_array_sized_new (FIRST_ROOM), g_byte_array_sized_new (FIRST_ROOM) };

  return g_memdup2 (&process, sizeof process);
}

void
lv_process_free (LvProcess *process)
{
  g_byte_array_unref (process->output);
  g_byte_array_unref (process->errors);
  g_free (process->crash);
  g_free (process);
}
