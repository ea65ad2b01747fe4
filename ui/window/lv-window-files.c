/* The window's actions on files and tabs, its recent files, and files dropped on it. */
#include "window/lv-window-private.h"

#include <glib/gi18n-lib.h>

#include "common/lv-dialogs.h"
#include "grading/lv-grading-window.h"
#include "tokens/lv-lexer-window.h"
#include "window/lv-settings.h"

static void
open_path (GtkWidget *window, const char *path)
{
  lv_tabs_open (LV_WINDOW (window)->tabs, lv_tab_state_for_path (path));
}

gboolean
lv_window_open_file (LvWindow *self, GFile *file)
{
  const char *path = lv_require_path (GTK_WIDGET (self), file);

  if (path != NULL)
    open_path (GTK_WIDGET (self), path);
  return path != NULL;
}

static void
activate_open (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  lv_choose_file (window, _ ("Open a Program"), open_path);
}

static void
activate_open_path (GSimpleAction *action, GVariant *path, gpointer window)
{
  open_path (window, g_variant_get_string (path, NULL));
}

static void
activate_open_uri (GSimpleAction *action, GVariant *uri, gpointer window)
{
  g_autoptr (GFile) file = g_file_new_for_uri (g_variant_get_string (uri, NULL));

  lv_window_open_file (window, file);
}

/* It takes `state`. */
static void
open_to_step (LvWindow *self, LvTabState *state, const char *language, gboolean skip_check)
{
  state->language = lv_language_for_id (language);
  state->skip_check = skip_check;
  state->starts_stepping = TRUE;
  lv_tabs_open (self->tabs, state);
}

static void
activate_open_to_step (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  const char *path, *language;
  gboolean skip_check;

  g_variant_get (parameter, "(&s&sb)", &path, &language, &skip_check);
  open_to_step (window, lv_tab_state_for_path (path), language, skip_check);
}

static void
activate_open_text_to_step (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  const char *title, *text, *input, *language;
  gboolean skip_check;

  g_variant_get (parameter, "(&s&s&s&sb)", &title, &text, &input, &language, &skip_check);

  LvTabState *state = lv_tab_state_for_text (title, text, NULL);

  if (*input != '\0')
    state->input = g_bytes_new_take (g_strdup (input), strlen (input));
  open_to_step (window, state, language, skip_check);
}

static void
activate_new (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  lv_tabs_add_empty (LV_WINDOW (window)->tabs);
  lv_window_show_gallery (window, FALSE);
}

static LvPage *
current_page (LvWindow *self)
{
  return lv_tabs_get_current (self->tabs);
}

static void
activate_save (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  lv_page_save (current_page (window));
}

static void
activate_save_as (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  lv_page_save_as (current_page (window));
}

static void
activate_save_compiled (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  lv_page_save_compiled (current_page (window));
}

static void
activate_close_tab (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  AdwTabView *view = lv_tabs_get_view (LV_WINDOW (window)->tabs);

  adw_tab_view_close_page (view, adw_tab_view_get_selected_page (view));
}

static void
activate_switch_tab (GSimpleAction *action, GVariant *distance, gpointer window)
{
  lv_tabs_switch (LV_WINDOW (window)->tabs, g_variant_get_int32 (distance));
}

static void
activate_editor (GSimpleAction *action, GVariant *name, gpointer window)
{
  g_autofree char *detailed = g_strconcat ("editor.", g_variant_get_string (name, NULL), NULL);

  gtk_widget_activate_action (lv_page_get_editor (current_page (window)), detailed, NULL);
}

static void
activate_tokenize (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  lv_lexer_window_choose_file (window);
}

static void
activate_grade (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  LvDocument *document = lv_window_get_document (window);

  lv_grading_window_present (window, document != NULL ? lv_document_get_language (document)
                                                      : lv_languages ()[0]);
}

static void
enable (LvWindow *self, const char *name, gboolean enabled)
{
  g_simple_action_set_enabled (
      G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), name)), enabled);
}

void
lv_window_update_actions (LvWindow *self, LvPage *page)
{
  LvDocument *document = page != NULL ? lv_page_get_document (page) : NULL;
  gboolean has_text = document != NULL && !lv_document_is_saved (document);

  enable (self, "save", has_text);
  enable (self, "save-as", has_text);
  enable (self, "save-compiled",
          has_text && lv_document_get_language (document)->saved_extension != NULL);
  enable (self, "editor", document != NULL && !lv_document_is_withheld (document));
  enable (self, "close-tab", page != NULL);
  enable (self, "switch-tab", page != NULL);
  enable (self, "gallery", page != NULL);
}

static void
add_recent_item (LvWindow *self, const char *uri)
{
  g_autofree char *path = g_filename_from_uri (uri, NULL, NULL);
  g_autofree char *folder = g_path_get_dirname (path ?: "");
  g_autofree char *folder_name = g_filename_display_basename (folder);
  g_autofree char *name = g_filename_display_basename (path ?: uri);
  g_autoptr (GString) label = g_string_new (NULL);
  g_autoptr (GMenuItem) item = NULL;

  g_string_printf (label, "%s — %s", name, folder_name);
  /* A menu takes a single underscore for the mark of a mnemonic. */
  g_string_replace (label, "_", "__", 0);
  item = g_menu_item_new (label->str, NULL);
  g_menu_item_set_action_and_target (item, "win.open-uri", "s", uri);
  g_menu_append_item (self->recent_menu, item);
}

static void
list_recent (LvWindow *self)
{
  g_auto (GStrv) uris = g_settings_get_strv (lv_settings (), "recent-files");

  g_menu_remove_all (self->recent_menu);
  for (char **uri = uris; *uri != NULL; uri++)
    add_recent_item (self, *uri);
  /* An item whose action does not exist is shown as insensitive. */
  if (uris[0] == NULL)
    g_menu_append (self->recent_menu, _ ("No Recent Files"), "win.none");
}

static gboolean
on_drop (LvWindow *self, const GValue *value)
{
  g_autoptr (GSList) files = gdk_file_list_get_files (g_value_get_boxed (value));

  for (GSList *file = files; file != NULL; file = file->next)
    lv_window_open_file (self, file->data);
  return TRUE;
}

/* The window looks first, or the editor would take a dropped file for its name. */
static void
accept_drops (LvWindow *self)
{
  GtkDropTarget *target = gtk_drop_target_new (GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

  gtk_event_controller_set_propagation_phase (GTK_EVENT_CONTROLLER (target), GTK_PHASE_CAPTURE);
  g_signal_connect_object (target, "drop", G_CALLBACK (on_drop), self, G_CONNECT_SWAPPED);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (target));
}

void
lv_window_init_files (LvWindow *self)
{
  static const GActionEntry entries[] = {
    { "new", activate_new },
    { "open", activate_open },
    { "open-path", activate_open_path, "s" },
    { "open-uri", activate_open_uri, "s" },
    { "open-to-step", activate_open_to_step, "(ssb)" },
    { "open-text-to-step", activate_open_text_to_step, "(ssssb)" },
    { "save", activate_save },
    { "save-as", activate_save_as },
    { "save-compiled", activate_save_compiled },
    { "close-tab", activate_close_tab },
    { "switch-tab", activate_switch_tab, "i" },
    { "editor", activate_editor, "s" },
    { "tokenize", activate_tokenize },
    { "grade", activate_grade },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
  lv_window_update_actions (self, NULL);
  g_signal_connect_object (lv_settings (), "changed::recent-files", G_CALLBACK (list_recent), self,
                           G_CONNECT_SWAPPED);
  list_recent (self);
  accept_drops (self);
}
