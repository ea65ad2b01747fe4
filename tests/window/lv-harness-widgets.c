/* The helpers that find widgets and read them. */
#include "lv-harness.h"

typedef gboolean (*Predicate) (GtkWidget *widget, gconstpointer wanted);

static GtkWidget *
find (GtkWidget *widget, Predicate matches, gconstpointer wanted)
{
  GtkWidget *found = matches (widget, wanted) ? widget : NULL;

  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL && found == NULL;
       child = gtk_widget_get_next_sibling (child))
    found = find (child, matches, wanted);
  return found;
}

static gboolean
has_type (GtkWidget *widget, gconstpointer type)
{
  return G_TYPE_CHECK_INSTANCE_TYPE (widget, *(const GType *)type);
}

gpointer
lv_test_find_type (gpointer root, GType type)
{
  return find (root, has_type, &type);
}

char *
lv_test_accessible_name (GtkWidget *widget)
{
  GtkAccessible *accessible = GTK_ACCESSIBLE (widget);

  if (!gtk_test_accessible_has_property (accessible, GTK_ACCESSIBLE_PROPERTY_LABEL))
    return NULL;
  /* GTK has no getter, but a comparison that fails returns the value that it found. */
  return gtk_test_accessible_check_property (accessible, GTK_ACCESSIBLE_PROPERTY_LABEL, "\n");
}

static gboolean
has_name (GtkWidget *widget, gconstpointer wanted)
{
  g_autofree char *name = GTK_IS_LABEL (widget) ? NULL : lv_test_accessible_name (widget);

  return g_strcmp0 (name, wanted) == 0;
}

gpointer
lv_test_find_named (gpointer root, const char *name)
{
  return find (root, has_name, name);
}

static gboolean
is_button_with_label (GtkWidget *widget, gconstpointer text)
{
  GtkLabel *label = GTK_IS_BUTTON (widget) ? lv_test_find_type (widget, GTK_TYPE_LABEL) : NULL;

  return label != NULL && g_str_equal (gtk_label_get_text (label), text);
}

gpointer
lv_test_find_button (gpointer root, const char *label)
{
  return find (root, is_button_with_label, label);
}

static gboolean
append_text (GtkWidget *widget, gconstpointer data)
{
  g_autofree char *text = NULL;

  if (!gtk_widget_get_mapped (widget))
    return FALSE;
  if (GTK_IS_LABEL (widget))
    text = g_strdup (gtk_label_get_text (GTK_LABEL (widget)));
  else if (GTK_IS_TEXT (widget))
    text = g_strdup (gtk_editable_get_text (GTK_EDITABLE (widget)));
  else if (GTK_IS_TEXT_VIEW (widget))
    g_object_get (gtk_text_view_get_buffer (GTK_TEXT_VIEW (widget)), "text", &text, NULL);
  if (text != NULL)
    g_string_append_printf ((GString *)data, "%s\n", text);
  return FALSE;
}

char *
lv_test_text_of (gpointer root)
{
  GString *text = g_string_new (NULL);

  find (root, append_text, text);
  return g_string_free (text, FALSE);
}

gboolean
lv_test_shows (gpointer root, const char *text)
{
  g_autofree char *shown = lv_test_text_of (root);

  return strstr (shown, text) != NULL;
}

gpointer
lv_test_find_window (GType type)
{
  g_autoptr (GList) windows = gtk_window_list_toplevels ();

  for (GList *window = windows; window != NULL; window = window->next)
    if (has_type (window->data, &type) && gtk_widget_get_visible (window->data))
      return window->data;
  return NULL;
}

void
lv_test_answer (const char *text, const char *id)
{
  AdwMessageDialog *dialog;

  LV_WAIT_UNTIL ((dialog = lv_test_find_window (ADW_TYPE_MESSAGE_DIALOG)) != NULL
                 && lv_test_shows (dialog, text));
  g_assert_true (adw_message_dialog_has_response (dialog, id));
  /* Closing gives the close response, as a press of the answer's button gives its own. */
  adw_message_dialog_set_close_response (dialog, id);
  gtk_window_close (GTK_WINDOW (dialog));
}
