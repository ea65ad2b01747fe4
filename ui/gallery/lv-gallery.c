#include "gallery/lv-gallery.h"

#include <glib/gi18n-lib.h>

struct _LvGallery
{
  GtkWidget parent_instance;
  GtkWidget *content;
  GtkWidget *close_button;
  GtkFlowBox *languages;
  GtkListBox *examples;
  GtkScrolledWindow *scroller;
  const LvLanguage *language; /* the one whose examples are listed */
};

G_DEFINE_FINAL_TYPE (LvGallery, lv_gallery, GTK_TYPE_WIDGET)

static guint chosen_signal;

/* Uncompressed resources are terminated, and stay where they are for as long as the program runs.
 */
static const char *
example_text (const LvLanguage *language, const LvExample *example)
{
  g_autofree char *path =
      g_strdup_printf ("/org/lavagna/Lavagna/examples/%s/%s", language->id, example->filename);
  g_autoptr (GBytes) bytes = g_resources_lookup_data (path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);

  return g_bytes_get_data (bytes, NULL);
}

void
lv_gallery_first_example (const char **title, const char **text, const LvLanguage **language)
{
  for (const LvLanguage *const *each = lv_languages (); *each != NULL; each++)
    for (const LvExample *example = (*each)->examples; example->filename != NULL; example++)
      if (example->greets)
        {
          *title = example->filename;
          *text = example_text (*each, example);
          *language = *each;
          return;
        }
  g_assert_not_reached ();
}

