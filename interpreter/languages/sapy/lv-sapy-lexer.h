/* Sapy's tokens, which go by the Italian names that the course grades, and its lexer. */
#pragma once

#include "syntax/lv-lexer.h"

enum
{
  TOKEN_INTERO = LV_TOKEN_FIRST,
  TOKEN_STRINGA,
  TOKEN_BOOLEANO,
  TOKEN_VARIABILE,
  TOKEN_FUNZIONE,
  TOKEN_EOL,
  /* Signs. */
  TOKEN_UGUALE,
  TOKEN_DIVERSO,
  TOKEN_MINORE,
  TOKEN_MAGGIORE,
  TOKEN_MINOREUGUALE,
  TOKEN_MAGGIOREUGUALE,
  TOKEN_PIU,
  TOKEN_MENO,
  TOKEN_PER,
  TOKEN_DIVISO,
  TOKEN_MODULO,
  TOKEN_LEFT_PAR,
  TOKEN_RIGHT_PAR,
  TOKEN_DUEPUNTI,
  /* Keywords. */
  TOKEN_AND,
  TOKEN_OR,
  TOKEN_NOT,
  TOKEN_REM,
  TOKEN_IF,
  TOKEN_THEN,
  TOKEN_ELSE,
  TOKEN_ENDIF,
  TOKEN_FOR,
  TOKEN_TO,
  TOKEN_STEP,
  TOKEN_DO,
  TOKEN_NEXT,
  TOKEN_WHILE,
  TOKEN_END,
  TOKEN_GOTO,
  TOKEN_GOSUB,
  TOKEN_RETURN,
  TOKEN_PRINT,
  TOKEN_INPUT,
  TOKEN_DIM,
  N_TOKENS
};

/* The set of one kind, and that of the kinds from `first` to `last`. */
#define ONLY(name) LV_TOKEN_BIT (TOKEN_##name)
#define RANGE(first, last) (2 * ONLY (last) - ONLY (first))

/* What an operand can end with. */
#define OPERAND_ENDS (RANGE (INTERO, VARIABILE) | ONLY (RIGHT_PAR))

#define INTEGER_BITS 32

/* The quotes that a word processor puts in place of plain ones. */
#define CURLY_OPENING "“"
#define CURLY_CLOSING "”"

extern const LvTokenInfo lv_sapy_tokens[N_TOKENS];

static inline gboolean
lv_sapy_is_one_of (const LvToken *token, LvTokenSet kinds)
{
  return (LV_TOKEN_BIT (token->kind) & kinds) != 0;
}

/* The end of the letters, digits and underscores that start at `text`. */
static inline const char *
lv_sapy_name_end (const char *text)
{
  while (g_ascii_isalnum (*text) || *text == '_')
    text++;
  return text;
}

/* The keyword that `length` bytes of `word` spell in any letter case, or else TOKEN_FUNZIONE. */
LvTokenKind lv_sapy_keyword (const char *word, gsize length);

void lv_sapy_lex (LvLexer *lexer);

/* Reads and reports text that starts no token, with a guess at what was meant. */
void lv_sapy_lex_stray (LvLexer *lexer);

/* Reports the string being read, whose line has ended before its closing quote. */
void lv_sapy_lex_unclosed_string (LvLexer *lexer);
