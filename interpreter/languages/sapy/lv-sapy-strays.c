/* Lexical errors. Most stray characters are habits from other languages, so each is read together
 * with what belongs to it, which makes one error of it, and the hint gives Sapy's way. */

#include <glib/gi18n-lib.h>
#include <string.h>

#include "languages/sapy/lv-sapy-lexer.h"
#include "text/lv-limits.h"
#include "text/lv-spelling.h"

typedef struct
{
  const char *text;
  const char *hint;
  const char *replacement;
} ForeignSign;

#define USE_DIFFERENT N_ ("write `<>` for “is different from”")
#define USE_AND N_ ("write `AND` to ask that both conditions hold")
#define USE_OR N_ ("write `OR` to ask that either condition holds")
#define USE_CLOSERS                                                                                \
  N_ ("a body runs from `THEN` to `ENDIF`, or from `DO` to `NEXT`, without braces")

/* A sign comes before any shorter one that it starts with. */
static const ForeignSign foreign_signs[] = {
  { "!=", USE_DIFFERENT, "<>" },
  { "≠", USE_DIFFERENT, "<>" },
  { "≤", N_ ("write `<=` for “is at most”"), "<=" },
  { "≥", N_ ("write `>=` for “is at least”"), ">=" },
  { "!", N_ ("write `NOT` to negate a condition"), "NOT" },
  { "&&", USE_AND, "AND" },
  { "&", USE_AND },
  { "||", USE_OR, "OR" },
  { "|", USE_OR },
  { "^", N_ ("there is no power operator: multiply instead, as in `$x * $x`") },
  { "\\", N_ ("write `/`, which divides integers and drops the remainder") },
  { "?", N_ ("write `PRINT` in full") },
  { ",", N_ ("a statement takes one value, and an array one index: write a statement for each") },
  { "{", USE_CLOSERS },
  { "}", USE_CLOSERS },
};

/* Ends what was read as an error that quotes it. */
static LvDiagnostic *
reject (LvLexer *lexer)
{
  g_autofree char *text = g_strndup (lexer->start, lexer->cursor - lexer->start);
  g_autofree char *quoted = lv_abbreviate (text, LV_QUOTED_CHARACTERS);

  return lv_lexer_error (lexer, _ ("`%s` is not part of this language"), quoted);
}

static void
mend_whole (LvDiagnostic *error, const char *replacement)
{
  if (error != NULL)
    lv_diagnostic_mend (error, error->span, replacement);
}

/* The last token, if it is a `kind` that touches the text being read; else NULL. */
static const LvToken *
touching (const LvLexer *lexer, LvTokenKind kind)
{
  const LvToken *previous = lv_lexer_previous (lexer);

  if (previous == NULL || previous->kind != kind)
    return NULL;
  return previous->span.end == lv_lexer_span (lexer).start ? previous : NULL;
}

static gboolean
follows (const LvLexer *lexer, LvTokenSet kinds)
{
  const LvToken *previous = lv_lexer_previous (lexer);

  return lv_sapy_is_one_of (previous != NULL ? previous : &(LvToken){ .kind = TOKEN_EOL }, kinds);
}

/* Reports the sign that was read. A keyword that replaces it must not run into a word beside it. */
static void
reject_sign (LvLexer *lexer, const ForeignSign *sign)
{
  gboolean is_word = sign->replacement != NULL && g_ascii_isalpha (*sign->replacement);
  gboolean pads_left = is_word && !follows (lexer, ONLY (EOL)) && !lv_is_blank (lexer->start[-1]);
  gboolean pads_right = is_word && !lv_is_blank (*lexer->cursor);
  g_autofree char *padded =
      g_strconcat (pads_left ? " " : "", sign->replacement, pads_right ? " " : "", NULL);
  LvDiagnostic *error = reject (lexer);

  lv_diagnostic_hint (error, "%s", _ (sign->hint));
  if (sign->replacement != NULL)
    mend_whole (error, padded);
}

static gboolean
lex_foreign_sign (LvLexer *lexer)
{
  for (gsize i = 0; i < G_N_ELEMENTS (foreign_signs); i++)
    if (lv_lexer_accept (lexer, foreign_signs[i].text))
      {
        reject_sign (lexer, &foreign_signs[i]);
        return TRUE;
      }
  return FALSE;
}

