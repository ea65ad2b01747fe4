#include "tree/lv-diagram.h"

#include <math.h>

#include "common/lv-palette.h"
#include "common/lv-tasks.h"
#include "tree/lv-diagram-input.h"
#include "tree/lv-painter.h"

/* A larger tree could take more than a frame to lay out, so another thread does it. */
#define MOST_NODES_AT_ONCE 10000

/* Shelves wrap anew only when the width has changed by about this much. */
#define ROOM_STEP 16

/* What is kept in view around the focus, so that its edges and notes show. */
#define FOCUS_MARGIN 30

struct _LvDiagram
{
  LvCanvas parent_instance;

  LvTreeState *state;
  LvFigure *figure;
  double room;
  LvTreeChanges pending; /* not yet on screen */
  gboolean is_laying_out;
  guint32 focus_box; /* the index of the box of the latest focus */
};

G_DEFINE_FINAL_TYPE (LvDiagram, lv_diagram, LV_TYPE_CANVAS)

LvFigure *
lv_diagram_get_figure (LvDiagram *self)
{
  if (self->figure == NULL || self->figure->analysis != lv_tree_state_get_analysis (self->state))
    return NULL;
  return self->figure;
}

gboolean
lv_diagram_is_current (LvDiagram *self)
{
  return self->pending == 0 && !self->is_laying_out;
}

static const LvBox *
box_of (LvDiagram *self, const LvNode *node)
{
  LvFigure *figure = lv_diagram_get_figure (self);

  return figure != NULL && node != NULL ? lv_figure_box_of (figure, node) : NULL;
}

/* The largest subtree around `box`, up to its statement, that the view has room for. */
static LvArea
context_of (LvDiagram *self, const LvBox *box)
{
  LvArea view = lv_canvas_get_view (LV_CANVAS (self));

  while (box->node->parent != NULL && !lv_node_is_statement (box->node))
    {
      const LvBox *parent = box_of (self, box->node->parent);

      if (parent->reach_down + FOCUS_MARGIN > view.bottom - view.top
          || parent->reach_left + parent->reach_right > view.right - view.left)
        break;
      box = parent;
    }
  return lv_area_grow (lv_box_subtree_area (box), FOCUS_MARGIN / 2.0);
}

static gboolean
shows_focus (LvDiagram *self)
{
  return self->figure == NULL
         || lv_areas_meet (lv_box_area (&self->figure->boxes[self->focus_box]),
                           lv_canvas_get_view (LV_CANVAS (self)));
}

/* Takes `figure`. When only the folds have changed, the focus stays where it is on screen. */
static void
show_figure (LvDiagram *self, LvFigure *figure)
{
  const LvBox *anchor = box_of (self, lv_tree_state_get_focus (self->state));
  double right = 0, down = 0;

  if ((self->pending & LV_TREE_EDITED) != 0 && shows_focus (self))
    self->pending |= LV_TREE_MOVED;
  if (anchor != NULL && anchor != self->figure->boxes && figure->analysis == self->figure->analysis
      && (self->pending & LV_TREE_MOVED) != 0)
    {
      const LvBox *moved = lv_figure_box_of (figure, anchor->node);

      right = moved->x - anchor->x;
      down = moved->y - anchor->y;
    }
  g_clear_pointer (&self->figure, lv_figure_unref);
  self->figure = figure;
  self->focus_box = 0;
  lv_canvas_set_drawing (LV_CANVAS (self), figure->width, figure->height, right, down);
}

/* A new figure opens at its top, with the focus in the middle as far as its width allows. */
static void
open_at (LvCanvas *canvas, const LvBox *focus)
{
  lv_canvas_suggest_zoom (canvas);

  LvArea view = lv_canvas_get_view (canvas);
  double scale = lv_canvas_get_scale (canvas);

  lv_canvas_pan (canvas, (focus->x - (view.left + view.right) / 2) * scale, -view.top * scale);
}

/* Scrolls as the changes ask, once the figure has caught up with them. */
static void
settle (LvDiagram *self)
{
  const LvBox *focus = box_of (self, lv_tree_state_get_focus (self->state));
  LvArea area = lv_area_grow (lv_box_area (focus), FOCUS_MARGIN);
  gboolean is_new = (self->pending & LV_TREE_REPLACED) != 0;

  if (is_new)
    open_at (LV_CANVAS (self), focus);
  if ((self->pending & LV_TREE_MOVED) != 0)
    lv_canvas_reveal (LV_CANVAS (self), area,
                      (self->pending & LV_TREE_PICKED) != 0 ? area : context_of (self, focus),
                      !is_new);
  self->focus_box = focus - self->figure->boxes;
  self->pending = 0;
}

/* A copy of all that a layout depends on, which another thread can have. */
typedef struct
{
  LvAnalysis *analysis;
  LvMoment *moment;
  LvFolds *folds;
  double room;
} Order;

static void
free_order (gpointer data)
{
  Order *order = data;

  g_clear_pointer (&order->moment, lv_moment_unref);
  lv_analysis_unref (order->analysis);
  lv_folds_free (order->folds);
  g_free (order);
}

static void
fill_order (GTask *task, gpointer diagram, gpointer data, GCancellable *cancellable)
{
  Order *order = data;

  g_task_return_pointer (task,
                         lv_figure_new (order->analysis, order->moment, order->folds, order->room),
                         (GDestroyNotify)lv_figure_unref);
}

