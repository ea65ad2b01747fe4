#include "run/lv-console-view.h"

#include <adwaita.h>
#include <glib/gi18n-lib.h>

#include "common/lv-lines.h"
#include "common/lv-palette.h"
#include "host/lv-excerpt.h"
#include "text/lv-limits.h"

struct _LvConsoleView
{
  GtkTextView parent_instance;

  GtkTextBuffer *buffer;
  GtkTextMark *end;
  GtkTextTag *note_tag, *input_tag, *error_tag;
  guint64 dropped_lines; /* as the note on the first line tells; 0 if there is no note */
  LvDiagnostic *error;
  int error_length; /* in characters, at the end of the buffer */

  LvTranscriptUpdate backlog; /* its first `backlog_length` bytes have yet to be put in */
  gsize backlog_length;
  guint filler;

  GSignalGroup *scrolling;
  gboolean following; /* it keeps to the end, because the user has not scrolled away */
  guint follower;
  double height; /* of the text, when it last followed it */
};

G_DEFINE_FINAL_TYPE (LvConsoleView, lv_console_view, GTK_TYPE_TEXT_VIEW)

static guint error_activated_signal;

static void
delete_lines (LvConsoleView *self, int first, int count)
{
  GtkTextIter start, end;

  gtk_text_buffer_get_iter_at_line (self->buffer, &start, first);
  gtk_text_buffer_get_iter_at_line (self->buffer, &end, first + count);
  gtk_text_buffer_delete (self->buffer, &start, &end);
}

static void
append (LvConsoleView *self, const char *text, GtkTextTag *tag)
{
  GtkTextIter end;

  gtk_text_buffer_get_end_iter (self->buffer, &end);
  gtk_text_buffer_insert_with_tags (self->buffer, &end, text, -1, tag, NULL);
}

/* The line at which the transcript starts. */
static int
first_line (LvConsoleView *self)
{
  return self->dropped_lines > 0 ? 1 : 0;
}

static void
forget_backlog (LvConsoleView *self)
{
  g_clear_handle_id (&self->filler, g_source_remove);
  lv_transcript_update_clear (&self->backlog);
}

void
lv_console_view_clear (LvConsoleView *self)
{
  forget_backlog (self);
  gtk_text_buffer_set_text (self->buffer, "", 0);
  g_clear_pointer (&self->error, lv_diagnostic_unref);
  self->error_length = 0;
  self->dropped_lines = 0;
  self->following = TRUE;
}

static void
write_note (LvConsoleView *self, guint64 dropped_lines)
{
  g_autofree char *count = g_strdup_printf ("%'" G_GUINT64_FORMAT, dropped_lines);
  g_autofree char *words =
      g_strdup_printf (g_dngettext (GETTEXT_PACKAGE, "%s earlier line was dropped",
                                    "%s earlier lines were dropped", dropped_lines),
                       count);
  g_autofree char *note = g_strdup_printf ("… %s\n", words);
  GtkTextIter start;

  if (self->dropped_lines > 0)
    delete_lines (self, 0, 1);
  self->dropped_lines = dropped_lines;
  gtk_text_buffer_get_start_iter (self->buffer, &start);
  if (dropped_lines > 0)
    gtk_text_buffer_insert_with_tags (self->buffer, &start, note, -1, self->note_tag, NULL);
}

/* Returns whether there were any. */
static gboolean
drop_old_lines (LvConsoleView *self)
{
  int first = first_line (self);
  GtkTextIter end;

  gtk_text_buffer_get_end_iter (self->buffer, &end);
  gtk_text_iter_backward_chars (&end, self->error_length);

  int held = gtk_text_iter_get_line (&end) + !gtk_text_iter_starts_line (&end) - first;

  if (held > LV_CONSOLE_LINES)
    delete_lines (self, first, held - LV_CONSOLE_LINES);
  return held > LV_CONSOLE_LINES;
}

