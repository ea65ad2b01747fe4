/* A run that can pause, and move to any of its steps in either direction, in bounded memory.
 *
 * Between pauses it runs as fast as lv_run(). A program is deterministic given its input, so going
 * back is replaying the recorded input from the nearest of a few snapshots. */
#pragma once

#include "engine/lv-moment.h"
#include "engine/lv-run.h"
#include "engine/lv-transcript.h"

typedef struct LvStepper LvStepper;

typedef enum
{
  LV_MOVE_STEP,           /* one step forwards; the first move goes to step 0 */
  LV_MOVE_NEXT_STATEMENT, /* forwards until a statement is about to run */
  LV_MOVE_CONTINUE,       /* forwards to a breakpoint, or the end */
  LV_MOVE_BACK,           /* one step backwards */
  LV_MOVE_CONTINUE_BACK,  /* backwards to a breakpoint, or step 0 */
  LV_MOVE_SEEK,           /* to the step `target`, or the end if that comes first */

  /* These go forwards to a statement, and end early at a breakpoint or the end. */
  LV_MOVE_STEP_OVER, /* the next one that is not within a call made on the way */
  LV_MOVE_STEP_OUT,  /* the first after the current call or, outside calls, the innermost loop */
  LV_MOVE_TO_LINE,   /* one at which a breakpoint on the line `target` would pause */
} LvMove;

/* Compiles `program`, whose parts must outlive the stepper, so call it on the worker thread.
 * `read_line` is asked once for each line of input. The caller owns the result. */
LvStepper *lv_stepper_new (const LvProgram *program, const LvRunOptions *options,
                           LvReadLineFunc read_line, gpointer data);
void lv_stepper_free (LvStepper *self);

/* Makes a move, which may take for ever, and returns the moment where it ended; or NULL once the
 * stepper is stopped. The caller owns the moment. One thread at a time may call this. A read that
 * returns LV_INPUT_INTERRUPTED pauses the run at its INPUT. */
LvMoment *lv_stepper_move (LvStepper *self, LvMove move, guint64 target);

/* The INPUT that a `read_line` is reading for. Only that function may ask. */
const LvNode *lv_stepper_asking_node (LvStepper *self);

/* Any thread may call the rest, at any time. None wakes a `read_line` that is waiting. */

/* Ends the move in progress early, wherever it has got to. Between moves it does nothing. */
void lv_stepper_pause (LvStepper *self);

/* The same, without waiting for an operation that may never end, such as a comparison of two vast
 * values. It costs a replay, to get back to the step before that operation. */
void lv_stepper_interrupt (LvStepper *self);

/* Ends the move in progress at once, and all later ones. */
void lv_stepper_stop (LvStepper *self);

/* Replaces the breakpoints, each a line from 1. A run pauses before the first statement that
 * starts on such a line. */
void lv_stepper_set_breakpoints (LvStepper *self, const guint *lines, guint n_lines);

/* The console's text up to the current step, which the stepper owns. */
LvTranscript *lv_stepper_transcript (LvStepper *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LvStepper, lv_stepper_free)
