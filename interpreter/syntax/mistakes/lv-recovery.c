/* Syntax errors, and how a parser gets over them.
 *
 * After an error the parser is `recovering`, and reports nothing more. Its functions carry on and
 * return ERROR nodes, until the sequence that they are in skips to where its next statement starts,
 * and resumes. That is how one mistake gives one error. */
#include <glib/gi18n-lib.h>

#include "syntax/mistakes/lv-mistakes.h"
#include "text/lv-spelling.h"

/* A token that the parser has read as another kind. */
typedef struct
{
  LvToken *token;
  LvTokenKind kind;
} Original;

void
lv_recovery_start (LvParser *parser)
{
  const LvMistakes *mistakes = parser->mistakes;
  int unclosed = 0;

  for (const LvToken *token = parser->token; mistakes->opening != 0 && token->kind != LV_TOKEN_END;
       token++)
    unclosed += (token->kind == mistakes->opening) - (token->kind == mistakes->closing);
  parser->recovery = (LvRecovery){ .awaited = LV_AT_END, .unclosed = unclosed };
}

void
lv_recovery_finish (LvParser *parser)
{
  g_autoptr (GArray) originals = parser->recovery.originals;

  for (guint i = originals != NULL ? originals->len : 0; i > 0; i--)
    g_array_index (originals, Original, i - 1).token->kind =
        g_array_index (originals, Original, i - 1).kind;
  g_free (parser->recovery.notes);
}

void
lv_parser_read_as (LvParser *parser, LvTokenKind kind)
{
  Original original = { (LvToken *)parser->token, parser->token->kind };

  if (parser->recovery.originals == NULL)
    parser->recovery.originals = g_array_new (FALSE, FALSE, sizeof (Original));
  g_array_append_val (parser->recovery.originals, original);
  original.token->kind = kind;
}

/* Reporting */

/* Whether the current line has a lexical error, which makes its other tokens doubtful. */
static gboolean
line_is_spoilt (LvParser *parser)
{
  LvRecovery *recovery = &parser->recovery;
  const LvToken *token = parser->token;

  if (parser->diagnostics->counts[LV_PHASE_LEXICAL][LV_SEVERITY_ERROR] == 0
      || token->kind == LV_TOKEN_END)
    return FALSE;
  if (recovery->line_end != NULL && token < recovery->line_end)
    return recovery->line_is_spoilt;
  while (!lv_token_starts_line (parser->tokens, parser->source, token))
    token--;
  recovery->line_is_spoilt = FALSE;
  do
    recovery->line_is_spoilt |= token++->kind == LV_TOKEN_ERROR;
  while (
      token->kind != LV_TOKEN_END
      && (token <= parser->token || !lv_token_starts_line (parser->tokens, parser->source, token)));
  recovery->line_end = token;
  return recovery->line_is_spoilt;
}

/* Whether the current token is being read as another, which may fit no better. */
static gboolean
was_mended (const LvParser *parser)
{
  const GArray *originals = parser->recovery.originals;

  return originals != NULL
         && g_array_index (originals, Original, originals->len - 1).token == parser->token;
}

/* Starts recovering, and returns whether the error that makes it do so is a new one. */
static gboolean
stumble (LvParser *parser)
{
  gboolean is_new = !parser->recovering && !lv_parser_at_any (parser, parser->recovery.excused)
                    && !lv_diagnostics_are_full (parser->diagnostics, LV_PHASE_SYNTAX)
                    && !lv_parser_at (parser, LV_TOKEN_ERROR) && !was_mended (parser)
                    && !line_is_spoilt (parser);

  parser->recovering = TRUE;
  if (parser->recorder != NULL)
    lv_parser_record (parser, LV_PARSE_FAIL, NULL);
  return is_new;
}

LvDiagnostic *
lv_parser_error (LvParser *parser, LvSpan span, const char *format, ...)
{
  LvDiagnostic *error = NULL;
  va_list arguments;

  va_start (arguments, format);
  if (stumble (parser))
    error = lv_diagnostics_add (parser->diagnostics, LV_SEVERITY_ERROR, LV_PHASE_SYNTAX, span,
                                format, arguments);
  va_end (arguments);
  return error;
}

void
lv_parser_resume (LvParser *parser)
{
  parser->recovering = parser->too_deep;
}

LvSpan
lv_parser_error_span (const LvParser *parser)
{
  const LvToken *token = parser->token;

  while (token->span.start == token->span.end && token > parser->tokens->items)
    token--;
  return token->span.start < token->span.end ? token->span : lv_span_at (0);
}

