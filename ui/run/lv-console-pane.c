#include "run/lv-console-pane.h"

#include <glib/gi18n-lib.h>

#include "common/lv-narrator.h"
#include "common/lv-overlay.h"
#include "common/lv-rows.h"
#include "run/lv-console-view.h"

/* More than this in one frame is a flood, which nobody can read and a text view cannot keep up
 * with. Only its tail is shown, a few times a second, and the history is filled in once it ebbs. */
#define FLOOD_BYTES 4096
#define FLOOD_TAIL_LINES 80
#define FLOOD_INTERVAL (80 * G_TIME_SPAN_MILLISECOND)
#define FLOOD_EBBS_AFTER (400 * G_TIME_SPAN_MILLISECOND)

struct _LvConsolePane
{
  LvRunPane parent_instance;

  LvConsoleView *view;
  GtkLabel *placeholder;
  GtkWidget *prompt;
  GtkEntry *entry;
  GtkWidget *error_button;

  guint serial; /* of the run that it shows */
  LvRunState state;
  LvTranscriptCursor cursor;
  guint drainer;
  gboolean flooded;     /* the view lacks history that the transcript has */
  gboolean could_print; /* in the frame before */
  gint64 last_output;
};

G_DEFINE_FINAL_TYPE (LvConsolePane, lv_console_pane, LV_TYPE_RUN_PANE)

/* Where the last few lines of `text` begin. */
static gsize
find_tail (const char *text, gsize length)
{
  gsize start = length;
  guint lines = 0;

  for (; start > 0; start--)
    if (text[start - 1] == '\n' && (++lines > FLOOD_TAIL_LINES || length - start > FLOOD_BYTES))
      break;
  return start;
}

static void
drain (LvConsolePane *self, gboolean may_skip)
{
  LvRunner *runner = lv_run_pane_get_runner (LV_RUN_PANE (self));
  g_auto (LvTranscriptUpdate) update = { 0 };

  if (runner == NULL || !lv_runner_read_transcript (runner, &self->cursor, &update))
    return;

  gsize length = strlen (update.text);
  gboolean is_flood =
      may_skip ? length > FLOOD_BYTES : length > LV_CONSOLE_PORTION && !update.replaces;
  gsize skipped = is_flood ? find_tail (update.text, length) : 0;

  self->flooded = skipped > 0 || (self->flooded && !update.replaces);
  lv_console_view_add (self->view, &update, skipped);
  self->last_output = g_get_monotonic_time ();
}

/* When a flood ends, its last lines are drawn first, and the history only in the next frame. */
static void
drain_flood (LvConsolePane *self, gboolean may_print)
{
  gint64 quiet_for = g_get_monotonic_time () - self->last_output;

  if (!self->could_print || quiet_for > FLOOD_EBBS_AFTER)
    {
      self->cursor = (LvTranscriptCursor){ 0 };
      self->flooded = FALSE;
      drain (self, FALSE);
    }
  else if (!may_print || quiet_for > FLOOD_INTERVAL)
    drain (self, TRUE);
}

/* Why the console is empty, or NULL if it is not or may not be for long. */
static const char *
explain_emptiness (LvConsolePane *self, const LvRunInfo *run)
{
  if (run->serial == 0)
    return _ ("Press F5 to run the program, or F7 to step through it");
  if (gtk_text_buffer_get_char_count (gtk_text_view_get_buffer (GTK_TEXT_VIEW (self->view))) > 0)
    return NULL;
  if (run->state == LV_RUN_STATE_FINISHED || run->state == LV_RUN_STATE_STOPPED)
    return _ ("The program printed nothing");
  return run->moment != NULL ? _ ("The program has printed nothing so far") : NULL;
}

static void
update_placeholder (LvConsolePane *self, const LvRunInfo *run)
{
  const char *text = explain_emptiness (self, run);

  gtk_label_set_text (self->placeholder, text != NULL ? text : "");
  gtk_widget_set_visible (GTK_WIDGET (self->placeholder), text != NULL);
}

static gboolean
on_frame (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  LvConsolePane *self = LV_CONSOLE_PANE (widget);
  const LvRunInfo *run = lv_run_pane_get_run (LV_RUN_PANE (self));
  gboolean may_print = run->busy && run->state != LV_RUN_STATE_READING;

  /* On its way to a step, a run replays output that should not flash by. */
  if (may_print && (run->moment != NULL || run->state == LV_RUN_STATE_STOPPED))
    return G_SOURCE_CONTINUE;
  if (self->flooded)
    drain_flood (self, may_print);
  else
    drain (self, may_print);
  lv_console_view_set_error (self->view, run->analysis, run->error);
  update_placeholder (self, run);
  self->could_print = may_print;
  if (may_print || self->flooded)
    return G_SOURCE_CONTINUE;
  self->drainer = 0;
  return G_SOURCE_REMOVE;
}

