/* The window's looks: zoom and presentation; and its help. */
#include "window/lv-window-private.h"

#include "common/lv-dialogs.h"
#include "common/lv-internals.h"
#include "reference/lv-manual.h"
#include "window/lv-settings.h"
#include "window/lv-shortcuts.h"

/* The size of presented text, as a percentage of the zoom: enough for the back of a classroom,
 * and little enough for two columns on a projector 1024 pixels wide. */
#define PRESENTATION_SCALE 150

static const int zoom_levels[] = { 50, 67, 80, 90, 100, 110, 125, 150, 175, 200, 250, 300 };

static gboolean
is_presenting (LvWindow *self)
{
  return self->hidden_chrome != NULL;
}

static void
apply_zoom (LvWindow *self)
{
  int scale = is_presenting (self) ? PRESENTATION_SCALE : 100;
  g_autofree char *css = g_strdup_printf (
      ".zoomed { font-size: %d%%; }", g_settings_get_int (lv_settings (), "zoom") * scale / 100);

  gtk_css_provider_load_from_data (self->zoom_style, css, -1);
}

/* The level next to `zoom`, above it or below it; itself if there is none. */
static int
next_level (int zoom, gboolean upwards)
{
  int below = zoom;

  for (guint i = 0; i < G_N_ELEMENTS (zoom_levels); i++)
    if (zoom_levels[i] < zoom)
      below = zoom_levels[i];
    else if (zoom_levels[i] > zoom && upwards)
      return zoom_levels[i];
  return upwards ? zoom : below;
}

static void
activate_zoom (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  const char *way = g_variant_get_string (parameter, NULL);
  int zoom = g_settings_get_int (lv_settings (), "zoom");

  g_settings_set_int (lv_settings (), "zoom",
                      g_str_equal (way, "reset") ? 100
                                                 : next_level (zoom, g_str_equal (way, "in")));
}

/* Returns a new array of the widgets that it has hidden. */
static GPtrArray *
hide_chrome (LvWindow *self)
{
  GPtrArray *chrome = lv_internals_find_by_class (GTK_WIDGET (self), "chrome");

  for (guint i = chrome->len; i-- > 0;)
    if (gtk_widget_get_visible (chrome->pdata[i]))
      gtk_widget_set_visible (chrome->pdata[i], FALSE);
    else
      g_ptr_array_remove_index (chrome, i);
  return chrome;
}

static void
start_presenting (LvWindow *self)
{
  lv_window_show_gallery (self, FALSE);
  self->hidden_chrome = hide_chrome (self);
  gtk_widget_add_css_class (GTK_WIDGET (self), "presentation");
  gtk_window_fullscreen (GTK_WINDOW (self));
}

static void
stop_presenting (LvWindow *self)
{
  for (guint i = 0; i < self->hidden_chrome->len; i++)
    gtk_widget_set_visible (self->hidden_chrome->pdata[i], TRUE);
  g_clear_pointer (&self->hidden_chrome, g_ptr_array_unref);
  gtk_widget_remove_css_class (GTK_WIDGET (self), "presentation");
  gtk_window_unfullscreen (GTK_WINDOW (self));
}

static void
change_present (GSimpleAction *action, GVariant *state, gpointer data)
{
  LvWindow *self = data;

  if (g_variant_get_boolean (state) == is_presenting (self))
    return;
  g_simple_action_set_state (action, state);
  if (g_variant_get_boolean (state))
    start_presenting (self);
  else
    stop_presenting (self);
  gtk_widget_set_visible (self->leave_button, is_presenting (self));
  apply_zoom (self);
}

/* The window manager, too, can take a window out of full screen. */
static void
on_fullscreen_changed (LvWindow *self)
{
  if (!gtk_window_is_fullscreen (GTK_WINDOW (self)))
    g_action_group_change_action_state (G_ACTION_GROUP (self), "present",
                                        g_variant_new_boolean (FALSE));
}

/* These are the keys that a presenter's remote control sends. */
static gboolean
on_key_pressed (LvWindow *self, guint key, guint code, GdkModifierType modifiers)
{
  LvDocument *document = lv_window_get_document (self);
  gboolean is_stepping = document != NULL && lv_document_get_stage (document) != LV_STAGE_NONE;

  if (!(is_presenting (self) || is_stepping)
      || (modifiers & gtk_accelerator_get_default_mod_mask ()) != 0
      || (key != GDK_KEY_Page_Down && key != GDK_KEY_Page_Up))
    return GDK_EVENT_PROPAGATE;
  gtk_widget_activate_action (GTK_WIDGET (self), key == GDK_KEY_Page_Down ? "run.step" : "run.back",
                              NULL);
  return GDK_EVENT_STOP;
}

static void
follow_style (LvWindow *self)
{
  if (adw_style_manager_get_dark (adw_style_manager_get_default ()))
    gtk_widget_add_css_class (GTK_WIDGET (self), "dark");
  else
    gtk_widget_remove_css_class (GTK_WIDGET (self), "dark");
}

static void
on_maximised_changed (LvWindow *self, const char *action, GVariant *place)
{
  gtk_widget_set_visible (self->restore_button, *g_variant_get_string (place, NULL) != '\0');
}

static void
activate_manual (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  lv_manual_present (window);
}

static void
activate_shortcuts (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  lv_shortcuts_show (window);
}

static void
activate_about (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  lv_show_about (window);
}

static void
watch (LvWindow *self, gpointer object, const char *signal, GCallback callback)
{
  g_signal_connect_object (object, signal, callback, self, G_CONNECT_SWAPPED);
}

void
lv_window_init_view (LvWindow *self)
{
  static const GActionEntry entries[] = {
    { "zoom", activate_zoom, "s" }, { "present", NULL, NULL, "false", change_present },
    { "manual", activate_manual },  { "shortcuts", activate_shortcuts },
    { "about", activate_about },
  };
  GActionGroup *panes = lv_workspace_get_actions (self->workspace);
  GtkEventController *keys = gtk_event_controller_key_new ();

  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
  gtk_widget_insert_action_group (GTK_WIDGET (self), "panes", panes);
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
  self->zoom_style = gtk_css_provider_new ();
  gtk_style_context_add_provider_for_display (gdk_display_get_default (),
                                              GTK_STYLE_PROVIDER (self->zoom_style),
                                              GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);

  watch (self, keys, "key-pressed", G_CALLBACK (on_key_pressed));
  watch (self, panes, "action-state-changed::maximise", G_CALLBACK (on_maximised_changed));
  watch (self, self, "notify::fullscreened", G_CALLBACK (on_fullscreen_changed));
  watch (self, lv_settings (), "changed::zoom", G_CALLBACK (apply_zoom));
  watch (self, adw_style_manager_get_default (), "notify::dark", G_CALLBACK (follow_style));
  apply_zoom (self);
  follow_style (self);
}
