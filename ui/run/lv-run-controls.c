#include "run/lv-run-controls.h"

#include <glib/gi18n-lib.h>

#include "run/lv-step-words.h"

struct _LvRunControls
{
  LvRunPane parent_instance;

  GSimpleActionGroup *actions;
  GtkWidget *start_button;
  GtkLabel *start_label;
  GtkLabel *stage_label;
  GMenu *stages;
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
  for (guint i = 0; i < G_N_ELEMENTS (move_actions); i++)
    if (g_str_equal (g_action_get_name (action), move_actions[i].name))
      lv_player_move (lv_run_pane_get_player (pane), move_actions[i].move, 0);
}

static void
activate_stage (LvRunPane *pane, GVariant *name, GAction *action)
{
  LvStage stage = lv_stage_for_name (g_variant_get_string (name, NULL));

  if (stage != LV_STAGE_NONE)
    lv_player_choose (lv_run_pane_get_player (pane), stage,
                      !g_str_equal (g_action_get_name (action), "stage"));
}

static void
activate_pause (LvRunPane *pane)
{
  lv_player_pause (lv_run_pane_get_player (pane));
}

static void
activate_stop (LvRunPane *pane)
{
  lv_player_stop (lv_run_pane_get_player (pane));
}

static void
activate_prepare_input (LvRunPane *pane, GVariant *text)
{
  gtk_text_buffer_set_text (lv_runner_get_input (lv_run_pane_get_runner (pane)),
                            g_variant_get_string (text, NULL), -1);
}

static void
adopt_action (LvRunControls *self, GSimpleAction *action, GCallback callback)
{
  g_signal_connect_object (action, "activate", callback, self, G_CONNECT_SWAPPED);
  g_action_map_add_action (G_ACTION_MAP (self->actions), G_ACTION (action));
  g_object_unref (action);
}

static void
add_action (LvRunControls *self, const char *name, const GVariantType *type, GCallback callback)
{
  adopt_action (self, g_simple_action_new (name, type), callback);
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

/* The picker offers the stages that the language has. */
static void
list_stages (LvRunControls *self)
{
  static const char *const keys[LV_N_STAGES] = { NULL, "F2", "F3", "F4", NULL, "F4" };
  LvDocument *document = lv_pane_get_document (LV_PANE (self));

  g_menu_remove_all (self->stages);
  for (LvStage stage = 0; document != NULL && stage < LV_N_STAGES; stage++)
    if (lv_language_has_stage (lv_document_get_language (document), stage))
      {
        g_autoptr (GMenuItem) item = g_menu_item_new (lv_step_words_stage (stage), NULL);

        g_menu_item_set_action_and_target (item, "run.stage", "s", lv_stage_name (stage));
        if (keys[stage] != NULL)
          g_menu_item_set_attribute (item, "accel", "s", keys[stage]);
        g_menu_append_item (self->stages, item);
      }
}

static void
lv_run_controls_update (LvRunPane *pane, const LvRunInfo *run)
{
  LvRunControls *self = LV_RUN_CONTROLS (pane);
  LvPlayer *player = lv_run_pane_get_player (pane);
  LvStage stage = lv_run_pane_get_stage (pane);

  for (guint i = 0; i < G_N_ELEMENTS (move_actions); i++)
    enable_action (self, move_actions[i].name,
                   player != NULL && lv_player_can_move (player, move_actions[i].move));
  enable_action (self, "pause", player != NULL && lv_player_can_pause (player));
  enable_action (self, "stop", player != NULL && lv_player_can_stop (player));
  enable_action (self, "prepare-input", player != NULL);
  enable_action (self, "stage", player != NULL);
  enable_action (self, "stage-at-cursor", player != NULL);
  g_simple_action_set_state (
      G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self->actions), "stage")),
      g_variant_new_string (lv_stage_name (stage)));
  gtk_label_set_label (self->stage_label, lv_step_words_stage (stage));
  name_start_button (self, run->state == LV_RUN_STATE_PAUSED || stage == LV_STAGE_SMALL_STEPS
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
  gtk_widget_class_bind_template_child (widget_class, LvRunControls, stage_label);
  gtk_widget_class_bind_template_child (widget_class, LvRunControls, stages);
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
  add_action (self, "stage-at-cursor", G_VARIANT_TYPE_STRING, G_CALLBACK (activate_stage));
  adopt_action (
      self,
      g_simple_action_new_stateful ("stage", G_VARIANT_TYPE_STRING, g_variant_new_string ("")),
      G_CALLBACK (activate_stage));
  lv_pane_watch (LV_PANE (self), "notify::language", G_CALLBACK (list_stages));
  g_signal_connect (self, "notify::document", G_CALLBACK (list_stages), NULL);
}
