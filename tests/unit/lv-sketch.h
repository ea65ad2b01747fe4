/* A *sketch* is a tree written out, so that tests can give the engine trees that no language makes:
 *
 *   (declare x 1) (print (add x 2))
 *
 * A list starts with the name of a kind of node or of a sample builtin. Its number, if it is a
 * label or a jump, or its name, if it is a parameter, comes next. 'a is a string. */
#pragma once

#include "lv-trial.h"

typedef struct
{
  LvLanguage language;
  LvAnalysis analysis;
} LvSketch;

/* The caller owns the result. */
LvSketch *lv_sketch_new (const char *text, const LvTraits *traits);
void lv_sketch_free (LvSketch *sketch);

/* Asserts that a program gives one result in each kind of code and in the stepper, and the
 * same moments going back as going forwards. Returns that new result. */
char *lv_sketch_run_every_way (const LvAnalysis *analysis, guint64 max_memory);

/* Asserts the output of a sketch, run every way. If it fails, its message follows that. */
void lv_sketch_assert (const LvTraits *traits, const char *text, const char *expected);

/* Returns the new text of a sketch's variables where it first prints. */
char *lv_sketch_variables (const LvTraits *traits, const char *text);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LvSketch, lv_sketch_free)
