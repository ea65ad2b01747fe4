/* The LISP-like language's parser. Every rule of the grammar has one shape, a keyword and its
 * operands in parentheses, so one function reads them all and a table tells them apart. */
#include <glib/gi18n-lib.h>

#include "languages/lisp/lv-lisp-private.h"

#define S SORT_STATEMENT
#define N SORT_NUMBER
#define B SORT_BOOLEAN
#define V SORT_VARIABLE

/* clang-format off */
const LvForm lv_lisp_forms[N_TOKENS] = {
  /* block = statement | "(" "BLOCK" statement {statement} ")" */
  [TOKEN_BLOCK] = { S, LV_NODE_BLOCK,    { S },       "(BLOCK (SET x 1) (PRINT x))" },

  /* statement = "(" "SET" variable num ")" | "(" "PRINT" num ")" | "(" "INPUT" variable ")"
   *           | "(" "IF" bool block block ")" | "(" "WHILE" bool block ")" */
  [TOKEN_SET]   = { S, LV_NODE_ASSIGN,   { V, N },    "(SET x 1)" },
  [TOKEN_PRINT] = { S, LV_NODE_PRINT,    { N },       "(PRINT x)" },
  [TOKEN_INPUT] = { S, LV_NODE_INPUT,    { V },       "(INPUT x)" },
  [TOKEN_IF]    = { S, LV_NODE_IF,       { B, S, S }, "(IF (LT x 0) (PRINT 0) (PRINT x))" },
  [TOKEN_WHILE] = { S, LV_NODE_WHILE,    { B, S },    "(WHILE (GT x 0) (SET x (SUB x 1)))" },

  /* num = "(" ("ADD" | "SUB" | "MUL" | "DIV") num num ")" | number | variable */
  [TOKEN_ADD]   = { N, LV_NODE_ADD,      { N, N },    "(ADD x 1)" },
  [TOKEN_SUB]   = { N, LV_NODE_SUBTRACT, { N, N },    "(SUB x 1)" },
  [TOKEN_MUL]   = { N, LV_NODE_MULTIPLY, { N, N },    "(MUL x 2)" },
  [TOKEN_DIV]   = { N, LV_NODE_DIVIDE,   { N, N },    "(DIV x 2)" },

  /* bool = "(" ("LT" | "GT" | "EQ") num num ")" | "(" ("AND" | "OR") bool bool ")"
   *      | "(" "NOT" bool ")" | "TRUE" | "FALSE" */
  [TOKEN_LT]    = { B, LV_NODE_LESS,     { N, N },    "(LT x 10)" },
  [TOKEN_GT]    = { B, LV_NODE_GREATER,  { N, N },    "(GT x 0)" },
  [TOKEN_EQ]    = { B, LV_NODE_EQUAL,    { N, N },    "(EQ x 0)" },
  [TOKEN_AND]   = { B, LV_NODE_AND,      { B, B },    "(AND (GT x 0) (LT x 10))" },
  [TOKEN_OR]    = { B, LV_NODE_OR,       { B, B },    "(OR (LT x 0) (GT x 10))" },
  [TOKEN_NOT]   = { B, LV_NODE_NOT,      { B },       "(NOT (EQ x 0))" },
};
/* clang-format on */

#define FORM_ENDS (LV_TOKEN_BIT (TOKEN_RP) | LV_TOKEN_BIT (LV_TOKEN_END))

static LvNode *parse_operand (LvParser *parser, const LvForm *outer, LvSort wanted);

/* The sort of the form that starts at the current token, if one does. */
static LvSort
sort_ahead (const LvParser *parser)
{
  return lv_parser_at (parser, TOKEN_LP) ? lv_lisp_forms[parser->token[1].kind].sort : SORT_NONE;
}

static void
reject_inner_block (LvParser *parser)
{
  lv_diagnostic_hint (lv_parser_error (parser, parser->token[1].span,
                                       _ ("a `BLOCK` cannot stand directly inside another")),
                      _ ("remove this `(BLOCK` and its `)`, and keep its statements"));
}

/* Reads the `statement {statement}` of a BLOCK. Each one starts afresh after a mistake. */
static void
parse_statements (LvParser *parser, LvNode *block, const LvToken *opener)
{
  do
    {
      if (lv_parser_at (parser, TOKEN_LP))
        lv_parser_resume (parser);
      if (lv_parser_at (parser, TOKEN_LP) && parser->token[1].kind == TOKEN_BLOCK)
        reject_inner_block (parser);
      lv_node_add (block, parse_operand (parser, &lv_lisp_forms[TOKEN_BLOCK], SORT_STATEMENT));
      lv_lisp_skip_surplus (parser, opener);
    }
  while (!lv_parser_at_any (parser, FORM_ENDS) && !lv_lisp_block_is_over (parser, opener));
}

/* Reads the keyword of `node`, or the slip for it, and its operands. */
static void
parse_contents (LvParser *parser, LvNode *node, LvTokenKind keyword, const LvToken *opener)
{
  const LvForm *form = &lv_lisp_forms[keyword];

  node->kind = form->node;
  node->label = lv_lisp.lexicon.kinds[keyword].spelling;
  lv_parser_advance (parser);
  for (const LvSort *sort = form->operands; *sort != SORT_NONE; sort++)
    {
      lv_lisp_skip_surplus (parser, opener);
      if (keyword == TOKEN_BLOCK)
        parse_statements (parser, node, opener);
      else
        lv_node_add (node, parse_operand (parser, form, *sort));
    }
}

