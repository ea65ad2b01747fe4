#include "syntax/lv-token.h"

#include <glib/gi18n-lib.h>
#include <string.h>

const char *
lv_category_name (LvCategory category)
{
  static const char *const names[LV_N_CATEGORIES] = {
    "keyword",  "name",        "number",  "string", "boolean", "operator",
    "function", "punctuation", "comment", "layout", "error",
  };

  return names[category];
}

const LvTokenInfo lv_shared_kinds[LV_TOKEN_FIRST] = {
  [LV_TOKEN_END] = { "END", NULL, LV_CATEGORY_LAYOUT, N_ ("the end of the file") },
  [LV_TOKEN_ERROR] = { "ERROR", NULL, LV_CATEGORY_ERROR, N_ ("text that is not a token") },
};

void
lv_tokens_clear (LvTokens *tokens)
{
  g_clear_pointer (&tokens->symbols, lv_symbols_unref);
  g_clear_pointer (&tokens->items, g_free);
  tokens->length = 0;
}

const char *
lv_tokens_name (const LvTokens *tokens, const LvToken *token)
{
  return lv_lexicon_info (tokens->lexicon, token->kind)->name;
}

const char *
lv_tokens_text (const LvTokens *tokens, const LvToken *token)
{
  const char *spelling = lv_lexicon_info (tokens->lexicon, token->kind)->spelling;

  return spelling != NULL ? spelling : lv_symbols_text (tokens->symbols, token->symbol);
}

guint
lv_tokens_find (const LvTokens *tokens, guint32 offset)
{
  guint low = 0;
  guint high = tokens->length;

  while (low < high)
    {
      guint middle = low + (high - low) / 2;

      if (tokens->items[middle].span.start < offset)
        low = middle + 1;
      else
        high = middle;
    }
  return low;
}

gboolean
lv_token_starts_line (const LvTokens *tokens, const LvSource *source, const LvToken *token)
{
  const LvToken *after_text = token;

  while (after_text > tokens->items && after_text[-1].category == LV_CATEGORY_LAYOUT)
    after_text--;
  if (after_text == tokens->items)
    return TRUE;

  guint32 gap = after_text[-1].span.end;

  return token->span.start > gap
         && memchr (lv_source_text (source) + gap, '\n', token->span.start - gap) != NULL;
}
