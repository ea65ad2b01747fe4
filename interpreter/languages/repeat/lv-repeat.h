/* Repeat: an imperative language with arrays, one kind of loop, and dynamically scoped procedures.
 */
#pragma once

#include "languages/lv-language.h"

extern const LvLanguage lv_repeat;
