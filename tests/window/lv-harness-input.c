/* The helpers that use the display's keyboard and mouse. GTK cannot make up an event, and only a
 * real one passes through the focus, the shortcuts and the input method as a user's does. */
#include "lv-harness.h"

/* With no window manager, a window gets the keyboard only by asking for it. */
static void
activate_window_of (GtkWidget *widget)
{
  GtkWindow *window = GTK_WINDOW (gtk_widget_get_root (widget));

  if (!gtk_window_is_active (window))
    gtk_window_present (window);
  LV_WAIT_UNTIL (gtk_window_is_active (window));
}

static void
note_exit (GObject *process, GAsyncResult *result, gpointer has_exited)
{
  g_assert_true (g_subprocess_wait_check_finish (G_SUBPROCESS (process), result, NULL));
  *(gboolean *)has_exited = TRUE;
}

/* Runs xdotool, and handles the events that it has made. */
static void
send (const char *const *command)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GSubprocess) process = g_subprocess_newv (command, G_SUBPROCESS_FLAGS_NONE, &error);
  gboolean has_exited = FALSE;

  g_assert_no_error (error);
  g_subprocess_wait_check_async (process, NULL, note_exit, &has_exited);
  LV_WAIT_UNTIL (has_exited);
  gdk_display_sync (gdk_display_get_default ());
  LV_WAIT_UNTIL (!g_main_context_pending (NULL));
}

void
lv_test_send_keys (gpointer widget, const char *keys)
{
  g_autofree char *line = g_strconcat ("xdotool key ", keys, NULL);
  g_auto (GStrv) command = g_strsplit (line, " ", -1);

  activate_window_of (widget);
  send ((const char *const *)command);
}

void
lv_test_send_text (gpointer widget, const char *text)
{
  /* To xdotool a carriage return is the Enter key. */
  g_autofree char *keys = g_strdelimit (g_strdup (text), "\n", '\r');

  activate_window_of (widget);
  send ((const char *[]){ "xdotool", "type", "--delay", "2", "--", keys, NULL });
}

/* With no window manager, every window is at the screen's corner. */
static graphene_point_t
locate_on_screen (GtkWidget *widget, graphene_point_t point)
{
  GtkNative *native = gtk_widget_get_native (widget);
  graphene_point_t place;
  double x, y;

  g_assert_true (gtk_widget_compute_point (widget, GTK_WIDGET (native), &point, &place));
  gtk_native_get_surface_transform (native, &x, &y);
  for (GdkSurface *surface = gtk_native_get_surface (native); GDK_IS_POPUP (surface);
       surface = gdk_popup_get_parent (GDK_POPUP (surface)))
    {
      x += gdk_popup_get_position_x (GDK_POPUP (surface));
      y += gdk_popup_get_position_y (GDK_POPUP (surface));
    }
  return GRAPHENE_POINT_INIT (place.x + x, place.y + y);
}

void
lv_test_click_at (gpointer widget, guint button, double x, double y)
{
  graphene_point_t place = locate_on_screen (widget, GRAPHENE_POINT_INIT (x, y));
  g_autofree char *line = g_strdup_printf ("xdotool mousemove %d %d click %u mousemove restore",
                                           (int)place.x, (int)place.y, button);
  g_auto (GStrv) command = g_strsplit (line, " ", -1);

  activate_window_of (widget);
  send ((const char *const *)command);
}

void
lv_test_click (gpointer widget)
{
  LV_WAIT_UNTIL (gtk_widget_get_mapped (widget) && gtk_widget_get_width (widget) > 0);
  lv_test_click_at (widget, GDK_BUTTON_PRIMARY, gtk_widget_get_width (widget) / 2.0,
                    gtk_widget_get_height (widget) / 2.0);
}

gboolean
lv_test_holds_focus (gpointer widget)
{
  GtkWidget *focus = gtk_root_get_focus (gtk_widget_get_root (widget));

  return focus != NULL && (focus == widget || gtk_widget_is_ancestor (focus, widget));
}
