#include "system/lv-system-terminal.h"

#include <signal.h>
#include <unistd.h>

const char lv_system_end_of_input_keys[] = "Ctrl+D";

void
lv_system_set_up_streams (void)
{
  signal (SIGPIPE, SIG_IGN);
  signal (SIGXFSZ, SIG_IGN);
}

gboolean
lv_system_is_terminal (int descriptor)
{
  return isatty (descriptor);
}
