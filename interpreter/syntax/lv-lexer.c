#include "syntax/lv-lexer.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "text/lv-huge-pages.h"
#include "text/lv-spelling.h"

/* Fills the tables that find a keyword by its symbol and a sign by its first character. */
static void
index_spellings (LvLexer *lexer)
{
  const LvLexicon *lexicon = lexer->tokens.lexicon;

  g_assert (lexicon->n_kinds <= G_N_ELEMENTS (lexer->next_sign));
  for (guint kind = LV_TOKEN_FIRST; kind < lexicon->n_kinds; kind++)
    {
      const char *text = lexicon->kinds[kind].spelling;

      if (text == NULL)
        continue;
      if (g_ascii_isalpha (text[0]))
        lexer->keywords[lv_symbols_intern (lexer->tokens.symbols, text, strlen (text))] = kind;
      else
        {
          lexer->next_sign[kind] = lexer->first_sign[(guchar)text[0]];
          lexer->first_sign[(guchar)text[0]] = kind;
        }
    }
}

static LvToken *
add_token (LvLexer *lexer, LvTokenKind kind, LvSymbol symbol)
{
  LvTokens *tokens = &lexer->tokens;

  if (tokens->length == lexer->capacity)
    {
      /* Memory that is never touched costs nothing, so it starts with room for nearly any text. */
      lexer->capacity = MAX (2 * lexer->capacity, lv_source_length (lexer->source) + 16);
      tokens->items = lv_reallocate_large (tokens->items, lexer->capacity * sizeof (LvToken));
    }

  LvToken *token = &tokens->items[tokens->length++];

  *token = (LvToken){ lv_lexer_span (lexer), symbol, kind,
                      lv_lexicon_info (tokens->lexicon, kind)->category };
  if (G_UNLIKELY (lexer->log != NULL))
    lv_lexer_log_step (lexer->log, token->span, tokens->length);
  lexer->start = lexer->cursor;
  return token;
}

void
lv_lexer_record_skip (LvLexer *lexer)
{
  if (lexer->cursor > lexer->start)
    lv_lexer_log_step (lexer->log, lv_lexer_span (lexer), lexer->tokens.length);
  lexer->log->reason = 0;
}

LvTokens
lv_lex (const LvSource *source, const LvLexicon *lexicon, LvLexFunc lex, const LvMistakes *mistakes,
        LvDiagnostics *diagnostics, LvLexerLog *log)
{
  LvLexer lexer = {
    .source = source,
    .diagnostics = diagnostics,
    .tokens = { lexicon, lv_symbols_new () },
    .log = log,
    .mistakes = mistakes,
    .look_alikes = lv_look_alikes_find (source),
  };

  lexer.text = lexer.look_alikes != NULL ? lv_look_alikes_clean_text (lexer.look_alikes)
                                         : lv_source_text (source);
  lexer.cursor = lexer.start = lexer.text;
  index_spellings (&lexer);
  lex (&lexer);

  lexer.log = NULL;
  add_token (&lexer, LV_TOKEN_END, 0)->span = lv_span_at (lv_source_length (source));
  lexer.tokens.length--;
  lv_lexer_explain_errors (&lexer);
  if (lexer.look_alikes != NULL)
    {
      lv_look_alikes_report (lexer.look_alikes, diagnostics);
      lv_look_alikes_free (lexer.look_alikes);
    }
  return lexer.tokens;
}

LvSpan
lv_lexer_span (const LvLexer *lexer)
{
  LvSpan span = { lexer->start - lexer->text, lexer->cursor - lexer->text };

  return lexer->look_alikes != NULL ? lv_look_alikes_to_source (lexer->look_alikes, span) : span;
}

static LvSymbol
intern_text (LvLexer *lexer)
{
  return lv_symbols_intern (lexer->tokens.symbols, lexer->start, lexer->cursor - lexer->start);
}

LvToken *
lv_lexer_emit (LvLexer *lexer, LvTokenKind kind)
{
  return add_token (lexer, kind, lexer->cursor > lexer->start ? intern_text (lexer) : 0);
}

const LvToken *
lv_lexer_previous (const LvLexer *lexer)
{
  return lexer->tokens.length > 0 ? &lexer->tokens.items[lexer->tokens.length - 1] : NULL;
}

