/* Finding the row of hints that fits an error, and applying it. */
#include <glib/gi18n-lib.h>
#include <string.h>

#include "syntax/mistakes/lv-pattern.h"
#include "text/lv-spelling.h"

const LvToken *
lv_site_peek (const LvSite *site, int distance)
{
  return lv_tokens_beside (site->tokens, site->found, distance);
}

LvSpan
lv_site_span (const LvSite *site)
{
  if (site->first >= site->end)
    return lv_span_at (lv_tokens_beside (site->tokens, site->first, -1)->span.end);
  return lv_span_join (site->first->span, site->end[-1].span);
}

gboolean
lv_site_advise_on_word (const LvSite *site, LvTokenSet keywords)
{
  return lv_advise_on_word (site->error, site->source, site->first->span,
                            lv_tokens_text (site->tokens, site->first), site->mistakes,
                            site->tokens->lexicon, keywords);
}

/* A fix that is one token tells the parser what to make of the culprit, if that is still unread. */
static void
read_as_fixed (const LvSite *site)
{
  const LvLexicon *lexicon = site->tokens->lexicon;

  if (site->parser == NULL || site->error->replacement == NULL || site->first > site->found
      || site->end <= site->found)
    return;

  g_autofree char *fix = g_strstrip (g_strdup (site->error->replacement));

  for (guint kind = LV_TOKEN_FIRST; kind < lexicon->n_kinds; kind++)
    if (g_strcmp0 (lexicon->kinds[kind].spelling, fix) == 0)
      {
        while (site->parser->token < site->end - 1)
          lv_parser_advance (site->parser);
        lv_parser_read_as (site->parser, kind);
      }
}

/* Returns whether the row has explained the error. */
static gboolean
apply (LvSite *site, const LvHint *row)
{
  LvSpan span = lv_site_span (site);
  g_autofree char *text = site->end == site->first + 1
                              ? g_strdup (lv_tokens_text (site->tokens, site->first))
                              : lv_source_slice (site->source, span);
  g_autofree char *quoted = lv_abbreviate (text, LV_QUOTED_CHARACTERS);
  g_autofree char *hint =
      row->hint != NULL ? g_strdup_printf (_ (row->hint), quoted, row->fix) : NULL;

  if (row->blame != NULL)
    site->error->span = span;
  if (row->blame != NULL && *row->blame != '\0')
    lv_diagnostic_reword (site->error, _ (row->blame), quoted, row->fix);
  if (row->explain != NULL && !row->explain (site))
    return FALSE;
  if (hint != NULL || row->fix != NULL)
    {
      g_clear_pointer (&site->error->replacement, g_free);
      lv_advise (site->error, site->source, span, hint, row->fix);
    }
  else if (row->explain == NULL)
    lv_site_advise_on_word (site, site->slip_for);
  read_as_fixed (site);
  return TRUE;
}

static gboolean
was_expected (const LvSite *site, const char *expected)
{
  if (site->parser == NULL || g_str_equal (expected, LV_A_TOKEN))
    return site->parser == NULL && g_str_equal (expected, LV_A_TOKEN);
  return g_strcmp0 (expected, site->phrase) == 0
         || (lv_pattern_kinds (site->tokens->lexicon, expected) & LV_TOKEN_BIT (site->expected));
}

void
lv_site_explain (LvSite *site)
{
  /* Any language's users misspell its keywords, and bring words from other languages. */
  static const LvHint common[] = { { LV_ANYTHING, "• <foreign>" }, { LV_ANYTHING, "• ≈" }, { 0 } };
  const LvMistakes *base = site->mistakes->base;
  const LvHint *const tables[] = { site->mistakes->hints, base != NULL ? base->hints : NULL,
                                   common };

  if (site->parser != NULL && site->mistakes->reword != NULL)
    site->mistakes->reword (site);
  for (gsize i = 0; i < G_N_ELEMENTS (tables); i++)
    for (const LvHint *row = tables[i]; row != NULL && row->tokens != NULL; row++)
      if (was_expected (site, row->expected) && lv_pattern_matches (site, row->tokens)
          && apply (site, row))
        return;
}

gboolean
lv_explain_reserved (LvSite *site)
{
  const LvLexicon *lexicon = site->tokens->lexicon;

  lv_diagnostic_hint (site->error, _ ("`%s` is a keyword: give the variable another name"),
                      lv_tokens_text (site->tokens, site->first));
  for (guint kind = LV_TOKEN_FIRST; kind < lexicon->n_kinds; kind++)
    if (lexicon->kinds[kind].category == LV_CATEGORY_NAME && site->first == site->found
        && site->found != site->parser->statement)
      lv_parser_read_as (site->parser, kind);
  return TRUE;
}

/* Whether the token is past the statement in which it might have been. */
static gboolean
ends_statement (const LvSite *site, const LvToken *token)
{
  return lv_token_is_any (token, site->mistakes->before_statement | site->parser->recovery.awaited)
         || token->category == LV_CATEGORY_LAYOUT || token->category == LV_CATEGORY_KEYWORD
         || *lv_tokens_text (site->tokens, token) == ';'
         || lv_token_starts_line (site->tokens, site->source, token);
}

gboolean
lv_explain_update (LvSite *site)
{
  const LvToken *sign = site->first;
  const LvToken *end = site->end;
  gboolean counts = sign[1].kind == sign->kind;

  while (!ends_statement (site, end))
    end++;

  LvSpan target_span = { site->parser->statement->span.start, sign[-1].span.end };
  g_autofree char *target = lv_source_slice (site->source, target_span);
  g_autofree char *operand =
      end > site->end ? lv_source_slice (site->source, lv_span_join (site->end->span, end[-1].span))
                      : g_strdup (counts ? "1" : "…");
  g_autofree char *full =
      g_strdup_printf (end > site->end + 1 ? "%s %s %s %s (%s)" : "%s %s %s %s %s", target,
                       lv_lexicon_info (site->tokens->lexicon, site->expected)->spelling, target,
                       lv_tokens_text (site->tokens, sign), operand);
  g_autofree char *quoted = lv_abbreviate (full, LV_QUOTED_CHARACTERS);

  lv_diagnostic_hint (site->error, _ ("write the assignment in full: `%s`"), quoted);
  if (counts == (end == site->end))
    lv_diagnostic_mend (site->error, (LvSpan){ target_span.start, end[-1].span.end }, full);
  return TRUE;
}
