/* What a parser did: the rules that it entered and left, and the tokens that it took. Read with
 * each ENTER and its LEAVE as a pair of brackets, that is the parse tree. */
#pragma once

#include "syntax/lv-token.h"

typedef enum
{
  LV_PARSE_ENTER,
  LV_PARSE_LEAVE,
  LV_PARSE_TAKE,
  LV_PARSE_TOLERATE, /* takes a token that the grammar does not allow there */
  LV_PARSE_EXCUSE,   /* does without a token that the grammar asks for */
} LvParseAction;

typedef struct
{
  LvParseAction action;
  LvTokenKind excused;  /* for an EXCUSE */
  const char *rule;     /* for an ENTER or a LEAVE; static */
  const LvToken *token; /* the current one */
} LvParseStep;

/* A derivation is a GArray of LvParseStep, which borrows the tokens. It ends early at a syntax
 * error, or at LV_MAX_PARSE_STEPS. */
static inline GArray *
lv_derivation_new (void)
{
  return g_array_new (FALSE, FALSE, sizeof (LvParseStep));
}
