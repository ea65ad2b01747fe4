/* The mistakes that people make in Sapy. */
#include "languages/sapy/lv-sapy.h"

#define NO_POWER N_ ("there is no power operator: multiply instead, as in `$x * $x`")
#define NO_PROMPT N_ ("`INPUT` takes only a variable: `PRINT` the question before it")
#define USE_AND N_ ("write `AND` to ask that both conditions hold")
#define USE_OR N_ ("write `OR` to ask that either condition holds")
#define USE_WHILE N_ ("write the loop as `WHILE condition DO … NEXT`")
#define USE_FOR N_ ("write the loop as `FOR $i = 1 TO 10 DO … NEXT`")
#define USE_THEN N_ ("write `IF condition THEN … ENDIF`")
#define USE_DO N_ ("a loop's body goes between `DO` and `NEXT`")
#define USE_COLON N_ ("put `:` between two statements; `REM` is one too")
#define SAME_LINE N_ ("finish the statement on this line: it cannot go on in the next")
#define COMMENTS N_ ("a comment starts with `REM`, and one `/` divides integers")
#define LABELS N_ ("a label is a number that starts a line, as in `100 PRINT $x`")
#define ONE_CLOSER N_ ("each `IF` ends with one `ENDIF`, each loop with one `NEXT`")

#define COMPARISON "=|<>|<|<=|>|>="
#define ARITHMETIC "+|-|*|/|%"
#define OPERATOR COMPARISON "|" ARITHMETIC "|AND|OR"
#define OPERAND_END "INTERO|STRINGA|BOOLEANO|VARIABILE|)"
#define STATEMENT "REM|IF|FOR|WHILE|END|GOTO|GOSUB|RETURN|PRINT|INPUT|DIM"
#define STATEMENT_END "EOL|:|ELSE|ENDIF|NEXT|<end>"

#define OPENERS (ONE (THEN) | ONE (DO))
#define OPERAND_STARTS (RANGE (INTERO, FUNZIONE) | ONE (LEFT_PAR) | ONE (NOT))

static const LvForeign foreign[] = {
  { "!= ≠", N_ ("write `<>` for “is different from”"), "<>" },
  { "≤", N_ ("write `<=` for “is at most”"), "<=" },
  { "≥", N_ ("write `>=` for “is at least”"), ">=" },
  { "!", N_ ("write `NOT` to negate a condition"), "NOT" },
  { "&&", USE_AND, "AND" },
  { "&", USE_AND },
  { "||", USE_OR, "OR" },
  { "|", USE_OR },
  { "^", NO_POWER },
  { "\\", N_ ("write `/`, which divides integers and drops the remainder") },
  { "?", N_ ("write `PRINT` in full") },
  { ",", N_ ("a statement takes one value, and an array one index: write a statement for each") },
  { ";", N_ ("put `:` between two statements; `PRINT` takes one value") },
  { "{ }", N_ ("a body runs from `THEN` to `ENDIF`, or from `DO` to `NEXT`, without braces") },
  { "WEND ENDWHILE ENDFOR LOOP DONE", NULL, "NEXT" },
  { "FI", NULL, "ENDIF" },
  { "MOD", NULL, "%" },
  { "DIV", NULL, "/" },
  { "DOWNTO", NULL, "TO" },
  { "STOP", NULL, "END" },
  { "ECHO WRITE PRINTLN", NULL, "PRINT" },
  { "READ", NULL, "INPUT" },
  { "XOR", N_ ("two booleans differ when `(…) <> (…)` holds") },
  { "GO", N_ ("`GOTO` and `GOSUB` are one word each") },
  { "ELSEIF ELSIF ELIF", N_ ("write `ELSE IF`, and close each `IF` with its own `ENDIF`") },
  { "BREAK CONTINUE EXIT", N_ ("leave a loop, or skip to its `NEXT`, with `GOTO` and a label") },
  { "SUB DEF FUNCTION CALL",
    N_ ("a subroutine is a label that `GOSUB` calls, and ends with `RETURN`") },
  { "REPEAT UNTIL", USE_WHILE },
  { "IN FOREACH", USE_FOR },
  { "LET VAR", N_ ("assigning makes a variable: write just `$x = 1`"), "" },
  { 0 },
};

/* Words that are not keywords: each is an extension's name, or else a mistake */

static GStrv
list_extensions (const LvParser *parser)
{
  return parser->extensions != NULL ? lv_extensions_list (parser->extensions) : g_new0 (char *, 1);
}

