/* Every dialog, so that the calls which later GTK versions replace stand in one file. A callback
 * gets `widget` first, and is not called if the user cancels or the widget is gone. */
#pragma once

#include <gtk/gtk.h>

typedef void (*LvPathFunc) (GtkWidget *widget, const char *path);

/* Ask for a file to read, a folder, or a file to write, whose name `suggestion` proposes. */
void lv_choose_file (GtkWidget *widget, const char *title, LvPathFunc callback);
void lv_choose_folder (GtkWidget *widget, const char *title, LvPathFunc callback);
void lv_choose_destination (GtkWidget *widget, const char *title, const char *suggestion,
                            LvPathFunc callback);

/* Shows a failure that the user must acknowledge. Both texts are plain. */
void lv_show_error (GtkWidget *widget, const char *heading, const char *body);

/* Shows plain text for a moment, in the nearest AdwToastOverlay around `widget`. */
void lv_show_toast (GtkWidget *widget, const char *text);
