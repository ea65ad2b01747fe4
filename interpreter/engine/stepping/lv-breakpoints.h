/* The lines at which a run pauses: its breakpoints, which one thread sets while another runs, and
 * the goals of the move in progress. */
#pragma once

#include "engine/machine/lv-machine.h"

typedef struct
{
  GMutex lock;
  GArray *requested; /* of guint: lines that the run has not taken yet, or NULL */

  /* The rest belongs to the running thread. The tables are indexed by line. */
  const LvCode *code;
  guint n_lines;
  guint8 *has_statement;
  guint8 *active; /* NULL while there are none */
  guint8 *goals;  /* NULL while there are none */
  guint8 *both;   /* NULL until it is asked for */

  const guint8 *watched; /* the table that `near` was made for, or NULL */
  guint8 *near;          /* by anchor */
  guint version;         /* counts the times that it was made */
} LvBreakpoints;

/* `code` is the program's code for stepping, which must outlive them. */
void lv_breakpoints_init (LvBreakpoints *self, const LvCode *code, const LvSource *source);
void lv_breakpoints_clear (LvBreakpoints *self);

/* Replaces the breakpoints. Any thread may call it. */
void lv_breakpoints_set (LvBreakpoints *self, const guint *lines, guint n_lines);

/* Each replaces the goals: with one line, or with those that have a statement outside `loop`. */
void lv_breakpoints_aim_at_line (LvBreakpoints *self, guint line);
void lv_breakpoints_aim_outside (LvBreakpoints *self, const LvNode *loop);

/* The up-to-date table for LvWatch, without the goals and with them, or NULL for an empty one. It
 * holds until the next call. A line where no statement starts counts for the next where one does.
 */
const guint8 *lv_breakpoints_table (LvBreakpoints *self);
const guint8 *lv_breakpoints_table_with_goals (LvBreakpoints *self);

/* What the machine must watch to pause at the lines of one of those tables, which may be NULL. It
 * holds until the next call. */
LvWatch lv_breakpoints_watch (LvBreakpoints *self, const guint8 *lines);

/* Whether `statement` is `loop` or a part of it. */
static inline gboolean
lv_loop_holds (const LvNode *loop, const LvNode *statement)
{
  return statement->span.start >= loop->span.start && statement->span.start < loop->span.end;
}
