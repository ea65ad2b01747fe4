/* LPO's parser: a function for each rule of the grammar, from the tightest. */
#include "languages/lpo/lv-lpo.h"

static LvNode *parse_expression (LvParser *parser);
static LvNode *parse_statement (LvParser *parser);

/* Expressions */

/* atom = "[" exp ";" exp "]" */
static LvNode *
parse_vector (LvParser *parser)
{
  LvNode *vector = lv_parser_open_labelled (parser, LV_NODE_BUILTIN, "[;]");
  const LvToken *opener = lv_parser_open_bracket (parser, TOKEN_OPEN_VECT, NULL);

  vector->builtin = &lv_lpo_unit_vector;
  lv_node_add (vector, parse_expression (parser));
  lv_parser_expect (parser, TOKEN_SEPARATOR, N_ ("between a vector's index and its length"));
  lv_node_add (vector, parse_expression (parser));
  lv_parser_close_bracket (parser, TOKEN_CLOSE_VECT, opener);
  return lv_parser_close (parser, vector);
}

/* atom = ("fst" | "snd" | "-" | "!") atom | BOOL | NUM | IDENT | "(" exp ")" */
static LvNode *
parse_atom (LvParser *parser)
{
  LV_RULE (parser, "atom");
  switch (parser->token->kind)
    {
    case TOKEN_FST:
      return lv_parser_prefix (parser, LV_NODE_FIRST, parse_atom);
    case TOKEN_SND:
      return lv_parser_prefix (parser, LV_NODE_SECOND, parse_atom);
    case TOKEN_MINUS:
      return lv_parser_prefix (parser, LV_NODE_NEGATE, parse_atom);
    case TOKEN_NOT:
      return lv_parser_prefix (parser, LV_NODE_NOT, parse_atom);
    case TOKEN_TRUE:
    case TOKEN_FALSE:
      return lv_parser_boolean (parser, lv_parser_at (parser, TOKEN_TRUE));
    case TOKEN_NUM:
      return lv_parser_leaf (parser, LV_NODE_INTEGER);
    case TOKEN_IDENT:
      return lv_parser_leaf (parser, LV_NODE_VARIABLE);
    case TOKEN_OPEN_PAR:
      return lv_parser_parenthesized (parser, parse_expression, TOKEN_CLOSE_PAR);
    case TOKEN_OPEN_VECT:
      return parse_vector (parser);
    default:
      return lv_parser_missing (parser, N_ ("an expression"));
    }
}

/* mul = atom {"*" atom} */
static LvNode *
parse_product (LvParser *parser)
{
  static const LvOperator times[] = { { TOKEN_TIMES, LV_NODE_MULTIPLY }, { 0 } };

  LV_RULE (parser, "mul");
  return lv_parser_chain (parser, times, parse_atom);
}

/* add = mul {"+" mul} */
static LvNode *
parse_sum (LvParser *parser)
{
  static const LvOperator plus[] = { { TOKEN_PLUS, LV_NODE_ADD }, { 0 } };

  LV_RULE (parser, "add");
  return lv_parser_chain (parser, plus, parse_product);
}

/* eq = add {"==" add} */
static LvNode *
parse_equality (LvParser *parser)
{
  static const LvOperator equals[] = { { TOKEN_EQ, LV_NODE_EQUAL }, { 0 } };

  LV_RULE (parser, "eq");
  return lv_parser_chain (parser, equals, parse_sum);
}

/* and = eq {"&&" eq} */
static LvNode *
parse_conjunction (LvParser *parser)
{
  static const LvOperator ampersands[] = { { TOKEN_AND, LV_NODE_AND }, { 0 } };

  LV_RULE (parser, "and");
  return lv_parser_chain (parser, ampersands, parse_equality);
}

/* exp = and {"," and} */
static LvNode *
parse_expression (LvParser *parser)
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

/* Reads `IDENT sign exp` into `statement`. */
static void
parse_binding (LvParser *parser, LvNode *statement, LvTokenKind sign)
{
  lv_node_add (statement, lv_parser_variable (parser, TOKEN_IDENT, N_ ("for the variable")));
  lv_parser_expect (parser, sign, N_ ("after the variable's name"));
  lv_node_add (statement, parse_expression (parser));
}

/* statement = "var" IDENT "=" exp | IDENT "=" exp */
static LvNode *
parse_assignment (LvParser *parser)
{
  LvNode *assignment = lv_parser_at (parser, TOKEN_VAR)
                           ? lv_parser_open (parser, LV_NODE_DECLARE)
                           : lv_parser_open_labelled (parser, LV_NODE_ASSIGN, "=");

  parse_binding (parser, assignment, TOKEN_ASSIGN);
  return lv_parser_close (parser, assignment);
}

/* statement = "if" "(" exp ")" block ["else" block] */
static LvNode *
parse_if (LvParser *parser)
{
  LvNode *choice = lv_parser_open (parser, LV_NODE_IF);
  const LvToken *opener =
      lv_parser_expect_opening (parser, TOKEN_OPEN_PAR, N_ ("before the condition"));

  lv_node_add (choice, parse_expression (parser));
  lv_parser_expect_closing (parser, TOKEN_CLOSE_PAR, opener);
  lv_node_add (choice, lv_lpo_parse_block (parser));
  if (lv_parser_accept (parser, TOKEN_ELSE))
    lv_node_add (choice, lv_lpo_parse_block (parser));
  return lv_parser_close (parser, choice);
}

/* statement = "foreach" IDENT "in" exp block */
static LvNode *
parse_foreach (LvParser *parser)
{
  LvNode *loop = lv_parser_open (parser, LV_NODE_FOREACH);

  parse_binding (parser, loop, TOKEN_IN);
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
      return lv_parser_prefix (parser, LV_NODE_PRINT, parse_expression);
    case TOKEN_IF:
      return parse_if (parser);
    case TOKEN_FOREACH:
      return parse_foreach (parser);
    default:
      return lv_parser_missing (parser, N_ ("a statement"));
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
