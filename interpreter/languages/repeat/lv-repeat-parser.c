/* The part of Repeat's parser that reads declarations and commands. */
#include <glib/gi18n-lib.h>

#include "languages/repeat/lv-repeat-private.h"

static LvNode *parse_command (LvParser *parser);
static LvNode *parse_block (LvParser *parser);

/* Sequences */

/* Adds `closers` to those that are awaited, and returns the set as it was. */
static LvTokenSet
await (LvParser *parser, LvTokenSet closers)
{
  LvRepeatRecovery *recovery = parser->data;
  LvTokenSet before = recovery->awaited;

  recovery->awaited |= closers;
  return before;
}

static void
stop_awaiting (LvParser *parser, LvTokenSet before)
{
  ((LvRepeatRecovery *)parser->data)->awaited = before;
}

/* Moves past `keyword` if it, or a slip for it, comes next. */
static gboolean
accept_keyword (LvParser *parser, LvTokenKind keyword)
{
  if (lv_repeat_meant (parser) != keyword)
    return FALSE;
  lv_repeat_report_slip (parser);
  lv_parser_advance (parser);
  return TRUE;
}

static void
tolerate_semicolon (LvParser *parser, const LvToken *semicolon)
{
  LvDiagnostic *warning = lv_diagnostics_tolerate (
      parser->diagnostics, LV_PHASE_SYNTAX, semicolon->span, _ ("no command follows this `;`"));

  lv_advise (warning, N_ ("a `;` goes only between two commands: remove it"), semicolon->span, "");
}

/* Moves to the next command of a sequence, if one comes before `closer`. What closes an outer
 * sequence ends this one too, and the caller reports that `closer` is missing. */
static gboolean
next_command (LvParser *parser, LvTokenKind closer)
{
  const LvToken *semicolon = parser->token;

  if (parser->recovering)
    return lv_repeat_recover (parser);
  if (lv_parser_accept (parser, TOKEN_SEMICOLON))
    {
      if (lv_parser_at (parser, closer))
        tolerate_semicolon (parser, semicolon);
      return !lv_repeat_at_awaited (parser);
    }
  if (lv_repeat_at_awaited (parser) || (closer == TOKEN_ELSE && lv_repeat_lacks_else (parser)))
    return FALSE;
  lv_parser_expect (parser, TOKEN_SEMICOLON, N_ ("between two commands"));
  return lv_repeat_recover (parser);
}

/* commands = command {";" command} */
static void
parse_commands (LvParser *parser, LvNode *sequence, LvTokenKind closer)
{
  do
    lv_node_add (sequence, parse_command (parser));
  while (next_command (parser, closer));
}

/* Reads the commands between two keywords. Only more than one need a node to hold them. */
static LvNode *
parse_body (LvParser *parser, LvTokenKind closer)
{
  LvTokenSet outer = await (parser, LV_TOKEN_BIT (closer));

  lv_repeat_recover (parser);

  LvNode *body = parse_command (parser);

  if (next_command (parser, closer))
    {
      /* The `;` that was just read is to the sequence what an operator is to an operation. */
      parser->token--;
      body = lv_parser_open_after (parser, LV_NODE_BLOCK, body);
      body->label = "sequence";
      parse_commands (parser, body, closer);
      lv_parser_close (parser, body);
    }
  stop_awaiting (parser, outer);
  return body;
}

/* Declarations */

static LvNode *
parse_size (LvParser *parser)
{
  if (lv_parser_at (parser, TOKEN_NUM))
    return lv_parser_leaf (parser, LV_NODE_INTEGER);
  return lv_parser_missing (parser, N_ ("a number for the array's size"));
}

/* Reads `inner` between brackets, or reports that the `opening` one is missing. */
static void
parse_after_name (LvParser *parser, LvNode *parent, LvTokenKind opening, LvParseFunc inner,
                  LvTokenKind closing)
{
  if (lv_parser_at (parser, opening))
    lv_node_add (parent, lv_repeat_parse_enclosed (parser, inner, closing));
  else
    lv_parser_expect (parser, opening, N_ ("after the name"));
}

/* declaration = "int" ID | "array" ID "[" NUM "]" */
static LvNode *
parse_declaration (LvParser *parser)
{
  gboolean is_array = lv_repeat_meant (parser) == TOKEN_ARRAY;
  LvNode *declaration = lv_parser_open (parser, is_array ? LV_NODE_DECLARE_ARRAY : LV_NODE_DECLARE);

  lv_node_add (declaration, lv_repeat_parse_name (parser));
  if (is_array)
    parse_after_name (parser, declaration, TOKEN_OPEN_BRACKET, parse_size, TOKEN_CLOSE_BRACKET);
  return lv_parser_close (parser, declaration);
}

