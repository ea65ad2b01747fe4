#include "tree/lv-diagram-input.h"

#include <math.h>

#include "tree/lv-captions.h"
#include "tree/lv-painter.h"

/* How far outside a box a click still counts, which also takes in its handle. */
#define SLACK 4
#define HANDLE_SLACK 9

#define PAN_PIXELS 60

/* A touchpad reports pixels, and about this many feel like one notch of a wheel. */
#define PIXELS_PER_NOTCH 30

typedef struct
{
  LvDiagram *diagram;
  LvCanvas *canvas;
  LvTreeState *state;
  double x, y;           /* of the pointer */
  double drag_x, drag_y; /* how far the drag has panned so far */
  gboolean is_dragging;
  gboolean has_toggled; /* the first click of a double click did */
  double pinched_zoom;  /* the zoom at the start of a pinch */
} Input;

/* The box at a point, or NULL; `on_handle` tells whether the point is on what folds it. */
static const LvBox *
find_box (Input *input, double x, double y, gboolean *on_handle)
{
  const LvFigure *figure = lv_diagram_get_figure (input->diagram);

  *on_handle = FALSE;
  if (figure == NULL)
    return NULL;
  lv_canvas_locate (input->canvas, &x, &y);

  const LvBox *above = lv_figure_box_at (figure, x, y - HANDLE_SLACK, SLACK);

  *on_handle = above != NULL && above->n_children > 0
               && lv_areas_meet (lv_handle_area (above), (LvArea){ x, y, x, y });
  return *on_handle ? above : lv_figure_box_at (figure, x, y, SLACK);
}

/* GTK also reports a motion when nodes move under a pointer at rest, which points at none. */
static void
on_motion (Input *input, double x, double y)
{
  gboolean on_handle;
  const LvBox *box = find_box (input, x, y, &on_handle);
  const LvNode *node = box != NULL ? box->node : NULL;
  gboolean is_at_rest = x == input->x && y == input->y;

  input->x = x;
  input->y = y;
  if (input->is_dragging)
    return;
  if (is_at_rest && node != lv_tree_state_get_hovered (input->state))
    node = NULL;
  lv_tree_state_hover (input->state, node);
  gtk_widget_set_cursor_from_name (GTK_WIDGET (input->diagram), box != NULL ? "pointer" : NULL);
}

/* The diagram may appear under a pointer that is at rest. */
static void
on_enter (Input *input, double x, double y)
{
  input->x = x;
  input->y = y;
}

static void
on_leave (Input *input)
{
  lv_tree_state_hover (input->state, NULL);
}

/* The pixels of a box and its handle, which a tooltip must not cover. */
static GdkRectangle
pixels_of (Input *input, const LvBox *box)
{
  LvArea area = lv_area_grow (lv_box_area (box), HANDLE_SLACK);
  LvArea view = lv_canvas_get_view (input->canvas);
  double scale = lv_canvas_get_scale (input->canvas);

  return (GdkRectangle){ (area.left - view.left) * scale, (area.top - view.top) * scale,
                         (area.right - area.left) * scale, (area.bottom - area.top) * scale };
}

static gboolean
on_query_tooltip (Input *input, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  gboolean on_handle;
  const LvBox *box = find_box (input, x, y, &on_handle);

  if (box == NULL || input->is_dragging)
    return FALSE;

  g_autofree char *text = lv_caption_in_full (lv_tree_state_get_analysis (input->state),
                                              lv_tree_state_get_moment (input->state), box->node);
  GdkRectangle pixels = pixels_of (input, box);

  gtk_tooltip_set_text (tooltip, text);
  gtk_tooltip_set_tip_area (tooltip, &pixels);
  return TRUE;
}

/* A click unfolds what is folded; folding takes the handle or a double click. */
static void
on_click (Input *input, int n_presses, double x, double y)
{
  gboolean on_handle;
  const LvBox *box = find_box (input, x, y, &on_handle);

  if (input->is_dragging || (n_presses > 1 && input->has_toggled))
    return;
  input->has_toggled = box != NULL && (on_handle || box->is_folded || n_presses > 1);
  if (input->has_toggled)
    lv_tree_state_toggle (input->state, box->node);
  else if (box != NULL)
    lv_tree_state_select (input->state, box->node);
}

static void
on_drag_begin (Input *input)
{
  input->is_dragging = FALSE;
  input->drag_x = input->drag_y = 0;
  gtk_widget_grab_focus (GTK_WIDGET (input->diagram));
}

static void
on_drag_update (Input *input, double x, double y, GtkGesture *gesture)
{
  if (!input->is_dragging && !gtk_drag_check_threshold (GTK_WIDGET (input->diagram), 0, 0, x, y))
    return;
  input->is_dragging = TRUE;
  gtk_gesture_set_state (gesture, GTK_EVENT_SEQUENCE_CLAIMED);
  gtk_widget_set_cursor_from_name (GTK_WIDGET (input->diagram), "grabbing");
  lv_canvas_pan (input->canvas, input->drag_x - round (x), input->drag_y - round (y));
  input->drag_x = round (x);
  input->drag_y = round (y);
}

static void
on_drag_end (Input *input)
{
  input->is_dragging = FALSE;
  gtk_widget_set_cursor (GTK_WIDGET (input->diagram), NULL);
}

/* Without Ctrl, the scrolled window around the diagram pans it. */
static gboolean
on_scroll (Input *input, double right, double down, GtkEventControllerScroll *controller)
{
  GdkModifierType held =
      gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (controller));

  if ((held & GDK_CONTROL_MASK) == 0)
    return FALSE;
  if (gtk_event_controller_scroll_get_unit (controller) == GDK_SCROLL_UNIT_SURFACE)
    down /= PIXELS_PER_NOTCH;
  lv_canvas_zoom_at (input->canvas, lv_canvas_get_zoom (input->canvas) * pow (LV_ZOOM_STEP, -down),
                     input->x, input->y);
  return TRUE;
}

