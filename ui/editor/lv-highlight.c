#include "editor/lv-highlight.h"

#include <math.h>

#include "common/lv-lines.h"
#include "common/lv-palette.h"

/* How much of the unread text is veiled. */
#define VEIL_OPACITY 0.62F

typedef enum
{
  SHAPE_BOX,
  SHAPE_WAVE,
  SHAPE_DOTS,
} Shape;

/* Kinds that share a colour differ in shape. */
static const struct
{
  const char *style;
  Shape shape;
  float fill; /* the opacities of a box */
  float outline;
} looks[] = {
  [LV_HIGHLIGHT_HOVER] = { "lavagna:selection", SHAPE_BOX, 0.10F, 0.2F },
  [LV_HIGHLIGHT_SELECTION] = { "lavagna:selection", SHAPE_BOX, 0.15F, 0.7F },
  [LV_HIGHLIGHT_STEP] = { "lavagna:step", SHAPE_BOX, 0.20F, 0.9F },
  [LV_HIGHLIGHT_FAILURE] = { "def:error", SHAPE_BOX, 0.12F, 0.7F },
  [LV_HIGHLIGHT_CAUSE] = { "def:error", SHAPE_DOTS },
  [LV_HIGHLIGHT_WARNING] = { "lavagna:warning", SHAPE_DOTS },
  [LV_HIGHLIGHT_ERROR] = { "def:error", SHAPE_WAVE },
};

LvHighlight *
lv_highlight_new (LvHighlightKind kind, const GtkTextIter *start, const GtkTextIter *end)
{
  GtkTextBuffer *buffer = gtk_text_iter_get_buffer (start);
  LvHighlight *self = g_new0 (LvHighlight, 1);

  self->kind = kind;
  self->start = gtk_text_buffer_create_mark (buffer, NULL, start, TRUE);
  self->end = gtk_text_buffer_create_mark (buffer, NULL, end, TRUE);
  return self;
}

void
lv_highlight_free (LvHighlight *self)
{
  GtkTextBuffer *buffer = gtk_text_mark_get_buffer (self->start);

  gtk_text_buffer_delete_mark (buffer, self->start);
  gtk_text_buffer_delete_mark (buffer, self->end);
  g_clear_pointer (&self->problem, lv_diagnostic_unref);
  g_free (self->label);
  g_free (self);
}

static GtkTextIter
place_of (GtkTextMark *mark)
{
  GtkTextIter place;

  gtk_text_buffer_get_iter_at_mark (gtk_text_mark_get_buffer (mark), &place, mark);
  return place;
}

static int
line_of (GtkTextMark *mark)
{
  GtkTextIter place = place_of (mark);

  return gtk_text_iter_get_line (&place);
}

int
lv_highlight_get_line (const LvHighlight *self)
{
  return line_of (self->start);
}

GdkRGBA
lv_highlight_colour (LvHighlightKind kind, GtkTextView *view)
{
  return lv_palette_style_colour (lv_palette_scheme_for (GTK_WIDGET (view)), looks[kind].style);
}

/* Where the highlight starts and ends in the line of `place`, if it is there at all. Indentation is
 * left out of the lines after the first. */
static gboolean
find_ends (const LvHighlight *self, GtkTextView *view, GtkTextIter place, GdkRectangle *left,
           GdkRectangle *right)
{
  int line = gtk_text_iter_get_line (&place);
  int first = line_of (self->start);
  int last = line_of (self->end);
  GtkTextIter start, end;

  if (line < first || line > last)
    return FALSE;
  start = line == first ? place_of (self->start) : lv_line_text_start (place);
  end = line == last ? place_of (self->end) : lv_line_end (place);
  if (line != first && gtk_text_iter_compare (&start, &end) >= 0)
    return FALSE;
  gtk_text_view_get_iter_location (view, &start, left);
  gtk_text_view_get_iter_location (view, &end, right);
  return TRUE;
}

/* The box of what lies between two ends, in the row at `y` of a line that may be wrapped. That of
 * an empty highlight has no width. */
