/* Users' text, cut down to what a cell or a node can show. */
#pragma once

#include "text/lv-source.h"

/* Returns a new copy of `text` on one line and of at most `limit` characters, the last of which is
 * an ellipsis if there was more. It takes no longer for a long text. */
char *lv_snippet (const char *text, guint limit);

/* The same for a span of a source, with each run of white space as one blank. */
char *lv_snippet_of_span (const LvSource *source, LvSpan span, guint limit);