static gboolean
explain_extension (LvSite *site)
{
  g_autoptr (GError) failure = NULL;
  const LavagnaExtension *extension = lv_sapy_find_extension (site->parser, &failure);
  g_autofree char *word = lv_site_describe_found (site);

  if (failure != NULL)
    {
      lv_diagnostic_reword (site->error, "%s", failure->message);
      lv_diagnostic_hint (site->error, _ ("build that module again, or remove it"));
    }
  else if (extension == NULL && site->expected == LV_TOKEN_ERROR)
    lv_diagnostic_reword (site->error, _ ("%s is not a keyword, and no extension defines it"),
                          word);
  else if (extension != NULL)
    lv_diagnostic_hint (site->error,
                        extension->kind == LAVAGNA_FUNCTION
                            ? _ ("`%s` is a function: use its value, as in `$x = %s $y`")
                            : _ ("`%s` is a statement, and has no value: give it its own line"),
                        extension->name, extension->name);
  return failure != NULL || extension != NULL;
}

/* `x = 1`: the word stands where only a variable can, or has its `$` elsewhere. */
static gboolean
explain_missing_dollar (LvSite *site)
{
  const LvSymbols *symbols = site->tokens->symbols;
  g_autofree char *name = g_strconcat ("$", lv_tokens_text (site->tokens, site->found), NULL);
  g_autofree char *quoted = lv_abbreviate (name, LV_QUOTED_CHARACTERS);
  gboolean is_variable = lv_token_is_any (site->found + 1, RANGE (UGUALE, MAGGIOREUGUALE))
                         || g_str_equal (site->phrase, "a variable");

  for (LvSymbol symbol = 0; !is_variable && symbol < lv_symbols_count (symbols); symbol++)
    is_variable = strcmp (lv_symbols_text (symbols, symbol), name) == 0;
  lv_diagnostic_hint (site->error, _ ("variables start with `$`: write `%s`"), quoted);
  lv_diagnostic_mend (is_variable ? site->error : NULL, site->found->span, name);
  return is_variable;
}

/* `GOTO10` */
static gboolean
explain_missing_space (LvSite *site)
{
  const char *word = lv_tokens_text (site->tokens, site->found);
  int letters = strspn (word, G_CSET_A_2_Z G_CSET_a_2_z);
  g_autofree char *clean = g_strdup_printf ("%.*s %s", letters, word, word + letters);

  if (lv_sapy_keyword (word, letters) == TOKEN_FUNZIONE || !g_ascii_isdigit (word[letters]))
    return FALSE;
  lv_advise (site->error, site->source, site->found->span, NULL, clean);
  return TRUE;
}

/* `TURE` and `ASB` are slips. `SQR(2)` and `CLS` are used as a function or as a statement. */
static gboolean
explain_unknown_word (LvSite *site)
{
  g_auto (GStrv) names = list_extensions (site->parser);
  g_autofree char *list = g_strjoinv ("`, `", names);
  LvNearest nearest = { .word = lv_tokens_text (site->tokens, site->found) };
  LvTokenSet arguments = site->found == site->parser->statement
                             ? (OPERAND_STARTS | STATEMENT_ENDS) & ~ONE (LEFT_PAR)
                             : OPERAND_STARTS;

  lv_nearest_consider (&nearest, "TRUE");
  lv_nearest_consider (&nearest, "FALSE");
  for (GStrv name = names; *name != NULL; name++)
    lv_nearest_consider (&nearest, *name);
  if (nearest.best != NULL)
    lv_advise_on_slip (site->error, site->found->span, nearest.word, nearest.best);
  else if (site->expected == LV_TOKEN_ERROR && *list != '\0'
           && lv_token_is_any (site->found + 1, arguments))
    lv_diagnostic_hint (site->error,
                        _ ("the extensions installed are `%s`; a variable starts with `$`"), list);
  else
    return FALSE;
  return TRUE;
}

/* Other syntax errors */

/* A closer that is missing or left over may stand for another, so the next one is no new mistake.
 */
static gboolean
excuse_closers (LvSite *site)
{
  LvRecovery *recovery = &site->parser->recovery;

  recovery->excused |= (recovery->awaited | LV_TOKEN_BIT (site->expected)) & CLOSERS;
  if (site->found->kind == TOKEN_ELSE)
    recovery->excused |= ONE (ENDIF);
  return TRUE;
}

/* The words of a comment that starts with `//` may look like keywords. */
static gboolean
skip_line (LvSite *site)
{
  while (!lv_parser_at_any (site->parser, ONE (EOL) | LV_AT_END))
    lv_parser_advance (site->parser);
  return TRUE;
}