/* Returns a new description, such as "`x`" or "the end of the line". */
static char *
describe (const LvParser *parser, LvTokenKind kind, const LvToken *token)
{
  const LvTokenInfo *info = lv_lexicon_info (parser->tokens->lexicon, kind);
  gboolean has_text = token != NULL && token->span.start < token->span.end;

  if (!has_text && info->spelling == NULL)
    return g_strdup (_ (info->description));

  g_autofree char *text = lv_abbreviate (has_text ? lv_parser_text (parser, token) : info->spelling,
                                         LV_QUOTED_CHARACTERS);

  return g_strdup_printf ("`%s`", text);
}

char *
lv_site_describe_found (const LvSite *site)
{
  return describe (site->parser, site->found->kind, site->found);
}

/* Returns the new words for what was expected. Beside a kind, the phrase says where it belongs. */
static char *
describe_expected (const LvSite *site)
{
  if (site->expected == LV_TOKEN_ERROR)
    return g_strdup (_ (site->phrase));

  g_autofree char *kind = describe (site->parser, site->expected, NULL);

  if (site->opener == NULL)
    return g_strconcat (kind, " ", _ (site->phrase), NULL);
  return g_strdup_printf (_ ("%s to close the `%s` of line %u"), kind,
                          lv_parser_text (site->parser, site->opener),
                          lv_source_line_at (site->source, site->opener->span.start));
}

void
lv_site_report (LvSite *site)
{
  LvParser *parser = site->parser;

  site->found = parser->token;
  if (parser->recovery.excused & LV_TOKEN_BIT (site->expected))
    parser->recovering = TRUE;
  if (!stumble (parser))
    return;

  g_autofree char *expected = describe_expected (site);
  g_autofree char *found = lv_site_describe_found (site);

  site->error =
      lv_diagnostics_error (parser->diagnostics, LV_PHASE_SYNTAX, lv_parser_error_span (parser),
                            _ ("expected %s, but found %s"), expected, found);
  if (site->opener != NULL)
    site->error->opener = site->opener->span;
  lv_site_explain (site);
}

static LvSite
site_of (LvParser *parser, LvTokenKind expected, const char *phrase, const LvToken *opener)
{
  return (LvSite){ parser->mistakes, parser->source, parser->tokens, parser,       NULL,
                   expected,         phrase,         opener,         parser->token };
}

void
lv_recovery_report (LvParser *parser, LvTokenKind kind, const char *context, const LvToken *opener)
{
  LvSite site = site_of (parser, kind, context, opener);

  lv_site_report (&site);
}

LvNode *
lv_parser_stand_in (LvParser *parser)
{
  return lv_tree_new_node (parser->tree, LV_NODE_ERROR, "?", lv_span_at (parser->read_up_to));
}

LvNode *
lv_parser_open_error (LvParser *parser)
{
  return lv_parser_open_labelled (parser, LV_NODE_ERROR, "?");
}

LvNode *
lv_parser_missing (LvParser *parser, const char *phrase)
{
  LvSite site = site_of (parser, LV_TOKEN_ERROR, phrase, NULL);
  LvNode *misfit = NULL;

  if (parser->mistakes->read_misfit != NULL)
    misfit = parser->mistakes->read_misfit (&site);
  else
    lv_site_report (&site);
  return misfit ?: lv_parser_stand_in (parser);
}

/* Within a statement */

/* Where the expected token stands after all, a little further on; or NULL. A closing bracket must
 * be on the same line, and any other token in the same statement. */
static const LvToken *
seek (const LvSite *site)
{
  const LvMistakes *mistakes = site->mistakes;
  LvTokenSet stops =
      site->opener != NULL ? LV_AT_END : LV_AT_END | mistakes->stops | mistakes->keywords;
  const LvToken *token = site->parser->token;
  int depth = 0;

  for (int passed = 0; passed < LV_MOST_TOKENS_SEARCHED; passed++, token++)
    {
      if (site->opener != NULL && lv_token_starts_line (site->tokens, site->source, token))
        return NULL;
      if (token->kind == site->expected && depth-- == 0)
        return token;
      if (lv_token_is_any (token, stops))
        return NULL;
      depth += site->opener != NULL && token->kind == site->opener->kind;
    }
  return NULL;
}

