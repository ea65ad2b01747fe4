#include "semantics/lv-semantics-pane.h"

#include <glib/gi18n-lib.h>

#include "common/lv-markup.h"
#include "semantics/lv-row-table.h"
#include "semantics/lv-state-view.h"
#include "semantics/lv-trace-page.h"

/* A trace may have no last step, so the search for it gives up this far ahead. */
#define LONGEST_LEAP 1000000

struct _LvSemanticsPane
{
  LvPane parent_instance;

  GtkStack *stack;
  GtkLabel *reason;
  GtkWidget *trace;
  LvRowTable *steps;
  GtkLabel *position;
  LvStateView *state;
  GtkLabel *stuck;

  LvTracePage *page;     /* the one on show, or NULL */
  GCancellable *loading; /* NULL unless another is on its way */
  guint64 step;          /* the selected one, or the one to select once its page has come */
  gboolean marks_editor; /* the user chose it; marking moves the cursor, so typing must not */
  gboolean is_updating;
};

G_DEFINE_FINAL_TYPE (LvSemanticsPane, lv_semantics_pane, LV_TYPE_PANE)

/* Showing */

static void
show_reason (LvSemanticsPane *self, const char *reason)
{
  g_clear_pointer (&self->page, lv_trace_page_free);
  lv_markup_set_label (self->reason, reason);
  gtk_stack_set_visible_child (self->stack, GTK_WIDGET (self->reason));
}

static void
mark_in_editor (LvSemanticsPane *self, const LvNode *redex)
{
  LvDocument *document = lv_pane_get_document (LV_PANE (self));

  if (redex != NULL && lv_document_is_current (document)
      && lv_document_get_analysis (document) == self->page->analysis)
    lv_document_select (document, &(LvSelection){ redex->span, redex, .origin = self });
}

static void
select_row (LvSemanticsPane *self, guint index, gboolean take_focus)
{
  GtkListBox *list = lv_row_table_get_list (self->steps);
  GtkListBoxRow *row = gtk_list_box_get_row_at_index (list, index);

  self->is_updating = TRUE;
  gtk_list_box_select_row (list, row);
  if (take_focus)
    gtk_widget_grab_focus (GTK_WIDGET (row));
  self->is_updating = FALSE;
  lv_row_table_reveal (self->steps, index);
}

static void
show_position (LvSemanticsPane *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  const LvTracePage *page = self->page;
  unsigned long long step = self->step;
  unsigned long long last = lv_trace_page_last (page);
  g_autofree char *text = page->is_last ? g_strdup_printf (_ ("Step %llu of %llu"), step, last)
                                        : g_strdup_printf (_ ("Step %llu"), step);

  gtk_label_set_text (self->position, text);
  gtk_widget_action_set_enabled (widget, "semantics.first", step > 0);
  gtk_widget_action_set_enabled (widget, "semantics.previous-page", page->first > 0);
  gtk_widget_action_set_enabled (widget, "semantics.next-page", !page->is_last);
  gtk_widget_action_set_enabled (widget, "semantics.last", !page->is_last || step < last);
}

static gboolean
list_has_focus (LvSemanticsPane *self)
{
  return gtk_widget_get_focus_child (GTK_WIDGET (lv_row_table_get_list (self->steps))) != NULL;
}

static void
show_step (LvSemanticsPane *self, gboolean take_focus)
{
  guint index = self->step - self->page->first;
  const LvConfiguration *configuration = self->page->configurations->pdata[index];

  select_row (self, index, take_focus);
  show_position (self);
  lv_state_view_show (self->state, configuration);
  if (self->marks_editor)
    mark_in_editor (self, configuration->redex);
}

static void
list_steps (LvSemanticsPane *self)
{
  const GPtrArray *configurations = self->page->configurations;

  self->is_updating = TRUE;
  lv_row_table_set_length (self->steps, configurations->len);
  self->is_updating = FALSE;
  for (guint i = 0; i < configurations->len; i++)
    {
      const LvConfiguration *configuration = configurations->pdata[i];
      g_autofree char *number = g_strdup_printf ("%" G_GUINT64_FORMAT, self->page->first + i);

      lv_row_table_set_row (self->steps, i, number,
                            configuration->rule != NULL ? configuration->rule : _ ("Start"), NULL,
                            FALSE);
    }
}

