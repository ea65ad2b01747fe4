#include "run/lv-player.h"

#include <glib/gi18n-lib.h>

#include "run/lv-session.h"

struct _LvPlayer
{
  GObject parent_instance;

  LvDocument *document; /* owns the player */
  LvRunner *runner;
  LvSession *session; /* NULL unless the stage is a recorded one */
  guint ticker;
  gboolean continues; /* the run that the small steps are leaving for goes on at once */

  /* A stage that waits for the analysis, and the steps that were asked for meanwhile. */
  LvStage wanted;
  gboolean wants_cursor;
  guint early_steps;
};

G_DEFINE_FINAL_TYPE (LvPlayer, lv_player, G_TYPE_OBJECT)

static void
announce (LvPlayer *self)
{
  g_signal_emit_by_name (self->document, "stage-changed");
}

static void
drop_session (LvPlayer *self)
{
  g_clear_handle_id (&self->ticker, g_source_remove);
  g_clear_pointer (&self->session, lv_session_dismiss);
}

/* A run that begins takes the place of any other stage. */
static void
follow_run (LvPlayer *self)
{
  const LvRunInfo *run = lv_runner_get_info (self->runner);

  if (run->state != LV_RUN_STATE_NONE)
    drop_session (self);
  if (self->session == NULL)
    lv_document_set_stage (self->document, run->stepping ? LV_STAGE_RUN : LV_STAGE_NONE, NULL);
}

static void
end_stage (LvPlayer *self)
{
  drop_session (self);
  follow_run (self);
}

static void
on_scene (gpointer data, LvScene *scene, gint64 run_step)
{
  LvPlayer *self = data;

  if (run_step >= 0)
    {
      lv_runner_start_at (self->runner, run_step);
      if (self->continues)
        lv_runner_move (self->runner, LV_MOVE_CONTINUE, 0);
      return;
    }
  if (scene->step == scene->last)
    g_clear_handle_id (&self->ticker, g_source_remove);
  lv_document_set_stage (self->document, scene->stage, scene);
}

/* Starting a stage */

/* Returns the new reason why a stage cannot start, or NULL. */
static char *
find_objection (LvStage stage, const LvAnalysis *analysis)
{
  const LvDiagnostic *error = lv_stage_obstacle (stage, analysis);

  if (!lv_language_has_stage (analysis->language, stage))
    return g_strdup_printf (_ ("%s has neither typing rules nor small steps"),
                            analysis->language->name);
  if (analysis->tokens.items == NULL)
    return g_strdup (_ ("A saved program keeps its tree, but not its tokens"));
  if (error != NULL)
    return g_strdup_printf (_ ("Mend the error on line %u first"),
                            lv_source_line_at (analysis->source, error->span.start));
  return NULL;
}

static void
go_to_cursor (LvPlayer *self)
{
  lv_session_send (self->session, LV_ERRAND_FIND_OFFSET,
                   lv_document_get_selection (self->document)->span.start);
}

static void
start_session (LvPlayer *self, LvStage stage, LvAnalysis *analysis)
{
  const LvRunInfo *run = lv_runner_get_info (self->runner);

  drop_session (self);
  self->session =
      lv_session_new (analysis, stage, lv_document_get_extensions (self->document), on_scene, self);
  if (stage == LV_STAGE_SMALL_STEPS && run->stepping && run->moment != NULL && !run->stale)
    lv_session_send (self->session, LV_ERRAND_JOIN_RUN, run->moment->step);
  if (self->wants_cursor)
    go_to_cursor (self);
  lv_session_send (self->session, LV_ERRAND_STEP, self->early_steps);
  lv_runner_forget (self->runner);
  lv_document_set_stage (self->document, stage, NULL);
}

static void
launch_if_analysed (LvPlayer *self)
{
  if (self->wanted == LV_STAGE_NONE || !lv_document_is_current (self->document))
    return;

  LvAnalysis *analysis = lv_document_get_analysis (self->document);
  LvStage stage = self->wanted;

  self->wanted = LV_STAGE_NONE;
  if (!lv_language_has_stage (analysis->language, stage))
    stage = stage == LV_STAGE_TYPES ? LV_STAGE_SMALL_STEPS : LV_STAGE_TYPES;

  g_autofree char *objection = find_objection (stage, analysis);

  if (objection != NULL)
    g_signal_emit_by_name (self->document, "refused", objection);
  else
    start_session (self, stage, analysis);
}

/* `move` is LV_MOVE_STEP or LV_MOVE_CONTINUE. */
static void
leave_for_run (LvPlayer *self, LvMove move)
{
  const LvScene *scene = lv_document_get_scene (self->document);

  self->continues = move == LV_MOVE_CONTINUE;
  if (scene != NULL && scene->stage == LV_STAGE_SMALL_STEPS
      && !(self->continues && scene->step == scene->last))
    lv_session_send (self->session, LV_ERRAND_LEAVE, 0);
  else
    lv_runner_move (self->runner, move, 0);
}

void
lv_player_choose (LvPlayer *self, LvStage stage, gboolean at_cursor)
{
  self->wanted = stage != LV_STAGE_RUN ? stage : LV_STAGE_NONE;
  self->wants_cursor = at_cursor;
  self->early_steps = 0;
  if (stage != LV_STAGE_RUN)
    launch_if_analysed (self);
  else if (lv_document_get_stage (self->document) != LV_STAGE_RUN)
    leave_for_run (self, LV_MOVE_STEP);
}

