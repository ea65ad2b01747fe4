/* Sapy's lexical errors that take more than a row of a table: each is read together with what
 * belongs to it, and most have a fix that rewrites the whole. */
#include "languages/sapy/lv-sapy.h"

#define NAMES N_ ("a variable is `$` and then unaccented letters, digits or `_`")

static gboolean
follows (const LvLexer *lexer, LvTokenSet kinds)
{
  return lv_token_is_any (lv_lexer_previous (lexer) ?: &(LvToken){ .kind = TOKEN_EOL }, kinds);
}

/* `# note` and `' note` */
static void
read_comment (LvLexer *lexer)
{
  char mark = *lexer->cursor++;
  LvSpan mark_span = lv_lexer_span (lexer);
  const char *fix = follows (lexer, SEPARATORS) ? "REM" : ": REM";

  lexer->cursor += strcspn (lexer->cursor, "\n");
  lv_lexer_keep_verbatim (lexer, lv_lexer_span (lexer));
  lv_advise (lv_lexer_error (lexer, _ ("`%c` does not start a comment"), mark), lexer->source,
             mark_span, _ ("a comment starts with `REM`, or with `: REM` after a statement"), fix);
}

/* `'text'`, if that is what comes next. */
static gboolean
read_single_quotes (LvLexer *lexer)
{
  const char *closing = lexer->cursor + 1 + strcspn (lexer->cursor + 1, "'\n");

  if (*lexer->cursor != '\'' || *closing != '\'' || follows (lexer, SEPARATORS | OPERAND_ENDS))
    return FALSE;
  lexer->cursor = closing + 1;

  LvSpan span = lv_lexer_span (lexer);
  g_autofree char *text = lv_source_slice (lexer->source, span);

  lv_advise (lv_lexer_error (lexer, _ ("this string has single quotes")), lexer->source, span,
             _ (LV_SAPY_PLAIN_QUOTES),
             strchr (text, '"') == NULL ? g_strdelimit (text, "'", '"') : NULL);
  return TRUE;
}

/* `‘text’`, as a word processor writes `'text'`, if that is what comes next. */
static gboolean
read_curly_single_quotes (LvLexer *lexer)
{
  if (strncmp (lexer->cursor, "‘", strlen ("‘")) != 0)
    return FALSE;

  const char *inside = g_utf8_next_char (lexer->cursor);
  const char *end = inside + strcspn (inside, "\n");
  const char *closing = g_strstr_len (inside, end - inside, "’");

  /* One that a letter follows is an apostrophe within the text, as in `l’età`. */
  while (closing != NULL && g_unichar_isalpha (g_utf8_get_char (g_utf8_next_char (closing))))
    closing = g_strstr_len (closing + 1, end - closing - 1, "’");
  if (closing == NULL)
    return FALSE;
  lexer->cursor = g_utf8_next_char (closing);

  LvSpan span = lv_lexer_span (lexer);
  g_autofree char *clean = g_strdup_printf ("\"%.*s\"", (int)(closing - inside), inside);

  lv_advise (lv_lexer_error (lexer, _ ("this string has curly quotes")), lexer->source, span,
             _ (LV_SAPY_PLAIN_QUOTES),
             memchr (inside, '"', closing - inside) == NULL ? clean : NULL);
  return TRUE;
}

/* `[index]` */
static void
read_square_brackets (LvLexer *lexer)
{
  gboolean is_index = follows (lexer, ONE (VARIABILE));
  guint depth = 0;

  do
    depth += (*lexer->cursor == '[') - (*lexer->cursor == ']');
  while (*++lexer->cursor != '\0' && *lexer->cursor != '\n' && depth > 0);

  LvSpan span = lv_lexer_span (lexer);
  g_autofree char *text = lv_source_slice (lexer->source, span);

  lv_advise (lv_lexer_error (lexer, _ ("square brackets are not part of this language")),
             lexer->source, span, _ (LV_SAPY_ARRAYS),
             is_index && depth == 0 ? g_strdelimit (g_strdelimit (text, "[", '('), "]", ')')
                                    : NULL);
}

/* `name$`, as other BASICs write it, or a `$` alone. */
static void
read_dollar (LvLexer *lexer)
{
  LvToken word = follows (lexer, ONE (FUNZIONE)) ? *lv_lexer_previous (lexer) : (LvToken){ 0 };
  g_autofree char *name = g_strconcat ("$", lv_tokens_text (&lexer->tokens, &word), NULL);

  lexer->cursor++;
  lv_read_any_word (lexer);

  LvSpan span = lv_lexer_span (lexer);
  LvDiagnostic *error = lv_lexer_error (lexer, _ ("`$` must be followed by a variable's name"));

  if (word.kind == TOKEN_FUNZIONE && word.span.end == span.start)
    lv_advise (error, lexer->source, lv_span_join (word.span, span), NULL, name);
  else
    lv_diagnostic_hint (error, _ (NAMES));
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

static void
end_unclosed_string (LvLexer *lexer)
{
  /* Were these taken for text, the constructs that they close would be reported too. */
  while (unread_closer (lexer))
    ;
  lv_lexer_keep_verbatim (lexer, lv_lexer_span (lexer));
  lv_diagnostic_hint (lv_lexer_error (lexer, _ ("this string is never closed")),
                      _ ("a string starts and ends with a plain `\"`, on one line"));
}

gboolean
lv_sapy_read_stray (LvLexer *lexer)
{
  char first = *lexer->cursor;

  if (lexer->cursor > lexer->start)
    end_unclosed_string (lexer);
  else if (first == '#' || first == '\'')
    {
      if (!read_single_quotes (lexer))
        read_comment (lexer);
    }
  else if (first == '[')
    read_square_brackets (lexer);
  else if (first == '$')
    read_dollar (lexer);
  else if (first == '.' && g_ascii_isdigit (lexer->cursor[1]))
    {
      lexer->cursor += 1 + strspn (lexer->cursor + 1, G_CSET_DIGITS);
      lv_diagnostic_hint (
          lv_lexer_error (lexer, _ ("a number cannot have decimals")),
          _ ("there are only integers: count in smaller units, as in `150` for 1.50"));
    }
  else if (g_unichar_isalpha (g_utf8_get_char (lexer->cursor)) && lv_read_any_word (lexer))
    lv_diagnostic_hint (lv_reject_text (lexer), _ (NAMES));
  else
    return read_curly_single_quotes (lexer);
  return TRUE;
}
