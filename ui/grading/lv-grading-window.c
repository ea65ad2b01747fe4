#include "grading/lv-grading-window.h"

#include <glib/gi18n-lib.h>

#include "common/lv-dialogs.h"
#include "common/lv-internals.h"
#include "common/lv-markup.h"
#include "grading/lv-grade-details.h"
#include "grading/lv-grading-form.h"
#include "grading/lv-grading-status.h"

struct _LvGradingWindow
{
  AdwWindow parent_instance;
  GtkWindow *parent;
  LvGradingJob *job;   /* the latest, or NULL */
  gconstpointer first; /* the item last selected for being on top, not by the user; or NULL */
  gboolean has_shown_start;

  LvGradingForm *form;
  GtkWidget *trouble_box;
  GtkLabel *trouble;
  GtkStack *pages;
  AdwStatusPage *status;
  GtkWidget *results;
  GtkWidget *list;
  GtkSingleSelection *selection;
  LvGradeDetails *details;
  GtkLabel *remarks;
  GtkLabel *summary;
  GtkProgressBar *bar;
  GtkWidget *cancel;
  GtkWidget *save;
};

G_DEFINE_FINAL_TYPE (LvGradingWindow, lv_grading_window, ADW_TYPE_WINDOW)

static const LvGradingProgress *
get_progress (LvGradingWindow *self)
{
  return self->job != NULL ? lv_grading_job_get_progress (self->job) : NULL;
}

static void
update_actions (LvGradingWindow *self)
{
  const LvGradingProgress *progress = get_progress (self);
  GtkWidget *widget = GTK_WIDGET (self);
  gboolean is_running = progress != NULL && !progress->is_over;

  gtk_widget_action_set_enabled (widget, "grading.cancel", is_running);
  gtk_widget_set_visible (self->cancel, is_running);
  gtk_widget_set_visible (GTK_WIDGET (self->bar), is_running);
  gtk_widget_set_visible (self->save, progress != NULL && progress->is_over
                                          && progress->request.folder == NULL
                                          && progress->counts[LV_VERDICT_FAILED] > 0);
}

/* A command is remembered once it has been seen to work. A lexer's is not the interpreter's. */
static void
show_start (LvGradingWindow *self, const LvGradingProgress *progress)
{
  const LvGradingStart *start = progress->start ?: &(LvGradingStart){ 0 };

  self->has_shown_start = progress->start != NULL;
  gtk_widget_set_visible (self->trouble_box, start->trouble != NULL);
  lv_markup_set_label (self->trouble, start->trouble);
  lv_markup_set_label (self->remarks, start->remarks);
  if (start->language != NULL && start->trouble == NULL && *progress->request.command != '\0'
      && !progress->request.tokens)
    lv_grading_form_remember (self->form, start->language, &progress->request);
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
    gtk_widget_grab_focus (GTK_WIDGET (self->form));
}

static void
show_progress (LvGradingWindow *self)
{
  const LvGradingProgress *progress = get_progress (self);
  guint done = g_list_model_get_n_items (G_LIST_MODEL (progress->grades));
  g_autofree char *summary = lv_grading_summarise (progress);

  if (!self->has_shown_start)
    show_start (self, progress);
  gtk_label_set_text (self->summary, summary);
  gtk_progress_bar_set_fraction (self->bar, progress->fraction);
  lv_grading_show_status (self->status, progress);
  gtk_stack_set_visible_child (self->pages, done > 0 ? self->results : GTK_WIDGET (self->status));
  follow_first (self);
  if (progress->is_over)
    pass_focus_on (self, done);
  update_actions (self);
}

static void
show_selected (LvGradingWindow *self)
{
  LvGradeItem *item = gtk_single_selection_get_selected_item (self->selection);
  const LvResult *result = item != NULL ? lv_grade_item_get_result (item) : NULL;

  if (result == NULL)
    return;
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "grading.open",
                                 result->grade == NULL || result->grade->test->language != NULL);
  lv_grade_details_show (self->details, result);
}

/* Jobs */

static void
abandon_job (LvGradingWindow *self)
{
  if (self->job == NULL)
    return;
  g_signal_handlers_disconnect_by_data (self->job, self);
  lv_grading_job_cancel (self->job);
  g_clear_object (&self->job);
}

static void
start (LvGradingWindow *self, gboolean hunts)
{
  LvGradingRequest request;

  if (!lv_grading_form_read (self->form, hunts, &request))
    return;
  abandon_job (self);
  self->job = lv_grading_job_start (&request);
  g_signal_connect_object (self->job, "changed", G_CALLBACK (show_progress), self,
                           G_CONNECT_SWAPPED);
  gtk_single_selection_set_model (self->selection, G_LIST_MODEL (get_progress (self)->grades));
  self->first = NULL;
  self->has_shown_start = FALSE;
  show_progress (self);
  gtk_widget_grab_focus (self->cancel);
}

static void
hunt (GtkWidget *widget, const char *action, GVariant *parameter)
{
  start (LV_GRADING_WINDOW (widget), TRUE);
}

static void
run_tests (GtkWidget *widget, const char *action, GVariant *parameter)
{
  start (LV_GRADING_WINDOW (widget), FALSE);
}

static void
repeat_last (GtkWidget *widget, const char *action, GVariant *parameter)
{
  LvGradingWindow *self = LV_GRADING_WINDOW (widget);

  start (self, self->job != NULL ? get_progress (self)->request.folder == NULL
                                 : !lv_grading_form_has_folder (self->form));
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

  lv_grading_form_set_folder (self->form, path);
  start (self, FALSE);
}