gboolean
lv_recovery_miss (LvParser *parser, LvTokenKind kind, const char *context, const LvToken *opener)
{
  LvSite site = site_of (parser, kind, context, opener);

  lv_site_report (&site);

  const LvToken *ahead = (parser->mistakes->sought & LV_TOKEN_BIT (kind)) ? seek (&site) : NULL;

  while (ahead != NULL && parser->token < ahead)
    lv_parser_advance (parser);
  if (lv_parser_accept (parser, kind))
    return TRUE;
  parser->recovery.lacks_assignment |= kind == parser->mistakes->assignment;
  return FALSE;
}

/* Between statements */

gboolean
lv_parser_at_statement (const LvParser *parser)
{
  const LvMistakes *mistakes = parser->mistakes;
  const LvToken *next = lv_parser_peek (parser, 1);
  gboolean is_assigned = next->kind != LV_TOKEN_END && next->kind == mistakes->assignment;

  gboolean is_placed =
      lv_token_is_any (lv_parser_peek (parser, -1), mistakes->before_statement | LV_AT_END);

  /* A name may as well be an operand, so it needs two of the three signs of a statement. */
  if (parser->token->category == LV_CATEGORY_NAME && mistakes->after_name != 0)
    return is_placed + lv_token_is_any (next, mistakes->after_name)
               + lv_token_starts_line (parser->tokens, parser->source, parser->token)
           >= 2;
  return (is_placed && lv_parser_at_any (parser, mistakes->starts ?: ~(LvTokenSet)0))
         || (lv_parser_at_any (parser, mistakes->keywords) && (is_placed || !is_assigned));
}

gboolean
lv_parser_skip_statement (LvParser *parser, LvParseFunc parse_block)
{
  LvSequence *sequence = parser->sequence;

  while (!lv_parser_at_any (parser, parser->recovery.awaited)
         || parser->token->category == LV_CATEGORY_COMMENT)
    {
      parser->recovering = TRUE;
      if (parser->token->category == LV_CATEGORY_COMMENT)
        lv_parser_advance (parser);
      else if (parse_block != NULL && lv_parser_at (parser, parser->mistakes->opening)
               && parser->recovery.unclosed <= 0)
        lv_node_add (sequence->node, parse_block (parser));
      else if (!lv_sequence_is_stuck (sequence, parser->token) && lv_parser_at_statement (parser))
        {
          lv_parser_resume (parser);
          return TRUE;
        }
      else
        lv_parser_advance (parser);
    }
  return FALSE;
}

gboolean
lv_resynchronise (LvParser *parser, LvSequence *sequence, gboolean goes_on)
{
  if (!parser->recovering && !goes_on && !lv_parser_at_any (parser, parser->recovery.awaited))
    lv_parser_expect (parser, sequence->separator, N_ ("between two statements"));
  return parser->recovering ? lv_parser_skip_statement (parser, NULL) : goes_on;
}

/* Such a block has a closing bracket if the program has one to spare, or if the opening one only
 * comes late. If not, it is taken to hold one statement. */
gboolean
lv_recovery_ends_block (LvParser *parser, LvSequence *sequence)
{
  const LvMistakes *mistakes = parser->mistakes;

  if (sequence->opener == NULL || sequence->opener->kind == mistakes->opening
      || sequence->closers != LV_TOKEN_BIT (mistakes->closing))
    return FALSE;
  if (parser->recovery.unclosed < 0 || lv_parser_accept (parser, mistakes->opening))
    {
      parser->recovery.unclosed += parser->recovery.unclosed < 0;
      parser->recovering = TRUE;
      sequence->opener = NULL;
      return FALSE;
    }
  if (sequence->count == 0 && lv_parser_at_statement (parser)
      && !lv_parser_at_any (parser, parser->recovery.awaited))
    return FALSE;
  parser->recovery.imagined = mistakes->closing;
  return TRUE;
}

/* A statement that starts with a name is only guessed to be an assignment. Without its sign it is
 * more likely something else, so the tree does not show it as one. */
static void
withdraw_assignment (LvParser *parser, const LvSequence *sequence)
{
  LvNode *last = sequence->node->last_child;

  if (last != NULL && last->kind == LV_NODE_ASSIGN
      && last->span.start == sequence->start->span.start)
    *last = (LvNode){ LV_NODE_ERROR, 1, last->id, last->span, "?", .parent = last->parent };
  parser->recovery.lacks_assignment = FALSE;
}

gboolean
lv_recovery_next (LvParser *parser, LvSequence *sequence, gboolean goes_on)
{
  if (parser->recovery.lacks_assignment && sequence->count > 0)
    withdraw_assignment (parser, sequence);
  return (parser->mistakes->resynchronise ?: lv_resynchronise) (parser, sequence, goes_on);
}
