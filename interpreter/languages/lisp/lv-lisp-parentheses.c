/* Finding the parenthesis that is missing, or is one too many.
 *
 * The grammar notices such a mistake late, often at the end of the file. But people indent a
 * program as they mean it, so the indentation tells where it was made. It is consulted only once
 * the program is known to be wrong, and never changes the meaning of a correct one. */
#include "languages/lisp/lv-lisp.h"

/* The course's own files mix spaces with tabs of this width. */
#define TAB_WIDTH 8

/* Deeper lines count as equally deep, which keeps the cost of measuring one bounded. */
#define DEEPEST_INDENTATION 256

typedef struct
{
  guint misplaced;          /* closing ones reported as missing, that stand at the end instead */
  const LvToken *after_run; /* the token after the last run of `)` that was looked along */
  LvDiagnostic *missing;    /* the last report of a missing one, or NULL */
} Notes;

static Notes *
notes_of (LvParser *parser)
{
  if (parser->recovery.notes == NULL)
    parser->recovery.notes = g_new0 (Notes, 1);
  return parser->recovery.notes;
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

static gboolean
starts_line (const LvParser *parser, const LvToken *token)
{
  return token->kind != LV_TOKEN_END
         && lv_token_starts_line (parser->tokens, parser->source, token);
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
skip_surplus (LvParser *parser)
{
  LvSpan span = parser->token->span;

  lv_advise (lv_parser_error (parser, span, _ ("this `%s` is one too many"),
                              lv_parser_text (parser, parser->token)),
             parser->source, span, _ ("remove it"), "");
  parser->recovery.unclosed += lv_parser_advance (parser)->kind == TOKEN_RP ? 1 : -1;
}

/* Whether a `)` comes too early for the form of `opener`: the line after it is still inside. */
static gboolean
closes_too_soon (LvParser *parser, const LvToken *opener)
{
  if (!lv_parser_at (parser, TOKEN_RP)
      || (parser->recovery.unclosed >= 0 && !is_outermost (parser, opener)))
    return FALSE;

  Notes *notes = notes_of (parser);

  notes->after_run = MAX (notes->after_run ?: parser->token, parser->token);
  while (notes->after_run->kind == TOKEN_RP)
    notes->after_run++;
  return starts_line (parser, notes->after_run)
         && indentation_of (parser, notes->after_run) > indentation_of (parser, opener);
}

/* One too few */

/* Whether the BLOCK of `opener` should have been closed before the current token. */
static gboolean
block_is_over (LvParser *parser, const LvToken *opener)
{
  if (parser->recovery.unclosed <= 0 || is_outermost (parser, opener)
      || !is_outside (parser, opener))
    return FALSE;

  /* Indentation says nothing in a block whose first statement is not indented. */
  const LvToken *first = lv_lisp_keyword (opener) + 1;

  return indentation_of (parser, first)
         > (starts_line (parser, first) ? indentation_of (parser, opener) : 0);
}

static gboolean
seems_unclosed (LvParser *parser, const LvToken *opener)
{
  if (lv_parser_at (parser, LV_TOKEN_END))
    return TRUE;
  if (parser->recovery.unclosed <= 0)
    return is_outside (parser, opener) && indentation_of (parser, opener) > 0;
  return is_outside (parser, opener)
         || (lv_parser_at (parser, TOKEN_LP)
             && (lv_lisp_forms[lv_lisp_keyword (opener)->kind].sort > SORT_STATEMENT
                 || !starts_line (parser, parser->token)));
}

/* Reports the `)` that is missing before the current token. Several that are missing in one place
 * are one mistake, with one fix. */
static void
report_missing (LvParser *parser, const LvToken *opener)
{
  Notes *notes = notes_of (parser);
  LvSpan last = parser->token[-1].span;
  LvDiagnostic *earlier = notes->missing;
  LvDiagnostic *error =
      lv_parser_error (parser, last, _ ("expected `)` to close the `(%s` of line %u"),
                       lv_parser_text (parser, lv_lisp_keyword (opener)), line_of (parser, opener));

  lv_diagnostic_hint (error, _ ("add a `)` here"));
  if (error != NULL)
    (notes->missing = error)->opener = opener->span;
  if (parser->recovery.unclosed-- <= 0)
    notes->misplaced++;
  else if (earlier != NULL && earlier->replacement != NULL && earlier->replaced.start == last.end)
    {
      g_autofree char *longer = g_strconcat (earlier->replacement, ")", NULL);

      lv_diagnostic_mend (earlier, earlier->replaced, longer);
    }
  else if (starts_line (parser, parser->token) || lv_parser_at (parser, LV_TOKEN_END))
    lv_diagnostic_mend (error, lv_span_at (last.end), ")");
}

/* Skips past the `)` that ends the form, or to where that seems to be missing. */
void
lv_lisp_skip_form (LvParser *parser, const LvToken *opener)
{
  int depth = 1;

  while (depth > 0 && !lv_parser_at (parser, LV_TOKEN_END)
         && !(parser->recovery.unclosed > 0 && is_outside (parser, opener)))
    {
      depth += lv_parser_at (parser, TOKEN_LP) - lv_parser_at (parser, TOKEN_RP);
      lv_parser_advance (parser);
    }
  parser->recovery.unclosed -= depth;
}

/* Sees that the parser finds a `)` next. One that starts a line may be meant for an outer form. */
static void
end_form (LvParser *parser, const LvToken *opener)
{
  if (lv_parser_at (parser, TOKEN_RP)
      && !(parser->recovery.unclosed > 0 && is_outside (parser, opener)))
    return;
  if (seems_unclosed (parser, opener))
    report_missing (parser, opener);
  else
    {
      lv_recovery_report (parser, TOKEN_RP, NULL, opener);
      lv_lisp_skip_form (parser, opener);
    }
  parser->recovery.imagined = TOKEN_RP;
}

/* The form has a `)` all the same if the program has one to spare. */
LvNode *
lv_lisp_read_unopened (LvParser *parser, const char *example)
{
  const LvToken *keyword = parser->token;
  gboolean is_closed = parser->recovery.unclosed < 0;
  LvDiagnostic *error = lv_parser_error (parser, keyword->span, _ ("`%s` needs a `(` before it"),
                                         lv_parser_text (parser, keyword));
  LvNode *node = lv_parser_open (parser, lv_lisp_forms[keyword->kind].node);

  lv_diagnostic_hint (error, _ ("write it as in `%s`"), example);
  lv_diagnostic_mend (is_closed ? error : NULL, lv_span_at (keyword->span.start), "(");
  parser->recovery.unclosed += is_closed;
  lv_lisp_parse_operands (parser, &lv_lisp_forms[keyword->kind],
                          &(LvSequence){ node, keyword, is_closed ? LV_AT_END : 0 });
  if (is_closed)
    lv_parser_expect_closing (parser, TOKEN_RP, keyword);
  return lv_parser_close (parser, node);
}

/* What follows the program is one mistake, and is read all the same for the tree's sake. */
static gboolean
has_leftovers (LvParser *parser, const LvSequence *program)
{
  while (lv_parser_at (parser, TOKEN_RP))
    if (program->count == 1 && notes_of (parser)->misplaced == 0)
      skip_surplus (parser);
    else
      notes_of (parser)->misplaced -= lv_parser_accept (parser, TOKEN_RP) && program->count == 1;
  if (program->count == 1 && !lv_parser_at (parser, LV_TOKEN_END))
    {
      g_autofree char *found =
          lv_abbreviate (lv_parser_text (parser, parser->token), LV_QUOTED_CHARACTERS);

      lv_diagnostic_hint (lv_parser_error (parser, parser->token->span,
                                           _ ("the program has ended, but `%s` follows it"), found),
                          _ ("a program is one statement; put several inside `(BLOCK …)`"));
    }
  return !lv_parser_at (parser, LV_TOKEN_END);
}

/* Each statement starts afresh after a mistake. */
gboolean
lv_lisp_resynchronise (LvParser *parser, LvSequence *sequence, gboolean goes_on)
{
  const LvToken *opener = sequence->opener;
  gboolean is_block = sequence->most == 0;

  while (opener != NULL && (goes_on || is_block) && closes_too_soon (parser, opener))
    skip_surplus (parser);
  if (opener == NULL && !goes_on)
    goes_on = has_leftovers (parser, sequence);
  else if (is_block && sequence->count > 0)
    goes_on = !lv_parser_at_any (parser, ONE (RP) | LV_AT_END) && !block_is_over (parser, opener);
  if (!goes_on && sequence->closers != 0)
    end_form (parser, opener);
  if (!goes_on || !lv_parser_at (parser, TOKEN_LP))
    return goes_on;
  if (is_block)
    lv_parser_resume (parser);
  while (parser->recovery.unclosed > 0 && parser->token[1].kind == TOKEN_LP)
    skip_surplus (parser);
  if (lv_lisp_forms[parser->token[1].kind].sort == SORT_STATEMENT
      && (opener == NULL || is_block
          || lv_lisp_forms[lv_lisp_keyword (opener)->kind].operands[sequence->count] == SORT_BLOCK))
    lv_parser_resume (parser);
  return TRUE;
}