void
lv_lexer_skip_blanks (LvLexer *lexer)
{
  while (lv_is_blank (*lexer->cursor))
    lexer->cursor++;
  lv_lexer_discard (lexer);
}

void
lv_lexer_skip_space (LvLexer *lexer)
{
  while (lv_is_blank (*lexer->cursor) || *lexer->cursor == '\n')
    lexer->cursor++;
  lv_lexer_discard (lexer);
}

LvSpan
lv_lexer_skip_comment (LvLexer *lexer)
{
  LvSpan span = lv_lexer_span (lexer);

  lexer->cursor += strcspn (lexer->cursor, "\n");
  LV_EXPLAIN (lexer, _ ("A comment runs to the end of its line, and makes no token."));
  lv_lexer_discard (lexer);
  span.end = lv_lexer_span (lexer).start;
  lv_lexer_keep_verbatim (lexer, span);
  return span;
}

void
lv_lexer_keep_verbatim (LvLexer *lexer, LvSpan span)
{
  if (lexer->look_alikes != NULL)
    lv_look_alikes_excuse (lexer->look_alikes, span);
}

/* The length of `text` if it comes next, or else 0. */
static gsize
match (const LvLexer *lexer, const char *text)
{
  gsize length = 0;

  for (; text[length] != '\0'; length++)
    if (lexer->cursor[length] != text[length])
      return 0;
  return length;
}

gboolean
lv_lexer_accept (LvLexer *lexer, const char *text)
{
  gsize length = match (lexer, text);

  lexer->cursor += length;
  return length > 0;
}

LvToken *
lv_lexer_emit_word (LvLexer *lexer, LvTokenKind otherwise)
{
  LvSymbol symbol = intern_text (lexer);
  gboolean is_keyword = symbol < G_N_ELEMENTS (lexer->keywords) && lexer->keywords[symbol] != 0;

  return add_token (lexer, is_keyword ? lexer->keywords[symbol] : otherwise, symbol);
}

gboolean
lv_lexer_sign (LvLexer *lexer)
{
  guchar first = *lexer->cursor;
  LvTokenKind best = 0;
  gsize longest = 0;

  if (first >= G_N_ELEMENTS (lexer->first_sign))
    return FALSE;
  for (LvTokenKind kind = lexer->first_sign[first]; kind != 0; kind = lexer->next_sign[kind])
    {
      gsize length = match (lexer, lexer->tokens.lexicon->kinds[kind].spelling);

      if (length > longest)
        {
          best = kind;
          longest = length;
        }
    }
  if (longest == 0)
    return FALSE;
  lexer->cursor += longest;
  add_token (lexer, best, 0);
  return TRUE;
}

void
lv_lexer_emit_integer (LvLexer *lexer, LvTokenKind kind, guint bits)
{
  gint64 highest = bits == 32 ? G_MAXINT32 : G_MAXINT64;

  /* Nine digits fit in any width, which spares nearly every number the exact test. */
  if (lexer->cursor - lexer->start > 9)
    {
      const char *digits = lv_symbols_text (lexer->tokens.symbols, intern_text (lexer));

      if (!g_ascii_string_to_signed (digits, 10, -highest - 1, highest, NULL, NULL))
        {
          g_autofree char *quoted = lv_abbreviate (digits, LV_QUOTED_CHARACTERS);

          lv_diagnostic_hint (
              lv_lexer_error (lexer, _ ("the number %s does not fit in %u bits"), quoted, bits),
              _ ("integers run from %lld to %lld"), (long long)(-highest - 1), (long long)highest);
          return;
        }
    }
  lv_lexer_emit (lexer, kind);
}

LvDiagnostic *
lv_lexer_error (LvLexer *lexer, const char *format, ...)
{
  LvSpan span = lv_lexer_emit (lexer, LV_TOKEN_ERROR)->span;
  va_list arguments;

  va_start (arguments, format);
  LvDiagnostic *error = lv_diagnostics_add (lexer->diagnostics, LV_SEVERITY_ERROR, LV_PHASE_LEXICAL,
                                            span, format, arguments);
  va_end (arguments);
  return error;
}
