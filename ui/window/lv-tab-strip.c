#include "window/lv-tab-strip.h"

#include <glib/gi18n-lib.h>

#include "common/lv-internals.h"

/* A tab with so many characters fits beside the examples on a screen 1024 pixels wide. */
#define MOST_CHARACTERS 44

static AdwTabView *
view_of (GtkWidget *widget)
{
  return g_object_get_data (G_OBJECT (gtk_widget_get_ancestor (widget, GTK_TYPE_NOTEBOOK)), "view");
}

/* The view's page that a notebook's page, or its label, stands for. */
static AdwTabPage *
tab_of (GtkWidget *widget)
{
  return g_object_get_data (G_OBJECT (widget), "tab");
}

static int
position_of (GtkNotebook *strip, AdwTabPage *tab)
{
  for (int i = 0; i < gtk_notebook_get_n_pages (strip); i++)
    if (tab_of (gtk_notebook_get_nth_page (strip, i)) == tab)
      return i;
  return -1;
}

/* A notebook that is being taken apart turns its pages too. */
static void
on_switched (GtkWidget *strip, GtkWidget *page)
{
  if (gtk_widget_get_mapped (strip))
    adw_tab_view_set_selected_page (view_of (strip), tab_of (page));
}

static void
on_reordered (GtkWidget *strip, GtkWidget *page, guint position)
{
  adw_tab_view_reorder_page (view_of (strip), tab_of (page), (int)position);
}

static void
follow_selection (GtkNotebook *strip)
{
  int position = position_of (strip, adw_tab_view_get_selected_page (view_of (GTK_WIDGET (strip))));

  if (position >= 0)
    gtk_notebook_set_current_page (strip, position);
}

static void
close_tab (GtkWidget *heading)
{
  adw_tab_view_close_page (view_of (heading), tab_of (heading));
}

/* Returns the new title, without its middle if it is too long. Its two ends tell the most. */
static char *
shorten (const char *title)
{
  glong length = g_utf8_strlen (title, -1);

  if (length <= MOST_CHARACTERS)
    return g_strdup (title);

  g_autofree char *start = g_utf8_substring (title, 0, MOST_CHARACTERS / 2 - 1);

  return g_strconcat (start, "…", g_utf8_offset_to_pointer (title, length - MOST_CHARACTERS / 2),
                      NULL);
}

static void
show_title (GtkWidget *heading)
{
  const char *title = adw_tab_page_get_title (tab_of (heading));
  g_autofree char *shown = shorten (title);

  gtk_label_set_text (GTK_LABEL (gtk_widget_get_first_child (heading)), shown);
  gtk_accessible_update_property (GTK_ACCESSIBLE (lv_internals_get_notebook_tab (heading)),
                                  GTK_ACCESSIBLE_PROPERTY_LABEL, title, -1);
}

static GtkWidget *
make_heading (AdwTabPage *tab)
{
  GtkWidget *heading = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6);
  GtkWidget *button = g_object_new (GTK_TYPE_BUTTON, "icon-name", "window-close-symbolic",
                                    "has-frame", FALSE, "tooltip-text", _ ("Close Tab"), NULL);
  GtkEventController *middle =
      g_object_new (GTK_TYPE_GESTURE_CLICK, "button", GDK_BUTTON_MIDDLE, NULL);

  gtk_widget_set_hexpand (heading, FALSE);
  g_object_set_data (G_OBJECT (heading), "tab", tab);
  g_object_bind_property (tab, "tooltip", heading, "tooltip-markup", G_BINDING_SYNC_CREATE);
  gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("Close Tab"), -1);
  g_signal_connect_swapped (button, "clicked", G_CALLBACK (close_tab), heading);
  g_signal_connect_swapped (middle, "released", G_CALLBACK (close_tab), heading);
  gtk_widget_add_controller (heading, middle);
  gtk_box_append (GTK_BOX (heading),
                  g_object_new (GTK_TYPE_LABEL, "single-line-mode", TRUE, "hexpand", TRUE, NULL));
  gtk_box_append (GTK_BOX (heading), button);
  return heading;
}

static void
on_attached (GtkNotebook *strip, AdwTabPage *tab, int position)
{
  GtkWidget *page = adw_bin_new ();
  GtkWidget *heading = make_heading (tab);

  g_object_set_data (G_OBJECT (page), "tab", tab);
  g_signal_handlers_block_by_func (strip, on_switched, NULL);
  gtk_notebook_insert_page (strip, page, heading, position);
  g_signal_handlers_unblock_by_func (strip, on_switched, NULL);
  gtk_notebook_set_tab_reorderable (strip, page, TRUE);
  g_signal_connect_object (tab, "notify::title", G_CALLBACK (show_title), heading,
                           G_CONNECT_SWAPPED);
  show_title (heading);
  follow_selection (strip);
}

static void
on_detached (GtkNotebook *strip, AdwTabPage *tab)
{
  g_signal_handlers_block_by_func (strip, on_switched, NULL);
  gtk_notebook_remove_page (strip, position_of (strip, tab));
  g_signal_handlers_unblock_by_func (strip, on_switched, NULL);
  follow_selection (strip);
}

void
lv_tab_strip_bind (GtkNotebook *strip, AdwTabView *view)
{
  g_object_set_data (G_OBJECT (strip), "view", view);
  g_signal_connect_after (strip, "switch-page", G_CALLBACK (on_switched), NULL);
  g_signal_connect (strip, "page-reordered", G_CALLBACK (on_reordered), NULL);
  g_signal_connect_object (view, "page-attached", G_CALLBACK (on_attached), strip,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (view, "page-detached", G_CALLBACK (on_detached), strip,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (view, "notify::selected-page", G_CALLBACK (follow_selection), strip,
                           G_CONNECT_SWAPPED);
}
