/* The running program: its arguments, its own file, its language and its modules. */
#pragma once

#include <glib.h>

/* How the name of a loadable module ends. */
extern const char lv_system_module_suffix[];

/* The window's font, as Pango names it; or NULL for the one that the desktop has. */
extern const char *const lv_system_window_font;

/* Returns a new copy of main()'s arguments, in GLib's encoding for file names. */
GStrv lv_system_get_arguments (char **argv);

/* Returns the new absolute path of the program's file, or NULL. */
char *lv_system_get_program_path (void);

/* Takes the user's language for messages, and says in which folder their translations are. */
void lv_system_set_up_locale (const char *translations);

/* Does what must come before the toolkit starts. The folder holds the fonts that we bring, on a
 * system that lacks good ones. */
void lv_system_prepare_for_window (const char *fonts);