static void
choose_folder (GtkWidget *widget, const char *action, GVariant *parameter)
{
  lv_choose_folder (widget, _ ("Choose a Test Folder"), take_folder);
}

/* Results */

static void
save_findings_in (GtkWidget *widget, const char *folder)
{
  const LvGradingProgress *progress = get_progress (LV_GRADING_WINDOW (widget));
  g_autoptr (GPtrArray) findings = g_ptr_array_new ();
  g_autoptr (GError) error = NULL;

  for (guint i = 0; progress->request.folder == NULL && i < progress->counts[LV_VERDICT_FAILED];
       i++)
    {
      g_autoptr (LvGradeItem) item = g_list_model_get_item (G_LIST_MODEL (progress->grades), i);

      g_ptr_array_add (findings, lv_grade_item_get_result (item)->finding);
    }
  if (!lv_findings_write (findings, progress->request.language, folder, &error))
    {
      lv_show_error (widget, _ ("The Findings Cannot Be Saved"), error->message);
      return;
    }
  lv_grading_form_set_folder (LV_GRADING_WINDOW (widget)->form, folder);
  lv_show_toast (LV_GRADING_WINDOW (widget)->save, _ ("The findings are in the test folder"));
}

static void
save_findings (GtkWidget *widget, const char *action, GVariant *parameter)
{
  lv_choose_folder (widget, _ ("Choose a Folder for the Findings"), save_findings_in);
}

static void
open_test (LvGradingWindow *self, const LvGrade *grade)
{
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
open_finding (LvGradingWindow *self, const LvFinding *finding, guint number)
{
  const LvLanguage *language = get_progress (self)->request.language;
  g_autofree char *title = g_strdup_printf ("finding%02u%s", number, language->extension);

  gtk_widget_activate_action (GTK_WIDGET (self->parent), "win.open-text-to-step", "(ssssb)", title,
                              finding->program, finding->input, language->id, finding->skips_check);
  gtk_window_present (self->parent);
}

static void
open_position (LvGradingWindow *self, guint position)
{
  g_autoptr (LvGradeItem) item = g_list_model_get_item (G_LIST_MODEL (self->selection), position);
  const LvResult *result = lv_grade_item_get_result (item);

  if (result->grade != NULL)
    open_test (self, result->grade);
  else
    open_finding (self, result->finding, position + 1);
}

static void
open_selected (GtkWidget *widget, const char *action, GVariant *parameter)
{
  LvGradingWindow *self = LV_GRADING_WINDOW (widget);

  if (gtk_single_selection_get_selected_item (self->selection) != NULL)
    open_position (self, gtk_single_selection_get_selected (self->selection));
}

/* The window */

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
lv_grading_window_present (GtkWindow *parent, const LvLanguage *language)
{
  LvGradingWindow *self = find_window_of (parent);

  if (self == NULL)
    {
      /* As a transient it would stay on top of the program that it opens. */
      self = g_object_new (LV_TYPE_GRADING_WINDOW, NULL);
      self->parent = parent;
      lv_grading_form_set_language (self->form, language);
      gtk_widget_grab_focus (GTK_WIDGET (self->form));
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
  g_type_ensure (LV_TYPE_GRADING_FORM);
  gtk_widget_class_set_template_from_resource (class,
                                               "/org/lavagna/Lavagna/grading/lv-grading-window.ui");
  gtk_widget_class_bind_template_child (class, LvGradingWindow, form);
  gtk_widget_class_bind_template_child (class, LvGradingWindow, trouble_box);
  gtk_widget_class_bind_template_child (class, LvGradingWindow, trouble);
  gtk_widget_class_bind_template_child (class, LvGradingWindow, pages);
  gtk_widget_class_bind_template_child (class, LvGradingWindow, status);
  gtk_widget_class_bind_template_child (class, LvGradingWindow, results);
  gtk_widget_class_bind_template_child (class, LvGradingWindow, list);
  gtk_widget_class_bind_template_child (class, LvGradingWindow, selection);
  gtk_widget_class_bind_template_child (class, LvGradingWindow, details);
  gtk_widget_class_bind_template_child (class, LvGradingWindow, remarks);
  gtk_widget_class_bind_template_child (class, LvGradingWindow, summary);
  gtk_widget_class_bind_template_child (class, LvGradingWindow, bar);
  gtk_widget_class_bind_template_child (class, LvGradingWindow, cancel);
  gtk_widget_class_bind_template_child (class, LvGradingWindow, save);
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
  gtk_widget_class_install_action (widget_class, "grading.hunt", NULL, hunt);
  gtk_widget_class_install_action (widget_class, "grading.again", NULL, repeat_last);
  gtk_widget_class_install_action (widget_class, "grading.save", NULL, save_findings);
  gtk_widget_class_install_action (widget_class, "grading.cancel", NULL, cancel_tests);
  gtk_widget_class_install_action (widget_class, "grading.open", NULL, open_selected);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_o, GDK_CONTROL_MASK, "grading.choose",
                                       NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_F5, 0, "grading.again", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "grading.cancel", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_w, GDK_CONTROL_MASK, "window.close",
                                       NULL);
}

static void
lv_grading_window_init (LvGradingWindow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  lv_grading_show_status (self->status, NULL);
  update_actions (self);
}
