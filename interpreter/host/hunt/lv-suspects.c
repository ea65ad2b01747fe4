#include "host/hunt/lv-suspects.h"

#include "host/hunt/lv-marks.h"

/* A bug that is known is a likelier cause than one that all the probes have missed. */
#define ODDS_OF_A_KNOWN_BUG 3

typedef struct
{
  LvMarks *marks;
  const LvProbe *probe;
  gboolean failed;
} Record;

struct LvSuspects
{
  GArray *records;       /* of Record */
  guint n_settled;       /* how many of them are of earlier probes */
  LvMarks *cleared;      /* the marks of those that passed */
  LvMarks *frequencies;  /* in how many records each mark is */
  GPtrArray *signatures; /* of LvMarks */
};

static void
clear_record (gpointer record)
{
  g_hash_table_unref (((Record *)record)->marks);
}

LvSuspects *
lv_suspects_new (void)
{
  LvSuspects *self = g_new (LvSuspects, 1);

  *self = (LvSuspects){ g_array_new (FALSE, FALSE, sizeof (Record)), 0, lv_marks_new (),
                        lv_marks_new (),
                        g_ptr_array_new_with_free_func ((GDestroyNotify)g_hash_table_unref) };
  g_array_set_clear_func (self->records, clear_record);
  return self;
}

void
lv_suspects_free (LvSuspects *self)
{
  g_array_unref (self->records);
  g_hash_table_unref (self->cleared);
  g_hash_table_unref (self->frequencies);
  g_ptr_array_unref (self->signatures);
  g_free (self);
}

static void
add_mark (gpointer mark, gpointer count, gpointer marks)
{
  lv_marks_add (marks, mark);
}

/* A probe's own successes clear nothing for it: an `and` that is always true passes one in four. */
void
lv_suspects_record (LvSuspects *self, const LvSpecimen *specimen, const LvProbe *probe)
{
  Record record = { lv_marks_of (specimen), probe, specimen->symptom != LV_SYMPTOM_NONE };

  for (; self->n_settled < self->records->len; self->n_settled++)
    {
      const Record *earlier = &g_array_index (self->records, Record, self->n_settled);

      if (earlier->probe == probe)
        break;
      if (!earlier->failed)
        g_hash_table_foreach (earlier->marks, add_mark, self->cleared);
    }
  g_hash_table_foreach (record.marks, add_mark, self->frequencies);
  g_array_append_val (self->records, record);
}

static gboolean
is_cleared (gpointer mark, gpointer count, gpointer cleared)
{
  return g_hash_table_contains (cleared, mark);
}

static gboolean
is_single (gpointer mark, gpointer count, gpointer data)
{
  return !lv_mark_is_a_nesting (mark);
}

static gboolean
is_nesting (gpointer mark, gpointer count, gpointer data)
{
  return lv_mark_is_a_nesting (mark);
}

/* A thing that is new in itself is suspected wherever it stands. If nothing is new, all of it is.
 */
void
lv_suspects_accuse (LvSuspects *self, const LvSpecimen *specimen)
{
  g_autoptr (LvMarks) fresh = lv_marks_of (specimen);

  g_hash_table_foreach_remove (fresh, is_cleared, self->cleared);
  if (g_hash_table_find (fresh, is_single, NULL) != NULL)
    g_hash_table_foreach_remove (fresh, is_nesting, NULL);
  g_ptr_array_add (self->signatures, g_hash_table_size (fresh) > 0 ? g_steal_pointer (&fresh)
                                                                   : lv_marks_of (specimen));
}

guint
lv_suspects_measure_taint (const LvSuspects *self, const LvSpecimen *specimen)
{
  g_autoptr (LvMarks) marks = lv_marks_of (specimen);
  guint taint = 0;

  for (guint i = 0; i < self->signatures->len; i++)
    {
      GHashTableIter signature;
      guint fewest = G_MAXUINT;

      g_hash_table_iter_init (&signature, self->signatures->pdata[i]);
      for (gpointer mark; g_hash_table_iter_next (&signature, &mark, NULL);)
        fewest = MIN (fewest, lv_marks_count (marks, mark));
      taint += fewest;
    }
  return taint;
}

/* The weight of those of `marks` that are `among` the others. The rarer a mark, the more it tells.
 */
static double
weigh (const LvSuspects *self, LvMarks *marks, LvMarks *among)
{
  GHashTableIter each;
  double weight = 0;

  g_hash_table_iter_init (&each, marks);
  for (gpointer mark; g_hash_table_iter_next (&each, &mark, NULL);)
    if (g_hash_table_contains (among, mark))
      weight += g_bit_storage (self->records->len / (lv_marks_count (self->frequencies, mark) + 1));
  return weight;
}

const LvProbe *
lv_suspects_find_nearest (const LvSuspects *self, const LvSpecimen *specimen, gboolean *failed)
{
  g_autoptr (LvMarks) marks = lv_marks_of (specimen);
  const Record *nearest = &g_array_index (self->records, Record, 0);
  double best = 0;

  for (guint i = 0; i < self->records->len; i++)
    {
      const Record *record = &g_array_index (self->records, Record, i);
      double shared = weigh (self, marks, record->marks);
      double all = weigh (self, marks, marks) + weigh (self, record->marks, record->marks) - shared;
      double likeness = shared / all * (record->failed ? ODDS_OF_A_KNOWN_BUG : 1);

      if (likeness > best)
        {
          nearest = record;
          best = likeness;
        }
    }
  *failed = nearest->failed;
  return nearest->probe;
}
