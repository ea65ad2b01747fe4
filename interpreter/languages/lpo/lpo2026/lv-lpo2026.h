/* LPO of 2025-26, whose collections are vectors of any type, with their size in the type. */
#pragma once

#include "languages/lpo/lv-lpo.h"

enum
{
  TOKEN_CAT = LV_LPO_FIRST_OWN_TOKEN,
  TOKEN_ZIP,
  TOKEN_FLATTEN,
  TOKEN_OPEN_VECT,
  TOKEN_CLOSE_VECT,
  TOKEN_ASSERT,
  TOKEN_FOR,
  TOKEN_IN,
  N_TOKENS
};

/* lv-lpo2026-parser.c */
extern const LvTokenInfo lv_lpo2026_tokens[N_TOKENS];
extern const LvLpoSyntax lv_lpo2026_syntax;

/* lv-lpo2026-types.c */
extern const LvLpoTypeRule lv_lpo2026_type_rules[];
void lv_lpo2026_explain_type_error (const LvNode *operand, LvDiagnostic *error);

/* lv-lpo2026-vectors.c */
extern const LvKind lv_lpo2026_kind;
extern const LvBuiltin lv_lpo2026_vector;      /* [e] */
extern const LvBuiltin lv_lpo2026_concatenate; /* a @ b */
extern const LvBuiltin lv_lpo2026_zip;         /* a ++ b */
extern const LvBuiltin lv_lpo2026_flatten;     /* !!a */
extern const LvBuiltin lv_lpo2026_sum;         /* these four overload the core's operators */
extern const LvBuiltin lv_lpo2026_product;
extern const LvBuiltin lv_lpo2026_firsts;
extern const LvBuiltin lv_lpo2026_seconds;

/* lv-lpo2026.c */
extern const LvLpoEdition lv_lpo2026_edition;

/* lv-lpo2026-probes.c */
extern const LvProbe lv_lpo2026_probes[];
