#include "common/lv-rows.h"

#include "common/lv-internals.h"

/* How many rows are shown beyond one that is scrolled to, so that it has some context. */
#define CONTEXT_ROWS 2

struct _LvRows
{
  GObject parent_instance;

  GtkWidget *list;
  gpointer owner;
  GHashTable *cells; /* from each GtkListItem that shows a row to its LvColumn */
  guint length;
  guint selected;
  guint hovered;
  graphene_point_t pointer; /* where it last was */
  guint wanted;             /* the row that is waiting to be scrolled to */
  guint patience;           /* how many more frames it waits */
};

static void list_model_init (GListModelInterface *interface);
static void selection_model_init (GtkSelectionModelInterface *interface);

G_DEFINE_FINAL_TYPE_WITH_CODE (LvRows, lv_rows, G_TYPE_OBJECT,
                               G_IMPLEMENT_INTERFACE (G_TYPE_LIST_MODEL, list_model_init)
                                   G_IMPLEMENT_INTERFACE (GTK_TYPE_SELECTION_MODEL,
                                                          selection_model_init))

static guint picked_signal;
static guint hovered_signal;

static GType
get_item_type (GListModel *model)
{
  return G_TYPE_OBJECT;
}

static guint
get_n_items (GListModel *model)
{
  return LV_ROWS (model)->length;
}

static gpointer
get_item (GListModel *model, guint position)
{
  return position < LV_ROWS (model)->length ? g_object_new (G_TYPE_OBJECT, NULL) : NULL;
}

static void
list_model_init (GListModelInterface *interface)
{
  interface->get_item_type = get_item_type;
  interface->get_n_items = get_n_items;
  interface->get_item = get_item;
}

static gboolean
is_selected (GtkSelectionModel *model, guint position)
{
  return position == LV_ROWS (model)->selected;
}

static gboolean
select_item (GtkSelectionModel *model, guint position, gboolean unselect_rest)
{
  lv_rows_select (LV_ROWS (model), position);
  g_signal_emit (model, picked_signal, 0, position);
  return TRUE;
}

static void
selection_model_init (GtkSelectionModelInterface *interface)
{
  interface->is_selected = is_selected;
  interface->select_item = select_item;
}

void
lv_rows_select (LvRows *self, guint position)
{
  guint changed[] = { self->selected, position };

  if (position == self->selected)
    return;
  self->selected = position;
  for (guint i = 0; i < G_N_ELEMENTS (changed); i++)
    if (changed[i] < self->length)
      gtk_selection_model_selection_changed (GTK_SELECTION_MODEL (self), changed[i], 1);
}

static void
fill_cell (gpointer item, gpointer data, gpointer rows)
{
  LvRows *self = rows;
  const LvColumn *column = data;
  guint position = gtk_list_item_get_position (item);

  if (position < self->length)
    column->fill (self->owner, gtk_list_item_get_child (item), position);
}

static void
on_bind (LvRows *self, GtkListItem *item, GObject *factory)
{
  LvColumn *column = g_object_get_data (factory, "column");

  if (gtk_list_item_get_child (item) == NULL)
    gtk_list_item_set_child (item, column->make (self->owner));
  g_hash_table_insert (self->cells, item, column);
  fill_cell (item, column, self);
}

static void
on_unbind (LvRows *self, GtkListItem *item)
{
  g_hash_table_remove (self->cells, item);
}

GtkListItemFactory *
lv_rows_new_factory (LvRows *self, const LvColumn *column)
{
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();

  g_object_set_data (G_OBJECT (factory), "column", (gpointer)column);
  g_signal_connect_object (factory, "bind", G_CALLBACK (on_bind), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (factory, "unbind", G_CALLBACK (on_unbind), self, G_CONNECT_SWAPPED);
  return factory;
}

void
lv_rows_update (LvRows *self, guint length)
{
  guint kept = MIN (length, self->length);
  guint removed = self->length - kept;

  self->length = length;
  if (removed > 0 || length > kept)
    g_list_model_items_changed (G_LIST_MODEL (self), kept, removed, length - kept);
  g_hash_table_foreach (self->cells, fill_cell, self);
}

/* The first row in view, and how many are. All rows are equally tall. */
static void
find_view (LvRows *self, double *first, double *count)
{
  GtkAdjustment *adjustment = gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (self->list));
  double rows_per_pixel = self->length / MAX (gtk_adjustment_get_upper (adjustment), 1);

  *first = gtk_adjustment_get_value (adjustment) * rows_per_pixel;
  *count = gtk_adjustment_get_page_size (adjustment) * rows_per_pixel;
}

gboolean
lv_rows_is_in_view (LvRows *self, guint position)
{
  double first, count;

  find_view (self, &first, &count);
  return position == self->wanted || (position + 1.0 > first && position < first + count);
}

static void
scroll_near (LvRows *self, guint position)
{
  double first, count;

  if (position >= self->length)
    return;
  find_view (self, &first, &count);
  if (count < 2 * CONTEXT_ROWS + 2)
    lv_internals_scroll_to_row (self->list, position);
  else if (position < first + CONTEXT_ROWS)
    lv_internals_scroll_to_row (self->list, position - MIN (position, CONTEXT_ROWS));
  else if (position + 1 + CONTEXT_ROWS > first + count)
    lv_internals_scroll_to_row (self->list, MIN (position + CONTEXT_ROWS, self->length - 1));
}

