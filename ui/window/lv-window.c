/* The window as a widget: it hands the current page's document to the panes, and shows its state.
 */
#include "window/lv-window-private.h"

#include <glib/gi18n-lib.h>

#include "common/lv-internals.h"
#include "gallery/lv-gallery.h"
#include "host/lv-files.h"
#include "run/lv-run-controls.h"
#include "run/lv-run-status.h"
#include "run/lv-step-bar.h"
#include "window/lv-focus.h"
#include "window/lv-language-picker.h"
#include "window/lv-settings.h"
#include "window/lv-tab-strip.h"

G_DEFINE_FINAL_TYPE (LvWindow, lv_window, ADW_TYPE_APPLICATION_WINDOW)

LvTabs *
lv_window_get_tabs (LvWindow *self)
{
  return self->tabs;
}

LvDocument *
lv_window_get_document (LvWindow *self)
{
  return lv_pane_get_document (self->run_controls);
}

static void
show_document (LvWindow *self, LvDocument *document)
{
  lv_pane_set_document (self->run_controls, document);
  lv_pane_set_document (self->language_picker, document);
  lv_pane_set_document (self->step_bar, document);
  lv_pane_set_document (self->run_status, document);
  lv_workspace_show_document (self->workspace, document);
}

static void
show_status (LvWindow *self, LvPage *page)
{
  static const char *const endings[] = {
    [LV_LINE_ENDING_LF] = "LF",
    [LV_LINE_ENDING_CRLF] = "CRLF",
    [LV_LINE_ENDING_CR] = "CR",
  };
  LvDocument *document = lv_page_get_document (page);
  GtkTextBuffer *buffer = GTK_TEXT_BUFFER (lv_document_get_buffer (document));
  const LvTextFormat *format = lv_page_get_format (page);
  g_autofree char *title = g_strdup_printf ("%s%s – Lavagna", lv_page_is_unsaved (page) ? "• " : "",
                                            lv_page_get_name (page));
  g_autofree char *encoding =
      g_strdup_printf ("%s%s · %s", lv_encoding_name (format->encoding),
                       format->has_mark ? " BOM" : "", endings[format->line_ending]);
  g_autofree char *position = NULL;
  GtkTextIter cursor;

  gtk_text_buffer_get_iter_at_mark (buffer, &cursor, gtk_text_buffer_get_insert (buffer));
  position = g_strdup_printf (_ ("Ln %d, Col %d"), gtk_text_iter_get_line (&cursor) + 1,
                              gtk_text_iter_get_line_offset (&cursor) + 1);
  gtk_label_set_text (self->position, position);
  gtk_label_set_text (self->format, lv_document_is_saved (document) ? _ ("Compiled") : encoding);
  if (!g_str_equal (title, gtk_window_get_title (GTK_WINDOW (self))))
    gtk_window_set_title (GTK_WINDOW (self), title);
}

static void
on_tabs_changed (LvWindow *self)
{
  LvPage *page = lv_tabs_get_current (self->tabs);

  if (page == NULL)
    return;
  if (lv_page_get_document (page) != lv_window_get_document (self))
    {
      show_document (self, lv_page_get_document (page));
      lv_document_focus_editor (lv_page_get_document (page));
    }
  show_status (self, page);
  lv_window_update_actions (self, page);
}

static void
take_first_step (GtkWidget *window, const char *input)
{
  gtk_widget_activate_action (window, "run.stop", NULL);
  if (input != NULL)
    gtk_widget_activate_action (window, "run.prepare-input", "s", input);
  gtk_widget_activate_action (window, "run.step", NULL);
  gtk_window_present (GTK_WINDOW (window));
}

static void
on_input_read (GObject *source, GAsyncResult *result, gpointer data)
{
  g_autoptr (GtkWidget) window = data;
  g_autoptr (LvContents) input = lv_contents_finish (result, NULL);

  if (gtk_widget_get_realized (window))
    take_first_step (window, input != NULL ? input->text : NULL);
}

/* A test's program is stepped as it was run: with its options, and the input that lies beside it.
 */
