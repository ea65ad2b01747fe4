#include "run/lv-input-pane.h"

#include "common/lv-overlay.h"

struct _LvInputPane
{
  LvRunPane parent_instance;

  GtkTextView *view;
  GtkWidget *placeholder;
  GSignalGroup *buffer_signals;
};

G_DEFINE_FINAL_TYPE (LvInputPane, lv_input_pane, LV_TYPE_RUN_PANE)

static void
update_placeholder (LvInputPane *self)
{
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (self->view);

  gtk_widget_set_visible (self->placeholder, gtk_text_buffer_get_char_count (buffer) == 0);
}

static void
lv_input_pane_update (LvRunPane *pane, const LvRunInfo *run)
{
  LvInputPane *self = LV_INPUT_PANE (pane);
  LvRunner *runner = lv_run_pane_get_runner (pane);
  GtkTextBuffer *buffer = runner != NULL ? lv_runner_get_input (runner) : NULL;

  gtk_text_view_set_buffer (self->view, buffer);
  gtk_text_view_set_editable (self->view, buffer != NULL);
  g_signal_group_set_target (self->buffer_signals, buffer);
  update_placeholder (self);
}

static gboolean
lv_input_pane_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (LV_INPUT_PANE (widget)->view));
}

static void
lv_input_pane_dispose (GObject *object)
{
  g_clear_object (&LV_INPUT_PANE (object)->buffer_signals);
  G_OBJECT_CLASS (lv_input_pane_parent_class)->dispose (object);
}

static void
lv_input_pane_class_init (LvInputPaneClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = lv_input_pane_dispose;
  LV_RUN_PANE_CLASS (class)->update = lv_input_pane_update;
  widget_class->grab_focus = lv_input_pane_grab_focus;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/lavagna/Lavagna/run/lv-input-pane.ui");
  gtk_widget_class_bind_template_child (widget_class, LvInputPane, view);
  gtk_widget_class_bind_template_child (widget_class, LvInputPane, placeholder);
  gtk_widget_class_bind_template_callback (widget_class, lv_overlay_cover);
}

static void
lv_input_pane_init (LvInputPane *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->buffer_signals = g_signal_group_new (GTK_TYPE_TEXT_BUFFER);
  g_signal_group_connect_swapped (self->buffer_signals, "changed", G_CALLBACK (update_placeholder),
                                  self);
}
