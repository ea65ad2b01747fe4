/* Characters that come from pasting a PDF and look like plain ones. They are replaced before
 * lexing, so that no lexer has to know them. */
#pragma once

#include "text/lv-diagnostic.h"
#include "text/lv-source.h"

typedef struct LvLookAlikes LvLookAlikes;

/* Returns the look-alikes of `source`, which the caller owns, or NULL if it has none. */
LvLookAlikes *lv_look_alikes_find (const LvSource *source);
void lv_look_alikes_free (LvLookAlikes *found);

/* The source's text with each look-alike replaced; `found` owns it. */
const char *lv_look_alikes_clean_text (const LvLookAlikes *found);

/* Where a span of the clean text stands in the source. */
LvSpan lv_look_alikes_to_source (const LvLookAlikes *found, LvSpan clean);

/* Excuses those within a span of the source: in a string or a comment they are just text. */
void lv_look_alikes_excuse (LvLookAlikes *found, LvSpan span);

/* Reports each one that was not excused as a tolerated form. */
void lv_look_alikes_report (const LvLookAlikes *found, LvDiagnostics *diagnostics);
