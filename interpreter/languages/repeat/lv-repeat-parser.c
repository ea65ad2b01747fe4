/* Repeat's parser: a function for each rule of the grammar, from the tightest. */
#include "languages/repeat/lv-repeat.h"

static LvNode *parse_negation (LvParser *parser);
static LvNode *parse_expression (LvParser *parser);
static LvNode *parse_command (LvParser *parser);

/* Expressions */

static LvNode *
parse_name (LvParser *parser)
{
  if (lv_parser_at (parser, TOKEN_ID))
    return lv_parser_leaf (parser, LV_NODE_VARIABLE);
  return lv_parser_missing (parser, N_ ("a name"));
}

/* Reads `ID opening inner closing` into `parent`. */
static void
parse_subscripted (LvParser *parser, LvNode *parent, LvTokenKind opening, LvParseFunc inner,
                   LvTokenKind closing)
{
  lv_node_add (parent, parse_name (parser));

  const LvToken *opener = lv_parser_open_bracket (parser, opening, N_ ("after the name"));

  lv_node_add (parent, inner (parser));
  lv_parser_close_bracket (parser, closing, opener);
}

/* place = ID ["[" e "]"] */
static LvNode *
parse_place (LvParser *parser)
{
  LV_RULE (parser, "place");
  if (parser->token[1].kind != TOKEN_OPEN_BRACKET)
    return parse_name (parser);

  LvNode *cell = lv_parser_open_labelled (parser, LV_NODE_INDEX, "[ ]");

  parse_subscripted (parser, cell, TOKEN_OPEN_BRACKET, parse_expression, TOKEN_CLOSE_BRACKET);
  return lv_parser_close (parser, cell);
}

/* atom = "true" | "false" | NUM | place | "(" e ")" | "not" negation
 *
 * The course's grammar lets `not` follow any operator, so `1 + not b` fails only when it runs. */
static LvNode *
parse_atom (LvParser *parser)
{
  LV_RULE (parser, "atom");
  switch (parser->token->kind)
    {
    case TOKEN_TRUE:
    case TOKEN_FALSE:
      return lv_parser_boolean (parser, lv_parser_at (parser, TOKEN_TRUE));
    case TOKEN_NUM:
      return lv_parser_leaf (parser, LV_NODE_INTEGER);
    case TOKEN_ID:
      return parse_place (parser);
    case TOKEN_OPEN_PAREN:
      return lv_parser_parenthesized (parser, parse_expression, TOKEN_CLOSE_PAREN);
    case TOKEN_NOT:
      return lv_parser_prefix (parser, LV_NODE_NOT, parse_negation);
    default:
      return lv_parser_missing (parser, N_ ("an expression"));
    }
}

/* product = atom {"*" atom} */
static LvNode *
parse_product (LvParser *parser)
{
  static const LvOperator operators[] = { { TOKEN_TIMES, LV_NODE_MULTIPLY }, { 0 } };

  LV_RULE (parser, "product");
  return lv_parser_chain (parser, operators, parse_atom);
}

/* sum = product {("+" | "-") product} */
static LvNode *
parse_sum (LvParser *parser)
{
  static const LvOperator operators[] = { { TOKEN_PLUS, LV_NODE_ADD },
                                          { TOKEN_MINUS, LV_NODE_SUBTRACT },
                                          { 0 } };

  LV_RULE (parser, "sum");
  return lv_parser_chain (parser, operators, parse_product);
}

/* comparison = sum {("=" | "<=") sum} */
static LvNode *
parse_comparison (LvParser *parser)
{
  static const LvOperator operators[] = { { TOKEN_EQUAL, LV_NODE_EQUAL },
                                          { TOKEN_LESS_EQUAL, LV_NODE_LESS_EQUAL },
                                          { 0 } };

  LV_RULE (parser, "comparison");
  return lv_parser_chain (parser, operators, parse_sum);
}

/* negation = "not" negation | comparison */
static LvNode *
parse_negation (LvParser *parser)
{
  LV_RULE (parser, "negation");
  if (lv_parser_at (parser, TOKEN_NOT))
    return lv_parser_prefix (parser, LV_NODE_NOT, parse_negation);
  return parse_comparison (parser);
}

/* conjunction = negation {"and" negation} */
static LvNode *
parse_conjunction (LvParser *parser)
{
  static const LvOperator operators[] = { { TOKEN_AND, LV_NODE_AND }, { 0 } };

  LV_RULE (parser, "conjunction");
  return lv_parser_chain (parser, operators, parse_negation);
}

/* e = conjunction {"or" conjunction} */
static LvNode *
parse_expression (LvParser *parser)
{
  static const LvOperator operators[] = { { TOKEN_OR, LV_NODE_OR }, { 0 } };

  LV_RULE (parser, "e");
  return lv_parser_chain (parser, operators, parse_conjunction);
}

