#include "tokens/lv-token-list.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "common/lv-cell.h"
#include "common/lv-dialogs.h"
#include "common/lv-internals.h"
#include "common/lv-overlay.h"
#include "common/lv-palette.h"
#include "common/lv-rows.h"
#include "common/lv-snippet.h"
#include "syntax/lv-export.h"
#include "tokens/lv-token-filter.h"

/* More than a maximised pane has room for. */
#define MOST_TEXT_CHARACTERS 120

/* A name this long stays whole in a narrow pane, at the cost of the text, which the editor has. */
#define WHOLE_NAME_CHARACTERS 9

struct _LvTokenList
{
  AdwBin parent_instance;

  GtkSearchBar *filter_bar;
  GtkEditable *filter;
  GtkWidget *table;
  GtkLabel *notice;

  LvRows *rows;
  LvAnalysis *analysis;
  GArray *matches; /* the index of each row's token; NULL when there is no filter */
  LvTokenMarks marks;
  guint limit;
};

G_DEFINE_FINAL_TYPE (LvTokenList, lv_token_list, ADW_TYPE_BIN)

enum
{
  PROP_FILTERING = 1,
  PROP_COUNT,
};

static guint picked_signal;
static guint hovered_signal;
static guint activated_signal;

static guint
count_tokens (LvTokenList *self)
{
  return self->analysis != NULL ? MIN (self->analysis->tokens.length, self->limit) : 0;
}

static guint
count_rows (LvTokenList *self)
{
  return self->matches != NULL ? lv_filter_find (self->matches, count_tokens (self))
                               : count_tokens (self);
}

static const LvToken *
token_at (LvTokenList *self, guint row)
{
  if (row >= count_rows (self))
    return NULL;
  return self->analysis->tokens.items
         + (self->matches != NULL ? g_array_index (self->matches, guint, row) : row);
}

/* The row of the token at `index`, or of the next one that passes the filter. */
static guint
row_from (LvTokenList *self, guint index)
{
  return self->matches != NULL ? lv_filter_find (self->matches, index) : index;
}

/* A token with no text at either end of a span stands beside it rather than in it. */
static gboolean
covers (LvSpan span, const LvToken *token)
{
  return token->span.start < span.end && span.start < token->span.end;
}

static GtkWidget *
make_cell (gpointer owner)
{
  return g_object_new (LV_TYPE_CELL, NULL);
}

static void
fill_name (gpointer owner, GtkWidget *cell, guint position)
{
  LvTokenList *self = owner;
  const LvToken *token = token_at (self, position);
  GtkWidget *row = lv_internals_get_row (cell);
  const char *name = lv_tokens_name (&self->analysis->tokens, token);

  lv_cell_set_size (LV_CELL (cell), MIN (strlen (name), WHOLE_NAME_CHARACTERS), 11, 0);
  lv_cell_set_text (LV_CELL (cell), name, lv_palette_css_class (token->category));
  lv_cell_set_class (row, "marked", covers (self->marks.marked, token));
  lv_cell_set_class (row, "previewed", covers (self->marks.previewed, token));
}

/* Says where a token with no text stands. */
static char *
describe_gap (const LvAnalysis *analysis, const LvToken *token)
{
  char next = lv_source_text (analysis->source)[token->span.start];
  const LvToken *after = token;

  if (next == '\n')
    return g_strdup (_ ("line end"));
  while (after->kind != LV_TOKEN_END && after->span.start == after->span.end)
    after++;
  if (after->kind == LV_TOKEN_END)
    return g_strdup (_ ("file end"));

  g_autofree char *text = lv_snippet_of_span (analysis->source, after->span, MOST_TEXT_CHARACTERS);

  return g_strdup_printf (_ ("before %s"), text);
}

static void
fill_text (gpointer owner, GtkWidget *cell, guint position)
{
  LvTokenList *self = owner;
  const LvToken *token = token_at (self, position);
  gboolean has_text = token->span.start < token->span.end;
  g_autofree char *text =
      has_text ? lv_snippet_of_span (self->analysis->source, token->span, MOST_TEXT_CHARACTERS)
               : describe_gap (self->analysis, token);

  lv_cell_set_size (LV_CELL (cell), 3, 7, 0);
  lv_cell_set_text (LV_CELL (cell), text, has_text ? NULL : "remark");
}

static void
fill_place (gpointer owner, GtkWidget *cell, guint position)
{
  LvTokenList *self = owner;
  LvPosition place =
      lv_source_locate (self->analysis->source, token_at (self, position)->span.start);
  g_autofree char *text = g_strdup_printf ("%u:%u", place.line, place.column);

  lv_cell_set_text (LV_CELL (cell), text, "dim-label");
  lv_cell_set_size (LV_CELL (cell), strlen (text), strlen (text), 1);
}

