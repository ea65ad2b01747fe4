/* The mistakes that people make in Repeat. */
#include "languages/repeat/lv-repeat.h"

#define NO_STRINGS N_ ("there are no strings: variables hold integers")
#define PROCEDURES N_ ("a procedure is declared as `proc f(val x) { … }` or `proc f(ref x) { … }`")
#define NO_RESULT N_ ("a procedure returns nothing: leave its result in a variable")
#define ARRAYS N_ ("an array is declared with a number for its size: `array a[10]`")

#define DECLARATIONS RANGE (INT, PROC)
#define COMMANDS (ONE (SKIP) | ONE (BREAK) | ONE (IF) | ONE (REPEAT))
#define AFTER_NAME (ONE (ASSIGN) | ONE (OPEN_BRACKET) | ONE (OPEN_PAREN))

#define COMMAND "int|array|proc|skip|break|if|repeat|{"
#define CLOSER "else|forever|}|)|<end>"
#define NOT_AFTER_NAME "~:=|[|(|+|-|*|=|<="

static const LvForeign foreign[] = {
  { "// #", LV_HINT_NO_COMMENTS, NULL, "\n" },
  { "/*", LV_HINT_NO_COMMENTS, NULL, "*/" },
  { "\"", NO_STRINGS, NULL, "\"" },
  { "'", NO_STRINGS, NULL, "'" },
  { "/ %", N_ ("there is no division or remainder: subtract in a loop") },
  { "!= <> ≠", N_ ("for \"not equal\" write `not a = b`") },
  { ">= ≥", N_ ("the only order is `<=`: for `a >= b` write `b <= a`") },
  { "<", N_ ("the only order is `<=`: for `a < b` write `not b <= a`") },
  { ">", N_ ("the only order is `<=`: for `a > b` write `not a <= b`") },
  { "&&", NULL, "and" },
  { "||", NULL, "or" },
  { "!", NULL, "not" },
  { ",",
    N_ ("write `int x; int y;`; a procedure takes one argument, and finds others in variables") },
  { ":", N_ ("assignment is written `:=`, and a condition is followed by `then`") },
  { ".", N_ ("numbers are whole") },
  { "_", N_ ("a name has only letters and digits: write `myName`") },
  { "while for do until", N_ ("the only loop is `repeat if … then … else break forever`") },
  { "print printf write",
    N_ ("there is no output: a run ends by showing the top-level variables") },
  { "input read", N_ ("there is no input: assign the value, as in `n := 5`") },
  { "def void function", PROCEDURES },
  { "procedure", PROCEDURES, "proc" },
  { "return", NO_RESULT },
  { "end endif fi",
    N_ ("nothing closes an `if`, and `forever` closes a loop; group commands in `{ }`") },
  { "bool", N_ ("variables hold only integers: write `int x`, and use 0 and 1 for truth") },
  { "elif", NULL, "else if" },
  { "pass", N_ ("the command that does nothing is `skip`"), "skip" },
  { "continue", N_ ("there is no `continue`: put the rest of the loop in an `else`") },
  { 0 },
};

/* Syntax errors */

static gboolean
at_command (const LvParser *parser)
{
  return lv_parser_at_any (parser, DECLARATIONS | COMMANDS | ONE (OPEN_BRACE))
         || (lv_parser_at (parser, TOKEN_ID) && lv_token_is_any (parser->token + 1, AFTER_NAME));
}

static gboolean
starts_line (const LvParser *parser)
{
  return lv_token_starts_line (parser->tokens, parser->source, parser->token);
}

/* When a command or a line ends too soon, the token that shows it is not the one to change. */
static gboolean
blame_what_ends_too_soon (LvSite *site)
{
  const LvParser *parser = site->parser;
  const LvToken *previous = lv_site_peek (site, -1);
  gboolean is_whole =
      site->expected == LV_TOKEN_ERROR && lv_token_is_any (previous, ONE (SEMICOLON) | LV_AT_END);

  if ((at_command (parser) && (site->expected == TOKEN_SEMICOLON || site->expected == TOKEN_THEN))
      || (starts_line (parser) && !is_whole
          && (at_command (parser) || lv_parser_at_any (parser, parser->recovery.awaited)
              || site->expected == TOKEN_ASSIGN)))
    site->error->span = previous->span;
  return FALSE;
}

/* A declaration among commands starts a block, if the program has a `}` to spare. */
static gboolean
explain_unopened_block (LvSite *site)
{
  if (site->parser->recovery.unclosed >= 0)
    return FALSE;
  if (starts_line (site->parser))
    site->error->span = lv_site_peek (site, -1)->span;
  lv_diagnostic_reword (site->error, _ ("expected `{` before a block's declarations"));
  return TRUE;
}

static gboolean
closes_nothing (LvSite *site)
{
  return !lv_parser_at_any (site->parser, site->parser->recovery.awaited);
}

