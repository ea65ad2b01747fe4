/* The tokens and the rules of 2025-26. */
#include "languages/lpo/lpo2026/lv-lpo2026.h"

const LvTokenInfo lv_lpo2026_tokens[N_TOKENS] = {
  LV_LPO_TOKENS ("STMT_SEP"),          SPELT (CAT, "@", OPERATOR),
  SPELT (ZIP, "++", OPERATOR),         SPELT (FLATTEN, "!!", OPERATOR),
  SPELT (OPEN_VECT, "[", PUNCTUATION), SPELT (CLOSE_VECT, "]", PUNCTUATION),
  SPELT (ASSERT, "assert", KEYWORD),   SPELT (FOR, "for", KEYWORD),
  SPELT (IN, "in", KEYWORD),
};

/* atom = "[" exp "]" */
static LvNode *
parse_vector (LvParser *parser)
{
  LvNode *vector = lv_parser_open_labelled (parser, LV_NODE_BUILTIN, "[ ]");

  vector->builtin = &lv_lpo2026_vector;
  lv_node_add (vector, lv_parser_enclosed (parser, lv_lpo_parse_expression, TOKEN_CLOSE_VECT));
  return lv_parser_close (parser, vector);
}

/* atom = ("fst" | "snd" | "-" | "!" | "!!") atom | BOOL | NUM | IDENT | "(" exp ")" */
static LvNode *
parse_atom (LvParser *parser)
{
  LV_RULE (parser, "atom");
  if (lv_parser_at (parser, TOKEN_OPEN_VECT))
    return parse_vector (parser);
  if (lv_parser_at (parser, TOKEN_FLATTEN))
    return lv_lpo_parse_builtin (parser, &lv_lpo2026_flatten, parse_atom);
  return lv_lpo_parse_prefixed (parser, parse_atom) ?: lv_lpo_parse_simple_atom (parser);
}

/* cat = atom {"@" atom} */
LV_LPO_LEVEL (parse_concatenation, "cat", parse_atom,
              { TOKEN_CAT, LV_NODE_BUILTIN, &lv_lpo2026_concatenate })

/* mul = cat {"*" cat} */
LV_LPO_LEVEL (parse_product, "mul", parse_concatenation, { TOKEN_TIMES, LV_NODE_MULTIPLY })

/* add = mul {"+" mul} */
LV_LPO_LEVEL (parse_sum, "add", parse_product, { TOKEN_PLUS, LV_NODE_ADD })

/* zip = add {"++" add} */
LV_LPO_LEVEL (parse_zip, "zip", parse_sum, { TOKEN_ZIP, LV_NODE_BUILTIN, &lv_lpo2026_zip })

/* eq = zip {"==" zip} */
LV_LPO_LEVEL (parse_equality, "eq", parse_zip, { TOKEN_EQ, LV_NODE_EQUAL })

/* statement = "assert" exp | "for" "(" "var" IDENT "in" exp ")" block */
static LvNode *
parse_statement (LvParser *parser)
{
  if (lv_parser_at (parser, TOKEN_ASSERT))
    return lv_lpo_parse_assert (parser);
  return lv_parser_at (parser, TOKEN_FOR) ? lv_lpo_parse_for (parser, TOKEN_IN) : NULL;
}

const LvLpoSyntax lv_lpo2026_syntax = { parse_statement, parse_equality };
