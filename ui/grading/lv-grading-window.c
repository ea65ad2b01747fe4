#include "grading/lv-grading-window.h"

#include <glib/gi18n-lib.h>

#include "common/lv-dialogs.h"
#include "common/lv-internals.h"
#include "common/lv-markup.h"
#include "grading/lv-grade-details.h"
#include "grading/lv-grading-job.h"

struct _LvGradingWindow
{
  AdwWindow parent_instance;
  GtkWindow *parent;
  LvGradingJob *job;   /* the latest, or NULL */
  gconstpointer first; /* the item last selected for being on top, not by the user; or NULL */

  GtkEditable *folder;
  GtkEditable *command;
  GtkWidget *run;
  GtkWidget *cancel;
  GtkStack *pages;
  GtkWidget *welcome;
  GtkWidget *waiting;
  GtkWidget *trouble;
  GtkWidget *results;
  GtkWidget *list;
  GtkSingleSelection *selection;
  LvGradeDetails *details;
  GtkLabel *summary;
  GtkProgressBar *bar;
};

G_DEFINE_FINAL_TYPE (LvGradingWindow, lv_grading_window, ADW_TYPE_WINDOW)

static gboolean
is_running (LvGradingWindow *self)
{
  return self->job != NULL && !lv_grading_job_get_progress (self->job)->is_over;
}

static void
update_actions (LvGradingWindow *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  gboolean running = is_running (self);
  gboolean has_folder = *gtk_editable_get_text (self->folder) != '\0';

  gtk_widget_action_set_enabled (widget, "grading.run", has_folder && !running);
  gtk_widget_action_set_enabled (widget, "grading.cancel", running);
  gtk_widget_set_visible (self->run, !running);
  gtk_widget_set_visible (self->cancel, running);
  gtk_widget_set_visible (GTK_WIDGET (self->bar), running);
}

static char *
summarise (const LvGradingProgress *progress, guint done)
{
  GString *text = g_string_new (NULL);

  if (done < progress->total)
    g_string_printf (text,
                     progress->is_over ? _ ("Cancelled after %u of %u · ") : _ ("%u of %u · "),
                     done, progress->total);
  if (progress->total > 0)
    g_string_append_printf (text, _ ("%u passed, %u failed"), progress->counts[LV_VERDICT_PASSED],
                            progress->counts[LV_VERDICT_FAILED]);
  if (progress->counts[LV_VERDICT_SKIPPED] > 0)
    g_string_append_printf (text, _ (", %u skipped"), progress->counts[LV_VERDICT_SKIPPED]);
  return g_string_free (text, FALSE);
}

static GtkWidget *
choose_page (LvGradingWindow *self, const LvGradingProgress *progress, guint done)
{
  if (progress->error != NULL)
    {
      g_autofree char *markup = lv_markup_from_message (progress->error->message);

      adw_status_page_set_description (ADW_STATUS_PAGE (self->trouble), markup);
      return self->trouble;
    }
  if (done > 0)
    return self->results;
  return progress->is_over ? self->welcome : self->waiting;
}

/* Failures go above what is already listed, so until the user picks a row the selection follows
 * the top one. */
static void
follow_first (LvGradingWindow *self)
{
  g_autoptr (LvGradeItem) top = g_list_model_get_item (G_LIST_MODEL (self->selection), 0);
  gconstpointer selected = gtk_single_selection_get_selected_item (self->selection);

  if (top == self->first || (self->first != NULL && selected != self->first))
    return;
  self->first = top;
  gtk_single_selection_set_selected (self->selection, 0);
  lv_internals_scroll_to_row (self->list, 0);
}

/* A list's keys start from the row that last had the focus, wherever that has been pushed since. */
static gboolean
on_list_key (LvGradingWindow *self)
{
  lv_internals_focus_selected_row (self->list);
  return GDK_EVENT_PROPAGATE;
}

