#include "semantics/lv-row-table.h"

#include "common/lv-cell.h"

enum
{
  KEY,
  VALUE,
  NOTE,
  N_COLUMNS
};

/* Room for any 64-bit integer. */
#define WIDEST_CHARACTERS 20

struct _LvRowTable
{
  GtkBox parent_instance;

  GtkLabel *title;
  GtkListBox *list;
  GtkAdjustment *adjustment;

  GPtrArray *labels;  /* N_COLUMNS for each row ever made */
  guint widths[NOTE]; /* in characters, of the columns that others follow */
  guint length;
  guint revealed;
  gboolean is_scroll_due;
};

G_DEFINE_FINAL_TYPE (LvRowTable, lv_row_table, GTK_TYPE_BOX)

void
lv_row_table_set_title (LvRowTable *self, const char *title)
{
  gtk_label_set_text (self->title, title);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->list), GTK_ACCESSIBLE_PROPERTY_LABEL, title,
                                  -1);
}

static GtkLabel *
label_at (LvRowTable *self, guint index, guint column)
{
  return self->labels->pdata[index * N_COLUMNS + column];
}

static void
add_row (LvRowTable *self)
{
  GtkWidget *cells = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 10);

  for (guint column = 0; column < N_COLUMNS; column++)
    {
      GtkWidget *label =
          g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END,
                        "max-width-chars", column == NOTE ? WIDEST_CHARACTERS : 1, "hexpand",
                        column == NOTE, "single-line-mode", TRUE, NULL);

      gtk_box_append (GTK_BOX (cells), label);
      g_ptr_array_add (self->labels, label);
    }
  gtk_list_box_append (
      self->list, g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", cells, "activatable", FALSE, NULL));
}

void
lv_row_table_set_length (LvRowTable *self, guint length)
{
  while (self->labels->len < length * N_COLUMNS)
    add_row (self);
  for (guint i = MIN (length, self->length); i < MAX (length, self->length); i++)
    gtk_widget_set_visible (GTK_WIDGET (gtk_list_box_get_row_at_index (self->list, i)), i < length);
  self->length = length;
  self->widths[KEY] = self->widths[VALUE] = 0;
}

/* The font has a fixed pitch, so a column lines up if its labels have one width in characters. */
static void
fit_column (LvRowTable *self, guint column, const char *text)
{
  guint width = MIN (g_utf8_strlen (text, -1), WIDEST_CHARACTERS);

  if (width <= self->widths[column])
    return;
  self->widths[column] = width;
  for (guint i = 0; i < self->length; i++)
    gtk_label_set_width_chars (label_at (self, i, column), width);
}

void
lv_row_table_set_row (LvRowTable *self, guint index, const char *key, const char *value,
                      const char *note, gboolean changed)
{
  GtkWidget *row = GTK_WIDGET (gtk_list_box_get_row_at_index (self->list, index));
  const char *texts[N_COLUMNS] = { key, value, note };

  if (value == NULL)
    texts[NOTE] = g_steal_pointer (&texts[KEY]);
  for (guint column = 0; column < N_COLUMNS; column++)
    {
      GtkLabel *label = label_at (self, index, column);

      lv_label_update (label, texts[column], column == NOTE && value != NULL ? "dim-label" : NULL);
      if (column != NOTE && texts[column] != NULL)
        fit_column (self, column, texts[column]);
    }
  lv_cell_set_class (row, "changed", changed);
  lv_cell_set_class (row, "heading", value == NULL);
}

static gboolean
scroll_to_revealed (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  LvRowTable *self = LV_ROW_TABLE (widget);
  graphene_rect_t row;

  self->is_scroll_due = FALSE;
  if (self->revealed < self->length
      && gtk_widget_compute_bounds (
          GTK_WIDGET (gtk_list_box_get_row_at_index (self->list, self->revealed)),
          GTK_WIDGET (self->list), &row))
    gtk_adjustment_clamp_page (self->adjustment, row.origin.y, row.origin.y + row.size.height);
  return G_SOURCE_REMOVE;
}

/* A viewport that is scrolled while it is being laid out does not move, so this waits a frame. */
static void
scroll_soon (LvRowTable *self)
{
  if (!self->is_scroll_due)
    gtk_widget_add_tick_callback (GTK_WIDGET (self), scroll_to_revealed, NULL, NULL);
  self->is_scroll_due = TRUE;
}

void
lv_row_table_reveal (LvRowTable *self, guint index)
{
  self->revealed = index;
  scroll_soon (self);
}

static void
lv_row_table_dispose (GObject *object)
{
  LV_ROW_TABLE (object)->length = 0;
  gtk_widget_dispose_template (GTK_WIDGET (object), LV_TYPE_ROW_TABLE);
  g_clear_pointer (&LV_ROW_TABLE (object)->labels, g_ptr_array_unref);
  G_OBJECT_CLASS (lv_row_table_parent_class)->dispose (object);
}

static void
lv_row_table_class_init (LvRowTableClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = lv_row_table_dispose;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/lavagna/Lavagna/semantics/lv-row-table.ui");
  gtk_widget_class_bind_template_child (widget_class, LvRowTable, title);
  gtk_widget_class_bind_template_child (widget_class, LvRowTable, list);
  gtk_widget_class_bind_template_child (widget_class, LvRowTable, adjustment);
  gtk_widget_class_bind_template_callback (widget_class, scroll_soon);
}

static void
lv_row_table_init (LvRowTable *self)
{
  self->labels = g_ptr_array_new ();
  gtk_widget_init_template (GTK_WIDGET (self));
}