/* Whether the line ends too soon, and the next one looks like the rest of its expression. */
static gboolean
next_line_continues (LvSite *site)
{
  const LvToken *token = site->found + 1;

  if (!lv_token_is_any (token, OPERAND_STARTS | ONE (MENO)))
    return FALSE;
  while (lv_token_is_any (token, RANGE (INTERO, VARIABILE) | RANGE (DIVERSO, RIGHT_PAR)
                                     | RANGE (AND, NOT)))
    token++;
  if (token->kind != TOKEN_EOL)
    return FALSE;
  lv_parser_advance (site->parser);
  return skip_line (site);
}

/* Any other error recalls the form of its statement. */
static gboolean
recall_form (LvSite *site)
{
  static const char *const forms[N_TOKENS] = {
    [TOKEN_VARIABILE] = N_ ("`$x = 1` assigns to a variable, and `PRINT $x` shows it"),
    [TOKEN_PRINT] = N_ ("`PRINT` takes one value: write a `PRINT` for each"),
    [TOKEN_INPUT] = N_ ("`INPUT` takes one variable: write an `INPUT` for each"),
    [TOKEN_DIM] = LV_SAPY_ARRAYS,
    [TOKEN_FOR] = USE_FOR,
    [TOKEN_DO] = USE_WHILE,
  };
  const char *form = forms[site->parser->statement->kind];

  if (form != NULL)
    lv_diagnostic_hint (site->error, "%s", _ (form));
  return TRUE;
}

