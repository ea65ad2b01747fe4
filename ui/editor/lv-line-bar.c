#include "editor/lv-line-bar.h"

#include <glib/gi18n-lib.h>

struct _LvLineBar
{
  AdwBin parent_instance;
  GtkWidget *entry;
  GtkLabel *advice;
  LvCodeView *view;
};

G_DEFINE_FINAL_TYPE (LvLineBar, lv_line_bar, ADW_TYPE_BIN)

static GtkTextBuffer *
get_buffer (LvLineBar *self)
{
  return gtk_text_view_get_buffer (GTK_TEXT_VIEW (self->view));
}

void
lv_line_bar_open (LvLineBar *self, LvCodeView *view)
{
  g_autofree char *advice = NULL;

  self->view = view;
  advice = g_strdup_printf (_ ("Type a number from 1 to %d"),
                            gtk_text_buffer_get_line_count (get_buffer (self)));
  gtk_label_set_text (self->advice, advice);
  gtk_editable_set_text (GTK_EDITABLE (self->entry), "");
  gtk_widget_remove_css_class (self->entry, "error");
  gtk_widget_set_visible (GTK_WIDGET (self), TRUE);
  gtk_widget_grab_focus (self->entry);
}

static gboolean
parse_number (char *text, guint64 *number)
{
  return text != NULL
         && g_ascii_string_to_unsigned (g_strstrip (text), 10, 1, G_MAXINT, number, NULL);
}

/* place = line [ ":" column ]. One that is past the end is taken as the end. */
static void
go (LvLineBar *self)
{
  g_auto (GStrv) parts = g_strsplit (gtk_editable_get_text (GTK_EDITABLE (self->entry)), ":", 2);
  GtkTextBuffer *buffer = get_buffer (self);
  guint64 line, column = 1;
  GtkTextIter place;

  if (!parse_number (parts[0], &line) || (parts[1] != NULL && !parse_number (parts[1], &column)))
    {
      gtk_widget_add_css_class (self->entry, "error");
      gtk_widget_error_bell (self->entry);
      return;
    }
  gtk_text_buffer_get_iter_at_line_offset (buffer, &place, line - 1, column - 1);
  gtk_text_buffer_place_cursor (buffer, &place);
  lv_code_view_reveal (self->view, gtk_text_buffer_get_insert (buffer));
  gtk_widget_activate_action (GTK_WIDGET (self), "editor.close-bars", NULL);
}

static void
lv_line_bar_class_init (LvLineBarClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/lavagna/Lavagna/editor/lv-line-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, LvLineBar, entry);
  gtk_widget_class_bind_template_child (widget_class, LvLineBar, advice);
  gtk_widget_class_bind_template_callback (widget_class, go);
}

static void
lv_line_bar_init (LvLineBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
