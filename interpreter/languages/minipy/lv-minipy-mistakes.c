/* The mistakes that people make in Mini-Python. Most are things of real Python that it lacks. */
#include "languages/minipy/lv-minipy.h"

#define NO_POWERS N_ ("powers are not in this subset of Python; multiply instead, as in `x * x`")
#define NO_BITS N_ ("operations on bits are not in this subset of Python; use `*`, `//` and `-`")
#define NO_STRINGS N_ ("strings are not in this subset of Python; use integers and booleans")
#define NO_LISTS                                                                                    \
  N_ ("`[…]` is not in this subset of Python; write `v = list()`, then `v.append(…)` for each " \
      "item")
#define NO_DECIMALS                                                                                \
  N_ ("numbers with a decimal point are not in this subset of Python; use integers")
#define NO_METHODS                                                                                 \
  N_ ("methods other than `append` are not in this subset of Python; read and change items with "  \
      "`v[i]`")
#define NO_SLICES                                                                                  \
  N_ ("slices are not in this subset of Python; take one item at a time, as in `v[i]`")
#define ONLY_VARIABLES                                                                             \
  N_ ("in this subset of Python only a variable can hold a list, as in `v = list()`")
#define END_WITH_COLON N_ ("end the line with `:`")

#define CLAUSES (ONE (ELIF) | ONE (ELSE))

#define ARITHMETIC "+|-|*|//"
#define LINE_END "NEWLINE|;"

static const LvForeign foreign[] = {
  { "&& &", NULL, "and" },
  { "|| |", NULL, "or" },
  { "!", NULL, "not" },
  { "elseif", NULL, "elif" },
  /* xgettext:no-c-format */
  { "%", N_ ("`%` is not in this subset of Python; for `a % b` write `a - a // b * b`") },
  { "^ pow()", NO_POWERS },
  { "“ ‘ str()", NO_STRINGS },
  { ",",
    N_ ("commas are not in this subset of Python; print, assign or append one value at a time") },
  { "{ }", N_ ("braces are not in this subset of Python; for a block, end the line with `:` and "
               "indent what follows") },
  { "~", NO_BITS },
  { "\\", N_ ("continued lines are not in this subset of Python; write it all on one line") },
  { "float()", NO_DECIMALS },
  { "def return lambda class global nonlocal yield",
    N_ ("functions and classes are not in this subset of Python; write the statements where they "
        "are needed") },
  { "for range()", N_ ("`for` and `range` are not in this subset of Python; write `i = 0`, then "
                       "`while i < n:`, and end the block with `i = i + 1`") },
  { "import from", N_ ("modules are not in this subset of Python; remove this line") },
  { "try except finally raise assert",
    N_ ("exceptions are not in this subset of Python; test with `if` instead") },
  { "del with", N_ ("this statement is not in this subset of Python; remove it") },
  { "pass", N_ ("`pass` is not in this subset of Python; write a statement that changes nothing, "
                "such as `x = x`") },
  { "len()", N_ ("`len` is not in this subset of Python; count the items in a variable as you "
                 "append them") },
  { "input()",
    N_ ("`input` is not in this subset of Python; put the value in the program, as in `n = 10`") },
  { "abs()",
    N_ ("`abs` is not in this subset of Python; write `if x < 0:` and below it `x = -x`") },
  { "in min() max() sum() sorted()", N_ ("searching, adding up and sorting are not in this subset "
                                         "of Python; go through the items with `while`") },
  { "is", N_ ("`is` is not in this subset of Python; write `==`") },
  { "None", N_ ("`None` is not in this subset of Python; use an integer or a boolean") },
  { 0 },
};

/* Lexical errors */

gboolean
lv_minipy_reject_indentation (LvLexer *lexer, const char *line, guint width, guint outer,
                              guint inner)
{
  lexer->start = line;
  lv_diagnostic_hint (
      lv_diagnostics_error (lexer->diagnostics, LV_PHASE_LEXICAL, lv_lexer_span (lexer),
                            _ ("this line is indented by %u, which matches no open block"), width),
      _ ("indent it by %u to stay in the block, or by %u to leave it; a tab counts as %d spaces"),
      inner, outer, TAB_WIDTH);
  lv_lexer_discard (lexer);
  return strncmp (lexer->cursor, "else", 4) == 0 || strncmp (lexer->cursor, "elif", 4) == 0
         || width - outer < inner - width;
}

