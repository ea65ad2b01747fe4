#include "run/lv-run-status.h"

#include <glib/gi18n-lib.h>

#include "run/lv-step-words.h"

struct _LvRunStatus
{
  LvRunPane parent_instance;

  GtkLabel *label;
};

G_DEFINE_FINAL_TYPE (LvRunStatus, lv_run_status, LV_TYPE_RUN_PANE)

static char *
describe_end (gint64 elapsed)
{
  if (elapsed >= G_TIME_SPAN_SECOND)
    return g_strdup_printf (_ ("Finished in %.1f s"), (double)elapsed / G_TIME_SPAN_SECOND);
  return g_strdup_printf (_ ("Finished in %d ms"), (int)MAX (1, elapsed / G_TIME_SPAN_MILLISECOND));
}

static char *
describe_pause (const LvRunInfo *run)
{
  g_autofree char *step = g_strdup_printf ("%'" G_GUINT64_FORMAT, run->moment->step);

  if (run->state == LV_RUN_STATE_STOPPED)
    return g_strdup_printf (_ ("Stopped at step %s"), step);
  if (run->stale)
    return g_strdup_printf (_ ("Paused at step %s of the text before your edit"), step);
  return g_strdup_printf (run->playing ? _ ("Playing, at step %s") : _ ("Paused at step %s"), step);
}

static char *
describe (const LvRunInfo *run)
{
  switch (run->state)
    {
    case LV_RUN_STATE_RUNNING:
      return g_strdup (run->stale ? _ ("Running the text before your edit…") : _ ("Running…"));
    case LV_RUN_STATE_READING:
      return g_strdup (_ ("Waiting for input"));
    case LV_RUN_STATE_PAUSED:
      return describe_pause (run);
    case LV_RUN_STATE_FINISHED:
      return describe_end (run->elapsed);
    case LV_RUN_STATE_FAILED:
      return g_strdup_printf (run->error->phase == LV_PHASE_RUNTIME
                                  ? _ ("Failed on line %u")
                                  : _ ("Not run: there is an error on line %u"),
                              lv_source_line_at (run->analysis->source, run->error->span.start));
    case LV_RUN_STATE_STOPPED:
      return run->moment != NULL ? describe_pause (run) : g_strdup (_ ("Stopped"));
    case LV_RUN_STATE_EDITED:
      return g_strdup (_ ("Stepping ended because the program changed"));
    default:
      return g_strdup (_ ("Ready"));
    }
}

static void
lv_run_status_update (LvRunPane *pane, const LvRunInfo *run)
{
  LvStage stage = lv_run_pane_get_stage (pane);
  g_autofree char *text = stage == LV_STAGE_NONE || stage == LV_STAGE_RUN
                              ? describe (run)
                              : g_strdup_printf (_ ("Stepping: %s"), lv_step_words_stage (stage));

  gtk_label_set_label (LV_RUN_STATUS (pane)->label, text);
}

static void
lv_run_status_class_init (LvRunStatusClass *class)
{
  LV_RUN_PANE_CLASS (class)->update = lv_run_status_update;
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (class), GTK_ACCESSIBLE_ROLE_STATUS);
}

static void
lv_run_status_init (LvRunStatus *self)
{
  self->label =
      g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (self->label));
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("Run status"), -1);
}
