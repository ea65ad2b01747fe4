#include "reference/lv-reference-pane.h"

#include <glib/gi18n-lib.h>

#include "common/lv-markup.h"

struct _LvReferencePane
{
  LvPane parent_instance;
  GtkLabel *language_name;
  GtkWidget *scroller;
  GtkViewport *viewport;
  const LvLanguage *language; /* whose card is shown, or NULL */
};

G_DEFINE_FINAL_TYPE (LvReferencePane, lv_reference_pane, LV_TYPE_PANE)

static GtkLabel *
add_label (GtkBox *card, const char *css_class)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "wrap", TRUE, "wrap-mode",
                                   PANGO_WRAP_WORD_CHAR, NULL);

  gtk_widget_add_css_class (label, css_class);
  gtk_box_append (card, label);
  return GTK_LABEL (label);
}

static void
add_row (GtkBox *card, const LvCardRow *row)
{
  if (row->code != NULL)
    gtk_label_set_text (add_label (card, "code"), row->code);
  lv_markup_set_label (add_label (card, row->code != NULL ? "meaning" : "topic"), _ (row->meaning));
}

static GtkWidget *
make_card (const LvLanguage *language)
{
  GtkWidget *card = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);

  for (const LvCardRow *row = language->card; row != NULL && row->meaning != NULL; row++)
    add_row (GTK_BOX (card), row);
  return card;
}

/* The pane is hidden most of the time, so a card is made only when it can be seen. */
static void
refresh (LvPane *pane)
{
  LvReferencePane *self = LV_REFERENCE_PANE (pane);
  LvDocument *document = lv_pane_get_document (pane);
  const LvLanguage *language = document != NULL ? lv_document_get_language (document) : NULL;

  if (language == self->language || !gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;
  self->language = language;
  gtk_label_set_text (self->language_name, language != NULL ? language->name : "");
  gtk_viewport_set_child (self->viewport, language != NULL ? make_card (language) : NULL);
}

static gboolean
lv_reference_pane_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (LV_REFERENCE_PANE (widget)->scroller);
}

static void
lv_reference_pane_class_init (LvReferencePaneClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  LV_PANE_CLASS (class)->document_changed = refresh;
  widget_class->grab_focus = lv_reference_pane_grab_focus;
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
  gtk_widget_class_set_template_from_resource (
      widget_class, "/org/lavagna/Lavagna/reference/lv-reference-pane.ui");
  gtk_widget_class_bind_template_child (widget_class, LvReferencePane, language_name);
  gtk_widget_class_bind_template_child (widget_class, LvReferencePane, scroller);
  gtk_widget_class_bind_template_child (widget_class, LvReferencePane, viewport);
  gtk_widget_class_bind_template_callback (widget_class, refresh);
}

static void
lv_reference_pane_init (LvReferencePane *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  lv_pane_watch (LV_PANE (self), "notify::language", G_CALLBACK (refresh));
}
