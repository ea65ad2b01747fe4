/* Looks for the beginner's mistake behind each of Repeat's errors, and says what to write. */
#include <glib/gi18n-lib.h>

#include "languages/repeat/lv-repeat-private.h"
#include "text/lv-spelling.h"

#define ONLY_LOOP N_ ("the only loop is `repeat if … then … else break forever`")
#define NO_OUTPUT N_ ("there is no output: a run ends by showing the top-level variables")
#define NO_INPUT N_ ("there is no input: assign the value, as in `n := 5`")
#define PROCEDURES N_ ("a procedure is declared as `proc f(val x) { … }` or `proc f(ref x) { … }`")
#define NO_RESULT N_ ("a procedure returns nothing: leave its result in a variable")
#define NO_END N_ ("nothing closes an `if`, and `forever` closes a loop; group commands in `{ }`")
#define ONLY_INTEGERS N_ ("variables hold only integers: write `int x`, and use 0 and 1 for truth")

static const LvLexicon lexicon = { lv_repeat_tokens, N_TOKENS };

static const LvAdvice foreign_words[] = {
  { "while", ONLY_LOOP },
  { "for", ONLY_LOOP },
  { "do", ONLY_LOOP },
  { "until", ONLY_LOOP },
  { "print", NO_OUTPUT },
  { "printf", NO_OUTPUT },
  { "write", NO_OUTPUT },
  { "input", NO_INPUT },
  { "read", NO_INPUT },
  { "def", PROCEDURES },
  { "void", PROCEDURES },
  { "function", PROCEDURES },
  { "procedure", PROCEDURES, "proc" },
  { "return", NO_RESULT },
  { "end", NO_END },
  { "endif", NO_END },
  { "fi", NO_END },
  { "bool", ONLY_INTEGERS },
  { "elif", N_ ("write `else if`"), "else if" },
  { "pass", N_ ("the command that does nothing is `skip`"), "skip" },
  { "continue", N_ ("there is no `continue`: put the rest of the loop in an `else`") },
  { NULL },
};

gboolean
lv_repeat_explain_word (const LvParser *parser, LvDiagnostic *error, const LvToken *word)
{
  return word->kind == TOKEN_ID
         && lv_advise_on_word (error, lv_parser_text (parser, word), word->span, foreign_words,
                               &lexicon);
}

/* Syntax errors. Each of these functions returns whether it has found the mistake. */

static gboolean
hint (LvDiagnostic *error, const char *text)
{
  return lv_advise (error, text, error->span, NULL);
}

/* Mends the error by writing `text` after the token before it. */
static gboolean
insert (const LvParser *parser, LvDiagnostic *error, const char *advice, const char *text)
{
  return lv_advise (error, advice, lv_span_at (lv_parser_peek (parser, -1)->span.end), text);
}

static gboolean
at_command (const LvParser *parser)
{
  return lv_parser_at_any (parser, DECLARATION_KEYWORDS | COMMAND_KEYWORDS | ONE (OPEN_BRACE))
         || (lv_parser_at (parser, TOKEN_ID) && lv_advice_sees (parser, 1, AFTER_NAME));
}

static gboolean
explain_assignment (const LvParser *parser, LvDiagnostic *error)
{
  if (lv_parser_at (parser, TOKEN_EQUAL))
    return lv_advise (error, N_ ("`=` compares; to assign, write `:=`"), parser->token->span, ":=");
  if (lv_parser_at_any (parser, ONE (PLUS) | ONE (MINUS) | ONE (TIMES)))
    return hint (error, N_ ("write the assignment in full, as in `x := x + 1`"));
  if (!lv_repeat_explain_word (parser, error, lv_parser_peek (parser, -1)))
    return FALSE;
  error->span = lv_parser_peek (parser, -1)->span;
  lv_diagnostic_reword (error, _ ("`%s` is not a keyword"),
                        lv_parser_text (parser, lv_parser_peek (parser, -1)));
  return TRUE;
}

