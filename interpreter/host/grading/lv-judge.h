/* The verdict on one run of a candidate, given what the folder asks and what Lavagna did. */
#pragma once

#include "host/grading/lv-grade.h"

/* One way of trying a program. All of it is borrowed. */
typedef struct
{
  const LvTest *test;
  const LvCandidate *candidate;
  const LvGradingOptions *options;
  const LvAnalysisOptions *analysis_options;
  const LvAnalysis *analysis;
  const LvExpectation *asked; /* by the folder; it may be empty */
  const LvBehaviour *own;
} LvAttempt;

/* Fills `comparison`, which has a reason unless the verdict is a pass. */
LvVerdict lv_judge (const LvAttempt *attempt, const LvBehaviour *theirs, LvComparison *comparison);
