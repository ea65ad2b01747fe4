#include "variables/lv-cell-strip.h"

#include <adwaita.h>
#include <math.h>

#include "common/lv-palette.h"
#include "common/lv-snippet.h"

/* Cells are as wide as the widest of a few near the view, within these numbers of characters. */
#define SAMPLED_CELLS 24
#define NARROWEST 2
#define WIDEST 20

/* The size of an index, and of the space around a value, as fractions of the text's. */
#define INDEX_SCALE 0.8
#define PADDING 0.15

struct _LvCellStrip
{
  GtkBox parent_instance;

  GtkWidget *area;
  GtkWidget *scrollbar;
  GtkAdjustment *window; /* the cells in view */
  LvMoment *moment;
  const LvCells *cells;
  guint columns;          /* the width of a cell, in characters */
  gboolean seeks_touched; /* until the user scrolls */
  gboolean fitting;
};

G_DEFINE_FINAL_TYPE (LvCellStrip, lv_cell_strip, GTK_TYPE_BOX)

static graphene_size_t
measure_cell (LvCellStrip *self)
{
  g_autoptr (PangoLayout) digit = gtk_widget_create_pango_layout (GTK_WIDGET (self), "0");
  int width, height;

  pango_layout_get_pixel_size (digit, &width, &height);
  return GRAPHENE_SIZE_INIT (width * (self->columns + 1), ceil (height * (1 + 2 * PADDING)));
}

/* Widens the cells for those that have come into view, and reads them out to screen readers. */
static void
sample_cells (LvCellStrip *self)
{
  guint64 first = (guint64)gtk_adjustment_get_value (self->window);
  guint64 end = MIN (first + SAMPLED_CELLS, self->cells->length);
  g_autoptr (GString) reading = g_string_new (NULL);

  for (guint64 position = first; position < end; position++)
    {
      g_autofree char *index = lv_cells_label (self->cells, position);
      g_autofree char *text = lv_cells_format (self->cells, position);
      guint needed = MAX (g_utf8_strlen (text, -1), strlen (index) * INDEX_SCALE);

      self->columns = CLAMP (needed, self->columns, WIDEST);
      g_string_append_printf (reading, "%s%s%s%s", position > first ? ", " : "", index,
                              *index != '\0' ? ": " : "", text);
    }
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->area), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  reading->str, -1);
}

/* Tells the scrollbar how many cells fit, and keeps the touched one among them. */
static void
fit_cells (LvCellStrip *self)
{
  if (self->cells == NULL || gtk_widget_get_width (self->area) == 0)
    return;

  double length = self->cells->length;
  double touched = self->cells->touched;
  double room = (gtk_widget_get_width (self->area) - 1.0) / measure_cell (self).width;
  double page = CLAMP (room, 1, length); /* GTK refuses a page that is longer than the whole. */
  double first = gtk_adjustment_get_value (self->window);

  if (self->seeks_touched && (touched < first || touched + 1 > first + page))
    first = floor (touched + 1 - page / 2);
  self->fitting = TRUE;
  gtk_adjustment_configure (self->window, MAX (0, MIN (first, length - page)), 0, length, 1, page,
                            page);
  self->fitting = FALSE;
  gtk_widget_set_child_visible (self->scrollbar, length > page);
}

static gboolean
fit_after_resize (gpointer self)
{
  fit_cells (self);
  return G_SOURCE_REMOVE;
}

/* The scrollbar must not change in the middle of a layout. */
static void
on_resized (LvCellStrip *self)
{
  g_idle_add_full (G_PRIORITY_HIGH_IDLE, fit_after_resize, g_object_ref (self), g_object_unref);
}

static void
refresh (LvCellStrip *self)
{
  guint columns = self->columns;
  sample_cells (self);
  if (self->columns != columns)
    fit_cells (self);
  gtk_widget_queue_draw (self->area);
}

static void
on_scrolled (LvCellStrip *self)
{
  self->seeks_touched = self->seeks_touched && self->fitting;
  if (self->cells != NULL)
    refresh (self);
}

static void
scroll_by (LvCellStrip *self, double cells)
{
  gtk_adjustment_set_value (self->window, gtk_adjustment_get_value (self->window) + cells);
}

/* The plain wheel is left to the list of variables. */
static gboolean
on_scroll (LvCellStrip *self, double dx, double dy, GtkEventController *controller)
{
  gboolean shifted = gtk_event_controller_get_current_event_state (controller) & GDK_SHIFT_MASK;

  if (!shifted && fabs (dy) >= fabs (dx))
    return GDK_EVENT_PROPAGATE;
  scroll_by (self, dx + dy);
  return GDK_EVENT_STOP;
}

static gboolean
on_key_pressed (LvCellStrip *self, guint key)
{
  double length = gtk_adjustment_get_upper (self->window);

  if (key == GDK_KEY_Left || key == GDK_KEY_Right)
    scroll_by (self, key == GDK_KEY_Left ? -1 : 1);
  else if (key == GDK_KEY_Home || key == GDK_KEY_End)
    scroll_by (self, key == GDK_KEY_Home ? -length : length);
  else
    return GDK_EVENT_PROPAGATE;
  return GDK_EVENT_STOP;
}

static void
use_colour (LvCellStrip *self, cairo_t *cr, LvCategory category, float alpha)
{
  gboolean dark = adw_style_manager_get_dark (adw_style_manager_get_default ());
  GdkRGBA colour = lv_palette_colour (category, dark, lv_palette_wants_contrast (self->area));

  colour.alpha = alpha;
  gdk_cairo_set_source_rgba (cr, &colour);
}