static graphene_rect_t
box_in_row (GtkTextView *view, GdkRectangle left, GdkRectangle right, int y)
{
  GdkRectangle visible;
  GtkTextIter edge;

  gtk_text_view_get_visible_rect (view, &visible);
  if (y >= left.y + left.height)
    {
      gtk_text_view_get_iter_at_location (view, &edge, 0, y);
      gtk_text_view_get_iter_location (view, &edge, &left);
    }
  if (left.y < right.y)
    {
      gtk_text_view_get_iter_at_location (view, &edge, visible.x + visible.width, y);
      gtk_text_view_get_iter_location (view, &edge, &right);
    }
  return GRAPHENE_RECT_INIT (left.x, left.y, MAX (right.x - left.x, 0), left.height);
}

/* Something that is missing gets about the room of a character. */
static void
widen (graphene_rect_t *box)
{
  box->size.width = MAX (box->size.width, box->size.height / 2);
}

gboolean
lv_highlight_is_at (const LvHighlight *self, GtkTextView *view, int x, int y)
{
  GtkTextIter line;
  GdkRectangle left, right;

  gtk_text_view_get_line_at_y (view, &line, y, NULL);
  if (!find_ends (self, view, line, &left, &right) || y > right.y + right.height)
    return FALSE;

  graphene_rect_t box = box_in_row (view, left, right, y);

  widen (&box);
  return graphene_rect_contains_point (&box, &GRAPHENE_POINT_INIT (x, y));
}

static GdkRGBA
faded (GdkRGBA colour, float opacity)
{
  colour.alpha = opacity;
  return colour;
}

static void
draw_box (GtkSnapshot *snapshot, const graphene_rect_t *box, GdkRGBA fill, GdkRGBA outline)
{
  GskRoundedRect rounded;

  gsk_rounded_rect_init_from_rect (&rounded, box, MIN (box->size.width / 2, box->size.height / 5));
  gtk_snapshot_push_rounded_clip (snapshot, &rounded);
  gtk_snapshot_append_color (snapshot, &fill, box);
  gtk_snapshot_pop (snapshot);
  gtk_snapshot_append_border (snapshot, &rounded, (float[]){ 1, 1, 1, 1 },
                              (GdkRGBA[]){ outline, outline, outline, outline });
}

static void
draw_underline (GtkSnapshot *snapshot, const graphene_rect_t *box, Shape shape, GdkRGBA colour)
{
  double unit = box->size.height / 16;
  double height = shape == SHAPE_WAVE ? 1.1 * unit : 0;
  double middle = box->origin.y + box->size.height - 0.5 * unit;
  graphene_rect_t bounds;
  cairo_t *cairo;

  graphene_rect_inset_r (box, 0, -2 * unit, &bounds);
  cairo = gtk_snapshot_append_cairo (snapshot, &bounds);

  gdk_cairo_set_source_rgba (cairo, &colour);
  cairo_set_line_width (cairo, shape == SHAPE_WAVE ? 1.1 * unit : 1.7 * unit);
  if (shape == SHAPE_DOTS)
    cairo_set_dash (cairo, (double[]){ 1.7 * unit }, 1, 0);
  for (int x = box->origin.x; x <= box->origin.x + box->size.width; x++)
    cairo_line_to (cairo, x, middle + height * sin (x / unit * 1.2));
  cairo_stroke (cairo);
  cairo_destroy (cairo);
}

static void
draw_in_box (const LvHighlight *self, GtkTextView *view, GtkSnapshot *snapshot, graphene_rect_t box)
{
  GdkRGBA colour = lv_highlight_colour (self->kind, view);
  gboolean is_solid = box.size.width == 0;
  GdkRectangle visible;

  if (looks[self->kind].shape == SHAPE_BOX)
    graphene_rect_inset (&box, -2, 0);
  else
    widen (&box);

  /* A line may be far wider than the window. */
  gtk_text_view_get_visible_rect (view, &visible);
  if (!graphene_rect_intersection (
          &box,
          &GRAPHENE_RECT_INIT (visible.x - 8, box.origin.y, visible.width + 16, box.size.height),
          &box))
    return;
  if (looks[self->kind].shape == SHAPE_BOX)
    draw_box (snapshot, &box, faded (colour, is_solid ? 0.8F : looks[self->kind].fill),
              faded (colour, lv_palette_wants_contrast (GTK_WIDGET (view))
                                 ? 1
                                 : looks[self->kind].outline));
  else
    draw_underline (snapshot, &box, looks[self->kind].shape, colour);
}

