#include "problems/lv-problems-pane.h"

#include "common/lv-narrator.h"
#include "problems/lv-problem-row.h"

/* A file of nonsense has hundreds of problems, and making all their rows at once would be felt. */
#define ROWS_AT_A_TIME 10

struct _LvProblemsPane
{
  LvPane parent_instance;
  GtkListBox *list;
  GtkWidget *placeholder;
  LvNarrator *narrator;
  GPtrArray *problems; /* of LvDiagnostic, which belong to the latest analysis or to its moment */
  guint n_shown;       /* how many of them the rows show so far */
  guint idle;
};

G_DEFINE_FINAL_TYPE (LvProblemsPane, lv_problems_pane, LV_TYPE_PANE)

enum
{
  PROP_COUNT = 1
};

static GParamSpec *count_property;

/* Rows are used again, so that the list keeps its scroll and its focus while one types. */
static LvProblemRow *
ensure_row (LvProblemsPane *self, guint index)
{
  if (gtk_list_box_get_row_at_index (self->list, index) == NULL)
    gtk_list_box_append (self->list, g_object_new (LV_TYPE_PROBLEM_ROW, NULL));
  return LV_PROBLEM_ROW (gtk_list_box_get_row_at_index (self->list, index));
}

static gboolean
show_more_rows (gpointer data)
{
  LvProblemsPane *self = data;
  guint end = MIN (self->problems->len, self->n_shown + ROWS_AT_A_TIME);

  for (; self->n_shown < end; self->n_shown++)
    lv_problem_row_show (ensure_row (self, self->n_shown), self->problems->pdata[self->n_shown],
                         lv_pane_get_analysis (LV_PANE (self)));
  self->idle = end < self->problems->len ? g_idle_add (show_more_rows, self) : 0;
  return G_SOURCE_REMOVE;
}

static void
collect_severity (LvProblemsPane *self, const GPtrArray *diagnostics, LvSeverity severity)
{
  for (guint i = 0; i < diagnostics->len; i++)
    if (((const LvDiagnostic *)diagnostics->pdata[i])->severity == severity)
      g_ptr_array_add (self->problems, diagnostics->pdata[i]);
}

static void
collect_problems (LvProblemsPane *self)
{
  LvAnalysis *analysis = lv_pane_get_analysis (LV_PANE (self));
  LvMoment *moment;

  g_ptr_array_set_size (self->problems, 0);
  if (analysis == NULL)
    return;
  moment = lv_document_get_moment (lv_pane_get_document (LV_PANE (self)));
  if (moment != NULL && moment->error != NULL)
    g_ptr_array_add (self->problems, moment->error);
  collect_severity (self, analysis->diagnostics.items, LV_SEVERITY_ERROR);
  collect_severity (self, analysis->diagnostics.items, LV_SEVERITY_WARNING);
}

/* A screen reader gets the first rows in one piece, and the rest by moving through the list. */
static void
narrate (LvProblemsPane *self)
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; i < self->n_shown; i++)
    {
      g_autofree char *problem = lv_problem_describe (
          self->problems->pdata[i], lv_pane_get_analysis (LV_PANE (self))->source);

      g_string_append_printf (text, "%s\n", problem);
    }
  lv_narrator_tell (self->narrator, text->str);
}

static void
refresh (LvPane *pane)
{
  LvProblemsPane *self = LV_PROBLEMS_PANE (pane);
  guint old_count = self->problems->len;
  GtkListBoxRow *spare;

  collect_problems (self);
  while ((spare = gtk_list_box_get_row_at_index (self->list, self->problems->len)) != NULL)
    gtk_list_box_remove (self->list, GTK_WIDGET (spare));
  g_clear_handle_id (&self->idle, g_source_remove);
  self->n_shown = 0;

  /* The list hides it from the eye by itself, but not from a screen reader. */
  gtk_widget_set_visible (self->placeholder, self->problems->len == 0);
  show_more_rows (self);
  narrate (self);
  if (self->problems->len != old_count)
    g_object_notify_by_pspec (G_OBJECT (self), count_property);
}

