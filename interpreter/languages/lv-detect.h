/* Telling a program's language from its text. */
#pragma once

#include "languages/lv-language.h"

/* The language that `source` most resembles, mistakes and all; or NULL if nothing in it tells, as
 * in an empty file or in prose. Only the start of a long text is looked at. */
const LvLanguage *lv_detect_language (const LvSource *source);

/* The same, where something outside the text, such as an option, is a clue for `favourite`. */
const LvLanguage *lv_detect_language_favouring (const LvSource *source,
                                                const LvLanguage *favourite);
