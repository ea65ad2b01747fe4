/* Shows messages, which quote code in `backticks`, with that code in monospace. */
#pragma once

#include <gtk/gtk.h>

/* Returns new Pango markup for plain `message`. Nothing in the message is taken as markup, and a
 * backtick that has no partner stays as it is. */
char *lv_markup_from_message (const char *message);

/* Makes `label` show `message`; or hides it, if that is NULL. */
void lv_markup_set_label (GtkLabel *label, const char *message);
