#include "window/lv-seating.h"

#include "window/lv-settings.h"
#include "window/lv-split.h"

/* Takes all the panes out of one side of a paned, and puts them in the wings. */
static void
vacate (const LvSeating *seating, GtkPaned *paned, const char *side)
{
  g_autoptr (GtkWidget) child = NULL;

  g_object_get (paned, side, &child, NULL);
  if (GTK_IS_PANED (child))
    {
      g_signal_handlers_disconnect_by_data (lv_settings (), child);
      vacate (seating, GTK_PANED (child), "start-child");
      vacate (seating, GTK_PANED (child), "end-child");
    }
  g_object_set (paned, side, NULL, NULL);
  if (child != NULL && !GTK_IS_PANED (child))
    gtk_box_append (seating->wings, child);
}

/* Makes a pane from the wings the child on one side of a paned. */
static void
call_pane (const LvSeating *seating, const char *place, GtkPaned *paned, const char *side)
{
  GtkWidget *pane = gtk_widget_get_first_child (GTK_WIDGET (seating->wings));

  while (!g_str_equal (gtk_widget_get_name (pane), place))
    pane = gtk_widget_get_next_sibling (pane);
  g_object_ref (pane);
  gtk_box_remove (seating->wings, pane);
  g_object_set (paned, side, pane, NULL);
  g_object_unref (pane);
}

static void
fill (const LvSeating *seating, const LvLayout *layout, LvRegion region)
{
  GtkPaned *outer = seating->regions[region];
  const LvSeat *seat = layout->seats[region];

  for (; seat[1].place != NULL; seat++)
    {
      GtkPaned *paned = GTK_PANED (gtk_paned_new (seat->orientation));

      lv_split_name (paned, layout->name, seat->place, seat->share);
      lv_split_bind (paned);
      gtk_paned_set_end_child (outer, GTK_WIDGET (paned));
      call_pane (seating, seat->place, paned, "start-child");
      outer = paned;
    }
  call_pane (seating, seat->place, outer, "end-child");
}

void
lv_seating_arrange (const LvSeating *seating, const LvLayout *layout)
{
  for (LvRegion region = 0; region < LV_N_REGIONS; region++)
    vacate (seating, seating->regions[region], "end-child");
  for (LvRegion region = 0; region < LV_N_REGIONS; region++)
    fill (seating, layout, region);
}

void
lv_seating_divide (const LvSeating *seating, const LvLayout *layout, double width)
{
  static const char *const dividers[LV_N_REGIONS] = { "under", "editor", "rows" };

  for (LvRegion region = 0; region < LV_N_REGIONS; region++)
    lv_split_name (seating->regions[region], layout->name, dividers[region],
                   region == LV_REGION_BESIDE ? lv_layout_editor_share (layout, width)
                                              : layout->shares[region]);
}