/* Returns the new text that says why the page's trace cannot go on, or NULL. */
static char *
describe_error (const LvTracePage *page)
{
  if (page->error == NULL)
    return NULL;

  guint line = lv_source_line_at (page->analysis->source, page->error->span.start);

  if (page->configurations->len == 0)
    return g_strdup_printf (_ ("The program cannot start. Line %u: %s"), line,
                            page->error->message);
  return g_strdup_printf (_ ("No rule applies after step %llu. Line %u: %s"),
                          (unsigned long long)lv_trace_page_last (page), line,
                          page->error->message);
}

static void
show_page (LvSemanticsPane *self)
{
  g_autofree char *error = describe_error (self->page);
  gboolean had_focus = list_has_focus (self) || gtk_widget_is_focus (GTK_WIDGET (self->reason));

  if (self->page->configurations->len == 0)
    {
      show_reason (self, error);
      return;
    }
  lv_markup_set_label (self->stuck, error);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->stuck), error);
  gtk_stack_set_visible_child (self->stack, self->trace);
  self->step = MIN (self->step, lv_trace_page_last (self->page));
  list_steps (self);
  show_step (self, had_focus);
}

/* Loading */

static void
cancel_loading (LvSemanticsPane *self)
{
  g_cancellable_cancel (self->loading);
  g_clear_object (&self->loading);
}

/* The pane cancels the loading before it goes, so it is still there if a page has come. */
static void
on_page_loaded (GObject *source, GAsyncResult *result, gpointer data)
{
  LvTracePage *page = lv_trace_page_load_finish (result);
  LvSemanticsPane *self = data;

  if (page == NULL)
    return;
  g_clear_object (&self->loading);
  g_clear_pointer (&self->page, lv_trace_page_free);
  self->page = page;
  show_page (self);
}

static void
load_page (LvSemanticsPane *self, LvAnalysis *analysis)
{
  cancel_loading (self);
  self->loading = g_cancellable_new ();
  lv_trace_page_load (analysis, self->step, self->loading, on_page_loaded, self);
}

/* Brings the pane up to date with its document, if it can be seen. */
static void
reload (LvSemanticsPane *self)
{
  LvAnalysis *analysis = lv_pane_get_analysis (LV_PANE (self));

  cancel_loading (self);
  self->marks_editor = FALSE;
  if (analysis == NULL || !gtk_widget_get_mapped (GTK_WIDGET (self)))
    show_reason (self, "");
  else if (analysis->language->semantics == NULL)
    show_reason (self, _ ("This language has no small-step semantics."));
  else if (lv_analysis_first_error (analysis) != NULL)
    show_reason (self, _ ("The steps appear here once the program has no errors."));
  else
    load_page (self, analysis);
}

/* Moving */

static void
go_to_step (LvSemanticsPane *self, guint64 step)
{
  const LvTracePage *page = self->page;

  if (page == NULL)
    return;
  self->step = page->is_last ? MIN (step, lv_trace_page_last (page)) : step;
  self->marks_editor = TRUE;
  if (self->step < page->first || self->step > lv_trace_page_last (page)
      || page->analysis != lv_pane_get_analysis (LV_PANE (self)))
    load_page (self, lv_pane_get_analysis (LV_PANE (self)));
  else
    {
      cancel_loading (self);
      show_step (self, list_has_focus (self));
    }
}

static void
on_row_selected (LvSemanticsPane *self, GtkListBoxRow *row)
{
  if (row != NULL && self->page != NULL && !self->is_updating)
    go_to_step (self, self->page->first + gtk_list_box_row_get_index (row));
}

/* Each action moves by a number of steps, as far as the trace allows. */
static const struct
{
  const char *action;
  gint64 distance;
  guint key;
} moves[] = {
  { "semantics.first", -G_MAXINT64, GDK_KEY_Home },
  { "semantics.previous-page", -LV_STEPS_PER_PAGE, GDK_KEY_Left },
  { "semantics.previous", -1, GDK_KEY_Up },
  { "semantics.next", 1, GDK_KEY_Down },
  { "semantics.next-page", LV_STEPS_PER_PAGE, GDK_KEY_Right },
  { "semantics.last", LONGEST_LEAP, GDK_KEY_End },
};

