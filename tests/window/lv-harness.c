/* The program that runs the window's tests, and the helpers that drive the window. */
#include "lv-harness.h"

#include <ftw.h>
#include <glib/gstdio.h>

#include "window/lv-application.h"
#include "window/lv-settings.h"

/* This only turns a hang into a message, so it is far above what any wait should take. */
#define PATIENCE (60 * G_TIME_SPAN_SECOND)

typedef struct
{
  const char *path;
  LvWindowTestFunc run;
} Test;

static GSList *tests;
static char *home;

void
lv_test_register (const char *path, LvWindowTestFunc test)
{
  tests = g_slist_append (tests, g_memdup2 (&(Test){ path, test }, sizeof (Test)));
}

void
lv_test_iterate (gint64 start, const char *condition, const char *place)
{
  if (g_get_monotonic_time () - start > PATIENCE)
    g_error ("%s: waited in vain for %s", place, condition);
  if (!g_main_context_iteration (NULL, FALSE))
    g_usleep (G_TIME_SPAN_MILLISECOND);
}

void
lv_test_settle (LvWindow *window)
{
  GdkFrameClock *clock = gtk_widget_get_frame_clock (GTK_WIDGET (window));

  /* The second frame shows what the first one's layout gave rise to. */
  for (int i = 0; i < 2; i++)
    {
      gint64 frame = gdk_frame_clock_get_frame_counter (clock);

      gdk_frame_clock_request_phase (clock, GDK_FRAME_CLOCK_PHASE_PAINT);
      LV_WAIT_UNTIL (gdk_frame_clock_get_frame_counter (clock) > frame);
    }
}

LvWindow *
lv_test_new_window (const char *path)
{
  g_autoptr (GFile) file = path != NULL ? g_file_new_for_path (path) : NULL;
  LvWindow *window =
      lv_window_new (GTK_APPLICATION (g_application_get_default ()), &file, file != NULL);

  gtk_window_present (GTK_WINDOW (window));
  LV_WAIT_UNTIL (gtk_widget_get_mapped (GTK_WIDGET (window)) && lv_window_get_document (window));
  return window;
}

void
lv_test_wait_for_analysis (LvDocument *document)
{
  LV_WAIT_UNTIL (lv_document_is_current (document));
}

static void
raise_flag (gboolean *flag)
{
  *flag = TRUE;
}

static LvDocument *
open_tab (LvWindow *window, LvTabState *state)
{
  LvTabs *tabs = lv_window_get_tabs (window);
  gboolean opened = FALSE;
  gulong handler = g_signal_connect_swapped (tabs, "opened", G_CALLBACK (raise_flag), &opened);

  lv_tabs_open (tabs, state);
  LV_WAIT_UNTIL (opened);
  g_signal_handler_disconnect (tabs, handler);
  lv_test_wait_for_analysis (lv_window_get_document (window));
  return lv_window_get_document (window);
}

LvDocument *
lv_test_open_text (LvWindow *window, const char *title, const char *text)
{
  return open_tab (window, lv_tab_state_for_text (title, text, NULL));
}

LvDocument *
lv_test_open_file (LvWindow *window, const char *path)
{
  return open_tab (window, lv_tab_state_for_path (path));
}

char *
lv_test_file (const char *name, const char *contents, gssize length)
{
  char *path = g_build_filename (home, "files", name, NULL);
  g_autofree char *folder = g_path_get_dirname (path);

  g_assert_no_errno (g_mkdir_with_parents (folder, 0700));
  if (contents != NULL)
    g_assert_true (g_file_set_contents (path, contents, length, NULL));
  return path;
}

void
lv_test_type (LvDocument *document, const char *text)
{
  gtk_text_buffer_insert_interactive_at_cursor (GTK_TEXT_BUFFER (lv_document_get_buffer (document)),
                                                text, -1, TRUE);
}