static void
start_stepping (LvWindow *self, const LvTabState *state)
{
  LvDocument *document = lv_window_get_document (self);
  g_autofree char *input_path =
      state->path != NULL ? lv_file_with_extension (state->path, ".in") : NULL;

  lv_document_choose_language (document, state->language);
  g_object_set (document, "skip-check", state->skip_check, NULL);
  if (input_path == NULL)
    take_first_step (GTK_WIDGET (self), NULL);
  else
    lv_contents_read (input_path, NULL, lv_document_get_extensions (document), on_input_read,
                      g_object_ref (self));
}

static void
on_opened (LvWindow *self, const LvTabState *state)
{
  lv_window_show_gallery (self, FALSE);
  lv_document_focus_editor (lv_window_get_document (self));
  if (state->starts_stepping)
    start_stepping (self, state);
}

/* Changes made on another machine to a shared folder bring no event. */
static void
on_active_changed (LvWindow *self)
{
  if (gtk_window_is_active (GTK_WINDOW (self)) && lv_window_get_document (self) != NULL)
    lv_page_check_file (lv_tabs_get_current (self->tabs));
}

static void
on_example_chosen (LvWindow *self, const char *title, const char *text, const LvLanguage *language)
{
  /* A language that the title tells need not be chosen, and so follows Save As. */
  gboolean title_tells = lv_language_for_filename (title) == language;

  lv_tabs_open (self->tabs, lv_tab_state_for_text (title, text, title_tells ? NULL : language));
}

static void
choose_language (GtkWidget *window, const char *action, GVariant *id)
{
  const LvLanguage *language = lv_language_for_id (g_variant_get_string (id, NULL));
  LvDocument *document = lv_window_get_document (LV_WINDOW (window));

  if (language != NULL && language->family != NULL)
    g_settings_set_string (lv_settings (), "edition", language->id);
  if (document != NULL)
    lv_document_choose_language (document, language);
}

static void
change_gallery (GSimpleAction *action, GVariant *state, gpointer data)
{
  LvWindow *self = data;
  gboolean shown = g_variant_get_boolean (state);

  if (shown && adw_bin_get_child (self->gallery) == NULL)
    {
      adw_bin_set_child (self->gallery, g_object_new (LV_TYPE_GALLERY, NULL));
      g_signal_connect_object (adw_bin_get_child (self->gallery), "chosen",
                               G_CALLBACK (on_example_chosen), self, G_CONNECT_SWAPPED);
    }
  g_simple_action_set_state (action, state);
  gtk_widget_set_visible (GTK_WIDGET (self->gallery), shown);
  if (shown)
    lv_gallery_start_at (LV_GALLERY (adw_bin_get_child (self->gallery)),
                         lv_document_get_language (lv_window_get_document (self)));
}

void
lv_window_show_gallery (LvWindow *self, gboolean shown)
{
  g_action_group_change_action_state (G_ACTION_GROUP (self), "gallery",
                                      g_variant_new_boolean (shown));
}

static void
greet (LvWindow *self)
{
  const char *title, *text;
  const LvLanguage *language;

  lv_gallery_first_example (&title, &text, &language);
  on_example_chosen (self, title, text, language);
  lv_window_show_gallery (self, TRUE);
  lv_document_focus_editor (lv_window_get_document (self));
}

LvWindow *
lv_window_new (GtkApplication *application, GFile **files, int n_files)
{
  LvWindow *self = g_object_new (LV_TYPE_WINDOW, "application", application, NULL);
  gboolean has_tabs = lv_tabs_restore (self->tabs);

  for (int i = 0; i < n_files; i++)
    has_tabs |= lv_window_open_file (self, files[i]);
  if (!has_tabs)
    greet (self);
  return self;
}

static gboolean
lv_window_close_request (GtkWindow *window)
{
  if (!lv_tabs_ask_to_close (LV_WINDOW (window)->tabs))
    return GDK_EVENT_STOP;
  return GTK_WINDOW_CLASS (lv_window_parent_class)->close_request (window);
}

