/* Hints for Mini-Python's syntax errors. Each function here knows one family of mistakes, and
 * returns whether the error is one of them. */
#include <glib/gi18n-lib.h>

#include "languages/minipy/lv-minipy-private.h"
#include "text/lv-spelling.h"

/* An error and its surroundings. Every line ends in a NEWLINE, and the file in an ENDMARKER, so
 * there is always a token after one that has text. */
typedef struct
{
  LvParser *parser;
  LvDiagnostic *error;
  LvTokenKind expected;
  const LvToken *found;
  const LvToken *previous;
  const LvToken *first; /* of the line */
  const LvToken *last;  /* of the line, short of a final `;` */
} Mistake;

static const char *
text_of (const Mistake *mistake, const LvToken *token)
{
  return lv_parser_text (mistake->parser, token);
}

static char *
source_between (const Mistake *mistake, const LvToken *first, const LvToken *last)
{
  return lv_source_slice (mistake->parser->source, lv_span_join (first->span, last->span));
}

static gboolean
is_between (const LvToken *token, LvTokenKind lowest, LvTokenKind highest)
{
  return token->kind >= lowest && token->kind <= highest;
}

static gboolean
advise (const Mistake *mistake, const char *hint)
{
  if (hint != NULL)
    lv_diagnostic_hint (mistake->error, "%s", hint);
  return hint != NULL;
}

/* Gives a hint, and the mend that puts `text` in place of the tokens from `first` to `last`. */
static gboolean
replace (const Mistake *mistake, const LvToken *first, const LvToken *last, const char *text,
         const char *hint)
{
  g_autofree char *quoted = lv_abbreviate (text, LV_QUOTED_CHARACTERS);

  lv_diagnostic_mend (mistake->error, lv_span_join (first->span, last->span), text);
  if (!advise (mistake, hint))
    lv_diagnostic_hint (mistake->error, _ ("write `%s`"), quoted);
  return TRUE;
}

static gboolean
insert (const Mistake *mistake, const char *text, const char *hint)
{
  lv_diagnostic_mend (mistake->error, lv_span_at (mistake->previous->span.end), text);
  return advise (mistake, hint);
}

/* A run prints only the message, so for a thing of real Python that names the thing, rather than
 * the token at which the grammar noticed it. Does nothing if `hint` is NULL. */
static gboolean
blame (const Mistake *mistake, const LvToken *first, const LvToken *last, const char *hint)
{
  if (hint == NULL)
    return FALSE;

  g_autofree char *text = source_between (mistake, first, last);
  g_autofree char *quoted = lv_abbreviate (text, LV_QUOTED_CHARACTERS);

  mistake->error->span = lv_span_join (first->span, last->span);
  lv_diagnostic_reword (mistake->error, _ ("`%s` is not part of this language"), quoted);
  return advise (mistake, hint);
}

static gboolean
blame_foreign_word (const Mistake *mistake, const LvToken *word)
{
  return word->kind == TOKEN_ID
         && blame (mistake, word, word, lv_minipy_subset_hint (text_of (mistake, word)));
}

/* The line to change is the one after the tokens that have no text. */
static gboolean
explain_indentation (const Mistake *mistake)
{
  const LvToken *next = mistake->found;

  if (mistake->expected != TOKEN_INDENT && next->kind != TOKEN_INDENT)
    return FALSE;
  while (is_between (next, TOKEN_INDENT, TOKEN_DEDENT))
    next++;
  if (next->kind != TOKEN_ENDMARKER)
    mistake->error->span = next->span;
  if (mistake->expected == TOKEN_INDENT)
    return advise (mistake, _ ("a block needs at least one statement, indented further than the "
                               "line that ends with `:`"));
  lv_diagnostic_reword (mistake->error, _ ("this line is indented, but no block starts here"));
  return advise (mistake, _ ("line it up with the statement above; only a line that ends with `:` "
                             "starts a block"));
}

