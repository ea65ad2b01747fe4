/* Mini-Python's parser. A mistake never spoils more than its own line: the parser skips to the
 * NEWLINE, and the indentation still tells it which block comes next. */
#include <glib/gi18n-lib.h>

#include "languages/minipy/lv-minipy-private.h"

#define BLOCK_ENDS                                                                                 \
  (LV_TOKEN_BIT (TOKEN_DEDENT) | LV_TOKEN_BIT (TOKEN_ENDMARKER) | LV_TOKEN_BIT (LV_TOKEN_END))
#define CLAUSES (LV_TOKEN_BIT (TOKEN_ELIF) | LV_TOKEN_BIT (TOKEN_ELSE))

static LvNode *parse_expression (LvParser *parser);
static LvNode *parse_statement (LvParser *parser);

/* Expressions */

/* location = id ["[" expr "]"] */
static LvNode *
parse_location (LvParser *parser)
{
  if (parser->token[1].kind != TOKEN_LSQB)
    return lv_parser_leaf (parser, LV_NODE_VARIABLE);

  LvNode *item = lv_parser_open_labelled (parser, LV_NODE_INDEX, "[ ]");

  lv_node_add (item, lv_parser_leaf (parser, LV_NODE_VARIABLE));

  const LvToken *opener = lv_parser_open_bracket (parser);

  lv_node_add (item, parse_expression (parser));
  lv_parser_close_bracket (parser, TOKEN_RSQB, opener);
  return lv_parser_close (parser, item);
}

static LvNode *parse_unary (LvParser *parser);

static LvNode *
parse_prefixed (LvParser *parser, LvNodeKind kind)
{
  LvNode *operation = lv_parser_open (parser, kind);

  lv_node_add (operation, parse_unary (parser));
  return lv_parser_close (parser, operation);
}

