/* The tokens and the rules of 2023-24. */
#include "languages/lpo/lpo2024/lv-lpo2024.h"

const LvTokenInfo lv_lpo2024_tokens[N_TOKENS] = {
  LV_LPO_TOKENS ("STMT_SEP"),           SPELT (OPEN_DICT, "[", PUNCTUATION),
  SPELT (CLOSE_DICT, "]", PUNCTUATION), SPELT (DICT_OP, ":", PUNCTUATION),
  SPELT (FOR, "for", KEYWORD),          SPELT (OF, "of", KEYWORD),
};

/* atom = "[" exp ":" exp "]" | BOOL | NUM | IDENT | "(" exp ")" */
static LvNode *
parse_atom (LvParser *parser)
{
  LV_RULE (parser, "atom");
  if (!lv_parser_at (parser, TOKEN_OPEN_DICT))
    return lv_lpo_parse_simple_atom (parser);

  LvNode *dictionary = lv_parser_open_labelled (parser, LV_NODE_BUILTIN, "[:]");
  const LvToken *opener = lv_parser_open_bracket (parser, TOKEN_OPEN_DICT, NULL);

  dictionary->builtin = &lv_lpo2024_dictionary;
  lv_node_add (dictionary, lv_lpo_parse_expression (parser));
  lv_parser_expect (parser, TOKEN_DICT_OP, N_ ("between a key and its value"));
  lv_node_add (dictionary, lv_lpo_parse_expression (parser));
  lv_parser_close_bracket (parser, TOKEN_CLOSE_DICT, opener);
  return lv_parser_close (parser, dictionary);
}

/* Which of the three operations it is shows only after the key. */
static LvNode *
parse_brackets (LvParser *parser, LvNode *dictionary)
{
  LvNode *access = lv_parser_open_around (parser, LV_NODE_BUILTIN, "d[k]", dictionary);
  const LvToken *opener = lv_parser_open_bracket (parser, TOKEN_OPEN_DICT, NULL);

  access->builtin = &lv_lpo2024_lookup;
  lv_node_add (access, lv_lpo_parse_expression (parser));
  if (lv_parser_accept (parser, TOKEN_DICT_OP))
    {
      gboolean removes = lv_parser_at (parser, TOKEN_CLOSE_DICT);

      access->builtin = removes ? &lv_lpo2024_remove : &lv_lpo2024_update;
      access->label = removes ? "d[k:]" : "d[k:v]";
      if (!removes)
        lv_node_add (access, lv_lpo_parse_expression (parser));
    }
  lv_parser_close_bracket (parser, TOKEN_CLOSE_DICT, opener);
  return lv_parser_close (parser, access);
}

/* access = atom {"[" exp [":" [exp]] "]"} */
static LvNode *
parse_access (LvParser *parser)
{
  LV_RULE (parser, "access");
  LvNode *operand = parse_atom (parser);

  while (lv_parser_at (parser, TOKEN_OPEN_DICT))
    operand = parse_brackets (parser, operand);
  return operand;
}

/* unary = ("fst" | "snd" | "-" | "!") unary | access */
static LvNode *
parse_unary (LvParser *parser)
{
  LV_RULE (parser, "unary");
  return lv_lpo_parse_prefixed (parser, parse_unary) ?: parse_access (parser);
}

/* mul = unary {"*" unary} */
LV_LPO_LEVEL (parse_product, "mul", parse_unary, { TOKEN_TIMES, LV_NODE_MULTIPLY })

/* add = mul {"+" mul} */
LV_LPO_LEVEL (parse_sum, "add", parse_product, { TOKEN_PLUS, LV_NODE_ADD })

/* eq = add {"==" add} */
LV_LPO_LEVEL (parse_equality, "eq", parse_sum, { TOKEN_EQ, LV_NODE_EQUAL })

/* statement = "for" "(" "var" IDENT "of" exp ")" block */
static LvNode *
parse_statement (LvParser *parser)
{
  return lv_parser_at (parser, TOKEN_FOR) ? lv_lpo_parse_for (parser, TOKEN_OF) : NULL;
}

const LvLpoSyntax lv_lpo2024_syntax = { parse_statement, parse_equality };
