/* LPO's parser. Its `data` counts the braces that the program leaves unclosed, which tells
 * recovery whether a brace was forgotten or was never meant to be there. */
#include <glib/gi18n-lib.h>

#include "languages/lpo/lv-lpo-private.h"

#define ENDS (ONE (EOF) | LV_TOKEN_BIT (LV_TOKEN_END))

static LvNode *parse_expression (LvParser *parser);
static LvNode *parse_atom (LvParser *parser);
static LvNode *parse_statement (LvParser *parser);
static LvNode *parse_block (LvParser *parser);

/* Expressions */

/* atom = ("fst" | "snd" | "-" | "!") atom */
static LvNode *
parse_prefix (LvParser *parser, LvNodeKind kind)
{
  LvNode *operation = lv_parser_open (parser, kind);

  lv_node_add (operation, parse_atom (parser));
  return lv_parser_close (parser, operation);
}

/* atom = "[" exp ";" exp "]" */
static LvNode *
parse_vector (LvParser *parser)
{
  LvNode *vector = lv_parser_open_labelled (parser, LV_NODE_BUILTIN, "[;]");
  const LvToken *opener = lv_parser_open_bracket (parser);

  vector->builtin = &lv_lpo_unit_vector;
  lv_node_add (vector, parse_expression (parser));
  if (lv_parser_expect (parser, TOKEN_SEPARATOR, N_ ("between a vector's index and its length")))
    lv_node_add (vector, parse_expression (parser));
  lv_parser_close_bracket (parser, TOKEN_CLOSE_VECT, opener);
  return lv_parser_close (parser, vector);
}

/* atom = ("fst" | "snd" | "-" | "!") atom | BOOL | NUM | IDENT | "(" exp ")" | "[" exp ";" exp "]"
 */
