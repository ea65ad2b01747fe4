/* Sapy's statements, and the bodies that hold them. */
#include "languages/sapy/lv-sapy.h"

static void parse_body (LvParser *parser, LvNode *parent, LvTokenSet closers);

/* A label is an integer that starts a line. */
static gboolean
is_label (const LvParser *parser, const LvToken *token)
{
  return token->kind == TOKEN_INTERO
         && (token == parser->tokens->items || token[-1].kind == TOKEN_EOL);
}

/* label = INTERO */
static LvNode *
parse_label (LvParser *parser)
{
  LV_RULE (parser, "label");
  LvNode *label = lv_parser_leaf (parser, LV_NODE_INTEGER);

  label->kind = LV_NODE_LABEL;
  return label;
}

/* Reads `{EOL [label]} opener body`, up to one of `closers`. A label there marks the body's start.
 */
static LvNode *
parse_block (LvParser *parser, LvTokenKind opener, LvTokenSet closers)
{
  LvNode *block = lv_parser_open_labelled (parser, LV_NODE_BLOCK, "block");
  const LvToken *ahead = parser->token;

  while (ahead->kind == TOKEN_EOL || is_label (parser, ahead))
    ahead++;
  while (ahead->kind == opener && parser->token < ahead)
    if (!lv_parser_accept (parser, TOKEN_EOL))
      lv_node_add (block, parse_label (parser));
  lv_parser_expect (parser, opener,
                    opener == TOKEN_DO ? N_ ("before the loop's body")
                                       : N_ ("after the condition"));
  parse_body (parser, block, closers);
  return lv_parser_close (parser, block);
}

/* The NEXT of a loop is tolerated as the end of an IF inside it. The fix puts the ENDIF on a line
 * of its own, indented like the IF, if the NEXT starts a line. */
static void
tolerate_open_if (LvParser *parser, const LvToken *keyword)
{
  const LvSource *source = parser->source;
  const LvToken *next = parser->token;
  LvSpan line = lv_source_line_span (source, lv_source_line_at (source, keyword->span.start));
  const char *margin = lv_source_text (source) + line.start;
  g_autofree char *own_line = g_strdup_printf ("\n%.*sENDIF", (int)strspn (margin, " \t"), margin);
  gboolean starts_line = next[-1].kind == TOKEN_EOL;

  lv_advise (
      lv_diagnostics_tolerate (parser->diagnostics, LV_PHASE_SYNTAX, keyword->span,
                               _ ("this `IF` has no `ENDIF`, so the `NEXT` of line %u closes it"),
                               lv_source_line_at (source, next->span.start)),
      source, starts_line ? next[-1].span : lv_span_at (next->span.start),
      _ ("write `ENDIF` before that `NEXT`"), starts_line ? own_line : "ENDIF");
  lv_parser_excuse (parser, TOKEN_ENDIF);
}

/* statement = "IF" expr {EOL [label]} "THEN" body ["ELSE" body] "ENDIF" */
static LvNode *
parse_if (LvParser *parser)
{
  const LvToken *keyword = parser->token;
  LvNode *choice = lv_parser_open (parser, LV_NODE_IF);

  lv_node_add (choice, lv_sapy_parse_expression (parser));
  lv_node_add (choice, parse_block (parser, TOKEN_THEN, ONE (ELSE) | ONE (ENDIF)));
  if (lv_parser_at (parser, TOKEN_ELSE))
    lv_node_add (choice, parse_block (parser, TOKEN_ELSE, ONE (ENDIF)));
  if (lv_parser_at (parser, TOKEN_NEXT))
    tolerate_open_if (parser, keyword);
  else
    lv_parser_expect_closing (parser, TOKEN_ENDIF, keyword);
  return lv_parser_close (parser, choice);
}

/* statement = "FOR" VARIABILE "=" expr "TO" expr ["STEP" expr] {EOL [label]} "DO" body "NEXT" */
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
  lv_node_add (loop, parse_block (parser, TOKEN_DO, ONE (NEXT)));
  lv_parser_expect_closing (parser, TOKEN_NEXT, keyword);
  return lv_parser_close (parser, loop);
}

