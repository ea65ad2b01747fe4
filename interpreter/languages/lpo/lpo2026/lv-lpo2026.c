/* The descriptor of 2025-26, with its tables. */
#include "languages/lpo/lpo2026/lv-lpo2026.h"

#include "languages/lv-lpo2026-facts.h"

#define THE_LOOP N_ ("the only loop is `for (var x in v) { … }`")
#define NO_INDEXING                                                                                \
  N_ ("there is no indexing: go through the elements with `for (var x in v) { … }`")

const LvLpoEdition lv_lpo2026_edition = {
  .syntax = &lv_lpo2026_syntax,
  .type_rules = lv_lpo2026_type_rules,
  .explain_type_error = lv_lpo2026_explain_type_error,
  .words = {
    .unexpected = "Unexpected token %s ('%s')",
    .wrong_type = "Found  %s, expected %s",
    .undeclared = "undeclared variable %s",
    .redeclared = "redeclared variable %s",
    .any_collection = "VectorType",
    .collection_type = "%s[%u]",
    .kinds = { "IntValue", "BoolValue", "PairValue", "VectorValue" },
    .wrong_kind = "Found %s, expected %s",
    .names_found = TRUE,
  },
};

static const LvForeign foreign[] = { { "while foreach", THE_LOOP }, { 0 } };

static const LvHint hints[] = {
  { LV_ANYTHING, "[ • ]", N_ ("a vector is never empty: write an element in it") },
  { "]",
    "• ; ~var|print|if|for|assert ~=", N_ ("give each element brackets of its own: `[1]@[2]`") },
  { "~<phrase>", "IDENT|]|) • [", NO_INDEXING },
  { "(", "for • _", THE_LOOP },
  { "var", "• « » IDENT in|IDENT", N_ ("the loop declares its variable, with `var`"), "var " },
  { "in", "• 'of'", NULL, "in" },
  { "=", "• ++", LV_LPO_IN_FULL },
  { 0 },
};

static const LvMistakes mistakes = { foreign, .hints = hints,
                                     LV_LPO_MISTAKES (ONE (ASSERT) | ONE (FOR), ONE (CLOSE_VECT)) };

static const LvClue clues[] = {
  { LV_CLUE_STRONG, "for ( var <word> in" },
  { LV_CLUE_STRONG, "]|<word> @ [" },
  { LV_CLUE_FAIR, "] + + [" },
  { 0 },
};

/* Here a W is an INT[2]. */
/* clang-format off */
static const LvProduction generator[] = {
  LV_LPO_PRODUCTIONS,
  { 'Z', 1, "[@N] @@ [@N]" }, { 'S', 1, "v = v + @W" }, { 'S', 1, "assert !(@B && false)" },
  { 'S', 0, "assert @B" }, { 'S', 2, "for (var @V in @W) {@>\n@E@S;\n@S@<\n}" },
  { 'W', 2, "[@I] @@ [@I]" }, { 'W', 2, "@W + @W" }, { 'W', 1, "!!((@W) * [@I])" },
  { 'W', 1, "fst (@W ++ @W)" }, { 'W', 1, "snd ([@B] @@ [@B] ++ @W)" }, { 'W', 0, "[@X] @@ [@X]" },
  { 'X', 1, "[@X]" }, { 'X', 1, "(@W) * (@W)" }, { 'X', 1, "(@W) @@ (@W)" },
  { 0 },
};
/* clang-format on */

static const LvCardRow card[] = {
  LV_LPO_CARD_STATEMENTS,
  { "for (var x in v) { … }", N_ ("Runs the block for each item of a vector") },
  { "assert x == 1", N_ ("Ends the run with an error if the condition is false") },
  LV_LPO_CARD_VALUES,
  { "[7]", N_ ("INT[1]: a vector of one element, which prints as VectorValue[1]") },
  LV_LPO_CARD_OPERATORS,
  { "-x  !b  fst p  snd p",
    N_ ("Negation, not, and the two parts of a pair or of a vector of pairs") },
  { "!!v", N_ ("Joins the inner vectors of a vector of vectors") },
  { "a @ b", N_ ("Joins two vectors") },
  { "a * b", N_ ("Product of two integers, or outer product of two vectors") },
  { "a + b", N_ ("Sum of two integers or two vectors; subtract with a + -b") },
  { "a ++ b", N_ ("Pairs up the elements of two vectors of one size") },
  LV_LPO_CARD_END,
};

static const LvExample examples[] = {
  { "vectors.lpo", N_ ("Vectors with a size"),
    N_ ("The tree shows each size in the type, and the Variables pane the elements.") },
  { "zip.lpo", N_ ("Pairing up"),
    N_ ("++ makes a vector of pairs, and fst and snd take it apart again.") },
  { "factorial.lpo", N_ ("Factorial"),
    N_ ("The same algorithm again. The only loop goes over a vector.") },
  { "table.lpo", N_ ("A multiplication table"),
    N_ ("The product of two vectors is a vector of rows, and !! joins them.") },
  { "static-mistake.lpo", N_ ("Find the mistake: a static error"),
    N_ ("A longer vector has another type. Turn the check off, and the program works.") },
  { "dynamic-mistake.lpo", N_ ("Find the mistake: a dynamic error"),
    N_ ("The types agree, so only the run finds that the assertion is false.") },
  { 0 },
};

/* This year each failing program is there twice, in a folder for each mode. */
static const LvFolderRule test_folders[] = {
  { "/failure/static-semantics", LV_ENDS_IN (LV_PHASE_STATIC) },
  { "/failure/static-semantics-only", LV_ENDS_IN (LV_PHASE_STATIC) },
  { 0 },
};

const LvLanguage lv_lpo2026 = {
  LV_LPO_LANGUAGE,
  .topic = N_ ("sized vectors"),
  .own_tokens = ONE (CAT) | ONE (FOR),
  .lexicon = { lv_lpo2026_tokens, N_TOKENS },
  .mistakes = &mistakes,
  .traits = {
    LV_LPO_TRAITS (&lv_lpo2026_edition),
    .kinds = (const LvKind *const[]){ &lv_lpo2026_kind, NULL },
    .overloads = {
      [LV_NODE_ADD] = &lv_lpo2026_sum,
      [LV_NODE_MULTIPLY] = &lv_lpo2026_product,
      [LV_NODE_FIRST] = &lv_lpo2026_firsts,
      [LV_NODE_SECOND] = &lv_lpo2026_seconds,
    },
  },
  .card = card,
  .examples = examples,
  .clues = clues,
  .generator = generator,
  .probes = (const LvProbe *const[]){ lv_lpo_probes, lv_lpo2026_probes, NULL },
  .test_folders = test_folders,
};
