/* The LISP-like language's errors about what stands in a form, and their hints. */
#include <glib/gi18n-lib.h>
#include <string.h>

#include "languages/lisp/lv-lisp-private.h"
#include "text/lv-spelling.h"

/* What people bring from other languages: each has a keyword here, or else a way round. */
static const struct
{
  const char *words[7];
  const char *keyword;
  const char *hint;
} foreign[] = {
  { { "+", "PLUS", "SUM" }, "ADD" },
  { { "-", "MINUS" }, "SUB" },
  { { "*", "TIMES", "MULT" }, "MUL" },
  { { "/", "//", "DIVIDE" }, "DIV" },
  { { "<", "LESS" }, "LT" },
  { { ">", "GREATER" }, "GT" },
  { { "==", "EQUAL", "EQL" }, "EQ" },
  { { "&&" }, "AND" },
  { { "||" }, "OR" },
  { { "!" }, "NOT" },
  { { "BEGIN", "PROGN" }, "BLOCK" },
  { { "SETQ", "SETF", "LET", "DEFINE", "VAR" }, "SET" },
  { { "WRITE", "DISPLAY" }, "PRINT" },
  { { "READ" }, "INPUT" },
  { { "=", ":=" }, NULL, N_ ("to assign, write `(SET x 1)`; to compare, write `(EQ x 1)`") },
  { { "%", "MOD", "REM" }, NULL, N_ ("for the remainder, write `(SUB a (MUL (DIV a b) b))`") },
  { { "<=", "LE", "LEQ", "LTE" }, NULL, N_ ("for “at most”, write `(NOT (GT a b))`") },
  { { ">=", "GE", "GEQ", "GTE" }, NULL, N_ ("for “at least”, write `(NOT (LT a b))`") },
  { { "!=", "<>", "/=", "NE", "NEQ" }, NULL, N_ ("for “different”, write `(NOT (EQ a b))`") },
  { { "FOR", "LOOP", "REPEAT" }, NULL, N_ ("the only loop is `WHILE`; count with a variable") },
  { { "THEN", "ELSE", "DO" },
    NULL,
    N_ ("remove this word; the branches simply follow the condition") },
  { { "DEFUN", "LAMBDA" },
    NULL,
    N_ ("there are no functions; write the statements where they are needed") },
};

const char *
lv_lisp_explain_foreign (LvDiagnostic *error, const char *word)
{
  g_autofree char *upper = g_ascii_strup (word, -1);

  for (guint i = 0; i < G_N_ELEMENTS (foreign); i++)
    if (g_strv_contains (foreign[i].words, upper))
      {
        if (foreign[i].keyword != NULL)
          lv_diagnostic_hint (error, _ ("write `%s`"), foreign[i].keyword);
        else
          lv_diagnostic_hint (error, "%s", _ (foreign[i].hint));
        return foreign[i].keyword;
      }
  return NULL;
}

/* Reports that `what` was expected and something else was found, which is quoted from `token` on:
 * a form is known by its keyword. */
static LvDiagnostic *
reject (LvParser *parser, const char *what)
{
  const LvToken *token = parser->token;
  gboolean is_form = token->kind == TOKEN_LP && lv_lisp_forms[token[1].kind].sort != SORT_NONE;

  if (parser->recovering)
    return NULL;

  g_autofree char *found = is_form ? g_strdup_printf ("`(%s`", lv_parser_text (parser, token + 1))
                                   : lv_parser_describe (parser, token);

  return lv_parser_error (
      parser, is_form ? lv_span_join (token->span, token[1].span) : lv_parser_error_span (parser),
      _ ("expected %s, but found %s"), what, found);
}

/* `MUL14` lacks a space, and `var1` is no name at all. */
static void
explain_run_together (LvParser *parser, LvDiagnostic *error)
{
  const char *text = lv_parser_text (parser, parser->token);
  g_autofree char *found = lv_parser_describe (parser, parser->token);
  g_autofree char *word = g_strndup (text, strcspn (text, "-0123456789"));
  gboolean after_opener = lv_parser_peek (parser, -1)->kind == TOKEN_LP;

  lv_diagnostic_reword (error, _ ("%s is neither a name nor a number"), found);
  if (word[0] == '\0' || after_opener || strchr (text, '-') != NULL)
    lv_diagnostic_hint (error, _ ("put a space between the two parts"));
  else
    lv_diagnostic_hint (error, _ ("a variable's name has only the letters from a to z, as in "
                                  "`maxValue`"));
}

static void
suggest_keyword (LvParser *parser, LvDiagnostic *error, const char *keyword)
{
  if (g_ascii_strcasecmp (keyword, lv_parser_text (parser, parser->token)) == 0)
    lv_diagnostic_hint (error, _ ("keywords are in upper case; write `%s`"), keyword);
  else
    lv_diagnostic_hint (error, _ ("write `%s`"), keyword);
  lv_diagnostic_mend (error, parser->token->span, keyword);
}

