#include "syntax/lv-parser.h"

#include <glib/gi18n-lib.h>

#include "text/lv-limits.h"
#include "text/lv-spelling.h"

LvTree *
lv_parse (const LvSource *source, const LvTokens *tokens, LvParseFunc parse,
          struct LvExtensions *extensions, LvDiagnostics *diagnostics)
{
  LvParser parser = {
    .token = tokens->items,
    .tokens = tokens,
    .source = source,
    .tree = lv_tree_new (tokens->symbols),
    .diagnostics = diagnostics,
    .extensions = extensions,
  };

  parser.tree->root = parse (&parser);
  return parser.tree;
}

const LvToken *
lv_parser_peek (const LvParser *parser, int distance)
{
  gssize index = (parser->token - parser->tokens->items) + distance;
  gssize length = parser->tokens->length;

  return &parser->tokens->items[index >= 0 && index < length ? index : length];
}

const char *
lv_parser_text (const LvParser *parser, const LvToken *token)
{
  return lv_tokens_text (parser->tokens, token);
}

const LvToken *
lv_parser_advance (LvParser *parser)
{
  const LvToken *token = parser->token;

  if (token->kind != LV_TOKEN_END)
    parser->token++;
  if (token->span.end > token->span.start)
    parser->read_up_to = token->span.end;
  return token;
}

LvSpan
lv_parser_error_span (const LvParser *parser)
{
  const LvToken *token = parser->token;

  while (token->span.start == token->span.end && token > parser->tokens->items)
    token--;
  return token->span.start < token->span.end ? token->span : lv_span_at (0);
}

LvDiagnostic *
lv_parser_error (LvParser *parser, LvSpan span, const char *format, ...)
{
  LvDiagnostic *error = NULL;
  va_list arguments;

  va_start (arguments, format);
  if (!parser->recovering && !lv_parser_at (parser, LV_TOKEN_ERROR))
    error = lv_diagnostics_add (parser->diagnostics, LV_SEVERITY_ERROR, LV_PHASE_SYNTAX, span,
                                format, arguments);
  va_end (arguments);
  parser->recovering = TRUE;
  return error;
}

static char *
describe_kind (const LvParser *parser, LvTokenKind kind)
{
  const LvTokenInfo *info = lv_lexicon_info (parser->tokens->lexicon, kind);

  return info->spelling != NULL ? g_strdup_printf ("`%s`", info->spelling)
                                : g_strdup (_ (info->description));
}

char *
lv_parser_describe (const LvParser *parser, const LvToken *token)
{
  if (token->span.start == token->span.end)
    return describe_kind (parser, token->kind);

  g_autofree char *text = lv_abbreviate (lv_parser_text (parser, token), LV_QUOTED_CHARACTERS);

  return g_strdup_printf ("`%s`", text);
}

/* Whether an error here would go unreported; if so, it is not worth wording. */
static gboolean
fails_quietly (LvParser *parser)
{
  if (parser->diagnostics->counts[LV_PHASE_SYNTAX][LV_SEVERITY_ERROR] >= parser->diagnostics->limit)
    parser->recovering = TRUE;
  return parser->recovering;
}

/* Reports that the current token is not `what`, and lets the language explain. */
static void
report_unexpected (LvParser *parser, const char *what, LvTokenKind kind, const LvToken *opener)
{
  g_autofree char *found = lv_parser_describe (parser, parser->token);
  LvDiagnostic *error = lv_parser_error (parser, lv_parser_error_span (parser),
                                         _ ("expected %s, but found %s"), what, found);

  if (error != NULL && opener != NULL)
    error->opener = opener->span;
  if (error != NULL && parser->explain != NULL)
    parser->explain (parser, error, kind);
}

gboolean
lv_parser_expect (LvParser *parser, LvTokenKind kind, const char *context)
{
  if (lv_parser_accept (parser, kind))
    return TRUE;
  if (fails_quietly (parser))
    return FALSE;

  g_autofree char *wanted = describe_kind (parser, kind);
  g_autofree char *what = g_strconcat (wanted, " ", _ (context), NULL);

  report_unexpected (parser, what, kind, NULL);
  return FALSE;
}

gboolean
lv_parser_expect_closing (LvParser *parser, LvTokenKind kind, const LvToken *opener)
{
  if (lv_parser_accept (parser, kind))
    return TRUE;
  if (fails_quietly (parser))
    return FALSE;

  g_autofree char *wanted = describe_kind (parser, kind);
  g_autofree char *what = g_strdup_printf (_ ("%s to close the `%s` of line %u"), wanted,
                                           lv_parser_text (parser, opener),
                                           lv_source_line_at (parser->source, opener->span.start));

  report_unexpected (parser, what, kind, opener);
  return FALSE;
}

LvNode *
lv_parser_missing (LvParser *parser, const char *what)
{
  if (!fails_quietly (parser))
    report_unexpected (parser, _ (what), LV_TOKEN_ERROR, NULL);
  return lv_tree_new_node (parser->tree, LV_NODE_ERROR, "?", lv_span_at (parser->read_up_to));
}

