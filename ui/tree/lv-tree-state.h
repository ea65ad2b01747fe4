/* What the diagram and the outline share: a document's tree, its folds, and the node that both
 * keep in view. It watches the document for them, and they act on the document through it.
 *
 * The tree on show is the document's own, or one made from it: the parse tree, or the excerpt of a
 * scene. The nodes of those correspond to the document's by their places in the text.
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

/* Chooses between the syntax tree and the parse tree, which another thread makes. */
void lv_tree_state_choose_parse_tree (LvTreeState *self, gboolean chosen);
gboolean lv_tree_state_wants_parse_tree (LvTreeState *self);

/* All of these hold until the next "changed", and are NULL while the document has no analysis. The
 * focus is the selected node or the current one, whichever changed last. */
LvAnalysis *lv_tree_state_get_analysis (LvTreeState *self);
const LvFolds *lv_tree_state_get_folds (LvTreeState *self);
const LvNode *lv_tree_state_get_selected (LvTreeState *self);
const LvNode *lv_tree_state_get_focus (LvTreeState *self);

/* These may be NULL at any time. A moment is given only while it is at a node of the tree on
 * show. The current node is the one that a step of any stage is at. */
const LvNode *lv_tree_state_get_hovered (LvTreeState *self);
LvMoment *lv_tree_state_get_moment (LvTreeState *self);
const LvNode *lv_tree_state_get_current (LvTreeState *self);

/* Whether that step has failed; and whether the tree is a syntax tree that a parser is building. */
gboolean lv_tree_state_has_failed (LvTreeState *self);
gboolean lv_tree_state_is_growing (LvTreeState *self);

/* The zoom that is kept with the document for its diagram; 0 if the user has chosen none. */
double lv_tree_state_get_zoom (LvTreeState *self);
void lv_tree_state_set_zoom (LvTreeState *self, double zoom);

/* What the user does to a node of the tree on show. Hovering takes NULL for none. Folding a
 * node selects it, and activating it also gives the editor the keyboard. */
void lv_tree_state_select (LvTreeState *self, const LvNode *node);
void lv_tree_state_hover (LvTreeState *self, const LvNode *node);
void lv_tree_state_fold (LvTreeState *self, const LvNode *node, gboolean folded);
void lv_tree_state_toggle (LvTreeState *self, const LvNode *node);
void lv_tree_state_activate (LvTreeState *self, const LvNode *node);
void lv_tree_state_fold_all (LvTreeState *self, gboolean folded);
