/* The mistakes that people make in LPO. Its errors keep the words of its course, which name tokens
 * and explain little, so all the help is in the hints. */
#include "languages/lpo/lv-lpo.h"

#define COMMENTS N_ ("a comment starts with `//` and runs to the end of the line")
#define NO_STRINGS N_ ("there are no strings: print an integer, a boolean, a pair or a vector")
#define NO_ELSE_IF N_ ("put the second `if` in a block: `else { if (…) { … } }`")
#define VECTORS N_ ("`[i;n]` has length `n` and a 1 at index `i`; add such vectors to make others")

#define KEYWORDS "var|print|if|foreach"
#define OPERAND_END "IDENT|NUM|BOOL|)|]"

static const LvForeign foreign[] = {
  { "<= >= <> < >", N_ ("`==` is the only comparison; for \"not equal\" write `!(a == b)`") },
  { "|| | or", N_ ("there is no \"or\": write `!(!a && !b)`") },
  { "& and", NULL, "&&" },
  { "not", N_ ("\"not\" is written `!`, and takes one atom: `!(a == b)`") },
  { ":=", NULL, "=" },
  { ":", N_ ("a block goes between `{` and `}`") },
  { "#", COMMENTS, "//", "\n" },
  { "/*", COMMENTS, NULL, "*/" },
  { "/ %", N_ ("there is no division or remainder: arithmetic has `+`, `*` and unary `-`") },
  { "\"", NO_STRINGS, NULL, "\"" },
  { "'", NO_STRINGS, NULL, "'" },
  { ".", N_ ("numbers are whole, and the parts of a pair are `fst p` and `snd p`") },
  { "_", N_ ("a name starts with a letter") },
  { "while for", N_ ("the only loop is `foreach x in v { … }`; `[0;n]` makes it run `n` times") },
  { "int bool boolean", N_ ("a declaration names no type: write `var x = 1`"), "var" },
  { "let", N_ ("a declaration starts with `var`"), "var" },
  { "def return", LV_HINT_NO_FUNCTIONS },
  { "elif", NO_ELSE_IF },
  { "then", N_ ("there is no `then`: write `if (condition) { … }`") },
  { 0 },
};

/* The plain words that other languages have as their message serve here as the default hint. */
static gboolean
use_course_words (LvSite *site)
{
  const char *name = lv_tokens_name (site->tokens, site->found);
  g_autofree char *text =
      lv_abbreviate (lv_tokens_text (site->tokens, site->found), LV_QUOTED_CHARACTERS);

  lv_diagnostic_hint (site->error, "%s", site->error->message);
  if (site->expected == LV_TOKEN_ERROR)
    lv_diagnostic_reword (site->error, "Unexpected token %s('%s')", name, text);
  else
    lv_diagnostic_reword (site->error, "Expecting %s, found %s('%s')",
                          lv_lpo_tokens[site->expected].name, name, text);
  return FALSE;
}

/* The course puts the error on the next token, so the hint names the line that has to change. */
static gboolean
explain_separator (LvSite *site)
{
  const LvToken *previous = site->found - 1;
  gboolean is_extra = previous->kind == TOKEN_SEPARATOR;
  g_autofree char *hint =
      g_strdup_printf (is_extra ? _ ("a `;` goes only between two statements: remove it on line %u")
                       : previous->kind == TOKEN_CLOSE_BLOCK
                           ? _ ("a `}` does not end a statement: write `;` after it, on line %u")
                           : _ ("statements are separated by `;`: write one on line %u"),
                       lv_source_line_at (site->source, previous->span.start));

  lv_advise (site->error, site->source, lv_site_span (site), hint, is_extra ? "" : ";");
  return TRUE;
}

