/* LPO's static check, and what an edition's type rules are written with.
 *
 * An expression with an error in it has the type NULL, which goes with anything. That is how one
 * mistake gives one error, and why the first error in the text is the first one found. Each
 * function here takes NULL for any type, and then reports nothing. */
#pragma once

#include "languages/lpo/lv-lpo-types.h"
#include "languages/lv-language.h"

typedef struct LvLpoChecker LvLpoChecker;

/* The rule for a kind of node, or for a builtin. It takes the place of the core's, if there is one.
 * Tables end with a row that has no `infer`. */
typedef struct
{
  LvNodeKind kind;
  const struct LvBuiltin *builtin;

  /* Checks the operands in order, and returns the type; for a FOREACH, that of its variable. */
  const LvLpoType *(*infer) (LvLpoChecker *checker, const LvNode *node);
  const char *hint; /* for a wrong operand; marked with N_ () */
} LvLpoTypeRule;

void lv_lpo_check (const LvLanguage *language, const LvSource *source, LvTree *tree,
                   LvDiagnostics *diagnostics);
void lv_lpo_judge (const LvLanguage *language, const LvSource *source, LvTree *tree,
                   LvDiagnostics *diagnostics, LvTypeLog *log);

/* Check an expression and return its type: whatever it is; if it is `expected`; if it is any
 * collection; and with `variable` declared as a `type` for it alone. */
const LvLpoType *lv_lpo_infer (LvLpoChecker *checker, const LvNode *expression);
const LvLpoType *lv_lpo_require (LvLpoChecker *checker, const LvNode *expression,
                                 const LvLpoType *expected);
const LvLpoType *lv_lpo_require_collection (LvLpoChecker *checker, const LvNode *expression);
const LvLpoType *lv_lpo_infer_with (LvLpoChecker *checker, const LvNode *variable,
                                    const LvLpoType *type, const LvNode *expression);

/* Checks what follows the variable of a loop as a collection, and returns the type of its items. */
const LvLpoType *lv_lpo_infer_item (LvLpoChecker *checker, const LvNode *loop);

/* Report that `operand` has the wrong type, and return NULL. The first uses the edition's usual
 * text; in the second, `%s` is the type found and then the one expected, each unless it is NULL. */
const LvLpoType *lv_lpo_reject (LvLpoChecker *checker, const LvNode *operand,
                                const LvLpoType *found, const char *expected);
const LvLpoType *lv_lpo_reject_as (LvLpoChecker *checker, const LvNode *operand, const char *format,
                                   const LvLpoType *found, const LvLpoType *expected);

/* The type of a pair, and that of a collection; its `size` is 0 unless the edition has sizes. */
const LvLpoType *lv_lpo_pair (LvLpoChecker *checker, const LvLpoType *first,
                              const LvLpoType *second);
const LvLpoType *lv_lpo_collection (LvLpoChecker *checker, const LvLpoType *item, guint64 size);

/* The type of a collection's items. */
static inline const LvLpoType *
lv_lpo_item (const LvLpoType *collection)
{
  return collection != NULL ? collection->item : NULL;
}
