/* The mistake layer. A lexer or a parser only says that the text does not fit the language. This
 * layer words the error, finds the habit behind it, and gets the parser back on its way, from the
 * tables in which each language describes its users' mistakes. */
#pragma once

#include "syntax/lv-lexer.h"
#include "syntax/lv-parser.h"
#include "text/lv-limits.h"

/* Words or signs of other languages. Tables end with an entry that is all zeros. */
typedef struct
{
  const char *texts; /* separated by spaces; `len()` is a word that counts only before a `(` */
  const char *hint;  /* marked with N_ (); NULL says to write the fix */
  const char *fix;   /* what certainly replaces the text, or NULL */
  const char *up_to; /* what closes the comment or the string that a sign opens, or NULL */
} LvForeign;

/* The place of a lexical or a syntax error. */
typedef struct
{
  const LvMistakes *mistakes;
  const LvSource *source;
  const LvTokens *tokens;
  LvParser *parser;    /* NULL for a lexical error */
  LvDiagnostic *error; /* NULL until it is reported, and if it never is */

  LvTokenKind expected;  /* LV_TOKEN_ERROR if it was no single kind */
  const char *phrase;    /* what was expected instead, such as "an expression"; untranslated */
  const LvToken *opener; /* what the expected token would have closed, or NULL */
  const LvToken *found;

  /* The culprit, which a hint's pattern picks: the tokens from `first` up to, not with, `end`. */
  const LvToken *first;
  const LvToken *end;
  LvTokenSet slip_for; /* the keywords that the pattern took a word for, if it has a ≈ */
} LvSite;

/* A mistake that is known by the tokens around its error. The first row that fits is used. Tables
 * end with an entry that is all zeros.
 *
 * `expected` is the phrase, or a pattern's item for the kind; "<phrase>" is any phrase, LV_ANYTHING
 * is any syntax error, and LV_A_TOKEN a lexical error. `tokens` is a pattern: see lv-pattern.h. The
 * texts are marked with N_ (), and a `%s` in them is the culprit, and a second one the fix. */
typedef struct
{
  const char *expected;
  const char *tokens;
  const char *hint;  /* NULL says to write the fix, or else what there is to say of the culprit */
  const char *fix;   /* what certainly replaces the culprit, or NULL */
  const char *blame; /* a new message, with which the error moves to the culprit; or NULL */
  gboolean (*explain) (LvSite *site); /* for a hard case; FALSE leaves it to the rows below */
} LvHint;

#define LV_ANYTHING "_"
#define LV_A_TOKEN "<token>"

/* The messages to blame with. The last also names the fix. */
#define LV_SAME_MESSAGE ""
#define LV_LACKED N_ ("`%s` is not part of this language")
#define LV_NO_KEYWORD N_ ("`%s` is not a keyword")
#define LV_RESPELT N_ ("`%s` is written `%s` in this language")

/* The hints that several languages give. */
#define LV_HINT_NO_FUNCTIONS                                                                       \
  N_ ("there are no functions: write the statements where they are needed")
#define LV_HINT_NO_COMMENTS N_ ("there are no comments: remove this one")
#define LV_HINT_STRAY_CLOSER                                                                       \
  N_ ("nothing is open for this `%s` to close: remove it, or add what opens it")
#define LV_HINT_TO_ASSIGN N_ ("`%s` compares; to assign, write `%s`")
#define LV_HINT_TO_COMPARE N_ ("`%s` assigns; to compare, write `%s`")

/* Every field may be left out. */
struct LvMistakes
{
  const LvForeign *foreign;
  gboolean heeds_case; /* whether a foreign word counts only as it is spelt there */
  const LvHint *hints;
  const LvMistakes *base;        /* whose two tables are tried after these */
  void (*reword) (LvSite *site); /* puts every syntax error in its own words, before any row */

  /* The landmarks by which a parser finds its way again. */
  LvTokenSet before_statement; /* separators, and whatever else a statement comes after */
  LvTokenSet starts;           /* what starts a statement there; anything, if it is left out */
  LvTokenSet keywords;         /* those that start a statement wherever they stand */
  LvTokenKind assignment;      /* a sign that makes a name of such a keyword before it */
  LvTokenSet after_name;       /* what follows a name that starts a statement */
  LvTokenSet sought;           /* tokens worth skipping ahead to, when they are expected */
  LvTokenSet stops;            /* tokens that such a search does not pass, with the `keywords` */
  LvTokenKind opening;         /* the brackets around a block */
  LvTokenKind closing;

