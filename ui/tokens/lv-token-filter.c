#include "tokens/lv-token-filter.h"

#include <string.h>

static gboolean
holds (const char *text, gsize length, const char *word, gsize word_length)
{
  for (gsize i = 0; i + word_length <= length; i++)
    if ((text[i] | 0x20) == (word[0] | 0x20)
        && g_ascii_strncasecmp (text + i, word, word_length) == 0)
      return TRUE;
  return FALSE;
}

static LvTokenSet
kinds_named (const LvLexicon *lexicon, const char *word)
{
  LvTokenSet kinds = 0;

  for (guint kind = LV_TOKEN_ERROR; kind < lexicon->n_kinds; kind++)
    {
      const char *name = lv_lexicon_info (lexicon, kind)->name;

      if (name != NULL && holds (name, strlen (name), word, strlen (word)))
        kinds |= LV_TOKEN_BIT (kind);
    }
  return kinds;
}

GArray *
lv_filter_tokens (const LvAnalysis *analysis, const char *word)
{
  GArray *matches = g_array_new (FALSE, FALSE, sizeof (guint));
  LvTokenSet kinds = kinds_named (analysis->tokens.lexicon, word);
  const char *text = lv_source_text (analysis->source);
  gsize word_length = strlen (word);

  for (guint i = 0; i < analysis->tokens.length; i++)
    {
      const LvToken *token = &analysis->tokens.items[i];
      LvSpan span = token->span;

      if ((kinds & LV_TOKEN_BIT (token->kind)) != 0
          || holds (text + span.start, span.end - span.start, word, word_length))
        g_array_append_val (matches, i);
    }
  return matches;
}

guint
lv_filter_find (GArray *matches, guint index)
{
  guint low = 0;
  guint high = matches->len;

  while (low < high)
    {
      guint middle = low + (high - low) / 2;

      if (g_array_index (matches, guint, middle) < index)
        low = middle + 1;
      else
        high = middle;
    }
  return low;
}
