#include "run/lv-run-pane.h"

typedef struct
{
  GSignalGroup *signals;
} LvRunPanePrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE (LvRunPane, lv_run_pane, LV_TYPE_PANE)

LvRunner *
lv_run_pane_get_runner (LvRunPane *self)
{
  LvDocument *document = lv_pane_get_document (LV_PANE (self));

  return document != NULL ? lv_runner_of (document) : NULL;
}

LvPlayer *
lv_run_pane_get_player (LvRunPane *self)
{
  LvDocument *document = lv_pane_get_document (LV_PANE (self));

  return document != NULL ? lv_player_of (document) : NULL;
}

LvStage
lv_run_pane_get_stage (LvRunPane *self)
{
  LvDocument *document = lv_pane_get_document (LV_PANE (self));

  return document != NULL ? lv_document_get_stage (document) : LV_STAGE_NONE;
}

const LvRunInfo *
lv_run_pane_get_run (LvRunPane *self)
{
  static const LvRunInfo no_run;
  LvRunner *runner = lv_run_pane_get_runner (self);

  return runner != NULL ? lv_runner_get_info (runner) : &no_run;
}

static void
update (LvRunPane *self)
{
  LV_RUN_PANE_GET_CLASS (self)->update (self, lv_run_pane_get_run (self));
}

static void
lv_run_pane_document_changed (LvPane *pane)
{
  LvRunPane *self = LV_RUN_PANE (pane);
  LvRunPanePrivate *priv = lv_run_pane_get_instance_private (self);

  /* The player must hear of a run first, so that the stage is right when the panes do. */
  lv_run_pane_get_player (self);
  g_signal_group_set_target (priv->signals, lv_run_pane_get_runner (self));
  update (self);
}

static void
lv_run_pane_constructed (GObject *object)
{
  G_OBJECT_CLASS (lv_run_pane_parent_class)->constructed (object);
  update (LV_RUN_PANE (object));
}

static void
lv_run_pane_dispose (GObject *object)
{
  LvRunPanePrivate *priv = lv_run_pane_get_instance_private (LV_RUN_PANE (object));

  g_clear_object (&priv->signals);
  G_OBJECT_CLASS (lv_run_pane_parent_class)->dispose (object);
}

static void
lv_run_pane_class_init (LvRunPaneClass *class)
{
  G_OBJECT_CLASS (class)->constructed = lv_run_pane_constructed;
  G_OBJECT_CLASS (class)->dispose = lv_run_pane_dispose;
  LV_PANE_CLASS (class)->document_changed = lv_run_pane_document_changed;
}

static void
lv_run_pane_init (LvRunPane *self)
{
  LvRunPanePrivate *priv = lv_run_pane_get_instance_private (self);

  priv->signals = g_signal_group_new (LV_TYPE_RUNNER);
  g_signal_group_connect_swapped (priv->signals, "changed", G_CALLBACK (update), self);
  lv_pane_watch (LV_PANE (self), "stage-changed", G_CALLBACK (update));
}
