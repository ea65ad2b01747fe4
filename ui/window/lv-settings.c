#include "window/lv-settings.h"

#define G_SETTINGS_ENABLE_BACKEND
#include <gio/gsettingsbackend.h>

#include "host/lv-installation.h"
#include "lv-config.h"

#define MOST_RECENT_FILES 10

/* Dragging a divider changes a setting in every frame, and each write waits for the disk. */
#define WRITE_DELAY_MS 1000

static GSettingsSchema *
find_schema (void)
{
  g_autofree char *folder = lv_installation_folder (LV_FOLDER_SCHEMAS);
  GSettingsSchemaSource *system = g_settings_schema_source_get_default ();
  g_autoptr (GSettingsSchemaSource) own =
      g_settings_schema_source_new_from_directory (folder, system, TRUE, NULL);
  GSettingsSchema *schema =
      g_settings_schema_source_lookup (own ?: system, LV_APPLICATION_ID, TRUE);

  if (schema == NULL)
    g_error ("the installation is incomplete: there is no compiled schema in %s", folder);
  return schema;
}

static void
on_unapplied_changed (GSettings *settings)
{
  if (g_settings_get_has_unapplied (settings))
    g_timeout_add_once (WRITE_DELAY_MS, (GSourceOnceFunc)g_settings_apply, settings);
}

/* A key file works on every machine, while the default backend forgets all without dconf. */
static GSettings *
open_settings (void)
{
  g_autofree char *path =
      g_build_filename (g_get_user_config_dir (), "lavagna", "settings.ini", NULL);
  g_autoptr (GSettingsBackend) backend =
      g_keyfile_settings_backend_new (path, "/org/lavagna/Lavagna/", "Lavagna");
  g_autoptr (GSettingsSchema) schema = find_schema ();
  GSettings *settings = g_settings_new_full (schema, backend, NULL);

  /* In a home folder that cannot be written, settings last until the program ends. */
  if (!g_settings_is_writable (settings, "zoom"))
    {
      g_autoptr (GSettingsBackend) memory = g_memory_settings_backend_new ();

      g_object_unref (settings);
      settings = g_settings_new_full (schema, memory, NULL);
    }
  g_settings_delay (settings);
  g_signal_connect (settings, "notify::has-unapplied", G_CALLBACK (on_unapplied_changed), NULL);
  return settings;
}

GSettings *
lv_settings (void)
{
  static GSettings *settings;

  if (settings == NULL)
    settings = open_settings ();
  return settings;
}

void
lv_settings_get_entry (const char *key, const char *name, const char *format, gpointer result)
{
  g_autoptr (GVariant) entries = g_settings_get_value (lv_settings (), key);

  g_variant_lookup (entries, name, format, result);
}

void
lv_settings_set_entry (const char *key, const char *name, GVariant *value)
{
  g_autoptr (GVariant) old = g_settings_get_value (lv_settings (), key);
  GVariantBuilder entries;

  g_variant_builder_init (&entries, g_variant_get_type (old));
  g_variant_builder_add_value (&entries,
                               g_variant_new_dict_entry (g_variant_new_string (name), value));
  for (gsize i = 0; i < g_variant_n_children (old); i++)
    {
      g_autoptr (GVariant) entry = g_variant_get_child_value (old, i);
      const char *other;

      g_variant_get_child (entry, 0, "&s", &other);
      if (!g_str_equal (other, name))
        g_variant_builder_add_value (&entries, entry);
    }
  g_settings_set_value (lv_settings (), key, g_variant_builder_end (&entries));
}

void
lv_settings_add_recent (const char *path)
{
  g_autofree char *uri = g_filename_to_uri (path, NULL, NULL);
  g_auto (GStrv) old = g_settings_get_strv (lv_settings (), "recent-files");
  const char *recent[MOST_RECENT_FILES + 1] = { uri };

  for (guint from = 0, to = 1; old[from] != NULL && to < MOST_RECENT_FILES; from++)
    if (g_strcmp0 (old[from], uri) != 0)
      recent[to++] = old[from];
  g_settings_set_strv (lv_settings (), "recent-files", recent);
}

const LvLanguage *
lv_settings_get_edition (void)
{
  g_autofree char *id = g_settings_get_string (lv_settings (), "edition");

  return lv_language_for_id (id);
}
