/* Helps a language to recognise the habits that beginners bring from other languages, and to find
 * its way in a program that has mistakes. */
#pragma once

#include "syntax/lv-lexer.h"
#include "syntax/lv-parser.h"

/* A sign or a word that the language lacks. Tables end with an entry that is all zeros. */
typedef struct
{
  const char *text;
  const char *hint;  /* marked with N_ () */
  const char *mend;  /* what certainly replaces it, or NULL */
  const char *up_to; /* what closes the comment or string that the sign opens, or NULL */
} LvAdvice;

/* Reads text that starts no token, and reports it with the advice of the first of `signs` that
 * matches, if any does. */
void lv_advise_on_sign (LvLexer *lexer, const LvAdvice *signs);

/* If `word`, which stands at `span`, is one of `words` or a slip for a keyword, says so in the
 * hint of `error` and returns TRUE. */
gboolean lv_advise_on_word (LvDiagnostic *error, const char *word, LvSpan span,
                            const LvAdvice *words, const LvLexicon *lexicon);

/* Gives `error` a hint, which is marked with N_ (), and a mend unless `mend` is NULL. Returns TRUE,
 * so that a function that looks for a mistake can end with it. */
gboolean lv_advise (LvDiagnostic *error, const char *hint, LvSpan replaced, const char *mend);

/* Whether the current token is the first of its line. */
gboolean lv_advice_starts_line (const LvParser *parser);

/* Whether the token `distance` places from the current one is one of `kinds`. */
gboolean lv_advice_sees (const LvParser *parser, int distance, LvTokenSet kinds);

/* How many more tokens of the kind `opening` than of the kind `closing` the program has. */
int lv_advice_count_unclosed (const LvParser *parser, LvTokenKind opening, LvTokenKind closing);
