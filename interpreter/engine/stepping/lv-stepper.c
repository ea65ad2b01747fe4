/* Moves a machine along its timeline.
 *
 * The machine can *hurry*, in fast code where that is possible, or *walk*, a recorded step at a
 * time. A moment needs the record of its whole statement, so every move ends by walking; and one
 * that was hurrying when it ended, on an error for example, goes back a little and walks there.
 *
 * The clock counts the marks passed, so step n is where the clock first reads n + 1. The end of
 * the run is one more step, which has no mark. */
#include "engine/stepping/lv-picture.h"
#include "engine/stepping/lv-stepper-private.h"

/* A pause waits for this many buffers of one endless value to be printed, and no more. */
#define MOST_WRITES_WHILE_PAUSING 16

/* Changing to fast code and back takes as long as this many marked steps, and one more for each
 * call in progress and each constant. */
#define STEPS_TO_CHANGE_CODE 100

/* A replay only brings the run back to where it was, so a pause has nothing to cut short. */
static gboolean
is_pausing (const LvStepper *self)
{
  return !self->replaying && g_atomic_int_get (&self->pausing);
}

static gboolean
write_output (gpointer data, const char *text, gsize length)
{
  LvStepper *self = data;

  lv_transcript_write (self->transcript, text, length);
  return !is_pausing (self) || ++self->writes_while_pausing < MOST_WRITES_WHILE_PAUSING;
}

static LvInputStatus
read_input (gpointer data, GString *line)
{
  LvStepper *self = data;
  guint number = self->machine.state.lines_read;

  if (number == self->inputs->len)
    {
      gint64 start = g_get_monotonic_time ();
      LvInputStatus status = g_atomic_int_get (&self->pausing) ? LV_INPUT_INTERRUPTED
                                                               : self->read_line (self->data, line);

      self->time_waited += g_get_monotonic_time () - start;
      if (status == LV_INPUT_INTERRUPTED)
        return status;
      g_ptr_array_add (self->inputs, status == LV_INPUT_LINE ? g_strdup (line->str) : NULL);
    }

  const char *recorded = g_ptr_array_index (self->inputs, number);

  if (recorded == NULL)
    return LV_INPUT_ENDED;
  g_string_assign (line, recorded);
  lv_transcript_echo (self->transcript, recorded);
  return LV_INPUT_LINE;
}

void
lv_stepper_walk (LvStepper *self)
{
  lv_state_use_code (&self->machine.state, self->stepping);
  self->machine.watch = (LvWatch){ 0 };
  lv_machine_run (&self->machine, 1);
  if (self->machine.mark != NULL)
    lv_record_step (&self->record, &self->machine);
}

void
lv_stepper_walk_to_statement (LvStepper *self)
{
  do
    lv_stepper_walk (self);
  while (lv_stepper_can_go_on (self) && !lv_stepper_is_at_statement (self));
}

static gboolean
is_near_line (const LvMachine *machine)
{
  return machine->watch.near_lines != NULL && machine->state.anchor != LV_NONE
         && machine->watch.near_lines[machine->state.anchor];
}

/* If a breakpoint ends its run before that was worth changing codes for, it is not tried again for
 * as long as the change took. */
static void
run_fast_code (LvStepper *self, gint64 steps)
{
  LvState *state = &self->machine.state;
  gint64 start = state->clock;
  gint64 cost = STEPS_TO_CHANGE_CODE + state->n_calls + state->n_constants;

  lv_state_use_code (state, self->fast);
  lv_machine_run (&self->machine, MIN (steps, LV_SLICE));
  self->noted_from = state->clock;
  if (is_near_line (&self->machine) && state->clock - start < cost)
    self->marked_until = state->clock + cost;
}

/* Runs for a slice, but not past `limit` on the clock nor past what is watched. */
static void
run_slice (LvStepper *self, gint64 limit, LvWatch watch)
{
  LvMachine *machine = &self->machine;
  gint64 left = limit - machine->state.clock;
  gint64 fast_steps = left - 2 * (gint64)self->fast->n_steps;
  gint64 marked_steps = self->marked_until - machine->state.clock;
  gint64 start = g_get_monotonic_time ();

  self->time_waited = 0;
  machine->watch = watch;
  machine->watch.at_anchors = fast_steps > 0 && marked_steps <= 0;
  if (machine->watch.at_anchors && machine->state.anchor != LV_NONE && !is_near_line (machine))
    run_fast_code (self, fast_steps);
  else
    {
      lv_state_use_code (&machine->state, self->stepping);
      lv_machine_run (machine, MIN (left, marked_steps > 0 ? marked_steps : LV_SLICE));
    }
  lv_record_forget (&self->record);
  if (machine->status == LV_MACHINE_PAUSED)
    lv_snapshots_offer (&self->snapshots, &machine->state, self->transcript,
                        g_get_monotonic_time () - start - self->time_waited);
}

gboolean
lv_stepper_hurry (LvStepper *self, gint64 limit, LvLinesFunc get_lines, guint n_calls)
{
  while (self->machine.state.clock < limit && self->machine.state.n_calls >= n_calls)
    {
      const guint8 *lines = get_lines != NULL ? get_lines (&self->breakpoints) : NULL;
      LvWatch watch = lv_breakpoints_watch (&self->breakpoints, lines);

      if (!lv_stepper_can_go_on (self) || is_pausing (self))
        return FALSE;
      watch.below_calls = n_calls;
      run_slice (self, limit, watch);
      if (lv_stepper_is_at_line (self, lines))
        break;
    }
  return lv_stepper_can_go_on (self);
}

