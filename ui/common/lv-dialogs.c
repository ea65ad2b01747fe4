#include "common/lv-dialogs.h"

#include <glib/gi18n-lib.h>

#include "common/lv-internals.h"
#include "host/lv-files.h"
#include "lv-config.h"

/* Who waits for a file chooser. It is ref-counted. */
typedef struct
{
  GWeakRef widget;
  LvPathFunc callback;
  gboolean reports_cancel;
  char *extension; /* for a name that has none; NULL unless the file is to be written */
  char *path;      /* as chosen, with any extension added */
} Request;

/* Where the last choice was made, which is where the next one starts. */
static GFile *last_folder;

static GtkWindow *
window_of (GtkWidget *widget)
{
  return GTK_WINDOW (gtk_widget_get_root (widget));
}

/* An answer may close the parent, which the dialog would then still point to. */
static void
leave_parent (GtkWindow *dialog)
{
  gtk_window_set_transient_for (dialog, NULL);
}

static GtkWidget *
pose_question (GtkWidget *widget, const char *heading, const char *body, const LvAnswer *answers)
{
  GtkWindow *parent = window_of (widget);
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (adw_message_dialog_new (parent, heading, body));

  lv_internals_loosen_heading (dialog);
  adw_message_dialog_set_close_response (dialog, answers->id);
  for (const LvAnswer *answer = answers; answer->id != NULL; answer++)
    {
      adw_message_dialog_add_response (dialog, answer->id, answer->label);
      adw_message_dialog_set_response_appearance (dialog, answer->id, answer->appearance);
      adw_message_dialog_set_default_response (dialog, answer->id);
    }
  g_signal_connect (dialog, "response", G_CALLBACK (leave_parent), NULL);
  gtk_window_set_destroy_with_parent (GTK_WINDOW (dialog), TRUE);
  /* A dialog that came before its window would be left behind it. */
  if (parent != NULL && !gtk_widget_get_visible (GTK_WIDGET (parent)))
    g_signal_connect_object (parent, "show", G_CALLBACK (gtk_window_present), dialog,
                             G_CONNECT_SWAPPED | G_CONNECT_AFTER);
  else
    gtk_window_present (GTK_WINDOW (dialog));
  return GTK_WIDGET (dialog);
}

void
lv_ask (GtkWidget *widget, const char *heading, const char *body, const LvAnswer *answers,
        LvAnswerFunc callback)
{
  GtkWidget *dialog = pose_question (widget, heading, body, answers);

  if (callback != NULL)
    g_signal_connect_object (dialog, "response", G_CALLBACK (callback), widget, G_CONNECT_SWAPPED);
}

const char *
lv_require_path (GtkWidget *widget, GFile *file)
{
  if (g_file_peek_path (file) != NULL)
    return g_file_peek_path (file);

  g_autofree char *address = g_file_get_parse_name (file);
  g_autofree char *body = g_strdup_printf (
      _ ("Lavagna cannot reach “%s”. Use a folder on this computer, or one that is mounted on it, "
         "and copy the file with your file manager."),
      address);

  lv_show_error (widget, _ ("Not on This Computer"), body);
  return NULL;
}

static void
clear_request (gpointer data)
{
  Request *request = data;

  g_weak_ref_clear (&request->widget);
  g_free (request->extension);
  g_free (request->path);
}

static void
release_request (gpointer request, GClosure *closure)
{
  g_rc_box_release_full (request, clear_request);
}

/* Returns a new reference to the widget that waits, or NULL if it has left its window. */
static GtkWidget *
ref_widget (Request *request)
{
  g_autoptr (GtkWidget) widget = g_weak_ref_get (&request->widget);

  return widget != NULL && window_of (widget) != NULL ? g_steal_pointer (&widget) : NULL;
}

static void
answer_request (Request *request, const char *path)
{
  g_autoptr (GtkWidget) widget = ref_widget (request);

  if (widget != NULL && (path != NULL || request->reports_cancel))
    request->callback (widget, path);
}

static void
on_replacing_answered (Request *request, const char *answer)
{
  answer_request (request, g_str_equal (answer, "replace") ? request->path : NULL);
}