void
lv_parser_skip_to (LvParser *parser, LvTokenSet kinds)
{
  while (!lv_parser_at_any (parser, kinds | LV_TOKEN_BIT (LV_TOKEN_END)))
    lv_parser_advance (parser);
}

void
lv_parser_resume (LvParser *parser)
{
  parser->recovering = parser->too_deep;
}

/* Past the depth limit the parser jumps to the end, so every function in progress returns. */
static void
check_depth (LvParser *parser, guint depth)
{
  if (depth <= LV_MAX_DEPTH || parser->too_deep)
    return;
  lv_diagnostic_hint (lv_parser_error (parser, lv_parser_error_span (parser),
                                       _ ("the program nests deeper than the limit of %d levels"),
                                       LV_MAX_DEPTH),
                      _ ("each operator of a chain is a level too; split it into statements"));
  parser->too_deep = TRUE;
  parser->token = &parser->tokens->items[parser->tokens->length];
}

const LvToken *
lv_parser_open_bracket (LvParser *parser)
{
  const LvToken *opener = parser->token;

  check_depth (parser, ++parser->open_brackets);
  lv_parser_advance (parser);
  return opener;
}

gboolean
lv_parser_close_bracket (LvParser *parser, LvTokenKind kind, const LvToken *opener)
{
  parser->open_brackets--;
  return lv_parser_expect_closing (parser, kind, opener);
}

LvNode *
lv_parser_open_labelled (LvParser *parser, LvNodeKind kind, const char *label)
{
  LvNode *node = lv_tree_new_node (parser->tree, kind, label, parser->token->span);

  check_depth (parser, ++parser->open_nodes);
  return node;
}

LvNode *
lv_parser_open (LvParser *parser, LvNodeKind kind)
{
  LvNode *node = lv_parser_open_labelled (parser, kind, lv_parser_text (parser, parser->token));

  lv_parser_advance (parser);
  return node;
}

LvNode *
lv_parser_open_after (LvParser *parser, LvNodeKind kind, LvNode *first)
{
  check_depth (parser, parser->open_nodes + 1 + first->height);

  LvNode *node = lv_parser_open (parser, kind);

  lv_node_add (node, first);
  return node;
}

LvNode *
lv_parser_close (LvParser *parser, LvNode *node)
{
  parser->open_nodes--;
  node->span.end = parser->read_up_to;
  node->span.start = MIN (node->span.start, node->span.end);
  if (node->first_child != NULL)
    node->span.start = MIN (node->span.start, node->first_child->span.start);
  return node;
}

/* The lexer has seen that the number fits, so this can do without g_ascii_strtoll()'s slow checks.
 */
static gint64
integer_value (const char *text)
{
  gboolean is_negative = text[0] == '-';
  guint64 value = 0;

  for (text += is_negative; g_ascii_isdigit (*text); text++)
    value = 10 * value + (*text - '0');
  return (gint64)(is_negative ? -value : value);
}

LvNode *
lv_parser_leaf (LvParser *parser, LvNodeKind kind)
{
  LvSymbol symbol = parser->token->symbol;
  LvNode *node = lv_parser_open (parser, kind);

  if (kind == LV_NODE_INTEGER)
    node->integer = integer_value (node->label);
  else
    node->symbol = symbol;
  return lv_parser_close (parser, node);
}

LvNode *
lv_parser_boolean (LvParser *parser, gboolean value)
{
  LvNode *node = lv_parser_leaf (parser, LV_NODE_BOOLEAN);

  node->integer = value;
  return node;
}

LvNode *
lv_parser_parenthesized (LvParser *parser, LvParseFunc inner, LvTokenKind closing)
{
  const LvToken *opener = lv_parser_open_bracket (parser);
  LvNode *node = inner (parser);

  lv_parser_close_bracket (parser, closing, opener);
  node->span = (LvSpan){ MIN (opener->span.start, node->span.start), parser->read_up_to };
  return node;
}

/* If one of `operators` comes next, reads it and its right operand, and wraps `*left`. */
static gboolean
extend (LvParser *parser, LvNode **left, const LvOperator *operators, LvParseFunc operand)
{
  for (const LvOperator *candidate = operators; candidate->token != 0; candidate++)
    if (lv_parser_at (parser, candidate->token))
      {
        LvNode *node = lv_parser_open_after (parser, candidate->node, *left);

        lv_node_add (node, operand (parser));
        *left = lv_parser_close (parser, node);
        return TRUE;
      }
  return FALSE;
}

LvNode *
lv_parser_chain (LvParser *parser, const LvOperator *operators, LvParseFunc operand)
{
  LvNode *left = operand (parser);

  while (extend (parser, &left, operators, operand))
    ;
  return left;
}

LvNode *
lv_parser_single (LvParser *parser, const LvOperator *operators, LvParseFunc operand)
{
  LvNode *left = operand (parser);

  extend (parser, &left, operators, operand);
  return left;
}
