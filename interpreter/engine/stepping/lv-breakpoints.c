#include "engine/stepping/lv-breakpoints.h"

#include <string.h>

void
lv_breakpoints_init (LvBreakpoints *self, const LvCode *code, const LvSource *source)
{
  *self = (LvBreakpoints){ .n_lines = lv_source_n_lines (source) };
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
activate (LvBreakpoints *self, guint line)
{
  if (line == 0 || line > self->n_lines)
    return;

  const guint8 *found = memchr (self->has_statement + line, TRUE, self->n_lines + 1 - line);

  if (found == NULL)
    return;
  if (self->active == NULL)
    self->active = g_malloc0 (self->n_lines + 1);
  self->active[found - self->has_statement] = TRUE;
}

const guint8 *
lv_breakpoints_table (LvBreakpoints *self)
{
  g_mutex_lock (&self->lock);
  g_autoptr (GArray) lines = g_steal_pointer (&self->requested);
  g_mutex_unlock (&self->lock);

  if (lines != NULL)
    {
      g_clear_pointer (&self->active, g_free);
      for (guint i = 0; i < lines->len; i++)
        activate (self, g_array_index (lines, guint, i));
    }
  return self->active;
}