/* Commands */

gboolean
lv_player_is_playing (LvPlayer *self)
{
  return self->ticker != 0 || lv_runner_get_info (self->runner)->playing;
}

gboolean
lv_player_is_busy (LvPlayer *self)
{
  return self->session != NULL ? lv_session_is_busy (self->session)
                               : lv_runner_get_info (self->runner)->busy;
}

/* A key that is pressed while a move is under way counts from where that one ends, so the scene
 * on show cannot rule it out. A move beyond either end stays there. */
gboolean
lv_player_can_move (LvPlayer *self, LvMove move)
{
  const LvScene *scene = lv_document_get_scene (self->document);

  if (self->session == NULL)
    return lv_runner_can_move (self->runner, move);
  if (move == LV_MOVE_STEP_OVER || move == LV_MOVE_STEP_OUT)
    return FALSE;
  if (scene == NULL || lv_session_is_busy (self->session))
    return TRUE;
  if (move == LV_MOVE_BACK || move == LV_MOVE_CONTINUE_BACK)
    return scene->step > 0;
  return scene->step < scene->last || (move != LV_MOVE_STEP && move != LV_MOVE_NEXT_STATEMENT);
}

static void
move_in_session (LvPlayer *self, LvMove move, guint64 target)
{
  g_clear_handle_id (&self->ticker, g_source_remove);
  if (move == LV_MOVE_STEP || move == LV_MOVE_BACK)
    lv_session_send (self->session, LV_ERRAND_STEP, move == LV_MOVE_STEP ? 1 : -1);
  else if (move == LV_MOVE_NEXT_STATEMENT || move == LV_MOVE_CONTINUE_BACK)
    lv_session_send (self->session, LV_ERRAND_STRIDE, move == LV_MOVE_NEXT_STATEMENT ? 1 : -1);
  else if (move == LV_MOVE_SEEK)
    lv_session_send (self->session, LV_ERRAND_SEEK, target);
  else if (move == LV_MOVE_TO_LINE)
    go_to_cursor (self);
  else if (move == LV_MOVE_CONTINUE)
    leave_for_run (self, move);
  announce (self);
}

void
lv_player_move (LvPlayer *self, LvMove move, guint64 target)
{
  if (self->wanted != LV_STAGE_NONE && move == LV_MOVE_STEP)
    {
      self->early_steps++;
      return;
    }
  self->wanted = LV_STAGE_NONE;
  if (self->session != NULL)
    move_in_session (self, move, target);
  else
    lv_runner_move (self->runner, move,
                    move == LV_MOVE_TO_LINE ? lv_document_get_cursor_line (self->document)
                                            : target);
}

gboolean
lv_player_can_pause (LvPlayer *self)
{
  return self->ticker != 0 || lv_runner_can_pause (self->runner);
}

void
lv_player_pause (LvPlayer *self)
{
  g_clear_handle_id (&self->ticker, g_source_remove);
  lv_runner_pause (self->runner);
  announce (self);
}

gboolean
lv_player_can_stop (LvPlayer *self)
{
  return self->session != NULL || lv_runner_can_stop (self->runner);
}

void
lv_player_stop (LvPlayer *self)
{
  self->wanted = LV_STAGE_NONE;
  if (self->session != NULL)
    end_stage (self);
  else
    lv_runner_stop (self->runner);
}

static gboolean
tick (gpointer data)
{
  LvPlayer *self = data;

  if (!lv_session_is_busy (self->session))
    lv_session_send (self->session, LV_ERRAND_STEP, 1);
  return G_SOURCE_CONTINUE;
}

void
lv_player_play (LvPlayer *self, guint interval)
{
  const LvScene *scene = lv_document_get_scene (self->document);

  if (scene == NULL)
    {
      lv_runner_play (self->runner, interval);
      return;
    }
  if (scene->step == scene->last)
    lv_session_send (self->session, LV_ERRAND_SEEK, 0);
  g_clear_handle_id (&self->ticker, g_source_remove);
  self->ticker = g_timeout_add (interval, tick, self);
  announce (self);
}

static void
on_edited (LvPlayer *self)
{
  if (self->session == NULL)
    return;
  end_stage (self);
  g_signal_emit_by_name (self->document, "refused",
                         _ ("Stepping ended because the program changed"));
}

LvPlayer *
lv_player_of (LvDocument *document)
{
  LvPlayer *self = g_object_get_data (G_OBJECT (document), "lv-player");

  if (self != NULL)
    return self;
  self = g_object_new (LV_TYPE_PLAYER, NULL);
  self->document = document;
  self->runner = lv_runner_of (document);
  g_object_set_data_full (G_OBJECT (document), "lv-player", self, g_object_unref);
  g_signal_connect_object (self->runner, "changed", G_CALLBACK (follow_run), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "analysed", G_CALLBACK (launch_if_analysed), self,
                           G_CONNECT_SWAPPED | G_CONNECT_AFTER);
  g_object_connect (document, "swapped-object-signal::edited", on_edited, self,
                    "swapped-object-signal::closed", end_stage, self, NULL);
  return self;
}

static void
lv_player_finalize (GObject *object)
{
  drop_session (LV_PLAYER (object));
  G_OBJECT_CLASS (lv_player_parent_class)->finalize (object);
}

static void
lv_player_class_init (LvPlayerClass *class)
{
  G_OBJECT_CLASS (class)->finalize = lv_player_finalize;
}

static void
lv_player_init (LvPlayer *self)
{
}