static gboolean
explain_declaration (const LvParser *parser, LvDiagnostic *error, LvTokenKind expected)
{
  gboolean after_int = lv_advice_sees (parser, -2, ONE (INT));

  if (after_int && lv_parser_at_any (parser, ONE (ASSIGN) | ONE (EQUAL)))
    return hint (error, N_ ("declare first, and assign among the commands: `int x; x := 1`"));
  if ((after_int && lv_parser_at (parser, TOKEN_OPEN_BRACKET)) || expected == TOKEN_OPEN_BRACKET
      || lv_advice_sees (parser, -3, ONE (ARRAY)))
    return hint (error, N_ ("an array is declared with a number for its size: `array a[10]`"));
  if (lv_advice_sees (parser, -1, DECLARATION_KEYWORDS | ONE (VAL) | ONE (REF))
      && parser->token->symbol != 0 && !lv_parser_at (parser, TOKEN_NUM))
    return hint (error, N_ ("a keyword cannot name a variable: choose another name"));
  if (lv_advice_sees (parser, -2, ONE (PROC)) || lv_advice_sees (parser, -3, ONE (PROC))
      || lv_parser_at_any (parser, ONE (VAL) | ONE (REF))
      || (expected == TOKEN_OPEN_BRACE && lv_advice_sees (parser, -1, ONE (CLOSE_PARENTHESIS)))
      || (after_int && lv_parser_at (parser, TOKEN_OPEN_PARENTHESIS)))
    return hint (error, PROCEDURES);
  return FALSE;
}

static gboolean
explain_expression (const LvParser *parser, LvDiagnostic *error, LvTokenKind expected)
{
  if (lv_parser_at (parser, TOKEN_MINUS))
    return hint (error, N_ ("there is no unary minus: for -1 write `0 - 1`"));
  if (lv_parser_at (parser, TOKEN_EQUAL) && lv_advice_sees (parser, -1, ONE (EQUAL)))
    {
      error->span = lv_span_join (lv_parser_peek (parser, -1)->span, parser->token->span);
      lv_diagnostic_reword (error, _ ("`%s` is not part of this language"), "==");
      return lv_advise (error, N_ ("comparison is written `=`"), error->span, "=");
    }
  if (lv_parser_at (parser, TOKEN_ASSIGN) && expected == TOKEN_THEN)
    return lv_advise (error, N_ ("comparison is written `=`"), parser->token->span, "=");
  if (lv_parser_at (parser, TOKEN_OPEN_PARENTHESIS) && lv_advice_sees (parser, -1, ONE (ID))
      && expected != TOKEN_THEN)
    return hint (error, NO_RESULT);
  if (lv_parser_at (parser, TOKEN_CLOSE_PARENTHESIS)
      && lv_advice_sees (parser, -1, ONE (OPEN_PARENTHESIS))
      && lv_advice_sees (parser, -2, ONE (ID)))
    return hint (error, N_ ("a call has exactly one argument: write `f(0)` if it needs none"));
  return FALSE;
}

static gboolean
explain_missing (const LvParser *parser, LvDiagnostic *error, LvTokenKind expected)
{
  const LvTokenSet before_command =
      ONE (THEN) | ONE (ELSE) | ONE (REPEAT) | ONE (OPEN_BRACE) | ONE (SEMICOLON);

  if (expected == TOKEN_SEMICOLON && at_command (parser))
    return insert (parser, error, N_ ("write `;` here"), ";");
  if (expected == TOKEN_THEN && at_command (parser))
    return insert (parser, error, N_ ("write `then` after the condition"), " then");
  if (expected == TOKEN_ELSE)
    return hint (error,
                 N_ ("every `if` has an `else`: write `else skip` if there is nothing to do"));
  if (expected == TOKEN_FOREVER)
    return hint (error, N_ ("write `forever` after the loop's last command"));
  if (expected == LV_TOKEN_ERROR && lv_parser_at (parser, TOKEN_SEMICOLON)
      && lv_advice_sees (parser, -1, ONE (SEMICOLON)))
    return lv_advise (error, N_ ("a `;` goes only between two commands: remove it"),
                      parser->token->span, "");
  if (lv_parser_at_any (parser, CLOSERS) && !lv_repeat_at_awaited (parser))
    return hint (error, N_ ("nothing is open for this to close: remove it, or add what opens it"));
  if (expected == LV_TOKEN_ERROR && lv_parser_at_any (parser, CLOSERS)
      && lv_advice_sees (parser, -1, before_command | LV_TOKEN_BIT (LV_TOKEN_END)))
    return hint (error, N_ ("at least one command is needed: write `skip` to do nothing"));
  return FALSE;
}

