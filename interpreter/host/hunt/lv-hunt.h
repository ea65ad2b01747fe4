/* Looks for the smallest programs on which someone's interpreter is wrong. */
#pragma once

#include "host/grading/lv-candidate.h"
#include "host/hunt/lv-finding.h"

#define LV_DEFAULT_HUNT_SECONDS 30
#define LV_DEFAULT_MOST_FINDINGS 10

typedef struct
{
  double fraction; /* of the hunt that is over */
  double probed;   /* the fraction of the probes that have been tried */
  guint runs;
  const GPtrArray *findings; /* of LvFinding, with those that are open last */
} LvHuntProgress;

/* All of it is borrowed. */
typedef struct
{
  const LvLanguage *language;
  const LvCandidate *candidate; /* it must have no trouble */
  struct LvExtensions *extensions;
  guint32 seed;
  gint64 duration;          /* in microseconds */
  gboolean finishes_probes; /* even if that takes longer */
  guint most_findings;
  const gint *stop; /* any thread may set it; what was found so far is kept */

  /* Is called on the caller's thread several times a second. May be NULL. */
  void (*report) (gpointer data, const LvHuntProgress *progress);
  gpointer data;
} LvHuntOptions;

/* Returns the new array of LvFinding, with those that are open last, or NULL if it could not run;
 * and says in `*end` how far it got. */
GPtrArray *lv_hunt (const LvHuntOptions *options, LvHuntProgress *end, GError **error);

/* A random seed that is short enough to type. */
guint32 lv_hunt_pick_seed (void);