static void
go_to_error (LvConsolePane *self)
{
  const LvRunInfo *run = lv_run_pane_get_run (LV_RUN_PANE (self));
  LvDocument *document = lv_pane_get_document (LV_PANE (self));

  if (run->error == NULL)
    return;

  LvSelection place = { .span = run->error->span, .origin = self };

  /* After an edit, the line's number is all that may still hold. */
  if (run->stale)
    {
      const LvSource *source = lv_document_get_analysis (document)->source;
      guint line = lv_source_line_at (run->analysis->source, place.span.start);

      place.span = lv_source_line_span (source, MIN (line, lv_source_n_lines (source)));
    }
  lv_document_select (document, &place);
  lv_document_focus_editor (document);
}

static void
on_line_entered (LvConsolePane *self)
{
  GtkEditable *entry = GTK_EDITABLE (self->entry);

  lv_runner_give_input (lv_run_pane_get_runner (LV_RUN_PANE (self)), gtk_editable_get_text (entry));
  gtk_editable_set_text (entry, "");
}

/* Like a label, an entry of GTK 4.8 answers with nothing when asked for its text "to the end". */
static void
narrate_entry (LvNarrator *narrator, GtkEditable *entry)
{
  lv_narrator_tell (narrator, gtk_editable_get_text (entry));
}

static void
end_input (GtkWidget *widget, const char *action, GVariant *parameter)
{
  LvConsolePane *self = LV_CONSOLE_PANE (widget);

  if (!gtk_widget_get_sensitive (self->prompt))
    return;
  if (gtk_entry_get_text_length (self->entry) > 0)
    on_line_entered (self);
  lv_runner_end_input (lv_run_pane_get_runner (LV_RUN_PANE (self)));
}

/* Whether a key writes, rubs out or pastes, rather than moving, selecting or copying. */
static gboolean
is_for_prompt (guint key, GdkModifierType modifiers)
{
  if (modifiers & (GDK_ALT_MASK | GDK_SUPER_MASK))
    return FALSE;
  if (modifiers & GDK_CONTROL_MASK)
    return gdk_keyval_to_lower (key) == GDK_KEY_v;
  return g_unichar_isprint (gdk_keyval_to_unicode (key)) || key == GDK_KEY_Return
         || key == GDK_KEY_KP_Enter || key == GDK_KEY_BackSpace || key == GDK_KEY_Multi_key
         || (key >= GDK_KEY_dead_grave && key <= GDK_KEY_dead_greek)
         || (key == GDK_KEY_Insert && (modifiers & GDK_SHIFT_MASK));
}

static gboolean
focus_prompt (LvConsolePane *self)
{
  return gtk_widget_get_sensitive (self->prompt)
         && gtk_entry_grab_focus_without_selecting (self->entry);
}

/* The key is already on its way to another widget, so moving the focus alone would lose it. */
static gboolean
on_key_pressed (LvConsolePane *self, guint key, guint code, GdkModifierType modifiers,
                GtkEventControllerKey *keys)
{
  GtkWidget *text = GTK_WIDGET (gtk_editable_get_delegate (GTK_EDITABLE (self->entry)));
  GtkWidget *focus = gtk_root_get_focus (gtk_widget_get_root (GTK_WIDGET (self)));
  gboolean presses_button =
      GTK_IS_BUTTON (focus)
      && (key == GDK_KEY_space || key == GDK_KEY_Return || key == GDK_KEY_KP_Enter);

  if (gtk_widget_get_focus_child (GTK_WIDGET (self->entry)) != NULL || presses_button
      || !is_for_prompt (key, modifiers) || !focus_prompt (self))
    return GDK_EVENT_PROPAGATE;
  return gtk_event_controller_key_forward (keys, text);
}

static gboolean
lv_console_pane_grab_focus (GtkWidget *widget)
{
  LvConsolePane *self = LV_CONSOLE_PANE (widget);

  if (self->state != LV_RUN_STATE_READING)
    return gtk_widget_grab_focus (GTK_WIDGET (self->view));

  /* Turning to this page selects a half-typed line, which the next key would then replace. */
  gtk_editable_set_position (GTK_EDITABLE (self->entry), -1);
  return focus_prompt (self);
}

