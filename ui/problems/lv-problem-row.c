#include "problems/lv-problem-row.h"

#include <glib/gi18n-lib.h>

#include "common/lv-markup.h"
#include "document/lv-mends.h"

struct _LvProblemRow
{
  GtkListBoxRow parent_instance;
  GtkWidget *icon;
  GtkLabel *message;
  GtkLabel *hint;
  GtkLabel *place;
  GtkWidget *edition;
  GtkWidget *fix;
  GtkWidget *fix_all;
};

G_DEFINE_FINAL_TYPE (LvProblemRow, lv_problem_row, GTK_TYPE_LIST_BOX_ROW)

static const char *
describe_kind (const LvDiagnostic *problem)
{
  static const char *const errors[] = {
    [LV_PHASE_LEXICAL] = N_ ("Lexical error"),
    [LV_PHASE_SYNTAX] = N_ ("Syntax error"),
    [LV_PHASE_STATIC] = N_ ("Static error"),
    [LV_PHASE_RUNTIME] = N_ ("Runtime error"),
  };

  return problem->severity == LV_SEVERITY_WARNING ? _ ("Warning") : _ (errors[problem->phase]);
}

static void
show_severity (LvProblemRow *self, const LvDiagnostic *problem)
{
  gboolean is_error = problem->severity == LV_SEVERITY_ERROR;
  const char *classes[] = { is_error ? "error" : "warning", NULL };

  gtk_image_set_from_icon_name (GTK_IMAGE (self->icon),
                                is_error ? "lv-error-symbolic" : "lv-warning-symbolic");
  gtk_widget_set_css_classes (self->icon, classes);
}

static char *
describe_place (const LvDiagnostic *problem, const LvSource *source)
{
  LvPosition position = lv_source_locate (source, problem->span.start);

  /* Translators: the first is a kind of problem, such as "Syntax error". */
  return g_strdup_printf (_ ("%s · Ln %u, Col %u"), describe_kind (problem), position.line,
                          position.column);
}

char *
lv_problem_describe (const LvDiagnostic *problem, const LvSource *source)
{
  g_autofree char *place = describe_place (problem, source);

  /* Without a hint, the list ends one item sooner. */
  return g_strjoin ("\n", place, problem->message, problem->hint, NULL);
}

static void
offer (LvProblemRow *self, GtkWidget *button, gboolean is_possible)
{
  gtk_widget_set_visible (button, is_possible);
  gtk_actionable_set_action_target (GTK_ACTIONABLE (button), "i",
                                    gtk_list_box_row_get_index (GTK_LIST_BOX_ROW (self)));
}

static void
offer_edition (LvProblemRow *self, const char *id)
{
  gtk_widget_set_visible (self->edition, id != NULL);
  if (id == NULL)
    return;

  g_autofree char *label = g_strdup_printf (_ ("Use %s"), lv_language_for_id (id)->name);

  gtk_button_set_label (GTK_BUTTON (self->edition), label);
  gtk_actionable_set_action_target (GTK_ACTIONABLE (self->edition), "s", id);
}

void
lv_problem_row_show (LvProblemRow *self, const LvDiagnostic *problem, const LvAnalysis *analysis)
{
  g_autofree char *place = describe_place (problem, analysis->source);
  g_autofree char *spoken = lv_problem_describe (problem, analysis->source);

  show_severity (self, problem);
  gtk_label_set_text (self->place, place);
  lv_markup_set_label (self->message, problem->message);
  lv_markup_set_label (self->hint, problem->hint);
  offer_edition (self, problem->edition);
  offer (self, self->fix, problem->replacement != NULL);
  offer (self, self->fix_all, lv_mends_has_others (analysis, problem));
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL, spoken, -1);
}

static void
lv_problem_row_class_init (LvProblemRowClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/lavagna/Lavagna/problems/lv-problem-row.ui");
  gtk_widget_class_bind_template_child (widget_class, LvProblemRow, icon);
  gtk_widget_class_bind_template_child (widget_class, LvProblemRow, message);
  gtk_widget_class_bind_template_child (widget_class, LvProblemRow, hint);
  gtk_widget_class_bind_template_child (widget_class, LvProblemRow, place);
  gtk_widget_class_bind_template_child (widget_class, LvProblemRow, edition);
  gtk_widget_class_bind_template_child (widget_class, LvProblemRow, fix);
  gtk_widget_class_bind_template_child (widget_class, LvProblemRow, fix_all);
}

static void
lv_problem_row_init (LvProblemRow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
