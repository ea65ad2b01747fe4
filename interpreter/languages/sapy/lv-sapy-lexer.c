/* Sapy's lexer. Words in any letter case and curly quotes are tolerated. */
#include "languages/sapy/lv-sapy.h"

/* The quotes that a word processor puts in place of plain ones. */
#define CURLY_OPENING "“"
#define CURLY_CLOSING "”"

const LvTokenInfo lv_sapy_tokens[N_TOKENS] = {
  DESCRIBED (INTERO, N_ ("a number"), NUMBER),
  DESCRIBED (STRINGA, N_ ("a string"), STRING),
  DESCRIBED (BOOLEANO, N_ ("a boolean"), BOOLEAN),
  DESCRIBED (VARIABILE, N_ ("a variable"), NAME),
  DESCRIBED (FUNZIONE, N_ ("a function"), FUNCTION),
  DESCRIBED (EOL, N_ ("the end of the line"), LAYOUT),
  SPELT (UGUALE, "=", OPERATOR),
  SPELT (DIVERSO, "<>", OPERATOR),
  SPELT (MINORE, "<", OPERATOR),
  SPELT (MAGGIORE, ">", OPERATOR),
  SPELT (MINOREUGUALE, "<=", OPERATOR),
  SPELT (MAGGIOREUGUALE, ">=", OPERATOR),
  SPELT (PIU, "+", OPERATOR),
  SPELT (MENO, "-", OPERATOR),
  SPELT (PER, "*", OPERATOR),
  SPELT (DIVISO, "/", OPERATOR),
  SPELT (MODULO, "%", OPERATOR),
  SPELT (LEFT_PAR, "(", PUNCTUATION),
  SPELT (RIGHT_PAR, ")", PUNCTUATION),
  SPELT (DUEPUNTI, ":", PUNCTUATION),
  WORD (AND, OPERATOR),
  WORD (OR, OPERATOR),
  WORD (NOT, OPERATOR),
  WORD (REM, COMMENT),
  WORD (IF, KEYWORD),
  WORD (THEN, KEYWORD),
  WORD (ELSE, KEYWORD),
  WORD (ENDIF, KEYWORD),
  WORD (FOR, KEYWORD),
  WORD (TO, KEYWORD),
  WORD (STEP, KEYWORD),
  WORD (DO, KEYWORD),
  WORD (NEXT, KEYWORD),
  WORD (WHILE, KEYWORD),
  WORD (END, KEYWORD),
  WORD (GOTO, KEYWORD),
  WORD (GOSUB, KEYWORD),
  WORD (RETURN, KEYWORD),
  WORD (PRINT, KEYWORD),
  WORD (INPUT, KEYWORD),
  WORD (DIM, KEYWORD),
};

/* The forms in upper case come first, as the ones to suggest. */
static const char *const booleans[] = { "TRUE", "FALSE", "true", "false" };

/* Whether `length` bytes of `word` are `capitals`, in any letter case. */
static gboolean
spells (const char *word, gsize length, const char *capitals)
{
  for (gsize i = 0; i < length; i++)
    if (capitals[i] != (g_ascii_islower (word[i]) ? word[i] - 'a' + 'A' : word[i]))
      return FALSE;
  return capitals[length] == '\0';
}

LvTokenKind
lv_sapy_keyword (const char *word, gsize length)
{
  for (guint kind = TOKEN_AND; kind < N_TOKENS; kind++)
    if (spells (word, length, lv_sapy_tokens[kind].spelling))
      return kind;
  return TOKEN_FUNZIONE;
}

/* Whether the text that was read is exactly `text`. */
static gboolean
has_read (const LvLexer *lexer, const char *text)
{
  gsize length = lexer->cursor - lexer->start;

  return *lexer->start == *text && strncmp (lexer->start, text, length) == 0
         && text[length] == '\0';
}

static gboolean
has_read_boolean (const LvLexer *lexer)
{
  for (gsize i = 0; i < G_N_ELEMENTS (booleans); i++)
    if (has_read (lexer, booleans[i]))
      return TRUE;
  return FALSE;
}