/* Declarations */

static LvNode *
parse_size (LvParser *parser)
{
  if (lv_parser_at (parser, TOKEN_NUM))
    return lv_parser_leaf (parser, LV_NODE_INTEGER);
  return lv_parser_missing (parser, N_ ("a number for the array's size"));
}

/* declaration = "int" ID | "array" ID "[" NUM "]" */
LvNode *
lv_repeat_parse_declaration (LvParser *parser)
{
  LV_RULE (parser, "declaration");
  if (lv_parser_at (parser, TOKEN_INT))
    return lv_parser_prefix (parser, LV_NODE_DECLARE, parse_name);

  LvNode *array = lv_parser_open (parser, LV_NODE_DECLARE_ARRAY);

  parse_subscripted (parser, array, TOKEN_OPEN_BRACKET, parse_size, TOKEN_CLOSE_BRACKET);
  return lv_parser_close (parser, array);
}

/* Reads `{declaration ";"}`, in a scope that `closers` end. */
static void
parse_declarations (LvParser *parser, LvNode *scope, LvTokenSet closers)
{
  LvSequence declarations = { scope, .closers = closers, .starts = ONE (INT) | ONE (ARRAY) };

  while (lv_parser_next (parser, &declarations))
    {
      lv_node_add (scope, lv_repeat_parse_declaration (parser));
      lv_parser_expect (parser, TOKEN_SEMICOLON, N_ ("after the declaration"));
    }
}

/* parameter = ("val" | "ref") ID */
static LvNode *
parse_parameter (LvParser *parser)
{
  LV_RULE (parser, "parameter");
  if (!lv_parser_at_any (parser, ONE (VAL) | ONE (REF)))
    return lv_parser_missing (parser, N_ ("`val` or `ref`"));

  LvNode *parameter = lv_parser_open (
      parser, lv_parser_at (parser, TOKEN_VAL) ? LV_NODE_VALUE_PARAMETER : LV_NODE_REF_PARAMETER);
  const LvToken *name = parser->token;

  if (lv_parser_expect (parser, TOKEN_ID, N_ ("for the parameter")))
    {
      parameter->symbol = name->symbol;
      parameter->label =
          lv_tree_format (parser->tree, "%s %s", parameter->label, lv_parser_text (parser, name));
    }
  return lv_parser_close (parser, parameter);
}

/* procedure = "proc" ID "(" parameter ")" block */
LvNode *
lv_repeat_parse_procedure (LvParser *parser)
{
  LV_RULE (parser, "procedure");
  LvNode *procedure = lv_parser_open (parser, LV_NODE_PROCEDURE);

  parse_subscripted (parser, procedure, TOKEN_OPEN_PAREN, parse_parameter, TOKEN_CLOSE_PAREN);
  lv_node_add (procedure, lv_repeat_parse_block (parser));
  return lv_parser_close (parser, procedure);
}

/* Commands */

/* Reads a command of a sequence. A `;` after the last is tolerated. */
static LvNode *
parse_item (LvParser *parser, const LvSequence *commands)
{
  LvNode *command = parse_command (parser);

  if (lv_parser_at (parser, TOKEN_SEMICOLON)
      && lv_token_is_any (parser->token + 1, commands->closers))
    lv_parser_tolerate (parser, N_ ("no command follows this `;`"), LV_REPEAT_EXTRA_SEMICOLON);
  return command;
}

/* commands = command {";" command} */
static void
parse_commands (LvParser *parser, LvNode *parent, const LvToken *opener, LvTokenSet closers)
{
  LV_RULE (parser, "commands");
  LvSequence commands = { parent, opener, closers, .separator = TOKEN_SEMICOLON };

  while (lv_parser_next (parser, &commands))
    lv_node_add (parent, parse_item (parser, &commands));
}

/* Reads the `commands` between two keywords. Only more than one need a node, and until there is
 * one, what the parser skips after a mistake stays out of the tree. */
static LvNode *
parse_body (LvParser *parser, LvTokenSet closers)
{
  LV_RULE (parser, "commands");
  LvNode skipped = { 0 };
  LvSequence commands = { &skipped, .closers = closers, .separator = TOKEN_SEMICOLON };

  if (!lv_parser_next (parser, &commands))
    return lv_parser_missing (parser, N_ ("a command"));

  LvNode *first = parse_item (parser, &commands);

  if (!lv_parser_next (parser, &commands))
    return first;
  commands.node = lv_parser_open_around (parser, LV_NODE_BLOCK, "sequence", first);
  do
    lv_node_add (commands.node, parse_item (parser, &commands));
  while (lv_parser_next (parser, &commands));
  return lv_parser_close (parser, commands.node);
}