void
lv_stepper_restore (LvStepper *self, const LvSnapshot *snapshot)
{
  self->furthest = MAX (self->furthest, lv_stepper_position (self));
  lv_snapshots_restore (&self->snapshots, snapshot, &self->machine.state, self->transcript);
  lv_record_forget (&self->record);
  self->machine.status = LV_MACHINE_PAUSED;
  self->machine.mark = NULL;
  self->machine.touch = (LvTouch){ 0 };
  self->noted_from = self->marked_until = self->machine.state.clock;
}

void
lv_stepper_seek (LvStepper *self, gint64 target)
{
  /* Walking from here sees the whole of the target's statement, and the step before it. */
  gint64 approach = target - self->stepping->longest_statement - 2;
  const LvSnapshot *nearest = lv_snapshots_find (&self->snapshots, approach);
  gboolean is_recorded = self->record.statement != NULL || lv_stepper_position (self) <= approach;

  if (lv_stepper_position (self) > target || !is_recorded
      || nearest->state.clock > lv_stepper_position (self)
      || self->machine.status == LV_MACHINE_INTERRUPTED)
    lv_stepper_restore (self, nearest);
  if (lv_stepper_hurry (self, approach, NULL, 0))
    while (lv_stepper_can_go_on (self) && lv_stepper_position (self) < target)
      lv_stepper_walk (self);
}

void
lv_stepper_replay (LvStepper *self)
{
  self->replaying = TRUE;
  self->machine.host.stop = &self->stopped;
  lv_record_forget (&self->record);
  lv_stepper_seek (self, lv_stepper_position (self));
  self->machine.host.stop = &self->interrupting;
  self->replaying = FALSE;
}

/* Whether the machine stands where the record can describe it. */
static gboolean
is_presentable (const LvStepper *self)
{
  return self->machine.status == LV_MACHINE_FINISHED
         || (self->machine.status == LV_MACHINE_FAILED && self->machine.state.clock == 0)
         || (self->machine.status != LV_MACHINE_INTERRUPTED && self->record.statement != NULL);
}

/* Brings a move that ended while hurrying to a step nearby that can be shown. */
static void
settle (LvStepper *self)
{
  while (!is_presentable (self) && !g_atomic_int_get (&self->stopped))
    if (self->machine.status != LV_MACHINE_PAUSED)
      lv_stepper_replay (self);
    else if (lv_stepper_is_at_statement (self) && self->machine.watch.at_lines != NULL)
      {
        if (lv_stepper_is_noted (self))
          lv_record_step (&self->record, &self->machine);
        else
          lv_stepper_replay (self);
      }
    else
      {
        /* Fast code does not note what it changes, so the first statement met will not do. */
        gboolean is_noted = lv_stepper_position (self) == 0;

        lv_stepper_walk_to_statement (self);
        if (!is_noted && lv_stepper_can_go_on (self))
          lv_stepper_walk_to_statement (self);
      }
}

LvMoment *
lv_stepper_move (LvStepper *self, LvMove move, guint64 target)
{
  g_atomic_int_set (&self->pausing, FALSE);
  g_atomic_int_set (&self->interrupting, FALSE);
  self->writes_while_pausing = 0;
  lv_stepper_make_move (self, move, target);
  settle (self);
  if (g_atomic_int_get (&self->stopped))
    return NULL;
  self->furthest = MAX (self->furthest, lv_stepper_position (self));
  return lv_moment_new (&self->machine, &self->record, lv_stepper_position (self) - 1,
                        self->furthest - 1);
}

const LvNode *
lv_stepper_asking_node (LvStepper *self)
{
  return lv_machine_current_node (&self->machine);
}

LvStepper *
lv_stepper_new (const LvProgram *program, const LvRunOptions *options, LvReadLineFunc read_line,
                gpointer data)
{
  LvStepper *self = g_new0 (LvStepper, 1);
  LvHost host = { write_output, read_input, self, &self->interrupting };

  self->program = *program;
  self->fast = lv_code_new (program, LV_CODE_FAST);
  self->stepping = lv_code_new (program, LV_CODE_STEPPING);
  self->transcript = lv_transcript_new ();
  self->read_line = read_line;
  self->data = data;
  self->inputs = g_ptr_array_new_with_free_func (g_free);
  lv_machine_init (&self->machine, &self->program, self->stepping,
                   MAX (self->fast->constants->len, self->stepping->constants->len), &host,
                   &(LvRunOptions){ .max_memory = options->max_memory, .native = options->native });
  lv_record_init (&self->record);
  lv_breakpoints_init (&self->breakpoints, self->stepping, program->source);
  lv_snapshots_init (&self->snapshots, &self->machine.state, self->transcript);
  return self;
}

void
lv_stepper_free (LvStepper *self)
{
  lv_snapshots_clear (&self->snapshots);
  lv_breakpoints_clear (&self->breakpoints);
  lv_record_clear (&self->record);
  lv_machine_clear (&self->machine);
  g_ptr_array_unref (self->inputs);
  lv_transcript_free (self->transcript);
  lv_code_free (self->stepping);
  lv_code_free (self->fast);
  g_free (self);
}

void
lv_stepper_pause (LvStepper *self)
{
  g_atomic_int_set (&self->pausing, TRUE);
}

void
lv_stepper_interrupt (LvStepper *self)
{
  lv_stepper_pause (self);
  g_atomic_int_set (&self->interrupting, TRUE);
}

void
lv_stepper_stop (LvStepper *self)
{
  g_atomic_int_set (&self->stopped, TRUE);
  lv_stepper_interrupt (self);
}

void
lv_stepper_set_breakpoints (LvStepper *self, const guint *lines, guint n_lines)
{
  lv_breakpoints_set (&self->breakpoints, lines, n_lines);
}

LvTranscript *
lv_stepper_transcript (LvStepper *self)
{
  return self->transcript;
}
