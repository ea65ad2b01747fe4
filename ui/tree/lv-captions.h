/* The words that stand for a node. Each function returns a new, plain text of one line. */
#pragma once

#include "engine/lv-moment.h"
#include "languages/lv-analysis.h"

/* The node's label; or, for a folded node, the start of its source. */
char *lv_caption_of (const LvAnalysis *analysis, const LvNode *node, gboolean folded);

/* The node's static type; NULL if it has none. */
char *lv_caption_of_type (const LvAnalysis *analysis, const LvNode *node);

/* What a step made of a node: its value, and whether that wrapped around; or that it was skipped.
 */
char *lv_caption_of_evaluation (const LvEvaluation *evaluation);

/* What a moment, which may be NULL, says of a node: the above, or that it is next or has failed.
 * It is NULL if the moment says nothing. */
char *lv_caption_of_progress (const LvMoment *moment, const LvNode *node);

/* All that is known of a node, for a tooltip or a screen reader. `moment` may be NULL. */
char *lv_caption_in_full (const LvAnalysis *analysis, const LvMoment *moment, const LvNode *node);

/* The first nodes of the tree, each followed by its children in brackets, for a screen reader. */
char *lv_caption_of_tree (const LvAnalysis *analysis);