static const LvHint hints[] = {
  { LV_A_TOKEN, "INPUT STRINGA • _", NO_PROMPT },
  { LV_A_TOKEN, "• ';' EOL", N_ ("a statement ends with its line: remove the `;`"), "" },

  { "a statement", "• ELSE", N_ ("an `IF` has at most one `ELSE`, before its `ENDIF`"), NULL,
    N_ ("this `ELSE` belongs to no `IF`"), excuse_closers },
  { "a statement", "• ENDIF", ONE_CLOSER, NULL, N_ ("this `ENDIF` closes no `IF`"),
    excuse_closers },
  { "a statement", "• NEXT", ONE_CLOSER, NULL, N_ ("this `NEXT` closes no `FOR` or `WHILE`"),
    excuse_closers },
  { LV_ANYTHING, "NEXT • VARIABILE|FUNZIONE " STATEMENT_END,
    N_ ("write `NEXT` alone: it closes the innermost loop"), "" },
  { LV_ANYTHING, "^ • FUNZIONE <touching> : ~=", LABELS },
  { LV_ANYTHING, "GOTO|GOSUB • _", LABELS },

  /* No keyword but NOT stands where a value belongs. */
  { LV_ANYTHING, "• FUNZIONE", .explain = explain_extension },
  { "<phrase>", "• FUNZIONE", .explain = explain_missing_dollar },
  { LV_ANYTHING, "• FUNZIONE", .explain = explain_missing_space },
  { "an expression", "• ≈NOT" },
  { "~<phrase>", "• <foreign>" },
  { "~<phrase>", "• ≈" },
  { "a statement", "• <foreign>" },
  { "a statement", "• ≈" },
  { LV_ANYTHING, "• FUNZIONE", .explain = explain_unknown_word },
  { LV_ANYTHING, "• FUNZIONE",
    N_ ("variables start with `$`, as in `$%s`, and text goes in quotes") },

  /* Two tokens here, and one in other languages. */
  { LV_ANYTHING, "• « : = »", NULL, "=", LV_RESPELT },
  { LV_ANYTHING, "« =|: • = »", NULL, "=", LV_RESPELT },
  { LV_ANYTHING, "« = • < »", NULL, "<=", LV_RESPELT },
  { LV_ANYTHING, "« < • = »", NULL, "<=", LV_RESPELT },
  { LV_ANYTHING, "« = • > »", NULL, ">=", LV_RESPELT },
  { LV_ANYTHING, "« > • = »", NULL, ">=", LV_RESPELT },
  { LV_ANYTHING, "« > • < »", NULL, "<>", LV_RESPELT },
  { LV_ANYTHING, "• « END IF »", NULL, "ENDIF", LV_RESPELT },
  { LV_ANYTHING, "« END • IF »", NULL, "ENDIF", LV_RESPELT },
  { LV_ANYTHING, "• « END FOR|WHILE »", NULL, "NEXT", LV_RESPELT },
  { LV_ANYTHING, "« END • FOR|WHILE »", NULL, "NEXT", LV_RESPELT },
  { "=", "• « " ARITHMETIC " = »", .explain = lv_explain_update },
  { "=", "• « + + »", .explain = lv_explain_update },
  { "=", "• « - - »", .explain = lv_explain_update },

  { LV_ANYTHING, "THEN|ELSE « » • INTERO " STATEMENT_END,
    N_ ("a jump needs its `GOTO`, as in `IF … THEN GOTO 100 ENDIF`"), "GOTO", NULL,
    excuse_closers },
  { "~=|(", OPERAND_END " • " COMPARISON,
    N_ ("join comparisons with `AND`, as in `1 < $x AND $x < 9`") },
  { "THEN", "• DO|:", USE_THEN, "THEN" },
  { "THEN", "« » • EOL|" STATEMENT " ~" OPERATOR, USE_THEN, "THEN" },
  { "THEN", "•", USE_THEN },
  { "DO", "• THEN|:", USE_DO, "DO" },
  { "DO", "« » • EOL|" STATEMENT " ~" OPERATOR, USE_DO, "DO" },
  { "DO", "•", USE_DO },
  { "ENDIF", "•", N_ ("each `IF` needs its own `ENDIF`, even on one line or right after an `ELSE`"),
    .explain = excuse_closers },
  { "NEXT", "•", N_ ("write `NEXT` where the loop's body ends"), .explain = excuse_closers },
  { ")", "•", N_ ("each `(` needs its `)` on the same line") },
  { "EOL", "« » • " STATEMENT, USE_COLON, " :" },
  { "EOL", "« » • VARIABILE =", USE_COLON, " :" },

  { LV_ANYTHING, "* • *", NO_POWER },
  { LV_ANYTHING, "• / /", COMMENTS, .explain = skip_line },
  { LV_ANYTHING, "/ • /", COMMENTS, .explain = skip_line },
  { LV_ANYTHING, "~" OPERAND_END " • /", COMMENTS },
  { LV_ANYTHING, "INPUT • STRINGA|(", NO_PROMPT },
  { LV_ANYTHING, "~EOL|: • INPUT", N_ ("`INPUT` is a statement: write `INPUT $x`") },
  { LV_ANYTHING, "RETURN • INTERO|STRINGA|BOOLEANO|VARIABILE|(|-|NOT",
    N_ ("`RETURN` takes no value: leave the result in a variable") },
  { LV_ANYTHING, "FOR • (", USE_FOR },
  { LV_ANYTHING, COMPARISON "|" ARITHMETIC " • NOT", N_ ("put it in parentheses: `(NOT …)`") },
  { LV_ANYTHING, OPERATOR "|PRINT|IF|WHILE|( • " OPERATOR,
    N_ ("this operator needs a value on each side") },
  { "<phrase>", OPERATOR "|(|NOT|PRINT • EOL", SAME_LINE, .explain = next_line_continues },
  { "<phrase>", "PRINT « » • " STATEMENT_END, N_ ("to print an empty line, write `PRINT \"\"`"),
    " \"\"" },
  { "<phrase>", "• EOL", SAME_LINE },
  { "EOL", "• )", LV_HINT_STRAY_CLOSER },
  { LV_ANYTHING, "•", .explain = recall_form },
  { 0 },
};

/* A construct whose start is skipped leaves no telling what the later closers belong to. Nor does a
 * word that was only guessed to be one. */
static gboolean
resynchronise (LvParser *parser, LvSequence *sequence, gboolean goes_on)
{
  if (!parser->recovering)
    return goes_on;

  const LvToken *skipped = parser->token;
  gboolean is_opened =
      sequence->count == 0 && lv_token_is_any (lv_parser_peek (parser, -1), OPENERS | ONE (ELSE));

  if (skipped->category == LV_CATEGORY_FUNCTION)
    parser->recovery.excused |= LV_TOKEN_BIT (skipped->kind) & CLOSERS;
  if (!is_opened)
    goes_on = lv_parser_skip_statement (parser, NULL);
  for (; skipped < parser->token; skipped++)
    if (lv_token_is_any (skipped, OPENERS))
      parser->recovery.excused |= CLOSERS;
  if (is_opened || lv_parser_at (parser, LV_TOKEN_END))
    lv_parser_resume (parser);
  return goes_on;
}

const LvMistakes lv_sapy_mistakes = {
  .foreign = foreign,
  .hints = hints,
  .before_statement = SEPARATORS,
  .sought = OPENERS,
  .stops = CLOSERS | ONE (REM) | ONE (IF) | ONE (FOR) | RANGE (WHILE, DIM),
  .resynchronise = resynchronise,
  .read_stray = lv_sapy_read_stray,
};
