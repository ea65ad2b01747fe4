#include "common/lv-narrator.h"

#include <glib/gi18n-lib.h>

/* The text is in a text view that is never laid out. A label would not do: asked for its text "to
 * the end", one of GTK 4.8 answers with nothing. */
struct _LvNarrator
{
  GtkWidget parent_instance;

  GtkWidget *view;
};

G_DEFINE_FINAL_TYPE (LvNarrator, lv_narrator, GTK_TYPE_WIDGET)

void
lv_narrator_tell (LvNarrator *self, const char *text)
{
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (GTK_TEXT_VIEW (self->view));
  g_autofree char *told = NULL;

  g_object_get (buffer, "text", &told, NULL);
  if (!g_str_equal (text, told))
    gtk_text_buffer_set_text (buffer, text, -1);
}

static void
lv_narrator_dispose (GObject *object)
{
  g_clear_pointer (&LV_NARRATOR (object)->view, gtk_widget_unparent);
  G_OBJECT_CLASS (lv_narrator_parent_class)->dispose (object);
}

static void
lv_narrator_class_init (LvNarratorClass *class)
{
  G_OBJECT_CLASS (class)->dispose = lv_narrator_dispose;
}

static void
lv_narrator_init (LvNarrator *self)
{
  self->view = g_object_new (GTK_TYPE_TEXT_VIEW, "editable", FALSE, "focusable", FALSE, NULL);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->view), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("Summary"), -1);
  gtk_widget_set_child_visible (self->view, FALSE);
  gtk_widget_set_parent (self->view, GTK_WIDGET (self));
}
