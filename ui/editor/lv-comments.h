/* Turns lines into comments, and back. */
#pragma once

#include <gtk/gtk.h>

/* Takes `marker` off the selected lines, or the cursor's, if all that have text start with it;
 * else puts it before them. It is one step to undo. */
void lv_comments_toggle (GtkTextBuffer *buffer, const char *marker);
