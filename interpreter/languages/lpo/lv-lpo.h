/* LPO. */
#pragma once

#include "languages/lv-language.h"

extern const LvLanguage lv_lpo;
