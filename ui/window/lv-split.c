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
         && gtk_paned_get_end_child (GTK_PANED (widget)) != NULL
         && gtk_widget_get_visible (gtk_paned_get_start_child (GTK_PANED (widget)))
         && gtk_widget_get_visible (gtk_paned_get_end_child (GTK_PANED (widget)));
}

/* The share that a stage's divider has at first; NULL for one that has a setting of its own. */
static const double *
usual_share (GtkWidget *paned)
{
  return g_object_get_data (G_OBJECT (paned), "usual");
}

static double
get_share (GtkWidget *paned)
{
  if (usual_share (paned) == NULL)
    return g_settings_get_double (lv_settings (), gtk_widget_get_name (paned));

  double share = *usual_share (paned);

  lv_settings_get_entry ("stage-splits", gtk_widget_get_name (paned), "d", &share);
  return share >= 0 && share <= 1 ? share : *usual_share (paned);
}

static void
set_share (GtkWidget *paned, double share)
{
  share = CLAMP (share, 0, 1);
  if (usual_share (paned) == NULL)
    g_settings_set_double (lv_settings (), gtk_widget_get_name (paned), share);
  else
    lv_settings_set_entry ("stage-splits", gtk_widget_get_name (paned),
                           g_variant_new_double (share));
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

  if (rest == NULL || usual_share (paned) != NULL || divides (rest, orientation_of (rest)))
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

void
lv_split_apply (GtkPaned *paned)
{
  if (known_room (GTK_WIDGET (paned))->size > 0)
    gtk_paned_set_position (paned, wanted_position (GTK_WIDGET (paned)));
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
      lv_split_apply (GTK_PANED (paned));
    }
  else if (divides (paned, orientation_of (paned)))
    store_share (paned, position);
}

void
lv_split_bind (GtkPaned *paned)
{
  Room *known = g_new0 (Room, 1);

  g_object_set (paned, "shrink-start-child", FALSE, "shrink-end-child", FALSE, NULL);
  g_object_set_data_full (G_OBJECT (paned), "room", known, g_free);
  g_signal_connect (paned, "notify::position", G_CALLBACK (on_moved), known);
  g_signal_connect (paned, "notify::min-position", G_CALLBACK (on_moved), known);
  g_signal_connect (paned, "notify::max-position", G_CALLBACK (on_moved), known);
  g_signal_connect_object (lv_settings (), "changed", G_CALLBACK (lv_split_apply), paned,
                           G_CONNECT_SWAPPED);
}

void
lv_split_name (GtkPaned *paned, const char *layout, const char *divider, double usual)
{
  g_autofree char *name = layout != NULL ? g_strconcat (layout, "/", divider, NULL)
                                         : g_strconcat ("split-", divider, NULL);

  gtk_widget_set_name (GTK_WIDGET (paned), name);
  g_object_set_data_full (G_OBJECT (paned), "usual",
                          layout != NULL ? g_memdup2 (&usual, sizeof usual) : NULL, g_free);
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
