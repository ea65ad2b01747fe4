/* The making of an LvMoment from a paused machine. */
#pragma once

#include "engine/lv-moment.h"
#include "engine/stepping/lv-record.h"

/* A moment, and the memory behind it. */
typedef struct
{
  LvMoment moment; /* first, so that a pointer to it is one to the whole */
  LvArena arena;
  GPtrArray *reductions;
  GArray *scopes;
  GHashTable *evaluations; /* from a node to its LvEvaluation */
} LvPicture;

/* Returns a new moment for a machine that has paused at a mark, finished or failed. */
LvMoment *lv_moment_new (const LvMachine *machine, const LvRecord *record, guint64 step,
                         guint64 furthest);

/* Returns a copy of `text`, which it frees, that lives as long as the picture. */
const char *lv_picture_keep (LvPicture *picture, char *text);

/* Fills the picture's scopes. `declaration` is the latest in scope. */
void lv_picture_add_scopes (LvPicture *picture, const LvMachine *machine, gint32 declaration);

/* Copies the cells of a list or a collection into the picture, or as many of them around `touched`
 * as
 * `*allowance` permits, and takes those from it. */
LvCells *lv_picture_copy_cells (LvPicture *picture, LvValue holder, gint64 touched,
                                const LvTraits *traits, gsize *allowance);