static int
count_line_ends (const char *text, gsize length)
{
  const char *end = text + length;
  int count = 0;

  for (; (text = memchr (text, '\n', end - text)) != NULL; text++)
    count++;
  return count;
}

/* Inserts the bytes of an update from `start`, where it or one of its lines starts, to `end`. */
static void
insert (LvConsoleView *self, GtkTextIter *place, const LvTranscriptUpdate *update, gsize start,
        gsize end)
{
  const GArray *inputs = update->input_lines;
  int first = gtk_text_iter_get_line (place);
  int origin = inputs->len > 0 ? first - count_line_ends (update->text, start) : 0;

  gtk_text_buffer_insert (self->buffer, place, update->text + start, end - start);
  for (guint i = 0; i < inputs->len; i++)
    {
      int line = origin + (int)g_array_index (inputs, guint, i);
      GtkTextIter line_start;

      if (line < first || line >= gtk_text_iter_get_line (place))
        continue;
      gtk_text_buffer_get_iter_at_line (self->buffer, &line_start, line);

      GtkTextIter line_end = lv_line_end (line_start);

      gtk_text_buffer_apply_tag (self->buffer, self->input_tag, &line_start, &line_end);
    }
}

/* Where the last portion of the first `length` bytes of `text` starts, which is at a line. */
static gsize
find_last_portion (const char *text, gsize length)
{
  gsize start = length - MIN (length, LV_CONSOLE_PORTION);

  while (start > 0 && text[start - 1] != '\n')
    start--;
  return start;
}

/* Lines that have come since may leave no room for the rest of the backlog. */
static gboolean
prepend_portion (gpointer data)
{
  LvConsoleView *self = data;
  gsize end = self->backlog_length;
  GtkTextIter top;

  self->backlog_length = find_last_portion (self->backlog.text, end);
  gtk_text_buffer_get_iter_at_line (self->buffer, &top, first_line (self));
  insert (self, &top, &self->backlog, self->backlog_length, end);
  if (drop_old_lines (self) || self->backlog_length == 0)
    forget_backlog (self);
  return G_SOURCE_CONTINUE;
}

/* Takes what `update` holds, to put its first `length` bytes before the rest by and by. It must
 * come before the laying out of hidden lines, which takes seconds, and after drawing. */
static void
keep_backlog (LvConsoleView *self, LvTranscriptUpdate *update, gsize length)
{
  self->backlog = *update;
  self->backlog_length = length;
  self->filler = g_idle_add_full (GDK_PRIORITY_REDRAW + 1, prepend_portion, self, NULL);
  *update = (LvTranscriptUpdate){ 0 };
}

/* A step back replaces the transcript, but mostly with a beginning of itself. Cutting off the rest
 * is far quicker than laying it all out again. Returns FALSE if `text` is no such beginning. */
static gboolean
cut_back_to (LvConsoleView *self, const char *text)
{
  GtkTextIter start, end;

  gtk_text_buffer_get_iter_at_line (self->buffer, &start, first_line (self));
  gtk_text_buffer_get_end_iter (self->buffer, &end);

  g_autofree char *held = gtk_text_iter_get_slice (&start, &end);

  if (!g_str_has_prefix (held, text))
    return FALSE;
  gtk_text_iter_forward_chars (&start, g_utf8_strlen (text, -1));
  gtk_text_buffer_delete (self->buffer, &start, &end);
  return TRUE;
}

void
lv_console_view_add (LvConsoleView *self, LvTranscriptUpdate *update, gsize skipped)
{
  gsize length = strlen (update->text);
  gsize postponed = update->replaces && skipped == 0 ? find_last_portion (update->text, length) : 0;
  GtkTextIter end;

  lv_console_view_set_error (self, NULL, NULL);
  if (update->replaces && update->dropped_lines == self->dropped_lines && skipped == 0
      && self->filler == 0 && cut_back_to (self, update->text))
    return;
  if (update->replaces || skipped > 0)
    lv_console_view_clear (self);
  gtk_text_buffer_get_end_iter (self->buffer, &end);
  insert (self, &end, update, skipped + postponed, length);
  drop_old_lines (self);
  if (update->dropped_lines != self->dropped_lines)
    write_note (self, update->dropped_lines);
  if (postponed > 0)
    keep_backlog (self, update, postponed);
  /* This has the last lines laid out first, rather than after thousands that are out of sight. */
  if (self->following)
    gtk_text_view_scroll_mark_onscreen (GTK_TEXT_VIEW (self), self->end);
  /* Without an allocation in this frame, the view would scroll while it is being drawn. */
  gtk_widget_queue_resize (GTK_WIDGET (self));
}

