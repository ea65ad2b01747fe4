#include "semantics/lv-state-view.h"

#include <glib/gi18n-lib.h>

#include "semantics/lv-row-table.h"

struct _LvStateView
{
  GtkBox parent_instance;

  GtkTextView *command;
  GtkBox *tables;
  GtkBox *values;
};

G_DEFINE_FINAL_TYPE (LvStateView, lv_state_view, GTK_TYPE_BOX)

static void
show_command (LvStateView *self, const LvConfiguration *configuration)
{
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (self->command);
  const char *text = configuration->command;
  GtkTextIter start, end;

  gtk_text_buffer_set_text (buffer, text != NULL ? text : _ ("Nothing: the program has ended."),
                            -1);
  gtk_text_buffer_get_bounds (buffer, &start, &end);
  if (text != NULL)
    {
      gtk_text_iter_set_offset (&start, g_utf8_strlen (text, configuration->marked.start));
      gtk_text_iter_set_offset (&end, g_utf8_strlen (text, configuration->marked.end));
    }
  gtk_text_buffer_apply_tag_by_name (buffer, text != NULL ? "redex" : "remark", &start, &end);
  gtk_text_buffer_place_cursor (buffer, &start);
  gtk_text_view_scroll_to_mark (self->command, gtk_text_buffer_get_insert (buffer), 0.2, FALSE, 0,
                                0);
}

static void
show_table (LvRowTable *table, const LvComponent *component)
{
  g_autofree char *title = g_strdup_printf ("%s  %s", component->symbol, _ (component->title));

  lv_row_table_set_title (table, title);
  lv_row_table_set_length (table, component->entries->len);

  /* Going backwards leaves the first of the changes in view. */
  for (guint i = component->entries->len; i-- > 0;)
    {
      const LvEntry *entry = &g_array_index (component->entries, LvEntry, i);

      lv_row_table_set_row (table, i, entry->key, entry->value, entry->note, entry->changed);
      if (entry->changed)
        lv_row_table_reveal (table, i);
    }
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

/* Another language's configurations may have had more parts. */
static void
remove_after (GtkBox *box, GtkWidget *last)
{
  while (gtk_widget_get_last_child (GTK_WIDGET (box)) != last)
    gtk_box_remove (box, gtk_widget_get_last_child (GTK_WIDGET (box)));
}

void
lv_state_view_show (LvStateView *self, const LvConfiguration *configuration)
{
  GtkWidget *table = NULL;
  GtkWidget *value = NULL;

  show_command (self, configuration);
  for (guint i = 0; i < configuration->components->len; i++)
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
}

static void
lv_state_view_class_init (LvStateViewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/lavagna/Lavagna/semantics/lv-state-view.ui");
  gtk_widget_class_bind_template_child (widget_class, LvStateView, command);
  gtk_widget_class_bind_template_child (widget_class, LvStateView, tables);
  gtk_widget_class_bind_template_child (widget_class, LvStateView, values);
}

static void
lv_state_view_init (LvStateView *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