/* Takes the whole of a string, so that what it holds is not mistaken for code. */
static void
read_string (LvLexer *lexer)
{
  const char *triple = *lexer->cursor == '"' ? "\"\"\"" : "'''";
  const char *end = lv_lexer_accept (lexer, triple) ? strstr (lexer->cursor, triple) : NULL;

  if (end != NULL)
    lexer->cursor = end + strlen (triple);
  else if (lexer->cursor == lexer->start)
    {
      lexer->cursor += 1 + strcspn (lexer->cursor + 1, *triple == '"' ? "\"\n" : "'\n");
      lexer->cursor += *lexer->cursor == *triple;
    }
  lv_reject_string (lexer, NO_STRINGS);
}

static gboolean
line_has_error (const LvLexer *lexer)
{
  for (guint i = lexer->tokens.length; i > 0 && lexer->tokens.items[i - 1].kind < TOKEN_NEWLINE;
       i--)
    if (lexer->tokens.items[i - 1].kind == LV_TOKEN_ERROR)
      return TRUE;
  return FALSE;
}

static gboolean
read_stray (LvLexer *lexer)
{
  const char *stray = lexer->cursor;

  if (lv_read_any_word (lexer))
    {
      g_autofree char *name = lv_quote_read_text (lexer);

      lv_diagnostic_hint (lv_lexer_error (lexer, _ ("the name `%s` cannot contain `%.*s`"), name,
                                          (int)(g_utf8_next_char (stray) - stray), stray),
                          _ ("in this subset of Python a name has only plain letters and digits, "
                             "as in `maxValue2`"));
    }
  else if (*stray == '"' || *stray == '\'')
    read_string (lexer);
  /* A comma only goes on with the mistake before it. */
  else if (*stray == ',' && line_has_error (lexer) && lv_lexer_accept (lexer, ","))
    lv_lexer_emit (lexer, LV_TOKEN_ERROR);
  return lexer->cursor > stray;
}

/* Syntax errors */

/* The line to change is the one after the tokens that have no text. */
static gboolean
explain_missing_block (LvSite *site)
{
  const LvToken *next = site->found;

  while (next->kind == TOKEN_DEDENT)
    next++;
  if (next->kind != TOKEN_ENDMARKER)
    site->error->span = next->span;
  lv_diagnostic_hint (site->error, _ ("a block needs at least one statement, indented further than "
                                      "the line that ends with `:`"));
  return TRUE;
}

/* An `else` that was meant as an `elif` may have more clauses after it. */
static gboolean
excuse_clauses (LvSite *site)
{
  site->parser->recovery.excused |= CLAUSES;
  return TRUE;
}

/* `print x` and `print[x]` */
static gboolean
explain_print (LvSite *site)
{
  gboolean bracketed = site->first->kind == TOKEN_LSQB && site->end[-1].kind == TOKEN_RSQB;
  g_autofree char *value = lv_source_slice (
      site->source, lv_span_join (site->first[bracketed].span, site->end[-1 - bracketed].span));
  g_autofree char *print = g_strdup_printf ("print(%s)", value);

  lv_advise (site->error, site->source, lv_span_join (site->first[-1].span, site->end[-1].span),
             NULL, print);
  return TRUE;
}