/* The label stands after the line, where it covers no text, if there is room for all of it. */
static void
draw_label (const LvHighlight *self, GtkTextView *view, GtkSnapshot *snapshot)
{
  GtkWidget *widget = GTK_WIDGET (view);
  g_autoptr (PangoLayout) layout = gtk_widget_create_pango_layout (widget, NULL);
  g_autofree char *markup = g_markup_printf_escaped ("<small>%s</small>", self->label);
  GdkRGBA colour = lv_highlight_colour (self->kind, view);
  GdkRGBA ink = lv_palette_style_colour (lv_palette_scheme_for (widget), "text");
  GtkTextIter end = lv_line_end (place_of (self->end));
  GdkRectangle at, visible;
  int width, height;

  pango_layout_set_markup (layout, markup, -1);
  pango_layout_get_pixel_size (layout, &width, &height);
  gtk_text_view_get_iter_location (view, &end, &at);
  gtk_text_view_get_visible_rect (view, &visible);
  if (at.x + at.height + width > visible.x + visible.width)
    return;
  gtk_snapshot_save (snapshot);
  gtk_snapshot_translate (snapshot, &GRAPHENE_POINT_INIT (at.x + at.height, at.y));
  draw_box (snapshot, &GRAPHENE_RECT_INIT (-5, 0, width + 10, at.height), faded (colour, 0.2F),
            faded (colour, 0));
  gtk_snapshot_translate (snapshot, &GRAPHENE_POINT_INIT (0, (at.height - height) / 2.0F));
  gtk_snapshot_append_layout (snapshot, layout, &ink);
  gtk_snapshot_restore (snapshot);
}

/* Covers the rest of its row, and all that is in view below. */
static void
draw_veil (const LvHighlight *self, GtkTextView *view, GtkSnapshot *snapshot)
{
  GtkSourceStyleScheme *scheme = lv_palette_scheme_for (GTK_WIDGET (view));
  GtkTextIter start = place_of (self->start);
  g_autofree char *background = NULL;
  GdkRectangle at, visible;
  GdkRGBA veil;

  g_object_get (gtk_source_style_scheme_get_style (scheme, "text"), "background", &background,
                NULL);
  gdk_rgba_parse (&veil, background);
  veil.alpha = VEIL_OPACITY;
  gtk_text_view_get_iter_location (view, &start, &at);
  gtk_text_view_get_visible_rect (view, &visible);
  if (!gtk_text_iter_ends_line (&start))
    gtk_snapshot_append_color (snapshot, &veil,
                               &GRAPHENE_RECT_INIT (at.x + 2, at.y, visible.width, at.height));
  gtk_snapshot_append_color (snapshot, &veil,
                             &GRAPHENE_RECT_INIT (visible.x, MAX (at.y + at.height, visible.y),
                                                  visible.width, visible.height));
}

static void
draw_in_line (const LvHighlight *self, GtkTextView *view, GtkSnapshot *snapshot, GtkTextIter line)
{
  GdkRectangle left, right;

  if (!find_ends (self, view, line, &left, &right))
    return;
  for (int y = left.y + left.height / 2; y < right.y + right.height; y += MAX (left.height, 1))
    draw_in_box (self, view, snapshot, box_in_row (view, left, right, y));
}

void
lv_highlight_draw (const LvHighlight *self, GtkTextView *view, GtkTextViewLayer layer,
                   GtkSnapshot *snapshot)
{
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (view);
  GtkTextIter top, bottom;
  int first, last;

  if (self->kind == LV_HIGHLIGHT_UNREAD && layer == GTK_TEXT_VIEW_LAYER_ABOVE_TEXT)
    draw_veil (self, view, snapshot);
  if (self->kind == LV_HIGHLIGHT_UNREAD || layer != GTK_TEXT_VIEW_LAYER_BELOW_TEXT)
    return;
  lv_visible_lines (view, &top, &bottom);
  first = MAX (line_of (self->start), gtk_text_iter_get_line (&top));
  last = MIN (line_of (self->end), gtk_text_iter_get_line (&bottom));
  for (int line = first; line <= last; line++)
    draw_in_line (self, view, snapshot, lv_line_at (buffer, line));
  if (self->label != NULL && first <= last)
    draw_label (self, view, snapshot);
}
