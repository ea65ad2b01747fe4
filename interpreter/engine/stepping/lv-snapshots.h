/* A bounded set of copies of a run's past, spread over its length, from which to replay. */
#pragma once

#include "engine/machine/lv-state.h"
#include "engine/stepping/lv-transcript-writing.h"

typedef struct
{
  LvState state;
  LvTranscript *transcript;
} LvSnapshot;

typedef struct
{
  GPtrArray *items;    /* of LvSnapshot, by clock; the first is the start of the run */
  guint64 size;        /* of all of them, in bytes */
  gint64 time_at_risk; /* microseconds of running since the state was last saved or restored */
  gint64 time_to_copy; /* how long the last one took to make */
} LvSnapshots;

/* Starts the set with a snapshot of the run's start. */
void lv_snapshots_init (LvSnapshots *snapshots, const LvState *start, LvTranscript *transcript);
void lv_snapshots_clear (LvSnapshots *snapshots);

/* Notes that the run worked for `microseconds` to get to `state`, and saves that if it is due. */
void lv_snapshots_offer (LvSnapshots *snapshots, const LvState *state, LvTranscript *transcript,
                         gint64 microseconds);

/* The latest snapshot whose clock is at most `clock`, or else the first. */
const LvSnapshot *lv_snapshots_find (const LvSnapshots *snapshots, gint64 clock);

/* Replaces a state and a transcript with those of `snapshot`, or of the start if there is no
 * memory for that. */
void lv_snapshots_restore (LvSnapshots *snapshots, const LvSnapshot *snapshot, LvState *state,
                           LvTranscript *transcript);
