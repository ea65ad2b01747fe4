/* Sapy's statements, and the bodies that hold them. */

#include "languages/sapy/lv-sapy-parser.h"

#include <glib/gi18n-lib.h>

static void parse_statements (LvParser *parser, LvNode *body);

/* label = INTERO, at the start of a line */
static LvNode *
parse_label (LvParser *parser)
{
  LvNode *label = lv_parser_leaf (parser, LV_NODE_INTEGER);

  label->kind = LV_NODE_LABEL;
  return label;
}

/* Reads the THEN or DO that opens `body`. It may start a later line, whose label then marks the
 * start of the body. */
static void
parse_opener (LvParser *parser, LvNode *body, LvTokenKind opener)
{
  const LvToken *ahead = parser->token;

  while (ahead->kind == TOKEN_EOL || lv_sapy_is_label (parser, ahead))
    ahead++;
  while (ahead->kind == opener && parser->token < ahead)
    if (!lv_parser_accept (parser, TOKEN_EOL))
      lv_node_add (body, parse_label (parser));
  if (!lv_parser_expect (parser, opener,
                         opener == TOKEN_THEN ? N_ ("after the condition")
                                              : N_ ("before the loop's body")))
    lv_sapy_skip_head (parser);
}

/* Reads `opener body`, up to one of `closers` or to a closer of a construct around it. */
static LvNode *
parse_body (LvParser *parser, LvTokenKind opener, LvTokenSet closers)
{
  LvSapyState *state = lv_sapy_state (parser);
  LvTokenSet outer = state->awaited;
  LvNode *body = lv_parser_open_labelled (parser, LV_NODE_BLOCK, "block");

  if (!lv_parser_accept (parser, opener))
    parse_opener (parser, body, opener);
  state->awaited |= closers;
  parse_statements (parser, body);
  state->awaited = outer;
  return lv_parser_close (parser, body);
}

/* Ends the construct that started with `opener`, by reading its `closer`. */
static LvNode *
finish_construct (LvParser *parser, LvNode *node, const LvToken *opener, LvTokenKind closer)
{
  if (lv_parser_accept (parser, closer))
    lv_sapy_resume (parser);
  else
    lv_sapy_miss_closer (parser, closer, opener);
  return lv_parser_close (parser, node);
}

/* if = "IF" expr "THEN" body ["ELSE" body] "ENDIF" */
static LvNode *
parse_if (LvParser *parser)
{
  const LvToken *keyword = parser->token;
  LvNode *choice = lv_parser_open (parser, LV_NODE_IF);

  lv_node_add (choice, lv_sapy_parse_expression (parser));
  lv_node_add (choice, parse_body (parser, TOKEN_THEN, ONLY (ELSE) | ONLY (ENDIF)));
  if (lv_parser_at (parser, TOKEN_ELSE))
    lv_node_add (choice, parse_body (parser, TOKEN_ELSE, ONLY (ENDIF)));
  return finish_construct (parser, choice, keyword, TOKEN_ENDIF);
}

/* for = "FOR" VARIABILE "=" expr "TO" expr ["STEP" expr] "DO" body "NEXT" */
static LvNode *
parse_for (LvParser *parser)
{
  const LvToken *keyword = parser->token;
  LvNode *loop = lv_parser_open (parser, LV_NODE_FOR);

  lv_node_add (loop, lv_sapy_parse_variable (parser));
  lv_parser_expect (parser, TOKEN_UGUALE, N_ ("after the loop's variable"));
  lv_node_add (loop, lv_sapy_parse_expression (parser));
  lv_parser_expect (parser, TOKEN_TO, N_ ("after the loop's first value"));
  lv_node_add (loop, lv_sapy_parse_expression (parser));
  if (lv_parser_accept (parser, TOKEN_STEP))
    lv_node_add (loop, lv_sapy_parse_expression (parser));
  lv_node_add (loop, parse_body (parser, TOKEN_DO, ONLY (NEXT)));
  return finish_construct (parser, loop, keyword, TOKEN_NEXT);
}

/* while = "WHILE" expr "DO" body "NEXT" */
static LvNode *
parse_while (LvParser *parser)
{
  const LvToken *keyword = parser->token;
  LvNode *loop = lv_parser_open (parser, LV_NODE_WHILE);

  lv_node_add (loop, lv_sapy_parse_expression (parser));
  lv_node_add (loop, parse_body (parser, TOKEN_DO, ONLY (NEXT)));
  return finish_construct (parser, loop, keyword, TOKEN_NEXT);
}

/* assignment = place "=" expr */
static LvNode *
parse_assignment (LvParser *parser)
{
  LvNode *assignment = lv_parser_open_labelled (parser, LV_NODE_ASSIGN, "=");

  lv_node_add (assignment, lv_sapy_parse_place (parser));
  lv_parser_expect (parser, TOKEN_UGUALE, N_ ("after the variable"));
  lv_node_add (assignment, lv_sapy_parse_expression (parser));
  return lv_parser_close (parser, assignment);
}

