/* How what a program did differs from what it must do. */
#pragma once

#include "host/grading/lv-expectation.h"

/* Only the part around the first difference is kept, since there may be megabytes of each text. */
typedef struct
{
  char *reason;
  GStrv expected; /* lines fit to show, from `first_line`; NULL if any output passes */
  GStrv actual;
  guint first_line;
  guint line;    /* the first that differs; 0 if none does */
  char *excerpt; /* whole lines that mark, in the source, the first token that differs; or NULL */
} LvComparison;

/* Fills `comparison`, whose `reason` is NULL if `behaviour` meets the expectation. */
void lv_compare (const LvExpectation *expectation, const LvBehaviour *behaviour,
                 LvComparison *comparison);
void lv_comparison_clear (LvComparison *comparison);

/* Whether lv_compare() would find no fault. */
gboolean lv_meets (const LvExpectation *expectation, const LvBehaviour *behaviour);

/* Returns a few new lines, each indented and ended, that show the difference. */
char *lv_comparison_format (const LvComparison *comparison);
