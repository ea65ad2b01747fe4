/* A picture of a run at one step. It is immutable and ref-counted, so it can cross threads. Its
 * nodes belong to the program's tree, which must outlive it. Its texts are plain and translated. */
#pragma once

#include "engine/lv-program.h"

typedef enum
{
  LV_MOMENT_STATEMENT, /* `node` is about to run, or is a loop about to start a pass */
  LV_MOMENT_VALUE,     /* `node` has just been evaluated */
  LV_MOMENT_FINISHED,  /* `node` is NULL */
  LV_MOMENT_FAILED,    /* at `node`, with `error` */
} LvMomentKind;

/* What became of an expression of the current statement. Literals are not evaluated in a step. */
typedef struct
{
  const LvNode *node;
  const char *text; /* its value, abbreviated; NULL if a short circuit skipped it */
  gboolean wrapped; /* the true result did not fit the language's integers */
} LvEvaluation;

/* The cells of a list, an array or a collection. */
typedef struct
{
  guint64 length;
  guint first_index; /* the number that the language gives to the cell at position 0 */
  gint64 touched;    /* the position of the cell that this step read or wrote, or -1 */
  gboolean written;  /* whether it wrote it */
  struct LvCellCopy *copy;
} LvCells;

typedef struct
{
  const char *name;
  const char *value;    /* abbreviated; "?" if unassigned */
  const char *type;     /* such as "integer" */
  const char *alias;    /* what a ref parameter stands for, such as "a[2]"; or NULL */
  gboolean changed;     /* by the step that led here */
  gboolean shadowed;    /* a later declaration hides it */
  const LvCells *cells; /* NULL unless it has cells */
} LvVariable;

/* The top level, an open block, a call or a pending GOSUB; or, with no node, a note that stands
 * for the many that were left out. */
typedef struct
{
  const char *title;  /* such as "Top level", "Block of line 3" or "GOSUB 100 from line 4" */
  const LvNode *node; /* what opened it, or NULL */
  const LvVariable *variables;
  guint n_variables;
} LvScope;

typedef struct
{
  LvMomentKind kind;
  guint64 step;     /* 0 is the first statement, before it runs */
  guint64 furthest; /* the highest step that the run has reached */
  const LvNode *node;
  const LvNode *statement; /* the statement that is running; NULL when finished */
  LvDiagnostic *error;

  /* The expression being reduced, as it read after each step: "r * n", "24 * n", "24 * 5", "120".
   * The last is current. Only the latest few are kept. Empty if there is none. */
  const char *const *reductions;
  guint n_reductions;

  const LvEvaluation *evaluations; /* in the order in which they happened */
  guint n_evaluations;

  const LvScope *scopes; /* outermost first */
  guint n_scopes;
} LvMoment;

LvMoment *lv_moment_ref (LvMoment *moment);
void lv_moment_unref (LvMoment *moment);

/* What became of `node` in the current statement, which the moment owns, or NULL. */
const LvEvaluation *lv_moment_evaluation_of (const LvMoment *moment, const LvNode *node);

/* Returns the new text of the cell at `position`, from 0. A moment copies a few million cells at
 * most, around the touched one; the others read "…". */
char *lv_cells_format (const LvCells *cells, guint64 position);

/* Returns the new index or key of that cell, which is empty in a set. */
char *lv_cells_label (const LvCells *cells, guint64 position);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LvMoment, lv_moment_unref)
