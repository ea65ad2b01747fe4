/* The mistakes that people make in any edition of LPO. Its errors keep the words of its course,
 * which name tokens and explain little, so all the help is in the hints. */
#include "languages/lpo/lv-lpo.h"

#include <string.h>

#define NO_STRINGS N_ ("there are no strings: print an integer, a boolean, a pair or a collection")
#define USE_BRACES N_ ("even a single statement goes between `{` and `}`")
#define NO_ELSE_IF N_ ("put the second `if` in a block: `else { if (…) { … } }`")

static const LvForeign foreign[] = {
  { "<= >= <> < >", N_ ("`==` is the only comparison; for \"not equal\" write `!(a == b)`") },
  { "|| | or", LV_LPO_NO_OR },
  { "& and", NULL, "&&" },
  { "not", N_ ("\"not\" is written `!`, and takes one atom: `!(a == b)`") },
  { ":=", NULL, "=" },
  { ":", LV_LPO_BRACES },
  { "#", LV_LPO_COMMENTS, "//", "\n" },
  { "/*", LV_LPO_COMMENTS, NULL, "*/" },
  { "/ %", N_ ("there is no division or remainder: arithmetic has `+`, `*` and unary `-`") },
  { "\"", NO_STRINGS, NULL, "\"" },
  { "'", NO_STRINGS, NULL, "'" },
  { ".", N_ ("numbers are whole, and the parts of a pair are `fst p` and `snd p`") },
  { "_", N_ ("a name starts with a letter") },
  { "int bool boolean", N_ ("a declaration names no type: write `var x = 1`"), "var" },
  { "let", N_ ("a declaration starts with `var`"), "var" },
  { "def return", LV_HINT_NO_FUNCTIONS },
  { "elif", NO_ELSE_IF },
  { "then", N_ ("there is no `then`: write `if (condition) { … }`") },
  { 0 },
};

/* The plain words that other languages have as their message serve here as the default hint. */
void
lv_lpo_use_course_words (LvSite *site)
{
  const LvLpoEdition *edition = site->parser->dialect;
  const char *name = lv_tokens_name (site->tokens, site->found);
  g_autofree char *text =
      lv_abbreviate (lv_tokens_text (site->tokens, site->found), LV_QUOTED_CHARACTERS);

  lv_diagnostic_hint (site->error, "%s", site->error->message);
  if (site->expected == LV_TOKEN_ERROR)
    lv_diagnostic_reword (site->error, edition->words.unexpected, name, text);
  else
    lv_diagnostic_reword (site->error, "Expecting %s, found %s('%s')",
                          site->tokens->lexicon->kinds[site->expected].name, name, text);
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
  { "EOF|}", "« » • <statement>", .explain = explain_separator },
  { "EOF|}", "« » • IDENT =", .explain = explain_separator },
  { "<phrase>", "« ; » • }|EOF|else|;", .explain = explain_separator },

  { "=", "• ==", LV_HINT_TO_ASSIGN, "=" },
  { "=", "var _ • _", N_ ("a declaration needs a value: write `var x = 0`") },
  { "=", "• « +|* = »", .explain = lv_explain_update },
  { "=", "• « + + »", .explain = lv_explain_update },
  { "=", "• +|-|*", LV_LPO_IN_FULL },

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
  { "{", "• IDENT", USE_BRACES },
  { "{", "• <statement>", USE_BRACES },
  { "IDENT", "• <keyword>", .explain = lv_explain_reserved },

  { "~<phrase>|IDENT|var", "• -", N_ ("there is no subtraction: write `a + -b`"), "+ -" },
  { "~<phrase>|IDENT|var", "• ! =", N_ ("there is no `!=`: write `!(a == b)`") },
  { ")", "• =", LV_HINT_TO_COMPARE, "==" },
  { LV_ANYTHING, "* • *", N_ ("there is no power: multiply, as in `x * x`") },
  { LV_ANYTHING, "NUM <touching> • NUM",
    N_ ("a number cannot start with 0: write `10` rather than `010`") },
  { LV_ANYTHING, "IDENT • (", LV_HINT_NO_FUNCTIONS },
  { 0 },
};

/* The course's parser takes whatever follows a statement, other than `;`, as a missing closer. In a
 * program that is short of a `}`, an `else` shows where it was left out. */
gboolean
lv_lpo_resynchronise (LvParser *parser, LvSequence *sequence, gboolean goes_on)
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

const LvMistakes lv_lpo_mistakes = { .foreign = foreign, .hints = hints };

gboolean
lv_lpo_lists_items (const LvNode *operand, const LvDiagnostic *error, const LvBuiltin *singleton)
{
  const LvNode *node = operand;

  while (node->parent != NULL)
    node = node->parent;
  for (; node != NULL && strchr (error->message, '*') != NULL; node = lv_node_walk (node))
    if (node->kind == LV_NODE_PAIR && node->span.start == node->first_child->span.start
        && node->parent->kind == LV_NODE_BUILTIN && node->parent->builtin == singleton)
      return TRUE;
  return FALSE;
}
