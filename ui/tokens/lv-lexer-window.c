#include "tokens/lv-lexer-window.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "common/lv-dialogs.h"
#include "common/lv-tasks.h"
#include "host/lv-files.h"
#include "languages/lv-detect.h"
#include "languages/lv-editions.h"
#include "syntax/lv-export.h"
#include "text/lv-encoding.h"
#include "text/lv-limits.h"
#include "tokens/lv-token-list.h"

struct _LvLexerWindow
{
  AdwWindow parent_instance;

  AdwWindowTitle *heading;
  GtkWidget *errors_area;
  GtkLabel *errors;
  LvTokenList *list;
  GtkDropDown *languages;

  LvAnalysis *analysis;
};

G_DEFINE_FINAL_TYPE (LvLexerWindow, lv_lexer_window, ADW_TYPE_WINDOW)

static const LvAnalysisOptions lexer_only = { .tokens_only = TRUE };

/* What a worker thread needs. Each kind of work uses some of it. */
typedef struct
{
  char *path;
  LvAnalysis *analysis;
  const LvLanguage *language;
} Job;

static void
free_job (gpointer data)
{
  Job *job = data;

  g_free (job->path);
  g_clear_pointer (&job->analysis, lv_analysis_unref);
  g_free (job);
}

static void
start_job (gpointer widget, Job job, GTaskThreadFunc work, GAsyncReadyCallback done)
{
  g_autoptr (GTask) task = g_task_new (widget, NULL, done, NULL);

  g_task_set_task_data (task, g_memdup2 (&job, sizeof job), free_job);
  lv_task_run_in_thread (task, work);
}

static void
return_tokens (GTask *task, const LvLanguage *language, LvSource *source)
{
  g_task_return_pointer (task, lv_analyse (language, source, &lexer_only),
                         (GDestroyNotify)lv_analysis_unref);
}

static char *
list_errors (const LvAnalysis *analysis)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < analysis->diagnostics.items->len; i++)
    {
      const LvDiagnostic *error = analysis->diagnostics.items->pdata[i];
      LvPosition place = lv_source_locate (analysis->source, error->span.start);

      if (error->severity != LV_SEVERITY_ERROR)
        continue;
      g_string_append_printf (text, _ ("Error at line %u, column %u: %s"), place.line, place.column,
                              error->message);
      g_string_append_c (text, '\n');
    }
  return g_strchomp (g_string_free (text, FALSE));
}

/* Takes `analysis`. */
static void
show_tokens (LvLexerWindow *self, LvAnalysis *analysis)
{
  guint count = analysis->tokens.length;
  g_autofree char *errors = list_errors (analysis);
  g_autofree char *subtitle =
      g_strdup_printf (g_dngettext (GETTEXT_PACKAGE, "%u token", "%u tokens", count), count);

  g_clear_pointer (&self->analysis, lv_analysis_unref);
  self->analysis = analysis;
  lv_token_list_set_analysis (self->list, analysis);
  adw_window_title_set_subtitle (self->heading, subtitle);
  gtk_label_set_text (self->errors, errors);
  gtk_widget_set_visible (self->errors_area, errors[0] != '\0');
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "lexer.copy", count > 0);
  for (guint i = 0; lv_languages ()[i] != NULL; i++)
    if (lv_languages ()[i] == analysis->language)
      gtk_drop_down_set_selected (self->languages, i);
  gtk_widget_grab_focus (GTK_WIDGET (self->list));
}

static const LvLanguage *
chosen_language (LvLexerWindow *self)
{
  return lv_languages ()[gtk_drop_down_get_selected (self->languages)];
}

static void
lex_again (GTask *task, gpointer window, gpointer data, GCancellable *cancellable)
{
  Job *job = data;

  return_tokens (task, job->language, job->analysis->source);
}

static void
on_lexed_again (GObject *window, GAsyncResult *result, gpointer data)
{
  LvLexerWindow *self = LV_LEXER_WINDOW (window);
  g_autoptr (LvAnalysis) analysis = g_task_propagate_pointer (G_TASK (result), NULL);

  if (gtk_widget_get_visible (GTK_WIDGET (self)) && analysis->language == chosen_language (self))
    show_tokens (self, g_steal_pointer (&analysis));
}

static void
on_language_chosen (LvLexerWindow *self)
{
  if (self->analysis == NULL || self->analysis->language == chosen_language (self))
    return;

  Job job = { .analysis = lv_analysis_ref (self->analysis), .language = chosen_language (self) };

  start_job (self, job, lex_again, on_lexed_again);
}

static void
read_and_lex (GTask *task, gpointer parent, gpointer data, GCancellable *cancellable)
{
  Job *job = data;
  GError *error = NULL;
  LvTextFormat format;
  g_autoptr (GBytes) bytes = lv_file_read (job->path, LV_MAX_SOURCE_BYTES, &error);
  g_autofree char *text = bytes != NULL ? lv_decode (bytes, &format, &error) : NULL;

  if (text == NULL)
    {
      g_task_return_error (task, error);
      return;
    }

  g_autoptr (LvSource) source = lv_source_new (text, -1);
  const LvLanguage *language = lv_language_for_filename (job->path) ?: lv_detect_language (source);

  return_tokens (task, lv_edition_for_text (language ?: lv_languages ()[0], source), source);
}

static char *
name_of_file (GAsyncResult *result)
{
  Job *job = g_task_get_task_data (G_TASK (result));

  return g_filename_display_basename (job->path);
}