/* `# note` and `' note` */
static void
lex_foreign_comment (LvLexer *lexer)
{
  gboolean starts_statement = follows (lexer, ONLY (EOL) | ONLY (DUEPUNTI));
  char mark = *lexer->cursor;

  lexer->cursor++;

  LvSpan mark_span = lv_lexer_span (lexer);
  g_autofree char *clean = g_strconcat (starts_statement ? "" : ": ",
                                        lv_is_blank (*lexer->cursor) ? "REM" : "REM ", NULL);

  lexer->cursor += strcspn (lexer->cursor, "\n");
  lv_lexer_keep_verbatim (lexer, lv_lexer_span (lexer));

  LvDiagnostic *error = lv_lexer_error (lexer, _ ("`%c` does not start a comment"), mark);

  lv_diagnostic_hint (error, _ ("a comment starts with `REM`, or with `: REM` after a statement"));
  lv_diagnostic_mend (error, mark_span, clean);
}

/* `'text'`, or else a comment. */
static void
lex_apostrophe (LvLexer *lexer)
{
  const char *closing = lexer->cursor + 1 + strcspn (lexer->cursor + 1, "'\n");

  if (*closing != '\'' || follows (lexer, ONLY (EOL) | ONLY (DUEPUNTI) | OPERAND_ENDS))
    {
      lex_foreign_comment (lexer);
      return;
    }
  lexer->cursor = closing + 1;

  g_autofree char *text = lv_source_slice (lexer->source, lv_lexer_span (lexer));
  LvDiagnostic *error = lv_lexer_error (lexer, _ ("this string has single quotes"));

  lv_diagnostic_hint (error, _ ("a string goes between plain double quotes: `\"…\"`"));
  if (strchr (text, '"') == NULL)
    mend_whole (error, g_strdelimit (text, "'", '"'));
}

/* `‘text’`, as a word processor writes `'text'`. Returns FALSE if that is not what comes next. */
static gboolean
lex_curly_apostrophes (LvLexer *lexer)
{
  const char *opening = lexer->cursor;

  if (!lv_lexer_accept (lexer, "‘"))
    return FALSE;

  const char *inside = lexer->cursor;
  const char *end = inside + strcspn (inside, "\n");
  const char *closing = g_strstr_len (inside, end - inside, "’");

  /* One that a letter follows is an apostrophe within the text, as in `l’età`. */
  while (closing != NULL && g_unichar_isalpha (g_utf8_get_char (g_utf8_next_char (closing))))
    closing = g_strstr_len (closing + 1, end - closing - 1, "’");
  lexer->cursor = closing != NULL ? g_utf8_next_char (closing) : opening;
  if (closing == NULL)
    return FALSE;

  g_autofree char *clean = g_strdup_printf ("\"%.*s\"", (int)(closing - inside), inside);
  LvDiagnostic *error = lv_lexer_error (lexer, _ ("this string has curly quotes"));

  lv_diagnostic_hint (error, _ ("a string goes between plain double quotes: `\"…\"`"));
  if (memchr (inside, '"', closing - inside) == NULL)
    mend_whole (error, clean);
  return TRUE;
}

/* `[index]` */
static void
lex_square_brackets (LvLexer *lexer)
{
  gboolean is_index = follows (lexer, ONLY (VARIABILE));
  guint depth = 0;

  do
    depth += (*lexer->cursor == '[') - (*lexer->cursor == ']');
  while (*++lexer->cursor != '\0' && *lexer->cursor != '\n' && depth > 0);

  g_autofree char *text = lv_source_slice (lexer->source, lv_lexer_span (lexer));
  LvDiagnostic *error = lv_lexer_error (lexer, _ ("square brackets are not part of this language"));

  lv_diagnostic_hint (error, _ ("`DIM $a(10)` makes an array, and `$a(1)` is its first cell"));
  if (is_index && depth == 0)
    mend_whole (error, g_strdelimit (g_strdelimit (text, "[", '('), "]", ')'));
}

/* Whether the last two tokens are the `INPUT "question"` of other BASICs. */
static gboolean
follows_prompt (const LvLexer *lexer)
{
  return lexer->tokens.length >= 2 && follows (lexer, ONLY (STRINGA))
         && lv_lexer_previous (lexer)[-1].kind == TOKEN_INPUT;
}

static void
lex_semicolon (LvLexer *lexer)
{
  LvDiagnostic *error = lv_lexer_stray (lexer);

  lv_lexer_skip_blanks (lexer);
  if (*lexer->cursor == '\n' || *lexer->cursor == '\0')
    {
      lv_diagnostic_hint (error, _ ("a statement ends with its line: remove the `;`"));
      mend_whole (error, "");
    }
  else
    lv_diagnostic_hint (error, _ ("put `:` between two statements; `PRINT` takes one value"));
}

