#include "tree/lv-figure.h"

#include "tree/lv-figure-layout.h"

LvFigure *
lv_figure_new (LvAnalysis *analysis, LvMoment *moment, const LvFolds *folds, double room)
{
  LvFigure *figure = g_atomic_rc_box_new0 (LvFigure);

  figure->analysis = lv_analysis_ref (analysis);
  figure->room = room;
  figure->indexes = g_new0 (guint32, analysis->tree->n_nodes);
  figure->evaluations = g_hash_table_new (NULL, NULL);
  if (moment != NULL)
    {
      figure->moment = lv_moment_ref (moment);
      for (guint i = 0; i < moment->n_evaluations; i++)
        g_hash_table_insert (figure->evaluations, (gpointer)moment->evaluations[i].node,
                             (gpointer)&moment->evaluations[i]);
    }
  lv_figure_lay_out (figure, folds, room);
  return figure;
}

LvFigure *
lv_figure_ref (LvFigure *figure)
{
  return g_atomic_rc_box_acquire (figure);
}

static void
clear_figure (gpointer data)
{
  LvFigure *figure = data;

  g_hash_table_unref (figure->evaluations);
  g_free (figure->indexes);
  g_free (figure->boxes);
  g_clear_pointer (&figure->moment, lv_moment_unref);
  lv_analysis_unref (figure->analysis);
}

void
lv_figure_unref (LvFigure *figure)
{
  g_atomic_rc_box_release_full (figure, clear_figure);
}

const LvBox *
lv_figure_box_of (const LvFigure *figure, const LvNode *node)
{
  while (node->parent != NULL && figure->indexes[node->id] == 0)
    node = node->parent;
  return &figure->boxes[figure->indexes[node->id]];
}

const LvEvaluation *
lv_figure_evaluation_of (const LvFigure *figure, const LvNode *node)
{
  return figure->moment != NULL ? g_hash_table_lookup (figure->evaluations, node) : NULL;
}

/* Children are in order from the top down, and nothing on one shelf reaches the next. */
const LvBox *
lv_figure_children_from (const LvFigure *figure, const LvBox *box, double top, const LvBox **end)
{
  const LvBox *first = &figure->boxes[box->first_child];
  const LvBox *low = first, *high = first + box->n_children;

  *end = high;
  while (high - low > 1)
    {
      const LvBox *middle = low + (high - low) / 2;

      if (middle->y - LV_DROP_HEIGHT <= top)
        low = middle;
      else
        high = middle;
    }
  while (low > first && low[-1].y == low->y)
    low--;
  return low;
}

static void
visit_subtree (const LvFigure *figure, const LvBox *box, LvArea area, LvBoxFunc visit,
               gpointer data)
{
  const LvBox *end;

  if (!lv_areas_meet (lv_box_subtree_area (box), area))
    return;
  visit (box, data);
  for (const LvBox *child = lv_figure_children_from (figure, box, area.top, &end);
       child < end && child->y - child->headroom < area.bottom; child++)
    visit_subtree (figure, child, area, visit, data);
}

void
lv_figure_visit (const LvFigure *figure, LvArea area, LvBoxFunc visit, gpointer data)
{
  visit_subtree (figure, figure->boxes, area, visit, data);
}

typedef struct
{
  LvArea area;
  const LvBox *found;
} Search;

static void
try_box (const LvBox *box, gpointer data)
{
  Search *search = data;

  if (lv_areas_meet (lv_box_area (box), search->area))
    search->found = box;
}

const LvBox *
lv_figure_box_at (const LvFigure *figure, double x, double y, double slack)
{
  Search search = { lv_area_grow ((LvArea){ x, y, x, y }, slack) };

  lv_figure_visit (figure, search.area, try_box, &search);
  return search.found;
}

LvArea
lv_box_area (const LvBox *box)
{
  return (LvArea){ box->x - box->width / 2, box->y, box->x + box->width / 2, box->y + box->height };
}

LvArea
lv_box_subtree_area (const LvBox *box)
{
  return (LvArea){ box->x - box->reach_left, box->y - box->headroom, box->x + box->reach_right,
                   box->y + box->reach_down };
}

double
lv_text_width (const char *text, double size)
{
  guint cells = 0;

  for (; *text != '\0'; text = g_utf8_next_char (text))
    cells += (guchar)*text >= 0x80 && g_unichar_iswide (g_utf8_get_char (text)) ? 2 : 1;
  return MAX (cells, 1) * size * LV_CHARACTER_WIDTH;
}
