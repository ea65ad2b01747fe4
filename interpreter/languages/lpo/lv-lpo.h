/* LPO: a small, statically typed language of integers, booleans, pairs and vectors. */
#pragma once

#include "languages/lv-language.h"

extern const LvLanguage lv_lpo;
