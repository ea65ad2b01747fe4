#include "editor/lv-editor.h"

#include <glib/gi18n-lib.h>

#include "common/lv-dialogs.h"
#include "common/lv-internals.h"
#include "common/lv-lines.h"
#include "common/lv-scrolling.h"
#include "editor/lv-comments.h"
#include "editor/lv-find-bar.h"
#include "editor/lv-line-bar.h"

struct _LvEditor
{
  LvPane parent_instance;
  LvFindBar *find_bar;
  LvLineBar *line_bar;
  GtkScrolledWindow *scroller;
  LvCodeView *view; /* NULL without a document */
};

G_DEFINE_FINAL_TYPE (LvEditor, lv_editor, LV_TYPE_PANE)

static LvDocument *
get_document (LvEditor *self)
{
  return lv_pane_get_document (LV_PANE (self));
}

static GtkTextBuffer *
get_buffer (LvEditor *self)
{
  return gtk_text_view_get_buffer (GTK_TEXT_VIEW (self->view));
}

static int
get_cursor_line (LvEditor *self)
{
  GtkTextIter cursor = lv_cursor_of (get_buffer (self));

  return gtk_text_iter_get_line (&cursor);
}

static void
hide_bars (LvEditor *self)
{
  lv_find_bar_close (self->find_bar);
  gtk_widget_set_visible (GTK_WIDGET (self->line_bar), FALSE);
}

static void
close_bars (LvEditor *self)
{
  gtk_widget_grab_focus (GTK_WIDGET (self));
  hide_bars (self);
}

static void
find (LvEditor *self)
{
  lv_find_bar_open (self->find_bar, self->view, FALSE);
}

static void
find_next (LvEditor *self)
{
  lv_find_bar_move (self->find_bar, self->view, TRUE);
}

static void
find_previous (LvEditor *self)
{
  lv_find_bar_move (self->find_bar, self->view, FALSE);
}

static void
replace (LvEditor *self)
{
  lv_find_bar_open (self->find_bar, self->view, TRUE);
}

static void
go_to_line (LvEditor *self)
{
  lv_line_bar_open (self->line_bar, self->view);
}

static void
toggle_comment (LvEditor *self)
{
  const char *marker = lv_document_get_language (get_document (self))->line_comment;

  if (marker == NULL)
    lv_show_toast (GTK_WIDGET (self), _ ("This language has no comments"));
  else if (lv_document_is_editable (get_document (self)))
    lv_comments_toggle (get_buffer (self), marker);
}

static void
toggle_breakpoint (LvEditor *self)
{
  lv_document_toggle_breakpoint (get_document (self), get_cursor_line (self) + 1);
}

static void
mend (LvEditor *self)
{
  if (!lv_highlights_mend_line (lv_code_view_get_highlights (self->view), get_cursor_line (self)))
    lv_show_toast (GTK_WIDGET (self), _ ("There is no automatic fix in this line"));
}

static const struct
{
  const char *name;
  void (*run) (LvEditor *self);
} actions[] = {
  { "editor.find", find },
  { "editor.find-next", find_next },
  { "editor.find-previous", find_previous },
  { "editor.replace", replace },
  { "editor.go-to-line", go_to_line },
  { "editor.close-bars", close_bars },
  { "editor.toggle-comment", toggle_comment },
  { "editor.toggle-breakpoint", toggle_breakpoint },
  { "editor.mend", mend },
};

static void
run_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  for (guint i = 0; i < G_N_ELEMENTS (actions); i++)
    if (g_str_equal (actions[i].name, name) && LV_EDITOR (widget)->view != NULL)
      actions[i].run (LV_EDITOR (widget));
}

/* While no bar is open, Escape is left to the list of completions and to the window. */
static void
follow_bars (LvEditor *self)
{
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "editor.close-bars",
                                 gtk_widget_get_visible (GTK_WIDGET (self->find_bar))
                                     || gtk_widget_get_visible (GTK_WIDGET (self->line_bar)));
}

/* Drawing the gutter leaks a reference to the view, so only disposing it frees its document. */
static void
drop_view (LvEditor *self)
{
  g_autoptr (GObject) view = NULL;

  if (self->view == NULL)
    return;
  hide_bars (self);
  view = g_object_ref (G_OBJECT (g_steal_pointer (&self->view)));
  lv_internals_empty_gutter (GTK_SOURCE_VIEW (view));
  gtk_scrolled_window_set_child (self->scroller, NULL);
  g_object_run_dispose (view);
}

static void
lv_editor_dispose (GObject *object)
{
  drop_view (LV_EDITOR (object));
  G_OBJECT_CLASS (lv_editor_parent_class)->dispose (object);
}

static void
lv_editor_document_changed (LvPane *pane)
{
  LvEditor *self = LV_EDITOR (pane);

  drop_view (self);
  if (get_document (self) == NULL)
    return;
  self->view = lv_code_view_new (get_document (self));
  lv_scrolling_attach (self->scroller, GTK_TEXT_VIEW (self->view));
}

static gboolean
lv_editor_grab_focus (GtkWidget *widget)
{
  LvEditor *self = LV_EDITOR (widget);

  return self->view != NULL && gtk_widget_grab_focus (GTK_WIDGET (self->view));
}

static void
lv_editor_class_init (LvEditorClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = lv_editor_dispose;
  LV_PANE_CLASS (class)->document_changed = lv_editor_document_changed;
  widget_class->grab_focus = lv_editor_grab_focus;
  for (guint i = 0; i < G_N_ELEMENTS (actions); i++)
    gtk_widget_class_install_action (widget_class, actions[i].name, NULL, run_action);
  g_type_ensure (LV_TYPE_FIND_BAR);
  g_type_ensure (LV_TYPE_LINE_BAR);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/lavagna/Lavagna/editor/lv-editor.ui");
  gtk_widget_class_bind_template_child (widget_class, LvEditor, find_bar);
  gtk_widget_class_bind_template_child (widget_class, LvEditor, line_bar);
  gtk_widget_class_bind_template_child (widget_class, LvEditor, scroller);
  gtk_widget_class_bind_template_callback (widget_class, follow_bars);
}

static void
lv_editor_init (LvEditor *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  follow_bars (self);
  lv_pane_watch (LV_PANE (self), "focus-requested", G_CALLBACK (gtk_widget_grab_focus));
}