/* A line that starts with a name may start with a misspelt keyword, if the rest fits that. */
static gboolean
explain_misspelt_keyword (const Mistake *mistake)
{
  const LvToken *word = mistake->first;
  LvNearest nearest = { .word = text_of (mistake, word) };

  if (word->kind != TOKEN_ID || mistake->previous != word)
    return FALSE;
  if (mistake->last->kind == TOKEN_COLON && mistake->found == mistake->last)
    lv_nearest_consider (&nearest, "else");
  else if (mistake->last->kind == TOKEN_COLON)
    {
      lv_nearest_consider (&nearest, "if");
      lv_nearest_consider (&nearest, "elif");
      lv_nearest_consider (&nearest, "while");
      if (g_str_equal (nearest.word, "elseif"))
        nearest.best = "elif";
    }
  else if (mistake->last == word)
    {
      lv_nearest_consider (&nearest, "break");
      lv_nearest_consider (&nearest, "continue");
    }
  else if (mistake->found->kind == TOKEN_LPAR)
    lv_nearest_consider (&nearest, "print");
  if (nearest.best == NULL)
    return FALSE;
  mistake->error->span = word->span;
  lv_diagnostic_reword (mistake->error, _ ("`%s` is not a keyword"), nearest.word);
  return replace (mistake, word, word, nearest.best, NULL);
}

/* The same for a keyword within a line: `AND`, `Not`, `List()`, `v.apend(1)`. */
static gboolean
explain_inner_keyword (const Mistake *mistake)
{
  const LvToken *word = mistake->found->kind == TOKEN_ID ? mistake->found : mistake->previous;
  const char *keyword =
      lv_lexicon_nearest_keyword (mistake->parser->tokens->lexicon, text_of (mistake, word));

  if (mistake->expected == TOKEN_APPEND)
    return g_strcmp0 (keyword, "append") == 0 && replace (mistake, word, word, keyword, NULL);
  if (g_ascii_strcasecmp (text_of (mistake, mistake->previous), "not") == 0
      && mistake->previous->kind == TOKEN_ID)
    return replace (mistake, mistake->previous, mistake->previous, "not", NULL);
  return word->kind == TOKEN_ID && word != mistake->first && keyword != NULL
         && g_ascii_strcasecmp (keyword, text_of (mistake, word)) == 0
         && replace (mistake, word, word, keyword, NULL);
}

/* `v.sort()` trips at its name, and `x = v.pop()` already at its dot. */
static gboolean
explain_method (const Mistake *mistake)
{
  gboolean is_in_expression = mistake->previous->kind == TOKEN_ID
                              && mistake->found->kind == TOKEN_DOT
                              && mistake->found[1].kind == TOKEN_ID;

  return (mistake->expected == TOKEN_APPEND || is_in_expression)
         && advise (mistake, _ ("methods other than `append` are not in this subset of "
                                "Python; read and change items with `v[i]`"));
}

static gboolean
explain_clause (const Mistake *mistake)
{
  if (is_between (mistake->found, TOKEN_ELIF, TOKEN_ELSE) && mistake->found == mistake->first)
    return advise (mistake, _ ("`elif` and `else` come right after the block of an `if` or an "
                               "`elif`, lined up with it"));
  if (is_between (mistake->found, TOKEN_IF, TOKEN_ELSE) && mistake->first->kind != TOKEN_ELSE
      && mistake->found[1].kind != TOKEN_EQUAL && mistake->previous->kind != TOKEN_COLON)
    return advise (mistake, _ ("choosing within an expression is not in this subset of Python; "
                               "start a line with `if`"));
  if (mistake->previous->kind != TOKEN_ELSE || mistake->found->kind == TOKEN_NEWLINE)
    return FALSE;
  if (mistake->found->kind == TOKEN_IF)
    return replace (mistake, mistake->previous, mistake->found, "elif", NULL);
  return advise (mistake, _ ("`else` takes no condition; to test another, write `elif`"));
}