static void
move (GtkWidget *widget, const char *action, GVariant *parameter)
{
  LvSemanticsPane *self = LV_SEMANTICS_PANE (widget);

  for (gsize i = 0; i < G_N_ELEMENTS (moves); i++)
    if (g_str_equal (moves[i].action, action))
      go_to_step (self, MAX ((gint64)self->step + moves[i].distance, 0));
}

/* The list's own keys would stop at the edges of the page. */
static void
bind_keys (GtkWidget *list)
{
  GtkEventController *keys = gtk_shortcut_controller_new ();

  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  for (gsize i = 0; i < G_N_ELEMENTS (moves); i++)
    gtk_shortcut_controller_add_shortcut (
        GTK_SHORTCUT_CONTROLLER (keys), gtk_shortcut_new (gtk_keyval_trigger_new (moves[i].key, 0),
                                                          gtk_named_action_new (moves[i].action)));
  gtk_widget_add_controller (list, keys);
}

static void
lv_semantics_pane_document_changed (LvPane *pane)
{
  LvSemanticsPane *self = LV_SEMANTICS_PANE (pane);

  self->step = 0;
  show_reason (self, "");
  reload (self);
}

/* While a page is on its way the reason holds the focus, and show_page() passes it on. */
static gboolean
lv_semantics_pane_grab_focus (GtkWidget *widget)
{
  LvSemanticsPane *self = LV_SEMANTICS_PANE (widget);
  GtkListBoxRow *row = gtk_list_box_get_selected_row (lv_row_table_get_list (self->steps));

  return gtk_widget_grab_focus (self->page != NULL && row != NULL ? GTK_WIDGET (row)
                                                                  : GTK_WIDGET (self->reason));
}

static void
lv_semantics_pane_dispose (GObject *object)
{
  LvSemanticsPane *self = LV_SEMANTICS_PANE (object);

  cancel_loading (self);
  g_clear_pointer (&self->page, lv_trace_page_free);
  G_OBJECT_CLASS (lv_semantics_pane_parent_class)->dispose (object);
}

static void
lv_semantics_pane_class_init (LvSemanticsPaneClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = lv_semantics_pane_dispose;
  LV_PANE_CLASS (class)->document_changed = lv_semantics_pane_document_changed;
  widget_class->grab_focus = lv_semantics_pane_grab_focus;
  g_type_ensure (LV_TYPE_ROW_TABLE);
  g_type_ensure (LV_TYPE_STATE_VIEW);
  gtk_widget_class_set_template_from_resource (
      widget_class, "/org/lavagna/Lavagna/semantics/lv-semantics-pane.ui");
  gtk_widget_class_bind_template_child (widget_class, LvSemanticsPane, stack);
  gtk_widget_class_bind_template_child (widget_class, LvSemanticsPane, reason);
  gtk_widget_class_bind_template_child (widget_class, LvSemanticsPane, trace);
  gtk_widget_class_bind_template_child (widget_class, LvSemanticsPane, steps);
  gtk_widget_class_bind_template_child (widget_class, LvSemanticsPane, position);
  gtk_widget_class_bind_template_child (widget_class, LvSemanticsPane, state);
  gtk_widget_class_bind_template_child (widget_class, LvSemanticsPane, stuck);
  gtk_widget_class_bind_template_callback (widget_class, reload);
  gtk_widget_class_bind_template_callback (widget_class, cancel_loading);
  for (gsize i = 0; i < G_N_ELEMENTS (moves); i++)
    gtk_widget_class_install_action (widget_class, moves[i].action, NULL, move);
}

static void
lv_semantics_pane_init (LvSemanticsPane *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));

  GtkListBox *list = lv_row_table_get_list (self->steps);

  lv_row_table_set_title (self->steps, _ ("Steps"));
  gtk_list_box_set_selection_mode (list, GTK_SELECTION_BROWSE);
  g_signal_connect_object (list, "row-selected", G_CALLBACK (on_row_selected), self,
                           G_CONNECT_SWAPPED);
  bind_keys (GTK_WIDGET (list));
  lv_pane_watch (LV_PANE (self), "analysed", G_CALLBACK (reload));
}