/* However the window ends, this comes first, while all its parts are still there. */
static void
lv_window_unrealize (GtkWidget *widget)
{
  LvWindow *self = LV_WINDOW (widget);
  int width, height;

  /* A notebook whose focused row is removed would pass the focus on as it is taken apart. */
  gtk_window_set_focus (GTK_WINDOW (self), NULL);
  lv_tabs_shut_down (self->tabs);
  show_document (self, NULL);
  gtk_window_get_default_size (GTK_WINDOW (self), &width, &height);
  g_settings_set (lv_settings (), "window-size", "(ii)", width, height);
  g_settings_set_boolean (lv_settings (), "window-maximised",
                          gtk_window_is_maximized (GTK_WINDOW (self)));
  g_settings_apply (lv_settings ());
  GTK_WIDGET_CLASS (lv_window_parent_class)->unrealize (widget);
}

static void
lv_window_finalize (GObject *object)
{
  LvWindow *self = LV_WINDOW (object);

  gtk_style_context_remove_provider_for_display (gdk_display_get_default (),
                                                 GTK_STYLE_PROVIDER (self->zoom_style));
  g_object_unref (self->zoom_style);
  g_clear_pointer (&self->hidden_chrome, g_ptr_array_unref);
  G_OBJECT_CLASS (lv_window_parent_class)->finalize (object);
}

static void
lv_window_class_init (LvWindowClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->finalize = lv_window_finalize;
  GTK_WINDOW_CLASS (class)->close_request = lv_window_close_request;
  widget_class->unrealize = lv_window_unrealize;

  g_type_ensure (LV_TYPE_LANGUAGE_PICKER);
  g_type_ensure (LV_TYPE_RUN_CONTROLS);
  g_type_ensure (LV_TYPE_RUN_STATUS);
  g_type_ensure (LV_TYPE_STEP_BAR);
  g_type_ensure (LV_TYPE_WORKSPACE);
  gtk_widget_class_install_action (widget_class, "win.choose-language", "s", choose_language);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/lavagna/Lavagna/window/lv-window.ui");
  gtk_widget_class_bind_template_child (widget_class, LvWindow, workspace);
  gtk_widget_class_bind_template_child (widget_class, LvWindow, tab_strip);
  gtk_widget_class_bind_template_child (widget_class, LvWindow, open_button);
  gtk_widget_class_bind_template_child (widget_class, LvWindow, gallery);
  gtk_widget_class_bind_template_child (widget_class, LvWindow, run_controls);
  gtk_widget_class_bind_template_child (widget_class, LvWindow, language_picker);
  gtk_widget_class_bind_template_child (widget_class, LvWindow, step_bar);
  gtk_widget_class_bind_template_child (widget_class, LvWindow, run_status);
  gtk_widget_class_bind_template_child (widget_class, LvWindow, position);
  gtk_widget_class_bind_template_child (widget_class, LvWindow, format);
  gtk_widget_class_bind_template_child (widget_class, LvWindow, restore_button);
  gtk_widget_class_bind_template_child (widget_class, LvWindow, leave_button);
  gtk_widget_class_bind_template_child (widget_class, LvWindow, recent_menu);
}

static void
lv_window_init (LvWindow *self)
{
  static const GActionEntry gallery = { "gallery", NULL, NULL, "false", change_gallery };
  int width, height;

  gtk_widget_init_template (GTK_WIDGET (self));
  self->tabs = lv_workspace_get_tabs (self->workspace);
  lv_focus_keep (GTK_WINDOW (self), GTK_WIDGET (self->workspace));
  lv_tab_strip_bind (self->tab_strip, lv_tabs_get_view (self->tabs));
  lv_internals_name_arrow (ADW_SPLIT_BUTTON (self->open_button), _ ("Recent Files"));
  g_signal_connect_object (self->tabs, "changed", G_CALLBACK (on_tabs_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->tabs, "opened", G_CALLBACK (on_opened), self, G_CONNECT_SWAPPED);
  g_signal_connect (self, "notify::is-active", G_CALLBACK (on_active_changed), NULL);

  g_action_map_add_action_entries (G_ACTION_MAP (self), &gallery, 1, self);
  lv_window_init_files (self);
  lv_window_init_view (self);

  g_settings_get (lv_settings (), "window-size", "(ii)", &width, &height);
  gtk_window_set_default_size (GTK_WINDOW (self), width, height);
  if (g_settings_get_boolean (lv_settings (), "window-maximised"))
    gtk_window_maximize (GTK_WINDOW (self));
}