/* The Cancel button is about to be hidden. */
static void
pass_focus_on (LvGradingWindow *self, guint done)
{
  if (gtk_window_get_focus (GTK_WINDOW (self)) != self->cancel)
    return;
  if (done > 0)
    lv_internals_focus_selected_row (self->list);
  else
    gtk_widget_grab_focus (GTK_WIDGET (self->folder));
}

static void
show_progress (LvGradingWindow *self)
{
  const LvGradingProgress *progress = lv_grading_job_get_progress (self->job);
  guint done = g_list_model_get_n_items (G_LIST_MODEL (progress->grades));
  g_autofree char *summary = summarise (progress, done);

  gtk_label_set_text (self->summary, summary);
  gtk_progress_bar_set_fraction (self->bar, (double)done / MAX (progress->total, 1));
  gtk_stack_set_visible_child (self->pages, choose_page (self, progress, done));
  follow_first (self);
  if (progress->is_over)
    pass_focus_on (self, done);
  update_actions (self);
}

static void
show_selected (LvGradingWindow *self)
{
  LvGradeItem *item = gtk_single_selection_get_selected_item (self->selection);

  if (item == NULL)
    return;
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "grading.open",
                                 lv_grade_item_get_grade (item)->test->language != NULL);
  lv_grade_details_show (self->details, item);
}

static void
abandon_job (LvGradingWindow *self)
{
  if (self->job == NULL)
    return;
  g_signal_handlers_disconnect_by_data (self->job, self);
  lv_grading_job_cancel (self->job);
  g_clear_object (&self->job);
}

static char *
expand_home (const char *path)
{
  return g_str_has_prefix (path, "~/") ? g_build_filename (g_get_home_dir (), path + 1, NULL)
                                       : g_strdup (path);
}

static void
start_on (LvGradingWindow *self, const char *folder)
{
  abandon_job (self);
  self->job = lv_grading_job_start (folder, gtk_editable_get_text (self->command));
  g_signal_connect_object (self->job, "changed", G_CALLBACK (show_progress), self,
                           G_CONNECT_SWAPPED);
  gtk_single_selection_set_model (self->selection,
                                  G_LIST_MODEL (lv_grading_job_get_progress (self->job)->grades));
  self->first = NULL;
  show_progress (self);
  gtk_widget_grab_focus (self->cancel);
}

static void
run_tests (GtkWidget *widget, const char *action, GVariant *parameter)
{
  LvGradingWindow *self = LV_GRADING_WINDOW (widget);
  g_autofree char *folder = expand_home (gtk_editable_get_text (self->folder));

  start_on (self, folder);
}

static void
cancel_tests (GtkWidget *widget, const char *action, GVariant *parameter)
{
  lv_grading_job_cancel (LV_GRADING_WINDOW (widget)->job);
}

static void
take_folder (GtkWidget *widget, const char *path)
{
  LvGradingWindow *self = LV_GRADING_WINDOW (widget);
  g_autofree char *shown = g_filename_display_name (path);

  gtk_editable_set_text (self->folder, shown);
  gtk_editable_set_position (self->folder, -1);
  start_on (self, path);
}

static void
choose_folder (GtkWidget *widget, const char *action, GVariant *parameter)
{
  lv_choose_folder (widget, _ ("Choose a Test Folder"), take_folder);
}

static void
open_position (LvGradingWindow *self, guint position)
{
  g_autoptr (LvGradeItem) item = g_list_model_get_item (G_LIST_MODEL (self->selection), position);
  const LvGrade *grade = lv_grade_item_get_grade (item);
  const LvTest *test = grade->test;

  if (test->language == NULL)
    return;
  /* An action's text must be UTF-8, which a name from an old archive may not be. */
  if (!g_utf8_validate (test->path, -1, NULL))
    {
      lv_show_error (GTK_WIDGET (self), _ ("The Program Cannot Be Opened from Here"),
                     _ ("Its name is not valid UTF-8. Rename it, and run the tests again."));
      return;
    }
  gtk_widget_activate_action (GTK_WIDGET (self->parent), "win.open-to-step", "(ssb)", test->path,
                              test->language->id, grade->skips_check);
  gtk_window_present (self->parent);
}