/* Draws `text` centred across a cell that starts at x = 0. */
static void
draw_text (LvCellStrip *self, cairo_t *cr, const char *text, double scale, gboolean bold,
           double width, double top)
{
  g_autoptr (PangoLayout) layout = gtk_widget_create_pango_layout (GTK_WIDGET (self), text);
  g_autoptr (PangoAttrList) attributes = pango_attr_list_new ();
  int text_width;

  pango_attr_list_insert (attributes, pango_attr_scale_new (scale));
  pango_attr_list_insert (attributes,
                          pango_attr_weight_new (bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL));
  pango_layout_set_attributes (layout, attributes);
  pango_layout_get_pixel_size (layout, &text_width, NULL);
  cairo_move_to (cr, round ((width - text_width) / 2), round (top));
  pango_cairo_show_layout (cr, layout);
}

/* A cell that was read has a thick frame, and one that was written is filled as well. */
static void
draw_touch (LvCellStrip *self, cairo_t *cr, graphene_size_t size)
{
  cairo_rectangle (cr, 1, 1, size.width - 1, size.height - 1);
  use_colour (self, cr, LV_CATEGORY_KEYWORD, self->cells->written ? 0.22F : 0);
  cairo_fill_preserve (cr);
  use_colour (self, cr, LV_CATEGORY_KEYWORD, 1);
  cairo_set_line_width (cr, 2);
  cairo_stroke (cr);
}

static void
draw_cell (LvCellStrip *self, cairo_t *cr, guint64 position, graphene_size_t size)
{
  gboolean touched = (gint64)position == self->cells->touched;
  g_autofree char *index = lv_cells_label (self->cells, position);
  g_autofree char *text = lv_cells_format (self->cells, position);
  g_autofree char *shown = lv_snippet (text, self->columns);

  use_colour (self, cr, LV_CATEGORY_COMMENT, lv_palette_wants_contrast (self->area) ? 1 : 0.5F);
  cairo_set_line_width (cr, 1);
  cairo_rectangle (cr, 0.5, 0.5, size.width, size.height);
  cairo_stroke (cr);
  if (touched)
    draw_touch (self, cr, size);
  use_colour (self, cr, touched ? LV_CATEGORY_KEYWORD : LV_CATEGORY_COMMENT, 1);
  draw_text (self, cr, index, INDEX_SCALE, touched, size.width, size.height + 1);
  use_colour (self, cr, LV_CATEGORY_PUNCTUATION, 1);
  draw_text (self, cr, shown, 1, touched, size.width,
             size.height * PADDING / (1 + 2 * PADDING) + 0.5);
}

static void
draw_cells (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  LvCellStrip *self = data;
  graphene_size_t size = measure_cell (self);
  double first = gtk_adjustment_get_value (self->window);
  guint64 end = MIN (self->cells->length, (guint64)(first + width / size.width) + 1);

  cairo_translate (cr, round ((floor (first) - first) * size.width), 0);
  for (guint64 position = (guint64)first; position < end; position++)
    {
      draw_cell (self, cr, position, size);
      cairo_translate (cr, size.width, 0);
    }
}

static void
fit_height (LvCellStrip *self)
{
  double cell = measure_cell (self).height;

  gtk_drawing_area_set_content_height (
      GTK_DRAWING_AREA (self->area), (int)ceil (cell + cell * INDEX_SCALE / (1 + 2 * PADDING)) + 1);
}

void
lv_cell_strip_set_cells (LvCellStrip *self, LvMoment *moment, const LvCells *cells)
{
  G_GNUC_UNUSED g_autoptr (LvMoment) previous = self->moment;

  self->cells = cells != NULL && cells->length > 0 ? cells : NULL;
  self->moment = self->cells != NULL ? lv_moment_ref (moment) : NULL;
  gtk_widget_set_visible (GTK_WIDGET (self), self->cells != NULL);
  if (self->cells == NULL)
    return;
  self->seeks_touched = cells->touched >= 0;
  fit_height (self);
  fit_cells (self);
  refresh (self);
}

void
lv_cell_strip_rewind (LvCellStrip *self)
{
  gtk_adjustment_set_value (self->window, 0);
  self->columns = NARROWEST;
}

static void
lv_cell_strip_dispose (GObject *object)
{
  LV_CELL_STRIP (object)->cells = NULL;
  g_clear_pointer (&LV_CELL_STRIP (object)->moment, lv_moment_unref);
  G_OBJECT_CLASS (lv_cell_strip_parent_class)->dispose (object);
}

static void
lv_cell_strip_css_changed (GtkWidget *widget, GtkCssStyleChange *change)
{
  GTK_WIDGET_CLASS (lv_cell_strip_parent_class)->css_changed (widget, change);
  fit_height (LV_CELL_STRIP (widget));
}

static void
lv_cell_strip_class_init (LvCellStripClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = lv_cell_strip_dispose;
  widget_class->css_changed = lv_cell_strip_css_changed;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/lavagna/Lavagna/variables/lv-cell-strip.ui");
  gtk_widget_class_bind_template_child (widget_class, LvCellStrip, area);
  gtk_widget_class_bind_template_child (widget_class, LvCellStrip, scrollbar);
  gtk_widget_class_bind_template_child (widget_class, LvCellStrip, window);
  gtk_widget_class_bind_template_callback (widget_class, on_resized);
  gtk_widget_class_bind_template_callback (widget_class, on_scrolled);
  gtk_widget_class_bind_template_callback (widget_class, on_scroll);
  gtk_widget_class_bind_template_callback (widget_class, on_key_pressed);
}

static void
lv_cell_strip_init (LvCellStrip *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->columns = NARROWEST;
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self->area), draw_cells, self, NULL);
}
