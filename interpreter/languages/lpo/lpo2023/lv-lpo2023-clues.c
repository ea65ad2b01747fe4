/* What tells a text in LPO from one in another language. Later editions add to these. */
#include "languages/lpo/lpo2023/lv-lpo2023.h"

const LvClue lv_lpo_clues[] = {
  { LV_CLUE_WEAK, "^ <word> = <word>|<number>|(|[|-" },
  { LV_CLUE_WEAK, "^ if (" },
  { LV_CLUE_STRONG, "var <word> =" },
  { LV_CLUE_STRONG, "foreach <word> in" },
  { LV_CLUE_STRONG, "print|in|=|+|*|(|, [ <word>|<number>|-|(|[ ... ;" },
  { LV_CLUE_FAIR, "^ print ( true|false" },
  { LV_CLUE_FAIR, "print|=|(|fst|snd|+|* fst|snd <word>|(" },
  { LV_CLUE_FAIR, "if ( ... ) {" },
  { LV_CLUE_FAIR, "^ print <number> ... +|* true|false" },
  { LV_CLUE_FAIR, "^ print true|false|- +|*|true|false" },
  { LV_CLUE_FAIR, "{ print" },
  { LV_CLUE_FAIR, "; print <word>|<number>|[|-|!" },
  { LV_CLUE_WEAK, "; print (" },
  { LV_CLUE_FAIR, "} else {" },
  { LV_CLUE_WEAK, "^ print <word>|<number>|[|-|!" },
  { LV_CLUE_WEAK, "^ print ... ,|!|&|true|false|;" },
  { LV_CLUE_WEAK, "^ //" },
  { LV_CLUE_WEAK, "^ print <word>|<number>|-" },
  { LV_CLUE_WEAK, "^ print (" },
  /* Older editions, which are LPO too. */
  { LV_CLUE_FAIR, "let <word> = ... ;" },
  { LV_CLUE_FAIR, "print|=|(|# Winter|Spring|Summer|Fall|seasonof|bounds|length" },
  { LV_CLUE_FAIR, "for <word> in|to ... {" },
  { LV_CLUE_FAIR, "print|= < <" },
  { 0 },
};
