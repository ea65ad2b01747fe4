/* LPO of 2024-25, whose collections are sets. */
#pragma once

#include "languages/lpo/lv-lpo.h"

enum
{
  TOKEN_UNION = LV_LPO_FIRST_OWN_TOKEN,
  TOKEN_DIFF,
  TOKEN_SIZE,
  TOKEN_EXP_SEP,
  TOKEN_ASSERT,
  TOKEN_WHILE,
  TOKEN_FOR,
  TOKEN_IN,
  N_TOKENS
};

/* lv-lpo2025-parser.c */
extern const LvTokenInfo lv_lpo2025_tokens[N_TOKENS];
extern const LvLpoSyntax lv_lpo2025_syntax;

/* lv-lpo2025-types.c */
extern const LvLpoTypeRule lv_lpo2025_type_rules[];
void lv_lpo2025_explain_type_error (const LvNode *operand, LvDiagnostic *error);

/* lv-lpo2025-sets.c */
extern const LvKind lv_lpo2025_kind;
extern const LvBuiltin lv_lpo2025_set;           /* {e} */
extern const LvBuiltin lv_lpo2025_comprehension; /* {for x in s | e} */
extern const LvBuiltin lv_lpo2025_union;         /* a ++ b */
extern const LvBuiltin lv_lpo2025_difference;    /* a \ b */
extern const LvBuiltin lv_lpo2025_member;        /* e in s */
extern const LvBuiltin lv_lpo2025_size;          /* #s */

/* lv-lpo2025-probes.c */
extern const LvProbe lv_lpo2025_probes[];
