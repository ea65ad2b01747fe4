#include <string.h>

#include "engine/stepping/lv-picture.h"

const char *
lv_picture_keep (LvPicture *picture, char *text)
{
  const char *kept = lv_arena_copy (&picture->arena, text, strlen (text));

  g_free (text);
  return kept;
}

static void
add_evaluations (LvPicture *picture, const LvRecord *record)
{
  guint count = record->entries->len;
  LvEvaluation *evaluations =
      lv_arena_allocate (&picture->arena, (count + 1) * sizeof *evaluations);

  for (guint i = 0; i < count; i++)
    {
      const LvRecordEntry *entry = &g_array_index (record->entries, LvRecordEntry, i);

      evaluations[i] = (LvEvaluation){ entry->node, NULL, entry->wrapped };
      if (entry->text != NULL)
        evaluations[i].text = lv_arena_copy (&picture->arena, entry->text, strlen (entry->text));
      g_hash_table_insert (picture->evaluations, (gpointer)entry->node, &evaluations[i]);
    }
  picture->moment.evaluations = evaluations;
  picture->moment.n_evaluations = count;
}

static void
add_statement (LvPicture *picture, const LvMachine *machine, const LvRecord *record)
{
  LvMoment *moment = &picture->moment;

  if (machine->status == LV_MACHINE_FAILED)
    {
      moment->kind = LV_MOMENT_FAILED;
      moment->node = machine->fault.node;
      moment->error = lv_diagnostic_ref (machine->error);
    }
  else
    {
      moment->kind =
          machine->mark->opcode == LV_OP_MARK_VALUE ? LV_MOMENT_VALUE : LV_MOMENT_STATEMENT;
      moment->node = lv_machine_node (machine, machine->mark);
    }
  moment->statement = record->statement != NULL ? record->statement : moment->node;
  picture->reductions = lv_record_reductions (record, machine->program->source);
  moment->reductions = (const char *const *)picture->reductions->pdata;
  moment->n_reductions = picture->reductions->len;
  add_evaluations (picture, record);
}

LvMoment *
lv_moment_new (const LvMachine *machine, const LvRecord *record, guint64 step, guint64 furthest)
{
  LvPicture *picture = g_atomic_rc_box_new0 (LvPicture);
  gboolean finished = machine->status == LV_MACHINE_FINISHED;

  picture->moment = (LvMoment){ .kind = LV_MOMENT_FINISHED, .step = step, .furthest = furthest };
  picture->evaluations = g_hash_table_new (NULL, NULL);
  picture->scopes = g_array_new (FALSE, FALSE, sizeof (LvScope));
  if (!finished)
    add_statement (picture, machine, record);
  lv_picture_add_scopes (picture, machine,
                         finished ? machine->state.code->last_global : record->declaration);
  picture->moment.scopes = (const LvScope *)picture->scopes->data;
  picture->moment.n_scopes = picture->scopes->len;
  return &picture->moment;
}

LvMoment *
lv_moment_ref (LvMoment *moment)
{
  return g_atomic_rc_box_acquire (moment);
}

static void
clear_picture (gpointer data)
{
  LvPicture *picture = data;

  g_clear_pointer (&picture->moment.error, lv_diagnostic_unref);
  g_clear_pointer (&picture->reductions, g_ptr_array_unref);
  g_array_unref (picture->scopes);
  g_hash_table_unref (picture->evaluations);
  lv_arena_clear (&picture->arena);
}

void
lv_moment_unref (LvMoment *moment)
{
  g_atomic_rc_box_release_full (moment, clear_picture);
}

const LvEvaluation *
lv_moment_evaluation_of (const LvMoment *moment, const LvNode *node)
{
  return g_hash_table_lookup (((const LvPicture *)moment)->evaluations, node);
}
