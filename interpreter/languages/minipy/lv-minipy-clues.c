/* What tells a text in Mini-Python from one in another language. */
#include "languages/minipy/lv-minipy.h"

const LvClue lv_minipy_clues[] = {
  { LV_CLUE_STRONG, "^ if|elif|while ... : <end>" },
  { LV_CLUE_STRONG, "^ else : <end>" },
  { LV_CLUE_FAIR, "^ if|while ... : print|break|continue" },
  { LV_CLUE_FAIR, "^ elif" },
  { LV_CLUE_STRONG, "= list (" },
  { LV_CLUE_STRONG, "<word> . append" },
  { LV_CLUE_STRONG, "^ def|for <word> ... : <end>" },
  { LV_CLUE_FAIR, "=|( True|False" },
  { LV_CLUE_FAIR, "= input|len|int (" },
  { LV_CLUE_FAIR, "^ <word> [ ... ] =" },
  { LV_CLUE_WEAK, "^ <word> +|-|* =" },
  { LV_CLUE_WEAK, "^ print (" },
  { LV_CLUE_WEAK, "^ print [ <word> +|-|*|]" },
  { LV_CLUE_WEAK, "^ print ( <string>" },
  { LV_CLUE_WEAK, "^ while ... <|>|=|(" },
  { LV_CLUE_WEAK, "^ break|continue <end>" },
  { LV_CLUE_WEAK, "^ <word> = <word>|<number>|(|[|-" },
  { LV_CLUE_WEAK, "^ if (" },
  { LV_CLUE_WEAK, "^ if ... <|>|=" },
  { LV_CLUE_WEAK, "^ print (" },
  { 0 },
};
