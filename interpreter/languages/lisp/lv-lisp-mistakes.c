/* The mistakes that people make in the LISP-like language, other than with parentheses. */
#include "languages/lisp/lv-lisp.h"

#define ONLY_LETTERS N_ ("a variable's name has only the letters from a to z, as in `maxValue`")
#define USE_BLOCK N_ ("to run several statements here, put them inside `(BLOCK …)`")
#define NO_GROUPING                                                                                \
  N_ ("parentheses do not group; write one pair around each keyword and its operands")
#define NOT_A_CONDITION N_ ("a number is not a condition; compare it, as in `(GT x 0)`")
#define NOT_A_NUMBER                                                                               \
  N_ ("a condition is not a number; use 1 and 0, and choose between them with `IF`")
#define DOES_NOTHING N_ ("a value alone does nothing; use it in a `SET` or a `PRINT`")
#define A_KEYWORD N_ ("a keyword after `(`")

#define STATEMENTS "BLOCK|SET|PRINT|INPUT|IF|WHILE"
#define ARITHMETIC "ADD|SUB|MUL|DIV"
#define LOGIC "LT|GT|EQ|AND|OR|NOT"
#define ATOM "TRUE|FALSE|NUMBER|VARIABLE"

static const LvForeign foreign[] = {
  { "+ PLUS SUM", NULL, "ADD" },
  { "- MINUS", NULL, "SUB" },
  { "* TIMES MULT", NULL, "MUL" },
  { "/ // DIVIDE", NULL, "DIV" },
  { "< LESS", NULL, "LT" },
  { "> GREATER", NULL, "GT" },
  { "== EQUAL EQL", NULL, "EQ" },
  { "&&", NULL, "AND" },
  { "||", NULL, "OR" },
  { "!", NULL, "NOT" },
  { "BEGIN PROGN", NULL, "BLOCK" },
  { "SETQ SETF LET DEFINE VAR", NULL, "SET" },
  { "WRITE DISPLAY GET", NULL, "PRINT" },
  { "READ", NULL, "INPUT" },
  { "= :=", N_ ("to assign, write `(SET x 1)`; to compare, write `(EQ x 1)`") },
  { "% MOD REM", N_ ("for the remainder, write `(SUB a (MUL (DIV a b) b))`") },
  { "<= LE LEQ LTE", N_ ("for “at most”, write `(NOT (GT a b))`") },
  { ">= GE GEQ GTE", N_ ("for “at least”, write `(NOT (LT a b))`") },
  { "!= <> /= NE NEQ", N_ ("for “different”, write `(NOT (EQ a b))`") },
  { "FOR LOOP REPEAT", N_ ("the only loop is `WHILE`; count with a variable") },
  { "THEN ELSE DO", N_ ("remove this word; the branches simply follow the condition") },
  { "DEFUN LAMBDA", LV_HINT_NO_FUNCTIONS },
  { 0 },
};

static const char *const examples[N_TOKENS] = {
  [TOKEN_BLOCK] = "(BLOCK (SET x 1) (PRINT x))",
  "(SET x 1)",
  "(PRINT x)",
  "(INPUT x)",
  "(IF (LT x 0) (PRINT 0) (PRINT x))",
  "(WHILE (GT x 0) (SET x (SUB x 1)))",
  "(ADD x 1)",
  "(SUB x 1)",
  "(MUL x 2)",
  "(DIV x 2)",
  "(LT x 10)",
  "(GT x 0)",
  "(EQ x 0)",
  "(AND (GT x 0) (LT x 10))",
  "(OR (LT x 0) (GT x 10))",
  "(NOT (EQ x 0))",
};

/* Lexical errors */

static const char *
hint_for_stray (const char *atom, char stray)
{
  if (atom[0] == '-')
    return _ ("a `-` must touch its digits, as in `-5`; to subtract or negate, write `(SUB 0 x)`");
  if (stray == '.')
    return _ ("there are only integers; leave out the decimals");
  if (strchr ("[]{}", stray) != NULL)
    return _ ("the only brackets are `(` and `)`");
  if (stray == ',' || stray == ';')
    return _ ("remove it; only spaces separate the parts of a program");
  if (strchr ("+-*/<>=!%&|", stray) != NULL)
    return _ ("operators are words and come first, as in `(ADD x 1)`");
  return _ (ONLY_LETTERS);
}

