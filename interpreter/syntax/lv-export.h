/* Tokens and trees as text for other programs. Source text stays text in every format. */
#pragma once

#include "syntax/lv-tree.h"
#include "text/lv-source.h"

typedef enum
{
  LV_TOKENS_NAMES, /* one line of names joined by commas, which the courses compare */
  LV_TOKENS_TABLE,
  LV_TOKENS_CSV,
  LV_TOKENS_JSON,
} LvTokensFormat;

typedef enum
{
  LV_TREE_TEXT,
  LV_TREE_JSON,
  LV_TREE_DOT,
  LV_TREE_LATEX, /* a whole document, which draws it with forest */
} LvTreeFormat;

/* Each returns new text that ends with a line ending. */
char *lv_export_tokens (const LvTokens *tokens, const LvSource *source, LvTokensFormat format);
char *lv_export_tree (const LvTree *tree, const LvSource *source, LvTreeFormat format);

/* The same for the parse tree, from a whole derivation (lv-derivation.h). */
char *lv_export_derivation (const GArray *derivation, const LvTokens *tokens,
                            const LvSource *source, LvTreeFormat format);

/* What both of those return for LV_TREE_LATEX. */
char *lv_export_forest (const LvTree *tree);

/* Appends the margin of a line at `depth`. In text, one too deep for that says how deep it is. */
void lv_export_indent (GString *out, guint depth, LvTreeFormat format);

/* Appends the JSON members that place a span: line, column, end_line and end_column. */
void lv_export_span (GString *out, const LvSource *source, LvSpan span);
