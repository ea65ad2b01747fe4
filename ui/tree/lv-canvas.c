#include "tree/lv-canvas.h"

#include <math.h>

/* The size of font, in pixels, at which a unit is a pixel. */
#define USUAL_FONT_SIZE (11 * 96 / 72.0)

#define LEAST_ZOOM 0.1
#define LEAST_READABLE_ZOOM 0.8
#define MOST_FITTED_ZOOM 2.5
#define MOST_ZOOM 5.0
#define GLIDE_MILLISECONDS 180

/* What the two directions have alike. Its scroll position is in pixels. */
typedef struct
{
  GtkAdjustment *adjustment;
  double length; /* of the drawing */
  double glide_from, glide_to;
} Axis;

typedef struct
{
  Axis axes[2]; /* by GtkOrientation */
  double zoom;
  gboolean is_zoomed; /* by the user */
  AdwAnimation *glide;
} LvCanvasPrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_CODE (LvCanvas, lv_canvas, GTK_TYPE_WIDGET,
                                  G_ADD_PRIVATE (LvCanvas)
                                      G_IMPLEMENT_INTERFACE (GTK_TYPE_SCROLLABLE, NULL))

enum
{
  PROP_HADJUSTMENT = 1,
  PROP_VADJUSTMENT,
  PROP_HSCROLL_POLICY,
  PROP_VSCROLL_POLICY,
};

#define ACROSS GTK_ORIENTATION_HORIZONTAL
#define DOWN GTK_ORIENTATION_VERTICAL

static LvCanvasPrivate *
private_of (LvCanvas *self)
{
  return lv_canvas_get_instance_private (self);
}

static double
font_scale (LvCanvas *self)
{
  PangoContext *context = gtk_widget_get_pango_context (GTK_WIDGET (self));
  const PangoFontDescription *font = pango_context_get_font_description (context);
  double size = pango_units_to_double (pango_font_description_get_size (font));

  if (!pango_font_description_get_size_is_absolute (font))
    size *= 96 / 72.0;
  return size / USUAL_FONT_SIZE;
}

double
lv_canvas_get_scale (LvCanvas *self)
{
  return font_scale (self) * private_of (self)->zoom;
}

double
lv_canvas_get_room (LvCanvas *self)
{
  return gtk_widget_get_width (GTK_WIDGET (self)) / font_scale (self);
}

static double
size_of (LvCanvas *self, GtkOrientation direction)
{
  return gtk_widget_get_size (GTK_WIDGET (self), direction);
}

/* The pixel of the drawing at the start of the widget. A narrow drawing is centred. */
static double
origin_of (LvCanvas *self, GtkOrientation direction)
{
  const Axis *axis = &private_of (self)->axes[direction];
  double spare = size_of (self, direction) - axis->length * lv_canvas_get_scale (self);

  if (spare > 0 && direction == ACROSS)
    return -floor (spare / 2);
  return round (gtk_adjustment_get_value (axis->adjustment));
}

