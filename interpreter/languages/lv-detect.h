/* Telling a program's language from its text. */
#pragma once

#include "languages/lv-language.h"

typedef enum
{
  LV_CLUE_AGAINST = -6, /* the text is no program, in any language */
  LV_CLUE_WEAK = 1,     /* several languages have it */
  LV_CLUE_FAIR = 3,     /* one has it, but it is a likely slip in another */
  LV_CLUE_STRONG = 6,   /* nobody writes it in another */
} LvClueWeight;

/* The items of a pattern are separated by spaces. Tables end with an entry that is all zeros.
 *
 *   ^  the start of a line       <end>  the end of one      ...  any pieces of the same line
 *   <word>  <$word>  <number>  <string>                     a piece of that kind
 *   if  a word in any letter case       IF  just so         a|b  either
 */
struct LvClue
{
  LvClueWeight weight;
  const char *pattern;
};

/* The language that `source` most resembles, mistakes and all; or NULL if nothing in it tells, as
 * in an empty file or in prose. Only the start of a long text is looked at. The clues of all the
 * editions of a language count for the first, which is the one returned. */
const LvLanguage *lv_detect_language (const LvSource *source);

/* The same, where something outside the text, such as an option, is a clue for `favourite`. */
const LvLanguage *lv_detect_language_favouring (const LvSource *source,
                                                const LvLanguage *favourite);