/* Whether one of `keywords` starts what comes next, once any mistake has been skipped. */
static gboolean
starts_with (LvParser *parser, LvTokenSet keywords)
{
  if (!lv_repeat_recover (parser) || (LV_TOKEN_BIT (lv_repeat_meant (parser)) & keywords) == 0)
    return FALSE;
  lv_parser_resume (parser);
  lv_repeat_report_slip (parser);
  return TRUE;
}

/* {declaration ";"} */
static void
parse_declarations (LvParser *parser, LvNode *scope)
{
  while (starts_with (parser, ONE (INT) | ONE (ARRAY)))
    {
      lv_node_add (scope, parse_declaration (parser));
      lv_parser_expect (parser, TOKEN_SEMICOLON, N_ ("after the declaration"));
    }
}

/* parameter = ("val" | "ref") ID */
static LvNode *
parse_parameter (LvParser *parser)
{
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

/* procedure = "proc" ID "(" parameter ")" block
 *
 * In a program that is short of a `}`, the next `proc` shows where it was left out. */
static LvNode *
parse_procedure (LvParser *parser)
{
  const LvRepeatRecovery *recovery = parser->data;
  LvNode *procedure = lv_parser_open (parser, LV_NODE_PROCEDURE);
  LvTokenSet outer = await (parser, recovery->unclosed > 0 ? ONE (PROC) : 0);

  lv_node_add (procedure, lv_repeat_parse_name (parser));
  parse_after_name (parser, procedure, TOKEN_OPEN_PARENTHESIS, parse_parameter,
                    TOKEN_CLOSE_PARENTHESIS);
  if (!lv_parser_at (parser, TOKEN_OPEN_BRACE))
    {
      lv_parser_expect (parser, TOKEN_OPEN_BRACE, N_ ("to start the procedure's body"));
      lv_repeat_recover (parser);
    }
  if (lv_parser_at (parser, TOKEN_OPEN_BRACE) || recovery->unclosed < 0)
    lv_node_add (procedure, parse_block (parser));
  stop_awaiting (parser, outer);
  return lv_parser_close (parser, procedure);
}

/* Reports a declaration that stands among commands, and reads it all the same: as the start of a
 * block, if the program has a `}` to spare. */
static LvNode *
parse_misplaced (LvParser *parser, gboolean is_procedure)
{
  LvRepeatRecovery *recovery = parser->data;

  if (!is_procedure && recovery->unclosed < 0)
    {
      lv_parser_expect (parser, TOKEN_OPEN_BRACE, N_ ("before a block's declarations"));
      recovery->unclosed++;
      return parse_block (parser);
    }

  LvDiagnostic *error =
      lv_parser_error (parser, parser->token->span, _ ("a declaration cannot stand here"));
  LvNode *declaration = is_procedure ? parse_procedure (parser) : parse_declaration (parser);

  lv_diagnostic_hint (error, "%s",
                      is_procedure
                          ? _ ("move it after the program's variables and before its commands")
                          : _ ("move it to the start of the program, or of a block in `{ }`"));
  parser->recovering = TRUE;
  return declaration;
}

/* Commands */

/* block = "{" {declaration ";"} commands "}" */
static LvNode *
parse_block (LvParser *parser)
{
  LvNode *block = lv_parser_open_labelled (parser, LV_NODE_BLOCK, "block");
  LvTokenSet outer = await (parser, ONE (CLOSE_BRACE));
  const LvToken *opener = parser->token;

  /* Each block is a node, so the depth of the tree already bounds that of the braces. */
  lv_parser_accept (parser, TOKEN_OPEN_BRACE);
  parse_declarations (parser, block);
  parse_commands (parser, block, TOKEN_CLOSE_BRACE);
  lv_parser_expect_closing (parser, TOKEN_CLOSE_BRACE, opener);
  stop_awaiting (parser, outer);
  return lv_parser_close (parser, block);
}

/* command = "(" commands ")" */
static LvNode *
parse_group (LvParser *parser)
{
  LvNode *group = lv_parser_open_labelled (parser, LV_NODE_BLOCK, "( )");
  LvTokenSet outer = await (parser, ONE (CLOSE_PARENTHESIS));
  const LvToken *opener = lv_parser_open_bracket (parser);

  parse_commands (parser, group, TOKEN_CLOSE_PARENTHESIS);
  lv_parser_close_bracket (parser, TOKEN_CLOSE_PARENTHESIS, opener);
  stop_awaiting (parser, outer);
  return lv_parser_close (parser, group);
}

/* command = place ":=" e */
static LvNode *
parse_assignment (LvParser *parser)
{
  LvNode *assignment = lv_parser_open_labelled (parser, LV_NODE_ASSIGN, ":=");

  if (lv_parser_at (parser, TOKEN_ID))
    lv_node_add (assignment, lv_repeat_parse_place (parser));
  if (lv_parser_expect (parser, TOKEN_ASSIGN, N_ ("to assign a value")))
    lv_node_add (assignment, lv_repeat_parse_expression (parser));
  return lv_parser_close (parser, assignment);
}

/* command = ID "(" e ")" */
static LvNode *
parse_call (LvParser *parser)
{
  LvNode *call = lv_parser_open_labelled (parser, LV_NODE_CALL, "call");

  lv_node_add (call, lv_repeat_parse_name (parser));
  parse_after_name (parser, call, TOKEN_OPEN_PARENTHESIS, lv_repeat_parse_expression,
                    TOKEN_CLOSE_PARENTHESIS);
  return lv_parser_close (parser, call);
}

/* Reads `"then" commands "else" command` into `choice`, and closes it. */
static LvNode *
parse_branches (LvParser *parser, LvNode *choice, const LvToken *opener)
{
  if (!accept_keyword (parser, TOKEN_THEN))
    {
      lv_parser_expect (parser, TOKEN_THEN, N_ ("after the condition"));
      lv_repeat_recover (parser);
      lv_parser_accept (parser, TOKEN_THEN);
    }
  lv_node_add (choice, parse_body (parser, TOKEN_ELSE));
  if (!accept_keyword (parser, TOKEN_ELSE))
    lv_parser_expect_closing (parser, TOKEN_ELSE, opener);
  lv_repeat_recover (parser);
  lv_node_add (choice, parse_command (parser));
  return lv_parser_close (parser, choice);
}

/* command = "if" e "then" commands "else" command */
static LvNode *
parse_if (LvParser *parser)
{
  const LvToken *opener = parser->token;
  LvNode *choice = lv_parser_open (parser, LV_NODE_IF);

  lv_node_add (choice, lv_repeat_parse_expression (parser));
  return parse_branches (parser, choice, opener);
}

/* Reads the rest of an `if` whose start went unrecognised, so that its `else` is no new error. */
static LvNode *
parse_stray_then (LvParser *parser)
{
  const LvToken *opener = parser->token;
  LvNode *choice = lv_parser_open_labelled (parser, LV_NODE_IF, "if");

  lv_node_add (choice, lv_parser_missing (parser, N_ ("a command")));
  return parse_branches (parser, choice, opener);
}

/* command = "repeat" commands "forever" */
static LvNode *
parse_repeat (LvParser *parser)
{
  const LvToken *opener = parser->token;
  LvNode *loop = lv_parser_open (parser, LV_NODE_LOOP);

  lv_node_add (loop, parse_body (parser, TOKEN_FOREVER));
  if (!accept_keyword (parser, TOKEN_FOREVER))
    lv_parser_expect_closing (parser, TOKEN_FOREVER, opener);
  return lv_parser_close (parser, loop);
}

/* A command is told by its first token, or by its second if the first is a name. */
static LvNode *
parse_command (LvParser *parser)
{
  LvTokenKind kind = lv_repeat_meant (parser);

  if (kind != parser->token->kind)
    lv_repeat_report_slip (parser);
  else if (kind == TOKEN_ID && parser->token[1].kind == TOKEN_OPEN_PARENTHESIS)
    return parse_call (parser);
  switch (kind)
    {
    case TOKEN_SKIP:
      return lv_parser_leaf (parser, LV_NODE_SKIP);
    case TOKEN_BREAK:
      return lv_parser_leaf (parser, LV_NODE_BREAK);
    case TOKEN_IF:
      return parse_if (parser);
    case TOKEN_THEN:
      return parse_stray_then (parser);
    case TOKEN_REPEAT:
      return parse_repeat (parser);
    case TOKEN_OPEN_BRACE:
      return parse_block (parser);
    case TOKEN_OPEN_PARENTHESIS:
      return parse_group (parser);
    case TOKEN_INT:
    case TOKEN_ARRAY:
    case TOKEN_PROC:
      return parse_misplaced (parser, kind == TOKEN_PROC);
    default:
      if (lv_parser_at (parser, TOKEN_ID) && !lv_repeat_at_awaited (parser))
        return parse_assignment (parser);
      return lv_parser_missing (parser, N_ ("a command"));
    }
}

/* program = {declaration ";"} {procedure [";"]} commands */
LvNode *
lv_repeat_parse (LvParser *parser)
{
  LvRepeatRecovery recovery = {
    .awaited = LV_TOKEN_BIT (LV_TOKEN_END),
    .unclosed = lv_advice_count_unclosed (parser, TOKEN_OPEN_BRACE, TOKEN_CLOSE_BRACE),
    .lone_ifs = lv_advice_count_unclosed (parser, TOKEN_IF, TOKEN_ELSE),
  };
  LvNode *program = lv_parser_open_labelled (parser, LV_NODE_PROGRAM, "program");

  parser->data = &recovery;
  parser->explain = lv_repeat_explain_syntax;
  parse_declarations (parser, program);
  while (starts_with (parser, ONE (PROC)))
    {
      lv_node_add (program, parse_procedure (parser));
      lv_parser_accept (parser, TOKEN_SEMICOLON);
    }
  parse_commands (parser, program, LV_TOKEN_END);
  parser->data = NULL;
  return lv_parser_close (parser, program);
}
