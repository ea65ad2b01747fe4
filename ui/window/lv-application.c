#include "window/lv-application.h"

#include <glib/gi18n-lib.h>

#include "common/lv-palette.h"
#include "host/lv-files.h"
#include "lv-config.h"
#include "system/lv-system-program.h"
#include "system/lv-system-signals.h"
#include "window/lv-settings.h"
#include "window/lv-shortcuts.h"
#include "window/lv-window.h"

#define STYLE_FOLDER "/org/lavagna/Lavagna/css/"

struct _LvApplication
{
  AdwApplication parent_instance;

  GPtrArray *files; /* of GFile; those named on the command line */
};

G_DEFINE_FINAL_TYPE (LvApplication, lv_application, ADW_TYPE_APPLICATION)

LvApplication *
lv_application_new (void)
{
  return g_object_new (LV_TYPE_APPLICATION, "application-id", LV_APPLICATION_ID, "flags",
                       G_APPLICATION_NON_UNIQUE, NULL);
}

static void
load_styles (void)
{
  g_auto (GStrv) names =
      g_resources_enumerate_children (STYLE_FOLDER, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);

  for (char **name = names; *name != NULL; name++)
    {
      g_autofree char *path = g_strconcat (STYLE_FOLDER, *name, NULL);
      g_autoptr (GtkCssProvider) provider = gtk_css_provider_new ();

      gtk_css_provider_load_from_resource (provider, path);
      gtk_style_context_add_provider_for_display (gdk_display_get_default (),
                                                  GTK_STYLE_PROVIDER (provider),
                                                  GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
    }
}

static void
apply_style (void)
{
  g_autofree char *style = g_settings_get_string (lv_settings (), "style");

  adw_style_manager_set_color_scheme (adw_style_manager_get_default (),
                                      g_str_equal (style, "dark")    ? ADW_COLOR_SCHEME_FORCE_DARK
                                      : g_str_equal (style, "light") ? ADW_COLOR_SCHEME_FORCE_LIGHT
                                                                     : ADW_COLOR_SCHEME_DEFAULT);
}

static void
add_style_action (GApplication *application)
{
  g_autoptr (GAction) style = g_settings_create_action (lv_settings (), "style");

  g_action_map_add_action (G_ACTION_MAP (application), style);
  g_signal_connect (lv_settings (), "changed::style", apply_style, NULL);
  apply_style ();
}

/* At a logout or a Ctrl-C nobody is there to be asked. Destroying a window keeps its drafts. */
static gboolean
on_terminated (gpointer application)
{
  GList *windows;

  while ((windows = gtk_application_get_windows (application)) != NULL)
    gtk_window_destroy (windows->data);
  return G_SOURCE_CONTINUE;
}

static void
lv_application_startup (GApplication *application)
{
  g_set_application_name ("Lavagna");
  G_APPLICATION_CLASS (lv_application_parent_class)->startup (application);
  gtk_source_init ();
  if (lv_system_window_font != NULL)
    g_object_set (gtk_settings_get_default (), "gtk-font-name", lv_system_window_font, NULL);
  gtk_window_set_default_icon_name (LV_APPLICATION_ID);
  add_style_action (application);
  load_styles ();
  lv_palette_install ();
  lv_shortcuts_install (GTK_APPLICATION (application));
}

static void
lv_application_activate (GApplication *application)
{
  GPtrArray *files = LV_APPLICATION (application)->files;

  gtk_window_present (GTK_WINDOW (
      lv_window_new (GTK_APPLICATION (application), (GFile **)files->pdata, (int)files->len)));
  lv_system_watch_for_logout (on_terminated, application);
}

/* GApplication's own reading would drop `..` without regard to symbolic links, and would take a
 * name such as `week:1.txt` for an address. */
GFile *
lv_application_file_for_argument (const char *argument)
{
  g_autofree char *path = lv_system_absolute_path (argument);
  const char *scheme = g_uri_peek_scheme (argument);

  if (scheme != NULL && !g_path_is_absolute (argument) && argument[strlen (scheme) + 1] == '/'
      && !g_file_test (path, G_FILE_TEST_EXISTS))
    return g_file_new_for_uri (argument);
  return g_file_new_for_path (path);
}

static int
lv_application_handle_local_options (GApplication *application, GVariantDict *options)
{
  g_autofree const char **arguments = NULL;

  if (g_variant_dict_contains (options, "version"))
    {
      g_print ("lavagna %s\n", LV_VERSION);
      return EXIT_SUCCESS;
    }
  g_variant_dict_lookup (options, G_OPTION_REMAINING, "^a&ay", &arguments);
  for (guint i = 0; arguments != NULL && arguments[i] != NULL; i++)
    g_ptr_array_add (LV_APPLICATION (application)->files,
                     lv_application_file_for_argument (arguments[i]));
  return -1;
}

static void
lv_application_finalize (GObject *object)
{
  g_ptr_array_unref (LV_APPLICATION (object)->files);
  G_OBJECT_CLASS (lv_application_parent_class)->finalize (object);
}

static void
lv_application_class_init (LvApplicationClass *class)
{
  GApplicationClass *application_class = G_APPLICATION_CLASS (class);

  G_OBJECT_CLASS (class)->finalize = lv_application_finalize;
  application_class->startup = lv_application_startup;
  application_class->activate = lv_application_activate;
  application_class->handle_local_options = lv_application_handle_local_options;
}

static void
lv_application_init (LvApplication *self)
{
  self->files = g_ptr_array_new_with_free_func (g_object_unref);
  g_application_add_main_option (G_APPLICATION (self), G_OPTION_REMAINING, 0, G_OPTION_FLAG_NONE,
                                 G_OPTION_ARG_FILENAME_ARRAY, "", _ ("[FILE…]"));
  g_application_add_main_option (G_APPLICATION (self), "version", 0, G_OPTION_FLAG_NONE,
                                 G_OPTION_ARG_NONE, _ ("Show the version"), NULL);
}
