/* Finds the same place in a run and in the small steps. The two count their steps differently, but
 * they start the same plain statements in the same order, so a place is how many have been started
 * before it. Loops, blocks and declarations have steps in one that they lack in the other. */
#include "engine/lv-stepper.h"
#include "stages/lv-recording-private.h"

typedef struct
{
  guint64 n_before;
  const LvNode *node; /* the statement there; NULL at the end */
} Place;

static gboolean
is_plain (const LvNode *node)
{
  return node != NULL && node->kind != LV_NODE_LOOP && node->kind != LV_NODE_BLOCK
         && node->kind != LV_NODE_DECLARE && node->kind != LV_NODE_DECLARE_ARRAY
         && node->kind != LV_NODE_PROCEDURE;
}

/* Whether to stop at `node`. If not, it is counted off. */
static gboolean
arrives (Place *place, const LvNode *node)
{
  if (place->n_before == 0 && (node == place->node || is_plain (node)))
    return TRUE;
  place->n_before -= is_plain (node);
  return FALSE;
}

static LvInputStatus
read_nothing (gpointer data, GString *line)
{
  return LV_INPUT_ENDED;
}

static LvStepper *
start_run (const LvRecording *self)
{
  LvProgram program = lv_analysis_program (self->analysis);

  return lv_stepper_new (&program, &(LvRunOptions){ .max_memory = self->options.max_memory },
                         read_nothing, NULL);
}

static Place
place_of_run (const LvRecording *self, guint64 run_step)
{
  g_autoptr (LvStepper) stepper = start_run (self);
  Place place = { 0 };

  while (place.n_before <= self->last && !lv_recording_is_stopped (self))
    {
      g_autoptr (LvMoment) moment = lv_stepper_move (stepper, LV_MOVE_NEXT_STATEMENT, 0);

      if (moment->step > run_step || moment->kind == LV_MOMENT_FAILED)
        break;
      place = (Place){ place.n_before + is_plain (place.node), moment->node };
      if (moment->kind == LV_MOMENT_FINISHED)
        break;
    }
  return place;
}

guint64
lv_recording_step_of_run (const LvRecording *self, guint64 run_step)
{
  Place place = place_of_run (self, run_step);
  guint64 step = 0;

  /* The machine has made the top-level declarations before its first step. */
  if (place.n_before == 0 && place.node != NULL && place.node->parent->kind == LV_NODE_PROGRAM
      && !is_plain (place.node) && place.node->kind != LV_NODE_LOOP)
    return 0;
  while (step < self->last && !arrives (&place, lv_recording_redex (self, step)))
    step++;
  return step;
}

guint64
lv_recording_run_step (const LvRecording *self, guint64 step)
{
  g_autoptr (LvStepper) stepper = start_run (self);
  Place place = { 0, lv_recording_redex (self, step) };

  for (guint64 i = 0; i < step; i++)
    place.n_before += is_plain (lv_recording_redex (self, i));
  for (;;)
    {
      g_autoptr (LvMoment) moment = lv_stepper_move (stepper, LV_MOVE_NEXT_STATEMENT, 0);

      if (moment->kind != LV_MOMENT_STATEMENT || arrives (&place, moment->node)
          || lv_recording_is_stopped (self))
        return moment->step;
    }
}
