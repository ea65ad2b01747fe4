/* Everything that changes as a program runs. A copy of it is a snapshot that can be run on. */
#pragma once

#include "engine/compiler/lv-code.h"

/* Under dynamic scope: what a name meant before a declaration that is still running. */
typedef struct
{
  LvValue saved;
  gint32 offset; /* of the name's register */
  gint32 declaration;
} LvBinding;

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

/* Returns a new array of them, oldest first. Under lexical scope, `latest` is the latest
 * declaration in scope. */
GArray *lv_state_list_variables (const LvState *state, gint32 latest);
