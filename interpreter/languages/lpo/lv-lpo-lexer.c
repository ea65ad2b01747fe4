/* LPO's tokens, and the lexer that reads them. */
#include <glib/gi18n-lib.h>

#include "languages/lpo/lv-lpo-private.h"

const LvTokenInfo lv_lpo_tokens[N_TOKENS] = {
  [TOKEN_ASSIGN] = { "ASSIGN", "=", LV_CATEGORY_OPERATOR },
  [TOKEN_MINUS] = { "MINUS", "-", LV_CATEGORY_OPERATOR },
  [TOKEN_PLUS] = { "PLUS", "+", LV_CATEGORY_OPERATOR },
  [TOKEN_TIMES] = { "TIMES", "*", LV_CATEGORY_OPERATOR },
  [TOKEN_NOT] = { "NOT", "!", LV_CATEGORY_OPERATOR },
  [TOKEN_AND] = { "AND", "&&", LV_CATEGORY_OPERATOR },
  [TOKEN_EQ] = { "EQ", "==", LV_CATEGORY_OPERATOR },
  [TOKEN_SEPARATOR] = { "SEPARATOR", ";", LV_CATEGORY_PUNCTUATION },
  [TOKEN_PAIR_OP] = { "PAIR_OP", ",", LV_CATEGORY_OPERATOR },
  [TOKEN_OPEN_PAR] = { "OPEN_PAR", "(", LV_CATEGORY_PUNCTUATION },
  [TOKEN_CLOSE_PAR] = { "CLOSE_PAR", ")", LV_CATEGORY_PUNCTUATION },
  [TOKEN_OPEN_BLOCK] = { "OPEN_BLOCK", "{", LV_CATEGORY_PUNCTUATION },
  [TOKEN_CLOSE_BLOCK] = { "CLOSE_BLOCK", "}", LV_CATEGORY_PUNCTUATION },
  [TOKEN_OPEN_VECT] = { "OPEN_VECT", "[", LV_CATEGORY_PUNCTUATION },
  [TOKEN_CLOSE_VECT] = { "CLOSE_VECT", "]", LV_CATEGORY_PUNCTUATION },
  [TOKEN_PRINT] = { "PRINT", "print", LV_CATEGORY_KEYWORD },
  [TOKEN_VAR] = { "VAR", "var", LV_CATEGORY_KEYWORD },
  [TOKEN_TRUE] = { "BOOL", "true", LV_CATEGORY_BOOLEAN },
  [TOKEN_FALSE] = { "BOOL", "false", LV_CATEGORY_BOOLEAN },
  [TOKEN_IF] = { "IF", "if", LV_CATEGORY_KEYWORD },
  [TOKEN_ELSE] = { "ELSE", "else", LV_CATEGORY_KEYWORD },
  [TOKEN_FST] = { "FST", "fst", LV_CATEGORY_OPERATOR },
  [TOKEN_SND] = { "SND", "snd", LV_CATEGORY_OPERATOR },
  [TOKEN_FOREACH] = { "FOREACH", "foreach", LV_CATEGORY_KEYWORD },
  [TOKEN_IN] = { "IN", "in", LV_CATEGORY_KEYWORD },
  [TOKEN_IDENT] = { "IDENT", NULL, LV_CATEGORY_NAME, N_ ("a name") },
  [TOKEN_NUM] = { "NUM", NULL, LV_CATEGORY_NUMBER, N_ ("a number") },
  [TOKEN_EOF] = { "EOF", NULL, LV_CATEGORY_LAYOUT, N_ ("the end of the file") },
};

#define NO_ORDER N_ ("`==` is the only comparison; for \"not equal\" write `!(a == b)`")
#define NO_DIVISION N_ ("there is no division or remainder: arithmetic has `+`, `*` and unary `-`")
#define NO_STRINGS N_ ("there are no strings: print an integer, a boolean, a pair or a vector")
#define NO_OR N_ ("there is no \"or\": write `!(!a && !b)`")
#define COMMENTS N_ ("a comment starts with `//` and runs to the end of the line")

static const LvAdvice foreign_signs[] = {
  { "<=", NO_ORDER },
  { ">=", NO_ORDER },
  { "<>", NO_ORDER },
  { "<", NO_ORDER },
  { ">", NO_ORDER },
  { "||", NO_OR },
  { "|", NO_OR },
  { "&", N_ ("\"and\" is written `&&`"), "&&" },
  { ":=", N_ ("assignment is written `=`"), "=" },
  { ":", N_ ("a block goes between `{` and `}`") },
  { "#", COMMENTS, "//", "\n" },
  { "/*", COMMENTS, NULL, "*/" },
  { "/", NO_DIVISION },
  { "%", NO_DIVISION },
  { "\"", NO_STRINGS, NULL, "\"" },
  { "'", NO_STRINGS, NULL, "'" },
  { ".", N_ ("numbers are whole, and the parts of a pair are `fst p` and `snd p`") },
  { "_", N_ ("a name starts with a letter") },
  { NULL },
};

/* IDENT = letter {letter | digit | "_"} */
static void
lex_word (LvLexer *lexer)
{
  while (g_ascii_isalnum (*lexer->cursor) || *lexer->cursor == '_')
    lexer->cursor++;
  lv_lexer_emit_word (lexer, TOKEN_IDENT);
}

/* NUM = "0" | nonzero {digit} */
static void
lex_number (LvLexer *lexer)
{
  if (*lexer->cursor++ != '0')
    while (g_ascii_isdigit (*lexer->cursor))
      lexer->cursor++;
  lv_lexer_emit_integer (lexer, TOKEN_NUM, 32);
}

void
lv_lpo_lex (LvLexer *lexer)
{
  for (lv_lexer_skip_space (lexer); *lexer->cursor != '\0'; lv_lexer_skip_space (lexer))
    if (g_ascii_isalpha (*lexer->cursor))
      lex_word (lexer);
    else if (g_ascii_isdigit (*lexer->cursor))
      lex_number (lexer);
    else if (lexer->cursor[0] == '/' && lexer->cursor[1] == '/')
      lv_lexer_skip_comment (lexer);
    else if (!lv_lexer_sign (lexer))
      lv_advise_on_sign (lexer, foreign_signs);
  lv_lexer_emit (lexer, TOKEN_EOF);
}
