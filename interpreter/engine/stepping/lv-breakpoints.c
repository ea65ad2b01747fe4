#include "engine/stepping/lv-breakpoints.h"

#include <string.h>

void
lv_breakpoints_init (LvBreakpoints *self, const LvCode *code, const LvSource *source)
{
  *self = (LvBreakpoints){ .code = code, .n_lines = lv_source_n_lines (source) };
  g_mutex_init (&self->lock);
  self->has_statement = g_malloc0 (self->n_lines + 1);
  for (guint address = 0; address < code->length; address++)
    if (code->instructions[address].opcode == LV_OP_MARK_STATEMENT)
      self->has_statement[code->instructions[address].b] = TRUE;
}

void
lv_breakpoints_clear (LvBreakpoints *self)
{
  g_mutex_clear (&self->lock);
  g_clear_pointer (&self->requested, g_array_unref);
  g_free (self->has_statement);
  g_free (self->active);
  g_free (self->goals);
  g_free (self->both);
  g_free (self->near);
}

void
lv_breakpoints_set (LvBreakpoints *self, const guint *lines, guint n_lines)
{
  g_mutex_lock (&self->lock);
  g_clear_pointer (&self->requested, g_array_unref);
  self->requested =
      g_array_append_vals (g_array_new (FALSE, FALSE, sizeof (guint)), lines, n_lines);
  g_mutex_unlock (&self->lock);
}

static void
flag (const LvBreakpoints *self, guint8 **table, gsize line)
{
  if (*table == NULL)
    *table = g_malloc0 (self->n_lines + 1);
  (*table)[line] = TRUE;
}

static void
flag_next_statement (const LvBreakpoints *self, guint8 **table, guint line)
{
  if (line == 0 || line > self->n_lines)
    return;

  const guint8 *found = memchr (self->has_statement + line, TRUE, self->n_lines + 1 - line);

  if (found != NULL)
    flag (self, table, found - self->has_statement);
}

static void
forget_goals (LvBreakpoints *self)
{
  self->watched = NULL;
  g_clear_pointer (&self->goals, g_free);
  g_clear_pointer (&self->both, g_free);
}

void
lv_breakpoints_aim_at_line (LvBreakpoints *self, guint line)
{
  forget_goals (self);
  flag_next_statement (self, &self->goals, line);
}

/* Line 0 stands for every statement that is not the first of its line, so some within the loop
 * may be flagged too. */
void
lv_breakpoints_aim_outside (LvBreakpoints *self, const LvNode *loop)
{
  const LvCode *code = self->code;

  forget_goals (self);
  for (guint address = 0; address < code->length; address++)
    if (code->instructions[address].opcode == LV_OP_MARK_STATEMENT
        && !lv_loop_holds (loop, code->origins[address].node))
      flag (self, &self->goals, code->instructions[address].b);
}

const guint8 *
lv_breakpoints_table (LvBreakpoints *self)
{
  g_mutex_lock (&self->lock);
  g_autoptr (GArray) lines = g_steal_pointer (&self->requested);
  g_mutex_unlock (&self->lock);

  if (lines != NULL)
    {
      self->watched = NULL;
      g_clear_pointer (&self->active, g_free);
      g_clear_pointer (&self->both, g_free);
      for (guint i = 0; i < lines->len; i++)
        flag_next_statement (self, &self->active, g_array_index (lines, guint, i));
    }
  return self->active;
}

const guint8 *
lv_breakpoints_table_with_goals (LvBreakpoints *self)
{
  if (lv_breakpoints_table (self) == NULL || self->goals == NULL)
    return self->goals != NULL ? self->goals : self->active;
  if (self->both == NULL)
    {
      self->both = g_memdup2 (self->goals, self->n_lines + 1);
      for (guint line = 0; line <= self->n_lines; line++)
        self->both[line] |= self->active[line];
    }
  return self->both;
}

/* Works backwards through the code. A jump in that direction goes to an anchor, or else stays
 * within an expression, so one pass is enough. */
static guint8 *
find_near_anchors (const LvCode *code, const guint8 *lines)
{
  guint8 *near = g_malloc0 (code->anchors->len);
  g_autofree guint8 *leads_to_line = g_malloc0 (code->length + 1);

  for (guint address = code->length; address-- > 0;)
    {
      const LvInstruction *instruction = &code->instructions[address];
      LvFlow flow = lv_opcodes[instruction->opcode].flow;
      gboolean leads = instruction->opcode == LV_OP_MARK_STATEMENT && lines[instruction->b];

      if (flow == LV_FLOW_NEXT || flow == LV_FLOW_BRANCH)
        leads |= leads_to_line[address + 1];
      if (code->origins[address].label != LV_NONE)
        leads |= leads_to_line[lv_code_destination (code, address)];
      if (instruction->opcode == LV_OP_ANCHOR)
        near[instruction->c] = leads;
      else
        leads_to_line[address] = leads;
    }
  return near;
}

LvWatch
lv_breakpoints_watch (LvBreakpoints *self, const guint8 *lines)
{
  if (lines == NULL)
    return (LvWatch){ 0 };
  if (lines != self->watched)
    {
      g_free (self->near);
      self->near = find_near_anchors (self->code, lines);
      self->watched = lines;
      self->version++;
    }
  return (LvWatch){ lines, self->near, self->version };
}