/* Whether the text that was read stands in the source as it is, with no look-alike replaced. */
static gboolean
has_read_verbatim (const LvLexer *lexer)
{
  LvSpan span = lv_lexer_span (lexer);

  return span.end - span.start == lexer->cursor - lexer->start;
}

/* Ends a string or a word of a comment, where a look-alike is itself and deserves no warning. */
static LvToken *
emit_verbatim (LvLexer *lexer, LvTokenKind kind)
{
  gboolean is_verbatim = has_read_verbatim (lexer);
  LvToken *token = lv_lexer_emit (lexer, kind);

  if (!is_verbatim)
    {
      token->symbol = lv_symbols_intern (lexer->tokens.symbols,
                                         lv_source_text (lexer->source) + token->span.start,
                                         token->span.end - token->span.start);
      lv_lexer_keep_verbatim (lexer, token->span);
    }
  return token;
}

/* The end of the letters, digits and underscores that start at `text`. */
static const char *
name_end (const char *text)
{
  while (g_ascii_isalnum (*text) || *text == '_')
    text++;
  return text;
}

static const char *
digits_end (const char *text)
{
  while (g_ascii_isdigit (*text))
    text++;
  return text;
}

static gboolean
at_line_end (const LvLexer *lexer)
{
  return *lexer->cursor == '\n' || *lexer->cursor == '\0';
}

/* The kind that the word just read in a comment matches as a whole. */
static LvTokenKind
classify_comment_word (const LvLexer *lexer)
{
  const char *word = lexer->start;
  const char *end = lexer->cursor;
  const char *digits = word + (*word == '-');

  if (*word == '"' && memchr (word + 1, '"', end - word - 1) == end - 1)
    return TOKEN_STRINGA;
  if (!has_read_verbatim (lexer))
    return TOKEN_FUNZIONE;
  if (digits < end && digits_end (digits) == end)
    return TOKEN_INTERO;
  if (*word == '$' && word + 1 < end && name_end (word + 1) == end)
    return TOKEN_VARIABILE;
  for (guint kind = TOKEN_UGUALE; kind < N_TOKENS; kind++)
    if (has_read (lexer, lv_sapy_tokens[kind].spelling))
      return kind;
  return has_read_boolean (lexer) ? TOKEN_BOOLEANO : TOKEN_FUNZIONE;
}

/* The course lists the words of a comment too, though nothing there is ever an error. */
static void
lex_comment (LvLexer *lexer)
{
  LvSpan span = lv_span_at (lv_lexer_previous (lexer)->span.end);

  for (lv_lexer_skip_blanks (lexer); !at_line_end (lexer); lv_lexer_skip_blanks (lexer))
    {
      while (!at_line_end (lexer) && !lv_is_blank (*lexer->cursor))
        lexer->cursor++;
      emit_verbatim (lexer, classify_comment_word (lexer))->category = LV_CATEGORY_COMMENT;
    }
  span.end = lv_lexer_span (lexer).start;
  lv_lexer_keep_verbatim (lexer, span);
}

/* Ends a word that is not a keyword. */
static void
emit_other_word (LvLexer *lexer)
{
  gsize length = lexer->cursor - lexer->start;

  if (has_read_boolean (lexer))
    lv_lexer_emit (lexer, TOKEN_BOOLEANO);
  else if (spells (lexer->start, length, booleans[0]))
    lv_lexer_emit_tolerated (lexer, TOKEN_BOOLEANO, booleans[0]);
  else if (spells (lexer->start, length, booleans[1]))
    lv_lexer_emit_tolerated (lexer, TOKEN_BOOLEANO, booleans[1]);
  else
    lv_lexer_emit (lexer, TOKEN_FUNZIONE);
}

/* FUNZIONE = letter {letter | digit | "_"} */
static void
lex_word (LvLexer *lexer)
{
  lexer->cursor = name_end (lexer->cursor);

  LvTokenKind kind = lv_sapy_keyword (lexer->start, lexer->cursor - lexer->start);

  if (kind == TOKEN_FUNZIONE)
    emit_other_word (lexer);
  else if (has_read (lexer, lv_sapy_tokens[kind].spelling))
    lv_lexer_emit (lexer, kind);
  else
    lv_lexer_emit_tolerated (lexer, kind, lv_sapy_tokens[kind].spelling);
  if (kind == TOKEN_REM)
    lex_comment (lexer);
}