/* A list that has just been shown or filled knows where its rows are only after a frame. */
static gboolean
on_frame (GtkWidget *list, GdkFrameClock *clock, gpointer rows)
{
  LvRows *self = rows;

  if (--self->patience > 0)
    return G_SOURCE_CONTINUE;
  if (gtk_widget_get_mapped (list))
    {
      scroll_near (self, self->wanted);
      /* If the keyboard is in the list, it goes with the selection. */
      if (self->wanted == self->selected && self->selected < self->length
          && (gtk_widget_get_state_flags (list) & GTK_STATE_FLAG_FOCUS_WITHIN) != 0)
        lv_internals_focus_selected_row (list);
      self->wanted = GTK_INVALID_LIST_POSITION;
    }
  return G_SOURCE_REMOVE;
}

void
lv_rows_reveal (LvRows *self, guint position)
{
  self->wanted = position;
  if (self->patience > 0)
    return;
  self->patience = 2;
  gtk_widget_add_tick_callback (self->list, on_frame, g_object_ref (self), g_object_unref);
}

gboolean
lv_rows_grab_focus (LvRows *self)
{
  lv_rows_reveal (self, self->selected);
  return lv_internals_focus_selected_row (self->list);
}

static void
on_map (LvRows *self)
{
  lv_rows_reveal (self, self->wanted);
}

guint
lv_rows_position_of (LvRows *self, GtkWidget *widget)
{
  GHashTableIter iter;
  gpointer item;

  g_hash_table_iter_init (&iter, self->cells);
  while (widget != NULL && g_hash_table_iter_next (&iter, &item, NULL))
    {
      GtkWidget *holder = lv_internals_get_holder (gtk_list_item_get_child (item));

      if (holder != NULL && (widget == holder || gtk_widget_is_ancestor (widget, holder)))
        return gtk_list_item_get_position (item);
    }
  return GTK_INVALID_LIST_POSITION;
}

static void
hover (LvRows *self, guint position)
{
  if (position == self->hovered)
    return;
  self->hovered = position;
  g_signal_emit (self, hovered_signal, 0, position);
}

/* GTK also reports a motion when rows scroll under a pointer at rest, which points at none. */
static void
on_motion (LvRows *self, double x, double y)
{
  guint position = lv_rows_position_of (self, gtk_widget_pick (self->list, x, y, GTK_PICK_DEFAULT));
  gboolean is_at_rest = graphene_point_equal (&self->pointer, &GRAPHENE_POINT_INIT (x, y));

  graphene_point_init (&self->pointer, x, y);
  hover (self, is_at_rest && position != self->hovered ? GTK_INVALID_LIST_POSITION : position);
}

/* A list may appear under a pointer that is at rest. */
static void
on_enter (LvRows *self, double x, double y)
{
  graphene_point_init (&self->pointer, x, y);
}

static void
on_leave (LvRows *self)
{
  hover (self, GTK_INVALID_LIST_POSITION);
}

static void
leave_list (LvRows *self, GtkDirectionType direction)
{
  gtk_widget_set_can_focus (self->list, FALSE);
  g_signal_emit_by_name (gtk_widget_get_root (self->list), "move-focus", direction);
  gtk_widget_set_can_focus (self->list, TRUE);
}

/* Left to itself, a list takes Tab through every row, and its arrows start from the row that last
 * had the keyboard even if another has been selected since. */
static gboolean
on_key (LvRows *self, guint key, guint code, GdkModifierType held)
{
  guint next = self->selected + (key == GDK_KEY_Down ? 1 : -1);

  if ((held & (GDK_CONTROL_MASK | GDK_ALT_MASK)) != 0)
    return FALSE;
  if (key == GDK_KEY_Tab || key == GDK_KEY_ISO_Left_Tab)
    {
      leave_list (self, key == GDK_KEY_Tab ? GTK_DIR_TAB_FORWARD : GTK_DIR_TAB_BACKWARD);
      return TRUE;
    }
  if ((key != GDK_KEY_Up && key != GDK_KEY_Down) || self->selected >= self->length)
    return FALSE;
  if (next < self->length)
    {
      gtk_selection_model_select_item (GTK_SELECTION_MODEL (self), next, TRUE);
      lv_rows_reveal (self, next);
    }
  return TRUE;
}

LvRows *
lv_rows_new (GtkWidget *list, gpointer owner)
{
  LvRows *self = g_object_new (LV_TYPE_ROWS, NULL);
  GtkEventController *motion = gtk_event_controller_motion_new ();
  GtkEventController *keys = gtk_event_controller_key_new ();

  self->list = list;
  self->owner = owner;
  g_signal_connect_object (motion, "motion", G_CALLBACK (on_motion), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (motion, "enter", G_CALLBACK (on_enter), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (motion, "leave", G_CALLBACK (on_leave), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (list, "map", G_CALLBACK (on_map), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (keys, "key-pressed", G_CALLBACK (on_key), self, G_CONNECT_SWAPPED);
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (list, keys);
  gtk_widget_add_controller (list, motion);
  g_object_set (list, "model", self, NULL);
  return self;
}

static void
lv_rows_finalize (GObject *object)
{
  g_hash_table_unref (LV_ROWS (object)->cells);
  G_OBJECT_CLASS (lv_rows_parent_class)->finalize (object);
}

static void
lv_rows_class_init (LvRowsClass *class)
{
  G_OBJECT_CLASS (class)->finalize = lv_rows_finalize;
  picked_signal = g_signal_new ("picked", LV_TYPE_ROWS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                G_TYPE_NONE, 1, G_TYPE_UINT);
  hovered_signal = g_signal_new ("hovered", LV_TYPE_ROWS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 1, G_TYPE_UINT);
}

static void
lv_rows_init (LvRows *self)
{
  self->cells = g_hash_table_new (NULL, NULL);
  self->selected = GTK_INVALID_LIST_POSITION;
  self->hovered = GTK_INVALID_LIST_POSITION;
  self->wanted = GTK_INVALID_LIST_POSITION;
}
