/* What the diagram and the outline share: a document's tree, its folds, and the node that both
 * keep in view. It watches the document for them, and they act on the document through it.
 *
 * Signals:
 *   changed (LvTreeChanges changes)    with no flag set, only the marks have changed */
#pragma once

#include "document/lv-document.h"
#include "tree/lv-folds.h"

#define LV_TYPE_TREE_STATE (lv_tree_state_get_type ())
G_DECLARE_FINAL_TYPE (LvTreeState, lv_tree_state, LV, TREE_STATE, GObject)

typedef enum
{
  LV_TREE_RESHAPED = 1 << 0, /* the tree, its folds or its values have changed */
  LV_TREE_MOVED = 1 << 1,    /* the focus has moved, and should come into view */
  LV_TREE_EDITED = 1 << 2,   /* the focus should stay in view only if it was there */
  LV_TREE_REPLACED = 1 << 3, /* it is another document's tree */
  LV_TREE_PICKED = 1 << 4,   /* the focus was picked in a view, which should hardly move */
} LvTreeChanges;

/* The caller owns the result. */
LvTreeState *lv_tree_state_new (void);

/* The state keeps a reference to its document, which may be NULL. */
void lv_tree_state_set_document (LvTreeState *self, LvDocument *document);

/* All of these belong to the document, and are NULL while it has no analysis. The focus is the
 * selected node or that of the moment, whichever changed last. */
LvAnalysis *lv_tree_state_get_analysis (LvTreeState *self);
const LvFolds *lv_tree_state_get_folds (LvTreeState *self);
const LvNode *lv_tree_state_get_selected (LvTreeState *self);
const LvNode *lv_tree_state_get_focus (LvTreeState *self);

/* These may be NULL at any time. A moment is given only while it is at a node. */
const LvNode *lv_tree_state_get_hovered (LvTreeState *self);
LvMoment *lv_tree_state_get_moment (LvTreeState *self);

/* The zoom that is kept with the document for its diagram; 0 if the user has chosen none. */
double lv_tree_state_get_zoom (LvTreeState *self);
void lv_tree_state_set_zoom (LvTreeState *self, double zoom);

/* What the user does to a node of the latest analysis. Hovering takes NULL for none. Folding a
 * node selects it, and activating it also gives the editor the keyboard. */
void lv_tree_state_select (LvTreeState *self, const LvNode *node);
void lv_tree_state_hover (LvTreeState *self, const LvNode *node);
void lv_tree_state_fold (LvTreeState *self, const LvNode *node, gboolean folded);
void lv_tree_state_toggle (LvTreeState *self, const LvNode *node);
void lv_tree_state_activate (LvTreeState *self, const LvNode *node);
void lv_tree_state_fold_all (LvTreeState *self, gboolean folded);
