/* A language's grammar, read so that a parser's steps can be followed in it. It parses nothing: it
 * says where in a rule a step of the real parser stands, and what else the rule allows there.
 *
 * A position is one occurrence of a token or of a rule's name within a rule. Position 0 is the
 * rule's start. Each knows the positions that can follow it. */
#pragma once

#include "languages/lv-language.h"

#define LV_MOST_POSITIONS 64
typedef guint64 LvPositionSet;
#define LV_POSITION_BIT(position) ((LvPositionSet)1 << (position))

typedef struct LvGrammarRule LvGrammarRule;

/* Spans and offsets are in the text of lv_grammar_text(). */
typedef struct
{
  LvSpan span;
  guint32 alternative_end;
  const LvGrammarRule *rule; /* NULL for a token */
  LvTokenSet starts;         /* the tokens that it is, or that its rule can start with */
  LvPositionSet follow;
} LvGrammarPosition;

struct LvGrammarRule
{
  const char *name; /* interned, so it outlives the map */
  LvSpan span;
  LvGrammarPosition positions[LV_MOST_POSITIONS];
  guint n_positions;
  LvPositionSet ends; /* where it can end, which includes 0 if it can be empty */
};

typedef struct
{
  char *text;
  LvGrammarRule *rules; /* the parser's, whose names are in lower case */
  guint n_rules;
} LvGrammarMap;

/* The caller owns the result. */
LvGrammarMap *lv_grammar_map_new (const LvLanguage *language);
void lv_grammar_map_free (LvGrammarMap *map);

/* The rule of a name, or NULL. */
const LvGrammarRule *lv_grammar_map_find (const LvGrammarMap *map, const char *name);

/* Which of the positions after `position` are a call of `callee`, or, if that is NULL, a `kind`. */
LvPositionSet lv_grammar_rule_match (const LvGrammarRule *rule, guint position,
                                     const LvGrammarRule *callee, LvTokenKind kind);

/* The tokens that can come after `position` within the rule. `can_end` gets whether the rule can
 * also end before another token. */
LvTokenSet lv_grammar_rule_next (const LvGrammarRule *rule, guint position, gboolean *can_end);

/* The tokens that can follow a `kind` that comes after `position`, within the rule that takes it.
 */
LvTokenSet lv_grammar_rule_after (const LvGrammarRule *rule, guint position, LvTokenKind kind);

#define LV_FOR_EACH_POSITION(position, set)                                                        \
  for (LvPositionSet rest = (set), position; rest != 0 && (position = __builtin_ctzll (rest), 1);  \
       rest &= rest - 1)
