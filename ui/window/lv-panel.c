#include "window/lv-panel.h"

#include <glib/gi18n-lib.h>

#include "common/lv-internals.h"
#include "problems/lv-problems-pane.h"
#include "run/lv-console-pane.h"
#include "run/lv-input-pane.h"
#include "window/lv-focus.h"

struct _LvPanel
{
  LvPane parent_instance;

  GtkNotebook *notebook;
  GtkWidget *problems;
  GtkLabel *problems_label;
};

G_DEFINE_FINAL_TYPE (LvPanel, lv_panel, LV_TYPE_PANE)

gboolean
lv_panel_select (LvPanel *self, const char *name)
{
  GtkWidget *page;

  for (int i = 0; (page = gtk_notebook_get_nth_page (self->notebook, i)) != NULL; i++)
    if (g_str_equal (gtk_widget_get_name (page), name))
      {
        gtk_notebook_set_current_page (self->notebook, i);
        return TRUE;
      }
  return FALSE;
}

static GtkWidget *
current_page (LvPanel *self)
{
  return gtk_notebook_get_nth_page (self->notebook, gtk_notebook_get_current_page (self->notebook));
}

static gboolean
lv_panel_grab_focus (GtkWidget *widget)
{
  LvPanel *self = LV_PANEL (widget);

  return lv_focus_enter (current_page (self))
         || gtk_widget_grab_focus (GTK_WIDGET (self->notebook));
}

static gboolean
enter_page (gpointer panel)
{
  if (gtk_widget_get_mapped (panel))
    gtk_widget_grab_focus (panel);
  return G_SOURCE_REMOVE;
}

/* The notebook is about to take the focus for its tabs, where nothing can be typed. */
static void
on_pressed (LvPanel *self, int n_presses, double x, double y)
{
  GtkWidget *page = current_page (self);
  GtkWidget *picked = gtk_widget_pick (GTK_WIDGET (self), x, y, GTK_PICK_DEFAULT);

  if (picked != NULL && picked != page && !gtk_widget_is_ancestor (picked, page))
    g_idle_add_full (G_PRIORITY_HIGH, enter_page, g_object_ref (self), g_object_unref);
}

static void
on_present (LvPanel *self, GtkWidget *page)
{
  lv_panel_select (self, gtk_widget_get_name (page));
  lv_pane_present (LV_PANE (self));
}

/* A notebook calls each of its tabs "Tab" to a screen reader, whatever its label. */
static void
name_tabs (LvPanel *self)
{
  GtkWidget *page;

  for (int i = 0; (page = gtk_notebook_get_nth_page (self->notebook, i)) != NULL; i++)
    {
      GtkWidget *label = gtk_notebook_get_tab_label (self->notebook, page);
      g_autofree char *name =
          g_strdup_printf (_ ("%s tab"), gtk_label_get_text (GTK_LABEL (label)));

      gtk_accessible_update_property (GTK_ACCESSIBLE (lv_internals_get_notebook_tab (label)),
                                      GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
    }
}

static void
on_count_changed (LvPanel *self)
{
  g_autofree char *label = NULL;
  guint count;

  g_object_get (self->problems, "count", &count, NULL);
  label = g_strdup_printf (_ ("Problems (%u)"), count);
  gtk_label_set_text (self->problems_label, count > 0 ? label : _ ("Problems"));
  name_tabs (self);
}

/* If a row went away with the focus, the notebook believes that it still has it, and would pass it
 * from page to page without a window. */
static void
lv_panel_unroot (GtkWidget *widget)
{
  gtk_widget_set_focus_child (GTK_WIDGET (LV_PANEL (widget)->notebook), NULL);
  GTK_WIDGET_CLASS (lv_panel_parent_class)->unroot (widget);
}

static void
lv_panel_class_init (LvPanelClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  widget_class->grab_focus = lv_panel_grab_focus;
  widget_class->unroot = lv_panel_unroot;
  g_type_ensure (LV_TYPE_CONSOLE_PANE);
  g_type_ensure (LV_TYPE_INPUT_PANE);
  g_type_ensure (LV_TYPE_PROBLEMS_PANE);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/lavagna/Lavagna/window/lv-panel.ui");
  gtk_widget_class_bind_template_child (widget_class, LvPanel, notebook);
  gtk_widget_class_bind_template_child (widget_class, LvPanel, problems);
  gtk_widget_class_bind_template_child (widget_class, LvPanel, problems_label);
  gtk_widget_class_bind_template_callback (widget_class, on_pressed);
}

static void
lv_panel_init (LvPanel *self)
{
  GtkWidget *page;

  gtk_widget_init_template (GTK_WIDGET (self));
  for (int i = 0; (page = gtk_notebook_get_nth_page (self->notebook, i)) != NULL; i++)
    if (LV_IS_PANE (page))
      {
        g_object_bind_property (self, "document", page, "document", G_BINDING_DEFAULT);
        g_signal_connect_object (page, "present", G_CALLBACK (on_present), self, G_CONNECT_SWAPPED);
      }
  g_signal_connect_object (self->problems, "notify::count", G_CALLBACK (on_count_changed), self,
                           G_CONNECT_SWAPPED);
  name_tabs (self);
}