/* The prompt keeps the focus for as long as the program runs. Were it given back between two
 * questions, an answer typed ahead would land in the program's text. */
static void
update_prompt (LvConsolePane *self, const LvRunInfo *run)
{
  gboolean asks = run->state == LV_RUN_STATE_READING;
  gboolean listens = asks || run->state == LV_RUN_STATE_RUNNING;
  LvDocument *document = lv_pane_get_document (LV_PANE (self));

  if (!listens && document != NULL && gtk_widget_get_focus_child (self->prompt) != NULL)
    lv_document_focus_editor (document);
  gtk_widget_set_sensitive (self->prompt, listens);
  gtk_widget_set_visible (self->prompt, run->error == NULL && (listens || !run->stepping));
  gtk_entry_set_placeholder_text (self->entry, asks ? _ ("Type the input and press Enter") : "");
  lv_cell_set_class (self->prompt, "asking", asks);
}

static void
show_other_run (LvConsolePane *self, const LvRunInfo *run)
{
  self->serial = run->serial;
  self->state = LV_RUN_STATE_NONE;
  self->cursor = (LvTranscriptCursor){ 0 };
  self->flooded = FALSE;
  lv_console_view_clear (self->view);
  gtk_editable_set_text (GTK_EDITABLE (self->entry), "");
}

/* Whoever steps may have another pane maximised, and is disturbed only for input. */
static gboolean
needs_attention (const LvRunInfo *run)
{
  return run->state == LV_RUN_STATE_READING
         || (!run->stepping
             && (run->state == LV_RUN_STATE_RUNNING || run->state == LV_RUN_STATE_FAILED));
}

static void
lv_console_pane_update (LvRunPane *pane, const LvRunInfo *run)
{
  LvConsolePane *self = LV_CONSOLE_PANE (pane);

  if (run->serial != self->serial)
    show_other_run (self, run);
  update_prompt (self, run);
  gtk_widget_set_visible (self->error_button, run->error != NULL);
  if (self->drainer == 0)
    self->drainer = gtk_widget_add_tick_callback (GTK_WIDGET (self), on_frame, NULL, NULL);
  if (run->state == self->state)
    return;

  /* Coming back to a tab whose run is over is no reason to rearrange the window. */
  gboolean is_news = self->state != LV_RUN_STATE_NONE || run->state != LV_RUN_STATE_FAILED;

  self->state = run->state;
  if (is_news && needs_attention (run))
    lv_pane_present (LV_PANE (self));
  if (run->state == LV_RUN_STATE_READING)
    focus_prompt (self);
}

static void
lv_console_pane_class_init (LvConsolePaneClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  LV_RUN_PANE_CLASS (class)->update = lv_console_pane_update;
  widget_class->grab_focus = lv_console_pane_grab_focus;
  g_type_ensure (LV_TYPE_CONSOLE_VIEW);
  gtk_widget_class_install_action (widget_class, "console.end-input", NULL, end_input);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/lavagna/Lavagna/run/lv-console-pane.ui");
  gtk_widget_class_bind_template_child (widget_class, LvConsolePane, view);
  gtk_widget_class_bind_template_child (widget_class, LvConsolePane, placeholder);
  gtk_widget_class_bind_template_child (widget_class, LvConsolePane, prompt);
  gtk_widget_class_bind_template_child (widget_class, LvConsolePane, entry);
  gtk_widget_class_bind_template_child (widget_class, LvConsolePane, error_button);
  gtk_widget_class_bind_template_callback (widget_class, go_to_error);
  gtk_widget_class_bind_template_callback (widget_class, on_line_entered);
  gtk_widget_class_bind_template_callback (widget_class, on_key_pressed);
  gtk_widget_class_bind_template_callback (widget_class, focus_prompt);
  gtk_widget_class_bind_template_callback (widget_class, lv_overlay_cover);
}

static void
lv_console_pane_init (LvConsolePane *self)
{
  GtkWidget *narrator = g_object_new (LV_TYPE_NARRATOR, NULL);

  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_widget_set_parent (narrator, GTK_WIDGET (self->entry));
  g_signal_connect_object (self->entry, "changed", G_CALLBACK (narrate_entry), narrator,
                           G_CONNECT_SWAPPED);
  g_signal_connect_swapped (self->entry, "destroy", G_CALLBACK (gtk_widget_unparent), narrator);
}
