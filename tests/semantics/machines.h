/* What the tests of Repeat's small-step machine share. */
#pragma once

#include "languages/lv-analysis.h"
#include "languages/lv-semantics.h"

/* Returns the new analysis of a Repeat program, which must have no errors. */
LvAnalysis *analyse_repeat (const char *text);

/* Where a machine got to. It owns what it holds. */
typedef struct
{
  LvConfiguration *last; /* NULL if it failed */
  LvDiagnostic *error;
  guint64 steps;
} Ending;

/* Runs the machine for `most_steps` at most. */
Ending run_machine (const LvAnalysis *analysis, guint64 most_steps, guint64 max_memory,
                    LvCommandLayout layout);
void clear_ending (Ending *ending);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Ending, clear_ending)

/* Each file adds its own tests. */
void add_rule_tests (void);
void add_limit_tests (void);
void add_agreement_tests (void);
void add_front_end_tests (void);
