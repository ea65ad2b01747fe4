/* The LISP-like language's lexer. Only white space and parentheses separate tokens, so all the text
 * between them, which LISP calls an atom, must be one word or one number. */
#include "languages/lisp/lv-lisp.h"

const LvTokenInfo lv_lisp_tokens[N_TOKENS] = {
  WORD (BLOCK, KEYWORD),
  WORD (SET, KEYWORD),
  WORD (PRINT, KEYWORD),
  WORD (INPUT, KEYWORD),
  WORD (IF, KEYWORD),
  WORD (WHILE, KEYWORD),
  WORD (ADD, OPERATOR),
  WORD (SUB, OPERATOR),
  WORD (MUL, OPERATOR),
  WORD (DIV, OPERATOR),
  WORD (LT, OPERATOR),
  WORD (GT, OPERATOR),
  WORD (EQ, OPERATOR),
  WORD (AND, OPERATOR),
  WORD (OR, OPERATOR),
  WORD (NOT, OPERATOR),
  WORD (TRUE, BOOLEAN),
  WORD (FALSE, BOOLEAN),
  DESCRIBED (NUMBER, N_ ("a number"), NUMBER),
  DESCRIBED (VARIABLE, N_ ("a variable"), NAME),
  SPELT (LP, "(", PUNCTUATION),
  SPELT (RP, ")", PUNCTUATION),
  /* The course takes `5x` and `var1` for syntax errors, so they are tokens that fit no rule. */
  [TOKEN_NUMBER_AND_WORD] = { "NUMBER", NULL, LV_CATEGORY_ERROR, N_ ("a number") },
  [TOKEN_WORD_AND_NUMBER] = { "VARIABLE", NULL, LV_CATEGORY_ERROR, N_ ("a variable") },
};

/* VARIABLE = letter {letter} */
static void
lex_word (LvLexer *lexer)
{
  while (g_ascii_isalpha (*lexer->cursor))
    lexer->cursor++;
  if (lv_lisp_ends_atom (*lexer->cursor))
    lv_lexer_emit_word (lexer, TOKEN_VARIABLE);
  else
    lv_lexer_reject (lexer);
}

/* NUMBER = ["-"] ("0" | nonzero {digit}) */
static void
lex_number (LvLexer *lexer, const char *digits)
{
  for (lexer->cursor = digits; g_ascii_isdigit (*lexer->cursor);)
    lexer->cursor++;
  if (!lv_lisp_ends_atom (*lexer->cursor))
    lv_lexer_reject (lexer);
  else if (digits[0] == '0' && lexer->cursor - digits > 1)
    lv_lexer_reject_leading_zero (lexer);
  else
    lv_lexer_emit_integer (lexer, TOKEN_NUMBER, INTEGER_BITS);
}

void
lv_lisp_lex (LvLexer *lexer)
{
  for (lv_lexer_skip_space (lexer); *lexer->cursor != '\0'; lv_lexer_skip_space (lexer))
    {
      const char *digits = lexer->cursor + (*lexer->cursor == '-');

      if (g_ascii_isalpha (*lexer->cursor))
        lex_word (lexer);
      else if (g_ascii_isdigit (*digits))
        lex_number (lexer, digits);
      else if (!lv_lexer_sign (lexer))
        lv_lexer_reject (lexer);
    }
}