static void
scroll_to (LvCanvas *self, GtkOrientation direction, double origin)
{
  const Axis *axis = &private_of (self)->axes[direction];
  double size = size_of (self, direction);
  double upper = MAX (floor (axis->length * lv_canvas_get_scale (self)), size);

  gtk_adjustment_configure (axis->adjustment, CLAMP (origin, 0, upper - size), 0, upper, size / 10,
                            size * 0.9, size);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
jump_to (LvCanvas *self, double left, double top)
{
  AdwAnimation *glide = private_of (self)->glide;

  if (adw_animation_get_state (glide) == ADW_ANIMATION_PLAYING)
    adw_animation_pause (glide);
  scroll_to (self, ACROSS, left);
  scroll_to (self, DOWN, top);
}

void
lv_canvas_pan (LvCanvas *self, double right, double down)
{
  jump_to (self, origin_of (self, ACROSS) + right, origin_of (self, DOWN) + down);
}

void
lv_canvas_locate (LvCanvas *self, double *x, double *y)
{
  *x = (*x + origin_of (self, ACROSS)) / lv_canvas_get_scale (self);
  *y = (*y + origin_of (self, DOWN)) / lv_canvas_get_scale (self);
}

LvArea
lv_canvas_get_view (LvCanvas *self)
{
  LvArea view = { 0, 0, size_of (self, ACROSS), size_of (self, DOWN) };

  lv_canvas_locate (self, &view.left, &view.top);
  lv_canvas_locate (self, &view.right, &view.bottom);
  return view;
}

void
lv_canvas_set_drawing (LvCanvas *self, double width, double height, double right, double down)
{
  double scale = lv_canvas_get_scale (self);
  double left = origin_of (self, ACROSS) + right * scale;
  double top = origin_of (self, DOWN) + down * scale;

  private_of (self)->axes[ACROSS].length = width;
  private_of (self)->axes[DOWN].length = height;
  jump_to (self, left, top);
}

/* The origin nearest to `origin` that shows from `start` to `end`, or only that if it is long. */
static double
origin_showing (double origin, double size, double start, double end)
{
  return CLAMP (origin, MIN (start, end - size), MAX (start, end - size));
}

static void
aim (LvCanvas *self, GtkOrientation direction, double start, double end, double context_start,
     double context_end)
{
  Axis *axis = &private_of (self)->axes[direction];
  double scale = lv_canvas_get_scale (self);
  double size = size_of (self, direction);
  double origin = gtk_adjustment_get_value (axis->adjustment);

  axis->glide_from = origin;
  origin = origin_showing (origin, size, context_start * scale, context_end * scale);
  axis->glide_to = origin_showing (origin, size, start * scale, end * scale);
}

static void
glide (double progress, gpointer data)
{
  for (GtkOrientation direction = ACROSS; direction <= DOWN; direction++)
    {
      const Axis *axis = &private_of (data)->axes[direction];

      scroll_to (data, direction, adw_lerp (axis->glide_from, axis->glide_to, progress));
    }
}

void
lv_canvas_reveal (LvCanvas *self, LvArea area, LvArea context, gboolean animate)
{
  const Axis *axes = private_of (self)->axes;

  aim (self, ACROSS, area.left, area.right, context.left, context.right);
  aim (self, DOWN, area.top, area.bottom, context.top, context.bottom);
  if (animate
      && (axes[ACROSS].glide_from != axes[ACROSS].glide_to
          || axes[DOWN].glide_from != axes[DOWN].glide_to))
    adw_animation_play (private_of (self)->glide);
  else
    jump_to (self, axes[ACROSS].glide_to, axes[DOWN].glide_to);
}

double
lv_canvas_get_zoom (LvCanvas *self)
{
  return private_of (self)->zoom;
}

double
lv_canvas_get_chosen_zoom (LvCanvas *self)
{
  return private_of (self)->is_zoomed ? private_of (self)->zoom : 0;
}

void
lv_canvas_restore_zoom (LvCanvas *self, double zoom)
{
  private_of (self)->is_zoomed = zoom > 0;
  private_of (self)->zoom = zoom > 0 ? zoom : 1;
}

static void
rescale (LvCanvas *self, double zoom, double x, double y)
{
  double place_x = x, place_y = y;

  lv_canvas_locate (self, &place_x, &place_y);
  private_of (self)->zoom = CLAMP (zoom, LEAST_ZOOM, MOST_ZOOM);
  jump_to (self, place_x * lv_canvas_get_scale (self) - x,
           place_y * lv_canvas_get_scale (self) - y);
}

void
lv_canvas_zoom_at (LvCanvas *self, double zoom, double x, double y)
{
  private_of (self)->is_zoomed = TRUE;
  rescale (self, zoom, x, y);
}

void
lv_canvas_set_zoom (LvCanvas *self, double zoom)
{
  lv_canvas_zoom_at (self, zoom, size_of (self, ACROSS) / 2, size_of (self, DOWN) / 2);
}

static double
zoom_to_fit (LvCanvas *self, GtkOrientation direction)
{
  return size_of (self, direction) / font_scale (self)
         / MAX (private_of (self)->axes[direction].length, 1);
}

void
lv_canvas_fit (LvCanvas *self)
{
  double zoom = MIN (zoom_to_fit (self, ACROSS), zoom_to_fit (self, DOWN));

  lv_canvas_set_zoom (self, MIN (zoom, MOST_FITTED_ZOOM));
}

void
lv_canvas_suggest_zoom (LvCanvas *self)
{
  double across = zoom_to_fit (self, ACROSS);
  double whole = MIN (across, zoom_to_fit (self, DOWN));
  double zoom = whole >= LEAST_READABLE_ZOOM ? whole : across;

  if (!private_of (self)->is_zoomed)
    rescale (self, CLAMP (zoom, LEAST_READABLE_ZOOM, 1), 0, 0);
}

static void
set_adjustment (LvCanvas *self, Axis *axis, GtkAdjustment *adjustment)
{
  if (axis->adjustment != NULL)
    g_signal_handlers_disconnect_by_data (axis->adjustment, self);
  g_clear_object (&axis->adjustment);
  axis->adjustment = g_object_ref_sink (adjustment ?: gtk_adjustment_new (0, 0, 0, 0, 0, 0));
  g_signal_connect_object (axis->adjustment, "value-changed", G_CALLBACK (gtk_widget_queue_draw),
                           self, G_CONNECT_SWAPPED);
}

static void
lv_canvas_get_property (GObject *object, guint id, GValue *value, GParamSpec *spec)
{
  if (id <= PROP_VADJUSTMENT)
    g_value_set_object (value,
                        private_of (LV_CANVAS (object))->axes[id - PROP_HADJUSTMENT].adjustment);
  else
    g_value_set_enum (value, GTK_SCROLL_MINIMUM);
}

static void
lv_canvas_set_property (GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
  LvCanvas *self = LV_CANVAS (object);

  if (id <= PROP_VADJUSTMENT)
    set_adjustment (self, &private_of (self)->axes[id - PROP_HADJUSTMENT],
                    g_value_get_object (value));
}

static void
lv_canvas_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  LvCanvas *self = LV_CANVAS (widget);

  scroll_to (self, ACROSS, origin_of (self, ACROSS));
  scroll_to (self, DOWN, origin_of (self, DOWN));
}

