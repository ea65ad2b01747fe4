#include "tree/lv-outline.h"

#include "common/lv-rows.h"
#include "tree/lv-outline-row.h"

typedef struct
{
  const LvNode *node;
  guint depth;
} Line;

struct _LvOutline
{
  AdwBin parent_instance;

  LvTreeState *state;
  GtkWidget *list;
  LvRows *rows;
  GArray *lines; /* the nodes that are not hidden, in order; empty while the outline is */
  guint focus_position;
};

G_DEFINE_FINAL_TYPE (LvOutline, lv_outline, ADW_TYPE_BIN)

static const LvNode *
node_at (LvOutline *self, guint position)
{
  return position < self->lines->len ? g_array_index (self->lines, Line, position).node : NULL;
}

/* The position of a node, or that of the folded node which hides it. Lines are in the order of the
 * text, so those that start where a node does can be found by halving. */
static guint
position_of (LvOutline *self, const LvNode *node)
{
  for (; node != NULL; node = node->parent)
    {
      guint low = 0, high = self->lines->len;

      while (low < high)
        if (node_at (self, (low + high) / 2)->span.start < node->span.start)
          low = (low + high) / 2 + 1;
        else
          high = (low + high) / 2;
      for (; low < self->lines->len && node_at (self, low)->span.start == node->span.start; low++)
        if (node_at (self, low) == node)
          return low;
    }
  return GTK_INVALID_LIST_POSITION;
}

static void
add_lines (GArray *lines, const LvFolds *folds, const LvNode *node, guint depth)
{
  g_array_append_vals (lines, &(Line){ node, depth }, 1);
  if (!lv_folds_is_folded (folds, node))
    LV_FOR_EACH_CHILD (child, node)
      add_lines (lines, folds, child, depth + 1);
}

static void
list_lines (LvOutline *self)
{
  const LvAnalysis *analysis = lv_tree_state_get_analysis (self->state);

  g_array_set_size (self->lines, 0);
  if (analysis != NULL && gtk_widget_get_mapped (GTK_WIDGET (self)))
    add_lines (self->lines, lv_tree_state_get_folds (self->state), analysis->tree->root, 0);
}

static void
on_changed (LvOutline *self, LvTreeChanges changes)
{
  if ((changes & LV_TREE_EDITED) != 0 && lv_rows_is_in_view (self->rows, self->focus_position))
    changes |= LV_TREE_MOVED;
  if ((changes & LV_TREE_RESHAPED) != 0)
    list_lines (self);
  lv_rows_update (self->rows, self->lines->len);
  lv_rows_select (self->rows, position_of (self, lv_tree_state_get_selected (self->state)));
  self->focus_position = position_of (self, lv_tree_state_get_focus (self->state));
  if ((changes & LV_TREE_MOVED) != 0)
    lv_rows_reveal (self->rows, self->focus_position);
}

static void
on_map (LvOutline *self)
{
  on_changed (self, LV_TREE_RESHAPED | LV_TREE_MOVED);
}

static void
on_picked (LvOutline *self, guint position)
{
  lv_tree_state_select (self->state, node_at (self, position));
}

static void
on_hovered (LvOutline *self, guint position)
{
  lv_tree_state_hover (self->state, node_at (self, position));
}

static void
on_activated (LvOutline *self, guint position)
{
  lv_tree_state_toggle (self->state, node_at (self, position));
}

static void
on_pressed (LvOutline *self, int n_presses, double x, double y, GtkGesture *gesture)
{
  GtkWidget *picked = gtk_widget_pick (self->list, x, y, GTK_PICK_DEFAULT);
  const LvNode *node = node_at (self, lv_rows_position_of (self->rows, picked));

  if (node == NULL || !GTK_IS_IMAGE (picked))
    return;
  gtk_gesture_set_state (gesture, GTK_EVENT_SEQUENCE_CLAIMED);
  lv_tree_state_toggle (self->state, node);
}

static gboolean
on_key (LvOutline *self, guint key, guint code, GdkModifierType held)
{
  const LvNode *node = node_at (self, position_of (self, lv_tree_state_get_selected (self->state)));

  if (node == NULL || (held & gtk_accelerator_get_default_mod_mask ()) != 0)
    return FALSE;

  gboolean is_open = node->first_child != NULL
                     && !lv_folds_is_folded (lv_tree_state_get_folds (self->state), node);

  if (key == GDK_KEY_space || key == (is_open ? GDK_KEY_Left : GDK_KEY_Right))
    lv_tree_state_toggle (self->state, node);
  else if (key == GDK_KEY_Left || key == GDK_KEY_Right)
    lv_tree_state_select (self->state, is_open ? node->first_child : node->parent ?: node);
  else if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter)
    lv_tree_state_activate (self->state, node);
  else
    return FALSE;
  return TRUE;
}

static GtkWidget *
make_row (gpointer owner)
{
  return g_object_new (LV_TYPE_OUTLINE_ROW, NULL);
}

static void
fill_row (gpointer owner, GtkWidget *row, guint position)
{
  LvOutline *self = owner;
  const Line *line = &g_array_index (self->lines, Line, position);

  lv_outline_row_show (LV_OUTLINE_ROW (row), self->state, line->node, line->depth);
}

void
lv_outline_set_state (LvOutline *self, LvTreeState *state)
{
  self->state = g_object_ref (state);
  g_signal_connect_object (state, "changed", G_CALLBACK (on_changed), self, G_CONNECT_SWAPPED);
}

static gboolean
lv_outline_grab_focus (GtkWidget *widget)
{
  return lv_rows_grab_focus (LV_OUTLINE (widget)->rows);
}

static void
lv_outline_finalize (GObject *object)
{
  LvOutline *self = LV_OUTLINE (object);

  g_object_unref (self->rows);
  g_array_unref (self->lines);
  g_clear_object (&self->state);
  G_OBJECT_CLASS (lv_outline_parent_class)->finalize (object);
}

static void
lv_outline_class_init (LvOutlineClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->finalize = lv_outline_finalize;
  widget_class->grab_focus = lv_outline_grab_focus;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/lavagna/Lavagna/tree/lv-outline.ui");
  gtk_widget_class_bind_template_child (widget_class, LvOutline, list);
  gtk_widget_class_bind_template_callback (widget_class, on_map);
  gtk_widget_class_bind_template_callback (widget_class, on_activated);
  gtk_widget_class_bind_template_callback (widget_class, on_pressed);
  gtk_widget_class_bind_template_callback (widget_class, on_key);
}

static void
lv_outline_init (LvOutline *self)
{
  static const LvColumn column = { make_row, fill_row };

  gtk_widget_init_template (GTK_WIDGET (self));
  self->lines = g_array_new (FALSE, FALSE, sizeof (Line));
  self->rows = lv_rows_new (self->list, self);

  g_autoptr (GtkListItemFactory) factory = lv_rows_new_factory (self->rows, &column);

  gtk_list_view_set_factory (GTK_LIST_VIEW (self->list), factory);
  g_signal_connect_object (self->rows, "picked", G_CALLBACK (on_picked), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (self->rows, "hovered", G_CALLBACK (on_hovered), self, G_CONNECT_SWAPPED);
}