/* VARIABILE = "$" (letter | digit | "_") {letter | digit | "_"} */
static void
lex_variable (LvLexer *lexer)
{
  const char *end = name_end (lexer->cursor + 1);

  if (end == lexer->cursor + 1)
    lv_lexer_reject (lexer);
  else
    {
      lexer->cursor = end;
      lv_lexer_emit (lexer, TOKEN_VARIABILE);
    }
}

/* A minus belongs to the digits after it, unless it follows something to subtract them from. */
static gboolean
at_integer (const LvLexer *lexer)
{
  if (*lexer->cursor != '-' || !g_ascii_isdigit (lexer->cursor[1]))
    return g_ascii_isdigit (*lexer->cursor);

  const LvToken *previous = lv_lexer_previous (lexer);
  gboolean subtracts = previous != NULL && lv_token_is_any (previous, OPERAND_ENDS);

  LV_EXPLAIN (lexer, "%s",
              subtracts ? _ ("This `-` follows an operand, so it subtracts, and is a token: MENO.")
                        : _ ("No operand comes before this `-`, so it is part of the number: "
                             "INTERO."));
  return !subtracts;
}

/* INTERO = ["-"] digit {digit} */
static void
lex_integer (LvLexer *lexer)
{
  lexer->cursor = digits_end (lexer->cursor + 1);
  lv_lexer_emit_integer (lexer, TOKEN_INTERO, INTEGER_BITS);
}

/* STRINGA = '"' {character} '"'
 *
 * Its first quote has been read. Returns NULL if it is broken. */
static const LvToken *
lex_string (LvLexer *lexer, const char *closing)
{
  for (; !at_line_end (lexer); lexer->cursor++)
    if (*lexer->cursor == *closing && lv_lexer_accept (lexer, closing))
      return emit_verbatim (lexer, TOKEN_STRINGA);
  lv_lexer_reject (lexer);
  return NULL;
}

static void
tolerate_curly_string (LvLexer *lexer)
{
  const LvToken *token = lex_string (lexer, CURLY_CLOSING);

  if (token == NULL)
    return;

  LvSpan inside = { token->span.start + strlen (CURLY_OPENING),
                    token->span.end - strlen (CURLY_CLOSING) };
  g_autofree char *contents = lv_source_slice (lexer->source, inside);
  g_autofree char *clean = g_strconcat ("\"", contents, "\"", NULL);

  lv_advise (lv_diagnostics_tolerate (lexer->diagnostics, LV_PHASE_LEXICAL, token->span,
                                      _ ("this string has curly quotes")),
             lexer->source, token->span, _ (LV_SAPY_PLAIN_QUOTES),
             strchr (contents, '"') == NULL ? clean : NULL);
}

static void
lex_token (LvLexer *lexer)
{
  if (*lexer->cursor == '$')
    lex_variable (lexer);
  else if (g_ascii_isalpha (*lexer->cursor))
    lex_word (lexer);
  else if (at_integer (lexer))
    lex_integer (lexer);
  else if (lv_lexer_sign (lexer))
    return;
  else if (lv_lexer_accept (lexer, "\""))
    lex_string (lexer, "\"");
  else if (lv_lexer_accept (lexer, CURLY_OPENING))
    tolerate_curly_string (lexer);
  else
    lv_lexer_reject (lexer);
}

/* A line that has any token ends with an EOL. */
static void
lex_line (LvLexer *lexer)
{
  for (; !at_line_end (lexer); lv_lexer_skip_blanks (lexer))
    lex_token (lexer);
  lv_lexer_emit (lexer, TOKEN_EOL);
}

void
lv_sapy_lex (LvLexer *lexer)
{
  for (lv_lexer_skip_space (lexer); *lexer->cursor != '\0'; lv_lexer_skip_space (lexer))
    lex_line (lexer);
}
