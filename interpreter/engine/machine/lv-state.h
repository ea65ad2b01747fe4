/* Everything that changes as a program runs. A copy of it is a snapshot that can be run on. */
#pragma once

#include "engine/compiler/lv-code.h"

/* How many registers follow the variables, for native code to keep values of its own in. */
#define LV_SPARE_REGISTERS 9

/* Where names are bound: what a register held before a declaration that is still running. */
typedef struct
{
  LvValue saved;
  gint32 offset;      /* of the name's register */
  gint32 declaration; /* with its bits inverted once the binding is in the index */
} LvBinding;

static inline gboolean
lv_binding_is_indexed (const LvBinding *binding)
{
  return binding->declaration < 0;
}

static inline gint32
lv_binding_declaration (const LvBinding *binding)
{
  return lv_binding_is_indexed (binding) ? ~binding->declaration : binding->declaration;
}

typedef struct
{
  guint slot;
  guint hidden; /* the position of that register's binding before this one */
} LvIndexEntry;

/* Where each register's latest binding is. It is brought up to date only when a variable is boxed,
 * because doing so at each declaration would slow every call by a tenth. */
typedef struct
{
  guint *latest;         /* by register */
  LvIndexEntry *entries; /* by position among the bindings */
  guint length;
  guint capacity;
} LvBindingIndex;

typedef struct
{
  const LvCode *code;
  guint address;
  gint32 anchor; /* the one that the run stands at, or LV_NONE */
  gint64 clock;  /* how many steps have been taken */

  LvValue *registers; /* register 0; the constants come before it */
  guint n_constants;  /* how many there is room for */
  LvHeap heap;

  LvBinding *bindings;
  guint n_bindings;
  guint bindings_capacity;
  LvBindingIndex index; /* a copy starts without one */

  LvValue boxes; /* a list, once there are any: see lv-bindings.h */

  const LvCallSite **calls; /* the site of each call in progress */
  guint n_calls;
  guint calls_capacity;

  LvValue line;      /* the line of input whose words are being read */
  gsize line_offset; /* where its next word is */
  guint lines_read;
} LvState;

/* Sets up the start of a run. `n_constants` is the most that any code it will run has. */
void lv_state_init (LvState *state, const LvCode *code, guint n_constants, guint64 max_memory);
void lv_state_clear (LvState *state);

/* Changes to another code of the same program. The run must stand at an anchor. */
void lv_state_use_code (LvState *state, const LvCode *code);

/* Fills the uninitialised `copy`, or returns FALSE if there is no memory for it. */
gboolean lv_state_copy (LvState *copy, const LvState *state);

/* The bytes that a copy takes. */
guint64 lv_state_size (const LvState *state);

/* A variable that exists at some point of a run. */
typedef struct
{
  const LvDeclaration *declaration;
  LvValue value; /* borrowed from the state */
  gboolean shadowed;
} LvLiveVariable;

/* Returns a new array of them, oldest first. `latest` is the latest declaration in scope, which
 * matters only under lexical scope without procedures. */
GArray *lv_state_list_variables (const LvState *state, gint32 latest);