/* The sort of what starts at the current token. */
static LvSort
sort_found (const LvParser *parser)
{
  switch (parser->token->kind)
    {
    case TOKEN_LP:
      return lv_lisp_forms[parser->token[1].kind].sort;
    case TOKEN_TRUE:
    case TOKEN_FALSE:
      return SORT_BOOLEAN;
    case TOKEN_NUMBER:
    case TOKEN_VARIABLE:
      return SORT_NUMBER;
    default:
      return SORT_NONE;
    }
}

static void
explain_operand (LvParser *parser, LvDiagnostic *error, const LvForm *form, LvSort wanted)
{
  const char *text = lv_parser_text (parser, parser->token);
  LvSort found = sort_found (parser);
  gboolean wants_value = wanted == SORT_VARIABLE || wanted == SORT_NUMBER;

  if (lv_lisp_is_run_together (parser->token))
    explain_run_together (parser, error);
  else if (wanted == SORT_BOOLEAN && g_ascii_strcasecmp (text, "TRUE") == 0)
    suggest_keyword (parser, error, "TRUE");
  else if (wanted == SORT_BOOLEAN && g_ascii_strcasecmp (text, "FALSE") == 0)
    suggest_keyword (parser, error, "FALSE");
  else if (lv_parser_at (parser, TOKEN_LP) && parser->token[1].kind == TOKEN_INPUT
           && wanted == SORT_NUMBER)
    lv_diagnostic_hint (error, _ ("`INPUT` gives no value; write `(INPUT x)`, and then use `x`"));
  else if (wanted == SORT_BOOLEAN && found == SORT_NUMBER)
    lv_diagnostic_hint (error, _ ("a number is not a condition; compare it, as in `(GT x 0)`"));
  else if (wanted == SORT_NUMBER && found == SORT_BOOLEAN)
    lv_diagnostic_hint (error, _ ("a condition is not a number; use 1 and 0, and choose between "
                                  "them with `IF`"));
  else if (wants_value && parser->token->kind >= TOKEN_BLOCK && parser->token->kind <= TOKEN_FALSE)
    lv_diagnostic_hint (error, _ ("`%s` is a keyword; give the variable another name"), text);
  else if (form == &lv_lisp_forms[TOKEN_IF] && wanted == SORT_STATEMENT
           && lv_parser_at (parser, TOKEN_RP))
    lv_diagnostic_hint (error, _ ("`IF` needs both branches; for one that does nothing, write "
                                  "`(WHILE FALSE (PRINT 0))`"));
  else if (wanted == SORT_STATEMENT && lv_parser_at (parser, TOKEN_VARIABLE))
    lv_lisp_explain_foreign (error, text);
  else if (wanted == SORT_STATEMENT && found == SORT_NUMBER)
    lv_diagnostic_hint (error, _ ("a value alone does nothing; use it in a `SET` or a `PRINT`"));
}

LvNode *
lv_lisp_reject_operand (LvParser *parser, const LvForm *form, LvSort wanted)
{
  static const char *const descriptions[] = {
    [SORT_STATEMENT] = N_ ("a statement"),
    [SORT_NUMBER] = N_ ("a number"),
    [SORT_BOOLEAN] = N_ ("a condition"),
    [SORT_VARIABLE] = N_ ("a variable"),
  };
  LvDiagnostic *error = parser->recovering ? NULL : reject (parser, _ (descriptions[wanted]));

  if (error != NULL)
    {
      lv_diagnostic_hint (error, _ ("write it as in `%s`"),
                          (form != NULL ? form : &lv_lisp_forms[TOKEN_PRINT])->example);
      explain_operand (parser, error, form, wanted);
    }
  return lv_parser_missing (parser, descriptions[wanted]);
}

/* The keyword of the `wanted` sort that the current token is a slip or a synonym for. */
static LvTokenKind
guess_keyword (LvParser *parser, LvDiagnostic *error, LvSort wanted)
{
  LvNearest nearest = { .word = lv_parser_text (parser, parser->token) };
  const char *synonym = lv_lisp_explain_foreign (error, nearest.word);
  gboolean has_way_round = synonym == NULL && error != NULL && error->hint != NULL;
  LvTokenKind guess = LV_TOKEN_ERROR;

  for (LvTokenKind kind = TOKEN_BLOCK; kind <= TOKEN_NOT && !has_way_round; kind++)
    {
      const char *keyword = lv_lisp.lexicon.kinds[kind].spelling;

      if (lv_lisp_forms[kind].sort != wanted)
        continue;
      if (g_strcmp0 (keyword, synonym) == 0)
        return kind;
      lv_nearest_consider (&nearest, keyword);
      if (nearest.best == keyword)
        guess = kind;
    }
  return guess;
}