/* `name$`, as other BASICs write it, or a `$` alone. */
static void
lex_dollar (LvLexer *lexer)
{
  const LvToken *word = touching (lexer, TOKEN_FUNZIONE);
  LvSpan word_span = word != NULL ? word->span : lv_span_at (0);
  g_autofree char *clean =
      g_strconcat ("$", word != NULL ? lv_tokens_text (&lexer->tokens, word) : "", NULL);

  lexer->cursor++;
  while (g_unichar_isalnum (g_utf8_get_char (lexer->cursor)))
    lexer->cursor = g_utf8_next_char (lexer->cursor);

  LvDiagnostic *error = lv_lexer_error (lexer, _ ("`$` must be followed by a variable's name"));

  lv_diagnostic_hint (error, _ ("a variable is `$` and then unaccented letters, digits or `_`"));
  if (error == NULL || word_span.end == 0)
    return;

  g_autofree char *quoted = lv_abbreviate (clean, LV_QUOTED_CHARACTERS);

  lv_diagnostic_hint (error, _ ("the `$` comes first: write `%s`"), quoted);
  lv_diagnostic_mend (error, lv_span_join (word_span, error->span), clean);
}

/* The decimals of `1.5`. */
static void
lex_decimals (LvLexer *lexer)
{
  lexer->cursor += 1 + strspn (lexer->cursor + 1, G_CSET_DIGITS);
  lv_diagnostic_hint (lv_lexer_error (lexer, _ ("a number cannot have decimals")),
                      _ ("there are only integers: count in smaller units, as in `150` for 1.50"));
}

/* The rest of a word, from a letter that is not ASCII. */
static void
lex_foreign_letters (LvLexer *lexer)
{
  while (g_unichar_isalnum (g_utf8_get_char (lexer->cursor)) || *lexer->cursor == '_')
    lexer->cursor = g_utf8_next_char (lexer->cursor);
  lv_diagnostic_hint (reject (lexer),
                      _ ("a variable is `$` and then unaccented letters, digits or `_`"));
}

void
lv_sapy_lex_stray (LvLexer *lexer)
{
  char first = *lexer->cursor;

  /* Past the limit nothing is reported, and guessing would only make a file of garbage slow. */
  if (lexer->diagnostics->counts[LV_PHASE_LEXICAL][LV_SEVERITY_ERROR] >= lexer->diagnostics->limit)
    {
      lexer->cursor = g_utf8_next_char (lexer->cursor);
      lv_lexer_emit (lexer, LV_TOKEN_ERROR);
    }
  else if (follows_prompt (lexer))
    lv_diagnostic_hint (lv_lexer_stray (lexer),
                        _ ("`INPUT` takes only a variable: `PRINT` the question before it"));
  else if (first == '#')
    lex_foreign_comment (lexer);
  else if (first == '\'')
    lex_apostrophe (lexer);
  else if (first == '[')
    lex_square_brackets (lexer);
  else if (first == ';')
    lex_semicolon (lexer);
  else if (first == '$')
    lex_dollar (lexer);
  else if (first == '.' && g_ascii_isdigit (lexer->cursor[1]))
    lex_decimals (lexer);
  else if (g_unichar_isalpha (g_utf8_get_char (lexer->cursor)))
    lex_foreign_letters (lexer);
  else if (!lex_curly_apostrophes (lexer) && !lex_foreign_sign (lexer))
    lv_lexer_stray (lexer);
}

/* Gives back the last word that was read if it is `ENDIF` or `NEXT`. */
static gboolean
unread_closer (LvLexer *lexer)
{
  const char *end = lexer->cursor;

  while (lv_is_blank (end[-1]) || end[-1] == ':')
    end--;

  const char *word = end;

  while (g_ascii_isupper (word[-1]))
    word--;

  LvTokenKind kind = lv_sapy_keyword (word, end - word);

  if (kind != TOKEN_ENDIF && kind != TOKEN_NEXT)
    return FALSE;
  lexer->cursor = word;
  return TRUE;
}

void
lv_sapy_lex_unclosed_string (LvLexer *lexer)
{
  /* Were these taken for text, the constructs that they close would be reported too. */
  while (unread_closer (lexer))
    ;
  lv_lexer_keep_verbatim (lexer, lv_lexer_span (lexer));
  lv_diagnostic_hint (lv_lexer_error (lexer, _ ("this string is never closed")),
                      _ ("a string starts and ends with a plain `\"`, on one line"));
}