static void
open_selected (GtkWidget *widget, const char *action, GVariant *parameter)
{
  LvGradingWindow *self = LV_GRADING_WINDOW (widget);

  if (gtk_single_selection_get_selected_item (self->selection) != NULL)
    open_position (self, gtk_single_selection_get_selected (self->selection));
}

static LvGradingWindow *
find_window_of (GtkWindow *parent)
{
  g_autoptr (GList) windows = gtk_window_list_toplevels ();

  for (const GList *link = windows; link != NULL; link = link->next)
    if (LV_IS_GRADING_WINDOW (link->data) && LV_GRADING_WINDOW (link->data)->parent == parent)
      return link->data;
  return NULL;
}

LvGradingWindow *
lv_grading_window_present (GtkWindow *parent)
{
  LvGradingWindow *self = find_window_of (parent);

  if (self == NULL)
    {
      /* As a transient it would stay on top of the program that it opens. */
      self = g_object_new (LV_TYPE_GRADING_WINDOW, NULL);
      self->parent = parent;
      g_signal_connect_object (parent, "unrealize", G_CALLBACK (gtk_window_destroy), self,
                               G_CONNECT_SWAPPED);
    }
  gtk_window_present (GTK_WINDOW (self));
  return self;
}

static void
dispose (GObject *object)
{
  LvGradingWindow *self = LV_GRADING_WINDOW (object);

  abandon_job (self);
  G_OBJECT_CLASS (lv_grading_window_parent_class)->dispose (object);
}

static void
bind_template (GtkWidgetClass *class)
{
  g_type_ensure (LV_TYPE_GRADE_DETAILS);
  g_type_ensure (LV_TYPE_GRADE_ITEM);
  gtk_widget_class_set_template_from_resource (class,
                                               "/org/lavagna/Lavagna/grading/lv-grading-window.ui");
  gtk_widget_class_bind_template_child (class, LvGradingWindow, folder);
  gtk_widget_class_bind_template_child (class, LvGradingWindow, command);
  gtk_widget_class_bind_template_child (class, LvGradingWindow, run);
  gtk_widget_class_bind_template_child (class, LvGradingWindow, cancel);
  gtk_widget_class_bind_template_child (class, LvGradingWindow, pages);
  gtk_widget_class_bind_template_child (class, LvGradingWindow, welcome);
  gtk_widget_class_bind_template_child (class, LvGradingWindow, waiting);
  gtk_widget_class_bind_template_child (class, LvGradingWindow, trouble);
  gtk_widget_class_bind_template_child (class, LvGradingWindow, results);
  gtk_widget_class_bind_template_child (class, LvGradingWindow, list);
  gtk_widget_class_bind_template_child (class, LvGradingWindow, selection);
  gtk_widget_class_bind_template_child (class, LvGradingWindow, details);
  gtk_widget_class_bind_template_child (class, LvGradingWindow, summary);
  gtk_widget_class_bind_template_child (class, LvGradingWindow, bar);
  gtk_widget_class_bind_template_callback (class, update_actions);
  gtk_widget_class_bind_template_callback (class, show_selected);
  gtk_widget_class_bind_template_callback (class, open_position);
  gtk_widget_class_bind_template_callback (class, on_list_key);
}

static void
lv_grading_window_class_init (LvGradingWindowClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = dispose;
  bind_template (widget_class);
  gtk_widget_class_install_action (widget_class, "grading.choose", NULL, choose_folder);
  gtk_widget_class_install_action (widget_class, "grading.run", NULL, run_tests);
  gtk_widget_class_install_action (widget_class, "grading.cancel", NULL, cancel_tests);
  gtk_widget_class_install_action (widget_class, "grading.open", NULL, open_selected);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_o, GDK_CONTROL_MASK, "grading.choose",
                                       NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_F5, 0, "grading.run", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "grading.cancel", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_w, GDK_CONTROL_MASK, "window.close",
                                       NULL);
}

static void
lv_grading_window_init (LvGradingWindow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  update_actions (self);
}
