#include "tree/lv-painter.h"

#include <glib/gi18n-lib.h>

#include "tree/lv-captions.h"

#define EDGE_THICKNESS 1.2
#define BEND 6.0 /* the radius of the corners of a shelf */
#define HANDLE_RADIUS 6.0

/* The farthest that a ring, a badge or a line number stands out of its box's subtree. */
#define OVERHANG 40

typedef struct
{
  const LvPainting *painting;
  const LvFigure *figure;
  const LvInks *inks;
  LvPen *pen;
  LvArea area;
  gboolean skips; /* the figure has a skipped operand */
} Painter;

static gboolean
is_within (const LvNode *node, const LvBox *box)
{
  return box != NULL && lv_span_contains (box->node->span, node->span)
         && node->height <= box->node->height;
}

static gboolean
is_skipped (const Painter *painter, const LvNode *node)
{
  for (; painter->skips && lv_node_is_expression (node); node = node->parent)
    {
      const LvEvaluation *evaluation = lv_figure_evaluation_of (painter->figure, node);

      if (evaluation != NULL)
        return evaluation->text == NULL;
    }
  return FALSE;
}

/* The edges under the selected node stand out, unless that would be all of them. */
static void
stroke_edge (const Painter *painter, const LvBox *parent, gboolean skipped)
{
  const LvBox *selected = painter->painting->selected;

  if (selected != painter->figure->boxes && is_within (parent->node, selected))
    lv_pen_stroke (painter->pen, painter->inks->accent, 1.4 * EDGE_THICKNESS, skipped);
  else
    lv_pen_stroke (painter->pen, painter->inks->edge, EDGE_THICKNESS, skipped);
}

/* The room for a role, which the edge leaves free. */
static LvArea
role_area (const LvBox *box)
{
  double top = box->y - box->headroom;

  return (LvArea){ box->x - box->slot / 2, top - 1, box->x + box->slot / 2,
                   top + LV_ROLE_HEIGHT - 1 };
}

/* A parser joins a node to its parent only when it has finished that node. */
static gboolean
is_provisional (const Painter *painter, const LvBox *box)
{
  const LvBox *current = painter->painting->current;

  for (const LvNode *node = painter->painting->is_growing && current != NULL ? current->node : NULL;
       node != NULL; node = node->parent)
    if (node == box->node)
      return TRUE;
  return FALSE;
}

static void
paint_branch (const Painter *painter, const LvBox *parent, const LvBox *child)
{
  cairo_t *cairo = painter->pen->cairo;
  double from = parent->y + parent->height;
  double to = child->y - child->headroom;
  double bend = (to - from) * 0.7;

  cairo_move_to (cairo, parent->x, from);
  cairo_curve_to (cairo, parent->x, from + bend, child->x, to - bend, child->x, to);
  if (lv_node_role (child->node) != NULL)
    cairo_move_to (cairo, child->x, to + LV_ROLE_HEIGHT);
  cairo_line_to (cairo, child->x, child->y);
  stroke_edge (painter, parent,
               is_skipped (painter, child->node) || is_provisional (painter, child));
}

static void
paint_line_number (const Painter *painter, const LvBox *box)
{
  guint line = lv_source_line_at (painter->figure->analysis->source, box->node->span.start);
  g_autofree char *text = g_strdup_printf ("%u", line);
  LvArea area = { box->x + 3, box->y - LV_DROP_HEIGHT + 1,
                  box->x + 3 + lv_text_width (text, LV_NOTE_SIZE), box->y - 1 };

  lv_pen_write (painter->pen, area, text, LV_FONT_NOTE,
                lv_mix (painter->inks->edge, painter->inks->ink, 0.3));
}

/* Each statement draws its shelf from `from`, where that of the one before it ended. */
static void
trace_hanger (cairo_t *cairo, double from, const LvBox *box)
{
  double shelf = box->y - LV_DROP_HEIGHT;

  cairo_move_to (cairo, from, shelf);
  cairo_arc (cairo, box->x - BEND, shelf + BEND, BEND, -G_PI_2, 0);
  cairo_line_to (cairo, box->x, box->y);
}

/* The spine is cut to the area, since it may be longer than Cairo can count. */
static void
paint_shelves (const Painter *painter, const LvBox *box)
{
  cairo_t *cairo = painter->pen->cairo;
  double spine = box->x - box->width / 2 + LV_SPINE_INSET;
  const LvBox *end;
  const LvBox *first = lv_figure_children_from (painter->figure, box, painter->area.top, &end);

  for (const LvBox *child = first; child < end && child->y < painter->area.bottom; child++)
    {
      gboolean starts_shelf = child == first || child->y != child[-1].y;

      paint_line_number (painter, child);
      if (starts_shelf)
        cairo_arc_negative (cairo, spine + BEND, child->y - LV_DROP_HEIGHT - BEND, BEND, G_PI,
                            G_PI_2);
      trace_hanger (cairo, starts_shelf ? spine + BEND : child[-1].x - BEND, child);
      stroke_edge (painter, box, FALSE);
    }
  cairo_move_to (cairo, spine, MAX (box->y + box->height, painter->area.top));
  cairo_line_to (
      cairo, spine,
      CLAMP (end[-1].y - LV_DROP_HEIGHT - BEND, painter->area.top, painter->area.bottom));
  stroke_edge (painter, box, FALSE);
}

