/* Hints for syntax errors. Each function knows one mistake by the tokens around the error, and
 * returns whether it was that one. */

#include <glib/gi18n-lib.h>

#include "languages/sapy/lv-sapy-parser.h"
#include "text/lv-spelling.h"

#define BINARY_OPERATORS (COMPARISONS | ARITHMETIC | RANGE (AND, OR))

typedef struct
{
  LvParser *parser;
  LvDiagnostic *error;
  LvTokenKind expected;
  const LvToken *previous;
  const LvToken *found;
  const LvToken *next;
} Mistake;

void
lv_sapy_suggest (LvDiagnostic *error, LvSpan span, const char *clean)
{
  if (error == NULL)
    return;

  g_autofree char *quoted = lv_abbreviate (clean, LV_QUOTED_CHARACTERS);

  lv_diagnostic_hint (error, _ ("write `%s`"), quoted);
  lv_diagnostic_mend (error, span, clean);
}

/* Offers to put `text` right after the token before the error. */
static void
mend_by_adding (const Mistake *mistake, const char *text)
{
  lv_diagnostic_mend (mistake->error, lv_span_at (mistake->previous->span.end), text);
}

static void
respell (const Mistake *mistake, LvSpan span, const char *clean)
{
  g_autofree char *text = lv_source_slice (mistake->parser->source, span);
  g_autofree char *quoted = lv_abbreviate (text, LV_QUOTED_CHARACTERS);

  lv_diagnostic_reword (mistake->error, _ ("`%s` is written `%s` in this language"), quoted, clean);
  lv_sapy_suggest (mistake->error, span, clean);
  mistake->error->span = span;
}

/* `==`, `:=`, `END IF` and others that are two tokens here, and one in other languages. */
static gboolean
explain_pair (const Mistake *mistake)
{
  static const struct
  {
    LvTokenKind first;
    LvTokenKind second;
    const char *clean;
  } pairs[] = {
    { TOKEN_UGUALE, TOKEN_UGUALE, "=" },    { TOKEN_DUEPUNTI, TOKEN_UGUALE, "=" },
    { TOKEN_UGUALE, TOKEN_MINORE, "<=" },   { TOKEN_MINORE, TOKEN_UGUALE, "<=" },
    { TOKEN_UGUALE, TOKEN_MAGGIORE, ">=" }, { TOKEN_MAGGIORE, TOKEN_UGUALE, ">=" },
    { TOKEN_MAGGIORE, TOKEN_MINORE, "<>" }, { TOKEN_END, TOKEN_IF, "ENDIF" },
    { TOKEN_END, TOKEN_FOR, "NEXT" },       { TOKEN_END, TOKEN_WHILE, "NEXT" },
  };
  gboolean starts_here = lv_sapy_is_one_of (mistake->found, ONLY (DUEPUNTI) | ONLY (END));
  const LvToken *first = starts_here ? mistake->found : mistake->previous;
  const LvToken *second = starts_here ? mistake->next : mistake->found;

  for (gsize i = 0; i < G_N_ELEMENTS (pairs); i++)
    if (first->kind == pairs[i].first && second->kind == pairs[i].second)
      {
        respell (mistake, lv_span_join (first->span, second->span), pairs[i].clean);
        return TRUE;
      }
  return FALSE;
}

/* `$x += 2` and `$x++` */
static gboolean
explain_update (const Mistake *mistake)
{
  gboolean is_doubled = mistake->found->kind == mistake->next->kind
                        && lv_sapy_is_one_of (mistake->found, ONLY (PIU) | ONLY (MENO));

  if (mistake->expected != TOKEN_UGUALE || !lv_sapy_is_one_of (mistake->found, ARITHMETIC)
      || !(is_doubled || mistake->next->kind == TOKEN_UGUALE))
    return FALSE;

  LvSpan span =
      lv_span_join (lv_sapy_state (mistake->parser)->statement->span, mistake->previous->span);
  g_autofree char *place = lv_source_slice (mistake->parser->source, span);
  g_autofree char *quoted = lv_abbreviate (place, LV_QUOTED_CHARACTERS);
  const char *sign = lv_parser_text (mistake->parser, mistake->found);
  g_autofree char *clean =
      g_strdup_printf ("%s = %s %s%s", place, place, sign, is_doubled ? " 1" : "");

  lv_diagnostic_hint (mistake->error, _ ("write the assignment in full: `%s = %s %s %s`"), quoted,
                      quoted, sign, is_doubled ? "1" : "…");

  /* After any other operator, what follows might need parentheses. */
  if (is_doubled || mistake->found->kind == TOKEN_PIU)
    lv_diagnostic_mend (mistake->error, lv_span_join (span, mistake->next->span), clean);
  return TRUE;
}

