#include "system/lv-system-program.h"

#include <libintl.h>
#include <limits.h>
#include <locale.h>
#include <stdlib.h>

#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

const char lv_system_module_suffix[] = ".so";
const char *const lv_system_window_font = NULL;

GStrv
lv_system_get_arguments (char **argv)
{
  return g_strdupv (argv);
}

/* POSIX has no call for this. Without an answer, the folders are those that were configured. */
char *
lv_system_get_program_path (void)
{
#ifdef __APPLE__
  char path[PATH_MAX];

  return _NSGetExecutablePath (path, &(uint32_t){ sizeof path }) == 0 ? realpath (path, NULL)
                                                                      : NULL;
#else
  return g_file_read_link ("/proc/self/exe", NULL);
#endif
}

/* Each category is a file to load, and messages need only these. GTK sets the others itself. */
void
lv_system_set_up_locale (const char *translations)
{
  setlocale (LC_CTYPE, "");
  setlocale (LC_MESSAGES, "");
  bindtextdomain (GETTEXT_PACKAGE, translations);
}

/* The fonts and the toolkit are the system's own. */
void
lv_system_prepare_for_window (const char *fonts)
{
}
