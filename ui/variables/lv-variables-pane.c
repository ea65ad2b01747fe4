#include "variables/lv-variables-pane.h"

#include <glib/gi18n-lib.h>

#include "common/lv-narrator.h"
#include "common/lv-overlay.h"
#include "common/lv-rows.h"
#include "variables/lv-variable-row.h"

/* One long name must not push every value out of sight. */
#define WIDEST_NAME 14

/* The most rows that assistive tools are given as one text; the list itself has them all. */
#define MOST_ROWS_READ 200

/* A row of the list. Without a variable it is the title of its scope. */
typedef struct
{
  const LvScope *scope;
  const LvVariable *variable;
} Entry;

struct _LvVariablesPane
{
  LvRunPane parent_instance;

  GtkLabel *count;
  GtkListView *list;
  GtkLabel *placeholder;
  LvNarrator *narrator;

  LvRows *rows;
  LvMoment *moment;
  GArray *entries;
  guint name_width;
  guint news;            /* the row to scroll to */
  guint scroll_attempts; /* still to make, one a frame */
};

G_DEFINE_FINAL_TYPE (LvVariablesPane, lv_variables_pane, LV_TYPE_RUN_PANE)

static GtkWidget *
make_row (gpointer owner)
{
  return g_object_new (LV_TYPE_VARIABLE_ROW, NULL);
}

static void
fill_row (gpointer owner, GtkWidget *row, guint position)
{
  LvVariablesPane *self = owner;
  const Entry *entry = &g_array_index (self->entries, Entry, position);

  if (entry->variable == NULL)
    lv_variable_row_show_scope (LV_VARIABLE_ROW (row), entry->scope);
  else
    lv_variable_row_show_variable (LV_VARIABLE_ROW (row), self->moment, entry->variable,
                                   self->name_width);
}

static void
list_scope (LvVariablesPane *self, const LvScope *scope)
{
  /* A lone scope needs no title. */
  if (self->moment->n_scopes > 1)
    g_array_append_val (self->entries, ((Entry){ scope, NULL }));
  for (guint i = 0; i < scope->n_variables; i++)
    {
      g_array_append_val (self->entries, ((Entry){ scope, &scope->variables[i] }));
      self->name_width =
          CLAMP ((guint)strlen (scope->variables[i].name), self->name_width, WIDEST_NAME);
    }
}

/* How much a variable has to do with this step: it was written, or else read. */
static int
rank_news (const LvMoment *moment, const LvVariable *variable)
{
  if (variable == NULL)
    return 0;
  if (variable->changed || (variable->cells != NULL && variable->cells->written))
    return 2;
  return (variable->cells != NULL && variable->cells->touched >= 0)
         || (moment->kind == LV_MOMENT_VALUE && !variable->shadowed
             && g_str_equal (moment->node->label, variable->name));
}

/* The last row of the highest rank; else the last of all, if a scope has just opened. */
static guint
find_news (LvVariablesPane *self, gboolean scope_opened)
{
  guint news = scope_opened ? self->entries->len - 1 : GTK_INVALID_LIST_POSITION;
  int best = 1;

  for (guint i = 0; i < self->entries->len; i++)
    {
      int rank = rank_news (self->moment, g_array_index (self->entries, Entry, i).variable);

      if (rank >= best)
        {
          best = rank;
          news = i;
        }
    }
  return news;
}

static void
narrate (LvVariablesPane *self)
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; i < MIN (self->entries->len, MOST_ROWS_READ); i++)
    {
      const Entry *entry = &g_array_index (self->entries, Entry, i);
      g_autofree char *line = entry->variable != NULL ? lv_variable_describe (entry->variable)
                                                      : g_strdup (entry->scope->title);

      g_string_append_printf (text, "%s\n", line);
    }
  lv_narrator_tell (self->narrator, text->str);
}

/* A list cannot scroll to a row that it has yet to lay out, so a second frame tries again. */
static gboolean
reveal_news (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  LvVariablesPane *self = LV_VARIABLES_PANE (widget);

  if (self->news < self->entries->len)
    gtk_widget_activate_action (GTK_WIDGET (self->list), "list.scroll-to-item", "u", self->news);
  return --self->scroll_attempts > 0;
}

static void
reveal_news_soon (LvVariablesPane *self)
{
  if (self->scroll_attempts == 0)
    gtk_widget_add_tick_callback (GTK_WIDGET (self), reveal_news, NULL, NULL);
  self->scroll_attempts = 2;
}