/* `IF $x > 0:`, `WHILE $x > 0 THEN`, or nothing at all before the body. */
static gboolean
explain_missing_opener (const Mistake *mistake)
{
  const char *opener = lv_sapy_tokens[mistake->expected].spelling;

  if ((LV_TOKEN_BIT (mistake->expected) & BODY_OPENERS) == 0)
    return FALSE;

  g_autofree char *spaced = g_strconcat (" ", opener, NULL);
  gboolean continues = lv_sapy_is_one_of (mistake->next, BINARY_OPERATORS);

  if (lv_sapy_is_one_of (mistake->found, BODY_OPENERS | ONLY (DUEPUNTI)))
    lv_diagnostic_mend (mistake->error,
                        (LvSpan){ mistake->previous->span.end, mistake->found->span.end }, spaced);
  else if (lv_sapy_is_one_of (mistake->found, STATEMENT_KEYWORDS | ONLY (EOL)) && !continues)
    mend_by_adding (mistake, spaced);
  lv_diagnostic_hint (mistake->error, mistake->expected == TOKEN_THEN
                                          ? _ ("write `IF condition THEN … ENDIF`")
                                          : _ ("a loop's body goes between `DO` and `NEXT`"));
  return TRUE;
}

static gboolean
explain_missing_closer (const Mistake *mistake)
{
  if (mistake->expected == TOKEN_ENDIF)
    lv_diagnostic_hint (mistake->error, _ ("each `IF` needs its own `ENDIF`, even on one line or "
                                           "right after an `ELSE`"));
  else if (mistake->expected == TOKEN_NEXT)
    lv_diagnostic_hint (mistake->error, _ ("write `NEXT` where the loop's body ends"));
  else if (mistake->expected == TOKEN_RIGHT_PAR)
    lv_diagnostic_hint (mistake->error, _ ("each `(` needs its `)` on the same line"));
  else
    return FALSE;
  return TRUE;
}

/* `PRINT` alone, or any expression that its line cuts short. */
static gboolean
explain_missing_operand (const Mistake *mistake)
{
  gboolean at_line_end = mistake->found->kind == TOKEN_EOL;

  if (mistake->expected != LV_TOKEN_ERROR || !lv_sapy_is_one_of (mistake->found, STATEMENT_ENDS))
    return FALSE;
  if (mistake->previous->kind == TOKEN_PRINT
      && !(at_line_end && lv_sapy_next_line_continues (mistake->parser)))
    {
      lv_diagnostic_hint (mistake->error, _ ("to print an empty line, write `PRINT \"\"`"));
      mend_by_adding (mistake, " \"\"");
    }
  else if (at_line_end)
    lv_diagnostic_hint (mistake->error, _ ("finish the statement on this line: it cannot go on "
                                           "in the next"));
  return TRUE;
}

/* `NEXT $i` */
static gboolean
explain_named_next (const Mistake *mistake)
{
  if (mistake->previous->kind != TOKEN_NEXT
      || !lv_sapy_is_one_of (mistake->found, ONLY (VARIABILE) | ONLY (FUNZIONE))
      || !lv_sapy_is_one_of (mistake->next, STATEMENT_ENDS))
    return FALSE;
  lv_diagnostic_hint (mistake->error, _ ("write `NEXT` alone: it closes the innermost loop"));
  lv_diagnostic_mend (mistake->error,
                      (LvSpan){ mistake->previous->span.end, mistake->found->span.end }, "");
  return TRUE;
}

/* `IF $x > 0 THEN 100`, which has no ENDIF in the BASICs that it comes from. */
static gboolean
explain_bare_target (const Mistake *mistake)
{
  if (!lv_sapy_is_one_of (mistake->previous, ONLY (THEN) | ONLY (ELSE))
      || mistake->found->kind != TOKEN_INTERO || !lv_sapy_is_one_of (mistake->next, STATEMENT_ENDS))
    return FALSE;
  lv_diagnostic_hint (mistake->error,
                      _ ("a jump needs its `GOTO`, as in `IF … THEN GOTO 100 ENDIF`"));
  lv_sapy_state (mistake->parser)->excuses_missing = TRUE;
  lv_diagnostic_mend (mistake->error, lv_span_at (mistake->found->span.start), "GOTO ");
  return TRUE;
}

/* `GOTO done`, and `done:` at the start of a line. */
static gboolean
explain_named_label (const Mistake *mistake)
{
  gboolean starts_line =
      mistake->previous->kind == TOKEN_EOL || mistake->previous->kind == LV_TOKEN_END;
  gboolean is_definition = starts_line && mistake->found->kind == TOKEN_FUNZIONE
                           && mistake->next->kind == TOKEN_DUEPUNTI
                           && mistake->next->span.start == mistake->found->span.end
                           && mistake->next[1].kind != TOKEN_UGUALE;

  if (!is_definition && !lv_sapy_is_one_of (mistake->previous, ONLY (GOTO) | ONLY (GOSUB)))
    return FALSE;
  lv_diagnostic_hint (mistake->error,
                      _ ("a label is a number that starts a line, as in `100 PRINT $x`"));
  return TRUE;
}

