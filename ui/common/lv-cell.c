#include "common/lv-cell.h"

struct _LvCell
{
  GtkWidget parent_instance;

  GtkWidget *label;
  int least, natural;
};

G_DEFINE_FINAL_TYPE (LvCell, lv_cell, GTK_TYPE_WIDGET)

void
lv_label_update (GtkLabel *label, const char *text, const char *css_class)
{
  g_auto (GStrv) classes = gtk_widget_get_css_classes (GTK_WIDGET (label));

  if (g_strcmp0 (classes[0], css_class) != 0)
    gtk_widget_set_css_classes (GTK_WIDGET (label), (const char *[]){ css_class, NULL });
  if (text != NULL && !g_str_equal (text, gtk_label_get_text (label)))
    gtk_label_set_text (label, text);
  gtk_widget_set_visible (GTK_WIDGET (label), text != NULL);
}

void
lv_cell_set_class (GtkWidget *widget, const char *css_class, gboolean present)
{
  if (present)
    gtk_widget_add_css_class (widget, css_class);
  else
    gtk_widget_remove_css_class (widget, css_class);
}

void
lv_cell_set_size (LvCell *self, int least, int natural, float alignment)
{
  gtk_label_set_xalign (GTK_LABEL (self->label), alignment);
  if (least == self->least && natural == self->natural)
    return;
  self->least = least;
  self->natural = natural;
  gtk_widget_queue_resize (GTK_WIDGET (self));
}

void
lv_cell_set_text (LvCell *self, const char *text, const char *css_class)
{
  lv_label_update (GTK_LABEL (self->label), text, css_class);
}

static void
lv_cell_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *least,
                 int *natural, int *least_baseline, int *natural_baseline)
{
  LvCell *self = LV_CELL (widget);
  PangoFontMetrics *font =
      pango_context_get_metrics (gtk_widget_get_pango_context (widget), NULL, NULL);
  int character = pango_font_metrics_get_approximate_digit_width (font);
  int line = pango_font_metrics_get_ascent (font) + pango_font_metrics_get_descent (font);
  gboolean across = orientation == GTK_ORIENTATION_HORIZONTAL;

  *least = PANGO_PIXELS_CEIL (across ? self->least * character : line);
  *natural = PANGO_PIXELS_CEIL (across ? self->natural * character : line);
  pango_font_metrics_unref (font);
}

/* A character from another font may make the label taller than the cell. */
static void
lv_cell_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  GtkWidget *label = LV_CELL (widget)->label;
  GtkRequisition least;

  gtk_widget_get_preferred_size (label, &least, NULL);
  gtk_widget_allocate (label, MAX (width, least.width), MAX (height, least.height), -1, NULL);
}

static GtkSizeRequestMode
lv_cell_get_request_mode (GtkWidget *widget)
{
  return GTK_SIZE_REQUEST_CONSTANT_SIZE;
}

static void
lv_cell_dispose (GObject *object)
{
  g_clear_pointer (&LV_CELL (object)->label, gtk_widget_unparent);
  G_OBJECT_CLASS (lv_cell_parent_class)->dispose (object);
}

static void
lv_cell_class_init (LvCellClass *class)
{
  G_OBJECT_CLASS (class)->dispose = lv_cell_dispose;
  GTK_WIDGET_CLASS (class)->measure = lv_cell_measure;
  GTK_WIDGET_CLASS (class)->size_allocate = lv_cell_size_allocate;
  GTK_WIDGET_CLASS (class)->get_request_mode = lv_cell_get_request_mode;
}

static void
lv_cell_init (LvCell *self)
{
  self->label = g_object_new (GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
  gtk_widget_set_parent (self->label, GTK_WIDGET (self));
}
