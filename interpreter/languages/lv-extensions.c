#include "languages/lv-extensions.h"

#include <glib/gi18n-lib.h>
#include <gmodule.h>
#include <string.h>

#include "system/lv-system-program.h"

#define ENTRY_POINT "lavagna_extension"

/* How long a listing of the folders is trusted. A program with many unknown words then costs one
 * listing, and a module that is dropped in while the window is open is still found. */
#define LISTING_LIFETIME G_TIME_SPAN_SECOND

typedef struct
{
  char *path;
  GModule *library;                  /* NULL until it is first needed, and if it is broken */
  const LavagnaExtension *extension; /* the same */
  GError *failure;
} Module;

struct LvExtensions
{
  GStrv folders;
  GMutex lock;
  GHashTable *modules; /* from a name in upper case to its Module */
  gint64 listing_expires;
};

static void
free_module (gpointer data)
{
  Module *module = data;

  g_clear_pointer (&module->library, g_module_close);
  g_clear_error (&module->failure);
  g_free (module->path);
  g_free (module);
}

LvExtensions *
lv_extensions_new (const char *const *folders)
{
  LvExtensions *extensions = g_new0 (LvExtensions, 1);
  g_autoptr (GStrvBuilder) absolute = g_strv_builder_new ();

  /* Any other path would run code from whichever folder a program was opened in. */
  for (; *folders != NULL; folders++)
    if (g_path_is_absolute (*folders))
      g_strv_builder_add (absolute, *folders);
  extensions->folders = g_strv_builder_end (absolute);
  extensions->modules = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, free_module);
  g_mutex_init (&extensions->lock);
  return extensions;
}

void
lv_extensions_free (LvExtensions *extensions)
{
  g_hash_table_unref (extensions->modules);
  g_strfreev (extensions->folders);
  g_mutex_clear (&extensions->lock);
  g_free (extensions);
}

/* Returns the new name of the extension that a file holds, or NULL if it is not a module's. */
static char *
name_for_file (const char *filename)
{
  gsize length = strspn (filename, G_CSET_a_2_z G_CSET_DIGITS "_");

  if (!g_ascii_isalpha (filename[0]) || strcmp (filename + length, lv_system_module_suffix) != 0)
    return NULL;
  return g_ascii_strup (filename, length);
}

static void
list_folder (LvExtensions *extensions, const char *folder)
{
  g_autoptr (GDir) listing = g_dir_open (folder, 0, NULL);
  const char *filename;

  while (listing != NULL && (filename = g_dir_read_name (listing)) != NULL)
    {
      g_autofree char *name = name_for_file (filename);

      if (name == NULL || g_hash_table_contains (extensions->modules, name))
        continue;

      Module *module = g_new0 (Module, 1);

      module->path = g_build_filename (folder, filename, NULL);
      g_hash_table_insert (extensions->modules, g_steal_pointer (&name), module);
    }
}

static gboolean
is_not_loaded (gpointer name, gpointer module, gpointer data)
{
  return ((Module *)module)->extension == NULL;
}

/* A loaded module stays, because trees point into it. A broken one gets another chance. */
static void
refresh_listing (LvExtensions *extensions)
{
  if (g_get_monotonic_time () < extensions->listing_expires)
    return;
  g_hash_table_foreach_remove (extensions->modules, is_not_loaded, NULL);
  for (GStrv folder = extensions->folders; *folder != NULL; folder++)
    list_folder (extensions, *folder);
  extensions->listing_expires = g_get_monotonic_time () + LISTING_LIFETIME;
}

/* Returns a new reason why `extension` cannot serve as `name`, or NULL if it can. The version comes
 * first, since it decides what the other fields mean. */
static char *
find_defect (const LavagnaExtension *extension, const char *name)
{
  if (extension == NULL)
    return g_strdup_printf (_ ("it does not define `%s`"), ENTRY_POINT);
  if (extension->abi < 1 || extension->abi > LAVAGNA_EXTENSION_ABI)
    return g_strdup_printf (_ ("it was built for version %u of the extension interface, "
                               "and this Lavagna has version %d"),
                            extension->abi, LAVAGNA_EXTENSION_ABI);
  if (g_strcmp0 (extension->name, name) != 0)
    return g_strdup_printf (_ ("its `name` must be `%s`, like its file"), name);
  if (extension->kind != LAVAGNA_FUNCTION && extension->kind != LAVAGNA_STATEMENT)
    return g_strdup (_ ("its `kind` is neither a function nor a statement"));
  if (extension->run == NULL)
    return g_strdup (_ ("it has no `run` function"));
  return NULL;
}

/* Returns a new copy of the system's reason for not opening `path`, without the path. */
static char *
describe_open_failure (const char *path)
{
  const char *reason = g_module_error ();
  const char *name = reason + strspn (reason, "'");
  const char *colon = g_str_has_prefix (name, path) ? strstr (name + strlen (path), ": ") : NULL;

  if (colon != NULL)
    reason = colon + strlen (": ");
  return g_utf8_make_valid (reason, -1);
}

static void
load (Module *module, const char *name)
{
  GModule *library = g_module_open (module->path, G_MODULE_BIND_LOCAL);
  gpointer extension = NULL;

  if (library != NULL)
    g_module_symbol (library, ENTRY_POINT, &extension);

  g_autofree char *defect =
      library != NULL ? find_defect (extension, name) : describe_open_failure (module->path);

  if (defect == NULL)
    {
      module->library = library;
      module->extension = extension;
      return;
    }

  g_autofree char *shown = g_filename_display_name (module->path);

  g_set_error (&module->failure, G_MODULE_ERROR, G_MODULE_ERROR_FAILED,
               _ ("the extension `%s` cannot be loaded from %s: %s"), name, shown, defect);
  g_clear_pointer (&library, g_module_close);
}

const LavagnaExtension *
lv_extensions_find (LvExtensions *extensions, const char *name, GError **error)
{
  g_autofree char *upper = g_ascii_strup (name, -1);
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&extensions->lock);

  refresh_listing (extensions);

  Module *module = g_hash_table_lookup (extensions->modules, upper);

  if (module == NULL)
    return NULL;
  if (module->extension == NULL && module->failure == NULL)
    load (module, upper);
  if (module->failure != NULL && error != NULL)
    *error = g_error_copy (module->failure);
  return module->extension;
}

GStrv
lv_extensions_list (LvExtensions *extensions)
{
  g_autoptr (GStrvBuilder) names = g_strv_builder_new ();
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&extensions->lock);

  refresh_listing (extensions);

  g_autoptr (GList) sorted =
      g_list_sort (g_hash_table_get_keys (extensions->modules), (GCompareFunc)strcmp);

  for (const GList *name = sorted; name != NULL; name = name->next)
    g_strv_builder_add (names, name->data);
  return g_strv_builder_end (names);
}
