#include "run/lv-step-bar.h"

#include <glib/gi18n-lib.h>

#include "common/lv-dialogs.h"
#include "common/lv-markup.h"
#include "run/lv-step-words.h"

/* The milliseconds between steps, for each choice of speed. */
static const guint intervals[] = { 1500, 700, 200, 30 };

struct _LvStepBar
{
  LvRunPane parent_instance;

  GtkLabel *reduction;
  GtkLabel *flags;
  GtkWidget *timeline;
  GtkAdjustment *steps;
  GtkLabel *position;
  GtkToggleButton *play_button;
  GtkDropDown *speed;

  guint serial;      /* of the run that it last showed */
  gboolean updating; /* the timeline moves because the run did */
};

G_DEFINE_FINAL_TYPE (LvStepBar, lv_step_bar, LV_TYPE_RUN_PANE)

static void
on_timeline_moved (LvStepBar *self)
{
  if (!self->updating)
    lv_runner_move (lv_run_pane_get_runner (LV_RUN_PANE (self)), LV_MOVE_SEEK,
                    (guint64)gtk_adjustment_get_value (self->steps));
}

static void
play (LvStepBar *self)
{
  lv_runner_play (lv_run_pane_get_runner (LV_RUN_PANE (self)),
                  intervals[gtk_drop_down_get_selected (self->speed)]);
}

static void
on_play_clicked (LvStepBar *self)
{
  if (lv_run_pane_get_run (LV_RUN_PANE (self))->playing)
    lv_runner_pause (lv_run_pane_get_runner (LV_RUN_PANE (self)));
  else
    play (self);
}

static void
on_speed_changed (LvStepBar *self)
{
  if (lv_run_pane_get_run (LV_RUN_PANE (self))->playing)
    play (self);
}

static void
move_timeline (LvStepBar *self, const LvMoment *moment)
{
  self->updating = TRUE;
  gtk_adjustment_configure (self->steps, moment->step, 0, MAX (1, moment->furthest), 1,
                            MAX (10, moment->furthest / 10), 0);
  self->updating = FALSE;
}

static void
show_moment (LvStepBar *self, const LvRunInfo *run)
{
  g_autofree char *reduction = lv_step_words_reduction (run->moment, run->analysis->source);
  g_autofree char *flags = lv_step_words_flags (run->moment, run->analysis->source);
  g_autofree char *position = lv_step_words_position (run->moment);

  gtk_label_set_markup (self->reduction, reduction);
  lv_markup_set_label (self->flags, flags);
  gtk_label_set_label (self->position, position);
  /* While a seek is under way the slider is ahead of the run, in the user's hand. */
  if (!run->busy)
    move_timeline (self, run->moment);
}

/* The bar takes its room from the panes, after they have scrolled to the step. */
static gboolean
reveal_step_once_laid_out (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  LvDocument *document = lv_pane_get_document (LV_PANE (widget));

  if (gtk_widget_get_visible (widget) && gtk_widget_get_height (widget) == 0)
    return G_SOURCE_CONTINUE;
  if (document != NULL)
    lv_document_reveal_moment (document);
  return G_SOURCE_REMOVE;
}

static void
lv_step_bar_update (LvRunPane *pane, const LvRunInfo *run)
{
  LvStepBar *self = LV_STEP_BAR (pane);
  GtkWidget *widget = GTK_WIDGET (self);

  if (run->state == LV_RUN_STATE_EDITED && run->serial == self->serial
      && gtk_widget_get_visible (widget))
    lv_show_toast (widget, _ ("Stepping ended because the program changed"));
  self->serial = run->serial;
  if (run->stepping && !gtk_widget_get_visible (widget) && run->moment != NULL)
    gtk_widget_add_tick_callback (widget, reveal_step_once_laid_out, NULL, NULL);
  gtk_widget_set_visible (widget, run->stepping);
  gtk_widget_set_sensitive (self->timeline, run->moment != NULL && run->moment->furthest > 0);
  gtk_widget_set_sensitive (GTK_WIDGET (self->play_button), run->moment != NULL);
  gtk_toggle_button_set_active (self->play_button, run->playing);
  if (run->moment != NULL)
    show_moment (self, run);
  else
    {
      gtk_label_set_text (self->reduction, "…");
      lv_markup_set_label (self->flags, NULL);
      gtk_label_set_label (self->position, "");
    }
}

static void
lv_step_bar_class_init (LvStepBarClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  LV_RUN_PANE_CLASS (class)->update = lv_step_bar_update;
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/lavagna/Lavagna/run/lv-step-bar.ui");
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
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("Stepper"), -1);
}