static LvNode *
parse_atom (LvParser *parser)
{
  switch (parser->token->kind)
    {
    case TOKEN_FST:
      return parse_prefix (parser, LV_NODE_FIRST);
    case TOKEN_SND:
      return parse_prefix (parser, LV_NODE_SECOND);
    case TOKEN_MINUS:
      return parse_prefix (parser, LV_NODE_NEGATE);
    case TOKEN_NOT:
      return parse_prefix (parser, LV_NODE_NOT);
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

  return lv_parser_chain (parser, times, parse_atom);
}

/* add = mul {"+" mul} */
static LvNode *
parse_sum (LvParser *parser)
{
  static const LvOperator plus[] = { { TOKEN_PLUS, LV_NODE_ADD }, { 0 } };

  return lv_parser_chain (parser, plus, parse_product);
}

/* eq = add {"==" add} */
static LvNode *
parse_equality (LvParser *parser)
{
  static const LvOperator equals[] = { { TOKEN_EQ, LV_NODE_EQUAL }, { 0 } };

  return lv_parser_chain (parser, equals, parse_sum);
}

/* and = eq {"&&" eq} */
static LvNode *
parse_conjunction (LvParser *parser)
{
  static const LvOperator ampersands[] = { { TOKEN_AND, LV_NODE_AND }, { 0 } };

  return lv_parser_chain (parser, ampersands, parse_equality);
}

/* exp = and {"," and} */
static LvNode *
parse_expression (LvParser *parser)
{
  static const LvOperator comma[] = { { TOKEN_PAIR_OP, LV_NODE_PAIR }, { 0 } };

  return lv_parser_chain (parser, comma, parse_conjunction);
}

/* Recovery */

/* Whether a statement seems to start here. A `;` before a name does not prove it, because vectors
 * have one too. */
static gboolean
starts_statement (const LvParser *parser)
{
  const LvTokenSet after_operand = ONE (CLOSE_VECT) | ONE (CLOSE_PAR) | ONE (PLUS) | ONE (TIMES)
                                   | ONE (SEPARATOR) | ONE (PAIR_OP);

  if (!lv_parser_at (parser, TOKEN_IDENT))
    return lv_parser_at_any (parser, STATEMENT_KEYWORDS)
           && !lv_advice_sees (parser, 1, ONE (ASSIGN));
  if (lv_advice_sees (parser, -1, ONE (SEPARATOR)))
    return !lv_advice_sees (parser, 1, after_operand);
  return lv_advice_sees (parser, 1, ONE (ASSIGN))
         && (lv_advice_sees (parser, -1, ONE (CLOSE_BLOCK)) || lv_advice_starts_line (parser));
}

/* Skips to the next statement, brace or `else`. What stands in parentheses on one line, like the
 * head of C's `for`, is passed over whole. */
static void
skip_mistake (LvParser *parser)
{
  const LvTokenSet stops = ONE (OPEN_BLOCK) | ONE (CLOSE_BLOCK) | ONE (ELSE) | ENDS;
  int parentheses = 0;

  while (!lv_parser_at_any (parser, stops) && (parentheses > 0 || !starts_statement (parser)))
    {
      parentheses += lv_parser_at (parser, TOKEN_OPEN_PAR) - lv_parser_at (parser, TOKEN_CLOSE_PAR);
      lv_parser_advance (parser);
      if (lv_advice_starts_line (parser))
        parentheses = 0;
    }
}

/* After a mistake, moves to the next statement of `sequence`, or returns FALSE at its end. Blocks
 * on the way are parsed, since they may hold mistakes of their own. */
static gboolean
recover (LvParser *parser, LvNode *sequence)
{
  int *unclosed = parser->data;
  gboolean in_block = sequence->kind == LV_NODE_BLOCK;

  for (skip_mistake (parser); !starts_statement (parser); skip_mistake (parser))
    {
      if (lv_parser_at_any (parser, ENDS) || (in_block && lv_parser_at (parser, TOKEN_CLOSE_BLOCK)))
        return FALSE;
      if (in_block && lv_parser_at (parser, TOKEN_ELSE) && *unclosed > 0)
        {
          --*unclosed;
          return FALSE;
        }
      if (lv_parser_at (parser, TOKEN_OPEN_BLOCK))
        lv_node_add (sequence, parse_block (parser));
      else
        lv_parser_advance (parser);
      parser->recovering = TRUE;
    }
  lv_parser_resume (parser);
  return TRUE;
}

/* Statements */

/* Moves to the next statement of `sequence`, if one comes before `closer`. The course's parser
 * takes whatever follows a statement, other than `;`, as a missing `closer`. */
static gboolean
next_statement (LvParser *parser, LvNode *sequence, LvTokenKind closer, const LvToken *opener)
{
  if (parser->recovering)
    return recover (parser, sequence);
  if (lv_parser_accept (parser, TOKEN_SEPARATOR))
    return TRUE;
  if (lv_parser_at (parser, closer))
    return FALSE;
  if (opener != NULL)
    lv_parser_expect_closing (parser, closer, opener);
  else
    lv_parser_expect (parser, closer, N_ ("or `;` after a statement"));
  return recover (parser, sequence);
}

/* sequence = statement {";" statement} */
static void
parse_sequence (LvParser *parser, LvNode *sequence, LvTokenKind closer, const LvToken *opener)
{
  do
    lv_node_add (sequence, parse_statement (parser));
  while (next_statement (parser, sequence, closer, opener));
}

/* Reads what stands where a block lacks its `{`: all up to the `}`, if there is one to spare, or
 * else a single statement. */
static void
parse_unopened_block (LvParser *parser, LvNode *block)
{
  int *unclosed = parser->data;

  if (*unclosed < 0)
    {
      ++*unclosed;
      if (recover (parser, block))
        parse_sequence (parser, block, TOKEN_CLOSE_BLOCK, NULL);
      lv_parser_accept (parser, TOKEN_CLOSE_BLOCK);
    }
  else if (starts_statement (parser))
    {
      lv_parser_resume (parser);
      lv_node_add (block, parse_statement (parser));
    }
}

/* block = "{" sequence "}" */
static LvNode *
parse_block (LvParser *parser)
{
  if (!lv_parser_at (parser, TOKEN_OPEN_BLOCK))
    {
      lv_parser_expect (parser, TOKEN_OPEN_BLOCK, N_ ("to start the block"));
      skip_mistake (parser);
    }

  LvNode *block = lv_parser_open_labelled (parser, LV_NODE_BLOCK, "block");

  if (lv_parser_at (parser, TOKEN_OPEN_BLOCK))
    {
      const LvToken *opener = lv_parser_open_bracket (parser);

      lv_parser_resume (parser);
      parse_sequence (parser, block, TOKEN_CLOSE_BLOCK, opener);
      lv_parser_close_bracket (parser, TOKEN_CLOSE_BLOCK, opener);
    }
  else
    parse_unopened_block (parser, block);
  return lv_parser_close (parser, block);
}

/* Reads `IDENT sign exp` into `statement`. */
static void
parse_binding (LvParser *parser, LvNode *statement, LvTokenKind sign)
{
  if (lv_parser_at (parser, TOKEN_IDENT))
    lv_node_add (statement, lv_parser_leaf (parser, LV_NODE_VARIABLE));
  else
    lv_parser_expect (parser, TOKEN_IDENT, N_ ("for the variable"));
  if (lv_parser_expect (parser, sign, N_ ("after the variable's name")))
    lv_node_add (statement, parse_expression (parser));
}

/* statement = ["var"] IDENT "=" exp */
static LvNode *
parse_assignment (LvParser *parser)
{
  LvNode *assignment = lv_parser_at (parser, TOKEN_VAR)
                           ? lv_parser_open (parser, LV_NODE_DECLARE)
                           : lv_parser_open_labelled (parser, LV_NODE_ASSIGN, "=");

  parse_binding (parser, assignment, TOKEN_ASSIGN);
  return lv_parser_close (parser, assignment);
}

/* statement = "print" exp */
static LvNode *
parse_print (LvParser *parser)
{
  LvNode *print = lv_parser_open (parser, LV_NODE_PRINT);

  lv_node_add (print, parse_expression (parser));
  return lv_parser_close (parser, print);
}

/* statement = "if" "(" exp ")" block ["else" block] */
static LvNode *
parse_if (LvParser *parser)
{
  LvNode *choice = lv_parser_open (parser, LV_NODE_IF);
  const LvToken *opener = parser->token;

  lv_parser_expect (parser, TOKEN_OPEN_PAR, N_ ("before the condition"));
  lv_node_add (choice, parse_expression (parser));
  lv_parser_expect_closing (parser, TOKEN_CLOSE_PAR, opener);
  lv_node_add (choice, parse_block (parser));
  if (lv_parser_accept (parser, TOKEN_ELSE))
    lv_node_add (choice, parse_block (parser));
  return lv_parser_close (parser, choice);
}

/* statement = "foreach" IDENT "in" exp block */
static LvNode *
parse_foreach (LvParser *parser)
{
  LvNode *loop = lv_parser_open (parser, LV_NODE_FOREACH);

  parse_binding (parser, loop, TOKEN_IN);
  lv_node_add (loop, parse_block (parser));
  return lv_parser_close (parser, loop);
}

/* A statement is told by its first token. */
static LvNode *
parse_statement (LvParser *parser)
{
  switch (parser->token->kind)
    {
    case TOKEN_VAR:
    case TOKEN_IDENT:
      return parse_assignment (parser);
    case TOKEN_PRINT:
      return parse_print (parser);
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
  int unclosed = lv_advice_count_unclosed (parser, TOKEN_OPEN_BLOCK, TOKEN_CLOSE_BLOCK);
  LvNode *program = lv_parser_open_labelled (parser, LV_NODE_PROGRAM, "program");

  parser->data = &unclosed;
  parser->explain = lv_lpo_explain_syntax;
  parse_sequence (parser, program, TOKEN_EOF, NULL);
  parser->data = NULL;
  return lv_parser_close (parser, program);
}
