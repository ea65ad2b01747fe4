/* Tokens, the table in which a language describes their kinds, and the list a lexer makes. */
#pragma once

#include "syntax/lv-symbols.h"
#include "text/lv-source.h"

/* What a token or a node is, broadly. Each category has one colour in every view. */
typedef enum
{
  LV_CATEGORY_KEYWORD,
  LV_CATEGORY_NAME,
  LV_CATEGORY_NUMBER,
  LV_CATEGORY_STRING,
  LV_CATEGORY_BOOLEAN,
  LV_CATEGORY_OPERATOR,
  LV_CATEGORY_FUNCTION,
  LV_CATEGORY_PUNCTUATION,
  LV_CATEGORY_COMMENT,
  LV_CATEGORY_LAYOUT, /* tokens with no text, whose span is empty; nodes that only group others */
  LV_CATEGORY_ERROR,
  LV_N_CATEGORIES
} LvCategory;

/* The fixed, lower-case name of a category, such as "keyword". */
const char *lv_category_name (LvCategory category);

/* An index into a language's token table. Its own kinds count up from LV_TOKEN_FIRST. */
typedef guint8 LvTokenKind;

enum
{
  LV_TOKEN_END,   /* stands after the last token, so a parser can always look ahead; not listed */
  LV_TOKEN_ERROR, /* text that the lexer has reported as an error */
  LV_TOKEN_FIRST,
};

/* A set of token kinds, of which a language therefore has at most 64. */
typedef guint64 LvTokenSet;
#define LV_TOKEN_BIT(kind) ((LvTokenSet)1 << (kind))
#define LV_AT_END LV_TOKEN_BIT (LV_TOKEN_END)

typedef struct
{
  const char *name;     /* as the course lists it; never translated */
  const char *spelling; /* its one clean text, or NULL if it has several or none */
  LvCategory category;
  const char *description; /* for a kind without a spelling, such as N_ ("a number") */
} LvTokenInfo;

typedef struct
{
  const LvTokenInfo *kinds; /* indexed by kind; the first LV_TOKEN_FIRST entries are unused */
  guint n_kinds;
} LvLexicon;

extern const LvTokenInfo lv_shared_kinds[LV_TOKEN_FIRST];

/* Describes any kind, the two shared ones included. The result is static. */
static inline const LvTokenInfo *
lv_lexicon_info (const LvLexicon *lexicon, LvTokenKind kind)
{
  return kind < LV_TOKEN_FIRST ? &lv_shared_kinds[kind] : &lexicon->kinds[kind];
}

typedef struct
{
  LvSpan span;
  LvSymbol symbol; /* its text without look-alikes; 0 for signs and tokens with no text */
  LvTokenKind kind;
  guint8 category; /* an LvCategory: that of its kind, unless the lexer knows better */
} LvToken;

static inline gboolean
lv_token_is_any (const LvToken *token, LvTokenSet kinds)
{
  return (LV_TOKEN_BIT (token->kind) & kinds) != 0;
}

typedef struct
{
  const LvLexicon *lexicon;
  LvSymbols *symbols;
  LvToken *items; /* in source order; items[length] is LV_TOKEN_END */
  guint length;
} LvTokens;

/* Frees what the list holds. */
void lv_tokens_clear (LvTokens *tokens);

/* The name of a token's kind, and its clean text. The list owns both. */
const char *lv_tokens_name (const LvTokens *tokens, const LvToken *token);
const char *lv_tokens_text (const LvTokens *tokens, const LvToken *token);

/* The index of the first token that starts at or after `offset`, or the list's length. */
guint lv_tokens_find (const LvTokens *tokens, guint32 offset);

/* The token `distance` places after `token`, or before it if that is negative. Beyond either end of
 * the list it is the LV_TOKEN_END. */
static inline const LvToken *
lv_tokens_beside (const LvTokens *tokens, const LvToken *token, int distance)
{
  gssize index = (token - tokens->items) + distance;

  return &tokens->items[index >= 0 && index < tokens->length ? index : tokens->length];
}

/* Whether no token with any text stands before `token` on its line. */
gboolean lv_token_starts_line (const LvTokens *tokens, const LvSource *source,
                               const LvToken *token);
