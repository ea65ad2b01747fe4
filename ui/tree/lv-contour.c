#include "tree/lv-contour.h"

/* Each segment knows only the way to the next, so moving a whole side takes one addition. */
struct LvSegment
{
  LvSegment *below;
  double step; /* sideways, to the segment below */
  int height;
};

static void
cap_side (LvSide *side, LvArena *arena, double x, int height)
{
  LvSegment *segment = lv_arena_allocate (arena, sizeof (LvSegment));

  *segment = (LvSegment){ side->top, side->top_x - x, height };
  if (side->top == NULL)
    {
      side->bottom = segment;
      side->bottom_x = x;
    }
  side->top = segment;
  side->top_x = x;
}

void
lv_contour_cap (LvContour *contour, LvArena *arena, double left, double right, int height)
{
  cap_side (&contour->left, arena, left, height);
  cap_side (&contour->right, arena, right, height);
}

static void
move_side (LvSide *side, double distance)
{
  side->top_x += distance;
  side->bottom_x += distance;
}

void
lv_contour_move (LvContour *contour, double distance)
{
  move_side (&contour->left, distance);
  move_side (&contour->right, distance);
}

/* Cuts `height`, at most that of its first segment, off the top of a side. */
static void
trim (LvSide *side, int height)
{
  side->top->height -= height;
  if (side->top->height > 0)
    return;
  side->top_x += side->top->step;
  side->top = side->top->below;
}

/* Continues a side with what is left, if anything, of that of a taller neighbour. */
static void
extend (LvSide *side, const LvSide *rest)
{
  if (rest->top == NULL)
    return;
  side->bottom->below = rest->top;
  side->bottom->step = rest->top_x - side->bottom_x;
  side->bottom = rest->bottom;
  side->bottom_x = rest->bottom_x;
}

double
lv_contour_append (LvContour *row, LvContour next, double gap)
{
  double distance = -G_MAXDOUBLE;

  if (row->left.top == NULL)
    {
      *row = next;
      return 0;
    }
  while (row->right.top != NULL && next.left.top != NULL)
    {
      int height = MIN (row->right.top->height, next.left.top->height);

      distance = MAX (distance, row->right.top_x + gap - next.left.top_x);
      trim (&row->right, height);
      trim (&next.left, height);
    }
  lv_contour_move (&next, distance);
  extend (&row->left, &next.left);
  extend (&next.right, &row->right);
  row->right = next.right;
  return distance;
}