static void
ask_to_replace (GtkWidget *widget, Request *request)
{
  const LvAnswer answers[] = { { "cancel", _ ("_Cancel") },
                               { "replace", _ ("_Replace"), ADW_RESPONSE_DESTRUCTIVE },
                               { 0 } };
  g_autofree char *name = g_filename_display_basename (request->path);
  g_autofree char *heading = g_strdup_printf (_ ("Replace “%s”?"), name);
  GtkWidget *dialog =
      pose_question (widget, heading,
                     _ ("A file with this name exists, and what it holds would be lost."), answers);

  /* A second Enter, meant for the chooser, must not destroy a file. */
  adw_message_dialog_set_default_response (ADW_MESSAGE_DIALOG (dialog), "cancel");
  g_signal_connect_data (dialog, "response", G_CALLBACK (on_replacing_answered),
                         g_rc_box_acquire (request), release_request, G_CONNECT_SWAPPED);
}

/* The extension of the last name in `path`, dot included, or NULL. `Exercise 1.2` has none. */
static const char *
find_extension (const char *path)
{
  const char *dot = strrchr (lv_file_last_name (path), '.');

  return dot != NULL && g_ascii_isalpha (dot[1]) ? dot : NULL;
}

/* The chooser has asked about replacing the name that was typed, but knows of no other. */
static void
complete_name (GtkWidget *widget, Request *request, const char *path)
{
  if (request->extension == NULL || find_extension (path) != NULL
      || g_file_test (path, G_FILE_TEST_EXISTS))
    {
      answer_request (request, path);
      return;
    }
  request->path = g_strconcat (path, request->extension + g_str_has_suffix (path, "."), NULL);
  if (g_file_test (request->path, G_FILE_TEST_EXISTS))
    ask_to_replace (widget, request);
  else
    answer_request (request, request->path);
}

static void
on_chosen (GtkFileChooser *chooser, int response, Request *request)
{
  g_autoptr (GtkWidget) widget = ref_widget (request);
  g_autoptr (GFile) file =
      response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file (chooser) : NULL;
  const char *path = widget != NULL && file != NULL ? lv_require_path (widget, file) : NULL;

  if (path != NULL)
    {
      g_autoptr (GFile) folder = g_file_get_parent (file);

      g_set_object (&last_folder, folder);
      complete_name (widget, request, path);
    }
  else
    answer_request (request, NULL);
  release_request (request, NULL);
  g_object_unref (chooser);
}

/* The folder is set only once, because GTK 4.18 logs a critical when it gives one up. */
static void
suggest (GtkFileChooser *chooser, const char *suggestion)
{
  g_autofree char *name = suggestion != NULL ? g_filename_display_basename (suggestion) : NULL;

  if (suggestion != NULL && g_path_is_absolute (suggestion))
    {
      g_autofree char *path = g_path_get_dirname (suggestion);
      g_autoptr (GFile) folder = g_file_new_for_path (path);

      gtk_file_chooser_set_current_folder (chooser, folder, NULL);
    }
  else if (last_folder != NULL && g_file_query_exists (last_folder, NULL))
    gtk_file_chooser_set_current_folder (chooser, last_folder, NULL);
  if (name != NULL)
    gtk_file_chooser_set_current_name (chooser, name);
}

static Request *
choose (GtkWidget *widget, const char *title, GtkFileChooserAction action, const char *suggestion,
        LvPathFunc callback)
{
  GtkFileChooserNative *chooser =
      gtk_file_chooser_native_new (title, window_of (widget), action, NULL, NULL);
  Request *request = g_rc_box_new0 (Request);

  g_weak_ref_init (&request->widget, widget);
  request->callback = callback;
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
  choose (widget, title, GTK_FILE_CHOOSER_ACTION_SAVE, suggestion, callback)->extension =
      g_strdup (find_extension (suggestion));
}

void
lv_ask_destination (GtkWidget *widget, const char *title, const char *suggestion,
                    const char *extension, LvPathFunc callback)
{
  Request *request = choose (widget, title, GTK_FILE_CHOOSER_ACTION_SAVE, suggestion, callback);

  request->extension = g_strdup (extension);
  request->reports_cancel = TRUE;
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
