/* The outline of a subtree, which tells how close to it the next subtree may stand.
 *
 * As in Reingold and Tilford's tidy trees, each side is a list of vertical segments from the top
 * down. Setting two subtrees side by side walks only the segments that face each other, and those
 * are then inside the joint outline and never walked again. So a whole layout takes linear time. */
#pragma once

#include "text/lv-arena.h"

typedef struct LvSegment LvSegment;

typedef struct
{
  LvSegment *top;
  LvSegment *bottom;
  double top_x;
  double bottom_x;
} LvSide;

typedef struct
{
  LvSide left;
  LvSide right;
} LvContour;

/* Adds a rectangle on top of a contour, which may be all zeros. `arena` owns the segments. */
void lv_contour_cap (LvContour *contour, LvArena *arena, double left, double right, int height);

/* Moves a contour sideways. */
void lv_contour_move (LvContour *contour, double distance);

/* Sets `next` to the right of `row`, with their tops level and `gap` between them where they are
 * closest, and makes `row` the contour of both. Returns how far `next` was moved. */
double lv_contour_append (LvContour *row, LvContour next, double gap);
