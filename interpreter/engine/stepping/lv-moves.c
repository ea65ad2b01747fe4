/* Where each LvMove goes. */
#include "engine/stepping/lv-stepper-private.h"

#define NO_LIMIT (G_MAXINT64 / 2)

static gboolean
is_at_breakpoint (LvStepper *self)
{
  return lv_stepper_is_at_line (self, lv_breakpoints_table (&self->breakpoints));
}

/* The position of the last breakpoint that is met before `end`; or else that of the first step. */
static gint64
find_breakpoint_before (LvStepper *self, gint64 end)
{
  gint64 found = 0;

  /* Each round replays the stretch from one snapshot to the next, the latest first. */
  for (end--; found == 0 && end > 0 && lv_breakpoints_table (&self->breakpoints) != NULL;)
    {
      lv_stepper_restore (self, lv_snapshots_find (&self->snapshots, end - 1));

      gint64 start = lv_stepper_position (self);

      while (lv_stepper_position (self) < end)
        {
          if (!lv_stepper_hurry (self, end, lv_breakpoints_table, 0))
            return MAX (lv_stepper_position (self), 1);
          if (is_at_breakpoint (self))
            found = lv_stepper_position (self);
        }
      end = start;
    }
  return MAX (found, 1);
}

/* Goes on to the first statement that has at most `depth` calls in progress. Returns FALSE if a
 * breakpoint, a pause or the end comes first. */
static gboolean
return_to_depth (LvStepper *self, guint depth)
{
  if (!lv_stepper_hurry (self, NO_LIMIT, lv_breakpoints_table, depth + 1))
    return FALSE;
  if (!lv_stepper_is_at_statement (self))
    lv_stepper_walk_to_statement (self);
  return lv_stepper_can_go_on (self) && self->machine.state.n_calls <= depth
         && !is_at_breakpoint (self);
}

/* The moment must tell what the last step changed. */
static void
arrive (LvStepper *self)
{
  if (self->machine.watch.at_lines == NULL || !lv_stepper_is_noted (self))
    lv_stepper_replay (self);
}

static void
leave_call (LvStepper *self, guint depth)
{
  if (return_to_depth (self, depth) || self->machine.status == LV_MACHINE_FINISHED)
    arrive (self);
}

static void
step_over (LvStepper *self)
{
  guint depth = self->machine.state.n_calls;

  lv_stepper_walk_to_statement (self);
  if (self->machine.state.n_calls > depth && !is_at_breakpoint (self))
    leave_call (self, depth);
}

/* The innermost loop that `node` is or is in, or NULL. */
static const LvNode *
find_loop (const LvNode *node)
{
  while (node != NULL && node->kind != LV_NODE_WHILE && node->kind != LV_NODE_LOOP
         && node->kind != LV_NODE_FOR && node->kind != LV_NODE_FOREACH)
    node = node->parent;
  return node;
}

/* What the loop calls is outside its text, yet is not the way out. */
static void
leave_loop (LvStepper *self, const LvNode *loop)
{
  lv_breakpoints_aim_outside (&self->breakpoints, loop);
  while (lv_stepper_hurry (self, NO_LIMIT, lv_breakpoints_table_with_goals, 0)
         && !is_at_breakpoint (self) && return_to_depth (self, 0))
    if (!lv_loop_holds (loop, lv_machine_node (&self->machine, self->machine.mark)))
      return arrive (self);
}

static void
step_out (LvStepper *self)
{
  const LvNode *loop = find_loop (self->record.statement);

  if (self->machine.state.n_calls > 0)
    leave_call (self, self->machine.state.n_calls - 1);
  else if (loop != NULL)
    leave_loop (self, loop);
  else
    lv_stepper_hurry (self, NO_LIMIT, lv_breakpoints_table, 0);
}

static void
go_forwards (LvStepper *self, LvMove move, guint64 line)
{
  switch (move)
    {
    case LV_MOVE_STEP:
      return lv_stepper_walk (self);
    case LV_MOVE_NEXT_STATEMENT:
      return lv_stepper_walk_to_statement (self);
    case LV_MOVE_STEP_OVER:
      return step_over (self);
    case LV_MOVE_STEP_OUT:
      return step_out (self);
    case LV_MOVE_TO_LINE:
      lv_breakpoints_aim_at_line (&self->breakpoints, MIN (line, G_MAXUINT));
      lv_stepper_hurry (self, NO_LIMIT, lv_breakpoints_table_with_goals, 0);
      break;
    default:
      lv_stepper_hurry (self, NO_LIMIT, lv_breakpoints_table, 0);
    }
}

void
lv_stepper_make_move (LvStepper *self, LvMove move, guint64 target)
{
  gint64 position = lv_stepper_position (self);

  if (move == LV_MOVE_BACK)
    lv_stepper_seek (self, MAX (position - 1, 1));
  else if (move == LV_MOVE_CONTINUE_BACK)
    lv_stepper_seek (self, find_breakpoint_before (self, position));
  else if (move == LV_MOVE_SEEK)
    lv_stepper_seek (self, MIN (target, NO_LIMIT) + 1);
  else if (lv_stepper_can_go_on (self))
    go_forwards (self, move, target);
}