static gboolean
explain_reserved_word (const Mistake *mistake)
{
  if (!is_between (mistake->first, TOKEN_IF, TOKEN_FALSE) || mistake->first[1].kind != TOKEN_EQUAL)
    return FALSE;
  lv_diagnostic_hint (mistake->error, _ ("`%s` is a keyword; give the variable another name"),
                      text_of (mistake, mistake->first));
  return TRUE;
}

/* `x += 1`, `x++` and their kin are mended to a plain assignment. */
static gboolean
explain_update (const Mistake *mistake)
{
  const LvToken *sign = mistake->found;

  if (mistake->expected != TOKEN_EQUAL || !is_between (sign, TOKEN_PLUS, TOKEN_DOUBLESLASH))
    return FALSE;

  gboolean counts =
      sign->kind <= TOKEN_MINUS && sign[1].kind == sign->kind && sign + 1 == mistake->last;

  if (!counts && (sign[1].kind != TOKEN_EQUAL || sign + 2 > mistake->last))
    return FALSE;

  g_autofree char *target = source_between (mistake, mistake->first, mistake->previous);
  g_autofree char *operand =
      counts ? g_strdup ("1") : source_between (mistake, sign + 2, mistake->last);
  g_autofree char *assignment =
      g_strdup_printf (sign + 2 < mistake->last ? "%s = %s %s (%s)" : "%s = %s %s %s", target,
                       target, text_of (mistake, sign), operand);
  g_autofree char *quoted = lv_abbreviate (assignment, LV_QUOTED_CHARACTERS);
  g_autofree char *hint =
      g_strdup_printf (_ ("`%s%s` is not in this subset of Python; write `%s`"),
                       text_of (mistake, sign), text_of (mistake, sign + 1), quoted);

  blame (mistake, sign, sign + 1, hint);
  return replace (mistake, mistake->first, mistake->last, assignment, hint);
}

/* Two signs that are one operator in some other language. The error may be on either. */
static gboolean
explain_sign_pair (const Mistake *mistake)
{
  static const struct
  {
    LvTokenKind first, second;
    const char *meant;
  } pairs[] = {
    { TOKEN_LESS, TOKEN_GREATER, "!=" },  { TOKEN_EQUAL, TOKEN_LESS, "<=" },
    { TOKEN_EQUAL, TOKEN_GREATER, ">=" }, { TOKEN_EQEQUAL, TOKEN_EQUAL, "==" },
    { TOKEN_COLON, TOKEN_EQUAL, "=" },
  };

  for (const LvToken *sign = MAX (mistake->first, mistake->found - 1); sign <= mistake->found;
       sign++)
    for (guint i = 0; i < G_N_ELEMENTS (pairs); i++)
      if (sign->kind == pairs[i].first && sign[1].kind == pairs[i].second
          && !(sign->kind == TOKEN_EQUAL && sign < mistake->found))
        return replace (mistake, sign, sign + 1, pairs[i].meant, NULL);
  if (mistake->previous->kind != mistake->found->kind
      || !is_between (mistake->found, TOKEN_PLUS, TOKEN_GREATEREQUAL))
    return FALSE;

  g_autofree char *doubled =
      g_strconcat (text_of (mistake, mistake->previous), text_of (mistake, mistake->found), NULL);

  return blame (mistake, mistake->previous, mistake->found, lv_minipy_subset_hint (doubled));
}