/* The whole atom is one mistake, however many of its characters are wrong. */
static void
read_atom (LvLexer *lexer)
{
  const char *atom = lexer->start;
  const char *stray = NULL;

  for (; !lv_lisp_ends_atom (*lexer->cursor); lexer->cursor++)
    if (stray == NULL && !g_ascii_isalnum (*lexer->cursor)
        && !(*lexer->cursor == '-' && g_ascii_isdigit (lexer->cursor[1])))
      stray = lexer->cursor;
  if (stray == NULL)
    {
      lv_lexer_emit (lexer,
                     g_ascii_isalpha (*atom) ? TOKEN_WORD_AND_NUMBER : TOKEN_NUMBER_AND_WORD);
      return;
    }

  LvSpan span = lv_lexer_span (lexer);
  LvDiagnostic *error = lv_reject_character (lexer, stray);

  if (atom[0] == '+' && g_ascii_isdigit (atom[1]))
    lv_advise (error, lexer->source, (LvSpan){ span.start, span.start + 1 },
               _ ("write the number without the `+`"), "");
  else
    lv_diagnostic_hint (error, "%s", hint_for_stray (atom, *stray));
}

/* Whether what comes next is a comment in some other language, rather than a lone sign. */
static gboolean
at_comment (const LvLexer *lexer)
{
  const char *text = lexer->start;
  const LvToken *previous = lv_lexer_previous (lexer);

  if (*text != ';' && *text != '#' && !(text[0] == '/' && text[1] == '/'))
    return FALSE;
  text += strspn (text, ";#/");
  text += strspn (text, " \t");
  return !lv_lisp_ends_atom (*text) && (previous == NULL || previous->kind != TOKEN_LP);
}

static gboolean
read_stray (LvLexer *lexer)
{
  const char *start = lexer->start;

  if (*start == '"')
    {
      const char *close = start + 1 + strcspn (start + 1, "\"\n");

      lexer->cursor = *close == '"' ? close + 1 : start + strcspn (start, "() \t\f\v\n");
      lv_reject_string (lexer, N_ ("there are no strings; `PRINT` writes only numbers"));
    }
  else if (at_comment (lexer))
    {
      /* It gives no token, so that the program around it can still be read. */
      LvSpan span = lv_lexer_skip_comment (lexer);

      lv_advise (lv_diagnostics_error (lexer->diagnostics, LV_PHASE_LEXICAL, span,
                                       _ ("the character `%.*s` is not part of this language"), 1,
                                       start),
                 lexer->source, span, _ (LV_HINT_NO_COMMENTS), "");
    }
  else
    read_atom (lexer);
  return TRUE;
}

/* Syntax errors */

/* What the form that is being read wants next. */
static LvSort
wanted_sort (const LvParser *parser)
{
  const LvSequence *operands = parser->sequence;

  if (operands->opener == NULL || operands->most == 0)
    return SORT_STATEMENT;

  LvSort sort =
      lv_lisp_forms[lv_lisp_keyword (operands->opener)->kind].operands[operands->count - 1];

  return MAX (sort, SORT_STATEMENT);
}

static LvTokenSet
keywords_of (LvSort sort)
{
  return sort == SORT_STATEMENT ? RANGE (BLOCK, WHILE)
         : sort == SORT_NUM     ? RANGE (ADD, DIV)
         : sort == SORT_BOOL    ? RANGE (LT, NOT)
                                : 0;
}

/* A form is known by its keyword, so the message quotes that with the `(`. The hint, until a row
 * has a better one, is an example of the form around the error. */
static void
name_forms (LvSite *site)
{
  const LvToken *opener = site->parser->sequence->opener;
  const LvToken *found = site->found;
  gboolean is_form = found->kind == TOKEN_LP && lv_token_is_any (found + 1, RANGE (BLOCK, NOT));
  g_autofree char *text = is_form
                              ? g_strdup_printf ("`(%s`", lv_tokens_text (site->tokens, found + 1))
                              : lv_site_describe_found (site);
  g_autofree char *expected =
      site->opener == NULL
          ? g_strdup (_ (site->phrase))
          : g_strdup_printf (_ ("`)` to close the `(%s` of line %u"),
                             lv_tokens_text (site->tokens, lv_lisp_keyword (opener)),
                             lv_source_line_at (site->source, opener->span.start));

  if (is_form)
    site->error->span.end = found[1].span.end;
  lv_diagnostic_reword (site->error, _ ("expected %s, but found %s"), expected, text);
  lv_diagnostic_hint (site->error, _ ("write it as in `%s`"),
                      examples[opener != NULL ? lv_lisp_keyword (opener)->kind : TOKEN_PRINT]);
}

