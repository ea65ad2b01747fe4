#include "editor/lv-find-bar.h"

#include <glib/gi18n-lib.h>

struct _LvFindBar
{
  AdwBin parent_instance;
  GtkEditable *entry;
  GtkLabel *count;
  GtkWidget *replace_row;
  GtkEditable *replacement;
  GtkSourceSearchSettings *settings;

  /* NULL while the bar is closed, when edits need not be searched. */
  LvCodeView *view;
  GtkSourceSearchContext *search;
};

G_DEFINE_FINAL_TYPE (LvFindBar, lv_find_bar, ADW_TYPE_BIN)

static GtkTextBuffer *
buffer_of (GtkSourceSearchContext *search)
{
  return GTK_TEXT_BUFFER (gtk_source_search_context_get_buffer (search));
}

/* Which match is selected, from 1; or 0 or less if none is known to be. */
static int
get_position (LvFindBar *self)
{
  GtkTextIter start, end;

  gtk_text_buffer_get_selection_bounds (buffer_of (self->search), &start, &end);
  return gtk_source_search_context_get_occurrence_position (self->search, &start, &end);
}

static void
show_count (LvFindBar *self)
{
  int count = gtk_source_search_context_get_occurrences_count (self->search);
  gboolean is_known = count >= 0 && gtk_source_search_settings_get_search_text (self->settings);
  /* Translators: which match is selected, and how many there are. */
  g_autofree char *text = g_strdup_printf (_ ("%d of %d"), MAX (get_position (self), 0), count);

  gtk_label_set_text (self->count, !is_known ? "" : count == 0 ? _ ("No matches") : text);
}

static void
follow_cursor (LvFindBar *self)
{
  show_count (self);
  if (!gtk_widget_has_focus (GTK_WIDGET (self->view)) || get_position (self) > 0)
    lv_code_view_reveal (self->view, gtk_text_buffer_get_insert (buffer_of (self->search)));
}

/* The bar may be gone by now, so this only selects; an open bar follows the cursor. */
static void
on_found (GObject *object, GAsyncResult *result, gpointer forwards)
{
  GtkSourceSearchContext *search = GTK_SOURCE_SEARCH_CONTEXT (object);
  GtkTextIter start, end;

  if (gtk_source_search_context_get_highlight (search)
      && (forwards ? gtk_source_search_context_forward_finish
                   : gtk_source_search_context_backward_finish) (search, result, &start, &end, NULL,
                                                                 NULL))
    gtk_text_buffer_select_range (buffer_of (search), &start, &end);
}

/* Newer versions of GtkSourceView need a cancellable, with which the next search ends this one. */
static void
search_from (LvFindBar *self, const GtkTextIter *place, gboolean forwards)
{
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();

  (forwards ? gtk_source_search_context_forward_async : gtk_source_search_context_backward_async) (
      self->search, place, cancellable, on_found, GINT_TO_POINTER (forwards));
}

/* The search starts where the selection does, so that a match grows as its text is typed. */
static void
search_again (LvFindBar *self)
{
  const char *text = gtk_editable_get_text (self->entry);
  GtkTextIter start;

  gtk_source_search_settings_set_search_text (self->settings, *text != '\0' ? text : NULL);
  if (self->search == NULL)
    return;
  gtk_text_buffer_get_selection_bounds (buffer_of (self->search), &start, NULL);
  search_from (self, &start, TRUE);
  show_count (self);
}