static void
paint_edges (const LvBox *box, gpointer data)
{
  const Painter *painter = data;
  const LvBox *children = &painter->figure->boxes[box->first_child];

  if (box->has_shelves)
    paint_shelves (painter, box);
  else if (box->n_children > 0 && children->y > painter->area.top)
    for (guint i = 0; i < box->n_children; i++)
      paint_branch (painter, box, &children[i]);
}

/* Statements are square and expressions round, so that shape tells them apart as colour does. */
static double
radius_of (const LvBox *box)
{
  gboolean is_round = lv_node_is_expression (box->node) || box->node->kind == LV_NODE_TOKEN;

  return is_round && !box->is_folded ? LV_LABEL_HEIGHT / 2.0 : 5;
}

LvArea
lv_handle_area (const LvBox *box)
{
  LvArea area = lv_box_area (box);
  double x = box->is_folded ? area.right - LV_HANDLE_WIDTH / 2.0 - 3 : box->x;
  double y = box->is_folded ? (area.top + area.bottom) / 2 : area.bottom + 3;

  return lv_area_grow ((LvArea){ x, y, x, y }, HANDLE_RADIUS);
}

static void
paint_handle (const Painter *painter, const LvBox *box, GdkRGBA colour)
{
  cairo_t *cairo = painter->pen->cairo;
  LvArea area = lv_handle_area (box);
  LvArea sign = lv_area_grow (area, -HANDLE_RADIUS / 2);

  lv_pen_fill (painter->pen, area, HANDLE_RADIUS,
               box->is_folded ? lv_mix (painter->inks->paper, colour, 0.16) : colour);
  cairo_move_to (cairo, sign.left, area.top + HANDLE_RADIUS);
  cairo_line_to (cairo, sign.right, area.top + HANDLE_RADIUS);
  if (box->is_folded)
    {
      cairo_move_to (cairo, area.left + HANDLE_RADIUS, sign.top);
      cairo_line_to (cairo, area.left + HANDLE_RADIUS, sign.bottom);
    }
  lv_pen_stroke (painter->pen, box->is_folded ? colour : painter->inks->paper, 1.3, FALSE);
}

typedef struct
{
  GdkRGBA fill, border, text;
  LvFont font;
  gboolean dashed;
} Look;

static Look
look_of (const Painter *painter, const LvBox *box, GdkRGBA colour)
{
  const LvInks *inks = painter->inks;
  const LvNode *node = box->node;
  LvCategory category = lv_node_category (node);
  GdkRGBA border = lv_mix (inks->paper, colour, inks->border);
  GdkRGBA tint = lv_mix (inks->paper, colour, 0.1);

  if (is_skipped (painter, node))
    return (Look){ inks->paper, inks->edge, lv_mix (inks->paper, inks->ink, 0.55), .dashed = TRUE };
  if (category == LV_CATEGORY_ERROR)
    return (Look){ tint, colour, colour, LV_FONT_BOLD_LABEL, .dashed = TRUE };
  if (box->is_folded)
    return (Look){ inks->paper, border, lv_mix (inks->paper, inks->ink, 0.85) };
  if (lv_node_is_statement (node)
      && (category == LV_CATEGORY_KEYWORD || category == LV_CATEGORY_FUNCTION))
    return (Look){ colour, colour, inks->paper, LV_FONT_BOLD_LABEL };
  return (Look){ tint, border, colour, node->first_child ? LV_FONT_BOLD_LABEL : LV_FONT_LABEL };
}

static void
paint_captions (const Painter *painter, const LvBox *box, const Look *look)
{
  const LvAnalysis *analysis = painter->figure->analysis;
  g_autofree char *label = lv_caption_of (analysis, box->node, box->is_folded);
  g_autofree char *type = lv_caption_of_type (analysis, box->node);
  const char *role = lv_node_role (box->node);
  LvArea area = lv_area_grow (lv_box_area (box), -2);

  area.right -= box->is_folded ? LV_HANDLE_WIDTH : 0;
  if (type != NULL)
    {
      LvArea below = { area.left, area.bottom - LV_TYPE_HEIGHT - 3, area.right, area.bottom };

      lv_pen_write (painter->pen, below, type, LV_FONT_NOTE,
                    lv_mix (look->fill, painter->inks->ink, 0.75));
      area.bottom -= LV_TYPE_HEIGHT + 2;
    }
  lv_pen_write (painter->pen, area, label, look->font, look->text);
  if (role != NULL)
    lv_pen_write (painter->pen, lv_area_grow (role_area (box), 2), _ (role), LV_FONT_ROLE,
                  lv_mix (painter->inks->edge, painter->inks->ink, 0.5));
}

