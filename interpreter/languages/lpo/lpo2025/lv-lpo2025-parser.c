/* The tokens and the rules of 2024-25. */
#include "languages/lpo/lpo2025/lv-lpo2025.h"

const LvTokenInfo lv_lpo2025_tokens[N_TOKENS] = {
  LV_LPO_TOKENS ("STMT_SEP"),        SPELT (UNION, "++", OPERATOR),
  SPELT (DIFF, "\\", OPERATOR),      SPELT (SIZE, "#", OPERATOR),
  SPELT (EXP_SEP, "|", PUNCTUATION), SPELT (ASSERT, "assert", KEYWORD),
  SPELT (WHILE, "while", KEYWORD),   SPELT (FOR, "for", KEYWORD),
  SPELT (IN, "in", KEYWORD),
};

/* atom = "{" ["for" IDENT "in" exp "|"] exp "}" */
static LvNode *
parse_set (LvParser *parser)
{
  gboolean has_for = lv_parser_peek (parser, 1)->kind == TOKEN_FOR;
  LvNode *set = lv_parser_open_labelled (parser, has_for ? LV_NODE_GATHER : LV_NODE_BUILTIN,
                                         has_for ? "{for}" : "{ }");
  const LvToken *opener = lv_parser_open_bracket (parser, TOKEN_OPEN_BLOCK, NULL);

  set->builtin = has_for ? &lv_lpo2025_comprehension : &lv_lpo2025_set;
  if (has_for)
    {
      lv_parser_advance (parser);
      lv_lpo_parse_binding (parser, set, TOKEN_IN);
      lv_parser_expect (parser, TOKEN_EXP_SEP, N_ ("after the set to go through"));
    }
  lv_node_add (set, lv_lpo_parse_expression (parser));
  lv_parser_close_bracket (parser, TOKEN_CLOSE_BLOCK, opener);
  return lv_parser_close (parser, set);
}

/* atom = ("fst" | "snd" | "-" | "!" | "#") atom | BOOL | NUM | IDENT | "(" exp ")" */
static LvNode *
parse_atom (LvParser *parser)
{
  LV_RULE (parser, "atom");
  if (lv_parser_at (parser, TOKEN_OPEN_BLOCK))
    return parse_set (parser);
  if (lv_parser_at (parser, TOKEN_SIZE))
    return lv_lpo_parse_builtin (parser, &lv_lpo2025_size, parse_atom);
  return lv_lpo_parse_prefixed (parser, parse_atom) ?: lv_lpo_parse_simple_atom (parser);
}

/* mul = atom {"*" atom} */
LV_LPO_LEVEL (parse_product, "mul", parse_atom, { TOKEN_TIMES, LV_NODE_MULTIPLY })

/* add = mul {"+" mul} */
LV_LPO_LEVEL (parse_sum, "add", parse_product, { TOKEN_PLUS, LV_NODE_ADD })

/* setop = add {("++" | "\") add} */
LV_LPO_LEVEL (parse_set_operation, "setop", parse_sum,
              { TOKEN_UNION, LV_NODE_BUILTIN, &lv_lpo2025_union },
              { TOKEN_DIFF, LV_NODE_BUILTIN, &lv_lpo2025_difference })

/* member = setop {"in" setop} */
LV_LPO_LEVEL (parse_membership, "member", parse_set_operation,
              { TOKEN_IN, LV_NODE_BUILTIN, &lv_lpo2025_member })

/* eq = member {"==" member} */
LV_LPO_LEVEL (parse_equality, "eq", parse_membership, { TOKEN_EQ, LV_NODE_EQUAL })

/* statement = "assert" exp | "while" "(" exp ")" block */
static LvNode *
parse_statement (LvParser *parser)
{
  if (lv_parser_at (parser, TOKEN_ASSERT))
    return lv_lpo_parse_assert (parser);
  if (!lv_parser_at (parser, TOKEN_WHILE))
    return NULL;

  LvNode *loop = lv_parser_open (parser, LV_NODE_WHILE);

  lv_lpo_parse_condition (parser, loop);
  lv_node_add (loop, lv_lpo_parse_block (parser));
  return lv_parser_close (parser, loop);
}

const LvLpoSyntax lv_lpo2025_syntax = { parse_statement, parse_equality };