/* statement = "WHILE" expr {EOL [label]} "DO" body "NEXT" */
static LvNode *
parse_while (LvParser *parser)
{
  const LvToken *keyword = parser->token;
  LvNode *loop = lv_parser_open (parser, LV_NODE_WHILE);

  lv_node_add (loop, lv_sapy_parse_expression (parser));
  lv_node_add (loop, parse_block (parser, TOKEN_DO, ONE (NEXT)));
  lv_parser_expect_closing (parser, TOKEN_NEXT, keyword);
  return lv_parser_close (parser, loop);
}

/* statement = place "=" expr */
static LvNode *
parse_assignment (LvParser *parser)
{
  LvNode *assignment = lv_parser_open_labelled (parser, LV_NODE_ASSIGN, "=");

  lv_node_add (assignment, lv_sapy_parse_place (parser));
  lv_parser_expect (parser, TOKEN_UGUALE, N_ ("after the variable"));
  lv_node_add (assignment, lv_sapy_parse_expression (parser));
  return lv_parser_close (parser, assignment);
}

/* statement = "DIM" VARIABILE "(" expr ")" */
static LvNode *
parse_dim (LvParser *parser)
{
  LvNode *array = lv_parser_open (parser, LV_NODE_NEW_ARRAY);

  lv_node_add (array, lv_sapy_parse_variable (parser));

  const LvToken *opener =
      lv_parser_open_bracket (parser, TOKEN_LEFT_PAR, N_ ("before the array's size"));

  lv_node_add (array, lv_sapy_parse_expression (parser));
  lv_parser_close_bracket (parser, TOKEN_RIGHT_PAR, opener);
  return lv_parser_close (parser, array);
}

/* statement = ("GOTO" | "GOSUB") INTERO */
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

/* statement = "REM" rest-of-line */
static LvNode *
parse_comment (LvParser *parser)
{
  LvNode *comment = lv_parser_open (parser, LV_NODE_COMMENT);

  while (!lv_parser_at_any (parser, ONE (EOL) | LV_AT_END))
    lv_parser_advance (parser);
  return lv_parser_close (parser, comment);
}

/* statement = FUNZIONE [expr] */
static LvNode *
parse_command (LvParser *parser)
{
  LvNode *command = lv_sapy_open_extension (parser, LV_NODE_COMMAND);

  if (command == NULL)
    return lv_parser_missing (parser, N_ ("a statement"));
  if (!lv_parser_at_any (parser, STATEMENT_ENDS))
    lv_node_add (command, lv_sapy_parse_expression (parser));
  return lv_parser_close (parser, command);
}

/* statement = "PRINT" expr | "INPUT" place | "RETURN" | "END"
 *
 * A statement is told by its first token. */
static LvNode *
parse_statement (LvParser *parser)
{
  LV_RULE (parser, "statement");
  switch (parser->token->kind)
    {
    case TOKEN_VARIABILE:
      return parse_assignment (parser);
    case TOKEN_PRINT:
      return lv_parser_prefix (parser, LV_NODE_PRINT, lv_sapy_parse_expression);
    case TOKEN_INPUT:
      return lv_parser_prefix (parser, LV_NODE_INPUT, lv_sapy_parse_place);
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

/* body = [label] [statement] {":" [statement] | EOL [label] [statement]}
 *
 * A closer needs no separator before it. */
static void
parse_body (LvParser *parser, LvNode *parent, LvTokenSet closers)
{
  LV_RULE (parser, "body");
  LvSequence body = { parent, .closers = closers };

  while (lv_parser_next (parser, &body))
    if (lv_parser_at_any (parser, SEPARATORS))
      lv_parser_advance (parser);
    else if (is_label (parser, parser->token))
      lv_node_add (parent, parse_label (parser));
    else
      {
        lv_node_add (parent, parse_statement (parser));
        if (!lv_parser_at_any (parser, STATEMENT_ENDS))
          lv_parser_expect (parser, TOKEN_EOL, N_ ("or `:` after the statement"));
      }
}

/* program = body */
LvNode *
lv_sapy_parse (LvParser *parser)
{
  LV_RULE (parser, "program");
  LvNode *program = lv_parser_open_labelled (parser, LV_NODE_PROGRAM, "program");

  parse_body (parser, program, LV_AT_END);
  return lv_parser_close (parser, program);
}