/* unary = ("not" | "-") unary | "(" expr ")" | location | num | "True" | "False" */
static LvNode *
parse_unary (LvParser *parser)
{
  switch (parser->token->kind)
    {
    case TOKEN_NOT:
      return parse_prefixed (parser, LV_NODE_NOT);
    case TOKEN_MINUS:
      return parse_prefixed (parser, LV_NODE_NEGATE);
    case TOKEN_LPAR:
      return lv_parser_parenthesized (parser, parse_expression, TOKEN_RPAR);
    case TOKEN_ID:
      return parse_location (parser);
    case TOKEN_NUM:
      return lv_parser_leaf (parser, LV_NODE_INTEGER);
    case TOKEN_TRUE:
    case TOKEN_FALSE:
      return lv_parser_boolean (parser, lv_parser_at (parser, TOKEN_TRUE));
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

  return lv_parser_chain (parser, operators, parse_unary);
}

/* sum = term {("+" | "-") term} */
static LvNode *
parse_sum (LvParser *parser)
{
  static const LvOperator operators[] = { { TOKEN_PLUS, LV_NODE_ADD },
                                          { TOKEN_MINUS, LV_NODE_SUBTRACT },
                                          { 0 } };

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

  return lv_parser_single (parser, operators, parse_sum);
}

/* equality = relation {("==" | "!=") relation} */
static LvNode *
parse_equality (LvParser *parser)
{
  static const LvOperator operators[] = { { TOKEN_EQEQUAL, LV_NODE_EQUAL },
                                          { TOKEN_NOTEQUAL, LV_NODE_NOT_EQUAL },
                                          { 0 } };

  return lv_parser_chain (parser, operators, parse_relation);
}

/* join = equality {"and" equality} */
static LvNode *
parse_join (LvParser *parser)
{
  static const LvOperator operators[] = { { TOKEN_AND, LV_NODE_AND }, { 0 } };

  return lv_parser_chain (parser, operators, parse_equality);
}

/* expr = join {"or" join} */
static LvNode *
parse_expression (LvParser *parser)
{
  static const LvOperator operators[] = { { TOKEN_OR, LV_NODE_OR }, { 0 } };

  return lv_parser_chain (parser, operators, parse_join);
}

/* Lines and blocks */

/* Opening less closing brackets, from the token at `distance` to the end of its line or,
 * with a `step` of -1, to the start. */
static int
count_brackets (const LvParser *parser, int distance, int step)
{
  int open = 0;

  for (LvTokenKind kind;
       (kind = lv_parser_peek (parser, distance)->kind) != TOKEN_NEWLINE && kind != LV_TOKEN_END;
       distance += step)
    open += (kind == TOKEN_LPAR || kind == TOKEN_LSQB) - (kind == TOKEN_RPAR || kind == TOKEN_RSQB);
  return open;
}

/* Whether the line that starts here closes a bracket that the one before left open. */
static gboolean
continues_line (const LvParser *parser)
{
  int newline = lv_parser_peek (parser, -1)->kind == TOKEN_INDENT ? -2 : -1;

  return count_brackets (parser, 0, 1) < 0 && count_brackets (parser, newline - 1, -1) > 0;
}

static gboolean
has_error_token (const LvToken *token)
{
  for (; token->kind != TOKEN_NEWLINE && token->kind != LV_TOKEN_END; token++)
    if (token->kind == LV_TOKEN_ERROR)
      return TRUE;
  return FALSE;
}

/* A line gets no error of its own for a mistake that has been reported already. */
static void
start_line (LvParser *parser)
{
  const LvDiagnostics *reported = parser->diagnostics;

  if (reported->counts[LV_PHASE_LEXICAL][LV_SEVERITY_ERROR] > 0
      && !lv_parser_at (parser, TOKEN_INDENT))
    parser->recovering |= has_error_token (parser->token);
  if (reported->counts[LV_PHASE_SYNTAX][LV_SEVERITY_ERROR] > 0)
    parser->recovering |= continues_line (parser);
}

/* Reads the NEWLINE, and returns whether its line was free of mistakes. */
static gboolean
finish_line (LvParser *parser, const char *context)
{
  if (!lv_parser_expect (parser, TOKEN_NEWLINE, context))
    {
      lv_parser_skip_to (parser, LV_TOKEN_BIT (TOKEN_NEWLINE));
      lv_parser_advance (parser);
    }

  gboolean was_sound = !parser->recovering;

  lv_parser_resume (parser);
  return was_sound;
}

static void
parse_statements (LvParser *parser, LvNode *parent)
{
  while (!lv_parser_at_any (parser, BLOCK_ENDS))
    lv_node_add (parent, parse_statement (parser));
}

/* Reads `INDENT statement {statement} DEDENT` if it comes next. */
static void
parse_indented (LvParser *parser, LvNode *parent)
{
  if (!lv_parser_accept (parser, TOKEN_INDENT))
    return;
  parse_statements (parser, parent);
  lv_parser_accept (parser, TOKEN_DEDENT);
}

/* Reports a missing block. A statement that follows was most likely meant to be in it. */
static void
reject_missing_block (LvParser *parser, LvNode *block)
{
  lv_parser_expect (parser, TOKEN_INDENT, N_ ("after `:`"));
  lv_parser_resume (parser);
  if (!lv_parser_at_any (parser, BLOCK_ENDS | CLAUSES))
    lv_node_add (block, parse_statement (parser));
  else
    lv_node_add (block,
                 lv_parser_close (parser, lv_parser_open_labelled (parser, LV_NODE_ERROR, "?")));
}

/* block = NEWLINE INDENT statement {statement} DEDENT */
static LvNode *
parse_block (LvParser *parser)
{
  gboolean header_was_sound = finish_line (parser, N_ ("after `:`"));
  LvNode *block = lv_parser_open_labelled (parser, LV_NODE_BLOCK, "block");

  if (header_was_sound && !lv_parser_at (parser, TOKEN_INDENT))
    reject_missing_block (parser, block);
  parse_indented (parser, block);
  return lv_parser_close (parser, block);
}

/* Statements */

/* Reads `"(" expr ")"`, whose parentheses belong to the statement and not to the expression. */
static LvNode *
parse_argument (LvParser *parser)
{
  if (!lv_parser_at (parser, TOKEN_LPAR))
    {
      lv_parser_expect (parser, TOKEN_LPAR, N_ ("before the value"));
      return parse_expression (parser);
    }

  const LvToken *opener = lv_parser_open_bracket (parser);
  LvNode *argument = parse_expression (parser);

  lv_parser_close_bracket (parser, TOKEN_RPAR, opener);
  return argument;
}

/* simple = "print" "(" expr ")" */
static LvNode *
parse_print (LvParser *parser)
{
  LvNode *print = lv_parser_open (parser, LV_NODE_PRINT);

  lv_node_add (print, parse_argument (parser));
  return lv_parser_close (parser, print);
}

/* simple = id "." "append" "(" expr ")" */
static LvNode *
parse_append (LvParser *parser, LvNode *list)
{
  LvNode *append = lv_parser_open_after (parser, LV_NODE_APPEND, list);

  append->label = "append";
  lv_parser_expect (parser, TOKEN_APPEND, N_ ("after `.`"));
  lv_node_add (append, parse_argument (parser));
  return lv_parser_close (parser, append);
}

/* simple = id "=" "list" "(" ")" */
static LvNode *
parse_new_list (LvParser *parser, LvNode *variable)
{
  LvNode *creation = lv_parser_open_after (parser, LV_NODE_NEW_LIST, variable);

  creation->label = "= list()";
  lv_parser_advance (parser);

  const LvToken *opener = parser->token;

  if (lv_parser_expect (parser, TOKEN_LPAR, N_ ("after `list`")))
    lv_parser_expect_closing (parser, TOKEN_RPAR, opener);
  return lv_parser_close (parser, creation);
}

/* simple = location "=" expr */
static LvNode *
parse_assignment (LvParser *parser, LvNode *location)
{
  LvNode *assignment = lv_parser_open_after (parser, LV_NODE_ASSIGN, location);

  lv_node_add (assignment, parse_expression (parser));
  return lv_parser_close (parser, assignment);
}

/* Makes an ERROR of the rest of a line, or of all of it, and keeps the statements indented below
 * it. The line may be a misspelt `if`, so an `elif` or `else` after them is no new mistake. */
static LvNode *
parse_broken (LvParser *parser, LvSpan start)
{
  LvNode *broken = lv_parser_open_labelled (parser, LV_NODE_ERROR, "?");

  broken->span = start;
  do
    {
      if (!lv_parser_at (parser, TOKEN_INDENT))
        {
          lv_parser_skip_to (parser, LV_TOKEN_BIT (TOKEN_NEWLINE));
          lv_parser_advance (parser);
        }
      lv_parser_resume (parser);
      parse_indented (parser, broken);
    }
  while (lv_parser_at_any (parser, CLAUSES));
  return lv_parser_close (parser, broken);
}

static void
tolerate_semicolon (LvParser *parser)
{
  LvSpan span = lv_parser_advance (parser)->span;
  LvDiagnostic *warning = lv_diagnostics_tolerate (parser->diagnostics, LV_PHASE_SYNTAX, span,
                                                   _ ("a statement does not end with `;`"));

  lv_diagnostic_hint (warning, _ ("remove the `;`"));
  lv_diagnostic_mend (warning, span, "");
}

/* statement = simple NEWLINE */
static LvNode *
finish_simple (LvParser *parser, LvNode *simple)
{
  if (lv_parser_at (parser, TOKEN_SEMI) && lv_parser_peek (parser, 1)->kind == TOKEN_NEWLINE)
    tolerate_semicolon (parser);
  finish_line (parser, N_ ("after the statement"));
  return simple;
}

/* The three simple statements that start with a name differ in what follows it. */
static LvNode *
parse_named (LvParser *parser)
{
  LvNode *location = parse_location (parser);
  gboolean is_variable = location->kind == LV_NODE_VARIABLE;

  if (is_variable && lv_parser_at (parser, TOKEN_DOT))
    return finish_simple (parser, parse_append (parser, location));
  if (!lv_parser_at (parser, TOKEN_EQUAL))
    {
      lv_parser_expect (parser, TOKEN_EQUAL, N_ ("after the name"));
      return parse_broken (parser, location->span);
    }
  if (is_variable && lv_parser_peek (parser, 1)->kind == TOKEN_LIST)
    return finish_simple (parser, parse_new_list (parser, location));
  return finish_simple (parser, parse_assignment (parser, location));
}

/* Opens a node at its keyword, and reads `expr ":" block`. */
static LvNode *
open_guarded (LvParser *parser, LvNodeKind kind)
{
  LvNode *node = lv_parser_open (parser, kind);

  lv_node_add (node, parse_expression (parser));
  lv_parser_expect (parser, TOKEN_COLON, N_ ("after the condition"));
  lv_node_add (node, parse_block (parser));
  return node;
}

/* if = "if" expr ":" block {"elif" expr ":" block} ["else" ":" block]
 * Each `elif` becomes an IF that is the else of the one before. */
static LvNode *
parse_if (LvParser *parser)
{
  LvNode *choice = open_guarded (parser, LV_NODE_IF);

  if (lv_parser_at_any (parser, CLAUSES))
    start_line (parser);
  if (lv_parser_at (parser, TOKEN_ELIF))
    lv_node_add (choice, parse_if (parser));
  else if (lv_parser_accept (parser, TOKEN_ELSE))
    lv_node_add (choice, lv_parser_expect (parser, TOKEN_COLON, N_ ("after `else`"))
                             ? parse_block (parser)
                             : parse_broken (parser, lv_parser_peek (parser, -1)->span));
  return lv_parser_close (parser, choice);
}

/* while = "while" expr ":" block */
static LvNode *
parse_while (LvParser *parser)
{
  return lv_parser_close (parser, open_guarded (parser, LV_NODE_WHILE));
}

/* statement = simple NEWLINE | if | while */
static LvNode *
parse_statement (LvParser *parser)
{
  start_line (parser);
  switch (parser->token->kind)
    {
    case TOKEN_ID:
      return parse_named (parser);
    case TOKEN_PRINT:
      return finish_simple (parser, parse_print (parser));
    case TOKEN_BREAK:
      return finish_simple (parser, lv_parser_leaf (parser, LV_NODE_BREAK));
    case TOKEN_CONTINUE:
      return finish_simple (parser, lv_parser_leaf (parser, LV_NODE_CONTINUE));
    case TOKEN_IF:
      return parse_if (parser);
    case TOKEN_WHILE:
      return parse_while (parser);
    default:
      lv_parser_missing (parser, N_ ("a statement"));
      return parse_broken (parser, parser->token->span);
    }
}

/* program = {statement} ENDMARKER */
LvNode *
lv_minipy_parse (LvParser *parser)
{
  LvNode *program = lv_parser_open_labelled (parser, LV_NODE_PROGRAM, "program");

  parser->explain = lv_minipy_explain_syntax;
  parse_statements (parser, program);
  return lv_parser_close (parser, program);
}
