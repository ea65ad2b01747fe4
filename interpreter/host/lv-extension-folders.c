#include "host/lv-extension-folders.h"

#include "host/lv-installation.h"

LvExtensions *
lv_extensions_new_default (void)
{
  const char *path = g_getenv ("LAVAGNA_EXTENSION_PATH");
  g_auto (GStrv) chosen = g_strsplit (path != NULL ? path : "", G_SEARCHPATH_SEPARATOR_S, -1);
  g_autofree char *own = g_build_filename (g_get_user_data_dir (), "lavagna", "extensions", NULL);
  g_autofree char *installed = lv_installation_folder (LV_FOLDER_EXTENSIONS);
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();

  g_strv_builder_addv (builder, (const char **)chosen);
  g_strv_builder_add_many (builder, own, installed, NULL);

  g_auto (GStrv) folders = g_strv_builder_end (builder);

  return lv_extensions_new ((const char *const *)folders);
}
