/* The part of LPO's parser that all editions share. Each has its own statements, and its own rules
 * from `eq` down. */
#include "languages/lpo/lv-lpo.h"

static LvNode *parse_statement (LvParser *parser);

static const LvLpoSyntax *
edition_of (const LvParser *parser)
{
  return ((const LvLpoEdition *)parser->dialect)->syntax;
}

/* Expressions */

LvNode *
lv_lpo_parse_prefixed (LvParser *parser, LvParseFunc operand)
{
  switch (parser->token->kind)
    {
    case TOKEN_FST:
      return lv_parser_prefix (parser, LV_NODE_FIRST, operand);
    case TOKEN_SND:
      return lv_parser_prefix (parser, LV_NODE_SECOND, operand);
    case TOKEN_MINUS:
      return lv_parser_prefix (parser, LV_NODE_NEGATE, operand);
    case TOKEN_NOT:
      return lv_parser_prefix (parser, LV_NODE_NOT, operand);
    default:
      return NULL;
    }
}

LvNode *
lv_lpo_parse_builtin (LvParser *parser, const LvBuiltin *builtin, LvParseFunc operand)
{
  LvNode *operation = lv_parser_prefix (parser, LV_NODE_BUILTIN, operand);

  operation->builtin = builtin;
  return operation;
}

LvNode *
lv_lpo_parse_simple_atom (LvParser *parser)
{
  switch (parser->token->kind)
    {
    case TOKEN_TRUE:
    case TOKEN_FALSE:
      return lv_parser_boolean (parser, lv_parser_at (parser, TOKEN_TRUE));
    case TOKEN_NUM:
      return lv_parser_leaf (parser, LV_NODE_INTEGER);
    case TOKEN_IDENT:
      return lv_parser_leaf (parser, LV_NODE_VARIABLE);
    case TOKEN_OPEN_PAR:
      return lv_parser_parenthesized (parser, lv_lpo_parse_expression, TOKEN_CLOSE_PAR);
    default:
      return lv_parser_missing (parser, N_ ("an expression"));
    }
}

/* and = eq {"&&" eq} */
LV_LPO_LEVEL (parse_conjunction, "and", edition_of (parser)->parse_equality,
              { TOKEN_AND, LV_NODE_AND })

/* exp = and {"," and} */
LvNode *
lv_lpo_parse_expression (LvParser *parser)
{
  static const LvOperator comma[] = { { TOKEN_PAIR_OP, LV_NODE_PAIR }, { 0 } };

  LV_RULE (parser, "exp");
  return lv_parser_chain (parser, comma, parse_conjunction);
}

/* Statements */

/* sequence = statement {";" statement} */
static void
parse_sequence (LvParser *parser, LvNode *parent, const LvToken *opener, LvTokenSet closers)
{
  LV_RULE (parser, "sequence");
  LvSequence statements = { parent, opener, closers, .separator = TOKEN_SEPARATOR };

  while (lv_parser_next (parser, &statements))
    lv_node_add (parent, parse_statement (parser));
}

/* block = "{" sequence "}" */
LvNode *
lv_lpo_parse_block (LvParser *parser)
{
  LV_RULE (parser, "block");
  LvNode *block = lv_parser_open_labelled (parser, LV_NODE_BLOCK, "block");
  const LvToken *opener =
      lv_parser_open_bracket (parser, TOKEN_OPEN_BLOCK, N_ ("to start the block"));

  parse_sequence (parser, block, opener, ONE (CLOSE_BLOCK));
  lv_parser_close_bracket (parser, TOKEN_CLOSE_BLOCK, opener);
  return lv_parser_close (parser, block);
}

void
lv_lpo_parse_binding (LvParser *parser, LvNode *parent, LvTokenKind sign)
{
  lv_node_add (parent, lv_parser_variable (parser, TOKEN_IDENT, N_ ("for the variable")));
  lv_parser_expect (parser, sign, N_ ("after the variable's name"));
  lv_node_add (parent, lv_lpo_parse_expression (parser));
}

void
lv_lpo_parse_condition (LvParser *parser, LvNode *parent)
{
  const LvToken *opener =
      lv_parser_expect_opening (parser, TOKEN_OPEN_PAR, N_ ("before the condition"));

  lv_node_add (parent, lv_lpo_parse_expression (parser));
  lv_parser_expect_closing (parser, TOKEN_CLOSE_PAR, opener);
}

/* statement = "var" IDENT "=" exp | IDENT "=" exp */
static LvNode *
parse_assignment (LvParser *parser)
{
  LvNode *assignment = lv_parser_at (parser, TOKEN_VAR)
                           ? lv_parser_open (parser, LV_NODE_DECLARE)
                           : lv_parser_open_labelled (parser, LV_NODE_ASSIGN, "=");

  lv_lpo_parse_binding (parser, assignment, TOKEN_ASSIGN);
  return lv_parser_close (parser, assignment);
}

/* statement = "if" "(" exp ")" block ["else" block] */
static LvNode *
parse_if (LvParser *parser)
{
  LvNode *choice = lv_parser_open (parser, LV_NODE_IF);

  lv_lpo_parse_condition (parser, choice);
  lv_node_add (choice, lv_lpo_parse_block (parser));
  if (lv_parser_accept (parser, TOKEN_ELSE))
    lv_node_add (choice, lv_lpo_parse_block (parser));
  return lv_parser_close (parser, choice);
}

LvNode *
lv_lpo_parse_assert (LvParser *parser)
{
  LvNode *assertion = lv_parser_prefix (parser, LV_NODE_ACTION, lv_lpo_parse_expression);

  assertion->builtin = &lv_lpo_assert;
  return assertion;
}

LvNode *
lv_lpo_parse_for (LvParser *parser, LvTokenKind word)
{
  LvNode *loop = lv_parser_open (parser, LV_NODE_FOREACH);
  const LvToken *opener = lv_parser_expect_opening (parser, TOKEN_OPEN_PAR, N_ ("after `for`"));

  lv_parser_expect (parser, TOKEN_VAR, N_ ("before the loop's variable"));
  lv_lpo_parse_binding (parser, loop, word);
  lv_parser_expect_closing (parser, TOKEN_CLOSE_PAR, opener);
  lv_node_add (loop, lv_lpo_parse_block (parser));
  return lv_parser_close (parser, loop);
}

/* statement = "print" exp
 *
 * A statement is told by its first token. */
static LvNode *
parse_statement (LvParser *parser)
{
  LV_RULE (parser, "statement");
  switch (parser->token->kind)
    {
    case TOKEN_VAR:
    case TOKEN_IDENT:
      return parse_assignment (parser);
    case TOKEN_PRINT:
      return lv_parser_prefix (parser, LV_NODE_PRINT, lv_lpo_parse_expression);
    case TOKEN_IF:
      return parse_if (parser);
    default:
      return edition_of (parser)->parse_statement (parser)
                 ?: lv_parser_missing (parser, N_ ("a statement"));
    }
}

/* program = sequence EOF */
LvNode *
lv_lpo_parse (LvParser *parser)
{
  LV_RULE (parser, "program");
  LvNode *program = lv_parser_open_labelled (parser, LV_NODE_PROGRAM, "program");

  parse_sequence (parser, program, NULL, ONE (EOF));
  lv_parser_accept (parser, TOKEN_EOF);
  return lv_parser_close (parser, program);
}
