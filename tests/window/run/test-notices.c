/* The notices that stand over empty panes. */
#include "common/lv-overlay.h"
#include "lv-harness.h"

LV_WINDOW_TEST (fits_a_low_pane, "/notices/fits-a-low-pane")
{
  g_autoptr (GtkWidget) overlay = g_object_ref_sink (gtk_overlay_new ());
  GtkWidget *notice = gtk_label_new ("one two three four five six seven eight nine ten");

  gtk_label_set_wrap (GTK_LABEL (notice), TRUE);
  gtk_overlay_add_overlay (GTK_OVERLAY (overlay), notice);
  g_signal_connect (overlay, "get-child-position", G_CALLBACK (lv_overlay_cover), NULL);
  gtk_widget_measure (overlay, GTK_ORIENTATION_HORIZONTAL, -1, NULL, NULL, NULL, NULL);
  gtk_widget_allocate (overlay, 600, 40, -1, NULL);
  g_assert_cmpint (gtk_widget_get_allocated_width (notice), ==, 600);
  g_assert_cmpint (gtk_widget_get_allocated_height (notice), ==, 40);
}