static const LvHint hints[] = {
  { LV_ANYTHING, "•", .explain = use_course_words },
  { "EOF|}", "« » • " KEYWORDS, .explain = explain_separator },
  { "EOF|}", "« » • IDENT =", .explain = explain_separator },
  { "<phrase>", "« ; » • }|EOF|else|;", .explain = explain_separator },

  { "=", "• ==", LV_HINT_TO_ASSIGN, "=" },
  { "=", "var _ • _", N_ ("a declaration needs a value: write `var x = 0`") },
  { "=", "• « +|* = »", .explain = lv_explain_update },
  { "=", "• « + + »", .explain = lv_explain_update },
  { "=", "• +|-|*", N_ ("write the assignment in full, as in `x = x + 1`") },
  { "=", "• [", N_ ("a vector cannot be changed: make a new one, as in `v = v + [i;n]`") },

  /* A name before the error is suspect only if it opens a statement or has an operand after it. */
  { "=", "« <foreign> » • _" },
  { "=", "« ≈ » • _" },
  { LV_ANYTHING, "• <foreign>" },
  { LV_ANYTHING, "• ≈" },
  { LV_ANYTHING, "« <foreign> » • IDENT|BOOL|(" },
  { LV_ANYTHING, "« ≈ » • IDENT|BOOL|(" },

  { LV_ANYTHING, "<end> • EOF", N_ ("a program needs at least one statement, such as `print 1`") },
  { LV_ANYTHING, "{ • }", N_ ("a block cannot be empty: write a statement in it, or remove it") },
  { LV_ANYTHING, "else • if", NO_ELSE_IF },
  { "(", "if • _", N_ ("the condition goes in parentheses: `if (x == 1) { … }`") },
  { LV_ANYTHING, "foreach • (|var",
    N_ ("write `foreach x in v { … }`, without parentheses or `var`") },
  { "IDENT", "• <keyword>", .explain = lv_explain_reserved },
  { "{", "• IDENT|" KEYWORDS, N_ ("even a single statement goes between `{` and `}`") },

  { LV_ANYTHING, OPERAND_END " • -", N_ ("there is no subtraction: write `a + -b`"), "+ -" },
  { LV_ANYTHING, OPERAND_END " • ! =", N_ ("there is no `!=`: write `!(a == b)`") },
  { ")", "• =", LV_HINT_TO_COMPARE, "==" },
  { LV_ANYTHING, "* • *", N_ ("there is no power: multiply, as in `x * x`") },
  { LV_ANYTHING, "NUM <touching> • NUM",
    N_ ("a number cannot start with 0: write `10` rather than `010`") },
  { LV_ANYTHING, "IDENT • [",
    N_ ("to read item `i` of a vector of length `n`, write `v * [i;n]`") },
  { LV_ANYTHING, "IDENT • (", LV_HINT_NO_FUNCTIONS },
  { ";", "• ]", VECTORS },
  { LV_ANYTHING, "[ • ]", VECTORS },
  { "]", "• ; ~" KEYWORDS " ~=", VECTORS },
  { 0 },
};

/* The course's parser takes whatever follows a statement, other than `;`, as a missing closer. In a
 * program that is short of a `}`, an `else` shows where it was left out. */
static gboolean
resynchronise (LvParser *parser, LvSequence *sequence, gboolean goes_on)
{
  gboolean in_block = sequence->closers == ONE (CLOSE_BLOCK);

  if (!parser->recovering && (goes_on || lv_parser_at_any (parser, sequence->closers)))
    return goes_on;
  if (in_block)
    lv_recovery_report (parser, TOKEN_CLOSE_BLOCK, N_ ("or `;` after a statement"),
                        sequence->opener);
  else
    lv_recovery_report (parser, TOKEN_EOF, N_ ("or `;` after a statement"), NULL);
  if (!in_block || !lv_parser_at (parser, TOKEN_ELSE) || parser->recovery.unclosed <= 0)
    return lv_parser_skip_statement (parser, lv_lpo_parse_block);
  parser->recovery.unclosed--;
  return FALSE;
}

const LvMistakes lv_lpo_mistakes = {
  .foreign = foreign,
  .hints = hints,
  .before_statement = ONE (SEPARATOR) | ONE (OPEN_BLOCK),
  .starts = ONE (IDENT),
  .keywords = ONE (VAR) | ONE (PRINT) | ONE (IF) | ONE (FOREACH),
  .assignment = TOKEN_ASSIGN,
  .after_name = ONE (ASSIGN),
  .sought = ONE (OPEN_BLOCK) | ONE (CLOSE_PAR) | ONE (CLOSE_VECT),
  .stops = ONE (SEPARATOR) | ONE (CLOSE_BLOCK) | ONE (ELSE),
  .opening = TOKEN_OPEN_BLOCK,
  .closing = TOKEN_CLOSE_BLOCK,
  .resynchronise = resynchronise,
};

void
lv_lpo_explain_fault (const LvProgram *program, const LvFault *fault, LvDiagnostic *error)
{
  static const LvFaultHint rows[] = {
    { LV_FAULT_WRONG_TYPE, LV_TYPE_UNDECLARED, 0, 0, LV_LPO_DECLARE_IT }, { 0 }
  };

  lv_fault_hints_apply (rows, &lv_lpo, program, fault, error);
}
