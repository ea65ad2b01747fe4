/* Tells ThreadSanitizer of GLib's locks and reference counts. They are built on futexes and on
 * atomics inside a library that is not instrumented, so it would take all they guard for races.
 * The linker's --wrap option sends our calls here, and these pass them on. */
#include <glib.h>
#include <sanitizer/tsan_interface.h>

#define WRAP(type, name, parameters)                                                               \
  type __real_##name parameters;                                                                   \
  type __wrap_##name parameters;                                                                   \
  type __wrap_##name parameters

WRAP (void, g_mutex_lock, (GMutex * mutex))
{
  __real_g_mutex_lock (mutex);
  __tsan_acquire (mutex);
}

WRAP (void, g_mutex_unlock, (GMutex * mutex))
{
  __tsan_release (mutex);
  __real_g_mutex_unlock (mutex);
}

WRAP (void, g_cond_wait, (GCond * condition, GMutex *mutex))
{
  __tsan_release (mutex);
  __real_g_cond_wait (condition, mutex);
  __tsan_acquire (mutex);
}

WRAP (gboolean, g_atomic_ref_count_dec, (gatomicrefcount * count))
{
  __tsan_release (count);

  gboolean was_last = __real_g_atomic_ref_count_dec (count);

  if (was_last)
    __tsan_acquire (count);
  return was_last;
}

static _Thread_local GDestroyNotify pending_clear;

static void
acquire_and_clear (gpointer box)
{
  __tsan_acquire (box);
  if (pending_clear != NULL)
    pending_clear (box);
}

WRAP (void, g_atomic_rc_box_release_full, (gpointer box, GDestroyNotify clear))
{
  pending_clear = clear;
  __tsan_release (box);
  __real_g_atomic_rc_box_release_full (box, acquire_and_clear);
}
