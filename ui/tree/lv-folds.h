/* Which nodes of a tree are folded. What is far from the place of interest folds by itself, and
 * the user's choices override that. Both are kept as places in the text and not as nodes, so they
 * outlive edits, even those that break the program for a while. */
#pragma once

#include "syntax/lv-node.h"
#include "text/lv-source.h"

typedef struct LvFolds LvFolds;

/* The caller owns the results. The folds keep a reference to the source of their tree. */
LvFolds *lv_folds_new (LvSource *source);
LvFolds *lv_folds_copy (const LvFolds *folds);
void lv_folds_free (LvFolds *folds);

/* Carries the folds over to an edited version of their source. */
void lv_folds_rebase (LvFolds *folds, LvSource *source);

/* Whether `node` has children and hides them. */
gboolean lv_folds_is_folded (const LvFolds *folds, const LvNode *node);

/* Records the user's choice for one node; or for all, in place of the earlier ones. */
void lv_folds_choose (LvFolds *folds, const LvNode *node, gboolean folded);
void lv_folds_choose_all (LvFolds *folds, guint32 offset, gboolean folded);

/* Unfolds what has folded by itself, as far around `offset` as unfolding all would. */
void lv_folds_keep_only_chosen (LvFolds *folds, guint32 offset);

/* Makes `offset` the place of interest, unless it is near enough to the last one. Returns whether
 * that changed anything. */
gboolean lv_folds_approach (LvFolds *folds, guint32 offset);

/* Unfolds whatever hides `node`. Returns whether anything did. */
gboolean lv_folds_uncover (LvFolds *folds, const LvNode *node);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LvFolds, lv_folds_free)
