/* LPO of 2022-23, whose collections are vectors of integers. */
#pragma once

#include "languages/lpo/lv-lpo.h"

enum
{
  TOKEN_OPEN_VECT = LV_LPO_FIRST_OWN_TOKEN,
  TOKEN_CLOSE_VECT,
  TOKEN_FOREACH,
  TOKEN_IN,
  N_TOKENS
};

/* lv-lpo2023-parser.c */
extern const LvTokenInfo lv_lpo2023_tokens[N_TOKENS];
extern const LvLpoSyntax lv_lpo2023_syntax;

/* lv-lpo2023-types.c */
extern const LvLpoTypeRule lv_lpo2023_type_rules[];

/* lv-lpo2023-vectors.c */
extern const LvKind lv_lpo_vector_kind;
extern const LvBuiltin lv_lpo_unit_vector;    /* [i;n] */
extern const LvBuiltin lv_lpo_vector_sum;     /* overloads + */
extern const LvBuiltin lv_lpo_vector_product; /* overloads * */

/* lv-lpo2023-clues.c */
extern const LvClue lv_lpo_clues[];

/* lv-lpo2023-probes.c */
extern const LvProbe lv_lpo2023_probes[];
