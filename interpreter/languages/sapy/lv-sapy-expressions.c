/* Sapy's expressions: one function for each level of precedence, from the tightest. */
#include "languages/sapy/lv-sapy.h"

const LavagnaExtension *
lv_sapy_find_extension (const LvParser *parser, GError **error)
{
  if (!lv_parser_at (parser, TOKEN_FUNZIONE) || parser->extensions == NULL)
    return NULL;
  return lv_extensions_find (parser->extensions, lv_parser_text (parser, parser->token), error);
}

/* Its name is tolerated in any letter case. */
LvNode *
lv_sapy_open_extension (LvParser *parser, LvNodeKind kind)
{
  const LavagnaExtension *extension = lv_sapy_find_extension (parser, NULL);

  if (extension == NULL || (extension->kind == LAVAGNA_STATEMENT) != (kind == LV_NODE_COMMAND))
    return NULL;

  LvNode *node = lv_parser_open (parser, kind);

  if (strcmp (node->label, extension->name) != 0)
    lv_advise (lv_diagnostics_tolerate (parser->diagnostics, LV_PHASE_SYNTAX, node->span,
                                        _ (LV_RESPELT), node->label, extension->name),
               parser->source, node->span, NULL, extension->name);
  node->label = extension->name;
  node->extension = extension;
  return node;
}

LvNode *
lv_sapy_parse_variable (LvParser *parser)
{
  if (lv_parser_at (parser, TOKEN_VARIABILE))
    return lv_parser_leaf (parser, LV_NODE_VARIABLE);
  return lv_parser_missing (parser, N_ ("a variable"));
}

/* place = VARIABILE ["(" expr ")"] */
LvNode *
lv_sapy_parse_place (LvParser *parser)
{
  LV_RULE (parser, "place");
  if (!lv_parser_at (parser, TOKEN_VARIABILE) || parser->token[1].kind != TOKEN_LEFT_PAR)
    return lv_sapy_parse_variable (parser);

  LvNode *cell = lv_parser_open_labelled (parser, LV_NODE_INDEX, "( )");

  lv_node_add (cell, lv_sapy_parse_variable (parser));
  lv_node_add (cell, lv_parser_enclosed (parser, lv_sapy_parse_expression, TOKEN_RIGHT_PAR));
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

/* unary = "-" unary | FUNZIONE unary | INTERO | STRINGA | BOOLEANO | place | "(" expr ")" */
static LvNode *
parse_unary (LvParser *parser)
{
  LV_RULE (parser, "unary");
  switch (parser->token->kind)
    {
    case TOKEN_MENO:
      return lv_parser_prefix (parser, LV_NODE_NEGATE, parse_unary);
    case TOKEN_INTERO:
      return lv_parser_leaf (parser, LV_NODE_INTEGER);
    case TOKEN_STRINGA:
      return parse_string (parser);
    case TOKEN_BOOLEANO:
      return lv_parser_boolean (parser,
                                g_ascii_toupper (*lv_parser_text (parser, parser->token)) == 'T');
    case TOKEN_VARIABILE:
      return lv_sapy_parse_place (parser);
    case TOKEN_LEFT_PAR:
      return lv_parser_parenthesized (parser, lv_sapy_parse_expression, TOKEN_RIGHT_PAR);
    default:
      break;
    }

  LvNode *function = lv_sapy_open_extension (parser, LV_NODE_FUNCTION);

  if (function == NULL)
    return lv_parser_missing (parser, N_ ("an expression"));
  lv_node_add (function, parse_unary (parser));
  return lv_parser_close (parser, function);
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

  LV_RULE (parser, "product");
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

  LV_RULE (parser, "sum");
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

  LV_RULE (parser, "negation");
  if (lv_parser_at (parser, TOKEN_NOT))
    return lv_parser_prefix (parser, LV_NODE_NOT, parse_negation);
  return lv_parser_single (parser, operators, parse_sum);
}

/* conjunction = negation {"AND" negation} */
static LvNode *
parse_conjunction (LvParser *parser)
{
  static const LvOperator operators[] = { { TOKEN_AND, LV_NODE_AND }, { 0 } };

  LV_RULE (parser, "conjunction");
  return lv_parser_chain (parser, operators, parse_negation);
}

/* expr = conjunction {"OR" conjunction} */
LvNode *
lv_sapy_parse_expression (LvParser *parser)
{
  static const LvOperator operators[] = { { TOKEN_OR, LV_NODE_OR }, { 0 } };

  LV_RULE (parser, "expr");
  return lv_parser_chain (parser, operators, parse_conjunction);
}
