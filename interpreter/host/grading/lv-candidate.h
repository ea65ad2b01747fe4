/* Someone's own interpreter, which is tried on trivial programs before anything is held against it.
 */
#pragma once

#include "host/grading/lv-behaviour.h"

typedef struct LvCandidate LvCandidate;

/* All of it is borrowed, for as long as the candidate lives. */
typedef struct
{
  char *const *command;
  GRegex *ignore;        /* what is removed from all that it prints; or NULL */
  gint64 timeout;        /* for each run, in microseconds */
  const gint *stop;      /* any thread may set it */
  gboolean lists_tokens; /* it is only a lexer, which prints the names of tokens */
} LvCandidateOptions;

/* Runs the trivial programs of `language`, and learns the candidate's prompts and banners. The
 * caller owns the result, which is never NULL. */
LvCandidate *lv_candidate_new (const LvLanguage *language, const LvCandidateOptions *options);
void lv_candidate_free (LvCandidate *candidate);

/* A few lines for the user, or NULL: that it failed a trivial program, with what it printed and the
 * likely cure; and what was learnt. */
const char *lv_candidate_get_trouble (const LvCandidate *candidate);
const char *lv_candidate_get_lessons (const LvCandidate *candidate);

/* Runs it on the program at `path`, with what the descriptor `input` holds, and removes what was
 * learnt from the output. Threads may do so at once. A `timeout` of 0 is that of the options. */
LvBehaviour *lv_candidate_run (const LvCandidate *candidate, const char *path, gboolean skip_check,
                               int input, gint64 timeout);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LvCandidate, lv_candidate_free)
