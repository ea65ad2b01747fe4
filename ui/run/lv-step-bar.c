#include "run/lv-step-bar.h"

#include <glib/gi18n-lib.h>

#include "common/lv-cell.h"
#include "common/lv-dialogs.h"
#include "common/lv-markup.h"
#include "common/lv-narrator.h"
#include "run/lv-step-words.h"

/* The milliseconds between steps, for each choice of speed. */
static const guint intervals[] = { 1500, 700, 200, 30 };

struct _LvStepBar
{
  LvRunPane parent_instance;

  GtkWidget *run_line;
  GtkWidget *scene_line;
  GtkLabel *tokens;
  GtkLabel *sentence;
  LvNarrator *narrator;
  GtkWidget *back_stride;
  GtkWidget *stride;
  GtkLabel *reduction;
  GtkLabel *flags;
  GtkWidget *timeline;
  GtkAdjustment *steps;
  GtkLabel *position;
  GtkToggleButton *play_button;
  GtkDropDown *speed;

  LvStage stage;     /* for which the strides are named */
  guint serial;      /* of the run that it last showed */
  gboolean updating; /* the timeline moves because the run did */
};

G_DEFINE_FINAL_TYPE (LvStepBar, lv_step_bar, LV_TYPE_RUN_PANE)

static void
on_timeline_moved (LvStepBar *self)
{
  if (!self->updating)
    lv_player_move (lv_run_pane_get_player (LV_RUN_PANE (self)), LV_MOVE_SEEK,
                    (guint64)gtk_adjustment_get_value (self->steps));
}

static void
play (LvStepBar *self)
{
  lv_player_play (lv_run_pane_get_player (LV_RUN_PANE (self)),
                  intervals[gtk_drop_down_get_selected (self->speed)]);
}

static gboolean
is_playing (LvStepBar *self)
{
  LvPlayer *player = lv_run_pane_get_player (LV_RUN_PANE (self));

  return player != NULL && lv_player_is_playing (player);
}

static void
on_play_clicked (LvStepBar *self)
{
  if (is_playing (self))
    lv_player_pause (lv_run_pane_get_player (LV_RUN_PANE (self)));
  else
    play (self);
}

static void
on_speed_changed (LvStepBar *self)
{
  if (is_playing (self))
    play (self);
}

static void
show_position (LvStepBar *self, guint64 step, guint64 last)
{
  g_autofree char *position = lv_step_words_position (step, last);

  gtk_label_set_label (self->position, position);
  gtk_widget_set_sensitive (self->timeline, last > 0);

  /* While a seek is under way the slider is ahead of the step, in the user's hand. */
  if (lv_player_is_busy (lv_run_pane_get_player (LV_RUN_PANE (self))))
    return;
  self->updating = TRUE;
  gtk_adjustment_configure (self->steps, step, 0, MAX (1, last), 1, MAX (10, last / 10), 0);
  self->updating = FALSE;
}

static void
show_moment (LvStepBar *self, const LvRunInfo *run)
{
  g_autofree char *reduction = lv_step_words_reduction (run->moment, run->analysis->source);
  g_autofree char *flags = lv_step_words_flags (run->moment, run->analysis->source);

  gtk_label_set_markup (self->reduction, reduction);
  lv_markup_set_label (self->flags, flags);
  show_position (self, run->moment->step, run->moment->furthest);
}

static void
show_scene (LvStepBar *self, const LvScene *scene)
{
  g_autofree char *tokens = scene->rules != NULL ? lv_step_words_tokens (scene) : NULL;

  gtk_label_set_markup (self->tokens, tokens ?: "");
  gtk_widget_set_visible (GTK_WIDGET (self->tokens), tokens != NULL);
  lv_markup_set_label (self->sentence, scene->sentence);
  gtk_label_set_xalign (self->sentence, tokens != NULL ? 0 : 0.5F);
  lv_cell_set_class (self->scene_line, "failed", scene->failed);
  show_position (self, scene->step, scene->last);
}

static void
show_waiting (LvStepBar *self)
{
  gtk_label_set_text (self->reduction, "…");
  gtk_label_set_text (self->sentence, "…");
  gtk_label_set_text (self->tokens, "");
  lv_cell_set_class (self->scene_line, "failed", FALSE);
  lv_markup_set_label (self->flags, NULL);
  gtk_label_set_label (self->position, "");
  gtk_widget_set_sensitive (self->timeline, FALSE);
}

