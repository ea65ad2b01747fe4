/* What tells a text in the LISP-like language from one in another language. */
#include "languages/lisp/lv-lisp.h"

const LvClue lv_lisp_clues[] = {
  { LV_CLUE_STRONG, "( BLOCK|SET|PRINT|INPUT|IF|WHILE" },
  { LV_CLUE_STRONG, "( ADD|SUB|MUL|DIV|LT|GT|EQ <word>|<number>|(|-" },
  { LV_CLUE_FAIR, "^ ( block|set|print|input|if|while" },
  { LV_CLUE_FAIR, "^ ( AND|OR|NOT|TRUE|FALSE" },
  { LV_CLUE_FAIR, "^ ( <word> (" },
  { LV_CLUE_WEAK, "^ ( <word>|+|-|* <number> ) <end>" },
  { LV_CLUE_WEAK, "^ ( <word>|+|-|* <word>|<number> <number> ) <end>" },
  { LV_CLUE_WEAK, "^ ( ) <end>" },
  { LV_CLUE_FAIR, "^ BLOCK <end>" },
  { LV_CLUE_FAIR, "^ BLOCK (" },
  { LV_CLUE_FAIR, "^ SET <word> <number>|(" },
  /* Its own error line, as in a file of expected output. */
  { LV_CLUE_AGAINST, "^ ( ERROR in" },
  { 0 },
};