void
lv_test_activate (gpointer widget, const char *detailed_action)
{
  g_autofree char *name = NULL;
  g_autoptr (GVariant) target = NULL;

  g_assert_true (g_action_parse_detailed_name (detailed_action, &name, &target, NULL));
  if (!gtk_widget_activate_action_variant (widget, name, target))
    g_error ("there is no action %s", name);
}

static int
remove_entry (const char *path, const struct stat *status, int kind, struct FTW *place)
{
  return g_remove (path);
}

static void
remove_tree (const char *name)
{
  g_autofree char *path = g_build_filename (home, name, NULL);

  nftw (path, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
}

static void
forget_everything (void)
{
  g_autoptr (GSettingsSchema) schema = NULL;
  g_auto (GStrv) keys = NULL;
  GtkWindow *window;

  while ((window = lv_test_find_window (GTK_TYPE_WINDOW)) != NULL)
    gtk_window_destroy (window);
  g_object_get (lv_settings (), "settings-schema", &schema, NULL);
  keys = g_settings_schema_list_keys (schema);
  for (char **key = keys; *key != NULL; key++)
    g_settings_reset (lv_settings (), *key);
  remove_tree (".local/state");
  remove_tree ("files");
}

static void
run_test (gconstpointer data)
{
  const Test *test = data;
  LvWindow *window =
      g_object_new (LV_TYPE_WINDOW, "application", g_application_get_default (), NULL);

  lv_tabs_add_empty (lv_window_get_tabs (window));
  gtk_window_present (GTK_WINDOW (window));
  lv_test_settle (window);
  test->run (window);
  forget_everything ();
}

static void
isolate (void)
{
  static const char *const unset[] = { "XDG_CACHE_HOME", "XDG_CONFIG_HOME",        "XDG_DATA_HOME",
                                       "XDG_STATE_HOME", "LAVAGNA_EXTENSION_PATH", "LANGUAGE" };
  static const char *const set[][2] = {
    { "GDK_BACKEND", "x11" },      { "GSK_RENDERER", "cairo" },
    { "GTK_A11Y", "test" },        { "GTK_USE_PORTAL", "0" },
    { "GIO_USE_VFS", "local" },    { "GSETTINGS_BACKEND", "memory" },
    { "LC_ALL", "C.UTF-8" },       { "DBUS_SESSION_BUS_ADDRESS", "disabled:" },
    { "ADW_DISABLE_PORTAL", "1" }, { "GIO_USE_VOLUME_MONITOR", "unix" },
  };

  home = g_dir_make_tmp ("lavagna-test-XXXXXX", NULL);
  g_setenv ("HOME", home, TRUE);
  for (guint i = 0; i < G_N_ELEMENTS (unset); i++)
    g_unsetenv (unset[i]);
  for (guint i = 0; i < G_N_ELEMENTS (set); i++)
    g_setenv (set[i][0], set[i][1], TRUE);
}

/* GTK 4.24 under X11 says this in any program whose popover is drawn together with its window. */
static GLogWriterOutput
write_log (GLogLevelFlags level, const GLogField *fields, gsize n_fields, gpointer data)
{
  for (gsize i = 0; i < n_fields; i++)
    if (g_str_equal (fields[i].key, "MESSAGE")
        && g_str_equal (fields[i].value,
                        "gdk_frame_timings_submitted() called on submitted frame."))
      return G_LOG_WRITER_HANDLED;
  return g_log_writer_default (level, fields, n_fields, data);
}

int
main (int argc, char **argv)
{
  g_autoptr (LvApplication) application = NULL;
  int status;

  isolate ();
  /* This also makes every warning fatal. */
  g_test_init (&argc, &argv, NULL);
  g_log_set_writer_func (write_log, NULL, NULL);
  application = lv_application_new ();
  g_assert_true (g_application_register (G_APPLICATION (application), NULL, NULL));
  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", FALSE, NULL);
  for (GSList *link = tests; link != NULL; link = link->next)
    g_test_add_data_func (((Test *)link->data)->path, link->data, run_test);
  status = g_test_run ();
  remove_tree ("");
  return status;
}