static void
name_stride (GtkWidget *button, const char *name, const char *key)
{
  g_autofree char *tooltip = g_strdup_printf ("%s (%s)", name, key);

  gtk_widget_set_tooltip_text (button, tooltip);
  gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

static void
show_stage (LvStepBar *self, LvStage stage)
{
  gboolean is_run = stage == LV_STAGE_RUN || stage == LV_STAGE_NONE;

  gtk_widget_set_visible (GTK_WIDGET (self), stage != LV_STAGE_NONE);
  gtk_widget_set_visible (self->run_line, is_run);
  gtk_widget_set_visible (self->scene_line, !is_run);
  if (stage == self->stage)
    return;
  self->stage = stage;
  name_stride (self->back_stride, lv_step_words_stride (stage, FALSE), _ ("Shift+F8"));
  name_stride (self->stride, lv_step_words_stride (stage, TRUE), "F8");
}

static void
narrate (LvStepBar *self, gboolean has_scene)
{
  g_autofree char *text =
      g_strjoin ("\n", gtk_label_get_text (self->position),
                 gtk_label_get_text (has_scene ? self->sentence : self->reduction),
                 gtk_label_get_text (has_scene ? self->tokens : self->flags), NULL);

  lv_narrator_tell (self->narrator, text);
}

static void
lv_step_bar_update (LvRunPane *pane, const LvRunInfo *run)
{
  LvStepBar *self = LV_STEP_BAR (pane);
  const LvScene *scene = lv_pane_get_scene (LV_PANE (pane));

  if (run->state == LV_RUN_STATE_EDITED && run->serial == self->serial
      && gtk_widget_get_visible (GTK_WIDGET (self)))
    lv_show_toast (GTK_WIDGET (self), _ ("Stepping ended because the program changed"));
  self->serial = run->serial;
  show_stage (self, lv_run_pane_get_stage (pane));
  gtk_widget_set_sensitive (GTK_WIDGET (self->play_button), run->moment != NULL || scene != NULL);
  gtk_toggle_button_set_active (self->play_button, is_playing (self));
  if (scene != NULL)
    show_scene (self, scene);
  else if (run->moment != NULL)
    show_moment (self, run);
  else
    show_waiting (self);
  narrate (self, scene != NULL);
}

static void
lv_step_bar_class_init (LvStepBarClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  g_type_ensure (LV_TYPE_NARRATOR);
  LV_RUN_PANE_CLASS (class)->update = lv_step_bar_update;
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/lavagna/Lavagna/run/lv-step-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, LvStepBar, run_line);
  gtk_widget_class_bind_template_child (widget_class, LvStepBar, scene_line);
  gtk_widget_class_bind_template_child (widget_class, LvStepBar, tokens);
  gtk_widget_class_bind_template_child (widget_class, LvStepBar, sentence);
  gtk_widget_class_bind_template_child (widget_class, LvStepBar, narrator);
  gtk_widget_class_bind_template_child (widget_class, LvStepBar, back_stride);
  gtk_widget_class_bind_template_child (widget_class, LvStepBar, stride);
  gtk_widget_class_bind_template_child (widget_class, LvStepBar, reduction);
  gtk_widget_class_bind_template_child (widget_class, LvStepBar, flags);
  gtk_widget_class_bind_template_child (widget_class, LvStepBar, timeline);
  gtk_widget_class_bind_template_child (widget_class, LvStepBar, steps);
  gtk_widget_class_bind_template_child (widget_class, LvStepBar, position);
  gtk_widget_class_bind_template_child (widget_class, LvStepBar, play_button);
  gtk_widget_class_bind_template_child (widget_class, LvStepBar, speed);
  gtk_widget_class_bind_template_callback (widget_class, on_timeline_moved);
  gtk_widget_class_bind_template_callback (widget_class, on_play_clicked);
  gtk_widget_class_bind_template_callback (widget_class, on_speed_changed);
}

static void
lv_step_bar_init (LvStepBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->stage = LV_N_STAGES;
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("Stepper"), -1);
}
