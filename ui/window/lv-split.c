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

static const Room *
known_room (GtkWidget *paned)
{
  return g_object_get_data (G_OBJECT (paned), "room");
}

static gboolean
divides (GtkWidget *widget, GtkOrientation orientation)
{
  return GTK_IS_PANED (widget) && orientation_of (widget) == orientation
         && gtk_widget_get_visible (gtk_paned_get_start_child (GTK_PANED (widget)))
         && gtk_widget_get_visible (gtk_paned_get_end_child (GTK_PANED (widget)));
}

static double
get_share (GtkWidget *paned)
{
  return g_settings_get_double (lv_settings (), gtk_widget_get_name (paned));
}

static void
set_share (GtkWidget *paned, double share)
{
  g_settings_set_double (lv_settings (), gtk_widget_get_name (paned), CLAMP (share, 0, 1));
}

/* The paned that carries on the row of `paned` as its second child, or NULL. */
static GtkWidget *
find_rest (GtkWidget *paned)
{
  GtkWidget *rest = gtk_paned_get_end_child (GTK_PANED (paned));

  return GTK_IS_PANED (rest) && orientation_of (rest) == orientation_of (paned) ? rest : NULL;
}

static gboolean
shows_start (GtkWidget *paned)
{
  return gtk_widget_get_visible (gtk_paned_get_start_child (GTK_PANED (paned)));
}

/* The share of the whole row that a hidden pane in its rest would have, and lends to the first. */
static double
lent_share (GtkWidget *paned)
{
  GtkWidget *rest = find_rest (paned);

  if (rest == NULL || divides (rest, orientation_of (rest)))
    return 0;
  return (1 - get_share (paned)) * (shows_start (rest) ? 1 - get_share (rest) : get_share (rest));
}

static int
wanted_position (GtkWidget *paned)
{
  const Room *room = known_room (paned);
  double share = get_share (paned) + lent_share (paned);

  return CLAMP ((int)round (share * room->size), room->least, room->most);
}

static void
apply_share (GtkWidget *paned)
{
  if (known_room (paned)->size > 0)
    gtk_paned_set_position (GTK_PANED (paned), wanted_position (paned));
}

/* A hidden pane keeps its proportion to the first, to which it has lent its room. */
static void
store_share (GtkWidget *paned, double position)
{
  Room room = measure_room (paned);

  if (room.size <= 0)
    return;

  double share = CLAMP (position, room.least, room.most) / room.size;
  double lent = lent_share (paned);

  if (lent > 0)
    {
      GtkWidget *rest = find_rest (paned);
      double hidden = share * lent / (get_share (paned) + lent);
      double shown = 1 - share;

      set_share (rest, (shows_start (rest) ? shown : hidden) / (shown + hidden));
      share -= hidden;
    }
  set_share (paned, share);
}

static void
on_moved (GtkWidget *paned, GParamSpec *spec, Room *known)
{
  Room room = measure_room (paned);
  int position = gtk_paned_get_position (GTK_PANED (paned));

  if (room.least == known->least && room.most == known->most && position == wanted_position (paned))
    return;
  if (memcmp (&room, known, sizeof room) != 0)
    {
      *known = room;
      apply_share (paned);
    }
  else
    store_share (paned, position);
}

static void
watch (GtkWidget *paned, gpointer object, const char *signal)
{
  g_signal_connect_object (object, signal, G_CALLBACK (apply_share), paned, G_CONNECT_SWAPPED);
}

void
lv_split_bind (GtkPaned *paned)
{
  GtkWidget *widget = GTK_WIDGET (paned);
  GtkPaned *rest = GTK_PANED (find_rest (widget));
  Room *known = g_new0 (Room, 1);

  g_object_set (paned, "shrink-start-child", FALSE, "shrink-end-child", FALSE, NULL);
  g_object_set_data_full (G_OBJECT (paned), "room", known, g_free);
  g_signal_connect (paned, "notify::position", G_CALLBACK (on_moved), known);
  g_signal_connect (paned, "notify::min-position", G_CALLBACK (on_moved), known);
  g_signal_connect (paned, "notify::max-position", G_CALLBACK (on_moved), known);
  watch (widget, lv_settings (), "changed");
  if (rest == NULL)
    return;
  watch (widget, gtk_paned_get_start_child (rest), "notify::visible");
  watch (widget, gtk_paned_get_end_child (rest), "notify::visible");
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
