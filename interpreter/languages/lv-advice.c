#include "languages/lv-advice.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* Moves past the rest of a comment or a string, so that its words are not reported one by one. A
 * string ends with its line at the latest. */
static void
skip_enclosed (LvLexer *lexer, const char *closer)
{
  gboolean spans_lines = strlen (closer) > 1;

  while (*lexer->cursor != '\0' && (spans_lines || *lexer->cursor != '\n')
         && !lv_lexer_accept (lexer, closer))
    lexer->cursor++;
  lv_lexer_keep_verbatim (lexer, lv_lexer_span (lexer));
}

void
lv_advise_on_sign (LvLexer *lexer, const LvAdvice *signs)
{
  const LvAdvice *sign = signs;

  while (sign->text != NULL && !lv_lexer_accept (lexer, sign->text))
    sign++;
  if (sign->text == NULL)
    {
      lv_lexer_stray (lexer);
      return;
    }

  LvSpan span = lv_lexer_span (lexer);

  if (sign->up_to != NULL)
    skip_enclosed (lexer, sign->up_to);
  lv_advise (lv_lexer_error (lexer, _ ("`%s` is not part of this language"), sign->text),
             sign->hint, span, sign->mend);
}

gboolean
lv_advise_on_word (LvDiagnostic *error, const char *word, LvSpan span, const LvAdvice *words,
                   const LvLexicon *lexicon)
{
  for (const LvAdvice *advice = words; advice->text != NULL; advice++)
    if (g_ascii_strcasecmp (advice->text, word) == 0)
      return lv_advise (error, advice->hint, span, advice->mend);

  const char *keyword = lv_lexicon_nearest_keyword (lexicon, word);

  if (keyword == NULL)
    return FALSE;
  if (g_ascii_strcasecmp (keyword, word) == 0)
    {
      lv_diagnostic_hint (error, _ ("keywords are in lower case: write `%s`"), keyword);
      lv_diagnostic_mend (error, span, keyword);
    }
  else
    lv_diagnostic_hint (error, _ ("did you mean `%s`?"), keyword);
  return TRUE;
}

gboolean
lv_advise (LvDiagnostic *error, const char *hint, LvSpan replaced, const char *mend)
{
  if (error == NULL)
    return TRUE;
  lv_diagnostic_hint (error, "%s", _ (hint));
  if (mend != NULL)
    lv_diagnostic_mend (error, replaced, mend);
  return TRUE;
}

gboolean
lv_advice_starts_line (const LvParser *parser)
{
  if (parser->token == parser->tokens->items)
    return TRUE;

  guint32 gap = parser->token[-1].span.end;

  return memchr (lv_source_text (parser->source) + gap, '\n', parser->token->span.start - gap)
         != NULL;
}

gboolean
lv_advice_sees (const LvParser *parser, int distance, LvTokenSet kinds)
{
  return (LV_TOKEN_BIT (lv_parser_peek (parser, distance)->kind) & kinds) != 0;
}

int
lv_advice_count_unclosed (const LvParser *parser, LvTokenKind opening, LvTokenKind closing)
{
  int count = 0;

  for (const LvToken *token = parser->tokens->items; token->kind != LV_TOKEN_END; token++)
    count += (token->kind == opening) - (token->kind == closing);
  return count;
}
