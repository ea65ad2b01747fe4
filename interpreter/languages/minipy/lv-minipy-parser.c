/* Mini-Python's parser: a function for each rule of the grammar, from the tightest. */
#include "languages/minipy/lv-minipy.h"

static LvNode *parse_expression (LvParser *parser);
static LvNode *parse_statement (LvParser *parser);

/* Expressions */

/* location = ID ["[" expr "]"] */
static LvNode *
parse_location (LvParser *parser)
{
  LV_RULE (parser, "location");
  if (parser->token[1].kind != TOKEN_LSQB)
    return lv_parser_leaf (parser, LV_NODE_VARIABLE);

  LvNode *item = lv_parser_open_labelled (parser, LV_NODE_INDEX, "[ ]");

  lv_node_add (item, lv_parser_leaf (parser, LV_NODE_VARIABLE));
  lv_node_add (item, lv_parser_enclosed (parser, parse_expression, TOKEN_RSQB));
  return lv_parser_close (parser, item);
}

/* unary = "not" unary | "-" unary | "True" | "False" | NUM | location | "(" expr ")" */
static LvNode *
parse_unary (LvParser *parser)
{
  LV_RULE (parser, "unary");
  switch (parser->token->kind)
    {
    case TOKEN_NOT:
      return lv_parser_prefix (parser, LV_NODE_NOT, parse_unary);
    case TOKEN_MINUS:
      return lv_parser_prefix (parser, LV_NODE_NEGATE, parse_unary);
    case TOKEN_TRUE:
    case TOKEN_FALSE:
      return lv_parser_boolean (parser, lv_parser_at (parser, TOKEN_TRUE));
    case TOKEN_NUM:
      return lv_parser_leaf (parser, LV_NODE_INTEGER);
    case TOKEN_ID:
      return parse_location (parser);
    case TOKEN_LPAR:
      return lv_parser_parenthesized (parser, parse_expression, TOKEN_RPAR);
    default:
      return lv_parser_missing (parser, N_ ("an expression"));
    }
}

