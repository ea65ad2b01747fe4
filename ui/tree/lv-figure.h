/* A tree laid out as boxes, ready to be drawn. Making one needs neither a display nor fonts.
 *
 * A node stands centred above its children. A sequence of statements too wide for that wraps as
 * text does: its statements hang in shelves from a spine, each drawn from the top down.
 *
 *          WHILE                     program
 *         ╱     ╲                     ├──┬───────┬
 *        <       =                    │ INPUT    =
 *       ╱ ╲     ╱ ╲                   │  │      ╱ ╲
 *                                     ╰──────┬
 *                                          WHILE
 *
 * Lengths are in units of the figure, which are pixels at the usual size. */
#pragma once

#include "engine/lv-moment.h"
#include "languages/lv-analysis.h"
#include "tree/lv-folds.h"

/* Labels are in a monospaced font, so counting their characters measures them. */
#define LV_LABEL_SIZE 13.0
#define LV_VALUE_SIZE 12.0
#define LV_NOTE_SIZE 10.0
#define LV_CHARACTER_WIDTH 0.602 /* as a share of a font's size */

enum
{
  LV_LABEL_HEIGHT = 22,
  LV_LABEL_PADDING = 7,
  LV_TYPE_HEIGHT = 10,  /* added to a box that shows a static type */
  LV_HANDLE_WIDTH = 14, /* added to a folded box, for the sign that unfolds it */
  LV_ROLE_HEIGHT = 12,
  LV_VALUE_HEIGHT = 21,
  LV_VALUE_PADDING = 5,
  LV_DROP_HEIGHT = 13, /* from a shelf down to its statements */
  LV_SPINE_INSET = 11, /* from the left side of a sequence's box to its spine */
  LV_FIGURE_MARGIN = 12,
};

typedef struct
{
  double left, top, right, bottom;
} LvArea;

typedef struct
{
  const LvNode *node;
  double x, y; /* of the middle of its top */
  float width;
  float slot; /* its width with the role and the value that are written above it */
  float reach_left, reach_right; /* how far its subtree spreads to each side of `x` */
  gint32 reach_down;
  guint32 first_child; /* an index; a box's children follow each other */
  guint32 n_children;
  guint8 height;
  guint8 headroom; /* kept above it and its siblings for their roles and values */
  guint8 is_folded;
  guint8 has_shelves : 1;
  guint8 is_long_rule : 1; /* a rule of the parse tree that covers several lines */
} LvBox;

/* Immutable and ref-counted, so threads may share it. */
typedef struct
{
  LvAnalysis *analysis;
  LvMoment *moment; /* or NULL */
  LvBox *boxes;     /* the root's is first */
  guint n_boxes;
  double width, height;
  double room; /* the width that it was wrapped for */

  /* The rest belongs to the figure's own functions. */
  guint32 *indexes;        /* of the boxes, by node id */
  GHashTable *evaluations; /* by node */
} LvFigure;

/* Lays out the tree of `analysis`, wrapping sequences to fit the width `room` where it can. It
 * keeps references to `analysis` and `moment`, which may be NULL. The caller owns the result. */
LvFigure *lv_figure_new (LvAnalysis *analysis, LvMoment *moment, const LvFolds *folds, double room);
LvFigure *lv_figure_ref (LvFigure *figure);
void lv_figure_unref (LvFigure *figure);

/* The box of a node of the figure's tree, or that of the folded node which hides it. */
const LvBox *lv_figure_box_of (const LvFigure *figure, const LvNode *node);

/* The box at a point or within `slack` of it, or NULL. */
const LvBox *lv_figure_box_at (const LvFigure *figure, double x, double y, double slack);

/* What the figure's moment made of a node, or NULL. */
const LvEvaluation *lv_figure_evaluation_of (const LvFigure *figure, const LvNode *node);

/* Calls `visit`, parents first, for each box whose subtree may meet `area`. The time it takes
 * depends on their number, and hardly on the size of the figure. */
typedef void (*LvBoxFunc) (const LvBox *box, gpointer data);
void lv_figure_visit (const LvFigure *figure, LvArea area, LvBoxFunc visit, gpointer data);

/* The children of `box` from the first whose subtree may reach below `top`, up to `*end`. */
const LvBox *lv_figure_children_from (const LvFigure *figure, const LvBox *box, double top,
                                      const LvBox **end);

/* What a box covers; and what its subtree does, with the notes above the box. */
LvArea lv_box_area (const LvBox *box);
LvArea lv_box_subtree_area (const LvBox *box);

/* The width of `text` in a monospaced font of `size`. */
double lv_text_width (const char *text, double size);

static inline gboolean
lv_areas_meet (LvArea a, LvArea b)
{
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

static inline LvArea
lv_area_grow (LvArea area, double margin)
{
  return (LvArea){ area.left - margin, area.top - margin, area.right + margin,
                   area.bottom + margin };
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LvFigure, lv_figure_unref)
