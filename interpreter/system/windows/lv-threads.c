#include "system/lv-system-threads.h"

/* Every thread has the stack that the program's header asks for, which meson.build sets. */
gpointer
lv_system_call_on_deep_stack (GThreadFunc function, gpointer data)
{
  return function (data);
}
