/* The points that a course leaves open, on which someone's own interpreter may rightly differ from
 * Lavagna. A choice that the course's grammar or tests settle is none. */
#pragma once

#include "engine/lv-observer.h"
#include "languages/lv-analysis.h"

/* A program relies on the point if any of the tests that are given says so. Tables end with an
 * entry that is all zeros. */
struct LvOpenPoint
{
  const char *name; /* marked with N_ () */

  /* By its text: a regular expression in which ^ and $ hold at each line, or any of its nodes. */
  const char *pattern;
  gboolean (*is_at_node) (const LvAnalysis *analysis, const LvNode *node);

  /* By a step or the fault of its run, which is given `input`. */
  gboolean (*is_at_step) (const LvAnalysis *analysis, const char *input, const LvObservation *step);

  /* By giving another result under another choice: with other traits, with the `replacement` for
   * each match of the pattern, or as the new text that `reread` returns. */
  void (*choose) (LvTraits *traits);
  const char *replacement;
  char *(*reread) (const LvAnalysis *analysis);
};

/* Whether the text has a number that needs more than `bits` bits, which it tells at the root. */
gboolean lv_has_wider_number (const LvAnalysis *analysis, const LvNode *node, guint bits);

/* Whether no loop is around a BREAK or a CONTINUE in the text. */
gboolean lv_is_stray_break (const LvAnalysis *analysis, const LvNode *node);

/* The rows that several languages have, and what they are made of. */
gboolean lv_has_oversized_number (const LvAnalysis *analysis, const LvNode *node);
gboolean lv_step_overflows (const LvAnalysis *analysis, const char *input,
                            const LvObservation *step);
gboolean lv_step_lacks_input (const LvAnalysis *analysis, const char *input,
                              const LvObservation *step);
void lv_choose_other_rounding (LvTraits *traits);
void lv_choose_other_short_circuits (LvTraits *traits);

/* clang-format off */
#define LV_OPEN_OVERFLOW                                                                           \
  { N_ ("integers that overflow"), .is_at_node = lv_has_oversized_number,                          \
    .is_at_step = lv_step_overflows }
#define LV_OPEN_END_OF_INPUT                                                                       \
  { N_ ("reading past the end of the input"), .is_at_step = lv_step_lacks_input }
#define LV_OPEN_ROUNDING                                                                           \
  { N_ ("how division rounds a negative result"), .choose = lv_choose_other_rounding }
#define LV_OPEN_SHORT_CIRCUITS                                                                     \
  { N_ ("whether “and” and “or” evaluate both sides"), .choose = lv_choose_other_short_circuits }
/* clang-format on */
