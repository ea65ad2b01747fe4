/* Sapy's expressions: one function for each level of precedence, from the tightest. */

#include <glib/gi18n-lib.h>

#include "languages/sapy/lv-sapy-parser.h"

LvNode *
lv_sapy_parse_variable (LvParser *parser)
{
  if (lv_parser_at (parser, TOKEN_VARIABILE))
    return lv_parser_leaf (parser, LV_NODE_VARIABLE);
  return lv_parser_missing (parser, N_ ("a variable"));
}

void
lv_sapy_parse_subscript (LvParser *parser, LvNode *parent)
{
  const LvToken *opener = lv_parser_open_bracket (parser);

  lv_node_add (parent, lv_sapy_parse_expression (parser));
  lv_parser_close_bracket (parser, TOKEN_RIGHT_PAR, opener);
}

/* place = VARIABILE ["(" expr ")"] */
LvNode *
lv_sapy_parse_place (LvParser *parser)
{
  if (!lv_parser_at (parser, TOKEN_VARIABILE) || parser->token[1].kind != TOKEN_LEFT_PAR)
    return lv_sapy_parse_variable (parser);

  LvNode *cell = lv_parser_open_labelled (parser, LV_NODE_INDEX, "( )");

  lv_node_add (cell, lv_sapy_parse_variable (parser));
  lv_sapy_parse_subscript (parser, cell);
  return lv_parser_close (parser, cell);
}

/* The token keeps its quotes, which may be curly, and the node's symbol is what lies between. */
static LvNode *
parse_string (LvParser *parser)
{
  const char *text = lv_parser_text (parser, parser->token);
  gsize length = parser->token->span.end - parser->token->span.start;
  gsize quote = g_utf8_next_char (text) - text;
  LvNode *string = lv_parser_leaf (parser, LV_NODE_STRING);

  string->symbol = lv_symbols_intern (parser->tree->symbols, text + quote, length - 2 * quote);
  return string;
}

static LvNode *
parse_boolean (LvParser *parser)
{
  return lv_parser_boolean (parser,
                            g_ascii_toupper (*lv_parser_text (parser, parser->token)) == 'T');
}

/* Ends an operator that was opened, with the operand that follows it. */
static LvNode *
finish_prefix (LvParser *parser, LvNode *node, LvParseFunc operand)
{
  lv_node_add (node, operand (parser));
  return lv_parser_close (parser, node);
}

/* unary = "-" unary | FUNZIONE unary | INTERO | STRINGA | BOOLEANO | place | "(" expr ")" */
static LvNode *
parse_unary (LvParser *parser)
{
  switch (parser->token->kind)
    {
    case TOKEN_MENO:
      return finish_prefix (parser, lv_parser_open (parser, LV_NODE_NEGATE), parse_unary);
    case TOKEN_INTERO:
      return lv_parser_leaf (parser, LV_NODE_INTEGER);
    case TOKEN_STRINGA:
      return parse_string (parser);
    case TOKEN_BOOLEANO:
      return parse_boolean (parser);
    case TOKEN_VARIABILE:
      return lv_sapy_parse_place (parser);
    case TOKEN_LEFT_PAR:
      return lv_parser_parenthesized (parser, lv_sapy_parse_expression, TOKEN_RIGHT_PAR);
    default:
      break;
    }

  LvNode *function = lv_sapy_open_extension (parser, LV_NODE_FUNCTION);

  return function != NULL ? finish_prefix (parser, function, parse_unary)
                          : lv_parser_missing (parser, N_ ("an expression"));
}

/* product = unary {("*" | "/" | "%") unary} */
static LvNode *
parse_product (LvParser *parser)
{
  static const LvOperator operators[] = {
    { TOKEN_PER, LV_NODE_MULTIPLY },
    { TOKEN_DIVISO, LV_NODE_DIVIDE },
    { TOKEN_MODULO, LV_NODE_MODULO },
    { 0 },
  };

  return lv_parser_chain (parser, operators, parse_unary);
}

/* sum = product {("+" | "-") product} */
static LvNode *
parse_sum (LvParser *parser)
{
  static const LvOperator operators[] = {
    { TOKEN_PIU, LV_NODE_ADD },
    { TOKEN_MENO, LV_NODE_SUBTRACT },
    { 0 },
  };

  return lv_parser_chain (parser, operators, parse_product);
}

/* negation = "NOT" negation | sum [("=" | "<>" | "<" | "<=" | ">" | ">=") sum] */
static LvNode *
parse_negation (LvParser *parser)
{
  static const LvOperator operators[] = {
    { TOKEN_UGUALE, LV_NODE_EQUAL },
    { TOKEN_DIVERSO, LV_NODE_NOT_EQUAL },
    { TOKEN_MINORE, LV_NODE_LESS },
    { TOKEN_MINOREUGUALE, LV_NODE_LESS_EQUAL },
    { TOKEN_MAGGIORE, LV_NODE_GREATER },
    { TOKEN_MAGGIOREUGUALE, LV_NODE_GREATER_EQUAL },
    { 0 },
  };

  if (lv_parser_at (parser, TOKEN_NOT))
    return finish_prefix (parser, lv_parser_open (parser, LV_NODE_NOT), parse_negation);
  return lv_parser_single (parser, operators, parse_sum);
}

/* conjunction = negation {"AND" negation} */
static LvNode *
parse_conjunction (LvParser *parser)
{
  static const LvOperator operators[] = { { TOKEN_AND, LV_NODE_AND }, { 0 } };

  return lv_parser_chain (parser, operators, parse_negation);
}

/* expr = conjunction {"OR" conjunction} */
LvNode *
lv_sapy_parse_expression (LvParser *parser)
{
  static const LvOperator operators[] = { { TOKEN_OR, LV_NODE_OR }, { 0 } };

  return lv_parser_chain (parser, operators, parse_conjunction);
}
