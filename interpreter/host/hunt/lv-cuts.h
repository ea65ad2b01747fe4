/* Ways to make a program smaller. They work on its text, by the spans of its tree and its tokens,
 * and know no language. So many of their results are no programs, which Lavagna's own run soon
 * shows. */
#pragma once

#include "languages/lv-analysis.h"

/* Each adds new texts to `texts`, the boldest first. */
typedef void (*LvCutFunc) (const LvAnalysis *analysis, GPtrArray *texts);

/* Runs of statements go; a body replaces its statement; an operand or a literal replaces an
 * expression; and a value replaces its variable. */
void lv_cut_statements (const LvAnalysis *analysis, GPtrArray *texts);
void lv_cut_nesting (const LvAnalysis *analysis, GPtrArray *texts);
void lv_cut_expressions (const LvAnalysis *analysis, GPtrArray *texts);
void lv_cut_variables (const LvAnalysis *analysis, GPtrArray *texts);

/* Lines and runs of tokens go; names and numbers get shorter; and the layout is tidied. */
void lv_cut_tokens (const LvAnalysis *analysis, GPtrArray *texts);
void lv_cut_words (const LvAnalysis *analysis, GPtrArray *texts);
void lv_cut_blanks (const LvAnalysis *analysis, GPtrArray *texts);

/* Return the new text with `replacement` over `span`; and with it in place of each use of a name.
 */
char *lv_text_splice (const char *text, LvSpan span, const char *replacement);
char *lv_text_rename (const LvAnalysis *analysis, LvSymbol name, const char *replacement);

/* The span that takes out the children from `first` to `last`, with a separator. */
LvSpan lv_span_of_siblings (const LvNode *first, const LvNode *last);