static void
remove_error (LvConsoleView *self)
{
  GtkTextIter start, end;

  gtk_text_buffer_get_end_iter (self->buffer, &end);
  start = end;
  gtk_text_iter_backward_chars (&start, self->error_length);
  gtk_text_buffer_delete (self->buffer, &start, &end);
  g_clear_pointer (&self->error, lv_diagnostic_unref);
  self->error_length = 0;
}

static void
append_error (LvConsoleView *self, const LvAnalysis *analysis, LvDiagnostic *error)
{
  g_autofree char *line = lv_language_error_line (analysis->language, analysis->source, error);
  g_autofree char *excerpt = lv_excerpt_format (analysis->source, error);
  GtkTextIter end;

  gtk_text_buffer_get_end_iter (self->buffer, &end);

  int start = gtk_text_iter_get_offset (&end);

  if (!gtk_text_iter_starts_line (&end))
    append (self, "\n", NULL);
  append (self, line, self->error_tag);
  append (self, "\n", NULL);
  append (self, g_strchomp (excerpt), NULL);
  self->error = lv_diagnostic_ref (error);
  self->error_length = gtk_text_buffer_get_char_count (self->buffer) - start;
  self->following = TRUE;
}

void
lv_console_view_set_error (LvConsoleView *self, const LvAnalysis *analysis, LvDiagnostic *error)
{
  if (error == self->error)
    return;
  remove_error (self);
  if (error != NULL)
    append_error (self, analysis, error);
}

/* The error as a link. */

static gboolean
is_over_error (LvConsoleView *self, double x, double y)
{
  GtkTextView *view = GTK_TEXT_VIEW (self);
  GtkTextIter place;
  int buffer_x, buffer_y;

  gtk_text_view_window_to_buffer_coords (view, GTK_TEXT_WINDOW_WIDGET, x, y, &buffer_x, &buffer_y);
  return self->error != NULL
         && gtk_text_view_get_iter_at_location (view, &place, buffer_x, buffer_y)
         && gtk_text_iter_get_offset (&place)
                >= gtk_text_buffer_get_char_count (self->buffer) - self->error_length;
}

static void
on_pointer_moved (LvConsoleView *self, double x, double y)
{
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self),
                                   is_over_error (self, x, y) ? "pointer" : "text");
}

static void
on_click_released (LvConsoleView *self, int n_presses, double x, double y)
{
  if (is_over_error (self, x, y) && !gtk_text_buffer_get_has_selection (self->buffer))
    g_signal_emit (self, error_activated_signal, 0);
}

/* Keeping to the end. A text view learns its height bit by bit, so one scroll is not enough. */

static gboolean
follow_end (gpointer data)
{
  LvConsoleView *self = data;
  GtkAdjustment *adjustment = gtk_scrollable_get_vadjustment (data);

  self->follower = 0;
  self->height = gtk_adjustment_get_upper (adjustment);
  if (self->following)
    gtk_adjustment_set_value (adjustment, self->height);
  return G_SOURCE_REMOVE;
}

/* The view ignores a scroll made in the middle of its own layout. */
static void
follow_end_soon (LvConsoleView *self)
{
  if (self->follower == 0)
    self->follower = g_idle_add_full (G_PRIORITY_HIGH_IDLE, follow_end, self, NULL);
}

