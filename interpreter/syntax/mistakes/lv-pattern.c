#include "syntax/mistakes/lv-pattern.h"

#include <string.h>

#define SLIP "≈"

static gboolean
kind_fits (const LvLexicon *lexicon, LvTokenKind kind, const char *choice)
{
  const LvTokenInfo *info = lv_lexicon_info (lexicon, kind);

  if (g_str_equal (choice, "_"))
    return TRUE;
  if (g_str_equal (choice, "<keyword>"))
    return info->spelling != NULL && g_ascii_isalpha (info->spelling[0]);
  if (g_str_equal (choice, "<error>"))
    return info->category == LV_CATEGORY_ERROR;
  if (kind < LV_TOKEN_FIRST)
    return g_str_equal (choice, kind == LV_TOKEN_END ? "<end>" : "<phrase>");
  return g_str_equal (choice, info->name) || g_strcmp0 (choice, info->spelling) == 0;
}

LvTokenSet
lv_pattern_kinds (const LvLexicon *lexicon, const char *item)
{
  gboolean is_negated = item[0] == '~';
  g_auto (GStrv) choices = g_strsplit (item + is_negated, "|", -1);
  LvTokenSet kinds = 0;

  for (GStrv choice = choices; *choice != NULL; choice++)
    for (guint kind = 0; kind < lexicon->n_kinds; kind++)
      if (kind_fits (lexicon, kind, *choice))
        kinds |= LV_TOKEN_BIT (kind);
  return is_negated ? ~kinds : kinds;
}

/* Whether the token's text is the user's own, rather than the spelling of its kind. */
static gboolean
is_free_text (const LvToken *token)
{
  return token->category == LV_CATEGORY_NAME || token->category == LV_CATEGORY_FUNCTION
         || token->category == LV_CATEGORY_ERROR;
}

static gboolean
text_fits (LvSite *site, const LvToken *token, const char *item)
{
  const char *text = lv_tokens_text (site->tokens, token);

  if (g_str_has_prefix (item, SLIP))
    {
      const char *keywords = item + strlen (SLIP);

      site->slip_for = lv_pattern_kinds (site->tokens->lexicon, *keywords ? keywords : "<keyword>");
      return lv_keyword_meant (site->mistakes, site->tokens->lexicon, text, site->slip_for)
             != LV_TOKEN_ERROR;
    }
  if (g_str_equal (item, "<foreign>"))
    return lv_foreign_find (site->mistakes, text, *lv_tokens_text (site->tokens, token + 1) == '(')
           != NULL;

  g_autofree char *quoted = g_strconcat ("'", text, "'", NULL);

  return item[0] == '\'' && strstr (item, quoted) != NULL;
}

static gboolean
item_fits (LvSite *site, const LvToken *token, const char *item)
{
  if (item[0] == '\'' || g_str_has_prefix (item, SLIP) || g_str_equal (item, "<foreign>"))
    return is_free_text (token) && text_fits (site, token, item);
  if (g_str_equal (item, "<statement>"))
    return lv_token_is_any (token, site->mistakes->keywords);
  return lv_token_is_any (token, lv_pattern_kinds (site->tokens->lexicon, item));
}

static gboolean match (LvSite *site, GStrv item, int gap, int step);

/* Tries the rest of the pattern after each number of tokens, up to the edge of the line. */
static gboolean
match_after_any (LvSite *site, GStrv item, int gap, int step)
{
  for (; !match (site, item, gap, step); gap += step)
    {
      const LvToken *token = lv_site_peek (site, step > 0 ? gap : gap - 1);

      if (token->category == LV_CATEGORY_LAYOUT || ABS (gap) > LV_MOST_TOKENS_SEARCHED
          || ((gap != 0 || step < 0)
              && lv_token_starts_line (site->tokens, site->source, lv_site_peek (site, gap))))
        return FALSE;
    }
  return TRUE;
}

/* Matches the items from `item` outwards, which is to the right if `step` is 1 and to the left if
 * it is -1. `gap` is the distance, from the token found, of the token just after the place reached.
 */
static gboolean
match (LvSite *site, GStrv item, int gap, int step)
{
  for (; **item != '\0'; item += step)
    {
      const LvToken *after = lv_site_peek (site, gap);

      if (g_str_equal (*item, "..."))
        return match_after_any (site, item + step, gap, step);
      if (g_str_equal (*item, "«"))
        site->first = after;
      else if (g_str_equal (*item, "»"))
        site->end = after;
      else if (g_str_equal (*item, "^"))
        {
          if (!lv_token_starts_line (site->tokens, site->source, after))
            return FALSE;
        }
      else if (g_str_equal (*item, "<touching>"))
        {
          if (lv_site_peek (site, gap - 1)->span.end != after->span.start)
            return FALSE;
        }
      else if (item_fits (site, step > 0 ? after : lv_site_peek (site, gap - 1), *item))
        gap += step;
      else
        return FALSE;
    }
  return TRUE;
}

gboolean
lv_pattern_matches (LvSite *site, const char *pattern)
{
  /* An empty item at each end stops the matching there. */
  g_autofree char *padded = g_strconcat (" ", pattern, " ", NULL);
  g_auto (GStrv) items = g_strsplit (padded, " ", -1);
  GStrv dot = items;

  while (!g_str_equal (*dot, "•"))
    dot++;
  site->first = site->found;
  site->end = lv_site_peek (site, 1);
  site->slip_for = 0;
  return match (site, dot - 1, 0, -1) && match (site, dot + 1, 0, 1);
}
