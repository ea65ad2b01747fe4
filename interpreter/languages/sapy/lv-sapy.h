/* Sapy, the BASIC of the programming methods course at Sapienza. */
#pragma once

#include "languages/lv-language.h"

extern const LvLanguage lv_sapy;
