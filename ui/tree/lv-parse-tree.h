/* Making a document's parse tree, on another thread. */
#pragma once

#include "document/lv-document.h"

/* Starts on the document's latest analysis, which must not be NULL. `owner` is the task's source.
 */
void lv_parse_tree_make (LvDocument *document, gpointer owner, GAsyncReadyCallback callback);

/* Returns an analysis that shows the tree, as far as the first error. The caller owns it. */
LvAnalysis *lv_parse_tree_finish (GAsyncResult *result);
