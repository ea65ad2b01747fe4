/* The words that could complete the one before a place in a document. */
#pragma once

#include "document/lv-document.h"

#define LV_TYPE_PROPOSAL (lv_proposal_get_type ())
G_DECLARE_FINAL_TYPE (LvProposal, lv_proposal, LV, PROPOSAL, GObject)

struct _LvProposal
{
  GObject parent_instance;
  char *word;
  LvCategory category;
};

/* Returns a new array of the LvProposal that start, in any letter case, with the text from `start`
 * to `end`: the program's names first, then keywords, then extensions. After a sigil, only the
 * names that have it. */
GPtrArray *lv_proposals_find (LvDocument *document, const GtkTextIter *start,
                              const GtkTextIter *end);

/* The length of what comes before the first letter or digit of `word`, such as a `$`. Typing it is
 * optional. */
gsize lv_sigil_length (const char *word);