static void
add_column (LvTokenList *self, const char *title, const LvColumn *cells, gboolean expands)
{
  g_autoptr (GtkColumnViewColumn) column =
      gtk_column_view_column_new (title, lv_rows_new_factory (self->rows, cells));

  gtk_column_view_column_set_expand (column, expands);
  gtk_column_view_append_column (GTK_COLUMN_VIEW (self->table), column);
}

static guint
selected_row (LvTokenList *self)
{
  const LvToken *token = self->marks.selected;
  guint row = token != NULL ? row_from (self, token - self->analysis->tokens.items) : 0;

  return token != NULL && token_at (self, row) == token ? row : GTK_INVALID_LIST_POSITION;
}

static void
update_rows (LvTokenList *self)
{
  lv_rows_update (self->rows, count_rows (self));
  lv_rows_select (self->rows, selected_row (self));
}

static const char *
explain_emptiness (LvTokenList *self)
{
  if (count_tokens (self) > 0)
    return _ ("No token matches the filter");
  if (self->limit == 0)
    return _ ("Tokens appear here as the lexer makes them");
  if (self->analysis != NULL && self->analysis->tree != NULL
      && self->analysis->tokens.items == NULL)
    return _ ("A saved program keeps its tree, but not its tokens");
  return _ ("The program has no tokens");
}

static void
show_rows (LvTokenList *self)
{
  update_rows (self);
  gtk_label_set_text (self->notice, explain_emptiness (self));
  gtk_widget_set_visible (GTK_WIDGET (self->notice), count_rows (self) == 0);
  g_object_notify (G_OBJECT (self), "count");
}

static void
apply_filter (LvTokenList *self)
{
  const char *word = gtk_editable_get_text (self->filter);

  g_clear_pointer (&self->matches, g_array_unref);
  if (self->analysis != NULL && word[0] != '\0')
    self->matches = lv_filter_tokens (self->analysis, word);
  show_rows (self);
}

void
lv_token_list_set_analysis (LvTokenList *self, LvAnalysis *analysis)
{
  G_GNUC_UNUSED g_autoptr (LvAnalysis) old = self->analysis;

  self->analysis = analysis != NULL ? lv_analysis_ref (analysis) : NULL;
  self->marks = (LvTokenMarks){ 0 };
  apply_filter (self);
}

void
lv_token_list_set_limit (LvTokenList *self, guint limit)
{
  if (limit == self->limit)
    return;
  self->limit = limit;
  show_rows (self);
}

void
lv_token_list_set_marks (LvTokenList *self, const LvTokenMarks *marks)
{
  if (memcmp (marks, &self->marks, sizeof *marks) == 0)
    return;
  self->marks = *marks;
  update_rows (self);
}

static guint
first_marked_row (LvTokenList *self)
{
  LvSpan marked = self->marks.marked;

  if (self->marks.selected != NULL)
    return row_from (self, self->marks.selected - self->analysis->tokens.items);
  if (marked.start < marked.end)
    return row_from (self, lv_tokens_find (&self->analysis->tokens, marked.start));
  return GTK_INVALID_LIST_POSITION;
}

gboolean
lv_token_list_shows_marks (LvTokenList *self)
{
  guint row = first_marked_row (self);

  return row >= count_rows (self) || lv_rows_is_in_view (self->rows, row);
}

void
lv_token_list_reveal_marks (LvTokenList *self)
{
  lv_rows_reveal (self->rows, first_marked_row (self));
}

void
lv_token_list_copy (LvTokenList *self)
{
  if (count_tokens (self) == 0)
    return;

  g_autofree char *line =
      lv_export_tokens (&self->analysis->tokens, self->analysis->source, LV_TOKENS_NAMES);

  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (self)), g_strchomp (line));
  lv_show_toast (GTK_WIDGET (self), _ ("Token names copied"));
}

void
lv_token_list_open_filter (LvTokenList *self)
{
  gtk_search_bar_set_search_mode (self->filter_bar, TRUE);
  gtk_widget_grab_focus (GTK_WIDGET (self->filter));
}

static gboolean
lv_token_list_grab_focus (GtkWidget *widget)
{
  return lv_rows_grab_focus (LV_TOKEN_LIST (widget)->rows);
}

static void
on_filter_changed (LvTokenList *self)
{
  apply_filter (self);
  lv_rows_reveal (self->rows, 0);
}

