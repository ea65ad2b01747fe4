#include "reference/lv-manual.h"

#include <glib/gi18n-lib.h>

#include "host/lv-files.h"
#include "host/lv-installation.h"
#include "reference/lv-markdown.h"

/* The README's last section lists the pages. */
#define CONTENTS_FILE "README.md"
#define CONTENTS_HEADING "## The manual\n"

struct _LvManual
{
  AdwWindow parent_instance;

  GtkStack *pages; /* those that were read on the way to the last, which is shown */
};

G_DEFINE_FINAL_TYPE (LvManual, lv_manual, ADW_TYPE_WINDOW)

static GtkWidget *
render_file (const char *path, const char *heading)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *text = lv_file_read_text (path, &error);
  g_autofree char *folder = g_path_get_dirname (path);

  if (text != NULL)
    return lv_markdown_render (strstr (text, heading) ?: text, folder);

  g_autofree char *name = g_filename_display_name (path);
  g_autofree char *cause = g_markup_printf_escaped ("%s: %s", name, error->message);

  return g_object_new (ADW_TYPE_STATUS_PAGE, "title", _ ("Could Not Open the Manual"),
                       "description", cause, NULL);
}

static void
show_page (LvManual *self, GtkWidget *page)
{
  gtk_stack_set_visible_child (self->pages, page);
  gtk_widget_grab_focus (gtk_scrolled_window_get_child (GTK_SCROLLED_WINDOW (page)));
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "manual.back",
                                 gtk_widget_get_prev_sibling (page) != NULL);
}

/* The page starts at `heading`, which may be empty. A picture has no least height, so the page is
 * given its natural one. */
static void
add_page (LvManual *self, const char *path, const char *heading)
{
  GtkWidget *viewport =
      g_object_new (GTK_TYPE_VIEWPORT, "child", render_file (path, heading), "vscroll-policy",
                    GTK_SCROLL_NATURAL, "scroll-to-focus", TRUE, "focusable", TRUE, NULL);
  GtkWidget *page = g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", viewport, "hscrollbar-policy",
                                  GTK_POLICY_NEVER, NULL);

  gtk_stack_add_child (self->pages, page);
  show_page (self, page);
}

static void
activate_open (GtkWidget *widget, const char *name, GVariant *uri)
{
  g_autofree char *path = g_filename_from_uri (g_variant_get_string (uri, NULL), NULL, NULL);

  add_page (LV_MANUAL (widget), path, "");
}

static void
activate_back (GtkWidget *widget, const char *name, GVariant *parameter)
{
  LvManual *self = LV_MANUAL (widget);
  GtkWidget *page = gtk_stack_get_visible_child (self->pages);

  show_page (self, gtk_widget_get_prev_sibling (page));
  gtk_stack_remove (self->pages, page);
}

static void
activate_contents (GtkWidget *widget, const char *name, GVariant *parameter)
{
  GtkStack *pages = LV_MANUAL (widget)->pages;

  while (gtk_widget_get_prev_sibling (gtk_stack_get_visible_child (pages)) != NULL)
    activate_back (widget, name, NULL);
}

static void
lv_manual_class_init (LvManualClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/lavagna/Lavagna/reference/lv-manual.ui");
  gtk_widget_class_bind_template_child (widget_class, LvManual, pages);
  gtk_widget_class_install_action (widget_class, "manual.open", "s", activate_open);
  gtk_widget_class_install_action (widget_class, "manual.back", NULL, activate_back);
  gtk_widget_class_install_action (widget_class, "manual.contents", NULL, activate_contents);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Left, GDK_ALT_MASK, "manual.back",
                                       NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Home, GDK_ALT_MASK, "manual.contents",
                                       NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
lv_manual_init (LvManual *self)
{
  g_autofree char *folder = lv_installation_folder (LV_FOLDER_MANUAL);
  g_autofree char *path = g_build_filename (folder, CONTENTS_FILE, NULL);

  gtk_widget_init_template (GTK_WIDGET (self));
  add_page (self, path, CONTENTS_HEADING);
}

void
lv_manual_present (GtkWindow *parent)
{
  g_autoptr (GList) windows = gtk_window_list_toplevels ();
  GtkWindow *manual = NULL;

  for (GList *link = windows; link != NULL; link = link->next)
    if (LV_IS_MANUAL (link->data) && gtk_window_get_transient_for (link->data) == parent)
      manual = link->data;
  gtk_window_present (manual ?: g_object_new (LV_TYPE_MANUAL, "transient-for", parent, NULL));
}
