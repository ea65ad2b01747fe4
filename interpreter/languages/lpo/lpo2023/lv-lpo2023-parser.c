/* The tokens and the rules of 2022-23. */
#include "languages/lpo/lpo2023/lv-lpo2023.h"

const LvTokenInfo lv_lpo2023_tokens[N_TOKENS] = {
  LV_LPO_TOKENS ("SEPARATOR"),
  SPELT (OPEN_VECT, "[", PUNCTUATION),
  SPELT (CLOSE_VECT, "]", PUNCTUATION),
  SPELT (FOREACH, "foreach", KEYWORD),
  SPELT (IN, "in", KEYWORD),
};

/* atom = "[" exp ";" exp "]" */
static LvNode *
parse_vector (LvParser *parser)
{
  LvNode *vector = lv_parser_open_labelled (parser, LV_NODE_BUILTIN, "[;]");
  const LvToken *opener = lv_parser_open_bracket (parser, TOKEN_OPEN_VECT, NULL);

  vector->builtin = &lv_lpo_unit_vector;
  lv_node_add (vector, lv_lpo_parse_expression (parser));
  lv_parser_expect (parser, TOKEN_SEPARATOR, N_ ("between a vector's index and its length"));
  lv_node_add (vector, lv_lpo_parse_expression (parser));
  lv_parser_close_bracket (parser, TOKEN_CLOSE_VECT, opener);
  return lv_parser_close (parser, vector);
}

/* atom = ("fst" | "snd" | "-" | "!") atom | BOOL | NUM | IDENT | "(" exp ")" */
static LvNode *
parse_atom (LvParser *parser)
{
  LV_RULE (parser, "atom");
  if (lv_parser_at (parser, TOKEN_OPEN_VECT))
    return parse_vector (parser);
  return lv_lpo_parse_prefixed (parser, parse_atom) ?: lv_lpo_parse_simple_atom (parser);
}

/* mul = atom {"*" atom} */
LV_LPO_LEVEL (parse_product, "mul", parse_atom, { TOKEN_TIMES, LV_NODE_MULTIPLY })

/* add = mul {"+" mul} */
LV_LPO_LEVEL (parse_sum, "add", parse_product, { TOKEN_PLUS, LV_NODE_ADD })

/* eq = add {"==" add} */
LV_LPO_LEVEL (parse_equality, "eq", parse_sum, { TOKEN_EQ, LV_NODE_EQUAL })

/* statement = "foreach" IDENT "in" exp block */
static LvNode *
parse_statement (LvParser *parser)
{
  if (!lv_parser_at (parser, TOKEN_FOREACH))
    return NULL;

  LvNode *loop = lv_parser_open (parser, LV_NODE_FOREACH);

  lv_lpo_parse_binding (parser, loop, TOKEN_IN);
  lv_node_add (loop, lv_lpo_parse_block (parser));
  return lv_parser_close (parser, loop);
}

const LvLpoSyntax lv_lpo2023_syntax = { parse_statement, parse_equality };