/* `MUL14` lacks a space, and `var1` is no name at all. */
static gboolean
explain_run_together (LvSite *site)
{
  gboolean is_name = site->found->kind == TOKEN_WORD_AND_NUMBER
                     && lv_site_peek (site, -1)->kind != TOKEN_LP
                     && strchr (lv_tokens_text (site->tokens, site->found), '-') == NULL;

  lv_diagnostic_hint (site->error, "%s",
                      is_name ? _ (ONLY_LETTERS) : _ ("put a space between the two parts"));
  return TRUE;
}

/* `(x)`, `(5)` and `(TRUE)` */
static gboolean
explain_enclosed_atom (LvSite *site)
{
  LvSort sort = site->found->kind <= TOKEN_FALSE ? SORT_BOOL : SORT_NUM;
  g_autofree char *atom = g_strconcat (
      lv_site_peek (site, -2)->span.end == site->first->span.start ? " " : "",
      lv_tokens_text (site->tokens, site->found),
      site->end->kind < TOKEN_LP && site->end->span.start == site->end[-1].span.end ? " " : "",
      NULL);

  lv_diagnostic_hint (site->error, _ ("a name, a number or a boolean stands without parentheses"));
  if (sort == wanted_sort (site->parser))
    lv_diagnostic_mend (site->error, lv_site_span (site), atom);
  return wanted_sort (site->parser) != SORT_STATEMENT;
}

static gboolean
explain_infix (LvSite *site)
{
  lv_diagnostic_hint (site->error, _ ("the operator comes first, as in `%s`"),
                      examples[site->found[1].kind]);
  return TRUE;
}

static gboolean
explain_unknown_keyword (LvSite *site)
{
  static const char *const lists[] = {
    [SORT_STATEMENT] = "`SET`, `PRINT`, `INPUT`, `IF`, `WHILE`, `BLOCK`",
    [SORT_NUM] = "`ADD`, `SUB`, `MUL`, `DIV`",
    [SORT_BOOL] = "`LT`, `GT`, `EQ`, `AND`, `OR`, `NOT`",
  };
  LvSort wanted = wanted_sort (site->parser);

  if (!lv_site_advise_on_word (site, keywords_of (wanted)))
    lv_diagnostic_hint (site->error, _ ("write one of %s"), lists[wanted]);
  return TRUE;
}

/* An operand too many, in a form that could be nested or could take a BLOCK. */
static gboolean
explain_excess (LvSite *site)
{
  const LvToken *keyword = lv_lisp_keyword (site->opener);
  const LvForm *form = &lv_lisp_forms[keyword->kind];
  const char *name = lv_tokens_text (site->tokens, keyword);

  if (form->operands[1] == SORT_BLOCK && site->found->kind == TOKEN_LP)
    lv_diagnostic_hint (site->error, _ (USE_BLOCK));
  else if (form->sort == form->operands[1])
    lv_diagnostic_hint (site->error,
                        _ ("`%s` takes two operands; for more, nest it, as in `(%s a (%s b c))`"),
                        name, name, name);
  return TRUE;
}

static gboolean
is_in_if (LvSite *site)
{
  return site->parser->sequence->most == 3;
}

static gboolean
keep_example (LvSite *site)
{
  return TRUE;
}

static const LvHint hints[] = {
  { LV_A_TOKEN, "( • <foreign>" },
  { LV_A_TOKEN, "• '='", N_ ("leave out the `=`, as in `(SET x 1)` and `(EQ x 1)`") },

  { ")", "•", .explain = explain_excess },
  { LV_ANYTHING, "• <error>", .blame = N_ ("`%s` is neither a name nor a number"),
    .explain = explain_run_together },

  { A_KEYWORD, "« ( • " ATOM " ) »", .explain = explain_enclosed_atom },
  { A_KEYWORD, "« ( » • ( " STATEMENTS, USE_BLOCK, .blame = LV_SAME_MESSAGE },
  { A_KEYWORD, "« ( » • (", NO_GROUPING, .blame = LV_SAME_MESSAGE },
  { A_KEYWORD, "• " ATOM " " STATEMENTS "|" ARITHMETIC "|" LOGIC, .explain = explain_infix },
  { A_KEYWORD, "•", .explain = explain_unknown_keyword },

  { "a condition", "• ≈TRUE|FALSE" },
  { "a condition", "• NUMBER|VARIABLE", NOT_A_CONDITION },
  { "a condition", "• ( " ARITHMETIC, NOT_A_CONDITION },
  { "a number", "• ( INPUT", N_ ("`INPUT` gives no value; write `(INPUT x)`, and then use `x`") },
  { "a number", "• TRUE|FALSE", NOT_A_NUMBER },
  { "a number", "• ( " LOGIC, NOT_A_NUMBER },
  { "a number", "• <keyword>", .explain = lv_explain_reserved },
  { "a variable", "• <keyword>", .explain = lv_explain_reserved },
  { "a statement", "• ( « BLOCK »",
    N_ ("remove this `(BLOCK` and its `)`, and keep its statements"),
    .blame = N_ ("a `BLOCK` cannot stand directly inside another") },
  { "a statement", "• )",
    N_ ("`IF` needs both branches; for one that does nothing, write `(WHILE FALSE (PRINT 0))`"),
    .explain = is_in_if },
  { "a statement", "• <foreign>" },
  { "a statement", "• NUMBER", DOES_NOTHING },
  { "a statement", "• ( " ARITHMETIC, DOES_NOTHING },
  { LV_ANYTHING, "•", .explain = keep_example },
  { 0 },
};