/* print = "PRINT" expr
 * input = "INPUT" place */
static LvNode *
parse_transfer (LvParser *parser, LvNodeKind kind, LvParseFunc operand)
{
  LvNode *statement = lv_parser_open (parser, kind);

  lv_node_add (statement, operand (parser));
  return lv_parser_close (parser, statement);
}

/* dim = "DIM" VARIABILE "(" expr ")" */
static LvNode *
parse_dim (LvParser *parser)
{
  LvNode *array = lv_parser_open (parser, LV_NODE_NEW_ARRAY);

  lv_node_add (array, lv_sapy_parse_variable (parser));
  if (lv_parser_at (parser, TOKEN_LEFT_PAR))
    lv_sapy_parse_subscript (parser, array);
  else
    lv_parser_expect (parser, TOKEN_LEFT_PAR, N_ ("before the array's size"));
  return lv_parser_close (parser, array);
}

/* jump = ("GOTO" | "GOSUB") INTERO */
static LvNode *
parse_jump (LvParser *parser, LvNodeKind kind)
{
  LvNode *jump = lv_parser_open (parser, kind);
  const char *target = lv_parser_text (parser, parser->token);

  if (lv_parser_expect (parser, TOKEN_INTERO, N_ ("as the label to jump to")))
    {
      jump->integer = g_ascii_strtoll (target, NULL, 10);
      jump->label = lv_tree_format (parser->tree, "%s %s", jump->label, target);
    }
  return lv_parser_close (parser, jump);
}

/* comment = "REM" rest-of-line */
static LvNode *
parse_comment (LvParser *parser)
{
  LvNode *comment = lv_parser_open (parser, LV_NODE_COMMENT);

  lv_parser_skip_to (parser, ONLY (EOL));
  return lv_parser_close (parser, comment);
}

/* command = FUNZIONE [expr] */
static LvNode *
parse_command (LvParser *parser)
{
  LvNode *command = lv_sapy_open_extension (parser, LV_NODE_COMMAND);

  if (command == NULL)
    return lv_sapy_reject_statement (parser);
  if (!lv_parser_at_any (parser, STATEMENT_ENDS))
    lv_node_add (command, lv_sapy_parse_expression (parser));
  return lv_parser_close (parser, command);
}

/* statement = assignment | print | input | dim | if | for | while | jump | "RETURN" | "END"
 *           | comment | command */
static LvNode *
parse_statement (LvParser *parser)
{
  switch (parser->token->kind)
    {
    case TOKEN_VARIABILE:
      return parse_assignment (parser);
    case TOKEN_PRINT:
      return parse_transfer (parser, LV_NODE_PRINT, lv_sapy_parse_expression);
    case TOKEN_INPUT:
      return parse_transfer (parser, LV_NODE_INPUT, lv_sapy_parse_place);
    case TOKEN_DIM:
      return parse_dim (parser);
    case TOKEN_IF:
      return parse_if (parser);
    case TOKEN_FOR:
      return parse_for (parser);
    case TOKEN_WHILE:
      return parse_while (parser);
    case TOKEN_GOTO:
      return parse_jump (parser, LV_NODE_GOTO);
    case TOKEN_GOSUB:
      return parse_jump (parser, LV_NODE_GOSUB);
    case TOKEN_RETURN:
      return lv_parser_close (parser, lv_parser_open (parser, LV_NODE_RETURN));
    case TOKEN_END:
      return lv_parser_close (parser, lv_parser_open (parser, LV_NODE_END));
    case TOKEN_REM:
      return parse_comment (parser);
    default:
      return parse_command (parser);
    }
}

/* Reads a statement and checks that it ends. A closer needs no separator before it. */
static void
parse_whole_statement (LvParser *parser, LvNode *body)
{
  lv_sapy_state (parser)->statement = parser->token;
  lv_node_add (body, parse_statement (parser));
  if (!lv_parser_at_any (parser, STATEMENT_ENDS) && !lv_sapy_at_body_end (parser))
    lv_parser_expect (parser, TOKEN_EOL, N_ ("or `:` after the statement"));
  if (parser->recovering)
    lv_sapy_skip_statement (parser);
}

/* body = [label] [statement] {":" [statement] | EOL [label] [statement]} */
static void
parse_statements (LvParser *parser, LvNode *body)
{
  while (!lv_sapy_at_body_end (parser))
    {
      lv_sapy_resume (parser);
      if (lv_parser_at_any (parser, SEPARATORS))
        lv_parser_advance (parser);
      else if (lv_sapy_is_label (parser, parser->token))
        lv_node_add (body, parse_label (parser));
      else
        parse_whole_statement (parser, body);
    }
}

/* program = body */
LvNode *
lv_sapy_parse_program (LvParser *parser)
{
  LvSapyState state = { 0 };
  LvNode *program = lv_parser_open_labelled (parser, LV_NODE_PROGRAM, "program");

  parser->data = &state;
  parser->explain = lv_sapy_explain_syntax;
  parse_statements (parser, program);
  parser->data = NULL;
  return lv_parser_close (parser, program);
}
