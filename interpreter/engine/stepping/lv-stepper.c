/* Moves a machine along its timeline.
 *
 * The machine can *hurry*, in fast code where that is possible, or *walk*, a recorded step at a
 * time. A moment needs the record of its whole statement, so every move ends by walking; and one
 * that was hurrying when it ended, on an error for example, goes back a little and walks there.
 *
 * The clock counts the marks passed, so step n is where the clock first reads n + 1. The end of
 * the run is one more step, which has no mark. */
#include "engine/lv-stepper.h"

#include "engine/stepping/lv-breakpoints.h"
#include "engine/stepping/lv-picture.h"
#include "engine/stepping/lv-snapshots.h"

#define NO_LIMIT (G_MAXINT64 / 2)

/* A pause waits for this many buffers of one endless value to be printed, and no more. */
#define MOST_WRITES_WHILE_PAUSING 16

struct LvStepper
{
  LvProgram program;
  LvCode *fast;
  LvCode *stepping;
  LvMachine machine;
  LvRecord record;
  LvSnapshots snapshots;
  LvBreakpoints breakpoints;
  LvTranscript *transcript;
  gint64 furthest; /* the highest position reached */

  LvReadLineFunc read_line;
  gpointer data;
  GPtrArray *inputs; /* every line read so far; NULL stands for the end of the input */
  gint64 time_waited;

  gint stopped; /* these two are atomic */
  gint pausing;
  guint writes_while_pausing;
};