/* form = "(" keyword {operand} ")"
 * It is an ERROR unless it turns out to start with a keyword, or with a plain slip for one. */
static LvNode *
parse_form (LvParser *parser, LvSort wanted)
{
  LvNode *node = lv_parser_open_labelled (parser, LV_NODE_ERROR, "?");
  const LvToken *opener = lv_parser_advance (parser);
  LvTokenKind keyword = parser->token->kind;

  if (lv_lisp_forms[keyword].sort == SORT_NONE)
    keyword = lv_lisp_reject_keyword (parser, wanted);
  if (keyword != LV_TOKEN_ERROR)
    parse_contents (parser, node, keyword, opener);
  lv_lisp_close_form (parser, opener, keyword != LV_TOKEN_ERROR ? &lv_lisp_forms[keyword] : NULL);
  return lv_parser_close (parser, node);
}

/* Reads a form that lacks its `(`, and perhaps its `)` too. */
static LvNode *
parse_unopened_form (LvParser *parser)
{
  const LvToken *keyword = parser->token;
  gboolean is_closed = lv_lisp_reject_unopened (parser);
  LvNode *node = lv_parser_open_labelled (parser, LV_NODE_ERROR, "?");

  parse_contents (parser, node, keyword->kind, keyword);
  if (is_closed)
    lv_lisp_close_form (parser, keyword, &lv_lisp_forms[keyword->kind]);
  return lv_parser_close (parser, node);
}

/* Reports an operand that does not belong, and makes an ERROR of it. A statement where a value
 * belongs is left unread: more likely the value is missing. */
static LvNode *
parse_misfit (LvParser *parser, const LvForm *outer, LvSort wanted)
{
  LvNode *absent = lv_lisp_reject_operand (parser, outer, wanted);

  if (lv_parser_at_any (parser, FORM_ENDS) || sort_ahead (parser) == SORT_STATEMENT)
    return absent;
  if (lv_parser_at (parser, TOKEN_LP))
    {
      LvNode *misfit = lv_parser_open_labelled (parser, LV_NODE_ERROR, "?");

      lv_node_add (misfit, parse_form (parser, sort_ahead (parser)));
      return lv_parser_close (parser, misfit);
    }

  LvNode *misfit = lv_parser_open (parser, LV_NODE_ERROR);

  /* After a word such as THEN or DO comes the statement that was wanted. */
  if (wanted == SORT_STATEMENT && sort_ahead (parser) == SORT_STATEMENT)
    lv_node_add (misfit, parse_operand (parser, outer, wanted));
  return lv_parser_close (parser, misfit);
}

/* Reads a block, a num, a bool or a variable: what `wanted` says, within the form `outer`. */
static LvNode *
parse_operand (LvParser *parser, const LvForm *outer, LvSort wanted)
{
  lv_lisp_skip_doubled (parser);

  LvTokenKind kind = parser->token->kind;
  LvSort sort = sort_ahead (parser);

  if (sort == SORT_STATEMENT && wanted == sort && parser->token[1].kind != TOKEN_BLOCK)
    lv_parser_resume (parser);
  if (kind == TOKEN_LP && (sort == wanted || (sort == SORT_NONE && wanted != SORT_VARIABLE)))
    return parse_form (parser, wanted);
  if (lv_lisp_is_run_together (parser->token))
    return parse_misfit (parser, outer, wanted);
  if (kind == TOKEN_VARIABLE && (wanted == SORT_NUMBER || wanted == SORT_VARIABLE))
    return lv_parser_leaf (parser, LV_NODE_VARIABLE);
  if (kind == TOKEN_NUMBER && wanted == SORT_NUMBER)
    return lv_parser_leaf (parser, LV_NODE_INTEGER);
  if ((kind == TOKEN_TRUE || kind == TOKEN_FALSE) && wanted == SORT_BOOLEAN)
    return lv_parser_boolean (parser, kind == TOKEN_TRUE);
  if (lv_lisp_forms[kind].sort == wanted && parser->token[1].kind != TOKEN_RP)
    return parse_unopened_form (parser);
  return parse_misfit (parser, outer, wanted);
}

/* What follows the program is one mistake, and is read all the same for the tree's sake. */
static void
parse_leftovers (LvParser *parser, LvNode *program)
{
  g_autofree char *found = lv_parser_describe (parser, parser->token);

  lv_diagnostic_hint (lv_parser_error (parser, parser->token->span,
                                       _ ("the program has ended, but %s follows it"), found),
                      _ ("a program is one statement; put several inside `(BLOCK …)`"));
  while (!lv_parser_at (parser, LV_TOKEN_END))
    {
      lv_node_add (program, parse_operand (parser, NULL, SORT_STATEMENT));
      while (lv_parser_accept (parser, TOKEN_RP))
        ;
    }
}

/* program = block */
LvNode *
lv_lisp_parse (LvParser *parser)
{
  LvNode *program = lv_parser_open_labelled (parser, LV_NODE_PROGRAM, "program");
  LvBalance balance = lv_lisp_count_parentheses (parser->tokens);

  parser->data = &balance;
  lv_node_add (program, parse_operand (parser, NULL, SORT_STATEMENT));
  lv_lisp_skip_unmatched (parser);
  if (!lv_parser_at (parser, LV_TOKEN_END))
    parse_leftovers (parser, program);
  parser->data = NULL;
  return lv_parser_close (parser, program);
}