static void
on_pinch_begin (Input *input)
{
  input->pinched_zoom = lv_canvas_get_zoom (input->canvas);
}

static void
on_pinch (Input *input, double scale, GtkGesture *gesture)
{
  double x, y;

  if (gtk_gesture_get_bounding_box_center (gesture, &x, &y))
    lv_canvas_zoom_at (input->canvas, input->pinched_zoom * scale, x, y);
}

/* The sibling on one side of a box; at the end of a row, that of its nearest ancestor with one. */
static const LvBox *
neighbour_of (const LvFigure *figure, const LvBox *box, int side)
{
  for (; box->node->parent != NULL; box = lv_figure_box_of (figure, box->node->parent))
    if (box + side < figure->boxes + figure->n_boxes && box[side].node->parent == box->node->parent)
      return box + side;
  return NULL;
}

static void
select_box (Input *input, const LvBox *box)
{
  if (box != NULL)
    lv_tree_state_select (input->state, box->node);
}

static void
descend (Input *input, const LvNode *node)
{
  if (lv_folds_is_folded (lv_tree_state_get_folds (input->state), node))
    lv_tree_state_fold (input->state, node, FALSE);
  lv_tree_state_select (input->state, node->first_child ?: node);
}

static gboolean
walk (Input *input, const LvFigure *figure, guint key)
{
  const LvNode *selected = lv_tree_state_get_selected (input->state);
  const LvBox *box = lv_figure_box_of (figure, selected);

  /* The figure lags behind keys that are pressed within one frame. */
  const LvNode *node = lv_diagram_is_current (input->diagram) ? box->node : selected;

  if (key == GDK_KEY_Up)
    lv_tree_state_select (input->state, node->parent ?: node);
  else if (key == GDK_KEY_Down)
    descend (input, node);
  else if (key == GDK_KEY_Left || key == GDK_KEY_Right)
    select_box (input, neighbour_of (figure, box, key == GDK_KEY_Left ? -1 : 1));
  else if (key == GDK_KEY_Home)
    select_box (input, figure->boxes);
  else if (key == GDK_KEY_End)
    select_box (input, lv_figure_box_of (figure, figure->boxes->node->last_child ?: node));
  else if (key == GDK_KEY_space)
    lv_tree_state_toggle (input->state, node);
  else if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter)
    lv_tree_state_activate (input->state, node);
  else
    return FALSE;
  return TRUE;
}

static gboolean
pan (Input *input, guint key)
{
  int right = (key == GDK_KEY_Right) - (key == GDK_KEY_Left);
  int down = (key == GDK_KEY_Down) - (key == GDK_KEY_Up);

  if (right == 0 && down == 0)
    return FALSE;
  lv_canvas_pan (input->canvas, right * PAN_PIXELS, down * PAN_PIXELS);
  return TRUE;
}

static gboolean
on_key (Input *input, guint key, guint code, GdkModifierType held)
{
  const LvFigure *figure = lv_diagram_get_figure (input->diagram);

  held &= gtk_accelerator_get_default_mod_mask ();
  if (held == GDK_SHIFT_MASK)
    return pan (input, key);
  return held == 0 && figure != NULL && walk (input, figure, key);
}

static void
listen_to (gpointer object, const char *signal, GCallback callback, Input *input)
{
  g_signal_connect_swapped (object, signal, callback, input);
}

static gpointer
add_controller (Input *input, gpointer controller)
{
  gtk_widget_add_controller (GTK_WIDGET (input->diagram), controller);
  return controller;
}

void
lv_diagram_add_input (LvDiagram *diagram, LvTreeState *state)
{
  Input *input = g_memdup2 (&(Input){ diagram, LV_CANVAS (diagram), state }, sizeof (Input));
  gpointer motion = add_controller (input, gtk_event_controller_motion_new ());
  gpointer drag = add_controller (input, gtk_gesture_drag_new ());
  gpointer click = add_controller (input, gtk_gesture_click_new ());
  gpointer pinch = add_controller (input, gtk_gesture_zoom_new ());
  gpointer keys = add_controller (input, gtk_event_controller_key_new ());
  gpointer wheel = add_controller (
      input, gtk_event_controller_scroll_new (GTK_EVENT_CONTROLLER_SCROLL_VERTICAL));

  g_object_set_data_full (G_OBJECT (diagram), "input", input, g_free);
  gtk_gesture_single_set_button (drag, 0);
  gtk_widget_set_has_tooltip (GTK_WIDGET (diagram), TRUE);
  listen_to (diagram, "query-tooltip", G_CALLBACK (on_query_tooltip), input);
  listen_to (motion, "motion", G_CALLBACK (on_motion), input);
  listen_to (motion, "enter", G_CALLBACK (on_enter), input);
  listen_to (motion, "leave", G_CALLBACK (on_leave), input);
  listen_to (click, "released", G_CALLBACK (on_click), input);
  listen_to (drag, "drag-begin", G_CALLBACK (on_drag_begin), input);
  listen_to (drag, "drag-update", G_CALLBACK (on_drag_update), input);
  listen_to (drag, "drag-end", G_CALLBACK (on_drag_end), input);
  listen_to (pinch, "begin", G_CALLBACK (on_pinch_begin), input);
  listen_to (pinch, "scale-changed", G_CALLBACK (on_pinch), input);
  listen_to (wheel, "scroll", G_CALLBACK (on_scroll), input);
  listen_to (keys, "key-pressed", G_CALLBACK (on_key), input);
}
