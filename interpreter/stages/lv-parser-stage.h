/* What the two files of the parser's stage share. */
#pragma once

#include "stages/lv-grammar-map.h"
#include "stages/lv-recording-private.h"

/* A rule in progress. */
typedef struct
{
  guint32 first_token;
  guint8 rule;     /* an index into the grammar's */
  guint8 position; /* the latest that it has come to */
} LvFrame;

/* One step, as it is told. */
typedef struct
{
  LvParseAction action;
  const LvGrammarMap *grammar;
  const LvGrammarRule *rule; /* the one that acts; NULL as the first is entered */
  guint position;            /* where that one stood before */
  const LvGrammarRule *entered;
  const LvToken *token; /* the one that came next, before the step */
  LvTokenKind excused;
  const LvNode *wrapper; /* the node that this step made around another, or the one before did */
} LvParseEvent;

/* lv-parser-words.c */

/* Gives the scene its action and its sentence, for any step but a FAIL. */
void lv_parser_tell (LvScene *scene, const LvParseEvent *event);

/* The same for a FAIL at `found`, where `frames` is the array of LvFrame as it was right after the
 * token before. */
void lv_parser_tell_failure (LvScene *scene, const LvGrammarMap *grammar, const GArray *frames,
                             const LvToken *found);
