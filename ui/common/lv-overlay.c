#include "common/lv-overlay.h"

gboolean
lv_overlay_cover (GtkWidget *overlay, GtkWidget *child, GdkRectangle *place)
{
  *place = (GdkRectangle){ 0 };
  gtk_widget_measure (child, GTK_ORIENTATION_HORIZONTAL, -1, &place->width, NULL, NULL, NULL);
  place->width = MAX (place->width, gtk_widget_get_width (overlay));
  gtk_widget_measure (child, GTK_ORIENTATION_VERTICAL, place->width, &place->height, NULL, NULL,
                      NULL);
  place->height = MAX (place->height, gtk_widget_get_height (overlay));
  return TRUE;
}
