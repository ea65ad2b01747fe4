#include "window/lv-focus.h"

#include "common/lv-pane.h"

/* The widgets are weak pointers. */
typedef struct
{
  GtkWindow *window;
  GtkWidget *home;
  GtkWidget *last; /* the last widget to have the focus while no popover had it */
  GtkWidget *pane; /* the one around `last` */
  GtkWidget *popover;
  gboolean is_away;      /* the focus has gone into `popover`, and has not been brought back */
  GSignalGroup *watched; /* of the widget whose going would strand the focus */
  guint check_source;
} Keeper;

/* A list maps only the rows in view, but the others still take keys. */
static gboolean
takes_keys (Keeper *keeper, GtkWidget *widget)
{
  return widget != NULL && gtk_widget_get_root (widget) == GTK_ROOT (keeper->window)
         && gtk_widget_is_visible (widget) && gtk_widget_is_sensitive (widget)
         && gtk_widget_get_mapped (gtk_widget_get_ancestor (widget, GTK_TYPE_LIST_BASE) ?: widget);
}

static gboolean
try_focus (Keeper *keeper, GtkWidget *widget)
{
  return takes_keys (keeper, widget) && gtk_widget_grab_focus (widget)
         && takes_keys (keeper, gtk_window_get_focus (keeper->window));
}

static void
remember (Keeper *keeper, GtkWidget *focus)
{
  g_set_weak_pointer (&keeper->last, focus);
  g_set_weak_pointer (&keeper->pane, gtk_widget_get_ancestor (focus, LV_TYPE_PANE));
}

/* A menu's item may have sent the focus somewhere, as Find does. A button is only where GTK
 * has dropped it. */
static gboolean
is_well_placed (Keeper *keeper, GtkWidget *focus)
{
  return takes_keys (keeper, focus) && !(keeper->is_away && GTK_IS_BUTTON (focus));
}

static void
bring_back (Keeper *keeper)
{
  GtkWidget *pane = keeper->pane;

  if (try_focus (keeper, keeper->last) || try_focus (keeper, pane)
      || try_focus (keeper, keeper->home))
    return;
  /* The window's own shortcuts work with no focus at all. */
  gtk_window_set_focus (keeper->window, NULL);
}

static gboolean
check (gpointer data)
{
  Keeper *keeper = data;
  GtkWidget *focus = gtk_window_get_focus (keeper->window);

  if (gtk_widget_get_mapped (GTK_WIDGET (keeper->window)) && !takes_keys (keeper, keeper->popover))
    {
      gboolean is_stranded = !is_well_placed (keeper, focus);

      keeper->is_away = FALSE;
      g_clear_weak_pointer (&keeper->popover);
      if (is_stranded)
        bring_back (keeper);
      else
        remember (keeper, focus);
      g_signal_group_set_target (keeper->watched, gtk_window_get_focus (keeper->window));
    }
  keeper->check_source = 0;
  return G_SOURCE_REMOVE;
}

/* Whatever caused the change may yet place the focus itself. The priority puts the check after
 * that, but before the next key. */
static void
check_soon (Keeper *keeper)
{
  if (keeper->check_source == 0)
    keeper->check_source = g_idle_add_full (G_PRIORITY_HIGH, check, keeper, NULL);
}

/* The outermost popover around `widget`, since a submenu may be a popover too; or NULL. */
static GtkWidget *
find_popover (GtkWidget *widget)
{
  GtkWidget *popover = NULL;

  for (; widget != NULL; widget = gtk_widget_get_parent (widget))
    if (GTK_IS_POPOVER (widget))
      popover = widget;
  return popover;
}

static void
on_focus_changed (Keeper *keeper)
{
  GtkWidget *focus = gtk_window_get_focus (keeper->window);
  GtkWidget *popover = find_popover (focus);

  if (popover != NULL)
    {
      keeper->is_away = TRUE;
      g_set_weak_pointer (&keeper->popover, popover);
      g_signal_group_set_target (keeper->watched, popover);
    }
  else if (!keeper->is_away && takes_keys (keeper, focus))
    remember (keeper, focus);
  check_soon (keeper);
}

/* This comes before the button sees the press, so it holds for the buttons inside GTK's own widgets
 * as well as ours. */
static void
on_pressed (Keeper *keeper, int n_presses, double x, double y)
{
  for (GtkWidget *widget = gtk_widget_pick (GTK_WIDGET (keeper->window), x, y, GTK_PICK_DEFAULT);
       widget != NULL; widget = gtk_widget_get_parent (widget))
    if (GTK_IS_BUTTON (widget) || GTK_IS_CHECK_BUTTON (widget))
      gtk_widget_set_focus_on_click (widget, FALSE);
}

static void
keeper_free (gpointer data)
{
  Keeper *keeper = data;

  g_clear_handle_id (&keeper->check_source, g_source_remove);
  g_object_unref (keeper->watched);
  g_clear_weak_pointer (&keeper->home);
  g_clear_weak_pointer (&keeper->last);
  g_clear_weak_pointer (&keeper->pane);
  g_clear_weak_pointer (&keeper->popover);
  g_free (keeper);
}

void
lv_focus_keep (GtkWindow *window, GtkWidget *home)
{
  Keeper *keeper = g_new0 (Keeper, 1);
  GtkEventController *clicks = GTK_EVENT_CONTROLLER (gtk_gesture_click_new ());

  keeper->window = window;
  g_set_weak_pointer (&keeper->home, home);
  keeper->watched = g_signal_group_new (GTK_TYPE_WIDGET);
  g_signal_group_connect_swapped (keeper->watched, "unmap", G_CALLBACK (check_soon), keeper);
  g_object_set_data_full (G_OBJECT (window), "focus-keeper", keeper, keeper_free);
  g_signal_connect_swapped (window, "notify::focus-widget", G_CALLBACK (on_focus_changed), keeper);
  g_signal_connect_swapped (window, "map", G_CALLBACK (check_soon), keeper);

  gtk_event_controller_set_propagation_phase (clicks, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (clicks, "pressed", G_CALLBACK (on_pressed), keeper);
  gtk_widget_add_controller (GTK_WIDGET (window), clicks);
}

gboolean
lv_focus_enter (GtkWidget *pane)
{
  if (G_OBJECT_TYPE (pane) == ADW_TYPE_BIN && adw_bin_get_child (ADW_BIN (pane)) != NULL)
    return lv_focus_enter (adw_bin_get_child (ADW_BIN (pane)));
  return gtk_widget_grab_focus (pane) || gtk_widget_get_focus_child (pane) != NULL
         || gtk_widget_child_focus (pane, GTK_DIR_TAB_FORWARD);
}
