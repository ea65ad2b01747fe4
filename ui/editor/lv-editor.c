#include "editor/lv-editor.h"

#include <glib/gi18n-lib.h>

#include "common/lv-palette.h"

struct _LvEditor
{
  LvPane parent_instance;
  GtkWidget *view;
};

G_DEFINE_FINAL_TYPE (LvEditor, lv_editor, LV_TYPE_PANE)

static void
lv_editor_document_changed (LvPane *pane)
{
  LvDocument *document = lv_pane_get_document (pane);
  GtkSourceBuffer *buffer = document != NULL ? lv_document_get_buffer (document) : NULL;

  gtk_text_view_set_buffer (GTK_TEXT_VIEW (LV_EDITOR (pane)->view), GTK_TEXT_BUFFER (buffer));
  if (buffer != NULL)
    gtk_source_buffer_set_style_scheme (buffer, lv_palette_scheme_for (GTK_WIDGET (pane)));
}

static gboolean
lv_editor_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (LV_EDITOR (widget)->view);
}

static void
lv_editor_class_init (LvEditorClass *class)
{
  LV_PANE_CLASS (class)->document_changed = lv_editor_document_changed;
  GTK_WIDGET_CLASS (class)->grab_focus = lv_editor_grab_focus;
}

static void
lv_editor_init (LvEditor *self)
{
  self->view =
      g_object_new (GTK_SOURCE_TYPE_VIEW, "monospace", TRUE, "show-line-numbers", TRUE, NULL);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->view), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("Source editor"), -1);
  adw_bin_set_child (ADW_BIN (self),
                     g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", self->view, NULL));
  lv_pane_watch (LV_PANE (self), "focus-requested", G_CALLBACK (gtk_widget_grab_focus));
}
