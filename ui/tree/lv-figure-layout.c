/* The layout goes up the tree, placing each node's children relative to it, and then once along
 * the boxes to make the places absolute. */
#include "tree/lv-figure-layout.h"

#include <glib/gi18n-lib.h>

#include "tree/lv-captions.h"
#include "tree/lv-contour.h"

enum
{
  SIBLING_GAP = 8,
  STATEMENT_GAP = 16,
  LEVEL_GAP = 15,
  SHELF_GAP = 11,
  SHELF_INDENT = 9,
  LEAST_ROOM = 170,  /* two short statements fit on a shelf however deeply it is nested */
  LONGEST_SHAPE = 5, /* only a sequence or an error has more children */
};

/* Roles are in a proportional font, which is narrower than that of labels. */
#define ROLE_NARROWING 0.88

typedef struct
{
  LvFigure *figure;
  const LvFolds *folds;
  GArray *boxes;
  LvArena segments;
} Layout;

/* What a node is told by its parent. */
typedef struct
{
  double room;
  gboolean is_running; /* it is the statement being stepped through, or an expression of that */
} Setting;

static LvContour place (Layout *layout, guint index, Setting setting);

/* The pointer holds until more boxes are added. */
static LvBox *
box_at (Layout *layout, guint index)
{
  return &g_array_index (layout->boxes, LvBox, index);
}

static void
measure_notes (Layout *layout, LvBox *box)
{
  const char *role = lv_node_role (box->node);
  const LvEvaluation *evaluation = lv_figure_evaluation_of (layout->figure, box->node);

  box->slot = box->width;
  if (role != NULL)
    box->slot = MAX (box->slot, lv_text_width (_ (role), LV_NOTE_SIZE) * ROLE_NARROWING);
  if (evaluation != NULL)
    {
      g_autofree char *value = lv_caption_of_evaluation (evaluation);

      box->slot = MAX (box->slot, lv_text_width (value, LV_VALUE_SIZE) + 2 * LV_VALUE_PADDING);
    }
}

static void
add_box (Layout *layout, const LvNode *node)
{
  const LvAnalysis *analysis = layout->figure->analysis;
  LvBox box = { .node = node, .is_folded = lv_folds_is_folded (layout->folds, node) };
  g_autofree char *label = lv_caption_of (analysis, node, box.is_folded);
  g_autofree char *type = lv_caption_of_type (analysis, node);
  double text = lv_text_width (label, LV_LABEL_SIZE);

  if (type != NULL)
    text = MAX (text, lv_text_width (type, LV_NOTE_SIZE));
  box.width = text + 2 * LV_LABEL_PADDING + (box.is_folded ? LV_HANDLE_WIDTH : 0);
  box.height = LV_LABEL_HEIGHT + (type != NULL ? LV_TYPE_HEIGHT : 0);
  box.is_long_rule = node->kind == LV_NODE_RULE
                     && lv_source_line_at (analysis->source, node->span.start)
                            < lv_source_line_at (analysis->source, node->span.end);
  measure_notes (layout, &box);
  box.reach_left = box.reach_right = box.slot / 2;
  box.reach_down = box.height;
  layout->figure->indexes[node->id] = layout->boxes->len;
  g_array_append_val (layout->boxes, box);
}

/* Room for values is kept from the start of a statement, so that rows stay put as they appear. */
static guint8
headroom_below (Layout *layout, const LvNode *parent, gboolean is_running)
{
  gboolean has_roles = FALSE, has_values = FALSE;

  LV_FOR_EACH_CHILD (child, parent)
    {
      has_roles |= lv_node_role (child) != NULL;
      has_values |= (is_running && lv_node_is_expression (child) && !lv_node_is_literal (child))
                    || lv_figure_evaluation_of (layout->figure, child) != NULL;
    }
  return (has_roles ? LV_ROLE_HEIGHT : 0) + (has_values ? LV_VALUE_HEIGHT : 0);
}

static void
include_child (LvBox *parent, const LvBox *child)
{
  parent->reach_left = MAX (parent->reach_left, child->reach_left - child->x);
  parent->reach_right = MAX (parent->reach_right, child->reach_right + child->x);
  parent->reach_down = MAX (parent->reach_down, child->reach_down + (gint32)child->y);
}

/* Centres a box above its children, whose joint contour is `row`. */
static LvContour
centre_over (Layout *layout, LvBox *box, LvContour row, guint8 headroom)
{
  LvBox *first = box_at (layout, box->first_child);
  LvBox *last = first + box->n_children - 1;
  double middle = (first->x + last->x) / 2;

  for (LvBox *child = first; child <= last; child++)
    {
      child->x -= middle;
      child->y = box->height + LEVEL_GAP + headroom;
      child->headroom = headroom;
      include_child (box, child);
    }
  lv_contour_move (&row, -middle);
  lv_contour_cap (&row, &layout->segments, row.left.top_x, row.right.top_x, LEVEL_GAP + headroom);
  return row;
}

