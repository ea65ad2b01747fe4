/* The LISP-like language's parser. Most alternatives of its grammar have one shape, a keyword and
 * its operands in parentheses, so one function reads those and a table tells them apart. */
#include "languages/lisp/lv-lisp.h"

/* clang-format off */
const LvForm lv_lisp_forms[N_TOKENS] = {
  /* block = "(" "BLOCK" statement {statement} ")" */
  [TOKEN_BLOCK] = { SORT_BLOCK,     LV_NODE_BLOCK,    0, { SORT_STATEMENT } },

  /* statement = "(" "SET" VARIABLE num ")" | "(" "PRINT" num ")" | "(" "INPUT" VARIABLE ")"
   *           | "(" "IF" bool block block ")" | "(" "WHILE" bool block ")" */
  [TOKEN_SET]   = { SORT_STATEMENT, LV_NODE_ASSIGN,   2, { SORT_VARIABLE, SORT_NUM } },
  [TOKEN_PRINT] = { SORT_STATEMENT, LV_NODE_PRINT,    1, { SORT_NUM } },
  [TOKEN_INPUT] = { SORT_STATEMENT, LV_NODE_INPUT,    1, { SORT_VARIABLE } },
  [TOKEN_IF]    = { SORT_STATEMENT, LV_NODE_IF,       3, { SORT_BOOL, SORT_BLOCK, SORT_BLOCK } },
  [TOKEN_WHILE] = { SORT_STATEMENT, LV_NODE_WHILE,    2, { SORT_BOOL, SORT_BLOCK } },

  /* num = "(" ("ADD" | "SUB" | "MUL" | "DIV") num num ")" */
  [TOKEN_ADD]   = { SORT_NUM,       LV_NODE_ADD,      2, { SORT_NUM, SORT_NUM } },
  [TOKEN_SUB]   = { SORT_NUM,       LV_NODE_SUBTRACT, 2, { SORT_NUM, SORT_NUM } },
  [TOKEN_MUL]   = { SORT_NUM,       LV_NODE_MULTIPLY, 2, { SORT_NUM, SORT_NUM } },
  [TOKEN_DIV]   = { SORT_NUM,       LV_NODE_DIVIDE,   2, { SORT_NUM, SORT_NUM } },

  /* bool = "(" ("LT" | "GT" | "EQ") num num ")" | "(" ("AND" | "OR") bool bool ")"
   *      | "(" "NOT" bool ")" */
  [TOKEN_LT]    = { SORT_BOOL,      LV_NODE_LESS,     2, { SORT_NUM, SORT_NUM } },
  [TOKEN_GT]    = { SORT_BOOL,      LV_NODE_GREATER,  2, { SORT_NUM, SORT_NUM } },
  [TOKEN_EQ]    = { SORT_BOOL,      LV_NODE_EQUAL,    2, { SORT_NUM, SORT_NUM } },
  [TOKEN_AND]   = { SORT_BOOL,      LV_NODE_AND,      2, { SORT_BOOL, SORT_BOOL } },
  [TOKEN_OR]    = { SORT_BOOL,      LV_NODE_OR,       2, { SORT_BOOL, SORT_BOOL } },
  [TOKEN_NOT]   = { SORT_BOOL,      LV_NODE_NOT,      1, { SORT_BOOL } },
};
/* clang-format on */

/* Whether a form of this `sort` comes next, which its second token tells. */
static gboolean
at_form (const LvParser *parser, LvSort sort)
{
  return lv_parser_at (parser, TOKEN_LP) && lv_lisp_forms[parser->token[1].kind].sort == sort;
}

void
lv_lisp_parse_operands (LvParser *parser, const LvForm *form, LvSequence *operands)
{
  operands->least = MAX (form->n_operands, 1);
  operands->most = form->n_operands;
  for (guint i = 0; lv_parser_next (parser, operands); i += form->n_operands > 0)
    lv_node_add (operands->node, lv_lisp_parse_operand (parser, form->operands[i]));
}

/* Reads `"(" keyword operands ")"`. */
static LvNode *
parse_form (LvParser *parser)
{
  LvTokenKind keyword = parser->token[1].kind;
  const LvForm *form = &lv_lisp_forms[keyword];
  LvNode *node = lv_parser_open_labelled (parser, form->node, lv_lisp_tokens[keyword].spelling);
  const LvToken *opener = lv_parser_advance (parser);

  lv_parser_advance (parser);
  lv_lisp_parse_operands (parser, form, &(LvSequence){ node, opener, ONE (RP) });
  lv_parser_expect_closing (parser, TOKEN_RP, opener);
  return lv_parser_close (parser, node);
}

static LvNode *
parse_variable (LvParser *parser)
{
  if (lv_parser_at (parser, TOKEN_VARIABLE))
    return lv_parser_leaf (parser, LV_NODE_VARIABLE);
  return lv_parser_missing (parser, N_ ("a variable"));
}

/* num = NUMBER | VARIABLE */
static LvNode *
parse_num (LvParser *parser)
{
  LV_RULE (parser, "num");
  if (lv_parser_at (parser, TOKEN_NUMBER))
    return lv_parser_leaf (parser, LV_NODE_INTEGER);
  if (lv_parser_at (parser, TOKEN_VARIABLE))
    return parse_variable (parser);
  return at_form (parser, SORT_NUM) ? parse_form (parser)
                                    : lv_parser_missing (parser, N_ ("a number"));
}

/* bool = "TRUE" | "FALSE" */
static LvNode *
parse_bool (LvParser *parser)
{
  LV_RULE (parser, "bool");
  if (lv_parser_at_any (parser, ONE (TRUE) | ONE (FALSE)))
    return lv_parser_boolean (parser, lv_parser_at (parser, TOKEN_TRUE));
  return at_form (parser, SORT_BOOL) ? parse_form (parser)
                                     : lv_parser_missing (parser, N_ ("a condition"));
}

static LvNode *
parse_statement (LvParser *parser)
{
  LV_RULE (parser, "statement");
  return at_form (parser, SORT_STATEMENT) ? parse_form (parser)
                                          : lv_parser_missing (parser, N_ ("a statement"));
}

/* block = statement */
static LvNode *
parse_block (LvParser *parser)
{
  LV_RULE (parser, "block");
  return at_form (parser, SORT_BLOCK) ? parse_form (parser) : parse_statement (parser);
}

LvNode *
lv_lisp_parse_operand (LvParser *parser, LvSort sort)
{
  static const LvParseFunc rules[] = {
    [SORT_BLOCK] = parse_block, [SORT_STATEMENT] = parse_statement, [SORT_NUM] = parse_num,
    [SORT_BOOL] = parse_bool,   [SORT_VARIABLE] = parse_variable,
  };

  return rules[sort](parser);
}

/* program = block */
LvNode *
lv_lisp_parse (LvParser *parser)
{
  LV_RULE (parser, "program");
  LvNode *program = lv_parser_open_labelled (parser, LV_NODE_PROGRAM, "program");
  LvSequence whole = { program, .least = 1, .most = 1 };

  while (lv_parser_next (parser, &whole))
    lv_node_add (program, parse_block (parser));
  return lv_parser_close (parser, program);
}
