/* The part of Repeat's parser that reads expressions, a function for each level of precedence. */
#include <glib/gi18n-lib.h>

#include "languages/repeat/lv-repeat-private.h"

static LvNode *parse_negation (LvParser *parser);

LvNode *
lv_repeat_parse_enclosed (LvParser *parser, LvParseFunc inner, LvTokenKind closing)
{
  const LvToken *opener = lv_parser_open_bracket (parser);
  LvNode *node = inner (parser);

  if (!lv_parser_close_bracket (parser, closing, opener))
    lv_repeat_skip_enclosed (parser, closing);
  return node;
}

LvNode *
lv_repeat_parse_name (LvParser *parser)
{
  if (lv_parser_at (parser, TOKEN_ID))
    return lv_parser_leaf (parser, LV_NODE_VARIABLE);
  return lv_parser_missing (parser, N_ ("a name"));
}

/* place = ID ["[" e "]"] */
LvNode *
lv_repeat_parse_place (LvParser *parser)
{
  if (parser->token[1].kind != TOKEN_OPEN_BRACKET)
    return lv_repeat_parse_name (parser);

  LvNode *cell = lv_parser_open_labelled (parser, LV_NODE_INDEX, "[ ]");

  lv_node_add (cell, lv_repeat_parse_name (parser));
  lv_node_add (cell,
               lv_repeat_parse_enclosed (parser, lv_repeat_parse_expression, TOKEN_CLOSE_BRACKET));
  return lv_parser_close (parser, cell);
}

/* atom = "(" e ")" */
static LvNode *
parse_parenthesized (LvParser *parser)
{
  LvSpan opener = parser->token->span;
  LvNode *inner =
      lv_repeat_parse_enclosed (parser, lv_repeat_parse_expression, TOKEN_CLOSE_PARENTHESIS);

  if (inner->kind != LV_NODE_ERROR)
    inner->span =
        lv_span_join (lv_span_join (opener, inner->span), lv_span_at (parser->read_up_to));
  return inner;
}

/* atom = NUM | "true" | "false" | place | "(" e ")" | "not" negation
 *
 * The course's grammar lets `not` follow any operator, so `1 + not b` fails only when it runs. */
static LvNode *
parse_atom (LvParser *parser)
{
  switch (parser->token->kind)
    {
    case TOKEN_ID:
      return lv_repeat_parse_place (parser);
    case TOKEN_NUM:
      return lv_parser_leaf (parser, LV_NODE_INTEGER);
    case TOKEN_OPEN_PARENTHESIS:
      return parse_parenthesized (parser);
    case TOKEN_NOT:
      return parse_negation (parser);
    case TOKEN_TRUE:
      return lv_parser_boolean (parser, TRUE);
    case TOKEN_FALSE:
      return lv_parser_boolean (parser, FALSE);
    default:
      return lv_parser_missing (parser, N_ ("an expression"));
    }
}

/* product = atom {"*" atom} */
static LvNode *
parse_product (LvParser *parser)
{
  static const LvOperator operators[] = { { TOKEN_TIMES, LV_NODE_MULTIPLY }, { 0 } };

  return lv_parser_chain (parser, operators, parse_atom);
}

/* sum = product {("+" | "-") product} */
static LvNode *
parse_sum (LvParser *parser)
{
  static const LvOperator operators[] = { { TOKEN_PLUS, LV_NODE_ADD },
                                          { TOKEN_MINUS, LV_NODE_SUBTRACT },
                                          { 0 } };

  return lv_parser_chain (parser, operators, parse_product);
}

/* comparison = sum {("=" | "<=") sum} */
static LvNode *
parse_comparison (LvParser *parser)
{
  static const LvOperator operators[] = { { TOKEN_EQUAL, LV_NODE_EQUAL },
                                          { TOKEN_LESS_EQUAL, LV_NODE_LESS_EQUAL },
                                          { 0 } };

  return lv_parser_chain (parser, operators, parse_sum);
}

/* negation = "not" negation | comparison */
static LvNode *
parse_negation (LvParser *parser)
{
  if (!lv_parser_at (parser, TOKEN_NOT))
    return parse_comparison (parser);

  LvNode *negation = lv_parser_open (parser, LV_NODE_NOT);

  lv_node_add (negation, parse_negation (parser));
  return lv_parser_close (parser, negation);
}

/* conjunction = negation {"and" negation} */
static LvNode *
parse_conjunction (LvParser *parser)
{
  static const LvOperator operators[] = { { TOKEN_AND, LV_NODE_AND }, { 0 } };

  return lv_parser_chain (parser, operators, parse_negation);
}

/* e = conjunction {"or" conjunction} */
LvNode *
lv_repeat_parse_expression (LvParser *parser)
{
  static const LvOperator operators[] = { { TOKEN_OR, LV_NODE_OR }, { 0 } };

  return lv_parser_chain (parser, operators, parse_conjunction);
}
