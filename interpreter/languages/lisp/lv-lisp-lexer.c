/* The LISP-like language's lexer. Only white space and parentheses separate tokens, so it takes
 * all the text between them, which LISP calls an atom, and then decides what that is. */
#include <glib/gi18n-lib.h>
#include <string.h>

#include "languages/lisp/lv-lisp-private.h"
#include "text/lv-spelling.h"

#define SEPARATORS "() \t\f\v\n"

static gboolean
is_separator (char character)
{
  return character == '(' || character == ')' || character == '\n' || character == '\0'
         || lv_is_blank (character);
}

/* Mistakes */

/* The first character from `text` to the end of its atom that no token can hold, or NULL. */
static const char *
find_stray (const char *text)
{
  for (; !is_separator (*text); text++)
    if (!g_ascii_isalnum (*text) && !(*text == '-' && g_ascii_isdigit (text[1])))
      return text;
  return NULL;
}

static void
explain_stray (LvDiagnostic *error, const char *atom, char stray, gboolean starts_form)
{
  const char *keyword = starts_form ? lv_lisp_explain_foreign (error, atom) : NULL;

  if (keyword != NULL)
    lv_diagnostic_mend (error, error->span, keyword);
  else if (atom[0] == '+' && g_ascii_isdigit (atom[1]))
    {
      lv_diagnostic_hint (error, _ ("write the number without the `+`"));
      lv_diagnostic_mend (error, error->span, atom + 1);
    }
  else if (strcmp (atom, "=") == 0 && !starts_form)
    lv_diagnostic_hint (error, _ ("leave out the `=`, as in `(SET x 1)` and `(EQ x 1)`"));
  else if (atom[0] == '-')
    lv_diagnostic_hint (error, _ ("a `-` must touch its digits, as in `-5`; to subtract or negate, "
                                  "write `(SUB 0 x)`"));
  else if (stray == '.')
    lv_diagnostic_hint (error, _ ("there are only integers; leave out the decimals"));
  else if (strchr ("[]{}", stray) != NULL)
    lv_diagnostic_hint (error, _ ("the only brackets are `(` and `)`"));
  else if (stray == ',' || stray == ';')
    lv_diagnostic_hint (error, _ ("remove it; only spaces separate the parts of a program"));
  else if (strchr ("+-*/<>=!%&|", stray) != NULL && error->hint == NULL)
    lv_diagnostic_hint (error, _ ("operators are words and come first, as in `(ADD x 1)`"));
  else if (error->hint == NULL)
    lv_diagnostic_hint (error, _ ("a variable's name has only the letters from a to z, as in "
                                  "`maxValue`"));
}

/* The whole atom is one mistake, however many of its characters are wrong. */
static void
reject_atom (LvLexer *lexer, const char *stray)
{
  g_autofree char *atom = g_strndup (lexer->start, lexer->cursor - lexer->start);
  const char *end = lexer->cursor;
  LvSpan span = lv_lexer_span (lexer);

  lexer->cursor = stray;

  LvDiagnostic *error = lv_lexer_stray (lexer);
  LvToken *token = &lexer->tokens.items[lexer->tokens.length - 1];

  lexer->cursor = end;
  token->span = span;
  token->symbol = lv_symbols_intern (lexer->tokens.symbols, atom, strlen (atom));
  if (error == NULL)
    return;
  error->span = span;
  explain_stray (error, atom, *stray, token > lexer->tokens.items && token[-1].kind == TOKEN_LP);
}

static void
reject_string (LvLexer *lexer)
{
  const char *close = lexer->cursor + 1 + strcspn (lexer->cursor + 1, "\"\n");

  lexer->cursor = *close == '"' ? close + 1 : lexer->cursor + strcspn (lexer->cursor, SEPARATORS);
  lv_lexer_keep_verbatim (lexer, lv_lexer_span (lexer));
  lv_diagnostic_hint (lv_lexer_error (lexer, _ ("quotes are not part of this language")),
                      _ ("there are no strings; `PRINT` writes only numbers"));
}