/* term = unary {("*" | "//") unary} */
static LvNode *
parse_term (LvParser *parser)
{
  static const LvOperator operators[] = { { TOKEN_STAR, LV_NODE_MULTIPLY },
                                          { TOKEN_DOUBLESLASH, LV_NODE_DIVIDE },
                                          { 0 } };

  LV_RULE (parser, "term");
  return lv_parser_chain (parser, operators, parse_unary);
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

/* relation = sum [("<" | "<=" | ">" | ">=") sum] */
static LvNode *
parse_relation (LvParser *parser)
{
  static const LvOperator operators[] = {
    { TOKEN_LESS, LV_NODE_LESS },
    { TOKEN_LESSEQUAL, LV_NODE_LESS_EQUAL },
    { TOKEN_GREATER, LV_NODE_GREATER },
    { TOKEN_GREATEREQUAL, LV_NODE_GREATER_EQUAL },
    { 0 },
  };

  LV_RULE (parser, "relation");
  return lv_parser_single (parser, operators, parse_sum);
}

/* equality = relation {("==" | "!=") relation} */
static LvNode *
parse_equality (LvParser *parser)
{
  static const LvOperator operators[] = { { TOKEN_EQEQUAL, LV_NODE_EQUAL },
                                          { TOKEN_NOTEQUAL, LV_NODE_NOT_EQUAL },
                                          { 0 } };

  LV_RULE (parser, "equality");
  return lv_parser_chain (parser, operators, parse_relation);
}

/* join = equality {"and" equality} */
static LvNode *
parse_join (LvParser *parser)
{
  static const LvOperator operators[] = { { TOKEN_AND, LV_NODE_AND }, { 0 } };

  LV_RULE (parser, "join");
  return lv_parser_chain (parser, operators, parse_equality);
}

/* expr = join {"or" join} */
static LvNode *
parse_expression (LvParser *parser)
{
  static const LvOperator operators[] = { { TOKEN_OR, LV_NODE_OR }, { 0 } };

  LV_RULE (parser, "expr");
  return lv_parser_chain (parser, operators, parse_join);
}

/* Simple statements */

/* Reads `"(" expr ")"`, whose parentheses belong to the statement and not to the expression. */
static LvNode *
parse_argument (LvParser *parser)
{
  const LvToken *opener = lv_parser_open_bracket (parser, TOKEN_LPAR, N_ ("before the value"));
  LvNode *argument = parse_expression (parser);

  lv_parser_close_bracket (parser, TOKEN_RPAR, opener);
  return argument;
}

/* simple = location "=" expr */
static LvNode *
parse_assignment (LvParser *parser)
{
  LvNode *location = parse_location (parser);
  LvNode *assignment = lv_parser_open_around (parser, LV_NODE_ASSIGN, "=", location);

  lv_parser_expect (parser, TOKEN_EQUAL, N_ ("after the name"));
  lv_node_add (assignment, parse_expression (parser));
  return lv_parser_close (parser, assignment);
}

/* simple = ID "=" "list" "(" ")" */
static LvNode *
parse_new_list (LvParser *parser)
{
  LvNode *name = lv_parser_leaf (parser, LV_NODE_VARIABLE);
  LvNode *creation = lv_parser_open_around (parser, LV_NODE_NEW_LIST, "= list()", name);

  lv_parser_accept (parser, TOKEN_EQUAL);
  lv_parser_accept (parser, TOKEN_LIST);
  lv_parser_close_bracket (parser, TOKEN_RPAR,
                           lv_parser_open_bracket (parser, TOKEN_LPAR, N_ ("after `list`")));
  return lv_parser_close (parser, creation);
}

/* simple = ID "." "append" "(" expr ")" */
static LvNode *
parse_append (LvParser *parser)
{
  LvNode *name = lv_parser_leaf (parser, LV_NODE_VARIABLE);
  LvNode *append = lv_parser_open_around (parser, LV_NODE_APPEND, "append", name);

  lv_parser_accept (parser, TOKEN_DOT);
  lv_parser_expect (parser, TOKEN_APPEND, N_ ("after `.`"));
  lv_node_add (append, parse_argument (parser));
  return lv_parser_close (parser, append);
}

/* simple = "print" "(" expr ")" | "break" | "continue"
 *
 * The three that start with a name differ in what follows it. */
static LvNode *
parse_simple (LvParser *parser)
{
  LV_RULE (parser, "simple");
  switch (parser->token->kind)
    {
    case TOKEN_PRINT:
      return lv_parser_prefix (parser, LV_NODE_PRINT, parse_argument);
    case TOKEN_BREAK:
      return lv_parser_leaf (parser, LV_NODE_BREAK);
    case TOKEN_CONTINUE:
      return lv_parser_leaf (parser, LV_NODE_CONTINUE);
    case TOKEN_ID:
      if (parser->token[1].kind == TOKEN_DOT)
        return parse_append (parser);
      if (parser->token[1].kind == TOKEN_EQUAL && parser->token[2].kind == TOKEN_LIST)
        return parse_new_list (parser);
      return parse_assignment (parser);
    default:
      return lv_parser_missing (parser, N_ ("a statement"));
    }
}

/* Statements that hold others */

/* Reads `INDENT statement {statement} DEDENT`. */
LvNode *
lv_minipy_parse_indented (LvParser *parser)
{
  LvNode *block = lv_parser_open_labelled (parser, LV_NODE_BLOCK, "block");
  LvSequence statements = { block, .opener = parser->token, .closers = ONE (DEDENT) };

  lv_parser_expect (parser, TOKEN_INDENT, N_ ("after `:`"));
  while (lv_parser_next (parser, &statements))
    lv_node_add (block, parse_statement (parser));
  lv_parser_expect_closing (parser, TOKEN_DEDENT, statements.opener);
  return lv_parser_close (parser, block);
}

/* block = NEWLINE INDENT statement {statement} DEDENT */
static LvNode *
parse_block (LvParser *parser)
{
  LV_RULE (parser, "block");
  lv_parser_expect (parser, TOKEN_NEWLINE, N_ ("after `:`"));
  return lv_minipy_parse_indented (parser);
}

/* Reads an `if` or an `elif`, and the clauses after it. Each `elif` becomes an IF that is the else
 * of the one before. */
static LvNode *
parse_clauses (LvParser *parser)
{
  LvNode *choice = lv_parser_open (parser, LV_NODE_IF);

  lv_node_add (choice, parse_expression (parser));
  lv_parser_expect (parser, TOKEN_COLON, N_ ("after the condition"));
  lv_node_add (choice, parse_block (parser));
  if (lv_parser_at (parser, TOKEN_ELIF))
    lv_node_add (choice, parse_clauses (parser));
  else if (lv_parser_accept (parser, TOKEN_ELSE))
    {
      lv_parser_expect (parser, TOKEN_COLON, N_ ("after `else`"));
      lv_node_add (choice, parse_block (parser));
    }
  return lv_parser_close (parser, choice);
}

/* if = "if" expr ":" block {"elif" expr ":" block} ["else" ":" block] */
static LvNode *
parse_if (LvParser *parser)
{
  LV_RULE (parser, "if");
  return parse_clauses (parser);
}

/* while = "while" expr ":" block */
static LvNode *
parse_while (LvParser *parser)
{
  LV_RULE (parser, "while");
  LvNode *loop = lv_parser_open (parser, LV_NODE_WHILE);

  lv_node_add (loop, parse_expression (parser));
  lv_parser_expect (parser, TOKEN_COLON, N_ ("after the condition"));
  lv_node_add (loop, parse_block (parser));
  return lv_parser_close (parser, loop);
}

/* statement = simple NEWLINE | if | while */
static LvNode *
parse_statement (LvParser *parser)
{
  LV_RULE (parser, "statement");
  if (lv_parser_at (parser, TOKEN_IF))
    return parse_if (parser);
  if (lv_parser_at (parser, TOKEN_WHILE))
    return parse_while (parser);

  LvNode *simple = parse_simple (parser);

  if (lv_parser_at (parser, TOKEN_SEMI) && parser->token[1].kind == TOKEN_NEWLINE)
    lv_parser_tolerate (parser, N_ ("a statement does not end with `;`"), N_ ("remove the `;`"));
  lv_parser_expect (parser, TOKEN_NEWLINE, N_ ("after the statement"));
  return simple;
}

/* program = {statement} ENDMARKER */
LvNode *
lv_minipy_parse (LvParser *parser)
{
  LV_RULE (parser, "program");
  LvNode *program = lv_parser_open_labelled (parser, LV_NODE_PROGRAM, "program");
  LvSequence statements = { program, .closers = ONE (ENDMARKER) };

  while (lv_parser_next (parser, &statements))
    lv_node_add (program, parse_statement (parser));
  lv_parser_accept (parser, TOKEN_ENDMARKER);
  return lv_parser_close (parser, program);
}