static const LvHint hints[] = {
  { "a command", "• int|array", .explain = explain_unopened_block },
  { "a command", "• int|array", N_ ("move it to the start of the program, or of a block in `{ }`"),
    .blame = N_ ("a declaration cannot stand here") },
  { "a command", "• proc", N_ ("move it after the program's variables and before its commands"),
    .blame = N_ ("a declaration cannot stand here") },
  { "then", "• ≈then " NOT_AFTER_NAME, .blame = LV_NO_KEYWORD },
  { LV_ANYTHING, "•", .explain = blame_what_ends_too_soon },

  { ":=", "• =", LV_HINT_TO_ASSIGN, ":=" },
  { ":=", "• « +|-|* = »", .explain = lv_explain_update },
  { ":=", "• +|-|*", N_ ("write the assignment in full, as in `x := x + 1`") },
  { ":=", "« <foreign> » • _", .blame = LV_NO_KEYWORD },
  { ":=", "« ≈ » • _", .blame = LV_NO_KEYWORD },
  { LV_ANYTHING, "• <foreign> ~:=|[|(" },
  { LV_ANYTHING, "• ≈ ~:=|[|(" },

  { LV_ANYTHING,
    "int _ • :=|=", N_ ("declare first, and assign among the commands: `int x; x := 1`") },
  { LV_ANYTHING, "int _ • [", ARRAYS },
  { LV_ANYTHING, "array _ _ • _", ARRAYS },
  { "[", "•", ARRAYS },
  { LV_ANYTHING, "int|array|proc|val|ref • <keyword>", .explain = lv_explain_reserved },
  { LV_ANYTHING, "proc _ • _", PROCEDURES },
  { LV_ANYTHING, "proc _ _ • _", PROCEDURES },
  { LV_ANYTHING, "• val|ref", PROCEDURES },
  { LV_ANYTHING, "int _ • (", PROCEDURES },
  { "{", ") • _", PROCEDURES },

  { LV_ANYTHING, "• -", N_ ("there is no unary minus: for -1 write `0 - 1`") },
  { LV_ANYTHING, "« = • = »", NULL, "=", LV_RESPELT },
  { "then", "• :=", LV_HINT_TO_COMPARE, "=" },
  { "~then", "ID • (", NO_RESULT },
  { LV_ANYTHING, "ID ( • )",
    N_ ("a call has exactly one argument: write `f(0)` if it needs none") },

  { ";", "« » • " COMMAND, N_ ("write `;` here"), ";" },
  { ";", "« » • ID :=|[|(", N_ ("write `;` here"), ";" },
  { "then", "« » • " COMMAND, N_ ("write `then` after the condition"), "then" },
  { "then", "« » • ID :=|[|(", N_ ("write `then` after the condition"), "then" },
  { "else", "•", N_ ("every `if` has an `else`: write `else skip` if there is nothing to do") },
  { "forever", "•", N_ ("write `forever` after the loop's last command") },
  { "<phrase>", "; • ;", LV_REPEAT_EXTRA_SEMICOLON, "" },
  { LV_ANYTHING, "• " CLOSER, LV_HINT_STRAY_CLOSER, .explain = closes_nothing },
  { "<phrase>", "then|else|repeat|{|;|<end> • " CLOSER,
    N_ ("at least one command is needed: write `skip` to do nothing") },
  { 0 },
};

/* Recovery */

/* A name that makes no sense where a command starts or ends is read as the one of `keywords` that
 * it is a slip for, so that it does not upset the program's structure. */
static void
mend_slip (LvParser *parser, LvTokenSet keywords)
{
  const LvToken *word = parser->token;

  if (word->kind != TOKEN_ID || lv_token_is_any (word + 1, AFTER_NAME | RANGE (PLUS, LESS_EQUAL))
      || lv_diagnostics_are_full (parser->diagnostics, LV_PHASE_SYNTAX))
    return;

  const char *text = lv_parser_text (parser, word);
  const LvLexicon *lexicon = parser->tokens->lexicon;
  LvTokenKind meant = lv_keyword_meant (
      parser->mistakes, lexicon, g_str_equal (text, "until") ? "Forever" : text, ~(LvTokenSet)0);

  if (!(keywords & LV_TOKEN_BIT (meant)))
    return;
  lv_advise_on_word (lv_parser_error (parser, word->span, _ (LV_NO_KEYWORD), text), parser->source,
                     word->span, text, parser->mistakes, lexicon, keywords);
  lv_parser_read_as (parser, meant);
}

/* Whether what is missing after a command in a `then` is an `else`, rather than a `;`. The notes
 * count the program's `if`s that have none. */
static gboolean
lacks_else (LvParser *parser)
{
  int *lone_ifs = parser->recovery.notes;

  if (lone_ifs == NULL)
    {
      lone_ifs = parser->recovery.notes = g_new0 (int, 1);
      for (const LvToken *token = parser->tokens->items; token->kind != LV_TOKEN_END; token++)
        *lone_ifs += (token->kind == TOKEN_IF) - (token->kind == TOKEN_ELSE);
    }
  return (lv_parser_at_statement (parser) || starts_line (parser)
          || (lv_parser_at (parser, TOKEN_ID) && parser->token[1].kind == TOKEN_ASSIGN))
         && (*lone_ifs)-- > 0;
}

