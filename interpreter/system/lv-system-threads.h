/* The stacks of threads. GLib's threads have the system's default, which on some systems is too
 * small to parse or to compile a program that is nested as deeply as we allow. */
#pragma once

#include <glib.h>

/* Calls `function` on a stack that is large enough, and waits for its result. */
gpointer lv_system_call_on_deep_stack (GThreadFunc function, gpointer data);
