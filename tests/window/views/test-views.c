#include "views/test-views.h"

void
lv_test_place_cursor (LvDocument *document, int line, int column)
{
  GtkTextBuffer *buffer = GTK_TEXT_BUFFER (lv_document_get_buffer (document));
  GtkTextIter place;

  gtk_text_buffer_get_iter_at_line_offset (buffer, &place, line, column);
  gtk_text_buffer_place_cursor (buffer, &place);
}

LvDocument *
lv_test_open_assignments (LvWindow *window, guint n_lines)
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; i < n_lines; i++)
    g_string_append_printf (text, "x%u = 1 + %u\n", i, i);
  return lv_test_open_text (window, "long.py", text->str);
}

char *
lv_test_copied_text (gpointer widget)
{
  GdkContentProvider *content = gdk_clipboard_get_content (gtk_widget_get_clipboard (widget));
  g_auto (GValue) value = G_VALUE_INIT;

  g_value_init (&value, G_TYPE_STRING);
  g_assert_true (gdk_content_provider_get_value (content, &value, NULL));
  return g_value_dup_string (&value);
}

GPtrArray *
lv_test_controllers (gpointer widget, GType type)
{
  g_autoptr (GListModel) controllers = gtk_widget_observe_controllers (widget);
  GPtrArray *found = g_ptr_array_new ();

  for (guint i = 0; i < g_list_model_get_n_items (controllers); i++)
    {
      g_autoptr (GObject) controller = g_list_model_get_item (controllers, i);

      if (G_OBJECT_TYPE (controller) == type)
        g_ptr_array_add (found, controller);
    }
  return found;
}

void
lv_test_point (gpointer widget, double x, double y)
{
  g_autoptr (GPtrArray) controllers =
      lv_test_controllers (widget, GTK_TYPE_EVENT_CONTROLLER_MOTION);

  for (guint i = 0; i < controllers->len; i++)
    g_signal_emit_by_name (controllers->pdata[i], "motion", x, y);
}

void
lv_test_press (LvWindow *window, gpointer widget, guint key)
{
  g_autoptr (GPtrArray) controllers = lv_test_controllers (widget, GTK_TYPE_EVENT_CONTROLLER_KEY);
  gboolean handled = FALSE;

  for (guint i = 0; i < controllers->len && !handled; i++)
    g_signal_emit_by_name (controllers->pdata[i], "key-pressed", key, 0, 0, &handled);
  g_assert_true (handled);
  lv_test_settle (window);
}
