/* Finding the parenthesis that is missing, or is one too many.
 *
 * The grammar notices such a mistake late, often at the end of the file. But people indent a
 * program as they mean it, so the indentation tells where it was made. It is consulted only once
 * the program is known to be wrong, and never changes the meaning of a correct one. */
#include <glib/gi18n-lib.h>

#include "languages/lisp/lv-lisp-private.h"

/* The course's own files mix spaces with tabs of this width. */
#define TAB_WIDTH 8

/* Deeper lines count as equally deep, which keeps the cost of measuring one bounded. */
#define DEEPEST_INDENTATION 256

LvBalance
lv_lisp_count_parentheses (const LvTokens *tokens)
{
  LvBalance balance = { .after_run = tokens->items };

  for (guint i = 0; i < tokens->length; i++)
    balance.unclosed += (tokens->items[i].kind == TOKEN_LP) - (tokens->items[i].kind == TOKEN_RP);
  return balance;
}

static guint
line_of (const LvParser *parser, const LvToken *token)
{
  return lv_source_line_at (parser->source, token->span.start);
}

/* The indentation of the line that holds `token`. */
static guint
indentation_of (const LvParser *parser, const LvToken *token)
{
  LvSpan line = lv_source_line_span (parser->source, line_of (parser, token));
  const char *text = lv_source_text (parser->source) + line.start;
  guint width = 0;

  for (; lv_is_blank (*text) && width < DEEPEST_INDENTATION; text++)
    width += *text == '\t' ? TAB_WIDTH - width % TAB_WIDTH : 1;
  return width;
}

/* Whether `token`, which is not the first, starts its line. */
static gboolean
starts_line (const LvParser *parser, const LvToken *token)
{
  return token->kind != LV_TOKEN_END && line_of (parser, token - 1) < line_of (parser, token);
}

/* Whether the current token stands, by its indentation, outside the form of `opener`. A `)` that
 * starts a line is lined up with the form that it closes. */
static gboolean
is_outside (const LvParser *parser, const LvToken *opener)
{
  return starts_line (parser, parser->token)
         && indentation_of (parser, parser->token) + lv_parser_at (parser, TOKEN_RP)
                <= indentation_of (parser, opener);
}

/* To end the outermost form before the end of the file is wrong, whatever the indentation or the
 * count of parentheses says. */
static gboolean
is_outermost (const LvParser *parser, const LvToken *opener)
{
  return opener == parser->tokens->items;
}

/* One too many */

static void
reject_surplus (LvParser *parser)
{
  LvSpan span = parser->token->span;
  LvDiagnostic *error = lv_parser_error (parser, span, _ ("this `%s` is one too many"),
                                         lv_parser_text (parser, parser->token));

  lv_diagnostic_hint (error, _ ("remove it"));
  lv_diagnostic_mend (error, span, "");
  ((LvBalance *)parser->data)->unclosed += lv_parser_at (parser, TOKEN_RP) ? 1 : -1;
  lv_parser_advance (parser);
}

void
lv_lisp_skip_doubled (LvParser *parser)
{
  const LvBalance *balance = parser->data;

  while (balance->unclosed > 0 && lv_parser_at (parser, TOKEN_LP)
         && parser->token[1].kind == TOKEN_LP)
    reject_surplus (parser);
}

/* Whether the line after the run of `)` that starts here is still inside the form of `opener`. */
static gboolean
form_goes_on (LvParser *parser, const LvToken *opener)
{
  LvBalance *balance = parser->data;

  balance->after_run = MAX (balance->after_run, parser->token);
  while (balance->after_run->kind == TOKEN_RP)
    balance->after_run++;
  return starts_line (parser, balance->after_run)
         && indentation_of (parser, balance->after_run) > indentation_of (parser, opener);
}

void
lv_lisp_skip_surplus (LvParser *parser, const LvToken *opener)
{
  const LvBalance *balance = parser->data;

  while ((balance->unclosed < 0 || is_outermost (parser, opener)) && lv_parser_at (parser, TOKEN_RP)
         && form_goes_on (parser, opener))
    reject_surplus (parser);
}

void
lv_lisp_skip_unmatched (LvParser *parser)
{
  LvBalance *balance = parser->data;

  while (balance->misplaced > 0 && lv_parser_accept (parser, TOKEN_RP))
    balance->misplaced--;
  while (lv_parser_at (parser, TOKEN_RP))
    reject_surplus (parser);
}

/* One too few */

