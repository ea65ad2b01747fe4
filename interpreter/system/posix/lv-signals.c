#include "system/lv-system-signals.h"

#include <glib-unix.h>
#include <signal.h>

/* The number of the signal that was deferred, or 0. */
static gint interruption;

static void
note_interruption (int number)
{
  g_atomic_int_set (&interruption, number);
}

static void
handle_interruptions (void (*handler) (int))
{
  static const int numbers[] = { SIGINT, SIGQUIT, SIGTERM, SIGHUP };

  /* One that is ignored, as under `nohup`, stays so. */
  for (guint i = 0; i < G_N_ELEMENTS (numbers); i++)
    if (signal (numbers[i], handler) == SIG_IGN)
      signal (numbers[i], SIG_IGN);
}

const gint *
lv_system_defer_interruptions (void)
{
  handle_interruptions (note_interruption);
  return &interruption;
}

void
lv_system_allow_interruptions (void)
{
  handle_interruptions (SIG_DFL);
}

void
lv_system_obey_interruption (void)
{
  if (interruption != 0)
    raise (interruption);
}

void
lv_system_watch_for_logout (GSourceFunc save, gpointer data)
{
  g_unix_signal_add (SIGHUP, save, data);
  g_unix_signal_add (SIGINT, save, data);
  g_unix_signal_add (SIGTERM, save, data);
}