/* Whether what comes next is a comment in some other language, rather than a lone sign. */
static gboolean
at_comment (const LvLexer *lexer)
{
  const char *text = lexer->cursor;
  const LvToken *previous = lv_lexer_previous (lexer);

  if (*text != ';' && *text != '#' && !(text[0] == '/' && text[1] == '/'))
    return FALSE;
  text += strspn (text, ";#/");
  text += strspn (text, " \t");
  return !is_separator (*text) && (previous == NULL || previous->kind != TOKEN_LP);
}

/* It gives no token, so that the program around it can still be read. */
static void
reject_comment (LvLexer *lexer)
{
  char sign = *lexer->cursor;
  LvSpan span = lv_lexer_skip_comment (lexer);
  LvDiagnostic *error =
      lv_diagnostics_error (lexer->diagnostics, LV_PHASE_LEXICAL, span,
                            _ ("the character `%.*s` is not part of this language"), 1, &sign);

  lv_diagnostic_hint (error, _ ("there are no comments; remove the rest of the line"));
  lv_diagnostic_mend (error, span, "");
}

static void
reject_leading_zero (LvLexer *lexer, const char *digits)
{
  g_autofree char *number = g_strndup (lexer->start, lexer->cursor - lexer->start);
  g_autofree char *quoted = lv_abbreviate (number, LV_QUOTED_CHARACTERS);
  const char *significant = MIN (digits + strspn (digits, "0"), lexer->cursor - 1);
  g_autofree char *clean = g_strdup_printf ("%s%.*s", number[0] == '-' ? "-" : "",
                                            (int)(lexer->cursor - significant), significant);
  LvSpan span = lv_lexer_span (lexer);
  LvDiagnostic *error = lv_lexer_error (lexer, _ ("the number `%s` starts with a zero"), quoted);

  lv_diagnostic_hint (error, _ ("write it without the leading zeros"));
  lv_diagnostic_mend (error, span, clean);
}

/* Reads the rest of an atom that is neither a word nor a number, though it may start as a `kind`.
 */
static void
lex_irregular (LvLexer *lexer, LvTokenKind kind)
{
  const char *stray = find_stray (lexer->cursor);

  lexer->cursor += strcspn (lexer->cursor, SEPARATORS);
  if (stray != NULL)
    reject_atom (lexer, stray);
  else
    lv_lexer_emit (lexer, kind)->category = LV_CATEGORY_ERROR;
}

/* Tokens */

/* variable = letter {letter} */
static void
lex_word (LvLexer *lexer)
{
  while (g_ascii_isalpha (*lexer->cursor))
    lexer->cursor++;
  if (is_separator (*lexer->cursor))
    lv_lexer_emit_word (lexer, TOKEN_VARIABLE);
  else
    lex_irregular (lexer, TOKEN_VARIABLE);
}

/* number = ["-"] ("0" | nonzero {digit}) */
static void
lex_number (LvLexer *lexer, const char *digits)
{
  for (lexer->cursor = digits; g_ascii_isdigit (*lexer->cursor);)
    lexer->cursor++;
  if (!is_separator (*lexer->cursor))
    lex_irregular (lexer, TOKEN_NUMBER);
  else if (digits[0] == '0' && lexer->cursor - digits > 1)
    reject_leading_zero (lexer, digits);
  else
    lv_lexer_emit_integer (lexer, TOKEN_NUMBER, lv_lisp.traits.integer_bits);
}

static void
lex_token (LvLexer *lexer)
{
  const char *digits = lexer->cursor + (*lexer->cursor == '-');

  if (g_ascii_isalpha (*lexer->cursor))
    lex_word (lexer);
  else if (g_ascii_isdigit (*digits))
    lex_number (lexer, digits);
  else if (lv_lexer_sign (lexer))
    return;
  else if (*lexer->cursor == '"')
    reject_string (lexer);
  else if (at_comment (lexer))
    reject_comment (lexer);
  else
    lex_irregular (lexer, LV_TOKEN_ERROR);
}

void
lv_lisp_lex (LvLexer *lexer)
{
  for (lv_lexer_skip_space (lexer); *lexer->cursor != '\0'; lv_lexer_skip_space (lexer))
    lex_token (lexer);
}
