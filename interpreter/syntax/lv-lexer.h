/* What the lexers share. A lexer moves `cursor` over the text and, at the end of each token, calls
 * lv_lexer_emit(), which takes all from `start` to `cursor`. */
#pragma once

#include "syntax/lv-lexer-log.h"
#include "syntax/lv-look-alikes.h"
#include "syntax/lv-token.h"

typedef struct LvMistakes LvMistakes;

typedef struct
{
  const char *cursor; /* the next byte to read; the text ends with NUL and its lines with LF */
  const char *start;  /* where the token being read starts */
  const LvSource *source;
  LvDiagnostics *diagnostics;
  LvTokens tokens; /* those read so far */
  LvLexerLog *log; /* NULL if its steps are not recorded */

  /* The rest belongs to lv-lexer.c and the mistake layer. */
  const LvMistakes *mistakes;
  gboolean has_stray_brace;
  const char *text;
  LvLookAlikes *look_alikes;
  guint capacity;
  LvTokenKind keywords[64];    /* by symbol: keywords are interned first */
  LvTokenKind first_sign[128]; /* by first character: a kind that starts with it */
  LvTokenKind next_sign[64];   /* by kind: another that starts with the same character */
} LvLexer;

typedef void (*LvLexFunc) (LvLexer *lexer);

/* Runs a language's lexer over `source`. The caller clears the result. `log` may be NULL. */
LvTokens lv_lex (const LvSource *source, const LvLexicon *lexicon, LvLexFunc lex,
                 const LvMistakes *mistakes, LvDiagnostics *diagnostics, LvLexerLog *log);

/* Says why the next step is what it is, where the table of tokens cannot. The arguments are those
 * of printf (), and are evaluated only if steps are recorded. */
#define LV_EXPLAIN(lexer, ...)                                                                     \
  (G_UNLIKELY ((lexer)->log != NULL) ? lv_lexer_log_explain ((lexer)->log, __VA_ARGS__) : (void)0)

/* The span, in the source, of the token being read. */
LvSpan lv_lexer_span (const LvLexer *lexer);

/* Ends the token being read, and returns it; the pointer holds until the next token is added. */
LvToken *lv_lexer_emit (LvLexer *lexer, LvTokenKind kind);

/* The last token so far, or NULL. */
const LvToken *lv_lexer_previous (const LvLexer *lexer);

/* Only lv_lexer_discard() needs it. */
void lv_lexer_record_skip (LvLexer *lexer);

/* Drops the text that was read, such as white space. */
static inline void
lv_lexer_discard (LvLexer *lexer)
{
  if (G_UNLIKELY (lexer->log != NULL))
    lv_lexer_record_skip (lexer);
  lexer->start = lexer->cursor;
}

/* Whether `character` is white space within a line. */
static inline gboolean
lv_is_blank (char character)
{
  return character == ' ' || character == '\t' || character == '\f' || character == '\v';
}

/* Whether an underscore comes next, or a letter or a digit of any alphabet. */
static inline gboolean
lv_lexer_at_any_letter (const LvLexer *lexer)
{
  return (guchar)*lexer->cursor <= 0x7F ? *lexer->cursor == '_' || g_ascii_isalnum (*lexer->cursor)
                                        : g_unichar_isalnum (g_utf8_get_char (lexer->cursor));
}

/* Drops white space up to the end of the line, or also past it. */
void lv_lexer_skip_blanks (LvLexer *lexer);
void lv_lexer_skip_space (LvLexer *lexer);

/* Drops the rest of the line as a comment, short of its ending, and returns its span. */
LvSpan lv_lexer_skip_comment (LvLexer *lexer);

/* Says that a span of the source is free text, where a look-alike deserves no warning. */
void lv_lexer_keep_verbatim (LvLexer *lexer, LvSpan span);

/* Moves past `text` if it comes next. */
gboolean lv_lexer_accept (LvLexer *lexer, const char *text);

/* Ends the word that was read: as the keyword spelt exactly so, or else as `otherwise`. */
LvToken *lv_lexer_emit_word (LvLexer *lexer, LvTokenKind otherwise);

/* Reads and emits the longest sign of the token table that comes next, if there is one. */
gboolean lv_lexer_sign (LvLexer *lexer);

/* Ends the digits that were read, with an optional minus before them, as `kind`; or as an error
 * if the number needs more than `bits` bits. */
void lv_lexer_emit_integer (LvLexer *lexer, LvTokenKind kind, guint bits);

/* Ends what was read as a tolerated spelling of `kind`, whose clean form is `clean`. */
void lv_lexer_emit_tolerated (LvLexer *lexer, LvTokenKind kind, const char *clean);

/* Errors, which the mistake layer words */

/* Says that no token fits what comes next, together with what has been read of it. The text that
 * belongs to the mistake is read, and becomes an error token. */
void lv_lexer_reject (LvLexer *lexer);

/* Says that the number that was read must not start with a zero. */
void lv_lexer_reject_leading_zero (LvLexer *lexer);

/* Ends what was read as an error token. Like each function that reports, it returns the
 * diagnostic, or NULL, so that a hint can be added. */
LvDiagnostic *lv_lexer_error (LvLexer *lexer, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* Gives the errors the hints that depend on the tokens around them. Only lv_lex() needs it. */
void lv_lexer_explain_errors (LvLexer *lexer);
