#include "system/lv-system-threads.h"

#include <pthread.h>

/* Linux's usual size. The deepest program takes about 1 MiB, and more under the sanitizers. */
#define DEEP_STACK_BYTES ((size_t)8 * 1024 * 1024)

gpointer
lv_system_call_on_deep_stack (GThreadFunc function, gpointer data)
{
  pthread_attr_t attributes;
  pthread_t thread;
  size_t usual = 0;
  gpointer result = NULL;

  pthread_attr_init (&attributes);
  pthread_attr_getstacksize (&attributes, &usual);
  if (usual < DEEP_STACK_BYTES && pthread_attr_setstacksize (&attributes, DEEP_STACK_BYTES) == 0
      && pthread_create (&thread, &attributes, function, data) == 0)
    pthread_join (thread, &result);
  else
    result = function (data);
  pthread_attr_destroy (&attributes);
  return result;
}
