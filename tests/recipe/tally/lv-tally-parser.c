#include "languages/tally/lv-tally.h"

static LvNode *parse_sum (LvParser *parser);
static void parse_sequence (LvParser *parser, LvNode *parent, const LvToken *opener,
                            LvTokenSet closers);

static LvNode *
parse_name (LvParser *parser)
{
  return lv_parser_variable (parser, TOKEN_NAME, "here");
}

/* atom = NUMBER | NAME | "(" sum ")" */
static LvNode *
parse_atom (LvParser *parser)
{
  LV_RULE (parser, "atom");
  if (lv_parser_at (parser, TOKEN_NUMBER))
    return lv_parser_leaf (parser, LV_NODE_INTEGER);
  if (lv_parser_at (parser, TOKEN_NAME))
    return parse_name (parser);
  if (lv_parser_at (parser, TOKEN_OPEN))
    return lv_parser_parenthesized (parser, parse_sum, TOKEN_CLOSE);
  return lv_parser_missing (parser, N_ ("an expression"));
}

/* term = atom {"/" atom} */
static LvNode *
parse_term (LvParser *parser)
{
  static const LvOperator operators[] = { { TOKEN_OVER, LV_NODE_DIVIDE }, { 0 } };

  LV_RULE (parser, "term");
  return lv_parser_chain (parser, operators, parse_atom);
}

/* sum = term {("+" | "-") term} */
static LvNode *
parse_sum (LvParser *parser)
{
  static const LvOperator operators[] = { { TOKEN_PLUS, LV_NODE_ADD },
                                          { TOKEN_MINUS, LV_NODE_SUBTRACT },
                                          { 0 } };

  LV_RULE (parser, "sum");
  return lv_parser_chain (parser, operators, parse_term);
}

/* block = "{" sequence "}" */
static LvNode *
parse_block (LvParser *parser)
{
  LV_RULE (parser, "block");
  LvNode *block = lv_parser_open_labelled (parser, LV_NODE_BLOCK, "block");
  const LvToken *opener = lv_parser_open_bracket (parser, TOKEN_BEGIN, N_ ("to start the block"));

  parse_sequence (parser, block, opener, ONE (FINISH));
  lv_parser_close_bracket (parser, TOKEN_FINISH, opener);
  return lv_parser_close (parser, block);
}

/* statement = "let" NAME "=" sum | NAME "=" sum | "for" NAME "=" sum "upto" sum block */
static LvNode *
parse_binding (LvParser *parser, LvNode *statement)
{
  lv_node_add (statement, parse_name (parser));
  lv_parser_expect (parser, TOKEN_IS, N_ ("after the name"));
  lv_node_add (statement, parse_sum (parser));
  if (statement->kind == LV_NODE_FOR)
    {
      lv_parser_expect (parser, TOKEN_UPTO, N_ ("after the loop's first value"));
      lv_node_add (statement, parse_sum (parser));
      lv_node_add (statement, parse_block (parser));
    }
  return lv_parser_close (parser, statement);
}

/* statement = "define" NAME NAME block */
static LvNode *
parse_procedure (LvParser *parser)
{
  LvNode *procedure = lv_parser_open (parser, LV_NODE_PROCEDURE);

  lv_node_add (procedure, parse_name (parser));
  lv_node_add (procedure, lv_parser_at (parser, TOKEN_NAME)
                              ? lv_parser_leaf (parser, LV_NODE_VALUE_PARAMETER)
                              : parse_name (parser));
  lv_node_add (procedure, parse_block (parser));
  return lv_parser_close (parser, procedure);
}

/* statement = "call" NAME sum */
static LvNode *
parse_call (LvParser *parser)
{
  LvNode *call = lv_parser_open (parser, LV_NODE_CALL);

  lv_node_add (call, parse_name (parser));
  lv_node_add (call, parse_sum (parser));
  return lv_parser_close (parser, call);
}

/* statement = "show" sum
 *
 * A procedure can be defined only at the top level. */
static LvNode *
parse_statement (LvParser *parser, gboolean is_top_level)
{
  LV_RULE (parser, "statement");
  if (lv_parser_at (parser, TOKEN_DEFINE) && is_top_level)
    return parse_procedure (parser);
  switch (parser->token->kind)
    {
    case TOKEN_LET:
      return parse_binding (parser, lv_parser_open (parser, LV_NODE_DECLARE));
    case TOKEN_NAME:
      return parse_binding (parser, lv_parser_open_labelled (parser, LV_NODE_ASSIGN, "="));
    case TOKEN_FOR:
      return parse_binding (parser, lv_parser_open (parser, LV_NODE_FOR));
    case TOKEN_SHOW:
      return lv_parser_prefix (parser, LV_NODE_PRINT, parse_sum);
    case TOKEN_CALL:
      return parse_call (parser);
    default:
      return lv_parser_missing (parser, N_ ("a statement"));
    }
}

/* sequence = statement {";" statement} */
static void
parse_sequence (LvParser *parser, LvNode *parent, const LvToken *opener, LvTokenSet closers)
{
  LV_RULE (parser, "sequence");
  LvSequence statements = { parent, opener, closers, .separator = TOKEN_THEN };

  while (lv_parser_next (parser, &statements))
    lv_node_add (parent, parse_statement (parser, opener == NULL));
}

/* program = sequence */
LvNode *
lv_tally_parse (LvParser *parser)
{
  LV_RULE (parser, "program");
  LvNode *program = lv_parser_open_labelled (parser, LV_NODE_PROGRAM, "program");

  parse_sequence (parser, program, NULL, LV_AT_END);
  return lv_parser_close (parser, program);
}