static void
on_laid_out (GObject *object, GAsyncResult *result, gpointer data)
{
  LvDiagram *self = LV_DIAGRAM (object);
  g_autoptr (LvFigure) figure = g_task_propagate_pointer (G_TASK (result), NULL);

  self->is_laying_out = FALSE;
  if (figure->analysis == lv_tree_state_get_analysis (self->state))
    show_figure (self, g_steal_pointer (&figure));
  gtk_widget_queue_resize (GTK_WIDGET (self));
}

static void
lay_out (LvDiagram *self, LvAnalysis *analysis)
{
  LvMoment *moment = lv_tree_state_get_moment (self->state);
  const LvFolds *folds = lv_tree_state_get_folds (self->state);

  self->pending &= ~LV_TREE_RESHAPED;
  if (analysis->tree->n_nodes <= MOST_NODES_AT_ONCE)
    {
      show_figure (self, lv_figure_new (analysis, moment, folds, self->room));
      return;
    }

  g_autoptr (GTask) task = g_task_new (self, NULL, on_laid_out, NULL);
  Order order = { lv_analysis_ref (analysis), moment != NULL ? lv_moment_ref (moment) : NULL,
                  lv_folds_copy (folds), self->room };

  self->is_laying_out = TRUE;
  g_task_set_task_data (task, g_memdup2 (&order, sizeof order), free_order);
  lv_task_run_in_thread (task, fill_order);
}

/* All changes wait for this, so that a frame makes one figure at most and a hidden diagram none.
 * They ask for a whole resize, since the scrolled window must take part when a scrollbar appears.
 */
static void
lv_diagram_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  LvDiagram *self = LV_DIAGRAM (widget);
  LvAnalysis *analysis = lv_tree_state_get_analysis (self->state);
  double room = floor (lv_canvas_get_room (LV_CANVAS (self)) / ROOM_STEP) * ROOM_STEP;

  GTK_WIDGET_CLASS (lv_diagram_parent_class)->size_allocate (widget, width, height, baseline);
  if (room != self->room)
    self->pending |= LV_TREE_RESHAPED | LV_TREE_REPLACED | LV_TREE_MOVED;
  self->room = room;
  if (analysis == NULL || self->is_laying_out)
    return;
  if ((self->pending & LV_TREE_RESHAPED) != 0)
    lay_out (self, analysis);
  if (!self->is_laying_out)
    settle (self);
}

static void
on_changed (LvDiagram *self, LvTreeChanges changes)
{
  if ((changes & LV_TREE_REPLACED) != 0)
    g_clear_pointer (&self->figure, lv_figure_unref);
  if (changes != 0)
    {
      self->pending = (self->pending & ~LV_TREE_PICKED) | changes;
      gtk_widget_queue_resize (GTK_WIDGET (self));
    }
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
lv_diagram_set_state (LvDiagram *self, LvTreeState *state)
{
  self->state = g_object_ref (state);
  g_signal_connect_object (state, "changed", G_CALLBACK (on_changed), self, G_CONNECT_SWAPPED);
  lv_diagram_add_input (self, state);
}

static LvPainting
set_painting (LvDiagram *self)
{
  gboolean dark = adw_style_manager_get_dark (adw_style_manager_get_default ());
  const LvBox *hovered = box_of (self, lv_tree_state_get_hovered (self->state));
  gboolean has_pointer = gtk_widget_get_state_flags (GTK_WIDGET (self)) & GTK_STATE_FLAG_PRELIGHT;

  return (LvPainting){
    .figure = self->figure,
    .inks = lv_inks (dark, lv_palette_wants_contrast (GTK_WIDGET (self))),
    .area = lv_canvas_get_view (LV_CANVAS (self)),
    .selected = box_of (self, lv_tree_state_get_selected (self->state)),
    .hovered = hovered,
    .handled = has_pointer ? hovered : NULL,
    .current = box_of (self, lv_tree_state_get_current (self->state)),
    .has_failed = lv_tree_state_has_failed (self->state),
    .is_growing = lv_tree_state_is_growing (self->state),
  };
}

static void
lv_diagram_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  LvDiagram *self = LV_DIAGRAM (widget);

  if (self->figure == NULL)
    return;

  LvPainting painting = set_painting (self);
  double scale = lv_canvas_get_scale (LV_CANVAS (self));
  graphene_rect_t bounds =
      GRAPHENE_RECT_INIT (0, 0, gtk_widget_get_width (widget), gtk_widget_get_height (widget));
  cairo_t *cairo = gtk_snapshot_append_cairo (snapshot, &bounds);

  cairo_scale (cairo, scale, scale);
  cairo_translate (cairo, -painting.area.left, -painting.area.top);

  g_auto (LvPen) pen = lv_pen_new (cairo);

  lv_paint (&painting, &pen);
  cairo_destroy (cairo);
}

static void
lv_diagram_finalize (GObject *object)
{
  LvDiagram *self = LV_DIAGRAM (object);

  g_clear_pointer (&self->figure, lv_figure_unref);
  g_clear_object (&self->state);
  G_OBJECT_CLASS (lv_diagram_parent_class)->finalize (object);
}

static void
lv_diagram_class_init (LvDiagramClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->finalize = lv_diagram_finalize;
  widget_class->size_allocate = lv_diagram_size_allocate;
  widget_class->snapshot = lv_diagram_snapshot;
  gtk_widget_class_set_css_name (widget_class, "diagram");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
}

static void
lv_diagram_init (LvDiagram *self)
{
  gtk_widget_set_focusable (GTK_WIDGET (self), TRUE);
  g_signal_connect_object (adw_style_manager_get_default (), "notify",
                           G_CALLBACK (gtk_widget_queue_draw), self, G_CONNECT_SWAPPED);
}
