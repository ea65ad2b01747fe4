#include "semantics/lv-state-view.h"

#include <glib/gi18n-lib.h>

#include "semantics/lv-row-table.h"

struct _LvStateView
{
  GtkBox parent_instance;

  GtkScrolledWindow *scroller;
  GtkLabel *command;
  GtkBox *tables;
  GtkBox *values;

  PangoRectangle mark; /* where the marked part of the command starts, in pixels */
  gboolean is_scroll_due;
};

G_DEFINE_FINAL_TYPE (LvStateView, lv_state_view, GTK_TYPE_BOX)

/* Scrolls only if `position` is beyond the middle, and then just far enough to leave it there. */
static void
scroll_along (GtkAdjustment *adjustment, int position)
{
  gtk_adjustment_set_value (adjustment, position - gtk_adjustment_get_page_size (adjustment) / 2);
}

static gboolean
scroll_to_mark (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  LvStateView *self = LV_STATE_VIEW (widget);

  self->is_scroll_due = FALSE;
  scroll_along (gtk_scrolled_window_get_hadjustment (self->scroller), self->mark.x);
  scroll_along (gtk_scrolled_window_get_vadjustment (self->scroller), self->mark.y);
  return G_SOURCE_REMOVE;
}

/* A viewport that is scrolled while it is being laid out does not move, so this waits a frame. */
static void
scroll_soon (LvStateView *self)
{
  if (!self->is_scroll_due)
    gtk_widget_add_tick_callback (GTK_WIDGET (self), scroll_to_mark, NULL, NULL);
  self->is_scroll_due = TRUE;
}

/* Returns new markup for a command. The mark's colour is translucent, so it suits any style. */
static char *
mark_up (const char *command, LvSpan marked)
{
  g_autofree char *before = g_strndup (command, marked.start);
  g_autofree char *inside = g_strndup (command + marked.start, marked.end - marked.start);

  return g_markup_printf_escaped ("%s<span weight='bold' background='#3584e440'>%s</span>%s",
                                  before, inside, command + marked.end);
}

static void
show_command (LvStateView *self, const LvConfiguration *configuration)
{
  g_autofree char *markup =
      configuration->command != NULL
          ? mark_up (configuration->command, configuration->marked)
          : g_markup_printf_escaped ("<i>%s</i>", _ ("The program has ended."));

  gtk_label_set_markup (self->command, markup);
  pango_layout_index_to_pos (gtk_label_get_layout (self->command), configuration->marked.start,
                             &self->mark);
  pango_extents_to_pixels (&self->mark, NULL);
  scroll_soon (self);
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
  gtk_widget_class_bind_template_callback (widget_class, scroll_soon);
  gtk_widget_class_bind_template_child (widget_class, LvStateView, scroller);
  gtk_widget_class_bind_template_child (widget_class, LvStateView, command);
  gtk_widget_class_bind_template_child (widget_class, LvStateView, tables);
  gtk_widget_class_bind_template_child (widget_class, LvStateView, values);
}

static void
lv_state_view_init (LvStateView *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
