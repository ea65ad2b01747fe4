/* LPO's vectors of integers: their kind, and the three operations on them. */
#pragma once

#include "engine/lv-builtin.h"

/* The course's tests quote this message, which is therefore never translated. */
#define LV_LPO_UNEQUAL_LENGTHS "Vectors must have the same dimension"

extern const LvKind lv_lpo_vector_kind;

extern const LvBuiltin lv_lpo_unit_vector;    /* [i;n] */
extern const LvBuiltin lv_lpo_vector_sum;     /* overloads + */
extern const LvBuiltin lv_lpo_vector_product; /* overloads * */