/* Reads a declaration that has been reported, or may be out of place only by an earlier mistake. */
static LvNode *
read_misplaced (LvParser *parser)
{
  parser->recovering = TRUE;
  if (lv_parser_at (parser, TOKEN_PROC))
    return lv_repeat_parse_procedure (parser);
  return parser->recovery.unclosed < 0 ? lv_repeat_parse_block (parser)
                                       : lv_repeat_parse_declaration (parser);
}

static gboolean
recover (LvParser *parser, LvSequence *sequence)
{
  /* One that has just been reported is not skipped. */
  for (gboolean is_at = lv_parser_at_any (parser, DECLARATIONS)
                        && lv_sequence_is_stuck (sequence, parser->token);
       is_at || lv_parser_skip_statement (parser, NULL); is_at = FALSE)
    if (lv_parser_accept (parser, TOKEN_THEN))
      parser->recovery.excused |= ONE (ELSE);
    else if (sequence->starts != 0 || !lv_parser_at_any (parser, DECLARATIONS))
      return TRUE;
    else
      lv_node_add (sequence->node, read_misplaced (parser));
  return FALSE;
}

/* What closes an outer sequence ends this one too. In a program that is short of a `}`, so does the
 * next `proc`. */
static gboolean
resynchronise (LvParser *parser, LvSequence *sequence, gboolean goes_on)
{
  LvTokenSet awaited = parser->recovery.awaited;

  if (parser->recovering && !(goes_on = recover (parser, sequence)))
    return FALSE;
  mend_slip (parser, !goes_on ? awaited : sequence->starts ?: DECLARATIONS | COMMANDS | ONE (THEN) | ONE (ELSE) | ONE (FOREVER));
  if (sequence->starts == ONE (PROC) && parser->recovery.unclosed > 0)
    parser->recovery.awaited |= ONE (PROC);
  if (sequence->count > 0 && sequence->starts == 0 && lv_parser_at_any (parser, awaited))
    return FALSE;
  if (goes_on || (sequence->closers == ONE (ELSE) && lacks_else (parser)))
    return goes_on;
  lv_recovery_report (parser, TOKEN_SEMICOLON, N_ ("between two commands"), NULL);
  if (lv_parser_at (parser, TOKEN_ID) && at_command (parser))
    return TRUE;
  return recover (parser, sequence);
}

const LvMistakes lv_repeat_mistakes = {
  .foreign = foreign,
  .hints = hints,
  .before_statement = ONE (SEMICOLON) | ONE (THEN) | ONE (ELSE) | ONE (REPEAT) | ONE (OPEN_BRACE),
  .starts = ONE (ID) | ONE (OPEN_PAREN),
  .keywords = DECLARATIONS | COMMANDS | ONE (THEN) | ONE (OPEN_BRACE),
  .assignment = TOKEN_ASSIGN,
  .after_name = AFTER_NAME,
  .sought = ONE (THEN) | ONE (OPEN_BRACE) | ONE (CLOSE_PAREN) | ONE (CLOSE_BRACKET),
  .stops = ONE (SEMICOLON) | ONE (ELSE) | ONE (FOREVER) | ONE (CLOSE_BRACE),
  .opening = TOKEN_OPEN_BRACE,
  .closing = TOKEN_CLOSE_BRACE,
  .resynchronise = resynchronise,
};

/* Runtime errors */

static const LvFaultHint fault_hints[] = {
  { LV_FAULT_WRONG_TYPE, LV_TYPE_UNDECLARED, LV_TYPE_PROCEDURE, 0, PROCEDURES },
  { LV_FAULT_WRONG_TYPE, LV_TYPE_UNDECLARED, LV_TYPE_LIST, 0,
    N_ ("declare it before the commands: `array %s[10];`") },
  { LV_FAULT_WRONG_TYPE, LV_TYPE_UNDECLARED, 0, 0,
    N_ ("declare it before the commands: `int %s;`") },
  { LV_FAULT_WRONG_TYPE, LV_TYPE_UNASSIGNED, 0, 0,
    N_ ("variables and cells start with no value: assign one with `:=` first") },
  { LV_FAULT_WRONG_TYPE, LV_TYPE_INTEGER, LV_TYPE_BOOLEAN, 0,
    N_ ("an integer is not a condition: write a comparison, such as `not x = 0`") },
  { LV_FAULT_WRONG_TYPE, LV_TYPE_BOOLEAN, 0, 0,
    N_ ("turn a boolean into an integer with `if … then x := 1 else x := 0`") },
  { 0 },
};

void
lv_repeat_explain_fault (const LvProgram *program, const LvFault *fault, LvDiagnostic *error)
{
  lv_fault_hints_apply (fault_hints, &lv_repeat, program, fault, error);
}