static void
on_filtering (LvTokenList *self)
{
  if (!gtk_search_bar_get_search_mode (self->filter_bar)
      && gtk_widget_get_focus_child (GTK_WIDGET (self->filter_bar)) != NULL)
    lv_rows_grab_focus (self->rows);
  g_object_notify (G_OBJECT (self), "filtering");
}

static void
on_picked (LvTokenList *self, guint row)
{
  g_signal_emit (self, picked_signal, 0, token_at (self, row));
}

static void
on_hovered (LvTokenList *self, guint row)
{
  g_signal_emit (self, hovered_signal, 0, token_at (self, row));
}

static void
on_activated (LvTokenList *self, guint row)
{
  on_picked (self, row);
  g_signal_emit (self, activated_signal, 0);
}

static void
lv_token_list_get_property (GObject *object, guint id, GValue *value, GParamSpec *spec)
{
  LvTokenList *self = LV_TOKEN_LIST (object);

  if (id == PROP_FILTERING)
    g_value_set_boolean (value, gtk_search_bar_get_search_mode (self->filter_bar));
  else if (self->matches != NULL)
    g_value_take_string (value,
                         g_strdup_printf (_ ("%u of %u"), count_rows (self), count_tokens (self)));
  else
    g_value_take_string (value, g_strdup_printf ("%u", count_tokens (self)));
}

static void
lv_token_list_set_property (GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
  gtk_search_bar_set_search_mode (LV_TOKEN_LIST (object)->filter_bar, g_value_get_boolean (value));
}

static void
lv_token_list_dispose (GObject *object)
{
  LvTokenList *self = LV_TOKEN_LIST (object);

  G_OBJECT_CLASS (lv_token_list_parent_class)->dispose (object);
  g_clear_object (&self->rows);
  g_clear_pointer (&self->matches, g_array_unref);
  g_clear_pointer (&self->analysis, lv_analysis_unref);
}

static void
lv_token_list_class_init (LvTokenListClass *class)
{
  GObjectClass *object_class = G_OBJECT_CLASS (class);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  object_class->get_property = lv_token_list_get_property;
  object_class->set_property = lv_token_list_set_property;
  object_class->dispose = lv_token_list_dispose;
  g_object_class_install_property (
      object_class, PROP_FILTERING,
      g_param_spec_boolean ("filtering", NULL, NULL, FALSE,
                            G_PARAM_READWRITE | G_PARAM_EXPLICIT_NOTIFY));
  g_object_class_install_property (object_class, PROP_COUNT,
                                   g_param_spec_string ("count", NULL, NULL, "", G_PARAM_READABLE));
  picked_signal = g_signal_new ("picked", LV_TYPE_TOKEN_LIST, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
  hovered_signal = g_signal_new ("hovered", LV_TYPE_TOKEN_LIST, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
  activated_signal = g_signal_new ("activated", LV_TYPE_TOKEN_LIST, G_SIGNAL_RUN_LAST, 0, NULL,
                                   NULL, NULL, G_TYPE_NONE, 0);

  widget_class->grab_focus = lv_token_list_grab_focus;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/lavagna/Lavagna/tokens/lv-token-list.ui");
  gtk_widget_class_bind_template_child (widget_class, LvTokenList, filter_bar);
  gtk_widget_class_bind_template_child (widget_class, LvTokenList, filter);
  gtk_widget_class_bind_template_child (widget_class, LvTokenList, table);
  gtk_widget_class_bind_template_child (widget_class, LvTokenList, notice);
  gtk_widget_class_bind_template_callback (widget_class, on_filter_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_filtering);
  gtk_widget_class_bind_template_callback (widget_class, lv_token_list_grab_focus);
  gtk_widget_class_bind_template_callback (widget_class, on_activated);
  gtk_widget_class_bind_template_callback (widget_class, lv_overlay_cover);
}

static void
lv_token_list_init (LvTokenList *self)
{
  static const LvColumn name = { make_cell, fill_name };
  static const LvColumn text = { make_cell, fill_text };
  static const LvColumn place = { make_cell, fill_place };

  gtk_widget_init_template (GTK_WIDGET (self));
  self->limit = G_MAXUINT;
  lv_internals_skip_sliding (self->filter_bar);
  self->rows = lv_rows_new (self->table, self);
  g_signal_connect_object (self->rows, "picked", G_CALLBACK (on_picked), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (self->rows, "hovered", G_CALLBACK (on_hovered), self, G_CONNECT_SWAPPED);
  add_column (self, _ ("Name"), &name, TRUE);
  add_column (self, _ ("Text"), &text, TRUE);
  add_column (self, C_ ("line and column", "Ln:Col"), &place, FALSE);
  apply_filter (self);
}