/* block = "{" {declaration ";"} commands "}" */
LvNode *
lv_repeat_parse_block (LvParser *parser)
{
  LV_RULE (parser, "block");
  LvNode *block = lv_parser_open_labelled (parser, LV_NODE_BLOCK, "block");
  const LvToken *opener =
      lv_parser_expect_opening (parser, TOKEN_OPEN_BRACE, N_ ("to start the procedure's body"));

  parse_declarations (parser, block, ONE (CLOSE_BRACE));
  parse_commands (parser, block, opener, ONE (CLOSE_BRACE));
  lv_parser_expect_closing (parser, TOKEN_CLOSE_BRACE, opener);
  return lv_parser_close (parser, block);
}

/* command = "(" commands ")" */
static LvNode *
parse_group (LvParser *parser)
{
  LvNode *group = lv_parser_open_labelled (parser, LV_NODE_BLOCK, "( )");
  const LvToken *opener = lv_parser_open_bracket (parser, TOKEN_OPEN_PAREN, NULL);

  parse_commands (parser, group, opener, ONE (CLOSE_PAREN));
  lv_parser_close_bracket (parser, TOKEN_CLOSE_PAREN, opener);
  return lv_parser_close (parser, group);
}

/* command = place ":=" e */
static LvNode *
parse_assignment (LvParser *parser)
{
  LvNode *assignment = lv_parser_open_labelled (parser, LV_NODE_ASSIGN, ":=");

  lv_node_add (assignment, parse_place (parser));
  lv_parser_expect (parser, TOKEN_ASSIGN, N_ ("to assign a value"));
  lv_node_add (assignment, parse_expression (parser));
  return lv_parser_close (parser, assignment);
}

/* command = ID "(" e ")" */
static LvNode *
parse_call (LvParser *parser)
{
  LvNode *call = lv_parser_open_labelled (parser, LV_NODE_CALL, "call");

  parse_subscripted (parser, call, TOKEN_OPEN_PAREN, parse_expression, TOKEN_CLOSE_PAREN);
  return lv_parser_close (parser, call);
}

/* command = "if" e "then" commands "else" command */
static LvNode *
parse_if (LvParser *parser)
{
  const LvToken *keyword = parser->token;
  LvNode *choice = lv_parser_open (parser, LV_NODE_IF);

  lv_node_add (choice, parse_expression (parser));
  lv_parser_expect (parser, TOKEN_THEN, N_ ("after the condition"));
  lv_node_add (choice, parse_body (parser, ONE (ELSE)));
  lv_parser_expect_closing (parser, TOKEN_ELSE, keyword);
  lv_node_add (choice, parse_command (parser));
  return lv_parser_close (parser, choice);
}

/* command = "repeat" commands "forever" */
static LvNode *
parse_repeat (LvParser *parser)
{
  const LvToken *keyword = parser->token;
  LvNode *loop = lv_parser_open (parser, LV_NODE_LOOP);

  lv_node_add (loop, parse_body (parser, ONE (FOREVER)));
  lv_parser_expect_closing (parser, TOKEN_FOREVER, keyword);
  return lv_parser_close (parser, loop);
}

/* command = "skip" | "break" | block
 *
 * A command is told by its first token, or by its second if the first is a name. */
static LvNode *
parse_command (LvParser *parser)
{
  LV_RULE (parser, "command");
  switch (parser->token->kind)
    {
    case TOKEN_SKIP:
      return lv_parser_leaf (parser, LV_NODE_SKIP);
    case TOKEN_BREAK:
      return lv_parser_leaf (parser, LV_NODE_BREAK);
    case TOKEN_ID:
      return parser->token[1].kind == TOKEN_OPEN_PAREN ? parse_call (parser)
                                                       : parse_assignment (parser);
    case TOKEN_IF:
      return parse_if (parser);
    case TOKEN_REPEAT:
      return parse_repeat (parser);
    case TOKEN_OPEN_PAREN:
      return parse_group (parser);
    case TOKEN_OPEN_BRACE:
      return lv_repeat_parse_block (parser);
    default:
      return lv_parser_missing (parser, N_ ("a command"));
    }
}

/* program = {declaration ";"} {procedure [";"]} commands */
LvNode *
lv_repeat_parse (LvParser *parser)
{
  LV_RULE (parser, "program");
  LvNode *program = lv_parser_open_labelled (parser, LV_NODE_PROGRAM, "program");
  LvSequence procedures = { program, .starts = ONE (PROC) };

  parse_declarations (parser, program, LV_AT_END);
  while (lv_parser_next (parser, &procedures))
    {
      lv_node_add (program, lv_repeat_parse_procedure (parser));
      lv_parser_accept (parser, TOKEN_SEMICOLON);
    }
  parse_commands (parser, program, NULL, LV_AT_END);
  return lv_parser_close (parser, program);
}