static void
on_read (GObject *parent, GAsyncResult *result, gpointer data)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (LvAnalysis) analysis = g_task_propagate_pointer (G_TASK (result), &error);
  g_autofree char *name = name_of_file (result);
  GtkRoot *root = gtk_widget_get_root (GTK_WIDGET (parent));

  if (root == NULL || !gtk_widget_get_visible (GTK_WIDGET (root)))
    return;
  if (analysis == NULL)
    {
      g_autofree char *heading = g_strdup_printf (_ ("Cannot Tokenize “%s”"), name);

      lv_show_error (GTK_WIDGET (parent), heading, error->message);
      return;
    }

  LvLexerWindow *self =
      g_object_new (LV_TYPE_LEXER_WINDOW, "transient-for", root, "title", name, NULL);

  show_tokens (self, g_steal_pointer (&analysis));
  gtk_window_present (GTK_WINDOW (self));
}

void
lv_lexer_window_open (GtkWidget *parent, const char *path)
{
  start_job (parent, (Job){ .path = g_strdup (path) }, read_and_lex, on_read);
}

void
lv_lexer_window_choose_file (GtkWidget *parent)
{
  lv_choose_file (parent, _ ("Tokenize File"), lv_lexer_window_open);
}

static void
write_table (GTask *task, gpointer window, gpointer data, GCancellable *cancellable)
{
  Job *job = data;
  GError *error = NULL;
  char *table = lv_export_tokens (&job->analysis->tokens, job->analysis->source, LV_TOKENS_CSV);
  g_autoptr (GBytes) bytes = g_bytes_new_take (table, strlen (table));

  if (lv_file_write (job->path, bytes, &error))
    g_task_return_boolean (task, TRUE);
  else
    g_task_return_error (task, error);
}

static void
on_written (GObject *window, GAsyncResult *result, gpointer data)
{
  g_autoptr (GError) error = NULL;
  gboolean written = g_task_propagate_boolean (G_TASK (result), &error);
  g_autofree char *name = name_of_file (result);
  g_autofree char *text =
      g_strdup_printf (written ? _ ("Saved “%s”") : _ ("Cannot Save “%s”"), name);

  if (!written)
    lv_show_error (GTK_WIDGET (window), text, error->message);
  else if (gtk_widget_get_visible (GTK_WIDGET (window)))
    lv_show_toast (GTK_WIDGET (LV_LEXER_WINDOW (window)->list), text);
}

void
lv_lexer_window_save (GtkWidget *window, const char *path)
{
  Job job = { g_strdup (path), lv_analysis_ref (LV_LEXER_WINDOW (window)->analysis) };

  start_job (window, job, write_table, on_written);
}

static void
save (GtkWidget *widget, const char *name, GVariant *parameter)
{
  g_autofree char *suggestion =
      g_strconcat (gtk_window_get_title (GTK_WINDOW (widget)), ".csv", NULL);

  lv_choose_destination (widget, _ ("Save Tokens"), suggestion, lv_lexer_window_save);
}

static void
copy (GtkWidget *widget, const char *name, GVariant *parameter)
{
  lv_token_list_copy (LV_LEXER_WINDOW (widget)->list);
}

static void
filter (GtkWidget *widget, const char *name, GVariant *parameter)
{
  lv_token_list_open_filter (LV_LEXER_WINDOW (widget)->list);
}

/* A job may keep a closed window alive for longer than the parent that it would point to. */
static void
lv_lexer_window_unrealize (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (lv_lexer_window_parent_class)->unrealize (widget);
  gtk_window_set_transient_for (GTK_WINDOW (widget), NULL);
}

static void
lv_lexer_window_finalize (GObject *object)
{
  g_clear_pointer (&LV_LEXER_WINDOW (object)->analysis, lv_analysis_unref);
  G_OBJECT_CLASS (lv_lexer_window_parent_class)->finalize (object);
}

static void
lv_lexer_window_class_init (LvLexerWindowClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->finalize = lv_lexer_window_finalize;
  widget_class->unrealize = lv_lexer_window_unrealize;
  g_type_ensure (LV_TYPE_TOKEN_LIST);
  gtk_widget_class_install_action (widget_class, "lexer.copy", NULL, copy);
  gtk_widget_class_install_action (widget_class, "lexer.save", NULL, save);
  gtk_widget_class_install_action (widget_class, "lexer.filter", NULL, filter);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_f, GDK_CONTROL_MASK, "lexer.filter",
                                       NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_c, GDK_CONTROL_MASK, "lexer.copy",
                                       NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_s, GDK_CONTROL_MASK, "lexer.save",
                                       NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_w, GDK_CONTROL_MASK, "window.close",
                                       NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/lavagna/Lavagna/tokens/lv-lexer-window.ui");
  gtk_widget_class_bind_template_child (widget_class, LvLexerWindow, heading);
  gtk_widget_class_bind_template_child (widget_class, LvLexerWindow, errors_area);
  gtk_widget_class_bind_template_child (widget_class, LvLexerWindow, errors);
  gtk_widget_class_bind_template_child (widget_class, LvLexerWindow, list);
  gtk_widget_class_bind_template_child (widget_class, LvLexerWindow, languages);
  gtk_widget_class_bind_template_callback (widget_class, on_language_chosen);
}

static void
lv_lexer_window_init (LvLexerWindow *self)
{
  g_autoptr (GtkStringList) names = gtk_string_list_new (NULL);

  gtk_widget_init_template (GTK_WIDGET (self));
  for (const LvLanguage *const *language = lv_languages (); *language != NULL; language++)
    gtk_string_list_append (names, (*language)->name);
  gtk_drop_down_set_model (self->languages, G_LIST_MODEL (names));
}
