/* LPO's errors keep the words of its course, which name tokens and explain little. This file gives
 * them those words, and looks for the mistake behind each, to explain it in the hint. */
#include <glib/gi18n-lib.h>

#include "languages/lpo/lv-lpo-private.h"
#include "text/lv-spelling.h"

#define OPERAND_ENDS                                                                               \
  (ONE (IDENT) | ONE (NUM) | ONE (TRUE) | ONE (FALSE) | ONE (CLOSE_PAR) | ONE (CLOSE_VECT))

#define ONLY_LOOP N_ ("the only loop is `foreach x in v { … }`; `[0;n]` makes it run `n` times")
#define NO_TYPES N_ ("a declaration names no type: write `var x = 1`")
#define NO_FUNCTIONS N_ ("there are no functions: write the statements where they are needed")
#define NO_ELSE_IF N_ ("put the second `if` in a block: `else { if (…) { … } }`")
#define VECTORS N_ ("`[i;n]` has length `n` and a 1 at index `i`; add such vectors to make others")

static const LvLexicon lexicon = { lv_lpo_tokens, N_TOKENS };

static const LvAdvice foreign_words[] = {
  { "while", ONLY_LOOP },
  { "for", ONLY_LOOP },
  { "int", NO_TYPES, "var" },
  { "bool", NO_TYPES, "var" },
  { "boolean", NO_TYPES, "var" },
  { "let", N_ ("a declaration starts with `var`"), "var" },
  { "def", NO_FUNCTIONS },
  { "return", NO_FUNCTIONS },
  { "elif", NO_ELSE_IF },
  { "then", N_ ("there is no `then`: write `if (condition) { … }`") },
  { "and", N_ ("\"and\" is written `&&`"), "&&" },
  { "or", N_ ("there is no \"or\": write `!(!a && !b)`") },
  { "not", N_ ("\"not\" is written `!`, and takes one atom: `!(a == b)`") },
  { NULL },
};

/* The place of a syntax error. Each function below returns whether it has found the mistake. */
typedef struct
{
  const LvParser *parser;
  LvDiagnostic *error;
  LvTokenKind expected;
  const LvToken *previous;
  const LvToken *found;
} Site;

/* Whether the error is between a token of the kinds `before` and one of the kinds `after`. */
static gboolean
is_between (const Site *site, LvTokenSet before, LvTokenSet after)
{
  return lv_advice_sees (site->parser, -1, before) && lv_parser_at_any (site->parser, after);
}

static gboolean
suggest (const Site *site, const char *hint)
{
  return lv_advise (site->error, hint, site->found->span, NULL);
}

static gboolean
explain_word (const Site *site, const LvToken *word)
{
  return word->kind == TOKEN_IDENT
         && lv_advise_on_word (site->error, lv_parser_text (site->parser, word), word->span,
                               foreign_words, &lexicon);
}

static gboolean
explain_missing_separator (const Site *site)
{
  gboolean ends_sequence = site->expected == TOKEN_EOF || site->expected == TOKEN_CLOSE_BLOCK;
  gboolean assigns =
      site->found->kind == TOKEN_IDENT && lv_advice_sees (site->parser, 1, ONE (ASSIGN));

  if (!ends_sequence || !(assigns || lv_parser_at_any (site->parser, STATEMENT_KEYWORDS)))
    return FALSE;
  lv_diagnostic_hint (site->error,
                      site->previous->kind == TOKEN_CLOSE_BLOCK
                          ? _ ("a `}` does not end a statement: write `;` after it, on line %u")
                          : _ ("statements are separated by `;`: write one on line %u"),
                      lv_source_line_at (site->parser->source, site->previous->span.start));
  lv_diagnostic_mend (site->error, lv_span_at (site->previous->span.end), ";");
  return TRUE;
}

static gboolean
explain_extra_separator (const Site *site)
{
  if (site->expected != LV_TOKEN_ERROR
      || !is_between (site, ONE (SEPARATOR),
                      ONE (CLOSE_BLOCK) | ONE (EOF) | ONE (ELSE) | ONE (SEPARATOR)))
    return FALSE;
  lv_diagnostic_hint (site->error,
                      _ ("a `;` goes only between two statements: remove it on line %u"),
                      lv_source_line_at (site->parser->source, site->previous->span.start));
  lv_diagnostic_mend (site->error, site->previous->span, "");
  return TRUE;
}

static gboolean
explain_statement (const Site *site)
{
  if (site->found == site->parser->tokens->items && site->found->kind == TOKEN_EOF)
    return suggest (site, N_ ("a program needs at least one statement, such as `print 1`"));
  if (is_between (site, ONE (OPEN_BLOCK), ONE (CLOSE_BLOCK)))
    return suggest (site, N_ ("a block cannot be empty: write a statement in it, or remove it"));
  if (is_between (site, ONE (ELSE), ONE (IF)))
    return suggest (site, NO_ELSE_IF);
  if (is_between (site, ONE (IF), ~ONE (OPEN_PAR)))
    return suggest (site, N_ ("the condition goes in parentheses: `if (x == 1) { … }`"));
  if (is_between (site, ONE (FOREACH), ONE (OPEN_PAR) | ONE (VAR)))
    return suggest (site, N_ ("write `foreach x in v { … }`, without parentheses or `var`"));
  if (site->expected == TOKEN_IDENT && site->found->symbol != 0 && site->found->kind != TOKEN_NUM)
    return suggest (site, N_ ("a keyword cannot name a variable: choose another name"));
  if (site->expected == TOKEN_OPEN_BLOCK
      && lv_parser_at_any (site->parser, STATEMENT_KEYWORDS | ONE (IDENT)))
    return suggest (site, N_ ("even a single statement goes between `{` and `}`"));
  return FALSE;
}

