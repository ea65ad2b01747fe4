/* What the engine runs: a tree, and the traits in which its language differs from the others. The
 * engine never asks which language that is. */
#pragma once

#include "engine/lv-type.h"
#include "syntax/lv-tree.h"
#include "text/lv-diagnostic.h"
#include "text/lv-source.h"

typedef struct LvFault LvFault;
typedef struct LvProgram LvProgram;

typedef enum
{
  LV_SCOPE_GLOBAL, /* assigning to a name creates it, for the whole program; parameters are local */
  LV_SCOPE_LEXICAL, /* a name means the nearest declaration around it in the text */
  LV_SCOPE_DYNAMIC, /* a name means its latest declaration that is still running */
} LvScoping;

typedef enum
{
  LV_EQUALITY_SAME_TYPE, /* two values of different types are an error */
  LV_EQUALITY_ANY,       /* two values of different types are unequal */
  LV_EQUALITY_INTEGERS,  /* anything but two integers is an error */
} LvEquality;

typedef struct
{
  guint integer_bits; /* 32 or 64 */
  LvScoping scoping;
  LvEquality equality;
  guint first_index;
  const char *true_word; /* how booleans print */
  const char *false_word;
  gboolean floors_division;      /* toward minus infinity, rather than toward zero */
  gboolean evaluates_both_sides; /* AND and OR do not short-circuit */
  gboolean has_lists;            /* messages say "list", rather than "array" */
  gboolean has_procedures;       /* programs may have PROCEDURE and CALL */
  gboolean has_labels;           /* programs may have LABEL, GOTO and GOSUB */
  gboolean stores_only_integers; /* nothing else can be assigned, passed or read */
  gboolean reads_integers;       /* INPUT takes the next word as a number, not a line as a string */
  gboolean ignores_stray_break;  /* BREAK and CONTINUE do nothing outside a loop */
  gboolean prints_variables;     /* a run that succeeds ends by printing the top-level variables */

  /* The collections that the language adds, and then NULL; or NULL if it has none. */
  const LvKind *const *kinds;

  /* By kind of node: what ADD, SUBTRACT and MULTIPLY do unless both operands are integers, and what
   * FIRST and SECOND do with anything but a pair. NULL makes those cases errors. */
  const struct LvBuiltin *overloads[LV_N_NODE_KINDS];

  /* May reword a runtime error, or give it a hint, in the language's own terms. May be NULL. */
  void (*explain) (const LvProgram *program, const LvFault *fault, LvDiagnostic *error);

  /* What tells this language from others that share its front end. Only they look into it. */
  gconstpointer dialect;
} LvTraits;

/* The static reason why the engine cannot run a language with these traits, or NULL if it can. */
const char *lv_traits_refusal (const LvTraits *traits);

/* The type of what an INPUT gives, and the types that a variable or a cell may be given. */
static inline LvType
lv_traits_input_type (const LvTraits *traits)
{
  return traits->reads_integers || traits->stores_only_integers ? LV_TYPE_INTEGER : LV_TYPE_STRING;
}

static inline LvTypeSet
lv_traits_stored_types (const LvTraits *traits)
{
  return traits->stores_only_integers ? LV_TYPE_INTEGER : LV_TYPES_VALUE;
}

/* Whether a declaration saves what its register held, for its scope's end to restore. */
static inline gboolean
lv_traits_bind_names (const LvTraits *traits)
{
  return traits->scoping == LV_SCOPE_DYNAMIC || traits->has_procedures;
}

/* The tree must be free of errors, and the traits not refused. All three are borrowed. */
struct LvProgram
{
  const LvSource *source;
  const LvTree *tree;
  const LvTraits *traits;
};