static void
start_search (LvFindBar *self, LvCodeView *view)
{
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (GTK_TEXT_VIEW (view));

  if (self->search != NULL)
    return;
  self->view = g_object_ref (view);
  self->search = gtk_source_search_context_new (GTK_SOURCE_BUFFER (buffer), self->settings);
  g_signal_connect_object (self->search, "notify::occurrences-count", G_CALLBACK (show_count), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (buffer, "cursor-moved", G_CALLBACK (follow_cursor), self,
                           G_CONNECT_SWAPPED);
  gtk_widget_add_css_class (GTK_WIDGET (view), "finding");
  gtk_widget_set_visible (GTK_WIDGET (self), TRUE);
}

static void
end_search (LvFindBar *self)
{
  if (self->search == NULL)
    return;
  g_signal_handlers_disconnect_by_data (buffer_of (self->search), self);
  g_signal_handlers_disconnect_by_data (self->search, self);
  gtk_source_search_context_set_highlight (self->search, FALSE);
  gtk_widget_remove_css_class (GTK_WIDGET (self->view), "finding");
  g_clear_object (&self->search);
  g_clear_object (&self->view);
}

void
lv_find_bar_open (LvFindBar *self, LvCodeView *view, gboolean to_replace)
{
  GtkTextView *text_view = GTK_TEXT_VIEW (view);
  GtkTextIter start, end;

  if (gtk_text_buffer_get_selection_bounds (gtk_text_view_get_buffer (text_view), &start, &end)
      && gtk_text_iter_get_line (&start) == gtk_text_iter_get_line (&end))
    {
      g_autofree char *selected = gtk_text_iter_get_slice (&start, &end);

      gtk_editable_set_text (self->entry, selected);
    }
  start_search (self, view);
  gtk_widget_set_sensitive (self->replace_row, gtk_text_view_get_editable (text_view));
  gtk_widget_set_visible (self->replace_row, to_replace);
  gtk_widget_grab_focus (GTK_WIDGET (self->entry));
  gtk_editable_select_region (self->entry, 0, -1);
}

void
lv_find_bar_close (LvFindBar *self)
{
  end_search (self);
  gtk_widget_set_visible (GTK_WIDGET (self), FALSE);
}

void
lv_find_bar_move (LvFindBar *self, LvCodeView *view, gboolean forwards)
{
  GtkTextIter start, end;

  if (*gtk_editable_get_text (self->entry) == '\0')
    lv_find_bar_open (self, view, gtk_widget_get_visible (self->replace_row));
  start_search (self, view);
  gtk_text_buffer_get_selection_bounds (buffer_of (self->search), &start, &end);
  search_from (self, forwards ? &end : &start, forwards);
}

static void
find_next (LvFindBar *self)
{
  lv_find_bar_move (self, self->view, TRUE);
}

/* With no match selected this only finds one, so that nothing is replaced unseen. */
static void
replace (LvFindBar *self)
{
  GtkTextIter start, end;

  if (gtk_text_buffer_get_selection_bounds (buffer_of (self->search), &start, &end))
    gtk_source_search_context_replace (self->search, &start, &end,
                                       gtk_editable_get_text (self->replacement), -1, NULL);
  search_from (self, &end, TRUE);
}

static void
replace_all (LvFindBar *self)
{
  gtk_source_search_context_replace_all (self->search, gtk_editable_get_text (self->replacement),
                                         -1, NULL);
}

static void
on_replace_row_hidden (LvFindBar *self)
{
  if (gtk_widget_get_focus_child (self->replace_row) != NULL)
    gtk_widget_grab_focus (GTK_WIDGET (self->entry));
}

static void
lv_find_bar_dispose (GObject *object)
{
  end_search (LV_FIND_BAR (object));
  G_OBJECT_CLASS (lv_find_bar_parent_class)->dispose (object);
}

static void
lv_find_bar_class_init (LvFindBarClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = lv_find_bar_dispose;
  g_type_ensure (GTK_SOURCE_TYPE_SEARCH_SETTINGS);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/lavagna/Lavagna/editor/lv-find-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, LvFindBar, entry);
  gtk_widget_class_bind_template_child (widget_class, LvFindBar, count);
  gtk_widget_class_bind_template_child (widget_class, LvFindBar, replace_row);
  gtk_widget_class_bind_template_child (widget_class, LvFindBar, replacement);
  gtk_widget_class_bind_template_child (widget_class, LvFindBar, settings);
  gtk_widget_class_bind_template_callback (widget_class, search_again);
  gtk_widget_class_bind_template_callback (widget_class, find_next);
  gtk_widget_class_bind_template_callback (widget_class, replace);
  gtk_widget_class_bind_template_callback (widget_class, replace_all);
  gtk_widget_class_bind_template_callback (widget_class, on_replace_row_hidden);
}

static void
lv_find_bar_init (LvFindBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
