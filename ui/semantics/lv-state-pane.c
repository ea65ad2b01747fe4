#include "semantics/lv-state-pane.h"

#include <glib/gi18n-lib.h>

#include "semantics/lv-row-table.h"

struct _LvStatePane
{
  LvPane parent_instance;

  GtkBox *tables;
  GtkBox *values;
  guint tick;
  int outgrown; /* the width of the pane when its tables did not fit side by side */
};

G_DEFINE_FINAL_TYPE (LvStatePane, lv_state_pane, LV_TYPE_PANE)

/* What changed is kept in view; else the end of the table, which is the innermost scope. */
static void
show_table (LvRowTable *table, const LvComponent *component)
{
  g_autofree char *title = g_strdup_printf ("%s  %s", component->symbol, _ (component->title));
  guint revealed = component->entries->len - 1;

  lv_row_table_set_title (table, title);
  lv_row_table_set_length (table, component->entries->len);
  for (guint i = component->entries->len; i-- > 0;)
    {
      const LvEntry *entry = &g_array_index (component->entries, LvEntry, i);

      lv_row_table_set_row (table, i, entry->key, entry->value, entry->note, entry->changed);
      if (entry->changed)
        revealed = i;
    }
  lv_row_table_reveal (table, revealed);
}

static void
show_value (GtkLabel *label, const LvComponent *component)
{
  g_autofree char *text = g_strdup_printf ("%s = %s", component->symbol, component->value);
  const char *classes[] = { component->changed ? "changed" : NULL, NULL };

  gtk_label_set_text (label, text);
  gtk_label_set_xalign (label, 0);
  gtk_widget_set_tooltip_text (GTK_WIDGET (label), _ (component->title));
  gtk_widget_set_css_classes (GTK_WIDGET (label), classes);
}

/* The child of `box` after `previous`, or its first; one of `type` is made if there is none. */
static GtkWidget *
next_child (GtkBox *box, GtkWidget *previous, GType type)
{
  GtkWidget *child = previous != NULL ? gtk_widget_get_next_sibling (previous)
                                      : gtk_widget_get_first_child (GTK_WIDGET (box));

  if (child == NULL)
    {
      child = g_object_new (type, NULL);
      gtk_box_append (box, child);
    }
  return child;
}

/* Another stage's configurations may have had more parts. */
static void
remove_after (GtkBox *box, GtkWidget *last)
{
  while (gtk_widget_get_last_child (GTK_WIDGET (box)) != last)
    gtk_box_remove (box, gtk_widget_get_last_child (GTK_WIDGET (box)));
}

/* Tables that would be cut short side by side stand one above the other. They stay so while the
 * width does, since a change at every other step would be hard to follow. */
static gboolean
fit_tables (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  LvStatePane *self = LV_STATE_PANE (widget);
  int room = gtk_widget_get_width (widget);

  if (room == 0)
    return G_SOURCE_CONTINUE;
  for (GtkWidget *table = gtk_widget_get_first_child (GTK_WIDGET (self->tables)); table != NULL;
       table = gtk_widget_get_next_sibling (table))
    {
      int width;

      gtk_widget_measure (table, GTK_ORIENTATION_HORIZONTAL, -1, NULL, &width, NULL, NULL);
      room -= width;
    }
  if (room < 0)
    self->outgrown = gtk_widget_get_width (widget);
  gtk_orientable_set_orientation (GTK_ORIENTABLE (self->tables),
                                  self->outgrown == gtk_widget_get_width (widget)
                                      ? GTK_ORIENTATION_VERTICAL
                                      : GTK_ORIENTATION_HORIZONTAL);
  self->tick = 0;
  return G_SOURCE_REMOVE;
}

static void
fit_soon (LvStatePane *self)
{
  if (self->tick == 0 && gtk_widget_get_mapped (GTK_WIDGET (self)))
    self->tick = gtk_widget_add_tick_callback (GTK_WIDGET (self), fit_tables, NULL, NULL);
}

static void
update (LvPane *pane)
{
  LvStatePane *self = LV_STATE_PANE (pane);
  const LvScene *scene = lv_pane_get_scene (pane);
  const LvConfiguration *configuration = scene != NULL ? scene->configuration : NULL;
  GtkWidget *table = NULL;
  GtkWidget *value = NULL;

  for (guint i = 0; configuration != NULL && i < configuration->components->len; i++)
    {
      const LvComponent *component = &g_array_index (configuration->components, LvComponent, i);

      if (component->entries != NULL)
        {
          table = next_child (self->tables, table, LV_TYPE_ROW_TABLE);
          show_table (LV_ROW_TABLE (table), component);
        }
      else
        {
          value = next_child (self->values, value, GTK_TYPE_LABEL);
          show_value (GTK_LABEL (value), component);
        }
    }
  remove_after (self->tables, table);
  remove_after (self->values, value);
  gtk_widget_set_visible (GTK_WIDGET (self->values), value != NULL);
  fit_soon (self);
}

static void
lv_state_pane_css_changed (GtkWidget *widget, GtkCssStyleChange *change)
{
  GTK_WIDGET_CLASS (lv_state_pane_parent_class)->css_changed (widget, change);
  fit_soon (LV_STATE_PANE (widget));
}

static void
lv_state_pane_class_init (LvStatePaneClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  widget_class->css_changed = lv_state_pane_css_changed;
  LV_PANE_CLASS (class)->document_changed = update;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/lavagna/Lavagna/semantics/lv-state-pane.ui");
  gtk_widget_class_bind_template_child (widget_class, LvStatePane, tables);
  gtk_widget_class_bind_template_child (widget_class, LvStatePane, values);
}

static void
lv_state_pane_init (LvStatePane *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  lv_pane_watch (LV_PANE (self), "stage-changed", G_CALLBACK (update));
}
