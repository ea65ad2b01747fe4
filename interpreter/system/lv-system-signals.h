/* Being told to end: by Ctrl+C, by the closing of the terminal, or by a logout. */
#pragma once

#include <glib.h>

/* A child does not hear the terminal, so it has to be ended first. Between these two, an
 * interruption that would end us only sets the flag that the first returns. */
const gint *lv_system_defer_interruptions (void);
void lv_system_allow_interruptions (void);

/* Ends the process as the interruption that was deferred would have, if there was one. */
void lv_system_obey_interruption (void);

/* Has the main loop call `save` in place of ending. The process may be ended as soon as that
 * returns. */
void lv_system_watch_for_logout (GSourceFunc save, gpointer data);
