#include "run/lv-run-controls.h"

#include <glib/gi18n-lib.h>

struct _LvRunControls
{
  LvRunPane parent_instance;

  GSimpleActionGroup *actions;
  GtkWidget *start_button;
  GtkLabel *start_label;
};

G_DEFINE_FINAL_TYPE (LvRunControls, lv_run_controls, LV_TYPE_RUN_PANE)

/* The actions that move the run. */
static const struct
{
  const char *name;
  LvMove move;
} move_actions[] = {
  { "step", LV_MOVE_STEP },           { "next-statement", LV_MOVE_NEXT_STATEMENT },
  { "step-over", LV_MOVE_STEP_OVER }, { "step-out", LV_MOVE_STEP_OUT },
  { "to-cursor", LV_MOVE_TO_LINE },   { "start", LV_MOVE_CONTINUE },
  { "back", LV_MOVE_BACK },           { "continue-back", LV_MOVE_CONTINUE_BACK },
};

static void
activate_move (LvRunPane *pane, GVariant *parameter, GAction *action)
{
  LvDocument *document = lv_pane_get_document (LV_PANE (pane));

  for (guint i = 0; i < G_N_ELEMENTS (move_actions); i++)
    if (g_str_equal (g_action_get_name (action), move_actions[i].name))
      lv_runner_move (
          lv_run_pane_get_runner (pane), move_actions[i].move,
          move_actions[i].move == LV_MOVE_TO_LINE ? lv_document_get_cursor_line (document) : 0);
}

static void
activate_pause (LvRunPane *pane)
{
  lv_runner_pause (lv_run_pane_get_runner (pane));
}

static void
activate_stop (LvRunPane *pane)
{
  lv_runner_stop (lv_run_pane_get_runner (pane));
}

static void
activate_prepare_input (LvRunPane *pane, GVariant *text)
{
  gtk_text_buffer_set_text (lv_runner_get_input (lv_run_pane_get_runner (pane)),
                            g_variant_get_string (text, NULL), -1);
}

static void
add_action (LvRunControls *self, const char *name, const GVariantType *type, GCallback callback)
{
  g_autoptr (GSimpleAction) action = g_simple_action_new (name, type);

  g_signal_connect_object (action, "activate", callback, self, G_CONNECT_SWAPPED);
  g_action_map_add_action (G_ACTION_MAP (self->actions), G_ACTION (action));
}

static void
enable_action (LvRunControls *self, const char *name, gboolean enabled)
{
  GAction *action = g_action_map_lookup_action (G_ACTION_MAP (self->actions), name);

  g_simple_action_set_enabled (G_SIMPLE_ACTION (action), enabled);
}

static void
name_start_button (LvRunControls *self, gboolean continues)
{
  const char *name = continues ? _ ("Continue") : _ ("Run");

  if (g_str_equal (name, gtk_label_get_label (self->start_label)))
    return;
  gtk_label_set_label (self->start_label, name);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->start_button),
                                  GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
  gtk_widget_set_tooltip_text (self->start_button,
                               continues ? _ ("Continue to a Breakpoint or the End (F5)")
                                         : _ ("Run the Program (F5)"));
}

static void
lv_run_controls_update (LvRunPane *pane, const LvRunInfo *run)
{
  LvRunControls *self = LV_RUN_CONTROLS (pane);
  LvRunner *runner = lv_run_pane_get_runner (pane);

  for (guint i = 0; i < G_N_ELEMENTS (move_actions); i++)
    enable_action (self, move_actions[i].name,
                   runner != NULL && lv_runner_can_move (runner, move_actions[i].move));
  enable_action (self, "pause", runner != NULL && lv_runner_can_pause (runner));
  enable_action (self, "stop", runner != NULL && lv_runner_can_stop (runner));
  enable_action (self, "prepare-input", runner != NULL);
  name_start_button (self, run->state == LV_RUN_STATE_PAUSED
                               || (run->state == LV_RUN_STATE_READING && run->moment != NULL));
}

static void
lv_run_controls_root (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (lv_run_controls_parent_class)->root (widget);
  gtk_widget_insert_action_group (GTK_WIDGET (gtk_widget_get_root (widget)), "run",
                                  G_ACTION_GROUP (LV_RUN_CONTROLS (widget)->actions));
}

static void
lv_run_controls_finalize (GObject *object)
{
  g_object_unref (LV_RUN_CONTROLS (object)->actions);
  G_OBJECT_CLASS (lv_run_controls_parent_class)->finalize (object);
}

static void
lv_run_controls_class_init (LvRunControlsClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->finalize = lv_run_controls_finalize;
  LV_RUN_PANE_CLASS (class)->update = lv_run_controls_update;
  widget_class->root = lv_run_controls_root;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/lavagna/Lavagna/run/lv-run-controls.ui");
  gtk_widget_class_bind_template_child (widget_class, LvRunControls, start_button);
  gtk_widget_class_bind_template_child (widget_class, LvRunControls, start_label);
}

static void
lv_run_controls_init (LvRunControls *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->actions = g_simple_action_group_new ();
  for (guint i = 0; i < G_N_ELEMENTS (move_actions); i++)
    add_action (self, move_actions[i].name, NULL, G_CALLBACK (activate_move));
  add_action (self, "pause", NULL, G_CALLBACK (activate_pause));
  add_action (self, "stop", NULL, G_CALLBACK (activate_stop));
  add_action (self, "prepare-input", G_VARIANT_TYPE_STRING, G_CALLBACK (activate_prepare_input));
}
