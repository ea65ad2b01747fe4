/* The keys. One table both binds them and lists them, so that the two cannot disagree. */
#pragma once

#include <gtk/gtk.h>

void lv_shortcuts_install (GtkApplication *application);

/* Shows the window that lists them. */
void lv_shortcuts_show (GtkWindow *parent);
