/* What a parser keeps for getting over mistakes, and what lv-parser.c asks of the mistake layer. */
#pragma once

#include "syntax/lv-node.h"
#include "text/lv-diagnostic.h"

typedef struct LvParser LvParser;
typedef struct LvSequence LvSequence;

typedef struct
{
  LvTokenSet awaited;   /* what would end one of the sequences in progress */
  LvTokenSet excused;   /* kinds that an earlier mistake may have left missing, or left over */
  LvTokenKind imagined; /* a closer that is taken to stand before the current token, or 0 */
  int unclosed;         /* how many more blocks the program opens than it closes, unexplained */
  gpointer notes;       /* a language's own, which are freed with g_free () */

  /* The rest belongs to lv-recovery.c. */
  GArray *originals;
  const LvToken *line_end; /* of the line that `line_is_spoilt` is about */
  gboolean line_is_spoilt;
  gboolean lacks_assignment;
} LvRecovery;

void lv_recovery_start (LvParser *parser);
void lv_recovery_finish (LvParser *parser);

/* Reports that a `kind` is missing, for the reason that `context` gives, or to close `opener`. */
void lv_recovery_report (LvParser *parser, LvTokenKind kind, const char *context,
                         const LvToken *opener);

/* Does the same, and returns TRUE if it was then found, and read, after all. */
gboolean lv_recovery_miss (LvParser *parser, LvTokenKind kind, const char *context,
                           const LvToken *opener);

/* Whether a block that lacks its opening bracket is taken to end here. */
gboolean lv_recovery_ends_block (LvParser *parser, LvSequence *sequence);

/* Whether a sequence has another item, given what the grammar says. */
gboolean lv_recovery_next (LvParser *parser, LvSequence *sequence, gboolean goes_on);

/* Reports a syntax error and starts recovering. Returns NULL, having reported nothing, if the error
 * may only follow from another. */
LvDiagnostic *lv_parser_error (LvParser *parser, LvSpan span, const char *format, ...)
    G_GNUC_PRINTF (3, 4);

/* Makes the ERROR node that stands for something missing before the current token. */
LvNode *lv_parser_stand_in (LvParser *parser);

/* Where an error about the current token belongs: on it, or on the last token with any text if
 * it has none. */
LvSpan lv_parser_error_span (const LvParser *parser);

/* Ends recovery: the next mistake is reported as a new one. */
void lv_parser_resume (LvParser *parser);
