/* Repeat's small-step machine, which rewrites configurations ⟨command, ρ, σ, γ, ℓ⟩. Start reading
 * at lv-repeat-rules.c; docs/small-steps.md has the same rules, and their notation.
 *
 * A function that returns FALSE or NULL has found that no rule applies, and has set the error. */
#pragma once

#include "engine/lv-fault.h"
#include "languages/lv-semantics.h"

/* What may be assigned to, and what may also be passed by reference. */
#define VARIABLES (LV_TYPE_INTEGER | LV_TYPE_UNASSIGNED)
#define PLACES (VARIABLES | LV_TYPE_LIST)

/* The consecutive locations that one declaration took, with what σ maps them to. */
typedef struct
{
  const char *name;
  gboolean is_array;
  guint64 first;
  guint64 length;
  guint64 step;    /* the one that allocated them */
  gint64 values[]; /* followed by a byte for each, set once it is assigned */
} LvRegion;

typedef struct
{
  LvRegion *region;
  guint64 offset;
} LvLocation;

/* What ρ maps a name to. */
typedef struct
{
  LvType type;         /* LV_TYPE_INTEGER, LV_TYPE_LIST, LV_TYPE_PROCEDURE or LV_TYPE_UNDECLARED */
  LvLocation location; /* of a variable, or of an array's first cell */
  const LvNode *procedure;
} LvDenotation;

/* A name with its meaning. */
typedef struct
{
  LvSymbol name;
  LvDenotation denotation;
} LvBinding;

/* An open `scope⟦ ⟧` or `call⟦ ⟧`, and how much of ρ and σ was there before it. */
typedef struct
{
  const LvNode *opener; /* the BLOCK or the CALL */
  guint n_hidden;
  guint n_regions;
} LvOpenScope;

typedef struct
{
  LvProgram program;
  LvDiagnostic *error;

  /* The command is E[focus]. Its context E is never built: within a procedure it is what surrounds
   * `focus` in the tree, and `scopes` tells which call that procedure goes back to. */
  const LvNode *focus; /* NULL when nothing remains */
  GArray *scopes;      /* of LvOpenScope, outermost first */
  guint n_calls;
  guint64 n_loops;

  /* ρ */
  LvDenotation *environment; /* by symbol */
  GArray *names;             /* of LvSymbol: its domain, in order of arrival */
  GArray *hidden;            /* of LvBinding: what each declaration replaced, to be restored */

  /* σ */
  GPtrArray *store; /* of LvRegion, in order of location */
  guint64 memory;
  guint64 max_memory;

  gboolean breaking; /* γ is br rather than ok */
  guint64 free;      /* ℓ */

  /* What the last step did. */
  guint64 step;
  const char *rule;
  guint64 *rebound_at; /* by symbol: the step that last changed its meaning */
  gint64 written;      /* the location that it assigned, or -1 */
  guint64 free_before;
  gboolean was_breaking;
} LvRepeatMachine;

extern const LvSemantics lv_repeat_semantics;

/* lv-repeat-rules.c */

/* Declares what a PROGRAM or a BLOCK starts with, and moves to its first command. */
gboolean lv_repeat_declare_all (LvRepeatMachine *machine, const LvNode *block);

/* The part of the program that the next rule rewrites, while any remains. */
const LvNode *lv_repeat_redex (const LvRepeatMachine *machine);

/* Applies the one rule that fits the configuration. */
gboolean lv_repeat_apply_rule (LvRepeatMachine *machine);

/* lv-repeat-evaluation.c */

/* ⟦e⟧ρσ, which must be of the type `expected`. A boolean is 0 or 1. */
gboolean lv_repeat_evaluate (LvRepeatMachine *machine, const LvNode *expression, LvType expected,
                             gint64 *value);

/* ρ(x) for a VARIABLE, which must be of one of the types `expected`. The machine owns it. */
const LvDenotation *lv_repeat_look_up (LvRepeatMachine *machine, const LvNode *variable,
                                       LvTypeSet expected);

/* The two halves of finding the cell of an INDEX: the array and the index, and then whether that
 * is in range. */
gboolean lv_repeat_aim (LvRepeatMachine *machine, const LvNode *cell, LvLocation *location);
gboolean lv_repeat_check_range (LvRepeatMachine *machine, const LvNode *cell, LvLocation location);

/* lv-repeat-state.c */

/* Sets the error. */
gboolean lv_repeat_fail (LvRepeatMachine *machine, LvFault fault);

/* ρ[name ↦ denotation], on behalf of `node`. */
gboolean lv_repeat_bind (LvRepeatMachine *machine, const LvNode *node, LvBinding binding);

/* Takes `length` unassigned locations from ℓ on, on behalf of `node`. The machine owns them. */
LvRegion *lv_repeat_allocate (LvRepeatMachine *machine, const LvNode *node, LvSymbol name,
                              guint64 length);

/* σ(location), which means something only if it is assigned; and σ[location ↦ value]. */
gboolean lv_repeat_is_assigned (LvLocation location);
gint64 lv_repeat_read (LvLocation location);
void lv_repeat_write (LvRepeatMachine *machine, LvLocation location, gint64 value);

/* Closing a scope restores ρ, and drops from σ what was allocated since it was opened. */
void lv_repeat_open_scope (LvRepeatMachine *machine, const LvNode *opener);
void lv_repeat_close_scope (LvRepeatMachine *machine);

/* lv-repeat-context.c */

/* Whether running `command` opens a scope: it is a call, or a block with declarations. */
gboolean lv_repeat_opens_scope (const LvNode *command);

/* The command that follows `command` in its sequence, or NULL. */
const LvNode *lv_repeat_successor (const LvNode *command);

/* The running construct around `command`, when `n_scopes` are open there. */
const LvNode *lv_repeat_around (const LvRepeatMachine *machine, const LvNode *command,
                                guint n_scopes);

/* Ends the construct around `command`, and returns it. */
const LvNode *lv_repeat_leave (LvRepeatMachine *machine, const LvNode *command);

/* These rewrite the command to E[command], and to E[•], and then make every free move. */
void lv_repeat_continue_with (LvRepeatMachine *machine, const LvNode *command);
void lv_repeat_continue_after (LvRepeatMachine *machine, const LvNode *command);

/* lv-repeat-notation.c */

/* Sets the command of `configuration`, and its marked part. */
void lv_repeat_describe_command (const LvRepeatMachine *machine, LvCommandLayout layout,
                                 LvConfiguration *configuration);

/* Returns the new text of a command, a loop's body or an expression, in a few words. */
char *lv_repeat_quote (const LvNode *node);

/* lv-repeat-inference.c */

/* Fills in the rule that is to be applied next, and leaves the machine as it is. */
void lv_repeat_instantiate (LvRepeatMachine *machine, LvInference *inference);

/* lv-repeat-tables.c */

/* Adds ρ, σ, γ and ℓ to `configuration`. */
void lv_repeat_describe_state (const LvRepeatMachine *machine, LvConfiguration *configuration);

/* Returns the new text of what ρ maps a name to, such as "@1[3]". */
char *lv_repeat_describe_denotation (const LvDenotation *denotation);
