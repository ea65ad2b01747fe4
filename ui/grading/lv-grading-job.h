/* The grading of one folder, or one hunt, on a worker thread. It emits "changed" on the main thread
 * as results come in, and a last time when it is over. */
#pragma once

#include <gio/gio.h>

#include "grading/lv-grade-item.h"

#define LV_TYPE_GRADING_JOB (lv_grading_job_get_type ())
G_DECLARE_FINAL_TYPE (LvGradingJob, lv_grading_job, LV, GRADING_JOB, GObject)

/* What to check, and how. It owns its texts. */
typedef struct
{
  char *command; /* empty for Lavagna itself */
  char *ignore;  /* a regular expression, or empty */
  char *folder;  /* NULL for a hunt */
  gboolean tokens;

  /* For a hunt. */
  const LvLanguage *language;
  guint seconds;
  guint32 seed;
} LvGradingRequest;

/* What is known before the first result. */
typedef struct
{
  guint total;                /* of a folder's programs */
  const LvLanguage *language; /* NULL if they are in several */
  char *trouble;              /* that the interpreter fails on a trivial program; or NULL */
  char *remarks;              /* its banners and prompts, and the folder's edition; or NULL */
} LvGradingStart;

typedef struct
{
  LvGradingRequest request;
  const LvGradingStart *start; /* NULL until it is known */
  GListStore *grades;          /* of LvGradeItem, by verdict and then as they came */
  guint counts[LV_N_VERDICTS];
  guint runs; /* of a hunt */
  double fraction;
  gboolean is_over;
  GError *error; /* why nothing could be checked; or NULL */
} LvGradingProgress;

/* Takes what `request` holds. The caller owns a reference, and the job has one of its own until it
 * is over. */
LvGradingJob *lv_grading_job_start (const LvGradingRequest *request);

/* Ends it soon. The results so far are kept. */
void lv_grading_job_cancel (LvGradingJob *self);

/* How far it has got. The job owns the result. */
const LvGradingProgress *lv_grading_job_get_progress (LvGradingJob *self);
