/* The descriptor of 2024-25, with its tables. */
#include "languages/lpo/lpo2025/lv-lpo2025.h"

#include "languages/lv-lpo2025-facts.h"

#define JAVA_CLASS "projectLabo.environments.EnvironmentException: "
#define THE_LOOP                                                                                   \
  N_ ("the only loop is `while (c) { … }`; `for` makes a set, as in `{for x in s | e}`")

static const LvLpoEdition edition = {
  .syntax = &lv_lpo2025_syntax,
  .type_rules = lv_lpo2025_type_rules,
  .explain_type_error = lv_lpo2025_explain_type_error,
  .words = {
    .unexpected = "Unexpected token %s ('%s')",
    .wrong_type = "Found  %s, expected %s",
    .undeclared = JAVA_CLASS "Undeclared Variable(%s)",
    .redeclared = JAVA_CLASS "Variable(%s) already declared",
    .any_collection = "SET",
    .collection_type = "%s set",
    .kinds = { "an integer", "a boolean", "a pair", "a set" },
    .wrong_kind = "Expecting %s",
  },
};

static const LvForeign foreign[] = {
  { "foreach", THE_LOOP },
  { "[ ]", N_ ("the only collections are sets, as in `{1}++{2}`") },
  { 0 },
};

static gboolean
pass_over (LvSite *site)
{
  lv_parser_advance (site->parser);
  return TRUE;
}

static const LvHint hints[] = {
  { "an expression", "{ • }", N_ ("an empty set comes only from a difference: `{0}\\{0}`") },
  { LV_ANYTHING, "• for", THE_LOOP },
  { "IDENT", "{ for • var", N_ ("write `{for x in s | e}`, without `var`"), "",
    .explain = pass_over },
  { "(", "while • _", N_ ("the condition goes in parentheses: `while (!(x == 0)) { … }`") },
  { LV_ANYTHING, "• EXP_SEP EXP_SEP", LV_LPO_NO_OR },
  { "a statement", "• #", LV_LPO_COMMENTS },
  { "EOF|}", "• #", LV_LPO_COMMENTS },
  { "=", "• ++", LV_LPO_IN_FULL },
  { 0 },
};

static const LvMistakes mistakes = { foreign, .hints = hints,
                                     LV_LPO_MISTAKES (ONE (ASSERT) | ONE (WHILE), 0) };

static const LvClue clues[] = {
  { LV_CLUE_STRONG, "{ for <word> in" },
  { LV_CLUE_FAIR, "print|assert|=|in|+|\\ { <word>|<number>|-|(|{" },
  { LV_CLUE_FAIR, "while ( ... ) {" },
  { LV_CLUE_FAIR, "^ assert" },
  { 0 },
};

/* clang-format off */
static const LvProduction generator[] = {
  LV_LPO_PRODUCTIONS,
  { 'Z', 1, "{@N}" }, { 'Z', 1, "{@N} ++ {@N}" }, { 'I', 2, "#(@W)" }, { 'B', 2, "(@I in @W)" },
  { 'S', 1, "v = v ++ {@I}" }, { 'S', 1, "assert !(@B && false)" }, { 'S', 0, "assert @B" },
  { 'S', 2, "var n@# = 3;\nwhile (!(n@# == 0)) {@>\n@E@S;\nn@# = n@# + -1@<\n}" },
  { 'W', 2, "{@I}" }, { 'W', 2, "@W ++ @W" }, { 'W', 1, "@W \\ @W" },
  { 'W', 1, "{for @V in @W | @I}" }, { 'X', 1, "{@X}" }, { 'X', 1, "{for e in @W | e, @X}" },
  { 0 },
};
/* clang-format on */

static const LvCardRow card[] = {
  LV_LPO_CARD_STATEMENTS,
  { "while (!(x == 0)) { … }", N_ ("Runs the block for as long as the condition is true") },
  { "assert x == 1", N_ ("Ends the run with an error if the condition is false") },
  LV_LPO_CARD_VALUES,
  { "{1}", N_ ("INT set: a set of one element, which prints as setOfSize(1)") },
  { "{for x in s | x * x}", N_ ("The set of the values that the last part takes") },
  LV_LPO_CARD_OPERATORS,
  LV_LPO_CARD_PREFIXES,
  { "#s", N_ ("The number of elements") },
  LV_LPO_CARD_ARITHMETIC,
  { "a ++ b  a \\ b", N_ ("Union and difference of two sets") },
  { "e in s", N_ ("Whether a set has an element") },
  LV_LPO_CARD_END,
};

static const LvExample examples[] = {
  { "sets.lpo", N_ ("Sets"),
    N_ ("A set prints only its size, but the Variables pane shows what is inside.") },
  { "comprehension.lpo", N_ ("A set from a set"),
    N_ ("Each element gives one value, and equal values merge.") },
  { "factorial.lpo", N_ ("Factorial"),
    N_ ("The same algorithm again. There is no subtraction, so it adds -1.") },
  { "subsets.lpo", N_ ("All the subsets"),
    N_ ("Sets may hold sets. Each pass doubles their number.") },
  { "static-mistake.lpo", N_ ("Find the mistake: a static error"),
    N_ ("A comma makes a pair, also between braces. The tree shows the type that results.") },
  { "dynamic-mistake.lpo", N_ ("Find the mistake: a dynamic error"),
    N_ ("Types say nothing of sizes, so only the run finds that the assertion is false.") },
  { 0 },
};

const LvLanguage lv_lpo2025 = {
  LV_LPO_LANGUAGE,
  .topic = N_ ("sets"),
  .own_tokens = ONE (WHILE) | ONE (SIZE) | ONE (DIFF) | ONE (EXP_SEP),
  .lexicon = { lv_lpo2025_tokens, N_TOKENS },
  .mistakes = &mistakes,
  .traits = {
    LV_LPO_TRAITS (&edition),
    .kinds = (const LvKind *const[]){ &lv_lpo2025_kind, NULL },
  },
  .card = card,
  .examples = examples,
  .clues = clues,
  .generator = generator,
  .probes = (const LvProbe *const[]){ lv_lpo_probes, lv_lpo2025_probes, NULL },
};