gboolean
lv_lisp_reject_unopened (LvParser *parser)
{
  LvBalance *balance = parser->data;
  LvSpan span = parser->token->span;
  LvDiagnostic *error = lv_parser_error (parser, span, _ ("`%s` needs a `(` before it"),
                                         lv_parser_text (parser, parser->token));

  lv_diagnostic_hint (error, _ ("write it as in `%s`"), lv_lisp_forms[parser->token->kind].example);
  if (balance->unclosed >= 0)
    return FALSE;
  lv_diagnostic_mend (error, lv_span_at (span.start), "(");
  balance->unclosed++;
  return TRUE;
}

gboolean
lv_lisp_block_is_over (LvParser *parser, const LvToken *opener)
{
  const LvBalance *balance = parser->data;

  if (balance->unclosed <= 0 || is_outermost (parser, opener) || !is_outside (parser, opener))
    return FALSE;

  /* Indentation says nothing in a block whose first statement is not indented. */
  const LvToken *first = opener + 1 + (opener->kind == TOKEN_LP);

  return indentation_of (parser, first)
         > (starts_line (parser, first) ? indentation_of (parser, opener) : 0);
}

/* Several that are missing in one place are one mistake, with one mend. */
static void
extend_mend (LvParser *parser, LvSpan place)
{
  LvDiagnostic *error = ((LvBalance *)parser->data)->missing;

  if (error == NULL || error->replacement == NULL || error->replaced.start != place.start)
    return;

  g_autofree char *longer = g_strconcat (error->replacement, ")", NULL);

  lv_diagnostic_mend (error, place, longer);
}

/* Reports the `)` that is missing before the current token, and goes on as if it were there. */
static void
reject_missing (LvParser *parser, const LvToken *opener)
{
  LvBalance *balance = parser->data;
  const LvToken *last = parser->token - 1;
  const LvToken *keyword = opener + (opener->kind == TOKEN_LP);
  LvDiagnostic *error =
      lv_parser_error (parser, last->span, _ ("expected `)` to close the `(%s` of line %u"),
                       lv_parser_text (parser, keyword), line_of (parser, opener));

  if (balance->unclosed > 0)
    extend_mend (parser, lv_span_at (last->span.end));
  if (error != NULL)
    {
      error->opener = opener->span;
      balance->missing = error;
    }
  if (balance->unclosed-- <= 0)
    balance->misplaced++;
  else if (starts_line (parser, parser->token) || lv_parser_at (parser, LV_TOKEN_END))
    lv_diagnostic_mend (error, lv_span_at (last->span.end), ")");
  lv_diagnostic_hint (error, _ ("add a `)` here"));
}

/* Skips to the `)` that ends the form of `opener`, or to where that seems to be missing. */
static void
skip_rest (LvParser *parser, const LvToken *opener)
{
  LvBalance *balance = parser->data;
  int depth = 1;

  while (depth > 0 && !lv_parser_at (parser, LV_TOKEN_END)
         && !(balance->unclosed > 0 && is_outside (parser, opener)))
    {
      depth += lv_parser_at (parser, TOKEN_LP) - lv_parser_at (parser, TOKEN_RP);
      lv_parser_advance (parser);
    }
  balance->unclosed -= depth;
}

static gboolean
seems_unclosed (LvParser *parser, const LvToken *opener, const LvForm *form)
{
  const LvBalance *balance = parser->data;

  if (lv_parser_at (parser, LV_TOKEN_END))
    return TRUE;
  if (balance->unclosed <= 0)
    return is_outside (parser, opener) && indentation_of (parser, opener) > 0;
  return is_outside (parser, opener)
         || (lv_parser_at (parser, TOKEN_LP)
             && (form->sort != SORT_STATEMENT || !starts_line (parser, parser->token)));
}

/* Whether the `)` that comes next starts a line to close an outer form, and not this one. */
static gboolean
closes_outer_form (LvParser *parser, const LvToken *opener)
{
  return ((LvBalance *)parser->data)->unclosed > 0 && is_outside (parser, opener);
}

void
lv_lisp_close_form (LvParser *parser, const LvToken *opener, const LvForm *form)
{
  if (form == NULL)
    skip_rest (parser, opener);
  else if (lv_parser_at (parser, TOKEN_RP) && !closes_outer_form (parser, opener))
    lv_parser_advance (parser);
  else if (seems_unclosed (parser, opener, form))
    reject_missing (parser, opener);
  else
    {
      lv_lisp_reject_excess (parser, form, opener);
      skip_rest (parser, opener);
    }
}