static void
show_moment (LvVariablesPane *self, LvMoment *moment)
{
  g_autoptr (LvMoment) previous = self->moment;
  guint n_scopes = moment != NULL ? moment->n_scopes : 0;
  guint n_variables = 0;

  self->moment = moment != NULL ? lv_moment_ref (moment) : NULL;
  self->name_width = 1;
  g_array_set_size (self->entries, 0);
  for (guint i = 0; i < n_scopes; i++)
    {
      list_scope (self, &moment->scopes[i]);
      n_variables += moment->scopes[i].n_variables;
    }
  lv_rows_update (self->rows, self->entries->len);
  narrate (self);

  g_autofree char *count = g_strdup_printf ("%'u", n_variables);
  gtk_label_set_label (self->count, n_variables > 0 ? count : "");
  self->news = GTK_INVALID_LIST_POSITION;
  if (moment == NULL || moment->kind == LV_MOMENT_FINISHED)
    return;
  self->news = find_news (self, n_scopes > (previous != NULL ? previous->n_scopes : 1));
  reveal_news_soon (self);
}

static const char *
explain_emptiness (const LvRunInfo *run)
{
  if (run->moment != NULL)
    return _ ("The program has no variables at this point");
  if (run->state == LV_RUN_STATE_RUNNING || run->state == LV_RUN_STATE_READING)
    return _ ("Pause the program with F6 to see its variables");
  return _ ("Variables appear here when the program pauses or ends");
}

static void
lv_variables_pane_update (LvRunPane *pane, const LvRunInfo *run)
{
  LvVariablesPane *self = LV_VARIABLES_PANE (pane);

  if (run->moment != self->moment)
    show_moment (self, run->moment);
  gtk_label_set_label (self->placeholder, explain_emptiness (run));
  gtk_widget_set_visible (GTK_WIDGET (self->placeholder), self->entries->len == 0);
}

static gboolean
lv_variables_pane_grab_focus (GtkWidget *widget)
{
  GtkWidget *list = GTK_WIDGET (LV_VARIABLES_PANE (widget)->list);

  /* An empty list takes no focus, but what scrolls it does. */
  return gtk_widget_grab_focus (list) || gtk_widget_grab_focus (gtk_widget_get_parent (list));
}

static void
lv_variables_pane_finalize (GObject *object)
{
  LvVariablesPane *self = LV_VARIABLES_PANE (object);

  g_object_unref (self->rows);
  g_array_unref (self->entries);
  g_clear_pointer (&self->moment, lv_moment_unref);
  G_OBJECT_CLASS (lv_variables_pane_parent_class)->finalize (object);
}

static void
lv_variables_pane_class_init (LvVariablesPaneClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  g_type_ensure (LV_TYPE_NARRATOR);
  G_OBJECT_CLASS (class)->finalize = lv_variables_pane_finalize;
  LV_RUN_PANE_CLASS (class)->update = lv_variables_pane_update;
  widget_class->grab_focus = lv_variables_pane_grab_focus;
  gtk_widget_class_set_template_from_resource (
      widget_class, "/org/lavagna/Lavagna/variables/lv-variables-pane.ui");
  gtk_widget_class_bind_template_child (widget_class, LvVariablesPane, count);
  gtk_widget_class_bind_template_child (widget_class, LvVariablesPane, list);
  gtk_widget_class_bind_template_child (widget_class, LvVariablesPane, placeholder);
  gtk_widget_class_bind_template_child (widget_class, LvVariablesPane, narrator);
  gtk_widget_class_bind_template_callback (widget_class, lv_overlay_cover);
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
}

static void
lv_variables_pane_init (LvVariablesPane *self)
{
  static const LvColumn column = { make_row, fill_row };

  gtk_widget_init_template (GTK_WIDGET (self));
  self->entries = g_array_new (FALSE, FALSE, sizeof (Entry));
  self->rows = lv_rows_new (GTK_WIDGET (self->list), self);

  g_autoptr (GtkListItemFactory) factory = lv_rows_new_factory (self->rows, &column);

  gtk_list_view_set_factory (self->list, factory);
  g_signal_connect_object (gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (self->list)),
                           "notify::page-size", G_CALLBACK (reveal_news_soon), self,
                           G_CONNECT_SWAPPED);
}