static const LvHint hints[] = {
  /* A comma is usually a symptom: the cause is a `def`, a `range` or a list earlier in its line. */
  { LV_A_TOKEN, "= [ ... • ','", NO_LISTS },
  { LV_A_TOKEN, "« <foreign> » (|ID ... • ','" },
  { LV_A_TOKEN, "NUM . • _", NO_DECIMALS },

  { "INDENT", "•", .explain = explain_missing_block },
  { LV_ANYTHING, "• INDENT « _ »",
    N_ ("line it up with the statement above; only a line that ends with `:` starts a block"),
    .blame = N_ ("this line is indented, but no block starts here") },
  { LV_ANYTHING, "^ • <keyword> =", .explain = lv_explain_reserved },
  { LV_ANYTHING, "^ « <keyword> » • =", .explain = lv_explain_reserved },

  /* A line that starts with a name may start with a misspelt keyword, if the rest fits that. */
  { "=", "^ « ≈else » • : " LINE_END, .blame = LV_NO_KEYWORD },
  { "=", "^ « ≈if|elif|while » • ~NEWLINE ... : " LINE_END, .blame = LV_NO_KEYWORD },
  { "=", "^ « ≈break|continue » • " LINE_END, .blame = LV_NO_KEYWORD },
  { "=", "^ « ≈print » • (", .blame = LV_NO_KEYWORD },
  { "append", "• ≈append" },
  { LV_ANYTHING, "« 'NOT'|'Not' » • _", .fix = "not" },
  { LV_ANYTHING, "~NEWLINE « 'List'|'LIST' » • _", .fix = "list" },
  { "~<phrase>|=", "• ≈and|or ~NEWLINE" },

  { "append", "• _", NO_METHODS },
  { LV_ANYTHING, "ID • . ID", NO_METHODS },
  { LV_ANYTHING, "^ • elif|else",
    N_ ("`elif` and `else` come right after the block of an `if` or an `elif`, lined up with it") },
  { ":", "« else • if »", .fix = "elif", .explain = excuse_clauses },
  { ":", "else • ~NEWLINE", N_ ("`else` takes no condition; to test another, write `elif`"),
    .explain = excuse_clauses },
  { LV_ANYTHING, "~: • if|elif|else ~=",
    N_ ("choosing within an expression is not in this subset of Python; start a line with `if`") },

  { "=", "• « " ARITHMETIC " = » ~" LINE_END, .blame = LV_LACKED, .explain = lv_explain_update },
  { "=", "• « + + » " LINE_END, .blame = LV_LACKED, .explain = lv_explain_update },
  { "=", "• « - - » " LINE_END, .blame = LV_LACKED, .explain = lv_explain_update },
  { LV_ANYTHING, "« < • > »", .fix = "!=" },
  { LV_ANYTHING, "• « < > »", .fix = "!=" },
  { LV_ANYTHING, "• « = < »", .fix = "<=" },
  { LV_ANYTHING, "• « = > »", .fix = ">=" },
  { LV_ANYTHING, "« == • = »", .fix = "==" },
  { LV_ANYTHING, "• « : = »", .fix = "=" },
  { LV_ANYTHING, "« * • * »", NO_POWERS, .blame = LV_LACKED },
  { LV_ANYTHING, "« < • < »", NO_BITS, .blame = LV_LACKED },
  { LV_ANYTHING, "« > • > »", NO_BITS, .blame = LV_LACKED },

  { LV_ANYTHING, "print ( • )", N_ ("`print` needs a value, as in `print(x)`") },
  { "(", "print • ... ) NEWLINE",
    N_ ("`print` needs parentheses around its value, as in `print(x)`") },
  { "(", "print • « ~" LINE_END " ... » " LINE_END, .explain = explain_print },
  { "=", "• ==", LV_HINT_TO_ASSIGN, "=" },
  { "NEWLINE", "• =", N_ ("assign one variable on each line; to compare, write `==`") },
  { "~<phrase>|=", "• =", LV_HINT_TO_COMPARE, "==" },
  { "~<phrase>|=", "• <|<=|>|>=",
    N_ ("chained comparisons are not in this subset of Python; for `a < b < c` write `a < b and b "
        "< c`") },

  { "<phrase>", "^ ID = • « [ ] » NEWLINE", NO_LISTS, "list()" },
  { "<phrase>", "• [", NO_LISTS },
  { "(", "« list » • NEWLINE", .fix = "list()" },
  { ")", "list ( • <foreign>", .blame = LV_LACKED },
  { ")", "list ( • ~" LINE_END, NO_LISTS },
  { LV_ANYTHING, "• list", ONLY_VARIABLES },
  { LV_ANYTHING, "] • [", ONLY_VARIABLES },
  { "]", "• : ~NEWLINE", NO_SLICES },
  { LV_ANYTHING, "[ • : ~NEWLINE", NO_SLICES },

  /* Words of real Python are plain names here, so they are told by where they stand. */
  { LV_ANYTHING, "'int' • ( « <foreign> »", .blame = LV_LACKED },
  { LV_ANYTHING, "« <foreign> » • (", .blame = LV_LACKED },
  { LV_ANYTHING, "^ « <foreign> » • _", .blame = LV_LACKED },
  { LV_ANYTHING, "• <foreign>", .blame = LV_LACKED },
  { "=", "^ ID • ID =", N_ ("variables are not declared; write just the assignment") },
  { LV_ANYTHING, "ID • (",
    N_ ("calls are not in this subset of Python; for an item of a list, write `v[i]`") },

  { LV_ANYTHING, "« NUM • . NUM »", NO_DECIMALS, .blame = LV_LACKED },
  { LV_ANYTHING, "« NUM • . »", NO_DECIMALS, .blame = LV_LACKED },
  { LV_ANYTHING, "• « . NUM »", NO_DECIMALS, .blame = LV_LACKED },
  { LV_ANYTHING, "NUM <touching> • ID|(", N_ ("to multiply, write `*`, as in `2 * x`") },

  { ":", "« » • NEWLINE", END_WITH_COLON, ":" },
  { ":", "• ; NEWLINE", END_WITH_COLON, ":" },
  { ")", "• :|" LINE_END, N_ ("add the missing `)`; a statement cannot go on to the next line") },
  { ":|NEWLINE", "• )", LV_HINT_STRAY_CLOSER },
  { LV_ANYTHING, "^ • //", N_ ("`//` divides; a comment starts with `#`") },
  { "NEWLINE", ": • _", N_ ("in this subset of Python a block starts on the next line, indented") },
  { "NEWLINE", "• ;", N_ ("put each statement on a line of its own") },
  { "NEWLINE", "• ID|NUM", N_ ("an operator is missing, or a new line should start here") },
  { 0 },
};

