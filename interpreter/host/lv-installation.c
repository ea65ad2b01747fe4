#include "host/lv-installation.h"

#include <libintl.h>
#include <string.h>

#include "host/lv-layout.h"
#include "system/lv-system-program.h"

/* A file that only the top of a build folder holds. */
#define BUILD_MARKER "lv-config.h"

static const struct
{
  const char *built;     /* relative to the build folder, unless it is among the sources */
  const char *installed; /* relative to the prefix, unless it was configured to lie outside */
} folders[] = {
  [LV_FOLDER_EXTENSIONS] = { "interpreter/extensions", LV_LIBDIR "/lavagna/extensions" },
  [LV_FOLDER_LOCALE] = { "data/po", LV_LOCALEDIR },
  [LV_FOLDER_SCHEMAS] = { "data/schema", LV_DATADIR "/lavagna/schema" },
  [LV_FOLDER_LANGUAGES] = { "data/editor", LV_DATADIR "/lavagna/editor" },
  [LV_FOLDER_MANUAL] = { LV_SOURCE_FOLDER, LV_DATADIR "/lavagna/manual" },
  [LV_FOLDER_FONTS] = { "data/fonts", LV_DATADIR "/lavagna/fonts" },
};

static char *
find_program_folder (void)
{
  g_autofree char *program = lv_system_get_program_path ();

  return g_path_get_dirname (program != NULL ? program : "/");
}

/* The new path of the build folder that `folder` is, or lies in; or NULL. */
static char *
find_build_folder (const char *folder)
{
  g_autofree char *marker = g_build_filename (folder, BUILD_MARKER, NULL);
  g_autofree char *parent = g_path_get_dirname (folder);

  if (g_file_test (marker, G_FILE_TEST_EXISTS))
    return g_strdup (folder);
  return strcmp (parent, folder) != 0 ? find_build_folder (parent) : NULL;
}

char *
lv_installation_folder (LvFolder folder)
{
  g_autofree char *here = find_program_folder ();

  if (g_str_has_suffix (here, G_DIR_SEPARATOR_S LV_BINDIR))
    {
      here[strlen (here) - strlen (LV_BINDIR)] = '\0';
      return g_canonicalize_filename (folders[folder].installed, here);
    }

  g_autofree char *build = find_build_folder (here);

  if (build != NULL)
    return g_canonicalize_filename (folders[folder].built, build);
  return g_canonicalize_filename (folders[folder].installed, LV_PREFIX);
}

void
lv_installation_set_up_locale (void)
{
  g_autofree char *translations = lv_installation_folder (LV_FOLDER_LOCALE);

  lv_system_set_up_locale (translations);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
}
