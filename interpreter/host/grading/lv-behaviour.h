/* What a program did when an interpreter ran it, and the running of it by Lavagna. */
#pragma once

#include "engine/lv-run.h"
#include "host/grading/lv-test.h"
#include "languages/lv-analysis.h"
#include "text/lv-limits.h"

/* More output than an expected file can hold would never match one. */
#define LV_MAX_TEST_OUTPUT LV_MAX_SOURCE_BYTES

typedef struct
{
  /* Several phases where an error line does not tell them apart. 0 if the run came to no proper
   * end, as in a crash, a time-out or endless printing. */
  LvEndings endings;
  GString *output; /* valid UTF-8 */
  char *remark;    /* the error line, or why there was no proper end; or NULL */

  gboolean read_input; /* known only of Lavagna's runs */

  /* These are known only of another interpreter. */
  gboolean lacks_error_line; /* only its exit status tells of the error */
  GRegex *prompt;            /* what was removed from the output as its prompt; or NULL */
} LvBehaviour;

/* Makes one with no output yet and no proper end. The caller owns it. */
LvBehaviour *lv_behaviour_new (void);
void lv_behaviour_free (LvBehaviour *behaviour);

/* Each returns the new remark for one way of having no proper end; the first takes microseconds. */
char *lv_describe_time_out (gint64 timeout);
char *lv_describe_flood (void);

/* Gives the remark for another. */
void lv_behaviour_lack_input (LvBehaviour *behaviour, const GError *error);

/* Returns the new text that a grader would see: the output, then any error line. */
char *lv_behaviour_transcript (const LvBehaviour *behaviour);

/* Runs a program, with what the descriptor `input` holds, until it ends or `*stop` is set. The
 * caller owns the result. */
LvBehaviour *lv_behaviour_of_run (const LvAnalysis *analysis, int input,
                                  const LvRunOptions *options, const gint *stop);

/* The same under other `traits`, and with the text of its input. */
LvBehaviour *lv_behaviour_of_variant (const LvAnalysis *analysis, const LvTraits *traits,
                                      const char *input, const LvRunOptions *options,
                                      const gint *stop);

/* The same for listing its tokens. */
LvBehaviour *lv_behaviour_of_lexer (const LvAnalysis *analysis);

/* The phases whose error lines start as `line` does; 0 if it is not an error line. */
LvEndings lv_endings_of_line (const LvLanguage *language, const char *line);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LvBehaviour, lv_behaviour_free)
