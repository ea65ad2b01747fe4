#include "syntax/lv-parser.h"

#include <glib/gi18n-lib.h>

#include "syntax/mistakes/lv-mistakes.h"

LvTree *
lv_parse (LvParser *parser, LvParseFunc parse)
{
  parser->token = parser->statement = parser->tokens->items;
  parser->tree = lv_tree_new (parser->tokens->symbols);
  lv_recovery_start (parser);
  parser->tree->root = parse (parser);
  lv_recovery_finish (parser);
  return parser->tree;
}

static void
record_step (LvParser *parser, LvParseStep step)
{
  step.token = parser->token;
  step.n_nodes = parser->tree->n_nodes;
  if (!parser->recorder->record (parser->recorder->data, parser, &step)
      || step.action == LV_PARSE_FAIL)
    parser->recorder = NULL;
}

void
lv_parser_record (LvParser *parser, LvParseAction action, const char *rule)
{
  record_step (parser, (LvParseStep){ action, .rule = rule });
}

/* Reading tokens */

const char *
lv_parser_text (const LvParser *parser, const LvToken *token)
{
  return lv_tokens_text (parser->tokens, token);
}

static inline const LvToken *
take (LvParser *parser, LvParseAction action)
{
  const LvToken *token = parser->token;

  if (token->kind == LV_TOKEN_END)
    return token;
  if (G_UNLIKELY (parser->recorder != NULL))
    lv_parser_record (parser, action, NULL);
  parser->token++;
  if (token->span.end > token->span.start)
    parser->read_up_to = token->span.end;
  return token;
}

const LvToken *
lv_parser_advance (LvParser *parser)
{
  return take (parser, LV_PARSE_TAKE);
}

gboolean
lv_parser_expect (LvParser *parser, LvTokenKind kind, const char *context)
{
  return lv_parser_accept (parser, kind) || lv_recovery_miss (parser, kind, context, NULL);
}

const LvToken *
lv_parser_expect_opening (LvParser *parser, LvTokenKind kind, const char *context)
{
  const LvToken *found = parser->token;

  return lv_parser_expect (parser, kind, context) ? parser->token - 1 : found;
}

gboolean
lv_parser_expect_closing (LvParser *parser, LvTokenKind kind, const LvToken *opener)
{
  if (G_LIKELY (parser->recovery.imagined != kind))
    return lv_parser_accept (parser, kind) || lv_recovery_miss (parser, kind, NULL, opener);
  parser->recovery.imagined = 0;
  return TRUE;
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
lv_parser_open_bracket (LvParser *parser, LvTokenKind kind, const char *context)
{
  check_depth (parser, ++parser->open_brackets);
  return lv_parser_expect_opening (parser, kind, context);
}

gboolean
lv_parser_close_bracket (LvParser *parser, LvTokenKind kind, const LvToken *opener)
{
  parser->open_brackets--;
  return lv_parser_expect_closing (parser, kind, opener);
}

/* Building nodes */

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
lv_parser_open_around (LvParser *parser, LvNodeKind kind, const char *label, LvNode *first)
{
  check_depth (parser, parser->open_nodes + 1 + first->height);

  LvNode *node = lv_parser_open_labelled (parser, kind, label);

  lv_node_add (node, first);
  if (G_UNLIKELY (parser->recorder != NULL))
    lv_parser_record (parser, LV_PARSE_WRAP, NULL);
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
lv_parser_variable (LvParser *parser, LvTokenKind kind, const char *context)
{
  if (lv_parser_at (parser, kind))
    return lv_parser_leaf (parser, LV_NODE_VARIABLE);
  lv_recovery_report (parser, kind, context, NULL);
  return lv_parser_stand_in (parser);
}

LvNode *
lv_parser_boolean (LvParser *parser, gboolean value)
{
  LvNode *node = lv_parser_leaf (parser, LV_NODE_BOOLEAN);

  node->integer = value;
  return node;
}

LvNode *
lv_parser_prefix (LvParser *parser, LvNodeKind kind, LvParseFunc operand)
{
  LvNode *node = lv_parser_open (parser, kind);

  lv_node_add (node, operand (parser));
  return lv_parser_close (parser, node);
}

LvNode *
lv_parser_enclosed (LvParser *parser, LvParseFunc inner, LvTokenKind closing)
{
  const LvToken *opener = lv_parser_open_bracket (parser, parser->token->kind, NULL);
  LvNode *node = inner (parser);

  lv_parser_close_bracket (parser, closing, opener);
  return node;
}

LvNode *
lv_parser_parenthesized (LvParser *parser, LvParseFunc inner, LvTokenKind closing)
{
  guint32 start = parser->token->span.start;
  LvNode *node = lv_parser_enclosed (parser, inner, closing);

  node->span = (LvSpan){ MIN (start, node->span.start), parser->read_up_to };
  return node;
}

/* If one of `operators` comes next, reads it and its right operand, and wraps `*left`. */
static gboolean
extend (LvParser *parser, LvNode **left, const LvOperator *operators, LvParseFunc operand)
{
  for (const LvOperator *candidate = operators; candidate->token != 0; candidate++)
    if (lv_parser_at (parser, candidate->token))
      {
        LvNode *node = lv_parser_open_around (parser, candidate->node,
                                              lv_parser_text (parser, parser->token), *left);

        node->builtin = candidate->builtin;
        lv_parser_advance (parser);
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

/* Sequences */

/* What the grammar alone says. */
static gboolean
has_next (LvParser *parser, const LvSequence *sequence)
{
  if (sequence->count < sequence->least || sequence->starts != 0)
    return TRUE;
  if (sequence->most != 0)
    return sequence->count < sequence->most;
  if (sequence->separator == 0)
    return !lv_parser_at_any (parser, parser->recovery.awaited);
  return sequence->count == 0
         || (!parser->recovering && lv_parser_accept (parser, sequence->separator));
}

gboolean
lv_parser_next (LvParser *parser, LvSequence *sequence)
{
  if (sequence->count == 0)
    {
      sequence->outer = parser->sequence;
      sequence->outer_awaited = parser->recovery.awaited;
      parser->sequence = sequence;
      parser->recovery.awaited |= sequence->closers;
    }
  if (lv_recovery_ends_block (parser, sequence)
      || !lv_recovery_next (parser, sequence, has_next (parser, sequence))
      || (sequence->starts != 0 && !lv_parser_at_any (parser, sequence->starts)))
    {
      parser->sequence = sequence->outer;
      parser->recovery.awaited = sequence->outer_awaited;
      return FALSE;
    }
  sequence->count++;
  sequence->start = parser->statement = parser->token;
  sequence->start_kind = parser->token->kind;
  return TRUE;
}

/* Tolerated forms */

void
lv_parser_tolerate (LvParser *parser, const char *message, const char *hint)
{
  LvSpan span = take (parser, LV_PARSE_TOLERATE)->span;

  lv_advise (
      lv_diagnostics_tolerate (parser->diagnostics, LV_PHASE_SYNTAX, span, "%s", _ (message)),
      parser->source, span, _ (hint), "");
}

void
lv_parser_excuse (LvParser *parser, LvTokenKind kind)
{
  if (parser->recorder != NULL)
    record_step (parser, (LvParseStep){ LV_PARSE_EXCUSE, kind });
}