static void
lv_canvas_css_changed (GtkWidget *widget, GtkCssStyleChange *change)
{
  GTK_WIDGET_CLASS (lv_canvas_parent_class)->css_changed (widget, change);
  gtk_widget_queue_resize (widget);
}

static void
lv_canvas_dispose (GObject *object)
{
  g_clear_object (&private_of (LV_CANVAS (object))->glide);
  G_OBJECT_CLASS (lv_canvas_parent_class)->dispose (object);
}

static void
lv_canvas_finalize (GObject *object)
{
  g_object_unref (private_of (LV_CANVAS (object))->axes[ACROSS].adjustment);
  g_object_unref (private_of (LV_CANVAS (object))->axes[DOWN].adjustment);
  G_OBJECT_CLASS (lv_canvas_parent_class)->finalize (object);
}

static void
lv_canvas_class_init (LvCanvasClass *class)
{
  GObjectClass *object_class = G_OBJECT_CLASS (class);

  object_class->get_property = lv_canvas_get_property;
  object_class->set_property = lv_canvas_set_property;
  object_class->dispose = lv_canvas_dispose;
  object_class->finalize = lv_canvas_finalize;
  GTK_WIDGET_CLASS (class)->size_allocate = lv_canvas_size_allocate;
  GTK_WIDGET_CLASS (class)->css_changed = lv_canvas_css_changed;
  g_object_class_override_property (object_class, PROP_HADJUSTMENT, "hadjustment");
  g_object_class_override_property (object_class, PROP_VADJUSTMENT, "vadjustment");
  g_object_class_override_property (object_class, PROP_HSCROLL_POLICY, "hscroll-policy");
  g_object_class_override_property (object_class, PROP_VSCROLL_POLICY, "vscroll-policy");
}

static void
lv_canvas_init (LvCanvas *self)
{
  LvCanvasPrivate *priv = private_of (self);

  priv->zoom = 1;
  priv->glide = adw_timed_animation_new (GTK_WIDGET (self), 0, 1, GLIDE_MILLISECONDS,
                                         adw_callback_animation_target_new (glide, self, NULL));
  gtk_widget_set_overflow (GTK_WIDGET (self), GTK_OVERFLOW_HIDDEN);
}