/* A value sits on the edge above its node, on its way up to the parent. */
static void
paint_value (const Painter *painter, const LvBox *box, const LvEvaluation *evaluation)
{
  const LvInks *inks = painter->inks;
  g_autofree char *text = lv_caption_of_evaluation (evaluation);
  double half = lv_text_width (text, LV_VALUE_SIZE) / 2 + LV_VALUE_PADDING;
  LvArea area = { box->x - half, box->y - LV_VALUE_HEIGHT, box->x + half, box->y - 5 };
  GdkRGBA fill = evaluation->wrapped ? inks->categories[LV_CATEGORY_ERROR] : inks->ink;

  if (evaluation->text == NULL)
    fill = lv_mix (inks->paper, inks->ink, 0.6);
  lv_pen_fill (painter->pen, area, 4, fill);
  lv_pen_write (painter->pen, area, text, LV_FONT_VALUE, inks->paper);
}

static void
paint_box (const LvBox *box, gpointer data)
{
  const Painter *painter = data;
  LvArea area = lv_box_area (box);

  if (!lv_areas_meet (lv_area_grow (area, box->slot), painter->area))
    return;

  GdkRGBA colour = painter->inks->categories[lv_node_category (box->node)];
  const LvEvaluation *evaluation = lv_figure_evaluation_of (painter->figure, box->node);
  Look look = look_of (painter, box, colour);

  lv_pen_fill (painter->pen, area, radius_of (box),
               painter->pen->can_write ? look.fill : look.border);
  if (!painter->pen->can_write)
    return;
  lv_pen_frame (painter->pen, area, radius_of (box), look.border, 1, look.dashed);
  paint_captions (painter, box, &look);
  if (box->is_folded)
    paint_handle (painter, box, colour);
  if (evaluation != NULL)
    paint_value (painter, box, evaluation);
}

static gboolean
is_in_view (const Painter *painter, const LvBox *box)
{
  return box != NULL && lv_areas_meet (lv_box_area (box), painter->area);
}

static void
paint_ring (const Painter *painter, const LvBox *box, GdkRGBA colour, gboolean dashed)
{
  if (is_in_view (painter, box))
    lv_pen_frame (painter->pen, lv_area_grow (lv_box_area (box), 3.5), radius_of (box) + 3.5,
                  colour, dashed ? 1.5 : 2, dashed);
}

/* A cross for a failure, or an arrow for the node that a run is at. */
static void
paint_badge (const Painter *painter, LvArea box, GdkRGBA colour, gboolean failed)
{
  cairo_t *cairo = painter->pen->cairo;
  double x = box.left - 1, y = box.bottom + 1;

  lv_pen_fill (painter->pen, lv_area_grow ((LvArea){ x, y, x, y }, 7), 7, colour);
  cairo_move_to (cairo, x - (failed ? 3 : 1.5), y - 3);
  cairo_line_to (cairo, x + (failed ? 3 : 2), y + (failed ? 3 : 0));
  if (failed)
    cairo_move_to (cairo, x + 3, y - 3);
  cairo_line_to (cairo, x - (failed ? 3 : 1.5), y + 3);
  lv_pen_stroke (painter->pen, failed ? painter->inks->paper : (GdkRGBA){ .alpha = 1 }, 1.8, FALSE);
}

static void
paint_current (const Painter *painter, const LvBox *box, gboolean failed)
{
  GdkRGBA colour = failed ? painter->inks->categories[LV_CATEGORY_ERROR] : painter->inks->current;

  if (!is_in_view (painter, box))
    return;
  lv_pen_frame (painter->pen, lv_area_grow (lv_box_area (box), 4), radius_of (box) + 4, colour, 4,
                FALSE);
  paint_badge (painter, lv_box_area (box), colour, failed);
}

void
lv_paint (const LvPainting *painting, LvPen *pen)
{
  const LvMoment *moment = painting->figure->moment;
  Painter painter = { painting, painting->figure, &painting->inks, pen,
                      lv_area_grow (painting->area, OVERHANG) };

  for (guint i = 0; moment != NULL && i < moment->n_evaluations; i++)
    painter.skips |= moment->evaluations[i].text == NULL;
  lv_figure_visit (painting->figure, painter.area, paint_edges, &painter);
  lv_figure_visit (painting->figure, painter.area, paint_box, &painter);
  if (painting->hovered != painting->selected)
    paint_ring (&painter, painting->hovered, painting->inks.accent, TRUE);
  paint_ring (&painter, painting->selected, painting->inks.accent, FALSE);
  if (moment != NULL && moment->node != NULL)
    paint_current (&painter, lv_figure_box_of (painting->figure, moment->node),
                   moment->kind == LV_MOMENT_FAILED);
  else
    paint_current (&painter, painting->current, painting->has_failed);
  if (is_in_view (&painter, painting->handled) && painting->handled->n_children > 0)
    paint_handle (&painter, painting->handled, painting->inks.accent);
}
