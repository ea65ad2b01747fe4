/* LPO of 2023-24, whose collections are dictionaries with integer keys. */
#pragma once

#include "languages/lpo/lv-lpo.h"

enum
{
  TOKEN_OPEN_DICT = LV_LPO_FIRST_OWN_TOKEN,
  TOKEN_CLOSE_DICT,
  TOKEN_DICT_OP,
  TOKEN_FOR,
  TOKEN_OF,
  N_TOKENS
};

/* lv-lpo2024-parser.c */
extern const LvTokenInfo lv_lpo2024_tokens[N_TOKENS];
extern const LvLpoSyntax lv_lpo2024_syntax;

/* lv-lpo2024-types.c */
extern const LvLpoTypeRule lv_lpo2024_type_rules[];

/* lv-lpo2024-dictionaries.c */
extern const LvKind lv_lpo2024_kind;
extern const LvBuiltin lv_lpo2024_dictionary; /* [k:v] */
extern const LvBuiltin lv_lpo2024_lookup;     /* d[k] */
extern const LvBuiltin lv_lpo2024_remove;     /* d[k:] */
extern const LvBuiltin lv_lpo2024_update;     /* d[k:v] */

/* lv-lpo2024-probes.c */
extern const LvProbe lv_lpo2024_probes[];