static gboolean
write_output (gpointer data, const char *text, gsize length)
{
  LvStepper *self = data;

  lv_transcript_write (self->transcript, text, length);
  return !g_atomic_int_get (&self->pausing)
         || ++self->writes_while_pausing < MOST_WRITES_WHILE_PAUSING;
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

static gboolean
can_go_on (const LvStepper *self)
{
  return self->machine.status == LV_MACHINE_PAUSED && !g_atomic_int_get (&self->stopped);
}

static gboolean
has_ended (const LvStepper *self)
{
  return self->machine.status == LV_MACHINE_FINISHED || self->machine.status == LV_MACHINE_FAILED;
}

/* The clock, with the end of the run counted as a step. */
static gint64
position (const LvStepper *self)
{
  return self->machine.state.clock + has_ended (self);
}

static gboolean
is_at_statement (const LvStepper *self)
{
  return self->machine.mark != NULL && self->machine.mark->opcode == LV_OP_MARK_STATEMENT;
}

static gboolean
is_at_breakpoint (const LvStepper *self)
{
  const guint8 *lines = self->machine.watch.at_lines;

  return lines != NULL && is_at_statement (self) && lines[self->machine.mark->b];
}

/* Takes one step, and records it. */
static void
walk (LvStepper *self)
{
  lv_state_use_code (&self->machine.state, self->stepping);
  self->machine.watch = (LvWatch){ 0 };
  lv_machine_run (&self->machine, 1);
  if (self->machine.mark != NULL)
    lv_record_step (&self->record, &self->machine);
}

static void
walk_to_statement (LvStepper *self)
{
  do
    walk (self);
  while (can_go_on (self) && !is_at_statement (self));
}

/* Runs for a slice, but not past `limit` on the clock nor past a breakpoint in `lines`. */
static void
run_slice (LvStepper *self, gint64 limit, const guint8 *lines)
{
  LvMachine *machine = &self->machine;
  gint64 left = limit - machine->state.clock;
  gint64 fast_steps = left - 2 * (gint64)self->fast->n_steps;
  gboolean could_be_fast = lines == NULL && fast_steps > 0;
  gboolean is_fast = could_be_fast && machine->state.anchor != LV_NONE;
  gint64 start = g_get_monotonic_time ();

  self->time_waited = 0;
  lv_state_use_code (&machine->state, is_fast ? self->fast : self->stepping);
  machine->watch = (LvWatch){ .at_anchors = could_be_fast, .at_lines = lines };
  lv_machine_run (machine, MIN (is_fast ? fast_steps : left, LV_SLICE));
  lv_record_forget (&self->record);
  if (machine->status == LV_MACHINE_PAUSED)
    lv_snapshots_offer (&self->snapshots, &machine->state, self->transcript,
                        g_get_monotonic_time () - start - self->time_waited);
}

/* Runs until the clock reads `limit`, or to a breakpoint if those are watched. Returns FALSE if
 * the run ended or was paused first. */
static gboolean
hurry (LvStepper *self, gint64 limit, gboolean watch_breakpoints)
{
  while (self->machine.state.clock < limit)
    {
      if (!can_go_on (self) || g_atomic_int_get (&self->pausing))
        return FALSE;
      run_slice (self, limit, watch_breakpoints ? lv_breakpoints_table (&self->breakpoints) : NULL);
      if (is_at_breakpoint (self))
        break;
    }
  return can_go_on (self);
}

static void
restore (LvStepper *self, const LvSnapshot *snapshot)
{
  self->furthest = MAX (self->furthest, position (self));
  lv_snapshots_restore (&self->snapshots, snapshot, &self->machine.state, self->transcript);
  lv_record_forget (&self->record);
  self->machine.status = LV_MACHINE_PAUSED;
  self->machine.mark = NULL;
  self->machine.touch = (LvTouch){ 0 };
}

/* Goes to a position; or less far, if the run ends or is paused on the way. */
static void
seek (LvStepper *self, gint64 target)
{
  /* Walking from here sees the whole of the target's statement, and the step before it. */
  gint64 approach = target - self->stepping->longest_statement - 2;
  const LvSnapshot *nearest = lv_snapshots_find (&self->snapshots, approach);
  gboolean is_recorded = self->record.statement != NULL || position (self) <= approach;

  if (position (self) > target || !is_recorded || nearest->state.clock > position (self)
      || self->machine.status == LV_MACHINE_INTERRUPTED)
    restore (self, nearest);
  if (hurry (self, approach, FALSE))
    while (can_go_on (self) && position (self) < target)
      walk (self);
}

/* The position of the last breakpoint that is met before `end`; or else that of the first step. */
static gint64
find_breakpoint_before (LvStepper *self, gint64 end)
{
  gint64 found = 0;

  /* Each round replays the stretch from one snapshot to the next, the latest first. */
  for (end--; found == 0 && end > 0 && lv_breakpoints_table (&self->breakpoints) != NULL;)
    {
      restore (self, lv_snapshots_find (&self->snapshots, end - 1));

      gint64 start = position (self);

      while (position (self) < end)
        {
          if (!hurry (self, end, TRUE))
            return MAX (position (self), 1);
          if (is_at_breakpoint (self))
            found = position (self);
        }
      end = start;
    }
  return MAX (found, 1);
}

static void
make_move (LvStepper *self, LvMove move, guint64 step)
{
  switch (move)
    {
    case LV_MOVE_STEP:
    case LV_MOVE_NEXT_STATEMENT:
      if (can_go_on (self))
        (move == LV_MOVE_STEP ? walk : walk_to_statement) (self);
      break;
    case LV_MOVE_CONTINUE:
      hurry (self, NO_LIMIT, TRUE);
      break;
    case LV_MOVE_BACK:
      seek (self, MAX (position (self) - 1, 1));
      break;
    case LV_MOVE_CONTINUE_BACK:
      seek (self, find_breakpoint_before (self, position (self)));
      break;
    case LV_MOVE_SEEK:
      seek (self, MIN (step, NO_LIMIT) + 1);
      break;
    }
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
      {
        g_atomic_int_set (&self->pausing, FALSE);
        seek (self, position (self));
      }
    else if (is_at_statement (self) && self->machine.watch.at_lines != NULL)
      lv_record_step (&self->record, &self->machine);
    else
      {
        /* Fast code does not note what it changes, so the first statement met will not do. */
        gboolean is_noted = position (self) == 0;

        walk_to_statement (self);
        if (!is_noted && can_go_on (self))
          walk_to_statement (self);
      }
}

LvMoment *
lv_stepper_move (LvStepper *self, LvMove move, guint64 step)
{
  g_atomic_int_set (&self->pausing, FALSE);
  self->writes_while_pausing = 0;
  make_move (self, move, step);
  settle (self);
  if (g_atomic_int_get (&self->stopped))
    return NULL;
  self->furthest = MAX (self->furthest, position (self));
  return lv_moment_new (&self->machine, &self->record, position (self) - 1, self->furthest - 1);
}

LvStepper *
lv_stepper_new (const LvProgram *program, const LvRunOptions *options, LvReadLineFunc read_line,
                gpointer data)
{
  LvStepper *self = g_new0 (LvStepper, 1);
  LvHost host = { write_output, read_input, self, &self->stopped };

  self->program = *program;
  self->fast = lv_code_new (program, LV_CODE_FAST);
  self->stepping = lv_code_new (program, LV_CODE_STEPPING);
  self->transcript = lv_transcript_new ();
  self->read_line = read_line;
  self->data = data;
  self->inputs = g_ptr_array_new_with_free_func (g_free);
  lv_machine_init (&self->machine, &self->program, self->stepping,
                   MAX (self->fast->constants->len, self->stepping->constants->len), &host,
                   &(LvRunOptions){ .max_memory = options->max_memory });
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
lv_stepper_stop (LvStepper *self)
{
  g_atomic_int_set (&self->stopped, TRUE);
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
