/* A table of tokens, with a filter. Both the pane and the lexer window show one.
 *
 * Properties:
 *   filtering    whether the filter's entry is shown
 *   count        the number of tokens, and of those that pass the filter, as text
 *
 * Signals:
 *   picked (const LvToken *token)     the user has selected a token
 *   hovered (const LvToken *token)    the pointer is over another token, or none
 *   activated                         by Enter or a double click */
#pragma once

#include <adwaita.h>

#include "languages/lv-analysis.h"

#define LV_TYPE_TOKEN_LIST (lv_token_list_get_type ())
G_DECLARE_FINAL_TYPE (LvTokenList, lv_token_list, LV, TOKEN_LIST, AdwBin)

/* The tokens to single out. All zeros is none. */
typedef struct
{
  const LvToken *selected;
  LvSpan marked;    /* the text of the selected node */
  LvSpan previewed; /* the text under the pointer in another view */
} LvTokenMarks;

/* Shows the tokens of `analysis`, which may be NULL, without marks. It keeps a reference. */
void lv_token_list_set_analysis (LvTokenList *self, LvAnalysis *analysis);

/* Shows only the first so many tokens, as a lexer that is being stepped has made them. */
void lv_token_list_set_limit (LvTokenList *self, guint limit);

void lv_token_list_set_marks (LvTokenList *self, const LvTokenMarks *marks);

/* Whether the selected token, or else the first marked one, is in view; and scrolling to it. */
gboolean lv_token_list_shows_marks (LvTokenList *self);
void lv_token_list_reveal_marks (LvTokenList *self);

/* Copies the names of all the tokens, filtered or not, as the line that the courses compare. */
void lv_token_list_copy (LvTokenList *self);

/* Shows the filter, and gives it the keyboard. */
void lv_token_list_open_filter (LvTokenList *self);
