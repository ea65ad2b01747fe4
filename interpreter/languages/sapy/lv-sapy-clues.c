/* What tells a text in Sapy from one in another language. */
#include "languages/sapy/lv-sapy.h"

const LvClue lv_sapy_clues[] = {
  { LV_CLUE_STRONG, "^ <$word> =|(" },
  { LV_CLUE_STRONG, ":|<number>|then|else|do <$word> =" },
  { LV_CLUE_STRONG, "print|input|dim|for|if|while|int|abs <$word>" },
  { LV_CLUE_FAIR, "print|if|while ... <$word>" },
  { LV_CLUE_FAIR, "^ PRINT|INPUT|DIM <word>|<number>|<string>|-" },
  { LV_CLUE_WEAK, "^ PRINT" },
  { LV_CLUE_STRONG, "^ <number> print|input|dim|if|for|while|goto|gosub|return|end|rem" },
  { LV_CLUE_STRONG, "goto|gosub <number>" },
  { LV_CLUE_FAIR, "^ REM" },
  { LV_CLUE_WEAK, "^ rem" },
  { LV_CLUE_FAIR, "print <string>|abs|int" },
  { LV_CLUE_STRONG, "for <word>|<$word> = ... to" },
  { LV_CLUE_FAIR, "^ IF ... THEN" },
  { LV_CLUE_FAIR, "^ while ... do <end>" },
  { LV_CLUE_FAIR, "endif|NEXT|WEND <end>" },
  { LV_CLUE_FAIR, "^ next|END|RETURN <end>" },
  { LV_CLUE_WEAK, "^ print <word>|<number>|-" },
  { LV_CLUE_WEAK, "if ... =|<|>|true|false ... then" },
  /* A list of its tokens, as the course keeps beside each program. */
  { LV_CLUE_AGAINST, "^ PRINT|REM|INPUT|VARIABILE|FOR|IF ," },
  { 0 },
};