static void
describe (GtkWidget *widget, const char *name, const char *tooltip)
{
  gtk_widget_set_tooltip_text (widget, tooltip);
  gtk_accessible_update_property (GTK_ACCESSIBLE (widget), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

static GtkWidget *
new_example_row (const LvExample *example, guint number)
{
  g_autofree char *digits = g_strdup_printf ("%u", number);
  g_autofree char *title = g_markup_escape_text (_ (example->title), -1);
  g_autofree char *note = g_markup_escape_text (_ (example->note), -1);
  g_autofree char *tooltip = g_strdup_printf (_ ("Open a copy of %s"), example->filename);
  GtkWidget *row = g_object_new (ADW_TYPE_ACTION_ROW, "title", title, "subtitle", note,
                                 "activatable", TRUE, NULL);
  GtkWidget *badge =
      g_object_new (GTK_TYPE_LABEL, "label", digits, "valign", GTK_ALIGN_CENTER, NULL);

  gtk_widget_add_css_class (badge, "example-number");
  adw_action_row_add_prefix (ADW_ACTION_ROW (row), badge);
  describe (row, _ (example->title), tooltip);
  g_object_set_data (G_OBJECT (row), "example", (gpointer)example);
  return row;
}

static void
list_examples (LvGallery *self, const LvLanguage *language)
{
  GtkListBoxRow *row;
  guint count = 0;

  self->language = language;
  while ((row = gtk_list_box_get_row_at_index (self->examples, 0)) != NULL)
    gtk_list_box_remove (self->examples, GTK_WIDGET (row));
  for (const LvExample *example = language->examples; example->filename != NULL; example++)
    gtk_list_box_append (self->examples, new_example_row (example, ++count));
  gtk_adjustment_set_value (gtk_scrolled_window_get_vadjustment (self->scroller), 0);
}

static void
on_language_selected (LvGallery *self)
{
  g_autoptr (GList) selected = gtk_flow_box_get_selected_children (self->languages);

  if (selected != NULL)
    list_examples (self, lv_languages ()[gtk_flow_box_child_get_index (selected->data)]);
}

static void
on_example_activated (LvGallery *self, GtkListBoxRow *row)
{
  const LvExample *example = g_object_get_data (G_OBJECT (row), "example");

  g_signal_emit (self, chosen_signal, 0, example->filename, example_text (self->language, example),
                 self->language);
}

static void
add_language (LvGallery *self, const LvLanguage *language, gboolean is_chosen)
{
  g_autofree char *tooltip = g_strdup_printf (_ ("Show the examples in %s"), language->name);
  GtkWidget *choice =
      g_object_new (GTK_TYPE_FLOW_BOX_CHILD, "child", gtk_label_new (language->name), NULL);

  describe (choice, language->name, tooltip);
  gtk_flow_box_append (self->languages, choice);
  if (is_chosen)
    gtk_flow_box_select_child (self->languages, GTK_FLOW_BOX_CHILD (choice));
}

/* The languages are one stop for Tab, like radio buttons. A flow box would visit and select each,
 * so that only the examples of the last one could be reached. */
static gboolean
lv_gallery_focus (GtkWidget *widget, GtkDirectionType direction)
{
  LvGallery *self = LV_GALLERY (widget);
  gboolean is_on_language = gtk_widget_get_focus_child (GTK_WIDGET (self->languages)) != NULL;

  if (is_on_language && direction == GTK_DIR_TAB_FORWARD)
    return gtk_widget_child_focus (GTK_WIDGET (self->examples), direction);
  if (is_on_language && direction == GTK_DIR_TAB_BACKWARD)
    return gtk_widget_grab_focus (self->close_button);
  return GTK_WIDGET_CLASS (lv_gallery_parent_class)->focus (widget, direction);
}

/* Entering the languages as Tab would also tells their box where the arrow keys start from. */
static gboolean
lv_gallery_grab_focus (GtkWidget *widget)
{
  GtkWidget *languages = GTK_WIDGET (LV_GALLERY (widget)->languages);

  return gtk_widget_get_focus_child (languages) != NULL
         || gtk_widget_child_focus (languages, GTK_DIR_TAB_FORWARD);
}

void
lv_gallery_start_at (LvGallery *self, const LvLanguage *language)
{
  for (int i = 0; lv_languages ()[i] != NULL; i++)
    if (lv_languages ()[i] == language)
      gtk_flow_box_select_child (self->languages,
                                 gtk_flow_box_get_child_at_index (self->languages, i));
  gtk_widget_grab_focus (GTK_WIDGET (self));
}

static void
lv_gallery_dispose (GObject *object)
{
  gtk_widget_dispose_template (GTK_WIDGET (object), LV_TYPE_GALLERY);
  G_OBJECT_CLASS (lv_gallery_parent_class)->dispose (object);
}

static void
lv_gallery_class_init (LvGalleryClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = lv_gallery_dispose;
  widget_class->grab_focus = lv_gallery_grab_focus;
  widget_class->focus = lv_gallery_focus;
  chosen_signal = g_signal_new ("chosen", LV_TYPE_GALLERY, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                G_TYPE_NONE, 3, G_TYPE_STRING, G_TYPE_STRING, G_TYPE_POINTER);
  gtk_widget_class_set_css_name (widget_class, "gallery");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
  gtk_widget_class_set_layout_manager_type (widget_class, GTK_TYPE_BIN_LAYOUT);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/lavagna/Lavagna/gallery/lv-gallery.ui");
  gtk_widget_class_bind_template_child (widget_class, LvGallery, content);
  gtk_widget_class_bind_template_child (widget_class, LvGallery, close_button);
  gtk_widget_class_bind_template_child (widget_class, LvGallery, languages);
  gtk_widget_class_bind_template_child (widget_class, LvGallery, examples);
  gtk_widget_class_bind_template_child (widget_class, LvGallery, scroller);
  gtk_widget_class_bind_template_callback (widget_class, on_language_selected);
  gtk_widget_class_bind_template_callback (widget_class, on_example_activated);
}

static void
lv_gallery_init (LvGallery *self)
{
  const char *title;
  const char *text;
  const LvLanguage *first;

  lv_gallery_first_example (&title, &text, &first);
  gtk_widget_init_template (GTK_WIDGET (self));
  for (const LvLanguage *const *language = lv_languages (); *language != NULL; language++)
    add_language (self, *language, *language == first);
}
