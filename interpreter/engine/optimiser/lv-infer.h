/* Infers the types that each register may have at the start of each basic block, by data-flow
 * analysis. "Unassigned" is a type too, so the same analysis proves definite assignment.
 *
 * It works on one *region* at a time: a stretch of code that control enters only at its start, and
 * leaves only for its end. So rows of types, its largest table, are kept for one region only. */
#pragma once

#include "engine/compiler/lv-code.h"

/* The set for a list also holds the types of its cells, moved up past the bits of LvType. */
#define LV_CELL_SHIFT 10
#define LV_CELLS(types) ((LvTypeSet)(((types)&LV_TYPES_IN_CELLS) << LV_CELL_SHIFT))
#define LV_TYPES_IN_CELLS (LV_TYPE_UNASSIGNED | LV_TYPES_VALUE)
#define LV_CELL_TYPES(types) (((types) >> LV_CELL_SHIFT) & LV_TYPES_IN_CELLS)

typedef struct
{
  const LvCode *code;
  guint n_blocks;
  guint32 *block_starts; /* each block's address, and then the code's length */
  guint32 *label_blocks; /* by label: the block that starts there */
  guint8 *block_states;  /* a BlockState of lv-infer.c for each; 0 if nothing reaches it */
  guint32 *block_ties;   /* by block: the last one that must be in the same region */
  guint first_block;     /* of the current region */
  guint end_block;       /* the first after it */
  LvTypeSet *entries; /* for each of those and the one after, a row with a set for each register */
  LvTypeSet *types;   /* the row that is being worked on, after the sets of the constants */

  /* Two facts about the whole program stand in for following calls back to their callers. */
  LvTypeSet *written; /* by register: every type that any assignment gives it */
  LvTypeSet *saved;   /* by declaration: every type that it may shadow */
  gboolean facts_grew;
  gint64 work_left;
  gboolean is_complete; /* whether it has got past the last region */
} LvInference;

LvInference *lv_inference_new (const LvCode *code);
void lv_inference_free (LvInference *inference);

/* Moves on to the next region, and finds its types. Returns FALSE after the last one; or sooner, in
 * a program so large or tangled that it would take more than linear time or memory. The rest of
 * such a program keeps its checks. */
gboolean lv_inference_advance (LvInference *inference);

/* Sets `types` to what holds at the start of a block of the region. Returns FALSE if nothing
 * reaches it. */
gboolean lv_inference_enter (LvInference *inference, guint block);

/* Changes `types` as running `instruction`, as the compiler emitted it, would. */
void lv_inference_apply (LvInference *inference, const LvInstruction *instruction);

/* Changes `types` as binding register `slot` to a value of `types`, for a declaration, would. */
void lv_inference_bind (LvInference *inference, gint32 slot, LvTypeSet types, gint32 declaration);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LvInference, lv_inference_free)
