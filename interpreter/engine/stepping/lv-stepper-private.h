/* What lv-stepper.c, which drives the machine, offers to lv-moves.c, which says where to. */
#pragma once

#include "engine/lv-stepper.h"
#include "engine/stepping/lv-breakpoints.h"
#include "engine/stepping/lv-record.h"
#include "engine/stepping/lv-snapshots.h"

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
  gint64 furthest;     /* the highest position reached */
  gint64 noted_from;   /* the clock since which only marked code has run */
  gint64 marked_until; /* the clock before which fast code is not worth changing to */

  LvReadLineFunc read_line;
  gpointer data;
  GPtrArray *inputs; /* every line read so far; NULL stands for the end of the input */
  gint64 time_waited;

  gint stopped; /* these three are atomic */
  gint pausing;
  gint interrupting;
  guint writes_while_pausing;
  gboolean replaying;
};

static inline gboolean
lv_stepper_can_go_on (const LvStepper *self)
{
  return self->machine.status == LV_MACHINE_PAUSED && !g_atomic_int_get (&self->stopped);
}

/* The clock, with the end of the run counted as a step. */
static inline gint64
lv_stepper_position (const LvStepper *self)
{
  LvMachineStatus status = self->machine.status;

  return self->machine.state.clock + (status == LV_MACHINE_FINISHED || status == LV_MACHINE_FAILED);
}

/* Whether the machine has noted what the last step changed, which fast code does not. */
static inline gboolean
lv_stepper_is_noted (const LvStepper *self)
{
  return lv_stepper_position (self) > self->noted_from + 1;
}

static inline gboolean
lv_stepper_is_at_statement (const LvStepper *self)
{
  return self->machine.mark != NULL && self->machine.mark->opcode == LV_OP_MARK_STATEMENT;
}

/* Whether it is at a statement that a table of lines flags. NULL flags none. */
static inline gboolean
lv_stepper_is_at_line (const LvStepper *self, const guint8 *lines)
{
  return lines != NULL && lv_stepper_is_at_statement (self) && lines[self->machine.mark->b];
}

/* Take one step, or as many as it takes to reach a statement, and record them. */
void lv_stepper_walk (LvStepper *self);
void lv_stepper_walk_to_statement (LvStepper *self);

/* Runs until the clock reads `limit`, a line is met that `get_lines` flags, or fewer than `n_calls`
 * calls are in progress. `get_lines` may be NULL. Returns FALSE if the run ended or was paused. */
typedef const guint8 *(*LvLinesFunc) (LvBreakpoints *breakpoints);
gboolean lv_stepper_hurry (LvStepper *self, gint64 limit, LvLinesFunc get_lines, guint n_calls);

void lv_stepper_restore (LvStepper *self, const LvSnapshot *snapshot);

/* Goes to a position; or less far, if the run ends or is paused on the way. */
void lv_stepper_seek (LvStepper *self, gint64 target);

/* Comes to the present position again, walking the last of the way. */
void lv_stepper_replay (LvStepper *self);

/* In lv-moves.c. It may leave the machine hurrying. */
void lv_stepper_make_move (LvStepper *self, LvMove move, guint64 target);