static gboolean
explain_comparison (const Mistake *mistake)
{
  const LvToken *found = mistake->found;

  if (found->kind == TOKEN_EQEQUAL && mistake->expected == TOKEN_EQUAL)
    return replace (mistake, found, found, "=", _ ("`==` compares; to assign, write `=`"));
  if (mistake->expected == LV_TOKEN_ERROR || mistake->expected == TOKEN_EQUAL)
    return FALSE;
  if (found->kind == TOKEN_EQUAL && mistake->expected == TOKEN_NEWLINE)
    return advise (mistake, _ ("assign one variable on each line; to compare, write `==`"));
  if (found->kind == TOKEN_EQUAL)
    return replace (mistake, found, found, "==", _ ("`=` assigns; to compare, write `==`"));
  return is_between (found, TOKEN_LESS, TOKEN_GREATEREQUAL)
         && advise (mistake, _ ("chained comparisons are not in this subset of Python; for "
                                "`a < b < c` write `a < b and b < c`"));
}

static gboolean
explain_list (const Mistake *mistake)
{
  const LvToken *found = mistake->found;

  if (found->kind == TOKEN_LSQB && mistake->expected == LV_TOKEN_ERROR)
    {
      if (found == mistake->first + 2 && mistake->previous->kind == TOKEN_EQUAL
          && found + 1 == mistake->last && found[1].kind == TOKEN_RSQB)
        lv_diagnostic_mend (mistake->error, lv_span_join (found->span, found[1].span), "list()");
      return advise (mistake, lv_minipy_subset_hint ("["));
    }
  if (mistake->previous->kind == TOKEN_LIST && found->kind == TOKEN_NEWLINE)
    return replace (mistake, mistake->previous, mistake->previous, "list()", NULL);
  if (mistake->expected == TOKEN_RPAR && found <= mistake->last && found[-2].kind == TOKEN_LIST)
    return blame_foreign_word (mistake, found) || advise (mistake, lv_minipy_subset_hint ("["));
  if (found->kind == TOKEN_LIST
      || (found->kind == TOKEN_LSQB && mistake->previous->kind == TOKEN_RSQB))
    return advise (mistake, _ ("in this subset of Python only a variable can hold a list, as in "
                               "`v = list()`"));
  return found->kind == TOKEN_COLON && found != mistake->last
         && (mistake->expected == TOKEN_RSQB || mistake->previous->kind == TOKEN_LSQB)
         && advise (mistake, _ ("slices are not in this subset of Python; take one item at a "
                                "time, as in `v[i]`"));
}

static gboolean
explain_print (const Mistake *mistake)
{
  const LvToken *found = mistake->found;

  if (mistake->first->kind != TOKEN_PRINT)
    return FALSE;
  if (found == mistake->first + 2 && found->kind == TOKEN_RPAR)
    return advise (mistake, _ ("`print` needs a value, as in `print(x)`"));
  if (mistake->expected != TOKEN_LPAR || found > mistake->last)
    return FALSE;

  gboolean bracketed = found->kind == TOKEN_LSQB && mistake->last->kind == TOKEN_RSQB;
  g_autofree char *value = source_between (mistake, found + bracketed, mistake->last - bracketed);
  g_autofree char *print = g_strdup_printf ("print(%s)", value);

  if (mistake->last->kind == TOKEN_RPAR)
    return advise (mistake, _ ("`print` needs parentheses around its value, as in `print(x)`"));
  return replace (mistake, mistake->first, mistake->last, print, NULL);
}

/* Words of real Python are plain names here, so they are told by what follows them. */
static gboolean
explain_foreign_word (const Mistake *mistake)
{
  const LvToken *found = mistake->found;
  const LvToken *previous = mistake->previous;
  gboolean is_call = previous->kind == TOKEN_ID && found->kind == TOKEN_LPAR;

  if (is_call && g_str_equal (text_of (mistake, previous), "int")
      && blame_foreign_word (mistake, found + 1))
    return TRUE;
  /* A name such as `sum` may well be a variable whose `=` is missing, as in `sum 0`. */
  if ((is_call
       || (previous == mistake->first && !lv_minipy_is_builtin (text_of (mistake, previous))))
      && blame_foreign_word (mistake, previous))
    return TRUE;
  if (!lv_minipy_is_builtin (text_of (mistake, found)) && blame_foreign_word (mistake, found))
    return TRUE;
  if (previous == mistake->first && previous->kind == TOKEN_ID && found->kind == TOKEN_ID
      && found[1].kind == TOKEN_EQUAL)
    return advise (mistake, _ ("variables are not declared; write just the assignment"));
  return is_call
         && advise (mistake, _ ("calls are not in this subset of Python; for an item of a list, "
                                "write `v[i]`"));
}

