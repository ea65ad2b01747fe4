/* What tells a text in Repeat from one in another language. */
#include "languages/repeat/lv-repeat.h"

const LvClue lv_repeat_clues[] = {
  { LV_CLUE_WEAK, "^ if ... <|>|=" },
  { LV_CLUE_STRONG, "<word>|] : =" },
  { LV_CLUE_STRONG, "int|var <word> ;" },
  { LV_CLUE_WEAK, "^ int <word> <end>" },
  { LV_CLUE_STRONG, "array <word> [" },
  { LV_CLUE_STRONG, "proc <word> (" },
  { LV_CLUE_STRONG, "repeat ... forever" },
  { LV_CLUE_FAIR, "^ repeat|forever|skip <end>" },
  { LV_CLUE_FAIR, "forever|skip ;|}|)|else" },
  { LV_CLUE_FAIR, "then|else|;|{|(|repeat skip" },
  { LV_CLUE_FAIR, "then|repeat break" },
  { LV_CLUE_WEAK, "^ break <end>" },
  { LV_CLUE_WEAK, "if ... =|<|>|true|false ... then" },
  { 0 },
};