  /* Is called before each item of a sequence and at its end, with whether the grammar says that it
   * `goes_on`. Returns whether it does, having moved to the item. lv_resynchronise() by default. */
  gboolean (*resynchronise) (LvParser *parser, LvSequence *sequence, gboolean goes_on);

  /* For hard cases. The first may read and report text that is no token, and returns whether it
   * did. The second reports a missing phrase, and reads what stands in its place. */
  gboolean (*read_stray) (LvLexer *lexer);
  LvNode *(*read_misfit) (LvSite *site);
};

/* lv-words.c */

/* The row that has `text`, or NULL. */
const LvForeign *lv_foreign_find (const LvMistakes *mistakes, const char *text, gboolean is_called);

/* The one of `keywords` that `word` is a slip or a foreign word for; else LV_TOKEN_ERROR. */
LvTokenKind lv_keyword_meant (const LvMistakes *mistakes, const LvLexicon *lexicon,
                              const char *word, LvTokenSet keywords);

/* If `word`, which stands at `span`, is foreign or a slip for one of `keywords`, gives `error` its
 * hint and its fix, and returns TRUE. */
gboolean lv_advise_on_word (LvDiagnostic *error, const LvSource *source, LvSpan span,
                            const char *word, const LvMistakes *mistakes, const LvLexicon *lexicon,
                            LvTokenSet keywords);

/* Says that `word` is a slip for `meant`, and offers that. Every typo gets its hint from here. */
void lv_advise_on_slip (LvDiagnostic *error, LvSpan span, const char *word, const char *meant);

/* Gives `error` a hint, which is translated already, and offers `fix` over `span` unless it is
 * NULL. A NULL hint says to write the fix. Spaces around the fix are added or dropped to suit. */
void lv_advise (LvDiagnostic *error, const LvSource *source, LvSpan span, const char *hint,
                const char *fix);

/* lv-strays.c */

/* Returns the new text that a lexer has read, cut to fit a message. */
char *lv_quote_read_text (const LvLexer *lexer);

/* These end what was read as an error: that it, or its `character`, is not part of the language; or
 * that strings are not, with a hint that is marked with N_ (). The result may be NULL. */
LvDiagnostic *lv_reject_text (LvLexer *lexer);
LvDiagnostic *lv_reject_character (LvLexer *lexer, const char *character);
void lv_reject_string (LvLexer *lexer, const char *hint);

/* Moves past letters of any alphabet, digits and underscores, and returns whether there are any. */
gboolean lv_read_any_word (LvLexer *lexer);

/* lv-hints.c */

/* Finds the row for an error that has just been reported, and applies it. */
void lv_site_explain (LvSite *site);

/* The token `distance` places from the one found; beyond either end, the LV_TOKEN_END. */
const LvToken *lv_site_peek (const LvSite *site, int distance);

/* The span of the culprit; if it has no tokens, the place just after the token before it. */
LvSpan lv_site_span (const LvSite *site);

/* Does what lv_advise_on_word() does, for a culprit that is one token. */
gboolean lv_site_advise_on_word (const LvSite *site, LvTokenSet keywords);

/* Two rows' `explain`: for a keyword that is used as a name; and for `x += e` and `x++`, where the
 * culprit is the two signs. */
gboolean lv_explain_reserved (LvSite *site);
gboolean lv_explain_update (LvSite *site);

/* lv-recovery.c */

/* Reports a site of a parser, unless the error would only follow from another. */
void lv_site_report (LvSite *site);

/* Returns the new words for the token found, such as "`x`" or "the end of the line". */
char *lv_site_describe_found (const LvSite *site);

/* Starts an ERROR node at the current token, for what is read in place of a phrase. */
LvNode *lv_parser_open_error (LvParser *parser);

/* Makes the parser read its current token as a `kind`. The token list is not changed for good. */
void lv_parser_read_as (LvParser *parser, LvTokenKind kind);

/* Whether a statement seems to start at the current token, by the language's landmarks. */
gboolean lv_parser_at_statement (const LvParser *parser);

/* After a mistake, skips to the next statement and resumes, or returns FALSE at what ends a
 * sequence. A block on the way is read with `parse_block`, if given, for its own mistakes' sake. */
gboolean lv_parser_skip_statement (LvParser *parser, LvParseFunc parse_block);

/* Reports a missing separator, and skips what a mistake has spoilt. */
gboolean lv_resynchronise (LvParser *parser, LvSequence *sequence, gboolean goes_on);
