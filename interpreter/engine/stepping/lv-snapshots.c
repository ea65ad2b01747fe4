#include "engine/stepping/lv-snapshots.h"

/* With these, a window that has run for any time stays under 300 MB, beyond the program's own
 * data. A state too large to keep is reached by replaying from an earlier one. */
#define MOST_SNAPSHOTS 256
#define MOST_BYTES ((guint64)80 * 1024 * 1024)

/* Snapshots are due by running time, not by steps, because that is what replaying costs. They are
 * close enough for a step back to feel instant, and far enough apart to add little to the run. */
#define SHORTEST_INTERVAL (10 * G_TIME_SPAN_MILLISECOND)
#define LONGEST_INTERVAL (30 * G_TIME_SPAN_MILLISECOND)
#define INTERVAL_IN_COPIES 10

/* However large the state, copying takes no more than one part in this many of the time. */
#define LEAST_INTERVAL_IN_COPIES 4

/* About how fast a state is copied, in bytes a microsecond. */
#define COPYING_SPEED 4000

static LvSnapshot *
snapshot_at (const LvSnapshots *snapshots, guint index)
{
  return g_ptr_array_index (snapshots->items, index);
}

static guint64
size_of (const LvSnapshot *snapshot)
{
  return lv_state_size (&snapshot->state) + lv_transcript_size (snapshot->transcript);
}

static void
free_snapshot (gpointer data)
{
  LvSnapshot *snapshot = data;

  lv_state_clear (&snapshot->state);
  lv_transcript_free (snapshot->transcript);
  g_free (snapshot);
}

/* How many snapshots have a clock of at most `clock`. */
static guint
count_up_to (const LvSnapshots *snapshots, gint64 clock)
{
  guint count = snapshots->items->len;

  while (count > 0 && snapshot_at (snapshots, count - 1)->state.clock > clock)
    count--;
  return count;
}

static LvSnapshot *
add (LvSnapshots *snapshots, const LvState *state, LvTranscript *transcript)
{
  LvSnapshot snapshot;

  if (!lv_state_copy (&snapshot.state, state))
    return NULL;
  snapshot.transcript = lv_transcript_copy (transcript);
  snapshots->size += size_of (&snapshot);

  LvSnapshot *added = g_memdup2 (&snapshot, sizeof snapshot);

  g_ptr_array_insert (snapshots->items, count_up_to (snapshots, state->clock), added);
  return added;
}

/* Drops the snapshot that leaves the smallest gap, which keeps them evenly spread. The newest is
 * spared, since it is nearest to where the user is. */
static gboolean
drop_one (LvSnapshots *snapshots, const LvSnapshot *newest)
{
  guint last = snapshots->items->len - 1;
  gint64 smallest = G_MAXINT64;
  guint chosen = 0;

  for (guint i = 1; i <= last; i++)
    {
      gint64 gap = i == last ? G_MAXINT64
                             : snapshot_at (snapshots, i + 1)->state.clock
                                   - snapshot_at (snapshots, i - 1)->state.clock;

      if (snapshot_at (snapshots, i) != newest && gap <= smallest)
        {
          smallest = gap;
          chosen = i;
        }
    }
  if (chosen == 0)
    return FALSE;
  snapshots->size -= size_of (snapshot_at (snapshots, chosen));
  g_ptr_array_remove_index (snapshots->items, chosen);
  return TRUE;
}

void
lv_snapshots_init (LvSnapshots *snapshots, const LvState *start, LvTranscript *transcript)
{
  *snapshots = (LvSnapshots){ .items = g_ptr_array_new_with_free_func (free_snapshot) };
  if (add (snapshots, start, transcript) == NULL)
    g_error ("out of memory before the run started");
}

void
lv_snapshots_clear (LvSnapshots *snapshots)
{
  g_clear_pointer (&snapshots->items, g_ptr_array_unref);
}

void
lv_snapshots_offer (LvSnapshots *snapshots, const LvState *state, LvTranscript *transcript,
                    gint64 microseconds)
{
  guint64 size = lv_state_size (state);
  gint64 cost = MAX (snapshots->time_to_copy, (gint64)(size / COPYING_SPEED));
  gint64 interval = CLAMP (INTERVAL_IN_COPIES * cost, SHORTEST_INTERVAL, LONGEST_INTERVAL);

  snapshots->time_at_risk += microseconds;
  if (snapshots->time_at_risk < MAX (interval, LEAST_INTERVAL_IN_COPIES * cost)
      || size > MOST_BYTES / 2)
    return;

  gint64 start = g_get_monotonic_time ();
  const LvSnapshot *newest = add (snapshots, state, transcript);

  while ((snapshots->items->len > MOST_SNAPSHOTS || snapshots->size > MOST_BYTES)
         && drop_one (snapshots, newest))
    ;
  snapshots->time_to_copy = g_get_monotonic_time () - start;
  snapshots->time_at_risk = 0;
}

const LvSnapshot *
lv_snapshots_find (const LvSnapshots *snapshots, gint64 clock)
{
  return snapshot_at (snapshots, MAX (count_up_to (snapshots, clock), 1) - 1);
}

void
lv_snapshots_restore (LvSnapshots *snapshots, const LvSnapshot *snapshot, LvState *state,
                      LvTranscript *transcript)
{
  lv_state_clear (state);
  while (!lv_state_copy (state, &snapshot->state))
    {
      if (snapshot == snapshot_at (snapshots, 0))
        g_error ("out of memory before the run started");
      snapshot = snapshot_at (snapshots, 0);
    }
  lv_transcript_restore (transcript, snapshot->transcript);
  snapshots->time_at_risk = 0;
}