/* Recovery */

/* Opening less closing brackets, from the token at `distance` to the end of its line or, with a
 * `step` of -1, to the start. */
static int
count_brackets (const LvParser *parser, int distance, int step)
{
  int open = 0;

  for (const LvToken *token;
       !lv_token_is_any (token = lv_parser_peek (parser, distance), ONE (NEWLINE) | LV_AT_END);
       distance += step)
    open += lv_token_is_any (token, ONE (LPAR) | ONE (LSQB))
            - lv_token_is_any (token, ONE (RPAR) | ONE (RSQB));
  return open;
}

/* A mistake never spoils more than its own line, and one that closes a bracket which that left
 * open. The broken line may be a misspelt `if`, so an `elif` or `else` after it is no new mistake.
 */
static gboolean
resynchronise (LvParser *parser, LvSequence *sequence, gboolean goes_on)
{
  if (!parser->recovering)
    return goes_on;
  if (!lv_parser_skip_statement (parser, lv_minipy_parse_indented))
    return FALSE;
  parser->recovering |=
      count_brackets (parser, 0, 1) < 0
      && count_brackets (parser, lv_parser_peek (parser, -1)->kind == TOKEN_INDENT ? -3 : -2, -1)
             > 0;
  return TRUE;
}

const LvMistakes lv_minipy_mistakes = {
  .foreign = foreign,
  .heeds_case = TRUE,
  .hints = hints,
  .before_statement = ONE (NEWLINE) | ONE (INDENT) | ONE (DEDENT),
  .starts = ~CLAUSES,
  .assignment = TOKEN_EQUAL,
  .sought = ONE (NEWLINE),
  .stops = ONE (INDENT),
  .opening = TOKEN_INDENT,
  .closing = TOKEN_DEDENT,
  .resynchronise = resynchronise,
  .read_stray = read_stray,
};

/* Runtime errors, most of which would not be errors in real Python */

static const LvFaultHint fault_hints[] = {
  { LV_FAULT_WRONG_TYPE, 0, LV_TYPE_LIST, 0, N_ ("make the list first, as in `v = list()`") },
  { LV_FAULT_WRONG_TYPE, LV_TYPE_LIST, 0, 0,
    N_ ("a whole list is not a value in this subset of Python; use one item at a time, as in "
        "`v[i]`") },
  { LV_FAULT_WRONG_TYPE, LV_TYPE_BOOLEAN, 0, 0,
    N_ ("in this subset of Python a boolean is never a number; choose the number with `if`") },
  { LV_FAULT_WRONG_TYPE, LV_TYPE_INTEGER, 0, LV_NODE_NOT,
    N_ ("here `not` binds tighter than a comparison; write `not (a == b)`") },
  { LV_FAULT_WRONG_TYPE, LV_TYPE_INTEGER, 0, 0,
    N_ ("in this subset of Python a number is never a condition; compare it, as in `x != 0`") },
  { 0 },
};

void
lv_minipy_explain_fault (const LvProgram *program, const LvFault *fault, LvDiagnostic *error)
{
  lv_fault_hints_apply (fault_hints, &lv_minipy, program, fault, error);
  if (fault->kind == LV_FAULT_BAD_INDEX && fault->index < 0)
    lv_diagnostic_hint (error, _ ("negative indexes are not in this subset of Python; the last of "
                                  "`n` items is `v[n - 1]`"));
  else if (fault->kind == LV_FAULT_BAD_INDEX && fault->length == 0)
    lv_diagnostic_hint (error, _ ("a list starts empty, and only `append` makes it longer"));
  else if ((fault->found & LV_TYPES_ABSENT) && g_str_equal (fault->node->label, "None"))
    lv_advise_on_word (error, program->source, fault->node->span, "None", &lv_minipy_mistakes,
                       &lv_minipy.lexicon, 0);
}
