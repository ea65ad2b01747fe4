/* Text for screen readers alone. It takes no room, and tells in one piece what a drawing or a long
 * list shows. */
#pragma once

#include <gtk/gtk.h>

#define LV_TYPE_NARRATOR (lv_narrator_get_type ())
G_DECLARE_FINAL_TYPE (LvNarrator, lv_narrator, LV, NARRATOR, GtkWidget)

/* Replaces the plain text. */
void lv_narrator_tell (LvNarrator *self, const char *text);
