#include "window/lv-split.h"

#include <math.h>

#include "window/lv-settings.h"

/* The share that one key press moves a divider by. */
#define STEP 0.05

/* What a divider's position was last worked out from. A position that changes while these stay is
 * the user's doing; any other is the paned's own, and is corrected. */
typedef struct
{
  int size;
  int least;
  int most;
} Room;

static GtkOrientation
orientation_of (GtkWidget *paned)
{
  return gtk_orientable_get_orientation (GTK_ORIENTABLE (paned));
}

static Room
measure_room (GtkWidget *paned)
{
  Room room = { gtk_widget_get_size (paned, orientation_of (paned)) };

  g_object_get (paned, "min-position", &room.least, "max-position", &room.most, NULL);
  return room;
}

static int
wanted_position (GtkWidget *paned)
{
  Room room = measure_room (paned);
  double share = g_settings_get_double (lv_settings (), gtk_widget_get_name (paned));

  return CLAMP ((int)round (share * room.size), room.least, room.most);
}

static void
apply_share (GtkWidget *paned)
{
  gtk_paned_set_position (GTK_PANED (paned), wanted_position (paned));
}

static void
store_share (GtkWidget *paned, double position)
{
  Room room = measure_room (paned);

  if (room.size > 0)
    g_settings_set_double (lv_settings (), gtk_widget_get_name (paned),
                           CLAMP (CLAMP (position, room.least, room.most) / room.size, 0, 1));
}

static void
on_moved (GtkWidget *paned, GParamSpec *spec, Room *known)
{
  Room room = measure_room (paned);
  int position = gtk_paned_get_position (GTK_PANED (paned));

  if (memcmp (&room, known, sizeof room) != 0)
    {
      *known = room;
      apply_share (paned);
    }
  else if (position != wanted_position (paned))
    store_share (paned, position);
}

void
lv_split_bind (GtkPaned *paned)
{
  g_autofree char *signal =
      g_strconcat ("changed::", gtk_widget_get_name (GTK_WIDGET (paned)), NULL);
  Room *known = g_new0 (Room, 1);

  g_object_set (paned, "shrink-start-child", FALSE, "shrink-end-child", FALSE, NULL);
  g_object_set_data_full (G_OBJECT (paned), "room", known, g_free);
  g_signal_connect (paned, "notify::position", G_CALLBACK (on_moved), known);
  g_signal_connect (paned, "notify::min-position", G_CALLBACK (on_moved), known);
  g_signal_connect (paned, "notify::max-position", G_CALLBACK (on_moved), known);
  g_signal_connect_object (lv_settings (), signal, G_CALLBACK (apply_share), paned,
                           G_CONNECT_SWAPPED);
}

static gboolean
divides (GtkWidget *widget, GtkOrientation orientation)
{
  return GTK_IS_PANED (widget) && orientation_of (widget) == orientation
         && gtk_widget_get_visible (gtk_paned_get_start_child (GTK_PANED (widget)))
         && gtk_widget_get_visible (gtk_paned_get_end_child (GTK_PANED (widget)));
}

void
lv_split_grow (GtkWidget *widget, GtkOrientation orientation, int steps)
{
  GtkWidget *parent = gtk_widget_get_parent (widget);

  if (divides (parent, orientation))
    {
      int sign = widget == gtk_paned_get_start_child (GTK_PANED (parent)) ? 1 : -1;

      store_share (parent, gtk_paned_get_position (GTK_PANED (parent))
                               + sign * steps * STEP * measure_room (parent).size);
    }
  else if (parent != NULL)
    lv_split_grow (parent, orientation, steps);
}
