/* Lexical errors, and the spellings that a lexer tolerates. Most stray signs are habits from other
 * languages, so each is read together with what belongs to it, which makes one error of it. */
#include <glib/gi18n-lib.h>
#include <string.h>

#include "syntax/mistakes/lv-mistakes.h"
#include "text/lv-spelling.h"

char *
lv_quote_read_text (const LvLexer *lexer)
{
  g_autofree char *text = g_strndup (lexer->start, lexer->cursor - lexer->start);

  return lv_abbreviate (text, LV_QUOTED_CHARACTERS);
}

LvDiagnostic *
lv_reject_text (LvLexer *lexer)
{
  g_autofree char *text = lv_quote_read_text (lexer);

  return lv_lexer_error (lexer, _ (LV_LACKED), text);
}

LvDiagnostic *
lv_reject_character (LvLexer *lexer, const char *character)
{
  if (!g_unichar_isgraph (g_utf8_get_char (character)))
    return lv_lexer_error (lexer, _ ("the character U+%04X is not part of this language"),
                           g_utf8_get_char (character));
  return lv_lexer_error (lexer, _ ("the character `%.*s` is not part of this language"),
                         (int)(g_utf8_next_char (character) - character), character);
}

void
lv_reject_string (LvLexer *lexer, const char *hint)
{
  lv_lexer_keep_verbatim (lexer, lv_lexer_span (lexer));
  lv_diagnostic_hint (lv_lexer_error (lexer, _ ("quotes are not part of this language")), "%s",
                      _ (hint));
}

gboolean
lv_read_any_word (LvLexer *lexer)
{
  const char *start = lexer->cursor;

  while (lv_lexer_at_any_letter (lexer))
    lexer->cursor = g_utf8_next_char (lexer->cursor);
  return lexer->cursor > start;
}

/* Reads the longest foreign sign that comes next, and returns its row; or else NULL. */
static const LvForeign *
read_foreign_sign (LvLexer *lexer)
{
  char sign[4] = "";

  /* No sign is longer than three bytes, and none starts like a word. */
  for (gsize length = strnlen (lexer->cursor, 3); length > 0 && !g_ascii_isalnum (*lexer->cursor);
       length--)
    {
      memcpy (sign, lexer->cursor, length);
      sign[length] = '\0';

      const LvForeign *row = lv_foreign_find (lexer->mistakes, sign, FALSE);

      if (row != NULL)
        {
          lexer->cursor += length;
          return row;
        }
    }
  return NULL;
}

/* Moves past the rest of a comment or a string, so that its words are not reported one by one. One
 * that a single character closes ends with its line at the latest. */
static void
skip_enclosed (LvLexer *lexer, const char *closer)
{
  gboolean spans_lines = g_utf8_strlen (closer, -1) > 1;

  while (*lexer->cursor != '\0' && (spans_lines || *lexer->cursor != '\n')
         && !lv_lexer_accept (lexer, closer))
    lexer->cursor++;
  lv_lexer_keep_verbatim (lexer, lv_lexer_span (lexer));
}

/* A `}` only goes on with the mistake that its `{` was reported for. */
static gboolean
closes_reported_brace (LvLexer *lexer)
{
  lexer->has_stray_brace |= *lexer->start == '{';
  return *lexer->start == '}' && lexer->has_stray_brace;
}

static void
reject_sign (LvLexer *lexer, const LvForeign *row)
{
  g_autofree char *sign = lv_quote_read_text (lexer);
  LvSpan span = lv_lexer_span (lexer);

  if (row->up_to != NULL)
    skip_enclosed (lexer, row->up_to);
  if (closes_reported_brace (lexer))
    lv_lexer_emit (lexer, LV_TOKEN_ERROR);
  else
    lv_advise (lv_lexer_error (lexer, _ (LV_LACKED), sign), lexer->source, span,
               row->hint != NULL ? _ (row->hint) : NULL, row->fix);
}

void
lv_lexer_reject (LvLexer *lexer)
{
  const char *stray = lexer->cursor;

  /* Past the limit nothing is reported, and guessing would only make a file of garbage slow. */
  if (lv_diagnostics_are_full (lexer->diagnostics, LV_PHASE_LEXICAL) && stray == lexer->start)
    {
      lexer->cursor = g_utf8_next_char (stray);
      lv_lexer_emit (lexer, LV_TOKEN_ERROR);
      return;
    }
  if (lexer->mistakes->read_stray != NULL && lexer->mistakes->read_stray (lexer))
    return;

  const LvForeign *row = read_foreign_sign (lexer);

  if (row != NULL)
    reject_sign (lexer, row);
  else
    {
      lexer->cursor = g_utf8_next_char (stray);
      lv_reject_character (lexer, stray);
    }
}

void
lv_lexer_reject_leading_zero (LvLexer *lexer)
{
  g_autofree char *number = lv_quote_read_text (lexer);
  int sign = *lexer->start == '-';
  const char *digits = lexer->start + sign;
  const char *significant = MIN (digits + strspn (digits, "0"), lexer->cursor - 1);
  g_autofree char *clean =
      g_strdup_printf ("%.*s%.*s", sign, "-", (int)(lexer->cursor - significant), significant);
  LvSpan span = lv_lexer_span (lexer);

  lv_advise (lv_lexer_error (lexer, _ ("the number `%s` starts with a zero"), number),
             lexer->source, span, _ ("write it without the leading zeros"), clean);
}

void
lv_lexer_emit_tolerated (LvLexer *lexer, LvTokenKind kind, const char *clean)
{
  g_autofree char *text = lv_quote_read_text (lexer);
  LvToken *token = lv_lexer_emit (lexer, kind);

  token->symbol = lv_symbols_intern (lexer->tokens.symbols, clean, strlen (clean));
  lv_advise (lv_diagnostics_tolerate (lexer->diagnostics, LV_PHASE_LEXICAL, token->span,
                                      _ (LV_RESPELT), text, clean),
             lexer->source, token->span, NULL, clean);
}

void
lv_lexer_explain_errors (LvLexer *lexer)
{
  const GPtrArray *reported = lexer->diagnostics->items;

  for (guint i = 0; i < reported->len; i++)
    {
      LvDiagnostic *error = g_ptr_array_index (reported, i);
      const LvToken *found =
          &lexer->tokens.items[lv_tokens_find (&lexer->tokens, error->span.start)];

      while (found->category == LV_CATEGORY_LAYOUT && found->kind != LV_TOKEN_END)
        found++;
      if (found->kind == LV_TOKEN_ERROR && found->span.start == error->span.start)
        lv_site_explain (&(LvSite){ lexer->mistakes, lexer->source, &lexer->tokens, NULL, error,
                                    .found = found });
    }
}