static void
jump_to_row (LvProblemsPane *self, GtkListBoxRow *row)
{
  LvDocument *document = lv_pane_get_document (LV_PANE (self));
  const LvDiagnostic *problem = self->problems->pdata[gtk_list_box_row_get_index (row)];

  lv_document_select (document, &(LvSelection){ .span = problem->span, .origin = self });
  lv_document_focus_editor (document);
}

static void
mend (GtkWidget *widget, const char *action, GVariant *index)
{
  LvProblemsPane *self = LV_PROBLEMS_PANE (widget);
  LvDocument *document = lv_pane_get_document (LV_PANE (self));
  LvDiagnostic *problem = self->problems->pdata[g_variant_get_int32 (index)];

  /* A second click may come before the list has caught up with the first. */
  if (!lv_document_is_current (document) || problem->replacement == NULL)
    return;
  lv_document_select (document, &(LvSelection){ .span = problem->replaced, .origin = self });
  if (g_str_equal (action, "problems.mend-all"))
    lv_document_mend_all (document, problem);
  else
    lv_document_mend (document, problem);
  lv_document_focus_editor (document);
}

static gboolean
lv_problems_pane_grab_focus (GtkWidget *widget)
{
  GtkListBox *list = LV_PROBLEMS_PANE (widget)->list;
  GtkWidget *first = GTK_WIDGET (gtk_list_box_get_row_at_index (list, 0));

  return gtk_widget_grab_focus (
      first ?: gtk_widget_get_ancestor (GTK_WIDGET (list), GTK_TYPE_SCROLLED_WINDOW));
}

static void
lv_problems_pane_get_property (GObject *object, guint id, GValue *value, GParamSpec *spec)
{
  g_value_set_uint (value, LV_PROBLEMS_PANE (object)->problems->len);
}

static void
lv_problems_pane_dispose (GObject *object)
{
  g_clear_handle_id (&LV_PROBLEMS_PANE (object)->idle, g_source_remove);
  G_OBJECT_CLASS (lv_problems_pane_parent_class)->dispose (object);
}

static void
lv_problems_pane_finalize (GObject *object)
{
  g_ptr_array_unref (LV_PROBLEMS_PANE (object)->problems);
  G_OBJECT_CLASS (lv_problems_pane_parent_class)->finalize (object);
}

static void
lv_problems_pane_class_init (LvProblemsPaneClass *class)
{
  GObjectClass *object_class = G_OBJECT_CLASS (class);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  object_class->get_property = lv_problems_pane_get_property;
  object_class->dispose = lv_problems_pane_dispose;
  object_class->finalize = lv_problems_pane_finalize;
  LV_PANE_CLASS (class)->document_changed = refresh;
  widget_class->grab_focus = lv_problems_pane_grab_focus;
  count_property = g_param_spec_uint ("count", NULL, NULL, 0, G_MAXUINT, 0, G_PARAM_READABLE);
  g_object_class_install_property (object_class, PROP_COUNT, count_property);
  gtk_widget_class_install_action (widget_class, "problems.mend", "i", mend);
  gtk_widget_class_install_action (widget_class, "problems.mend-all", "i", mend);
  g_type_ensure (LV_TYPE_NARRATOR);
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/lavagna/Lavagna/problems/lv-problems-pane.ui");
  gtk_widget_class_bind_template_child (widget_class, LvProblemsPane, list);
  gtk_widget_class_bind_template_child (widget_class, LvProblemsPane, narrator);
  gtk_widget_class_bind_template_child (widget_class, LvProblemsPane, placeholder);
  gtk_widget_class_bind_template_callback (widget_class, jump_to_row);
}

static void
lv_problems_pane_init (LvProblemsPane *self)
{
  self->problems = g_ptr_array_new ();
  gtk_widget_init_template (GTK_WIDGET (self));
  lv_pane_watch (LV_PANE (self), "analysed", G_CALLBACK (refresh));
  lv_pane_watch (LV_PANE (self), "moment-changed", G_CALLBACK (refresh));
}