static LvContour
hang_on_shelves (Layout *layout, LvBox *box, double room)
{
  LvBox *first = box_at (layout, box->first_child);
  double start = -box->width / 2 + LV_SPINE_INSET + SHELF_INDENT;
  double x = start;
  int y = box->height + SHELF_GAP + LV_DROP_HEIGHT;
  LvContour contour = { 0 };

  for (LvBox *child = first; child < first + box->n_children; child++)
    {
      if (x > start && x + child->reach_left + child->reach_right > room - box->width / 2)
        {
          x = start;
          y = box->reach_down + SHELF_GAP + LV_DROP_HEIGHT;
        }
      child->x = x + child->reach_left;
      child->y = y;
      include_child (box, child);
      x = child->x + child->reach_right + STATEMENT_GAP;
    }
  box->has_shelves = TRUE;
  lv_contour_cap (&contour, &layout->segments, -box->width / 2, box->reach_right,
                  box->reach_down - box->height);
  return contour;
}

static gboolean
is_sequence (const LvBox *box)
{
  return lv_node_category (box->node) == LV_CATEGORY_LAYOUT || box->n_children > LONGEST_SHAPE
         || (box->is_long_rule && box->n_children > 1);
}

/* The bodies of a statement share the room that its earlier children have left. */
static double
room_for (const LvBox *parent, const LvNode *child, double room, double taken)
{
  guint sharers = 1;

  if (is_sequence (parent))
    return room - LV_SPINE_INSET - SHELF_INDENT;
  for (const LvNode *later = child->next; later != NULL; later = later->next)
    sharers += lv_node_is_statement (later);
  return MAX ((room - taken) / sharers, LEAST_ROOM);
}

static LvContour
place_children (Layout *layout, guint index, Setting setting)
{
  const LvBox box = *box_at (layout, index);
  double gap = is_sequence (&box) ? STATEMENT_GAP : SIBLING_GAP;
  double left = 0, right = 0;
  gboolean fits = TRUE;
  LvContour row = { 0 };

  for (guint i = 0; i < box.n_children; i++)
    {
      const LvNode *node = box_at (layout, box.first_child + i)->node;
      Setting inner = { room_for (&box, node, setting.room, right - left + gap),
                        setting.is_running && lv_node_is_expression (node) };
      LvContour contour = place (layout, box.first_child + i, inner);
      LvBox *child = box_at (layout, box.first_child + i);

      if (!fits)
        continue;
      child->x = lv_contour_append (&row, contour, gap);
      left = MIN (left, child->x - child->reach_left);
      right = MAX (right, child->x + child->reach_right);
      fits = i == 0 || !is_sequence (&box) || right - left <= setting.room;
    }
  if (!fits)
    return hang_on_shelves (layout, box_at (layout, index), setting.room);
  return centre_over (layout, box_at (layout, index), row,
                      headroom_below (layout, box.node, setting.is_running));
}

/* Lays out the subtree of a box, and returns its contour around the middle of that box. */
static LvContour
place (Layout *layout, guint index, Setting setting)
{
  const LvMoment *moment = layout->figure->moment;
  const LvBox box = *box_at (layout, index);
  LvContour contour = { 0 };

  if (box.node->first_child != NULL && !box.is_folded)
    {
      guint first_child = layout->boxes->len;

      LV_FOR_EACH_CHILD (child, box.node)
        add_box (layout, child);
      box_at (layout, index)->first_child = first_child;
      box_at (layout, index)->n_children = layout->boxes->len - first_child;
      setting.is_running |= moment != NULL && moment->statement == box.node;
      contour = place_children (layout, index, setting);
    }
  lv_contour_cap (&contour, &layout->segments, -box.slot / 2, box.slot / 2, box.height);
  return contour;
}

/* A parent comes before its children, so its own place is absolute by the time it is reached. */
static void
make_absolute (LvFigure *figure)
{
  LvBox *root = figure->boxes;

  root->x = LV_FIGURE_MARGIN + root->reach_left;
  root->y = LV_FIGURE_MARGIN;
  for (const LvBox *box = root; box < root + figure->n_boxes; box++)
    for (guint i = box->first_child; i < box->first_child + box->n_children; i++)
      {
        root[i].x += box->x;
        root[i].y += box->y;
      }
  figure->width = root->x + root->reach_right + LV_FIGURE_MARGIN;
  figure->height = root->y + root->reach_down + LV_FIGURE_MARGIN;
}

void
lv_figure_lay_out (LvFigure *figure, const LvFolds *folds, double room)
{
  Layout layout = { figure, folds, g_array_new (FALSE, FALSE, sizeof (LvBox)) };

  add_box (&layout, figure->analysis->tree->root);
  place (&layout, 0, (Setting){ .room = MAX (room - 2 * LV_FIGURE_MARGIN, LEAST_ROOM) });
  lv_arena_clear (&layout.segments);
  figure->n_boxes = layout.boxes->len;
  figure->boxes = (LvBox *)g_array_free (layout.boxes, FALSE);
  make_absolute (figure);
}
