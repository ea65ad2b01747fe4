#include "common/lv-internals.h"

/* In pixels: more than an ellipsis or a letter needs, and less than any dialog has. */
#define LEAST_HEADING_WIDTH 100

static void
collect_by_class (GtkWidget *widget, const char *css_class, GPtrArray *found)
{
  if (gtk_widget_has_css_class (widget, css_class))
    g_ptr_array_add (found, g_object_ref (widget));
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    collect_by_class (child, css_class, found);
}

GPtrArray *
lv_internals_find_by_class (GtkWidget *widget, const char *css_class)
{
  GPtrArray *found = g_ptr_array_new_with_free_func (g_object_unref);

  collect_by_class (widget, css_class, found);
  return found;
}

/* The first visible child of `parent` that is of `type`, or NULL. */
static GtkWidget *
find_child (GtkWidget *parent, GType type)
{
  for (GtkWidget *child = gtk_widget_get_first_child (parent); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    if (G_TYPE_CHECK_INSTANCE_TYPE (child, type) && gtk_widget_get_visible (child))
      return child;
  return NULL;
}

/* A column view keeps its rows in a GtkListView among its children. */
static GtkWidget *
list_view_of (GtkWidget *list)
{
  return GTK_IS_COLUMN_VIEW (list) ? find_child (list, GTK_TYPE_LIST_VIEW) : list;
}

void
lv_internals_scroll_to_row (GtkWidget *list, guint position)
{
  gtk_widget_activate_action (list_view_of (list), "list.scroll-to-item", "u", position);
}

gboolean
lv_internals_focus_selected_row (GtkWidget *list)
{
  GtkWidget *view = list_view_of (list);

  for (GtkWidget *row = gtk_widget_get_first_child (view); row != NULL;
       row = gtk_widget_get_next_sibling (row))
    if ((gtk_widget_get_state_flags (row) & GTK_STATE_FLAG_SELECTED) != 0)
      return gtk_widget_grab_focus (row);
  return gtk_widget_grab_focus (view);
}

GtkWidget *
lv_internals_get_holder (GtkWidget *cell)
{
  return gtk_widget_get_parent (cell);
}

GtkWidget *
lv_internals_get_row (GtkWidget *cell)
{
  GtkWidget *row = cell;

  while (gtk_widget_get_parent (row) != NULL && !GTK_IS_LIST_VIEW (gtk_widget_get_parent (row)))
    row = gtk_widget_get_parent (row);
  return row;
}

GtkWidget *
lv_internals_get_notebook_tab (GtkWidget *label)
{
  return gtk_widget_get_parent (label);
}

void
lv_internals_skip_sliding (GtkSearchBar *bar)
{
  GtkWidget *revealer = find_child (GTK_WIDGET (bar), GTK_TYPE_REVEALER);

  /* With no transition at all, a revealer would keep its room while it is closed. */
  gtk_revealer_set_transition_duration (GTK_REVEALER (revealer), 0);
}

static void
name_part (GtkWidget *part, const char *name)
{
  gtk_widget_set_tooltip_text (part, name);
  gtk_accessible_update_property (GTK_ACCESSIBLE (part), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

void
lv_internals_name_arrow (AdwSplitButton *button, const char *name)
{
  name_part (find_child (GTK_WIDGET (button), GTK_TYPE_MENU_BUTTON), name);
}

void
lv_internals_loosen_heading (AdwMessageDialog *dialog)
{
  if (adw_get_minor_version () != 7)
    return;

  g_autoptr (GPtrArray) headings = lv_internals_find_by_class (GTK_WIDGET (dialog), "title-2");

  for (guint i = 0; i < headings->len; i++)
    if (GTK_IS_LABEL (headings->pdata[i]) && !gtk_label_get_wrap (headings->pdata[i]))
      {
        gtk_label_set_ellipsize (headings->pdata[i], PANGO_ELLIPSIZE_END);
        gtk_widget_set_size_request (gtk_widget_get_parent (headings->pdata[i]),
                                     LEAST_HEADING_WIDTH, -1);
      }
}

gboolean
lv_internals_is_completing (GtkSourceView *view)
{
  return find_child (GTK_WIDGET (view), GTK_TYPE_POPOVER) != NULL;
}

void
lv_internals_empty_gutter (GtkSourceView *view)
{
  GtkSourceGutter *gutter = gtk_source_view_get_gutter (view, GTK_TEXT_WINDOW_LEFT);
  GtkWidget *renderer;

  while ((renderer = gtk_widget_get_first_child (GTK_WIDGET (gutter))) != NULL)
    gtk_source_gutter_remove (gutter, GTK_SOURCE_GUTTER_RENDERER (renderer));
}