/* Reads a form that does not start with a keyword. With a plain slip for one, it is that form. */
static LvNode *
read_unknown_form (LvSite *site, LvSort wanted)
{
  LvParser *parser = site->parser;
  const LvToken *opener = lv_parser_advance (parser);
  LvTokenKind meant =
      lv_diagnostics_are_full (parser->diagnostics, LV_PHASE_SYNTAX)
          ? LV_TOKEN_ERROR
          : lv_keyword_meant (site->mistakes, site->tokens->lexicon,
                              lv_parser_text (parser, parser->token), keywords_of (wanted));

  site->phrase = A_KEYWORD;
  lv_site_report (site);
  if (meant != LV_TOKEN_ERROR)
    lv_parser_read_as (parser, meant);
  parser->token = opener;
  if (lv_token_is_any (opener + 1, keywords_of (wanted)))
    return lv_lisp_parse_operand (parser, wanted == SORT_STATEMENT ? SORT_BLOCK : wanted);

  LvNode *unknown = lv_parser_open_error (parser);

  lv_parser_advance (parser);
  lv_lisp_skip_form (parser, opener);
  return lv_parser_close (parser, unknown);
}

/* A statement where a value belongs is left unread: more likely the value is missing. */
static LvNode *
read_misfit (LvSite *site)
{
  LvParser *parser = site->parser;
  LvSort wanted = wanted_sort (parser);
  gboolean at_opener = lv_parser_at (parser, TOKEN_LP);

  if (at_opener && !lv_token_is_any (parser->token + 1, RANGE (BLOCK, NOT))
      && wanted != SORT_VARIABLE)
    return read_unknown_form (site, wanted);
  if (lv_parser_at_any (parser, keywords_of (wanted)) && parser->token[1].kind != TOKEN_RP)
    return lv_lisp_read_unopened (parser, examples[parser->token->kind]);
  lv_site_report (site);

  LvSort found = at_opener ? lv_lisp_forms[parser->token[1].kind].sort : SORT_NONE;

  if (found == SORT_BLOCK && wanted == SORT_STATEMENT)
    return lv_lisp_parse_operand (parser, SORT_BLOCK);
  if (lv_parser_at_any (parser, ONE (RP) | LV_AT_END) || found == SORT_BLOCK
      || found == SORT_STATEMENT)
    return NULL;

  LvNode *misfit = lv_parser_open_error (parser);

  if (found != SORT_NONE)
    lv_node_add (misfit, lv_lisp_parse_operand (parser, found));
  else if (lv_parser_advance (parser)->kind == TOKEN_LP)
    lv_lisp_skip_form (parser, parser->token - 1);
  /* After a word such as THEN or DO comes the statement that was wanted. */
  else if (lv_parser_at (parser, TOKEN_LP)
           && lv_token_is_any (parser->token + 1, keywords_of (wanted) & RANGE (BLOCK, WHILE)))
    lv_node_add (misfit, lv_lisp_parse_operand (parser, SORT_BLOCK));
  return lv_parser_close (parser, misfit);
}

const LvMistakes lv_lisp_mistakes = {
  .foreign = foreign,
  .hints = hints,
  .reword = name_forms,
  .opening = TOKEN_LP,
  .closing = TOKEN_RP,
  .resynchronise = lv_lisp_resynchronise,
  .read_stray = read_stray,
  .read_misfit = read_misfit,
};

/* The grammar keeps numbers and conditions apart, so the only wrong type is having no value. */
void
lv_lisp_explain_fault (const LvProgram *program, const LvFault *fault, LvDiagnostic *error)
{
  static const LvFaultHint rows[] = {
    { LV_FAULT_WRONG_TYPE,
      .hint = N_ ("give it a value first, with `(SET %s 0)` or `(INPUT %s)`") },
    { 0 },
  };

  lv_fault_hints_apply (rows, &lv_lisp, program, fault, error);
}
