#include "system/lv-system-program.h"

#include <libintl.h>
#include <locale.h>
#include <stdio.h>

#include "system/windows/lv-windows.h"

/* The most that Windows allows in a path. */
#define MOST_PATH_UNITS 32768

const char lv_system_module_suffix[] = ".dll";

/* Windows' own size of 9 points is small for code. */
const char *const lv_system_window_font = "DejaVu Sans 10";

/* main() gets them in a code page, which cannot spell every name. */
GStrv
lv_system_get_arguments (char **argv)
{
  return g_win32_get_command_line ();
}

char *
lv_system_get_program_path (void)
{
  g_autofree wchar_t *path = g_new0 (wchar_t, MOST_PATH_UNITS);

  return GetModuleFileNameW (NULL, path, MOST_PATH_UNITS) > 0
             ? g_utf16_to_utf8 (path, -1, NULL, NULL, NULL)
             : NULL;
}

/* gettext would follow the region's formats, and not the language that Windows itself speaks. */
static void
follow_display_language (void)
{
  char language[LOCALE_NAME_MAX_LENGTH];

  if (g_getenv ("LC_ALL") == NULL && g_getenv ("LC_MESSAGES") == NULL && g_getenv ("LANG") == NULL
      && GetLocaleInfoA (GetUserDefaultUILanguage (), LOCALE_SISO639LANGNAME, language,
                         sizeof language)
             > 0)
    g_setenv ("LANGUAGE", language, FALSE);
}

/* GLib warns of this if there is no console and the system says so in an unexpected way. */
#define NO_CODE_PAGE "Failed to determine console output code page"

/* GLib's own writer asks for that code page again, which makes a mere warning end the program. */
static GLogWriterOutput
write_log (GLogLevelFlags level, const GLogField *fields, gsize n_fields, gpointer data)
{
  for (gsize i = 0; i < n_fields && !(level & (G_LOG_LEVEL_INFO | G_LOG_LEVEL_DEBUG)); i++)
    if (g_str_equal (fields[i].key, "MESSAGE") && fields[i].length < 0
        && !g_str_has_prefix (fields[i].value, NO_CODE_PAGE))
      fprintf (stderr, "%s\n", (const char *)fields[i].value);
  fflush (stderr);
  return G_LOG_WRITER_HANDLED;
}

void
lv_system_set_up_locale (const char *translations)
{
  g_autofree char *folder = g_win32_locale_filename_from_utf8 (translations);

  g_log_set_writer_func (write_log, NULL, NULL);
  follow_display_language ();
  setlocale (LC_CTYPE, "");
  if (folder != NULL)
    bindtextdomain (GETTEXT_PACKAGE, folder);
}

/* Pango's own way with Windows cannot see the fonts that a program brings, and draws thin text. So
 * it gets FreeType, as on Linux. */
static void
use_own_fonts (const char *folder)
{
  g_autofree char *configuration = g_build_filename (folder, "fonts.conf", NULL);

  if (!g_file_test (configuration, G_FILE_TEST_EXISTS))
    return;
  g_setenv ("FONTCONFIG_FILE", configuration, TRUE);
  g_setenv ("PANGOCAIRO_BACKEND", "fontconfig", FALSE);
}

void
lv_system_prepare_for_window (const char *fonts)
{
  use_own_fonts (fonts);
  /* libadwaita cannot find its own translations once it is moved. They are beside ours. */
  bindtextdomain ("libadwaita", bindtextdomain (GETTEXT_PACKAGE, NULL));
  /* GIO would start a message bus, which nothing here uses and which would outlive us. */
  g_setenv ("DBUS_SESSION_BUS_ADDRESS", "disabled:", FALSE);
}
