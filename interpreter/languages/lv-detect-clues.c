/* All that detection knows of each language. A new language adds its rows here. */
#include "languages/lv-detect-private.h"

enum
{
  WEAK = 1,  /* several languages have it */
  FAIR = 3,  /* one has it, but it is a likely slip in another */
  STRONG = 6 /* nobody writes it in another */
};

const char *const lv_comment_starts[] = { "#", "//", "rem", NULL };

const LvClue lv_clues[LV_MOST_CLUES] = {
  { "sapy", STRONG, "^ <$word> =|(" },
  { "sapy", STRONG, ":|<number>|then|else|do <$word> =" },
  { "sapy", STRONG, "print|input|dim|for|if|while|int|abs <$word>" },
  { "sapy", FAIR, "print|if|while ... <$word>" },
  { "sapy", FAIR, "^ PRINT|INPUT|DIM <word>|<number>|<string>|-" },
  { "sapy", WEAK, "^ PRINT" },
  { "sapy", STRONG, "^ <number> print|input|dim|if|for|while|goto|gosub|return|end|rem" },
  { "sapy", STRONG, "goto|gosub <number>" },
  { "sapy", FAIR, "^ REM" },
  { "sapy", WEAK, "^ rem" },
  { "sapy", FAIR, "print <string>|abs|int" },
  { "sapy", STRONG, "for <word>|<$word> = ... to" },
  { "sapy", FAIR, "^ IF ... THEN" },
  { "sapy", FAIR, "^ while ... do <end>" },
  { "sapy", FAIR, "endif|NEXT|WEND <end>" },
  { "sapy", FAIR, "^ next|END|RETURN <end>" },

  { "lisp", STRONG, "( BLOCK|SET|PRINT|INPUT|IF|WHILE" },
  { "lisp", STRONG, "( ADD|SUB|MUL|DIV|LT|GT|EQ <word>|<number>|(|-" },
  { "lisp", FAIR, "^ ( block|set|print|input|if|while" },
  { "lisp", FAIR, "^ ( AND|OR|NOT|TRUE|FALSE" },
  { "lisp", FAIR, "^ ( <word> (" },
  { "lisp", WEAK, "^ ( <word>|+|-|* <number> ) <end>" },
  { "lisp", WEAK, "^ ( <word>|+|-|* <word>|<number> <number> ) <end>" },
  { "lisp", WEAK, "^ ( ) <end>" },
  { "lisp", FAIR, "^ BLOCK <end>" },
  { "lisp", FAIR, "^ BLOCK (" },
  { "lisp", FAIR, "^ SET <word> <number>|(" },

  { "minipy", STRONG, "^ if|elif|while ... : <end>" },
  { "minipy", STRONG, "^ else : <end>" },
  { "minipy", FAIR, "^ if|while ... : print|break|continue" },
  { "minipy", FAIR, "^ elif" },
  { "minipy", STRONG, "= list (" },
  { "minipy", STRONG, "<word> . append" },
  { "minipy", STRONG, "^ def|for <word> ... : <end>" },
  { "minipy", FAIR, "=|( True|False" },
  { "minipy", FAIR, "= input|len|int (" },
  { "minipy", FAIR, "^ <word> [ ... ] =" },
  { "minipy", WEAK, "^ <word> +|-|* =" },
  { "minipy", WEAK, "^ print (" },
  { "minipy", WEAK, "^ print [ <word> +|-|*|]" },
  { "minipy", WEAK, "^ print ( <string>" },
  { "minipy", WEAK, "^ while ... <|>|=|(" },
  { "minipy", WEAK, "^ break|continue <end>" },
  { "minipy lpo", WEAK, "^ <word> = <word>|<number>|(|[|-" },
  { "minipy lpo", WEAK, "^ if (" },
  { "minipy repeat", WEAK, "^ if ... <|>|=" },

  { "lpo", STRONG, "var <word> =" },
  { "lpo", STRONG, "foreach <word> in" },
  { "lpo", STRONG, "print|in|=|+|*|(|, [ <word>|<number>|-|(|[ ... ;" },
  { "lpo", FAIR, "^ print ( true|false" },
  { "lpo", FAIR, "print|=|(|fst|snd|+|* fst|snd <word>|(" },
  { "lpo", FAIR, "if ( ... ) {" },
  { "lpo", FAIR, "{|; print" },
  { "lpo", FAIR, "} else {" },
  { "lpo", WEAK, "^ print <word>|<number>|[|-|!" },
  { "lpo", WEAK, "^ print ... ,|!|&|true|false|;" },
  { "lpo", WEAK, "^ //" },
  { "lpo sapy", WEAK, "^ print <word>|<number>|-" },
  { "lpo minipy", WEAK, "^ print (" },

  { "repeat", STRONG, "<word>|] : =" },
  { "repeat", STRONG, "int|var <word> ;" },
  { "repeat", WEAK, "^ int <word> <end>" },
  { "repeat", STRONG, "array <word> [" },
  { "repeat", STRONG, "proc <word> (" },
  { "repeat", STRONG, "repeat ... forever" },
  { "repeat", FAIR, "^ repeat|forever|skip <end>" },
  { "repeat", FAIR, "forever|skip ;|}|)|else" },
  { "repeat", FAIR, "then|else|;|{|(|repeat skip" },
  { "repeat", FAIR, "then|repeat break" },
  { "repeat", WEAK, "^ break <end>" },
  { "repeat sapy", WEAK, "if ... =|<|>|true|false ... then" },

  /* Build files, scripts and other languages' programs, which are found beside the courses'. */
  { NULL, STRONG, "$ (|{|@|<" },
  { NULL, STRONG, "^ cmake_minimum_required|project|set|add_executable|endif|message (" },
  { NULL, STRONG, "^ CC|CXX|CFLAGS|CXXFLAGS|LDFLAGS|SHELL =|:|+|?" },
  { NULL, STRONG, "^ all|clean :" },
  { NULL, STRONG, "^ [ <word> ] <end>" },
  { NULL, STRONG, "^ public|private|static|void|using|package|echo <word>|<$word>|<string>" },
  { NULL, STRONG, "main|printf|files|subdir|executable|dependency|compile_resources (" },
  { NULL, STRONG, "^ local|long|char|unsigned|const|function <word>" },
  { NULL, STRONG, "`" },
  { NULL, STRONG, "^ ( ERROR in" },
  { NULL, STRONG, "^ PRINT|REM|INPUT|VARIABILE|FOR|IF ," },
};
