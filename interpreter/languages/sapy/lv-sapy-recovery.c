/* How Sapy's parser finds its footing after a mistake, so that each mistake gives one error. */

#include <glib/gi18n-lib.h>
#include <string.h>

#include "languages/sapy/lv-sapy-parser.h"

/* Notes whether the line of the current token has a lexical error. */
static void
inspect_line (const LvParser *parser, LvSapyState *state)
{
  const LvToken *token = parser->token;

  state->line_is_spoiled = FALSE;
  for (; token->kind != TOKEN_EOL && token->kind != LV_TOKEN_END; token++)
    state->line_is_spoiled |= token->kind == LV_TOKEN_ERROR;
  state->line_end = token;
}

void
lv_sapy_resume (LvParser *parser)
{
  LvSapyState *state = lv_sapy_state (parser);

  lv_parser_resume (parser);
  if (parser->diagnostics->counts[LV_PHASE_LEXICAL][LV_SEVERITY_ERROR] == 0)
    return;
  if (state->line_end == NULL || parser->token > state->line_end)
    inspect_line (parser, state);
  parser->recovering |= state->line_is_spoiled && parser->token < state->line_end;
}

gboolean
lv_sapy_at_body_end (const LvParser *parser)
{
  LvTokenSet awaited = lv_sapy_state (parser)->awaited;

  if (awaited != 0 && lv_parser_at_any (parser, ONLY (FUNZIONE) | ONLY (END)))
    return (LV_TOKEN_BIT (lv_sapy_closer_meant (parser)) & awaited) != 0;
  return lv_parser_at_any (parser, awaited | LV_TOKEN_BIT (LV_TOKEN_END));
}

gboolean
lv_sapy_next_line_continues (const LvParser *parser)
{
  LvTokenSet allowed = RANGE (INTERO, VARIABILE) | RANGE (DIVERSO, RIGHT_PAR) | RANGE (AND, NOT);
  const LvToken *token = lv_parser_peek (parser, 1);

  if (!lv_sapy_is_one_of (token, OPERAND_STARTS))
    return FALSE;
  while (lv_sapy_is_one_of (token, allowed))
    token++;
  return token->kind == TOKEN_EOL;
}

/* Whether the current token separates statements, as the `:` of a `:=` does not. */
static gboolean
at_separator (const LvParser *parser)
{
  return lv_parser_at (parser, TOKEN_EOL)
         || (lv_parser_at (parser, TOKEN_DUEPUNTI) && parser->token[1].kind != TOKEN_UGUALE);
}

/* The words of a comment may look like keywords, and so may those of one that starts with `//`. */
static gboolean
at_comment (const LvParser *parser)
{
  if (!lv_parser_at (parser, TOKEN_DIVISO))
    return lv_parser_at (parser, TOKEN_REM);
  return lv_parser_peek (parser, 1)->kind == TOKEN_DIVISO
         || lv_parser_peek (parser, -1)->kind == TOKEN_DIVISO;
}

static void
skip_token (LvParser *parser)
{
  LvSapyState *state = lv_sapy_state (parser);

  /* A construct that is skipped leaves no telling what the later closers belong to. */
  if (lv_parser_at_any (parser, BODY_OPENERS))
    state->excuses_missing = state->excuses_stray = TRUE;
  if (at_comment (parser))
    lv_parser_skip_to (parser, ONLY (EOL));
  else
    lv_parser_advance (parser);
}

void
lv_sapy_skip_statement (LvParser *parser)
{
  LvTokenSet unfinished = RANGE (UGUALE, LEFT_PAR) | RANGE (AND, NOT) | ONLY (PRINT);
  gboolean breaks_off = lv_parser_at (parser, TOKEN_EOL)
                        && lv_sapy_is_one_of (lv_parser_peek (parser, -1), unfinished);

  if (breaks_off && lv_sapy_next_line_continues (parser))
    lv_parser_advance (parser);
  while (!at_separator (parser) && !lv_sapy_at_body_end (parser))
    skip_token (parser);
}