static gboolean
explain_number (const Mistake *mistake)
{
  const LvToken *found = mistake->found;
  gboolean after_number = mistake->previous->kind == TOKEN_NUM;

  if (found->kind == TOKEN_DOT && (after_number || found[1].kind == TOKEN_NUM))
    return blame (mistake, found - after_number, found + (found[1].kind == TOKEN_NUM),
                  lv_minipy_subset_hint ("."));
  return after_number && (found->kind == TOKEN_ID || found->kind == TOKEN_LPAR)
         && mistake->previous->span.end == found->span.start
         && advise (mistake, _ ("to multiply, write `*`, as in `2 * x`"));
}

static gboolean
explain_punctuation (const Mistake *mistake)
{
  const LvToken *found = mistake->found;
  gboolean at_end = found > mistake->last;

  if (mistake->expected == TOKEN_COLON && found->kind == TOKEN_NEWLINE)
    return insert (mistake, ":", _ ("end the line with `:`"));
  if (mistake->expected == TOKEN_COLON && found->kind == TOKEN_SEMI && at_end)
    return replace (mistake, found, found, ":", _ ("end the line with `:`"));
  if (mistake->expected == TOKEN_RPAR && (at_end || found->kind == TOKEN_COLON))
    return advise (mistake, _ ("add the missing `)`; a statement cannot go on to the next line"));
  if (found->kind == TOKEN_RPAR
      && (mistake->expected == TOKEN_COLON || mistake->expected == TOKEN_NEWLINE))
    return advise (mistake, _ ("this `)` closes nothing; remove it, or add the `(` that it lacks"));
  if (found->kind == TOKEN_DOUBLESLASH && found == mistake->first)
    return advise (mistake, _ ("`//` divides; a comment starts with `#`"));
  if (mistake->expected != TOKEN_NEWLINE)
    return FALSE;
  if (mistake->previous->kind == TOKEN_COLON)
    return advise (mistake, _ ("in this subset of Python a block starts on the next line, "
                               "indented"));
  if (found->kind == TOKEN_SEMI)
    return advise (mistake, _ ("put each statement on a line of its own"));
  return is_between (found, TOKEN_ID, TOKEN_NUM)
         && advise (mistake, _ ("an operator is missing, or a new line should start here"));
}

static gboolean (*const explainers[]) (const Mistake *mistake) = {
  explain_indentation,   explain_reserved_word, explain_misspelt_keyword,
  explain_inner_keyword, explain_method,        explain_clause,
  explain_update,        explain_sign_pair,     explain_print,
  explain_comparison,    explain_list,          explain_foreign_word,
  explain_number,        explain_punctuation,
};

void
lv_minipy_explain_syntax (LvParser *parser, LvDiagnostic *error, LvTokenKind expected)
{
  Mistake mistake = { parser, error, expected, parser->token, lv_parser_peek (parser, -1) };

  mistake.first = mistake.last = parser->token;
  while (mistake.first > parser->tokens->items && mistake.first[-1].kind < TOKEN_NEWLINE)
    mistake.first--;
  while (mistake.last->kind < TOKEN_NEWLINE)
    mistake.last++;
  while (mistake.last > mistake.first && mistake.last->kind >= TOKEN_SEMI)
    mistake.last--;
  for (guint i = 0; i < G_N_ELEMENTS (explainers); i++)
    if (explainers[i](&mistake))
      return;
}