static gboolean
explain_assignment (const Site *site)
{
  if (site->expected != TOKEN_ASSIGN)
    return FALSE;
  if (site->found->kind == TOKEN_EQ)
    return lv_advise (site->error, N_ ("assignment is written `=`"), site->found->span, "=");
  if (lv_advice_sees (site->parser, -2, ONE (VAR)))
    return suggest (site, N_ ("a declaration needs a value: write `var x = 0`"));
  if (lv_parser_at_any (site->parser, ONE (PLUS) | ONE (MINUS) | ONE (TIMES)))
    return suggest (site, N_ ("write the assignment in full, as in `x = x + 1`"));
  if (site->found->kind == TOKEN_OPEN_VECT)
    return suggest (site, N_ ("a vector cannot be changed: make a new one, as in `v = v + [i;n]`"));
  return FALSE;
}

static gboolean
explain_operator (const Site *site)
{
  if (is_between (site, OPERAND_ENDS, ONE (MINUS)))
    return lv_advise (site->error, N_ ("there is no subtraction: write `a + -b`"),
                      site->found->span, "+ -");
  if (is_between (site, OPERAND_ENDS, ONE (NOT)) && lv_advice_sees (site->parser, 1, ONE (ASSIGN)))
    return suggest (site, N_ ("there is no `!=`: write `!(a == b)`"));
  if (site->expected == TOKEN_CLOSE_PAR && site->found->kind == TOKEN_ASSIGN)
    return lv_advise (site->error, N_ ("comparison is written `==`"), site->found->span, "==");
  if (is_between (site, ONE (TIMES), ONE (TIMES)))
    return suggest (site, N_ ("there is no power: multiply, as in `x * x`"));
  return FALSE;
}

static gboolean
explain_atom (const Site *site)
{
  if (is_between (site, ONE (NUM), ONE (NUM))
      && site->previous->span.end == site->found->span.start)
    return suggest (site, N_ ("a number cannot start with 0: write `10` rather than `010`"));
  if (is_between (site, ONE (IDENT), ONE (OPEN_VECT)))
    return suggest (site, N_ ("to read item `i` of a vector of length `n`, write `v * [i;n]`"));
  if (is_between (site, ONE (IDENT), ONE (OPEN_PAR)))
    return suggest (site, NO_FUNCTIONS);
  if (site->found->kind == TOKEN_CLOSE_VECT
      && (site->expected == TOKEN_SEPARATOR || site->previous->kind == TOKEN_OPEN_VECT))
    return suggest (site, VECTORS);
  if (site->expected == TOKEN_CLOSE_VECT && site->found->kind == TOKEN_SEPARATOR
      && !lv_advice_sees (site->parser, 1, STATEMENT_KEYWORDS)
      && !lv_advice_sees (site->parser, 2, ONE (ASSIGN)))
    return suggest (site, VECTORS);
  return FALSE;
}

/* A name before the error is suspect only if it opens a statement or has an operand after it. */
static gboolean
explain_words (const Site *site)
{
  gboolean opens = site->expected == TOKEN_ASSIGN && !lv_advice_sees (site->parser, -2, ONE (VAR));

  if (opens)
    return explain_word (site, site->previous) || explain_word (site, site->found);
  return explain_word (site, site->found)
         || (lv_parser_at_any (site->parser,
                               ONE (IDENT) | ONE (TRUE) | ONE (FALSE) | ONE (OPEN_PAR))
             && explain_word (site, site->previous));
}

void
lv_lpo_explain_syntax (LvParser *parser, LvDiagnostic *error, LvTokenKind expected)
{
  static gboolean (*const searches[]) (const Site *) = {
    explain_missing_separator, explain_extra_separator, explain_assignment, explain_words,
    explain_statement,         explain_operator,        explain_atom,
  };
  const Site site = { parser, error, expected, lv_parser_peek (parser, -1), parser->token };
  const char *name = lv_tokens_name (parser->tokens, site.found);
  g_autofree char *text = lv_abbreviate (lv_parser_text (parser, site.found), LV_QUOTED_CHARACTERS);

  /* The plain words that other languages have as their message serve here as the default hint. */
  lv_diagnostic_hint (error, "%s", error->message);
  if (expected == LV_TOKEN_ERROR)
    lv_diagnostic_reword (error, "Unexpected token %s('%s')", name, text);
  else
    lv_diagnostic_reword (error, "Expecting %s, found %s('%s')", lv_lpo_tokens[expected].name, name,
                          text);
  for (gsize i = 0; i < G_N_ELEMENTS (searches) && !searches[i](&site); i++)
    ;
}

void
lv_lpo_explain_undeclared (const LvNode *variable, LvDiagnostic *error)
{
  g_autofree char *name = lv_abbreviate (variable->label, LV_QUOTED_CHARACTERS);

  if (g_ascii_strcasecmp (name, "true") == 0 || g_ascii_strcasecmp (name, "false") == 0)
    lv_advise_on_word (error, name, variable->span, foreign_words, &lexicon);
  else
    lv_diagnostic_hint (error, _ ("declare it first, in this block or one around it: `var %s = …`"),
                        name);
}

void
lv_lpo_explain_fault (const LvProgram *program, const LvFault *fault, LvDiagnostic *error)
{
  if (fault->kind == LV_FAULT_WRONG_TYPE && fault->found == LV_TYPE_UNDECLARED
      && error->hint == NULL)
    lv_lpo_explain_undeclared (fault->node, error);
}