static void
report_stray_closer (LvParser *parser)
{
  LvSapyState *state = lv_sapy_state (parser);
  LvSpan span = parser->token->span;
  LvDiagnostic *error;

  parser->recovering |= state->excuses_stray;
  if (lv_parser_at (parser, TOKEN_NEXT))
    error = lv_parser_error (parser, span, _ ("this `NEXT` closes no `FOR` or `WHILE`"));
  else if (lv_parser_at (parser, TOKEN_ENDIF))
    error = lv_parser_error (parser, span, _ ("this `ENDIF` closes no `IF`"));
  else
    error = lv_parser_error (parser, span, _ ("this `ELSE` belongs to no `IF`"));
  lv_diagnostic_hint (error,
                      lv_parser_at (parser, TOKEN_ELSE)
                          ? _ ("an `IF` has at most one `ELSE`, before its `ENDIF`")
                          : _ ("each `IF` ends with one `ENDIF`, each loop with one `NEXT`"));

  /* An ELSE brings an ENDIF with it, and a closer may stand where the other kind was meant. */
  if (lv_parser_at (parser, TOKEN_ELSE))
    state->excuses_stray = TRUE;
  else if (state->awaited != 0)
    state->excuses_missing = TRUE;
}

LvNode *
lv_sapy_reject_statement (LvParser *parser)
{
  guint32 start = parser->token->span.start;

  if (lv_parser_at_any (parser, BODY_CLOSERS))
    report_stray_closer (parser);

  LvNode *node = lv_parser_missing (parser, N_ ("a statement"));

  skip_token (parser);
  lv_sapy_skip_statement (parser);
  node->span = (LvSpan){ start, lv_parser_peek (parser, -1)->span.end };
  return node;
}

void
lv_sapy_skip_head (LvParser *parser)
{
  LvTokenSet beyond = STATEMENT_KEYWORDS | BODY_CLOSERS | LV_TOKEN_BIT (LV_TOKEN_END);
  const LvToken *ahead = parser->token;

  while (!lv_sapy_is_one_of (ahead, BODY_OPENERS | beyond))
    ahead++;
  if (lv_sapy_is_one_of (ahead, BODY_OPENERS))
    {
      lv_parser_skip_to (parser, BODY_OPENERS);
      lv_parser_advance (parser);
    }
  else
    while (!at_separator (parser) && !lv_parser_at_any (parser, beyond))
      skip_token (parser);
}

/* Offers to put an ENDIF before the current NEXT: on a line of its own, indented like `opener`, if
 * the NEXT starts a line. */
static void
mend_with_endif (const LvParser *parser, LvDiagnostic *warning, const LvToken *opener)
{
  const LvSource *source = parser->source;
  LvSpan line = lv_source_line_span (source, lv_source_line_at (source, opener->span.start));
  const char *margin = lv_source_text (source) + line.start;
  g_autofree char *own_line = g_strdup_printf ("\n%.*sENDIF", (int)strspn (margin, " \t"), margin);

  if (parser->token[-1].kind == TOKEN_EOL)
    lv_diagnostic_mend (warning, parser->token[-1].span, own_line);
  else
    lv_diagnostic_mend (warning, lv_span_at (parser->token->span.start), "ENDIF ");
}

static void
tolerate_open_if (const LvParser *parser, const LvToken *opener)
{
  LvDiagnostic *warning =
      lv_diagnostics_tolerate (parser->diagnostics, LV_PHASE_SYNTAX, opener->span,
                               _ ("this `IF` has no `ENDIF`, so the `NEXT` of line %u closes it"),
                               lv_source_line_at (parser->source, parser->token->span.start));

  lv_diagnostic_hint (warning, _ ("write `ENDIF` before that `NEXT`"));
  if (warning != NULL)
    mend_with_endif (parser, warning, opener);
}

/* Reports and reads a slip for `closer`, such as `WEND` or `END IF`. It is only a guess, so the
 * real closer may still come. */
static void
take_slip (LvParser *parser, LvTokenKind closer, const LvToken *opener)
{
  lv_parser_expect_closing (parser, closer, opener);
  lv_sapy_state (parser)->excuses_stray = TRUE;
  if (lv_parser_advance (parser)->kind == TOKEN_END)
    lv_parser_advance (parser);
}

void
lv_sapy_miss_closer (LvParser *parser, LvTokenKind closer, const LvToken *opener)
{
  LvSapyState *state = lv_sapy_state (parser);

  if (lv_sapy_closer_meant (parser) == closer)
    take_slip (parser, closer, opener);
  else if (state->excuses_missing)
    return;
  else if (closer == TOKEN_ENDIF && lv_parser_at (parser, TOKEN_NEXT))
    tolerate_open_if (parser, opener);
  else
    {
      lv_parser_expect_closing (parser, closer, opener);
      lv_sapy_resume (parser);
      state->excuses_stray = TRUE;
    }
}