/* A scroll that comes with a change of height is the view's own doing, not the user's. */
static void
on_scrolled (LvConsoleView *self, GtkAdjustment *adjustment)
{
  double bottom = gtk_adjustment_get_value (adjustment) + gtk_adjustment_get_page_size (adjustment);

  if (self->follower == 0 && gtk_adjustment_get_upper (adjustment) == self->height)
    self->following = bottom + 1 >= self->height;
}

static void
colour_tag (LvConsoleView *self, GtkTextTag *tag, LvCategory category)
{
  gboolean dark = adw_style_manager_get_dark (adw_style_manager_get_default ());
  GdkRGBA colour =
      lv_palette_colour (category, dark, lv_palette_wants_contrast (GTK_WIDGET (self)));
  g_autoptr (GdkRGBA) old = NULL;

  /* Setting a tag's colour, even to what it was, has the view lay out its text again. */
  g_object_get (tag, "foreground-rgba", &old, NULL);
  if (old == NULL || !gdk_rgba_equal (old, &colour))
    g_object_set (tag, "foreground-rgba", &colour, NULL);
}

static void
lv_console_view_css_changed (GtkWidget *widget, GtkCssStyleChange *change)
{
  LvConsoleView *self = LV_CONSOLE_VIEW (widget);

  GTK_WIDGET_CLASS (lv_console_view_parent_class)->css_changed (widget, change);
  colour_tag (self, self->note_tag, LV_CATEGORY_COMMENT);
  colour_tag (self, self->input_tag, LV_CATEGORY_NAME);
  colour_tag (self, self->error_tag, LV_CATEGORY_ERROR);
}

static void
lv_console_view_dispose (GObject *object)
{
  LvConsoleView *self = LV_CONSOLE_VIEW (object);

  g_clear_pointer (&self->error, lv_diagnostic_unref);
  forget_backlog (self);
  g_clear_handle_id (&self->follower, g_source_remove);
  g_clear_object (&self->scrolling);
  G_OBJECT_CLASS (lv_console_view_parent_class)->dispose (object);
}

static void
lv_console_view_class_init (LvConsoleViewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = lv_console_view_dispose;
  widget_class->css_changed = lv_console_view_css_changed;
  error_activated_signal =
      g_signal_new ("error-activated", LV_TYPE_CONSOLE_VIEW, G_SIGNAL_RUN_LAST | G_SIGNAL_ACTION, 0,
                    NULL, NULL, NULL, G_TYPE_NONE, 0);
  gtk_widget_class_add_binding_signal (widget_class, GDK_KEY_Return, 0, "error-activated", NULL);
  gtk_widget_class_add_binding_signal (widget_class, GDK_KEY_KP_Enter, 0, "error-activated", NULL);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/lavagna/Lavagna/run/lv-console-view.ui");
  gtk_widget_class_bind_template_child (widget_class, LvConsoleView, buffer);
  gtk_widget_class_bind_template_child (widget_class, LvConsoleView, note_tag);
  gtk_widget_class_bind_template_child (widget_class, LvConsoleView, input_tag);
  gtk_widget_class_bind_template_child (widget_class, LvConsoleView, error_tag);
  gtk_widget_class_bind_template_callback (widget_class, on_pointer_moved);
  gtk_widget_class_bind_template_callback (widget_class, on_click_released);
}

static void
lv_console_view_init (LvConsoleView *self)
{
  GtkTextIter end;

  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_text_buffer_get_end_iter (self->buffer, &end);
  self->end = gtk_text_buffer_create_mark (self->buffer, NULL, &end, FALSE);
  self->scrolling = g_signal_group_new (GTK_TYPE_ADJUSTMENT);
  g_signal_group_connect_swapped (self->scrolling, "changed", G_CALLBACK (follow_end_soon), self);
  g_signal_group_connect_swapped (self->scrolling, "value-changed", G_CALLBACK (on_scrolled), self);
  g_object_bind_property (self, "vadjustment", self->scrolling, "target", G_BINDING_DEFAULT);
}