/* When a line ends too soon, the token that shows it is on a later line, which is not the one that
 * has to change. */
static gboolean
belongs_to_previous_line (const LvParser *parser, LvTokenKind expected)
{
  const LvTokenSet complete = ONE (SEMICOLON) | LV_TOKEN_BIT (LV_TOKEN_END);

  if (!lv_advice_starts_line (parser)
      || (expected == LV_TOKEN_ERROR && lv_advice_sees (parser, -1, complete)))
    return FALSE;
  return at_command (parser) || lv_repeat_at_awaited (parser) || expected == TOKEN_ASSIGN;
}

void
lv_repeat_explain_syntax (LvParser *parser, LvDiagnostic *error, LvTokenKind expected)
{
  gboolean starts_command = at_command (parser);

  if (belongs_to_previous_line (parser, expected)
      || (starts_command && (expected == TOKEN_SEMICOLON || expected == TOKEN_THEN)))
    error->span = lv_parser_peek (parser, -1)->span;
  if ((expected == TOKEN_ASSIGN && explain_assignment (parser, error))
      || (!starts_command && lv_repeat_explain_word (parser, error, parser->token))
      || explain_declaration (parser, error, expected)
      || explain_expression (parser, error, expected))
    return;
  explain_missing (parser, error, expected);
}

/* Runtime errors */

static void
explain_undeclared (const LvNode *variable, LvDiagnostic *error)
{
  const LvNode *parent = variable->parent;
  gboolean is_first = parent->first_child == variable;
  g_autofree char *name = lv_abbreviate (variable->label, LV_QUOTED_CHARACTERS);

  if (g_ascii_strcasecmp (name, "true") == 0 || g_ascii_strcasecmp (name, "false") == 0)
    lv_advise_on_word (error, name, variable->span, foreign_words, &lexicon);
  else if (error->hint != NULL)
    return;
  else if (is_first && parent->kind == LV_NODE_CALL)
    {
      if (!lv_advise_on_word (error, name, variable->span, foreign_words, &lexicon))
        hint (error, PROCEDURES);
    }
  else if (is_first && parent->kind == LV_NODE_INDEX)
    lv_diagnostic_hint (error, _ ("declare it before the commands: `array %s[10];`"), name);
  else
    lv_diagnostic_hint (error, _ ("declare it before the commands: `int %s;`"), name);
}

void
lv_repeat_explain_fault (const LvProgram *program, const LvFault *fault, LvDiagnostic *error)
{
  if (fault->kind != LV_FAULT_WRONG_TYPE)
    return;
  if (fault->found == LV_TYPE_UNDECLARED)
    explain_undeclared (fault->node, error);
  else if (fault->found == LV_TYPE_UNASSIGNED)
    hint (error, N_ ("variables and cells start with no value: assign one with `:=` first"));
  else if (fault->found == LV_TYPE_INTEGER && fault->expected == LV_TYPE_BOOLEAN)
    hint (error, N_ ("an integer is not a condition: write a comparison, such as `not x = 0`"));
  else if (fault->found == LV_TYPE_BOOLEAN)
    hint (error, N_ ("turn a boolean into an integer with `if … then x := 1 else x := 0`"));
}
