#include "common/lv-dialogs.h"

#include <glib/gi18n-lib.h>

#include "lv-config.h"

/* Who waits for a file chooser. */
typedef struct
{
  GWeakRef widget;
  LvPathFunc callback;
  gboolean reports_cancel;
} Request;

/* Where the last choice was made, which is where the next one starts. */
static GFile *last_folder;

static GtkWindow *
window_of (GtkWidget *widget)
{
  return GTK_WINDOW (gtk_widget_get_root (widget));
}

static void
on_chosen (GtkFileChooser *chooser, int response, Request *request)
{
  g_autoptr (GtkWidget) widget = g_weak_ref_get (&request->widget);
  g_autoptr (GFile) file =
      response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file (chooser) : NULL;
  const char *path = file != NULL ? g_file_peek_path (file) : NULL;

  if (path != NULL)
    {
      g_autoptr (GFile) folder = g_file_get_parent (file);

      g_set_object (&last_folder, folder);
    }
  if (widget != NULL && window_of (widget) != NULL && (path != NULL || request->reports_cancel))
    request->callback (widget, path);
  g_weak_ref_clear (&request->widget);
  g_free (request);
  g_object_unref (chooser);
}

static void
suggest (GtkFileChooser *chooser, const char *suggestion)
{
  g_autofree char *name = g_filename_display_basename (suggestion);

  if (g_path_is_absolute (suggestion))
    {
      g_autofree char *path = g_path_get_dirname (suggestion);
      g_autoptr (GFile) folder = g_file_new_for_path (path);

      gtk_file_chooser_set_current_folder (chooser, folder, NULL);
    }
  gtk_file_chooser_set_current_name (chooser, name);
}

static Request *
choose (GtkWidget *widget, const char *title, GtkFileChooserAction action, const char *suggestion,
        LvPathFunc callback)
{
  GtkFileChooserNative *chooser =
      gtk_file_chooser_native_new (title, window_of (widget), action, NULL, NULL);
  Request *request = g_new0 (Request, 1);

  g_weak_ref_init (&request->widget, widget);
  request->callback = callback;
  if (last_folder != NULL && g_file_query_exists (last_folder, NULL))
    gtk_file_chooser_set_current_folder (GTK_FILE_CHOOSER (chooser), last_folder, NULL);
  if (suggestion != NULL)
    suggest (GTK_FILE_CHOOSER (chooser), suggestion);
  g_signal_connect (chooser, "response", G_CALLBACK (on_chosen), request);
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (chooser), TRUE);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (chooser));
  return request;
}

void
lv_choose_file (GtkWidget *widget, const char *title, LvPathFunc callback)
{
  choose (widget, title, GTK_FILE_CHOOSER_ACTION_OPEN, NULL, callback);
}

void
lv_choose_folder (GtkWidget *widget, const char *title, LvPathFunc callback)
{
  choose (widget, title, GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER, NULL, callback);
}

void
lv_choose_destination (GtkWidget *widget, const char *title, const char *suggestion,
                       LvPathFunc callback)
{
  choose (widget, title, GTK_FILE_CHOOSER_ACTION_SAVE, suggestion, callback);
}

void
lv_ask_destination (GtkWidget *widget, const char *title, const char *suggestion,
                    LvPathFunc callback)
{
  choose (widget, title, GTK_FILE_CHOOSER_ACTION_SAVE, suggestion, callback)->reports_cancel = TRUE;
}

/* An answer may close the parent, which the dialog would then still point to. */
static void
leave_parent (GtkWindow *dialog)
{
  gtk_window_set_transient_for (dialog, NULL);
}

void
lv_ask (GtkWidget *widget, const char *heading, const char *body, const LvAnswer *answers,
        LvAnswerFunc callback)
{
  AdwMessageDialog *dialog =
      ADW_MESSAGE_DIALOG (adw_message_dialog_new (window_of (widget), heading, body));

  adw_message_dialog_set_close_response (dialog, answers->id);
  for (const LvAnswer *answer = answers; answer->id != NULL; answer++)
    {
      adw_message_dialog_add_response (dialog, answer->id, answer->label);
      adw_message_dialog_set_response_appearance (dialog, answer->id, answer->appearance);
      adw_message_dialog_set_default_response (dialog, answer->id);
    }
  g_signal_connect (dialog, "response", G_CALLBACK (leave_parent), NULL);
  if (callback != NULL)
    g_signal_connect_object (dialog, "response", G_CALLBACK (callback), widget, G_CONNECT_SWAPPED);
  gtk_window_set_destroy_with_parent (GTK_WINDOW (dialog), TRUE);
  gtk_window_present (GTK_WINDOW (dialog));
}

void
lv_show_error (GtkWidget *widget, const char *heading, const char *body)
{
  const LvAnswer answers[] = { { "close", _ ("_Close") }, { 0 } };

  lv_ask (widget, heading, body, answers, NULL);
}

void
lv_show_toast (GtkWidget *widget, const char *text)
{
  GtkWidget *overlay = gtk_widget_get_ancestor (widget, ADW_TYPE_TOAST_OVERLAY);
  g_autofree char *markup = g_markup_escape_text (text, -1);

  if (overlay != NULL)
    adw_toast_overlay_add_toast (ADW_TOAST_OVERLAY (overlay), adw_toast_new (markup));
}

void
lv_show_about (GtkWidget *widget)
{
  adw_show_about_window (window_of (widget), "application-name", "Lavagna", "application-icon",
                         LV_APPLICATION_ID, "version", LV_VERSION, "comments",
                         _ ("Write a program in a teaching language, see its tokens and its syntax "
                            "tree, and step through it forwards and backwards."),
                         NULL);
}
