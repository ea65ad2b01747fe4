/* What the steps of the current statement have evaluated so far. Expressions call nothing of the
 * program's, so no other statement's values are ever pending. */
#pragma once

#include "engine/machine/lv-machine.h"

typedef struct
{
  const LvNode *node;
  char *text; /* NULL if it was skipped */
  LvType type;
  gint64 integer;
  gboolean wrapped;
} LvRecordEntry;

typedef struct
{
  const LvNode *statement; /* NULL until a statement has started */
  gint32 declaration;      /* the latest in scope there */
  GArray *entries;         /* of LvRecordEntry, in the order of the steps */
  GArray *operands;        /* of guint: the entries that no operator has used yet */
} LvRecord;

void lv_record_init (LvRecord *record);
void lv_record_clear (LvRecord *record);

/* Forgets everything, as when steps were taken unseen. */
void lv_record_forget (LvRecord *record);

/* Adds the step at whose mark `machine` has paused. */
void lv_record_step (LvRecord *record, const LvMachine *machine);

/* Returns the new texts of the expression being reduced, after each of the latest steps. */
GPtrArray *lv_record_reductions (const LvRecord *record, const LvSource *source);
