/* The grading of one folder, on a worker thread. It emits "changed" on the main thread as results
 * come in, and a last time when it is over. */
#pragma once

#include <gio/gio.h>

#include "grading/lv-grade-item.h"

#define LV_TYPE_GRADING_JOB (lv_grading_job_get_type ())
G_DECLARE_FINAL_TYPE (LvGradingJob, lv_grading_job, LV, GRADING_JOB, GObject)

typedef struct
{
  GListStore *grades; /* of LvGradeItem, by verdict and then by name */
  guint counts[LV_N_VERDICTS];
  guint total; /* 0 until the programs have been found */
  gboolean is_over;
  GError *error; /* why nothing could be graded; or NULL */
} LvGradingProgress;

/* Starts on `folder` with the interpreter `command`, or with Lavagna's if that is blank. The caller
 * owns a reference, and the job has one of its own until it is over. */
LvGradingJob *lv_grading_job_start (const char *folder, const char *command);

/* Ends it soon. The grades so far are kept. */
void lv_grading_job_cancel (LvGradingJob *self);

/* How far it has got. The job owns the result. */
const LvGradingProgress *lv_grading_job_get_progress (LvGradingJob *self);