/* `$x = 1 PRINT $x` and `$x = 1 REM one` */
static gboolean
explain_missing_separator (const Mistake *mistake)
{
  gboolean starts_assignment =
      mistake->found->kind == TOKEN_VARIABILE && mistake->next->kind == TOKEN_UGUALE;

  if (mistake->expected != TOKEN_EOL
      || !(starts_assignment || lv_sapy_is_one_of (mistake->found, STATEMENT_KEYWORDS)))
    return FALSE;
  lv_diagnostic_hint (mistake->error, _ ("put `:` between two statements; `REM` is one too"));
  mend_by_adding (mistake, " :");
  return TRUE;
}

/* The mistakes that have no certain mend, by the token before the error and the one at it. */
static gboolean
explain_habit (const Mistake *mistake)
{
  static const struct
  {
    LvTokenSet previous;
    LvTokenSet found;
    const char *hint;
  } habits[] = {
    { ONLY (PER), ONLY (PER),
      N_ ("there is no power operator: multiply instead, as in `$x * $x`") },
    { ~OPERAND_ENDS, ONLY (DIVISO),
      N_ ("a comment starts with `REM`, and one `/` divides integers") },
    { ONLY (INPUT), ONLY (STRINGA) | ONLY (LEFT_PAR),
      N_ ("`INPUT` takes only a variable: `PRINT` the question before it") },
    { ~SEPARATORS, ONLY (INPUT), N_ ("`INPUT` is a statement: write `INPUT $x`") },

    { ONLY (RETURN), OPERAND_STARTS,
      N_ ("`RETURN` takes no value: leave the result in a variable") },
    { ONLY (FOR), ONLY (LEFT_PAR), N_ ("write the loop as `FOR $i = 1 TO 10 DO … NEXT`") },
    { COMPARISONS | ARITHMETIC, ONLY (NOT), N_ ("put it in parentheses: `(NOT …)`") },
    { BINARY_OPERATORS | ONLY (PRINT) | ONLY (IF) | ONLY (WHILE) | ONLY (LEFT_PAR),
      BINARY_OPERATORS, N_ ("this operator needs a value on each side") },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (habits); i++)
    if (lv_sapy_is_one_of (mistake->previous, habits[i].previous)
        && lv_sapy_is_one_of (mistake->found, habits[i].found))
      {
        lv_diagnostic_hint (mistake->error, "%s", _ (habits[i].hint));
        return TRUE;
      }
  return FALSE;
}

/* `1 < $x < 9`. After an operand, only a second comparison can be an error. */
static gboolean
explain_chained_comparison (const Mistake *mistake)
{
  if (mistake->expected == TOKEN_UGUALE || mistake->expected == TOKEN_LEFT_PAR
      || !lv_sapy_is_one_of (mistake->previous, OPERAND_ENDS)
      || !lv_sapy_is_one_of (mistake->found, COMPARISONS))
    return FALSE;
  lv_diagnostic_hint (mistake->error, _ ("join comparisons with `AND`, as in `1 < $x AND $x < 9`"));
  return TRUE;
}

/* Any other error recalls the form of its statement. */
static gboolean
explain_form (const Mistake *mistake)
{
  static const char *const forms[N_TOKENS] = {
    [TOKEN_VARIABILE] = N_ ("`$x = 1` assigns to a variable, and `PRINT $x` shows it"),
    [TOKEN_PRINT] = N_ ("`PRINT` takes one value: write a `PRINT` for each"),
    [TOKEN_INPUT] = N_ ("`INPUT` takes one variable: write an `INPUT` for each"),
    [TOKEN_DIM] = N_ ("`DIM $a(10)` makes an array, and `$a(1)` is its first cell"),
    [TOKEN_FOR] = N_ ("write the loop as `FOR $i = 1 TO 10 DO … NEXT`"),
    [TOKEN_DO] = N_ ("write the loop as `WHILE condition DO … NEXT`"),
  };
  const char *form = forms[lv_sapy_state (mistake->parser)->statement->kind];

  if (mistake->found->kind == TOKEN_RIGHT_PAR && mistake->expected == TOKEN_EOL)
    form = N_ ("this `)` closes no `(`: remove it, or add the other");
  if (form != NULL)
    lv_diagnostic_hint (mistake->error, "%s", _ (form));
  return form != NULL;
}

static gboolean
explain_word (const Mistake *mistake)
{
  return lv_sapy_explain_word (mistake->parser, mistake->error, mistake->expected);
}

void
lv_sapy_explain_syntax (LvParser *parser, LvDiagnostic *error, LvTokenKind expected)
{
  /* From the most particular to the most general. */
  static gboolean (*const explainers[]) (const Mistake *) = {
    explain_named_next,
    explain_named_label,
    explain_word,
    explain_pair,
    explain_update,
    explain_bare_target,
    explain_chained_comparison,
    explain_missing_opener,
    explain_missing_closer,
    explain_missing_separator,
    explain_habit,
    explain_missing_operand,
    explain_form,
  };
  Mistake mistake = {
    parser, error, expected, lv_parser_peek (parser, -1), parser->token, lv_parser_peek (parser, 1),
  };

  for (gsize i = 0; i < G_N_ELEMENTS (explainers) && !explainers[i](&mistake); i++)
    ;
}