/* `(x)`, `(5)` and `(TRUE)`: the current token is the atom. */
static void
explain_enclosed_atom (LvParser *parser, LvDiagnostic *error, LvSort wanted)
{
  const LvToken *atom = parser->token;
  g_autofree char *spaced = g_strconcat (
      atom[-1].span.start == atom[-2].span.end ? " " : "", lv_parser_text (parser, atom),
      atom[2].kind < TOKEN_LP && atom[1].span.end == atom[2].span.start ? " " : "", NULL);

  lv_diagnostic_hint (error, _ ("a name, a number or a boolean stands without parentheses"));
  if (sort_found (parser) == wanted)
    lv_diagnostic_mend (error, lv_span_join (atom[-1].span, atom[1].span), spaced);
}

/* `((SET x 1) (PRINT x))`: the current token is the second `(`, and the first has to change. */
static void
explain_bare_list (LvParser *parser, LvDiagnostic *error)
{
  error->span = lv_parser_peek (parser, -1)->span;
  if (sort_found (parser) == SORT_STATEMENT)
    lv_diagnostic_hint (error, _ ("to run several statements here, put them inside `(BLOCK …)`"));
  else
    lv_diagnostic_hint (
        error, _ ("parentheses do not group; write one pair around each keyword and its operands"));
}

LvTokenKind
lv_lisp_reject_keyword (LvParser *parser, LvSort wanted)
{
  static const char *const keywords[] = {
    [SORT_STATEMENT] = "`SET`, `PRINT`, `INPUT`, `IF`, `WHILE`, `BLOCK`",
    [SORT_NUMBER] = "`ADD`, `SUB`, `MUL`, `DIV`",
    [SORT_BOOLEAN] = "`LT`, `GT`, `EQ`, `AND`, `OR`, `NOT`",
  };
  const LvToken *token = parser->token;

  /* A lexical error further on, as in `(x + 1)`, is the same mistake. */
  parser->recovering |= token->kind != LV_TOKEN_END && token[1].kind == LV_TOKEN_ERROR
                        && guess_keyword (parser, NULL, wanted) == LV_TOKEN_ERROR;

  LvDiagnostic *error = reject (parser, _ ("a keyword after `(`"));
  gboolean is_atom = token->kind >= TOKEN_TRUE && token->kind <= TOKEN_VARIABLE;
  LvTokenKind guess = LV_TOKEN_ERROR;

  if (error != NULL && lv_lisp_is_run_together (token))
    explain_run_together (parser, error);
  else if (error != NULL && is_atom && token[1].kind == TOKEN_RP && wanted != SORT_STATEMENT)
    explain_enclosed_atom (parser, error, wanted);
  else if (error != NULL && token->kind == TOKEN_LP)
    explain_bare_list (parser, error);
  else if (is_atom && lv_lisp_forms[token[1].kind].sort != SORT_NONE)
    lv_diagnostic_hint (error, _ ("the operator comes first, as in `%s`"),
                        lv_lisp_forms[token[1].kind].example);
  else if (error != NULL || token->kind == LV_TOKEN_ERROR)
    guess = guess_keyword (parser, error, wanted);
  if (guess != LV_TOKEN_ERROR)
    suggest_keyword (parser, error, lv_lisp.lexicon.kinds[guess].spelling);
  else if (error != NULL && error->hint == NULL)
    lv_diagnostic_hint (error, _ ("write one of %s"), keywords[wanted]);
  return guess;
}

void
lv_lisp_reject_excess (LvParser *parser, const LvForm *form, const LvToken *opener)
{
  const char *keyword = lv_lisp.lexicon.kinds[form - lv_lisp_forms].spelling;
  g_autofree char *what = g_strdup_printf (_ ("`)` to close the `(%s` of line %u"), keyword,
                                           lv_source_line_at (parser->source, opener->span.start));
  LvDiagnostic *error = reject (parser, what);

  if (error == NULL)
    return;
  error->opener = opener->span;
  if (sort_found (parser) == SORT_STATEMENT && form->operands[1] == SORT_STATEMENT)
    lv_diagnostic_hint (error, _ ("to run several statements here, put them inside `(BLOCK …)`"));
  else if (form->sort == form->operands[1])
    lv_diagnostic_hint (error,
                        _ ("`%s` takes two operands; for more, nest it, as in "
                           "`(%s a (%s b c))`"),
                        keyword, keyword, keyword);
  else
    lv_diagnostic_hint (error, _ ("write it as in `%s`"), form->example);
}

/* The grammar keeps numbers and conditions apart, so the only wrong type is having no value. */
void
lv_lisp_explain_fault (const LvProgram *program, const LvFault *fault, LvDiagnostic *error)
{
  if (fault->kind != LV_FAULT_WRONG_TYPE || error->hint != NULL)
    return;

  g_autofree char *name = lv_abbreviate (fault->node->label, LV_QUOTED_CHARACTERS);

  lv_diagnostic_hint (error, _ ("give it a value first, with `(SET %s 0)` or `(INPUT %s)`"), name,
                      name);
}
