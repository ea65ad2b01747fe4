/* Finds the open points that a run relies on. */
#pragma once

#include "host/grading/lv-behaviour.h"
#include "languages/lv-open-points.h"

/* One run of a program. All of it is borrowed. */
typedef struct
{
  const LvAnalysis *analysis;
  const LvAnalysisOptions *analysis_options; /* what that was made with */
  const char *input;                         /* with LF endings */
  const LvRunOptions *run_options;
  const gint *stop;
} LvCase;

/* Returns the new array of the static LvOpenPoint that could make the run differ at `line` of its
 * output. One that it meets only later explains nothing. It runs the program again a few times,
 * within twice the time limit. */
GPtrArray *lv_find_reliances (const LvCase *run, guint line);
