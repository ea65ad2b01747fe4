/* A *unit* is what is translated at one time: the loop that a hot anchor is in, or the code that
 * follows one outside any loop, together with all that it calls. Control leaves it only for an
 * anchor, where no temporary is in use. Several units may each have a copy of the same code. */
#pragma once

#include "engine/compiler/lv-code.h"
#include "engine/native/lv-x86.h"

/* An instruction of a unit. */
typedef struct
{
  guint address;
  guint depth; /* how many loops are around it, and around the call that leads to it */
  gboolean is_called;

  /* These are the translator's. */
  LvX86Label label;
  gboolean is_settled; /* whether `owed` has been chosen */
  gint32 owed;         /* see LvTranslator */
} LvMember;

typedef struct
{
  GPtrArray *members; /* by rising address */
  GHashTable *by_address;
} LvUnit;

/* Returns a new table of how many loops are around each instruction, those of GOTOs included. */
guint8 *lv_measure_loops (const LvCode *code);

/* Returns the new unit that starts from an anchor's address, or NULL if it would be too large. It
 * leaves out the anchors that `avoided` flags, unless that is NULL. */
LvUnit *lv_unit_new (const LvCode *code, const guint8 *depths, const guint8 *avoided, guint start);
void lv_unit_free (LvUnit *unit);

/* The member at an address, or NULL. */
static inline LvMember *
lv_unit_find (const LvUnit *unit, guint address)
{
  return g_hash_table_lookup (unit->by_address, GUINT_TO_POINTER (address));
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LvUnit, lv_unit_free)
